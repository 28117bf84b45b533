"""The clerical work of the entry sheet."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

from codelists import iso
from codelists.places import country_of_place
from codelists.text import Text, fold
from worksheets.assists import Assist
from worksheets.edits import Edit, Edits, replace
from worksheets.manuals.common.checks import as_assist, without_marks
from worksheets.manuals.marc21 import headings
from worksheets.manuals.marc_bn import fixed, mending
from worksheets.manuals.marc_bn.to_marc import SUBJECTS
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

PUNCTUATED = "100 111 245 250 260 300 440 700 710"
_ILLUSTRATIONS = {
    "a": r"ils?\b|ilus|dibujo|fig|diagr|graf",
    "b": "map",
    "c": "retr",
    "d": "carta",
    "e": r"planos?\b",
    "f": "lam",
    "g": "music",
    "h": "facs",
    "i": "escudo",
    "j": "tab|cuadro",
    "k": "grab(?:ado|s?\\b)|litog",
    "l": "muestra",
    "o": "fot",
    "p": "ilumin",
}


def setting(record: Record, values: Mapping[str, str]) -> Edits:
    """The edits that give these fixed fields these values; an empty one removes its field."""
    changed = {tag: value for tag, value in values.items() if value != record.value(tag)}
    return tuple(Edit(record.first(tag), Field.plain(tag, value) if value else None) for tag, value in changed.items())


def place_country(record: Record) -> str:
    return iso.country_from_marc(country_of_place(record.value("260", "a"))).lower()


def responsibility(record: Record, context: Context) -> Edits:
    title = record.first("245")
    if title is None or not title.get("a") or title.get("c"):
        return ()
    statement = headings.responsibility(Record(record.all("100", "700")), " ;")
    return replace(title, title.with_value("c", statement)) if statement else ()


def dates(record: Record, context: Context) -> Edits:
    values = fixed.stated_dates(record.value("260", "c"))
    # The imprint does not tell of a reprint, nor always of a set's span or a copyright.
    told_more = record.value("fb") in ("r", "m") or (record.value("fb") == "s" and record.value("fd"))
    if told_more and values.get("fb") == "s" and not (values["fd"] and record.value("fb") == "s"):
        values = {"fc": values["fc"]}
    return setting(record, values)


def country(record: Record, context: Context) -> Edits:
    return setting(record, {"fe": code}) if (code := place_country(record)) else ()


def language(record: Record, context: Context) -> Edits:
    code = record.value("041", "a")[:2]
    return setting(record, {"fn": code}) if code in context.manual.code_list("languages") else ()


def illustrations(record: Record, context: Context) -> Edits:
    """Adds to the codes that the cataloguer chose, as far as there is room."""
    details, chosen = fold(record.value("300", "b")), record.value("ff")
    named = [code for code, words in _ILLUSTRATIONS.items() if re.search(rf"\b(?:{words})", details)]
    added = [code for code in named if code not in chosen][: max(4 - len(chosen), 0)]
    return setting(record, {"ff": "".join(sorted([*chosen, *added]))}) if added else ()


def conference(record: Record, context: Context) -> Edits:
    return setting(record, {"fj": "1"}) if "111" in record else ()


def thesis_class(record: Record, context: Context) -> Edits:
    field = record.first("082")
    if field is None or "502" not in record or not field.get("a")[:1].isdigit():
        return ()
    return replace(field, field.with_value("a", "T" + field.get("a")))


def _assist(assist_id: str, name: str, propose: Callable[[Record, Context], Edits]) -> Assist:
    return Assist(assist_id, Text.parse(name), propose)


ASSISTS = (
    as_assist("typed-marks", "Quitar la puntuación sobrante | Remove needless punctuation", PUNCTUATED, without_marks),
    as_assist("name-dates", "Fechas del nombre, aparte | A name's dates, apart", "100 700", mending.with_dates_apart),
    _assist("responsibility", "Mención de responsabilidad (245) | Statement of responsibility (245)", responsibility),
    _assist("dates", "Fechas según el 260 (fb-fd) | Dates from 260 (fb-fd)", dates),
    _assist("country", "País según el lugar (fe) | Country from the place (fe)", country),
    _assist("language", "Idioma según el 041 (fn) | Language from 041 (fn)", language),
    _assist("illustrations", "Ilustraciones según el 300 (ff) | Illustrations from 300 (ff)", illustrations),
    _assist("conference", "Congreso según el 111 (fj) | Conference from 111 (fj)", conference),
    _assist("thesis-class", "T de las tesis (082) | The T of theses (082)", thesis_class),
    as_assist("capitals", "Epígrafes en mayúsculas | Headings in capitals", " ".join(SUBJECTS), mending.as_subject),
    as_assist("initials", "Iniciales en minúsculas (910) | Initials in lower case (910)", "910", mending.in_lower_case),
)
