"""Codes and control fields."""

from __future__ import annotations

import re
from collections.abc import Iterator
from datetime import date
from typing import TYPE_CHECKING

from codelists import iso
from codelists.places import country_of_place
from codelists.text import Text
from worksheets.checks.rules import Problem, RecordCheck
from worksheets.edits import add, replace
from worksheets.manuals.marc21 import rda
from worksheets.manuals.marc21.checks import fixed as marc_fixed
from worksheets.manuals.marc21.checks import mending
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import imprint, set_codes
from worksheets.manuals.unsaac import assists, fixed
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_EXPECTED = Text("Falta el campo {tag} ({name}).", "Field {tag} ({name}) is missing.")
_MARC_COUNTRY = Text(
    "«{marc}» es el código de MARC 21. Aquí 008/15-17 lleva el de ISO 3166: «{right}».",
    "“{marc}” is MARC 21's code. Here 008/15-17 takes that of ISO 3166: “{right}”.",
)
_OTHER_COUNTRY = Text(
    "El país de 008/15-17 es «{coded}», y {place} suele estar en «{right}».",
    "The country in 008/15-17 is “{coded}”, and {place} is usually in “{right}”.",
)
_SOURCE = Text("En este manual, 040 ${code} es «{right}».", "In this manual, 040 ${code} is “{right}”.")
_TRANSLATION = Text(
    "041 da un idioma original ($h), así que es una traducción: el primer indicador debe ser 1.",
    "041 gives an original language ($h), so this is a translation: the first indicator must be 1.",
)
_SCHEME = Text("«{value}» no es un sistema de clasificación de Koha.", "“{value}” is not a class scheme of Koha's.")
_STAMP_DATE = Text("«{value}» no es una fecha de la forma 2020-10-12.", "“{value}” is not a date like 2020-10-12.")
_MISCODED = Text("En {tag}, «{value}» va en ${right}.", "In {tag}, “{value}” belongs in ${right}.")
_CALL_YEAR = Text(
    "{tag} ${code} lleva el año de publicación, y tiene «{value}».",
    "{tag} ${code} holds the year of publication, and has “{value}”.",
)


def absent(setting: str) -> RecordCheck:
    """A check for the fields that a setting of the worksheet lists. A printed text has the preset RDA types."""

    def check(record: Record, context: Context) -> Iterator[Problem]:
        for group in context.worksheet.settings.get(setting, ()):
            tag, *others = group.split("/")
            if not record.first(tag, *others) and (definition := context.definition(tag)):
                preset = Record(context.worksheet.lines).first(tag) if tag in rda.LISTS else None
                printed = record.leader[6:7] in ("a", "t") and record.value("008")[23:24] in (" ", "r", "d")
                fix = add(preset) if preset and printed else ()
                yield Problem(_EXPECTED.format(tag=tag, name=definition.name), tag=tag, fix=fix)

    return check


def position(problem: Problem, record: Record, context: Context) -> Problem:
    """A copied record brings MARC 21's codes for the country and for unknown dates."""
    field = problem.field
    if field and field.tag == "008" and not problem.fix:
        marc = field.text[15:18].strip()
        if problem.code == "15-17" and (right := iso.country_from_marc(marc, alpha3=True)):
            message = _MARC_COUNTRY.format(marc=marc, right=right)
            return problem._replace(message=message, fix=set_codes(field, 15, right))
        if problem.code == "06" and field.text[6] == "n":
            return problem._replace(fix=set_codes(field, 6, "quuuuuuuu"))
    return mending.position(problem, record, context)


def indicator(problem: Problem, record: Record, context: Context) -> Problem:
    field = problem.field
    if field and (field.tag, problem.code, field.indicators[:1]) == ("600", "ind1", "3"):
        return problem._replace(fix=replace(field, field.with_indicator(1, "2")))
    return mending.indicator(problem, record, context)


def misplaced_value(problem: Problem, record: Record, context: Context) -> Problem:
    """The subfield codes that the manual misprints: 020 $b for a price and 336-338 $b for the source."""
    field = problem.field
    if field is None or problem.code != "b" or len(field.values("b")) > 1:
        return mending.code(problem, record, context)
    value = field.get("b")
    is_price = field.tag == "020" and re.search(r"\d[.,]\d\d", value)
    right = "c" if is_price else "2" if field.tag in rda.LISTS and value.startswith("rda") else ""
    if not right or field.get(right):
        return problem
    mended = field.with_subfields((right if code == "b" else code, text) for code, text in field.subfields)
    return problem._replace(
        message=_MISCODED.format(tag=field.tag, value=value, right=right), fix=replace(field, mended)
    )


def dates_against_imprint(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    plain = assists.with_marc_dates(record)
    for problem in marc_fixed.dates_against_imprint(plain.first("008") or field, plain, context):
        yield problem._replace(fix=assists.coded_dates(record, context) if problem.fix else ())


def date_type(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if fixed.dates_to_marc(field.text[6:15]) == field.text[6:15]:
        yield from marc_fixed.date_type(field, record, context)


def country_against_place(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    statement, coded = imprint(record), field.text[15:18]
    place = bare(statement.get("a")) if statement else ""
    right = iso.country_from_marc(country_of_place(place), alpha3=True)
    if right and right != coded and (coded == "xx " or (" " not in coded and iso.country_to_marc(coded))):
        yield Problem(_OTHER_COUNTRY.format(coded=coded.strip(), place=place, right=right), code="15-17")


def source(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """Another agency's rules in $e are a fact about its record; a missing $e is an oversight."""
    if field.get("b") != "spa":
        fix = () if field.get("b") else replace(field, field.with_value("b", "spa"))
        yield Problem(_SOURCE.format(code="b", right="spa"), code="b", fix=fix)
    if "rda" not in map(str.lower, field.values("e")):
        fix = () if field.get("e") else replace(field, field.with_value("e", "rda"))
        yield Problem(_SOURCE.format(code="e", right="rda"), code="e", fix=fix)


def translation(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.indicators[:1] != "1" and field.get("h") and field.values("h") != field.values("a"):
        yield Problem(_TRANSLATION, code="ind1", fix=replace(field, field.with_indicator(1, "1")))


def call_number_year(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    code = "d" if field.tag == "050" else "2"
    if (value := field.get(code)) and not re.fullmatch(r"\d{4}[a-z]?\.?", value):
        yield Problem(_CALL_YEAR.format(tag=field.tag, code=code, value=value), code=code)


def class_scheme(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if (value := field.get("2")) and not context.manual.code_list("class_schemes").find(value.strip(".")):
        yield Problem(_SCHEME.format(value=value), code="2")


def stamp_date(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    value = field.get("d")
    try:
        right = date.fromisoformat(value).isoformat()
    except ValueError:
        right = ""
    if right != value:
        fix = replace(field, field.with_value("d", right)) if right else ()
        yield Problem(_STAMP_DATE.format(value=value), code="d", fix=fix)
