"""Checks on persons, bodies and subjects."""

import re
from collections.abc import Iterator

import codelists
from codelists.text import Text, fold
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import add, remove, replace
from worksheets.manual import Context
from worksheets.manuals.bibes.check_copies import retyped
from worksheets.manuals.bibes.dictionary import significant_words
from worksheets.manuals.bibes.headings import is_body, looks_corporate
from worksheets.record import Field, Record

MOST_SUBJECTS = 3
_INITIAL = re.compile(r"(?<![\w'’-])([A-ZÁÉÍÓÚÑ])(?=\s|$)")
_YEARS = re.compile(r"(?:(?:ca|n|m|fl)\.? ?)?[0-9]{1,4}\??(?: ?a\.? ?C\.?)?(?:-(?:(?:ca\.? ?)?[0-9]{1,4}\??.*)?)?")

_MARK_AS_BODY = Text(
    "«{name}» parece una institución: indique IN en el campo 9.", "“{name}” looks like a body: put IN in field 9."
)
_MOVE_TO_17 = Text(
    "«{name}» parece una institución, y las instituciones van en el campo 17.",
    "“{name}” looks like a body, and bodies go in field 17.",
)
_BODY_PARTS = Text(
    "Localidad, país y sigla son datos de una institución: si lo es, indique IN en el campo 9.",
    "Place, country and acronym belong to a body: if this is one, put IN in field 9.",
)
_INVERT = Text(
    "Escriba «Apellido, Nombre», salvo que el nombre no se invierta.",
    "Write “Surname, Forename”, unless the name is not inverted.",
)
_INITIALS = Text(
    "Las iniciales llevan punto, o el diccionario tendrá dos entradas: {right}",
    "Initials take a full stop, or the dictionary will have two entries: {right}",
)
_AUTHOR = Text("La función de autor no se consigna.", "The function of author is not given.")
_FUNCTION = Text("La función se abrevia: {right}.", "The function is abbreviated: {right}.")
_DATES = Text("Los años se escriben 1900-1970 o 1914-.", "Dates are written 1900-1970 or 1914-.")
_COUNTRY = Text("«{value}» no es un código ISO de país, como AR.", "“{value}” is not an ISO country code, such as AR.")
_ALREADY = Text("«{name}» ya figura como autor principal.", "“{name}” is already the main author.")
_TOO_MANY = Text(
    "Hay {count} encabezamientos: deje hasta tres y pase el resto a Temas (76).",
    "There are {count} headings: keep up to three and move the rest to Topics (76).",
)
_NO_SUBJECT = Text(
    "Sin encabezamiento de materia, la obra no tendrá ficha de materia.",
    "With no subject heading, the work will have no subject card.",
)
_CAPITALS = Text("Los encabezamientos de materia van en mayúsculas.", "Subject headings are written in capitals.")
_IN_TITLE = Text("«{topic}» ya se busca como palabra del título.", "“{topic}” is already searched as a title word.")


def body_as_person(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.tag == "15" and not is_body(field, record):
        if field.values("lps"):
            yield Problem(_BODY_PARTS)
        elif looks_corporate(field.text):
            fix = () if "9" in record else add(Field.plain("9", "IN"))
            yield Problem(_MARK_AS_BODY.format(name=field.text), fix=fix)
    elif field.tag == "16" and looks_corporate(field.text):
        fix = () if field.values("dvy") else replace(field, field._replace(tag="17"))
        yield Problem(_MOVE_TO_17.format(name=field.text), fix=fix)


def inverted(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if " " in field.text and "," not in field.text and not is_body(field, record) and not looks_corporate(field.text):
        yield Problem(_INVERT)


def initials(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    surname, comma, forenames = field.text.partition(",")
    right = surname + comma + _INITIAL.sub(r"\1.", forenames)
    if right != field.text and not is_body(field, record):
        yield Problem(_INITIALS.format(right=right), fix=retyped(field, right))


def function(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    typed = field.get("f")
    if fold(typed).rstrip(".") in ("aut", "autor", "autora", "coaut", "coautor", "coautora"):
        yield Problem(_AUTHOR, code="f", fix=replace(field, field.without("f")))
    elif typed and (known := context.manual.code_list("functions").find(typed.rstrip("."))) and known.code != typed:
        fix = replace(field, field.with_value("f", known.code))
        yield Problem(_FUNCTION.format(right=known.code), code="f", fix=fix, severity=HINT)


def life_dates(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.get("d") and not _YEARS.fullmatch(field.get("d")):
        yield Problem(_DATES, code="d")


def country(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    countries, typed = codelists.get("iso_countries"), field.get("p")
    if typed and typed.lower() not in countries:
        known = countries.find(typed)
        fix = replace(field, field.with_value("p", known.code.upper())) if known else ()
        yield Problem(_COUNTRY.format(value=typed), code="p", fix=fix)


def main_author_again(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text and not field.get("f") and fold(field.text) == fold(record.value("15")):
        yield Problem(_ALREADY.format(name=field.text), fix=remove(field) if len(field.subfields) == 1 else ())


def too_many_subjects(record: Record, context: Context) -> Iterator[Problem]:
    if len(subjects := record.all("80")) > MOST_SUBJECTS:
        yield Problem(_TOO_MANY.format(count=len(subjects)), subjects[MOST_SUBJECTS])


def no_subject(record: Record, context: Context) -> Iterator[Problem]:
    if "80" not in record and record.first("18", "30"):
        yield Problem(_NO_SUBJECT, tag="80")


def subject_capitals(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text != field.text.upper():
        yield Problem(_CAPITALS, fix=retyped(field, field.text.upper()))


def topic_in_title(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if fold(field.text) in map(fold, significant_words(" ".join(record.values("18") + record.values("30")))):
        yield Problem(_IN_TITLE.format(topic=field.text))
