"""A record laid out on a worksheet, as rows to fill in, and the way back."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from codelists.codes import CodeList
from codelists.text import Text
from worksheets.definitions import FieldDefinition, SubfieldDefinition
from worksheets.loading import with_inputs
from worksheets.manual import Context, Desk
from worksheets.record import Field, Record, Subfield, insertion_point, nfc
from worksheets.templates import fill_placeholders, is_preset

OTHER_FIELDS = Text("Otros campos", "Other fields")

# A browser's input cannot hold control characters, so it shows their pictures.
_TO_PICTURES = {code: 0x2400 + code for code in range(32)}
_FROM_PICTURES = {picture: code for code, picture in _TO_PICTURES.items() if code}
_CONTROLS = re.compile(r"[\x00-\x1f\x7f]+")
_PERCENTAGE = re.compile(r"(?<=\d)%(?=\s*$|\s+[a-záéíóúñ@]|[.,;:)])")


class Row(NamedTuple):
    field: Field  # with a subfield, perhaps empty, for each input
    at: int | None = None  # where it stands in the record that was laid out


class Part(NamedTuple):
    name: Text
    rows: list[Row]
    collapsed: bool = False


def lay_out(record: Record, context: Context, desk: Desk) -> list[Part]:
    """The worksheet's sections, then whatever else the record holds."""
    lines = fill_placeholders(Record(context.worksheet.lines), desk).fields
    rows_of_line: list[list[Row]] = [[] for _ in lines]
    others = []
    last_line: dict[str, int] = {}
    for at, field in enumerate(record):
        # Never an earlier line than the tag's previous field, so that the page keeps the record's order.
        fitting = [n for n, line in enumerate(lines) if line.tag == field.tag and n >= last_line.get(field.tag, 0)]
        if not fitting:
            others.append(Row(shown(field, None), at))
            continue
        n = min(fitting, key=lambda n: (lines[n].indicators != field.indicators, bool(rows_of_line[n])))
        last_line[field.tag] = n
        rows_of_line[n].append(Row(shown(field, lines[n]), at))
    rows = iter(own or [Row(emptied(line))] for own, line in zip(rows_of_line, lines, strict=True))
    parts = [
        Part(section.name, [row for _ in section.lines for row in next(rows)], section.collapsed)
        for section in context.worksheet.sections
    ]
    return [*parts, Part(OTHER_FIELDS, others)]


def emptied(line: Field) -> Field:
    """A line that the record does not have: without its preset, which would otherwise be saved unasked."""
    return line.with_subfields((code, "") for code, _ in line.subfields) if is_preset(line) else line


def new_row(tag: str, context: Context, desk: Desk) -> Row:
    """An empty occurrence of any tag."""
    if line := fill_placeholders(Record(context.worksheet.lines), desk).first(tag):
        return Row(emptied(line))
    return Row(line_for(tag, context))


def line_for(tag: str, context: Context) -> Field:
    """The inputs of a field that the worksheet does not show."""
    field = context.manual.notation.read_content(tag, "")[0]
    definition = context.definition(tag)
    if definition is None:
        return field.with_subfields([("a" if field.indicators else "", "")])
    for number, indicator in enumerate(definition.indicators, start=1):
        if indicator and " " not in [code.code for code in indicator.codes]:
            field = field.with_indicator(number, next(iter(indicator.codes)).code)
    inputs = with_inputs(field, definition).subfields
    return field.with_subfields(inputs[:1] if field.indicators else inputs)


def shown(field: Field, line: Field | None) -> Field:
    """The field with an empty input, in its place, for each subfield of the line that it lacks."""
    subfields = [(code, value.translate(_TO_PICTURES)) for code, value in field.subfields]
    if line is None and not subfields:
        return field.with_subfields([("a" if field.indicators else "", "")])
    order = [code for code, _ in line.subfields] if line else []
    for n, code in enumerate(order):
        if code not in dict(subfields):
            after = [at for at, (own, _) in enumerate(subfields) if own in order[:n]]
            subfields.insert(after[-1] + 1 if after else 0, (code, ""))
    return field.with_subfields(subfields)


