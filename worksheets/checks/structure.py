"""The rules that follow from a manual's definitions alone, whichever the manual."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks import coded
from worksheets.checks.passes import Found, Share
from worksheets.checks.rules import ERROR, HINT, WARNING, Problem, Rule, Severity
from worksheets.checks.shapes import Shapes
from worksheets.edits import remove, replace
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_MISSING = Text("Falta el campo {fields}.", "Field {fields} is missing.")
_REPEATED = Text("El campo {tag} ({name}) no se puede repetir.", "Field {tag} ({name}) cannot be repeated.")
_EMPTY_FIELD = Text("El campo {tag} está vacío.", "Field {tag} is empty.")
_EMPTY_SUBFIELD = Text("El campo {tag} tiene subcampos vacíos.", "Field {tag} has empty subfields.")

_shapes = lru_cache(maxsize=128)(Shapes)


def _scan(record: Record, context: Context) -> Iterator[Found]:
    shapes = _shapes(context.manual, context.worksheet)
    verdict_of = shapes.verdict
    for field in record.fields:
        tag, indicators, subfields = field
        if len(subfields) == 1:  # as in half of all fields, and `zip` is the hottest line
            codes, values = subfields[0][:1], subfields[0][1:]
        elif subfields:
            codes, values = zip(*subfields)  # noqa: B905 (pairs; `strict` would slow it)
        else:
            yield from _empty(field, context)
            continue
        verdict = verdict_of(tag, indicators, codes, field.get("6")[:3] if tag == "880" else "")
        if "" in values:
            yield from _empty(field, context)
        if verdict is None:
            continue
        for fault in verdict.faults:
            yield fault.kind, Problem(fault.message, field, "", fault.code, fault.mend(field), fault.severity)
        for index, subfield in verdict.coded:
            if values[index]:
                yield from coded.check_codes(field, index, subfield)
        if verdict.positional and (layout := context.manual.layout(field, record)):
            yield from coded.check_positions(field, layout)
    yield from _occurrences(record, shapes, context)


def _occurrences(record: Record, shapes: Shapes, context: Context) -> Iterator[Found]:
    by_tag = record.by_tag
    for tag in filter(shapes.unrepeatable.__contains__, by_tag):
        if len(by_tag[tag]) > 1:
            yield from _repeated(record, tag, context)
    for group in context.worksheet.required:
        if by_tag.keys().isdisjoint(group):
            yield "missing-field", _missing(group, context)


def _empty(field: Field, context: Context) -> Iterator[Found]:
    if context.manual.is_local(field.tag):
        return
    if filled := [subfield for subfield in field.subfields if subfield[1]]:
        message, fix = _EMPTY_SUBFIELD, replace(field, field.with_subfields(filled))
    else:
        message, fix = _EMPTY_FIELD, remove(field)
    yield "empty-field", Problem(message.format(tag=field.tag), field, fix=fix)


def _repeated(record: Record, tag: str, context: Context) -> Iterator[Found]:
    first, *others = record.all(tag)
    message = _REPEATED.format(tag=tag, name=_name(tag, context))
    for field in others:
        yield "repeated-field", Problem(message, field, fix=remove(field) if field == first else ())


def _missing(group: tuple[str, ...], context: Context) -> Problem:
    names = [(tag, _name(tag, context)) for tag in group]
    fields = Text(
        " o ".join(f"{tag} ({name.es})" for tag, name in names),
        " or ".join(f"{tag} ({name.en})" for tag, name in names),
    )
    return Problem(_MISSING.format(fields=fields), tag=group[0])


def _name(tag: str, context: Context) -> Text:
    definition = context.definition(tag)
    return definition.name if definition else Text(tag, tag)


def _rule(rule_id: str, severity: Severity, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), record=Share(_scan, rule_id))


RULES = (
    _rule("missing-field", ERROR, "Falta un campo obligatorio | A required field is missing"),
    _rule("forbidden-field", ERROR, "Campo que la hoja no admite | Field that the worksheet forbids"),
    _rule("unknown-field", WARNING, "Campo no definido | Undefined field"),
    _rule("obsolete-field", WARNING, "Campo obsoleto | Obsolete field"),
    _rule("repeated-field", ERROR, "Campo no repetible, repetido | Non-repeatable field repeated"),
    _rule("empty-field", WARNING, "Campo o subcampo vacío | Empty field or subfield"),
    _rule("invalid-indicator", ERROR, "Indicador no válido | Invalid indicator"),
    _rule("obsolete-indicator", WARNING, "Indicador obsoleto | Obsolete indicator"),
    _rule("missing-subfield", ERROR, "Falta un subcampo obligatorio | A required subfield is missing"),
    _rule("unknown-subfield", ERROR, "Subcampo no definido | Undefined subfield"),
    _rule("obsolete-subfield", WARNING, "Subcampo obsoleto | Obsolete subfield"),
    _rule("repeated-subfield", ERROR, "Subcampo no repetible, repetido | Non-repeatable subfield repeated"),
    _rule("unknown-code", ERROR, "Código que no está en su lista | Code that is not in its list"),
    _rule("obsolete-code", HINT, "Código obsoleto | Obsolete code"),
    _rule("too-many-codes", ERROR, "Más códigos de los que caben | More codes than fit"),
    _rule("fixed-length", ERROR, "Longitud de un campo fijo | Length of a fixed field"),
    _rule("invalid-position", ERROR, "Código no válido en un campo fijo | Invalid code in a fixed field"),
)
