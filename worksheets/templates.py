"""Starting a record: from a worksheet's defaults, or from another record."""

import re
from collections.abc import Container, Mapping

from codelists.positions import Layout, Position
from worksheets.links import PARENT, link_tags
from worksheets.manual import Context, Desk
from worksheets.record import Field, Record, nfc

_PLACEHOLDER = re.compile(r"\{([a-z_-]{4,12})\}")
_DATES = {"yymmdd": "%y%m%d", "yyyymmdd": "%Y%m%d", "yyyy-mm-dd": "%Y-%m-%d", "yyyy": "%Y"}


def fill_placeholders(record: Record, desk: Desk) -> Record:
    values = {name: desk.now.strftime(pattern) for name, pattern in _DATES.items()}
    values |= {"library": desk.library, "library_name": desk.library_name, "initials": desk.initials}

    def fill(text: str) -> str:
        return _PLACEHOLDER.sub(lambda match: values.get(match[1], match[0]), text)

    return Record(field.with_subfields((code, fill(value)) for code, value in field.subfields) for field in record)


def is_preset(line: Field) -> bool:
    """Whether a worksheet's line is part of a new record before anything is typed in it."""
    return bool(line.subfields and line.subfields[0][1])


def presets(context: Context, desk: Desk) -> Record:
    """A new record before anything is typed."""
    lines = sorted(filter(is_preset, context.worksheet.lines), key=lambda line: context.manual.tag_order(line.tag))
    filled = fill_placeholders(Record(lines), desk)
    return Record(Field.of(field.tag, field.indicators, *field.subfields) for field in filled)


def next_after(saved: Record, context: Context, desk: Desk) -> Record:
    """A new record that keeps the worksheet's sticky fields from the one just saved."""
    kept = [field for field in saved if field.tag in context.worksheet.sticky]
    record = presets(context, desk).without(*(field.tag for field in kept))
    for field in kept:
        record = record.added(field, context.manual.tag_order)
    return record


def made_from(original: Record, context: Context, desk: Desk) -> Record:
    """A new record with the original's description, and none of its control numbers or copies."""
    manual = context.manual
    unique = [tag for tag in original.by_tag if (definition := context.definition(tag)) and definition.unique]
    record = original.without(*unique, *manual.copy_tags)
    for field in presets(context, desk):
        if field.tag in unique:
            record = record.added(field, manual.tag_order)
    return manual.renew(record, desk)


def moved_to(record: Record, old: Context, new: Context, desk: Desk) -> Record:
    """The record on another worksheet. Presets that were left as they came follow the worksheet; the rest stays."""
    before, after = presets(old, desk), presets(new, desk)
    result = record
    for tag in dict.fromkeys([*after.by_tag, *before.by_tag]):
        definition = new.definition(tag)
        if definition and definition.positional and (own := record.first(tag)) and (preset := after.first(tag)):
            result = result.replaced(own, _repositioned(own, record, before.first(tag), preset, after, new))
        elif list(record.all(tag)) in ([], list(before.all(tag))) and before.all(tag) != after.all(tag):
            result = result.without(tag)
            for field in after.all(tag):
                result = result.added(field, new.manual.tag_order)
    return result


def meanings(layout: Layout) -> list[str]:
    """What each position means, in a form that a page can carry and `adapted` understands."""
    return [f"{position.span} {position.name.en}" for position in layout.positions]


def adapted(value: str, layout: Layout, former_meanings: Container[str]) -> str:
    """A value written for another layout: the positions whose meaning has changed start afresh."""
    result = layout.blank
    for position, meaning in zip(layout.positions, meanings(layout), strict=True):
        if position.start == 0 or (meaning in former_meanings and _allows(position, position.read(value))):
            result = layout.write(result, position, position.read(layout.complete(value)))
    return result


def _allows(position: Position, value: str) -> bool:
    return position.codes is None or position.length > 1 or value in position.codes


def with_known(record: Record, known: Mapping[str, str], context: Context) -> Record:
    """Add the `title`, `author` and `isbn` by which the cataloguer looked for the record first."""
    given = [
        Field.of(tag, indicators, ("a", nfc(" ".join(known.get(name, "").replace("\0", "").split()))))
        for name, tag, indicators in (("isbn", "020", "  "), ("author", "100", "1 "), ("title", "245", "00"))
    ]
    if not any(field.subfields for field in given):
        return record
    nothing = context.manual.from_marc21(Record()).record
    for field in context.manual.from_marc21(Record(field for field in given if field.subfields)).record:
        if field.tag not in record and field.tag not in nothing:
            record = record.added(field, context.manual.tag_order)
    return record


def parent_tag(context: Context) -> str:
    """The field by which a record of this worksheet names the one that it depends on."""
    parents = {tag for tag, link in link_tags(context.manual).items() if link.role == PARENT}
    return next((line.tag for line in context.worksheet.lines if line.tag in parents), "")


def describes_a_host(context: Context) -> bool:
    """Whether the worksheet has fields that can be filled from the record of a host."""
    tags = {field.tag for field in context.manual.host_fields(Record([Field.of("245", "00", ("a", "-"))]))}
    return any(line.tag in tags for line in context.worksheet.lines)


def with_host(record: Record, host: Record, context: Context) -> Record:
    """Describe `host`, a MARC 21 record. Subfields that it does not supply, such as the pages, stay."""
    fields = context.manual.host_fields(host)
    result = record.without(*(field.tag for field in fields))
    for field in fields:
        typed = record.first(field.tag) if field.indicators else None
        kept = [pair for pair in typed.subfields if not field.get(pair[0])] if typed else []
        result = result.added(field.with_subfields((*field.subfields, *kept)), context.manual.tag_order)
    return result


def _repositioned(
    own: Field, record: Record, old_preset: Field | None, preset: Field, presets: Record, context: Context
) -> Field:
    """Keep each position that means the same on both worksheets, unless their presets tell them apart."""
    old, new = context.manual.layout(own, record), context.manual.layout(preset, presets)
    if not old or not new:
        return own
    value = new.complete(preset.text)
    for position in new.positions:
        distinctive = old_preset and position.read(old_preset.text) != position.read(preset.text)
        if position in old.positions and not (distinctive and position.length == 1):
            value = new.write(value, position, position.read(old.complete(own.text)))
    return own.with_value("", value)
