"""Making one record of two, field by field. Both are in the manual of the one that is kept."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from codelists.text import NO_TEXT, Text
from worksheets.checks.rules import ERROR
from worksheets.checks.running import check
from worksheets.copies import Copy
from worksheets.display.describing import describe_converted
from worksheets.errors import InputError
from worksheets.likeness.profile import profile_of
from worksheets.likeness.words import plain_words
from worksheets.links import link_tags
from worksheets.manual import Context, Manual
from worksheets.record import Field, Record

_MOST_WEIGHED = 80  # fields of the other record that are tried one by one; the rest start unticked
_COPIES_LOST = Text(
    "El manual «{manual}» no puede guardar todos los ejemplares del otro registro. Conserve el otro.",
    "The manual “{manual}” cannot hold all the other record's copies. Keep the other one.",
)


class Option(NamedTuple):
    key: str
    field: Field
    advised: bool


class Row(NamedTuple):
    """The occurrences of one tag."""

    tag: str
    name: Text
    shared: list[Field]
    kept: list[Option]
    other: list[Option]
    exclusive: bool  # each record has one, and only one can stay


class _Gist(NamedTuple):
    """What a record says, for judging whether a field adds to it or contradicts it."""

    areas: tuple[object, ...]
    numbers: tuple[str, ...]
    access: frozenset[str]
    errors: int


def rows_of(kept: Record, other: Record, context: Context) -> list[Row]:
    """Copies and links are left out: they are always kept."""
    manual = context.manual
    tags = {*kept.by_tag, *other.by_tag} - manual.copy_tags - set(link_tags(manual))
    offered = [field for field in dict.fromkeys(other) if field.tag in tags and field not in kept.all(field.tag)]
    advised = _worth_adding(kept, offered[:_MOST_WEIGHED], context)
    rows = []
    for tag in sorted(tags, key=lambda tag: (manual.tag_order(tag), tag)):
        definition = context.definition(tag)
        shared = [field for field in kept.all(tag) if field in other.all(tag)]
        mine = [Option(f"k{kept.index(field)}", field, True) for field in kept.all(tag) if field not in shared]
        theirs = [Option(f"o{other.index(field)}", field, field in advised) for field in offered if field.tag == tag]
        exclusive = bool(definition and not definition.repeatable) and len(mine) == len(theirs) == 1
        rows.append(Row(tag, definition.name if definition else NO_TEXT, shared, mine, theirs, exclusive))
    return rows


def _worth_adding(kept: Record, offered: Iterable[Field], context: Context) -> set[Field]:
    """The fields that fill a gap or add an access point, and contradict nothing."""
    advised, record, before = set(), kept, _gist(kept, context)
    for field in offered:
        definition = context.definition(field.tag)
        repeatable = definition is None or definition.repeatable
        unique = definition is not None and definition.unique
        if (field.tag in kept and not repeatable) or (unique and context.manual.is_local(field.tag)):
            continue
        trial = record.added(field, context.manual.tag_order)
        after = _gist(trial, context)
        if after.errors > before.errors or any(a and a != b for a, b in zip(before.areas, after.areas, strict=True)):
            continue
        # What belongs to one record and can repeat, such as a holdings statement, would otherwise be lost with it.
        wanted = repeatable if unique else field.tag not in kept
        if after.access > before.access or (wanted and after.numbers == before.numbers):
            advised.add(field)
            record, before = trial, after
    return advised


def _gist(record: Record, context: Context) -> _Gist:
    marc = context.manual.to_marc21(record, context).record
    own = describe_converted(marc, record, context)
    headings = (*own.subjects, *own.persons, *own.bodies, *filter(None, [own.main_entry]))
    return _Gist(
        (own.title, own.main_entry, own.edition, own.publication, own.physical, own.series, own.call_number),
        own.standard_numbers,
        frozenset([*profile_of(marc, own).numbers.split(), *(" ".join(plain_words(h.text)) for h in headings)]),
        sum(finding.severity == ERROR for finding in check(record, context)),
    )


def combined(kept: Record, rows: Iterable[Row], chosen: Container[str], manual: Manual) -> Record:
    record = kept
    for row in rows:
        dropped = [option.field for option in row.kept if option.key not in chosen]
        for field in [option.field for option in row.other if option.key in chosen]:
            record = record.replaced(dropped.pop(0), field) if dropped else record.added(field, manual.tag_order)
        for field in dropped:
            record = record.replaced(field, None)
    return record


def new_copies(held: Sequence[Copy], offered: Iterable[Copy], library: str) -> list[Copy]:
    """One library's inventory number names one copy, however many records list it. `library` is that of `held`."""
    known = {(copy.library or library, copy.inventory) for copy in held if copy.inventory}
    return [copy for copy in offered if (copy.library, copy.inventory) not in known]


def placed(copy: Copy, library: str, call_number: str) -> Copy:
    """A copy that states the library and the shelf which it had by default from its record."""
    return replace(copy, library=copy.library or library, call_number=copy.call_number or call_number)


def with_more_copies(record: Record, copies: Sequence[Copy], source: Record, manual: Manual) -> Record:
    """Add `copies`, in the very fields that `source` has for them where that works, since those may say more."""
    if not copies:
        return record
    wanted = [*manual.copies(record), *copies]
    with_fields = record
    for field in source.all(*manual.copy_tags):
        definition = manual.fields.get(field.tag)
        if definition is None or definition.repeatable:
            with_fields = with_fields.added(field, manual.tag_order)
    result = manual.with_copies(with_fields, wanted)
    if _identities(manual.copies(result)) != _identities(wanted):
        raise InputError(_COPIES_LOST.format(manual=manual.name))
    return result


def _identities(copies: Iterable[Copy]) -> list[tuple[str, bool]]:
    return sorted((copy.inventory.lstrip("0"), copy.withdrawn) for copy in copies)
