"""The fixed fields fa-fo, to MARC 21's 008 and back."""

import re
from collections.abc import Iterator
from datetime import datetime

from codelists import iso
from codelists.codes import CodeList
from codelists.text import Text
from worksheets.manual import Manual
from worksheets.manuals.common.hub import today
from worksheets.manuals.common.source import Source
from worksheets.manuals.marc21 import dates
from worksheets.manuals.marc21.reading import language_of
from worksheets.manuals.marc_bn import codes
from worksheets.record import Field, Record

YEAR = re.compile("[0-9]{4}")
MARC_FORMS = "abdf"  # the codes of fg that 008/23 has too
# Tag: the list of its codes, its positions in 008, and what they hold when the field is absent.
_POSITIONS = {
    "ff": ("illustrations", slice(18, 22), " "),
    "fg": ("reproductions", slice(23, 24), " "),
    "fh": ("contents", slice(24, 28), " "),
    "fi": ("governments", slice(28, 29), " "),
    "fj": ("yes_no", slice(29, 30), "|"),
    "fk": ("yes_no", slice(30, 31), "|"),
    "fl": ("yes_no", slice(31, 32), "|"),
    "fm": ("biographies", slice(34, 35), " "),
}
_UNMATCHED = {22: " |", 33: " |0"}  # audience and literary form, and the codes that say nothing
_ENGRAVINGS = Text(
    "MARC 21 no distingue los grabados: quedan como ilustraciones.",
    "MARC 21 does not tell engravings apart: they become illustrations.",
)


def is_date(text: str) -> bool:
    try:
        return datetime.strptime(text, "%y%m%d").strftime("%y%m%d") == text
    except ValueError:
        return False


def stated_dates(statement: str) -> dict[str, str]:
    """The fb, fc and fd that the date of an imprint implies."""
    stated = _parsed(statement)
    return _own_dates(stated, "?" in statement) if stated and stated.type != "n" else {}


def _parsed(statement: str) -> dates.Dates | None:
    return dates.stated_dates(Record([Field.of("260", "  ", ("c", statement))]))


def _own_dates(coded: dates.Dates, doubted: bool) -> dict[str, str]:
    first = coded.first.replace("u", "0") if "10" <= coded.first[:2] <= "21" else ""
    second = coded.second if YEAR.fullmatch(coded.second) and coded.second != "9999" else ""
    if coded.type in "mcdik":
        kind = "m"
    elif coded.type == "r":
        kind = "r"
    elif coded.type == "q" or doubted or first != coded.first:
        kind, second = "q", ""
    else:
        kind, second = "s", second if coded.type == "t" else ""
    return {"fb": kind, "fc": first if YEAR.fullmatch(first) else "", "fd": second}


def to_008(source: Source, manual: Manual) -> Field:
    entered, country, language = source.text("fa"), source.text("fe"), source.text("fn")
    marc_country, marc_language = codes.marc_country(country.lower()), codes.marc_language(language.lower())
    origin = source.text("fo")
    for tag, value, carried in (
        ("fa", entered, is_date(entered)),
        ("fe", country, marc_country),
        ("fn", language, marc_language),
        ("fo", origin, origin == "d"),
    ):
        if not carried:
            source.has_no_code(tag, value)
    start = entered if is_date(entered) else today()
    fixed = list(f"{start}{''.join(_marc_dates(source))}{marc_country or 'xx':3}{'|':>16} {marc_language or 'und'} d")
    for tag, (name, span, absent) in _POSITIONS.items():
        width = span.stop - span.start
        fixed[span] = "".join(sorted(_marc_codes(source, tag, manual.code_list(name), width))).ljust(width, absent)
    return Field.plain("008", "".join(fixed))