def read_rows(rows: Sequence[Row], source: Record, context: Context, desk: Desk) -> list[tuple[int, Field]]:
    """The record's fields in order, each with the index of its row. `source` is the record that was laid out."""
    defaults = fill_placeholders(Record(line for line in context.worksheet.lines if not is_preset(line)), desk)
    by_tag: dict[str, list[tuple[int, Field]]] = {}
    for index, row in enumerate(rows):
        original = source.fields[row.at] if row.at is not None and row.at < len(source.fields) else None
        if original or not _is_idle(row.field, defaults):
            by_tag.setdefault(row.field.tag, []).extend((index, f) for f in _read_row(row.field, original, context))
    kept = {row.at for row in rows}
    slots = [field.tag for at, field in enumerate(source) if at in kept]
    placed = [by_tag[tag].pop(0) for tag in slots if by_tag.get(tag)]
    for tag, rest in by_tag.items():
        at = insertion_point([field.tag for _, field in placed], tag, context.manual.tag_order) if rest else 0
        placed[at:at] = rest
    return placed


def _is_idle(field: Field, defaults: Record) -> bool:
    given = {pair for line in defaults.all(field.tag) for pair in line.subfields}
    return all(not value.strip() or (code, value) in given for code, value in field.subfields)


def _filled(subfields: Iterable[Subfield]) -> list[Subfield]:
    return [(code, value) for code, value in subfields if value]


def _read_row(typed: Field, original: Field | None, context: Context) -> Iterator[Field]:
    """What was not touched stays exactly as it was, however odd."""
    untouched = {(code, value.translate(_TO_PICTURES)): value for code, value in original.subfields} if original else {}
    if original and _filled(typed.subfields) == _filled(shown(original, None).subfields):
        yield original._replace(indicators=typed.indicators)
        return
    definition = context.definition(typed.tag)
    subfields: list[Subfield] = []
    further: list[Field] = []
    for code, value in _filled(typed.subfields):
        if (code, value) in untouched:
            subfields.append((code, untouched[code, value]))
            continue
        value = _tidy(value, keep_blanks=not code and context.manual.notation.indicators and not typed.indicators)
        if definition is None:
            subfields.append((code, value))
            continue
        first, *others = _with_typed_delimiters(code, value, definition, context)
        subfields += [(own, _as_code(text, definition.subfields.get(own))) for own, text in first.subfields]
        further += others
    yield from (field for field in (Field.of(typed.tag, typed.indicators, *subfields), *further) if field.subfields)


def _tidy(value: str, keep_blanks: bool) -> str:
    value = nfc(_CONTROLS.sub(" ", value))
    return (value if keep_blanks and value.strip() else value.strip()).translate(_FROM_PICTURES)


def _with_typed_delimiters(code: str, value: str, definition: FieldDefinition, context: Context) -> list[Field]:
    """Those who come from ISIS type `^f` and `%` into an input. They count only where the field has a use for them."""
    notation = context.manual.notation
    if notation.delimiter != "^" or not ("^" in value or "%" in value):
        return [Field(definition.tag, "", ((code, value),))]
    value = re.sub(
        r"(?<!\{)\^(.?)", lambda m: m[0] if m[1] and m[1].lower() in definition.subfields else "{^}" + m[1], value
    )
    value = _PERCENTAGE.sub("{%}", value) if definition.repeatable else re.sub(r"(?<!\{)%", "{%}", value)
    return [
        field.with_subfields(_filled((own or code, text) for own, text in field.subfields))
        for field in notation.read_content(definition.tag, value)
    ]


def _as_code(value: str, definition: SubfieldDefinition | None) -> str:
    """In a closed list, a name typed in full stands for its code."""
    if definition is None or definition.codes is None or definition.open:
        return value
    codes: CodeList = definition.codes
    if value in codes:
        return value
    words = [value] if definition.several == 1 or " " not in value else value.split()
    found = [codes.find(word) for word in words]
    return definition.separator.join(code.code for code in found if code) if all(found) else value
