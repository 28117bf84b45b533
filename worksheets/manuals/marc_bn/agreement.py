"""Checks that a record's fields are well formed and agree with one another."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks.rules import Problem
from worksheets.edits import replace
from worksheets.manuals.marc21 import dates
from worksheets.manuals.marc_bn import assists, fixed
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_ENTRY_DATE = Text(
    "«{value}» no es una fecha de seis cifras: año, mes y día, como 900315.",
    "“{value}” is not a date of six digits: year, month and day, as in 900315.",
)
_OTHER_YEAR = Text(
    "La primera fecha es {coded}, y el pie de imprenta dice {stated}.",
    "The first date is {coded}, and the imprint says {stated}.",
)
_PROBABLE_ALONE = Text("Con una fecha probable, la segunda queda vacía.", "A probable date takes no second date.")
_NOT_QUERIED = Text(
    "La fecha es probable (fb q): en el pie de imprenta lleva interrogación, como [1988?].",
    "The date is probable (fb q): in the imprint it takes a question mark, as in [1988?].",
)
_QUERIED = Text(
    "El año del pie de imprenta es dudoso: el tipo de fecha debe ser q.",
    "The year of the imprint is doubtful: the type of date must be q.",
)
_ENDS_EARLIER = Text("La obra no puede terminar antes de empezar.", "The work cannot end before it starts.")
_ORIGINAL_LATER = Text(
    "En una reimpresión, la segunda fecha es la del original, y no puede ser posterior a la primera.",
    "In a reprint the second date is the original's, and cannot be later than the first.",
)
_OTHER_COUNTRY = Text(
    "El país es «{coded}», pero {place} suele ser de «{stated}».",
    "The country is “{coded}”, but {place} is usually in “{stated}”.",
)
_OTHER_LANGUAGE = Text(
    "El idioma es «{coded}», y el primero de 041 es «{stated}»: deben coincidir.",
    "The language is “{coded}”, and the first in 041 is “{stated}”: they must agree.",
)
_ONE_LANGUAGE = Text(
    "El 041 es para traducciones y obras en varios idiomas; con uno solo basta fn.",
    "Field 041 is for translations and works in several languages; for one, fn is enough.",
)
_ORDER = Text(
    "Los tipos de contenido van en el orden de su tabla: {right}.", "Contents go in their table's order: {right}."
)
_UNCODED = Text(
    "El 300 menciona ilustraciones, y ff no las codifica.", "Field 300 names illustrations, and ff has none."
)
_CONFERENCE = Text("El autor es un congreso: fj debe ser 1.", "The author is a meeting: fj must be 1.")
_WITHOUT_T = Text("Las tesis se agrupan con una T delante del número.", "Theses are grouped by a T before the number.")
_WITHOUT_NOTE = Text("La T es de las tesis, y falta la nota de tesis (502).", "T is for theses, and there is no 502.")
_NOT_INVERTED = Text(
    "Si «{value}» tiene apellido, este va primero y seguido de coma.",
    "If “{value}” has a surname, it goes first and takes a comma.",
)


def entry_date(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text and not fixed.is_date(field.text):
        digits = field.text.replace("-", "")
        certain = len(digits) == 8 and digits[:2] in ("19", "20") and digits[2:4] > "12" and fixed.is_date(digits[2:])
        fix = replace(field, field.with_value("", digits[2:])) if certain else ()
        yield Problem(_ENTRY_DATE.format(value=field.text), fix=fix)


def year_against_imprint(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    stated = dates.years(record.value("260", "c"))
    if fixed.YEAR.fullmatch(field.text) and stated and not any(dates.agree(field.text, year) for year in stated):
        spanned = record.value("fb") in ("m", "r") and record.value("fd") in stated
        if not spanned:
            yield Problem(_OTHER_YEAR.format(coded=field.text, stated=stated[0]))


def date_type(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    kind, first, second, statement = field.text, record.value("fc"), record.value("fd"), record.value("260", "c")
    if kind == "q" and second:
        yield Problem(_PROBABLE_ALONE, record.first("fd"), fix=assists.setting(record, {"fd": ""}))
    stated = fixed.stated_dates(statement).get("fb")
    if kind == "q" and stated == "s":
        yield Problem(_NOT_QUERIED, record.first("260"), code="c")
    elif kind == "s" and stated == "q":
        yield Problem(_QUERIED, fix=assists.setting(record, {"fb": "q"}))
    if fixed.YEAR.fullmatch(first) and fixed.YEAR.fullmatch(second):
        if kind == "m" and second < first:
            yield Problem(_ENDS_EARLIER, record.first("fd"))
        elif kind == "r" and second > first:
            yield Problem(_ORIGINAL_LATER, record.first("fd"))


def country(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    stated = assists.place_country(record)
    if stated and field.text and stated != field.text:
        yield Problem(_OTHER_COUNTRY.format(coded=field.text, place=record.value("260", "a"), stated=stated))


def language(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text and assists.language(record, context):
        yield Problem(_OTHER_LANGUAGE.format(coded=field.text, stated=record.value("041", "a")[:2]))


def several_languages(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.subfields == (("a", record.value("fn")),):
        yield Problem(_ONE_LANGUAGE)


def contents_order(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    right = "".join(code.code for code in context.manual.code_list("contents") if code.code in field.text)
    if len(right) == len(field.text) and right != field.text:
        yield Problem(_ORDER.format(right=right), fix=replace(field, field.with_value("", right)))


def illustrations(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if not record.value("ff") and (fix := assists.illustrations(record, context)):
        yield Problem(_UNCODED, code="b", fix=fix)


def conference(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if fix := assists.conference(record, context):
        yield Problem(_CONFERENCE, fix=fix)


def thesis_class(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.get("a").startswith("T") and "502" not in record:
        yield Problem(_WITHOUT_NOTE, code="a")
    elif field is record.first("082") and (fix := assists.thesis_class(record, context)):
        yield Problem(_WITHOUT_T, code="a", fix=fix)


def inverted_name(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    name = field.get("a")
    if " " in name and "," not in name and not field.values("bc"):
        yield Problem(_NOT_INVERTED.format(value=name), code="a")