def _marc_codes(source: Source, tag: str, known: CodeList, width: int) -> set[str]:
    typed = source.text(tag)
    kept = [code for code in dict.fromkeys(typed) if code in known][:width]
    source.has_no_code(tag, "".join(code for code in typed if code not in kept))
    if tag == "ff" and "k" in kept:
        source.lose(tag, "k", _ENGRAVINGS)
        return {code.replace("k", "a") for code in kept}
    if tag == "fh" and "502" in source.record and len(kept) < width:
        kept.append("m")
    return {code for code in kept if tag != "fg" or code in MARC_FORMS}


def _marc_dates(source: Source) -> dates.Dates:
    kind, first, second = map(source.text, ("fb", "fc", "fd"))
    stated = _parsed(source.record.value("260", "c"))
    if not YEAR.fullmatch(first):
        source.has_no_code("fc", first)
        source.has_no_code("fd", second)
        return stated or dates.Dates("n", "uuuu", "uuuu")
    if second and (kind == "q" or not YEAR.fullmatch(second)):
        source.has_no_code("fd", second)
        second = ""
    if kind == "q":  # a decade or a span that the imprint gives is more exact than the one year
        wider = stated and (stated.type == "q" or "u" in stated.first) and dates.agree(stated.first, first)
        return stated if stated and wider else dates.Dates("q", first, first)
    if kind in ("m", "r"):
        return dates.Dates(kind, first, second or ("9999" if kind == "m" else "uuuu"))
    if kind != "s":
        source.has_no_code("fb", kind)
    return dates.Dates("t", first, second) if second else dates.Dates("s", first)


def from_008(source: Source, manual: Manual, statement: str) -> Iterator[Field]:
    """`statement` is the date of the imprint, which prevails where 008 has none or another."""
    fixed = source.text("008").ljust(40)
    coded = dates.Dates.read(fixed)
    values = _own_dates(coded, "?" in statement)
    stated = stated_dates(statement)
    years = dates.years(statement)
    if stated and not any(
        dates.agree(own, year) for own in (coded.first, coded.second) if own.isdigit() for year in years
    ):
        source.has_no_code("008", f"07-10: {coded.first}" if coded.first.isdigit() else "")
        values = stated
    elif not values["fd"] and coded.second.strip(" u|9") and coded.second != coded.first:
        source.has_no_code("008", f"11-14: {coded.second}")
    country, language = fixed[15:18].strip(" |"), language_of(source.record).strip(" |")
    values |= {"fa": fixed[:6] if is_date(fixed[:6]) else "", "fe": iso.country_from_marc(country).lower(), "fo": "d"}
    values["fn"] = iso.language_from_marc(language) or (codes.OTHER_LANGUAGE if language else "")
    if not values["fe"] and country not in ("", "xx"):
        source.has_no_code("008", f"15-17: {country}")
    if values["fn"] == codes.OTHER_LANGUAGE and language != "und":
        source.has_no_code("008", f"35-37: {language}")
    if source.record.leader[6:8] in ("", "am", "tm", "aa", "ac", "ad", "tc"):
        values |= _own_codes(source, manual, fixed)
    else:
        source.has_no_code("LDR", f"06-07: {source.record.leader[6:8]}")
        source.has_no_code("008", f"18-34: {fixed[18:35]}" if fixed[18:35].strip(" |") else "")
    return (Field.plain(tag, value) for tag, value in values.items() if value)


def _own_codes(source: Source, manual: Manual, fixed: str) -> dict[str, str]:
    values = {}
    for tag, (name, span, _) in _POSITIONS.items():
        given = fixed[span].replace("l", "s").replace("m", "s") if tag == "fi" else fixed[span]
        shared = MARC_FORMS if tag == "fg" else [code.code for code in manual.code_list(name) if code.code != "k"]
        values[tag] = "".join(code for code in shared if code in given)
        implied = "m" if tag == "fh" and "502" in source.record else ""
        if left := "".join(code for code in given if code not in values[tag] + implied + " |"):
            source.has_no_code("008", f"{span.start}: {left}")
    for at, silent in _UNMATCHED.items():
        if fixed[at] not in silent:
            source.has_no_code("008", f"{at}: {fixed[at]}")
    return values
