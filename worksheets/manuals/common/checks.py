"""Checks that both manuals make, and the means to use one mending as a rule and as an assist."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from codelists.text import Text, fold
from worksheets.assists import Assist
from worksheets.checks.rules import FieldCheck, Problem, RecordCheck, Rule, Severity
from worksheets.edits import Edit, Edits, replace
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

Mending = Callable[[Field], Field]

_EXPECTED = Text(
    "Falta el campo {tag} ({name}): anótelo si el documento trae el dato.",
    "Field {tag} ({name}) is missing: enter it if the item gives it.",
)
_MARK = re.compile(r"\s+[:;/+]$|[:;,]$")
_OPENING_MARK = re.compile(r"^[:;/+,]\s+(?=\S)")
TYPED_MARKS = Text(
    "Sobra la puntuación entre subcampos: la pone el programa.",
    "Punctuation between subfields is not typed: the program supplies it.",
)


def expected_fields(record: Record, context: Context) -> Iterator[Problem]:
    """The worksheet's `expected` setting lists what a record should have, though it may truly lack it."""
    for group in context.worksheet.settings.get("expected", ()):
        tags = group.split("/")
        if not record.first(*tags) and (definition := context.definition(tags[0])):
            yield Problem(_EXPECTED.format(tag=tags[0], name=definition.name), tag=tags[0])


def form(code: str, pattern: str, message: Text) -> FieldCheck:
    """A check that a subfield, in lower case and without accents, matches a pattern."""
    right = re.compile(pattern, re.DOTALL)

    def check(field: Field, record: Record, context: Context) -> Iterator[Problem]:
        for own, value in field.subfields:
            if own == code and value and not right.fullmatch(fold(value)):
                yield Problem(message.format(value=value), code=code)

    return check


def as_check(mend: Mending, message: Text) -> FieldCheck:
    def check(field: Field, record: Record, context: Context) -> Iterator[Problem]:
        if fix := replace(field, mend(field)):
            yield Problem(message, fix=fix)

    return check


def as_assist(assist_id: str, name: str, tags: str, mend: Mending) -> Assist:
    def propose(record: Record, context: Context) -> Edits:
        return tuple(Edit(field, new) for field in record.all(*tags.split()) if (new := mend(field)) != field)

    return Assist(assist_id, Text.parse(name), propose)


def each_value(codes: str, change: Callable[[str], str]) -> Mending:
    def mend(field: Field) -> Field:
        return field.with_subfields(
            (code, change(value) if code and code in codes else value) for code, value in field.subfields
        )

    return mend


def without_marks(field: Field) -> Field:
    """Without ISBD's marks between subfields. An equals sign stays, since only the cataloguer knows of it."""
    last, subfields = len(field.subfields) - 1, []
    for at, (code, value) in enumerate(field.subfields):
        while at < last and (shorter := _MARK.sub("", value).rstrip()) not in ("", value):
            value = shorter
        while at and (shorter := _OPENING_MARK.sub("", value)) != value:
            value = shorter
        subfields.append((code, value))
    return field.with_subfields(subfields)


def record_rule(rule_id: str, severity: Severity, check: RecordCheck, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), record=check)


def field_rule(rule_id: str, severity: Severity, tags: str, check: FieldCheck, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), field=check, tags=tags)
