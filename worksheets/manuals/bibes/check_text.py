"""Checks on how data are written."""

import re
from collections.abc import Iterator

from codelists.text import Text, fold
from worksheets.checks import numbers
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import remove, replace
from worksheets.manual import Context
from worksheets.manuals.bibes import markup, wording
from worksheets.manuals.bibes.check_copies import retyped
from worksheets.manuals.marc21.filing import starts_with_place
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Record

CARRIER_LENGTH = 10
UNKNOWN = re.compile(
    r"\[?(?:s\.? ?[lnefda]\.?|s/[lnefd]|n\.d\.?|sin (?:lugar|editor|editorial|fecha|datos?)|.* no identificad[oa]"
    r"|.* not identified)\]?",
    re.IGNORECASE,
)
_YEAR = r"(?:\[?(?:ca\.? |[cp])?[0-9]{2}(?:[0-9]{2}|[0-9]-|--)\??\]?)"
_YEARS = re.compile(rf"{_YEAR}(?:-{_YEAR}?|, c[0-9]{{4}}\]?)?")
_TIGHT_COMMA = re.compile(r",(?=[^\W\d_])")

_NO_FIRST = Text(
    "Los demás datos del campo {tag} no pueden ir sin el primero: {name}.",
    "The other parts of field {tag} cannot stand without the first: {name}.",
)
_BRACKETS = Text("Hay un angular (< o >) sin su pareja.", "An angle bracket (< or >) has no partner.")
_START = Text(
    "Encierre entre angulares el artículo o signo inicial para que no se alfabetice: {right}",
    "Put the leading article or sign in angle brackets so that it does not file: {right}",
)
_MAYBE_NAME = Text(
    "Si el artículo no es parte de un nombre propio, enciérrelo entre angulares: {right}",
    "Unless the article is part of a proper name, put it in angle brackets: {right}",
)
_NUMERAL = Text("Para alfabetizar el número por su nombre: {right}", "To file the numeral as a word: {right}")
_SLASH = Text(
    "Lo que sigue a « / » es la mención de responsabilidad, que tiene su propio subcampo (^r).",
    "What follows “ / ” is the statement of responsibility, which has its own subfield (^r).",
)
_FINAL_STOP = Text(
    "Los campos no terminan en punto: la ficha lo agrega.", "Fields end with no full stop: cards add it."
)
_STOPS = Text("Las abreviaturas van sin punto: {right}", "Abbreviations take no full stop: {right}")
_CAPITAL = Text("El campo empieza con mayúscula.", "The field starts with a capital.")
_COMMA = Text("Deje un espacio después de la coma.", "Leave a space after the comma.")
_CARRIER = Text(
    "El soporte admite hasta diez caracteres, y «{value}» tiene {count}.",
    "The carrier takes up to ten characters, and “{value}” has {count}.",
)
_ABSENT = Text("Si el dato no figura, el campo queda vacío.", "If the item does not give it, the field stays empty.")
_YEAR_FORM = Text(
    "El año se escribe 1985, c1970, «1993, c1985», 1984-1987 o 1990-.",
    "The year is written 1985, c1970, “1993, c1985”, 1984-1987 or 1990-.",
)
_BACKWARDS = Text("En {value}, el último año es anterior al primero.", "In {value}, the last year precedes the first.")
_SECOND_PLACE = Text(
    "Tras la primera ciudad solo se agrega Buenos Aires. La de una segunda editorial va en el campo 139.",
    "After the first city, only Buenos Aires is added. That of a second publisher goes in field 139.",
)
_ISSN = Text("El ISSN se escribe {right}.", "The ISSN is written {right}.")
_ISSUE_DATE = Text(
    "La fecha de la entrega va al final, entre paréntesis: Nº 128 (jul 1987).",
    "The issue's date comes last, in parentheses: Nº 128 (jul 1987).",
)


def first_subfield(record: Record, context: Context) -> Iterator[Problem]:
    for field in record:
        if not field.text and any(value for _, value in field.subfields):
            definition = context.manual.fields.get(field.tag)
            if definition:
                yield Problem(_NO_FIRST.format(tag=field.tag, name=definition.subfields[""].name), field)


def brackets(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if markup.is_unbalanced(field.text):
        yield Problem(_BRACKETS)


def title_start(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    right = markup.with_start_marked(field.text, wording.language(record))
    if right != field.text:
        if starts_with_place(field.text):
            yield Problem(_MAYBE_NAME.format(right=right), severity=HINT)
        else:
            severity = HINT if field.tag in ("30", "130") else None  # the manual asks it only of 18 and 118
            yield Problem(_START.format(right=right), fix=retyped(field, right), severity=severity)


def title_numeral(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if wording.language(record) == "spa" and (right := markup.with_numeral_spelled(field.text)) != field.text:
        yield Problem(_NUMERAL.format(right=right), fix=retyped(field, right))


def responsibility_in_title(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    title, slash, statement = field.text.partition(" / ")
    if slash and not field.get("r"):
        yield Problem(_SLASH, fix=replace(field, field.with_value("", title).with_value("r", statement)))


def final_stop(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.subfields and (last := field.subfields[-1][1]).endswith(".") and (right := bare(last)) not in (last, ""):
        yield Problem(_FINAL_STOP, fix=replace(field, field.with_value_at(len(field.subfields) - 1, right)))


def abbreviation_stops(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if (right := wording.without_stops(field.text)) != field.text:
        yield Problem(_STOPS.format(right=right), fix=retyped(field, right))


def capital_first(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    first_word = field.text.split(" ")[0]
    if first_word[:1].islower() and first_word.islower() and not UNKNOWN.fullmatch(field.text):
        yield Problem(_CAPITAL, fix=retyped(field, field.text[0].upper() + field.text[1:]))


def space_after_comma(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if (right := _TIGHT_COMMA.sub(", ", field.text)) != field.text:
        yield Problem(_COMMA, fix=retyped(field, right))


def carrier_length(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if len(field.text) > CARRIER_LENGTH:
        yield Problem(_CARRIER.format(value=field.text, count=len(field.text)))


def absent_datum(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if UNKNOWN.fullmatch(field.text):
        yield Problem(_ABSENT, fix=remove(field))


def year(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    span = re.fullmatch(r"([0-9]{4})-([0-9]{4})", field.text)
    if span and span[2] < span[1]:
        yield Problem(_BACKWARDS.format(value=field.text))
    elif field.text and not _YEARS.fullmatch(field.text.removesuffix(".")) and not UNKNOWN.fullmatch(field.text):
        yield Problem(_YEAR_FORM)


def further_place(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field is not record.first("39") and "buenos aires" not in fold(field.text):
        yield Problem(_SECOND_PLACE)


def issn_form(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    digits = numbers.compact(numbers.number_in(field.text, (8,)))
    if len(digits) == 8 and (right := f"{digits[:4]}-{digits[4:]}") != field.text:
        yield Problem(_ISSN.format(right=right), fix=retyped(field, right))


def issue_date(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text and not re.search(r"\([^()]+\)$", field.text):
        yield Problem(_ISSUE_DATE)
