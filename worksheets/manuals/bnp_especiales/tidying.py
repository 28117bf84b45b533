"""The guide's forms for what is often typed another way. Rules offer them as fixes, and assists apply some."""

import re
from datetime import date

from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field

_AGENTS = {"0": "productor", "1": "editor", "2": "distribuidor", "3": "fabricante"}
_ACTS = {"0": "producción", "1": "publicación", "2": "distribución", "3": "fabricación"}
_DAY_FIRST = re.compile(r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d{4})")
_YEAR_FIRST = re.compile(r"(?P<year>\d{4})[-/.]?(?P<month>\d\d)[-/.]?(?P<day>\d\d)")
_MEASURE = r"\d+(?:[.,]\d+)?"
_SIZE = re.compile(rf"({_MEASURE}(?: ?[xX×] ?{_MEASURE}){{0,2}}) ?(cm|mm|plg)?")
_PRICE = re.compile(r"(?:\.? ?[Ss]/\.? ?)?(\d{1,7})(?:[.,](\d\d))?(?: soles)?")
_DEPOSIT = re.compile(r"\D*((?:19|20)\d\d) ?[-–/ ]? ?(\d{4,5})\W*")


def in_place(value: str, words: str) -> str:
    """New words for a value, before the punctuation that closes it."""
    return words + value[len(bare(value)) :]


def not_identified(field: Field, code: str) -> str:
    """What a 264 says in place of an unknown place, name or date."""
    function = field.indicators[1:] if field.tag == "264" and field.indicators[1:] in _ACTS else "1"
    return {
        "a": f"[Lugar de {_ACTS[function]} no identificado]",
        "b": f"[{_AGENTS[function]} no identificado]",
        "c": f"[fecha de {_ACTS[function]} no identificada]",
    }.get(code, "")


def deposit_number(text: str) -> str:
    """`2020-08728` from `D.L. N° 2020 - 08728`; nothing if there is no such number."""
    match = _DEPOSIT.fullmatch(text)
    return f"{match[1]}-{match[2]}" if match else ""


def acquisition_date(text: str) -> str:
    """A real date as yyyymmdd, in which zeros stand for what is unknown; otherwise nothing."""
    match = _YEAR_FIRST.fullmatch(text) or _DAY_FIRST.fullmatch(text)
    if not match:
        return ""
    year, month, day = (int(match[part]) for part in ("year", "month", "day"))
    try:
        date(year or 2000, month or 1, day or 1)
    except ValueError:
        return ""
    return f"{year:04}{month:02}{day:02}" if year >= 1800 or not year + month + day else ""


def price(text: str) -> str:
    match = _PRICE.fullmatch(text)
    return f"S/ {match[1]}.{match[2] or '00'}" if match else ""


def size(text: str) -> str:
    """`21 x 15 cm` from `21x15`. A lone number gets no unit, since film is measured in mm and discs in inches."""
    match = _SIZE.fullmatch(text)
    measures = re.findall(_MEASURE, match[1]) if match else []
    return f"{' x '.join(measures)} {match[2] or 'cm'}" if match and (match[2] or len(measures) > 1) else ""
