"""Keeping both ends of a link between records in step."""

from collections.abc import Callable, Iterator
from functools import partial

from catalog.models import Entry
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.links import PARENT, link_tags, links, with_link, without_link
from worksheets.manual import Manual
from worksheets.record import Record

_CYCLE = Text(
    "El enlace con el registro {number} cerraría un círculo: un registro no puede depender de sí mismo.",
    "The link to record {number} would close a circle: a record cannot depend on itself.",
)


def related_entries(entry: Entry) -> dict[Text, list[Entry]]:
    """The records that this one links to, under the name of the field that links them."""
    manual, own = entry.manual, links(entry.record, entry.manual)
    found = Entry.objects.live().for_lists().filter(manual_id=manual.id).in_bulk([number for _, number in own])
    related: dict[Text, list[Entry]] = {}
    for tag, number in sorted(own):
        if number in found:
            related.setdefault(manual.fields[tag].name, []).append(found[number])
    return related


def inverse_changes(entry: Entry, before: Record, after: Record) -> Iterator[tuple[int, Callable[[Entry], Record]]]:
    """The edits that other records need now that this one's links have changed."""
    manual = entry.manual
    old, new = links(before, manual), links(after, manual)
    if old == new:
        return
    others = Entry.objects.live().filter(pk__in=[number for _, number in old ^ new], manual_id=manual.id)
    existing = set(others.values_list("pk", flat=True)) - {entry.number}
    for tag, number in sorted(old - new) + sorted(new - old):
        if number in existing:
            inverse = link_tags(manual)[tag].inverse
            yield number, partial(_link if (tag, number) in new else _unlink, inverse, entry.number)


def _link(tag: str, number: int, other: Entry) -> Record:
    return with_link(other.record, other.manual, tag, number)


def _unlink(tag: str, number: int, other: Entry) -> Record:
    return without_link(other.record, tag, number)


def refuse_cycles(entry: Entry, before: Record, after: Record) -> None:
    manual = entry.manual
    added = links(after, manual) - links(before, manual)
    if not added:
        return
    ancestors = _ancestors(_parents(after, manual), manual)
    children = {number for tag, number in links(after, manual) if link_tags(manual)[tag].role != PARENT}
    if entry.number in ancestors | children or children & ancestors:
        raise InputError(_CYCLE.format(number=min(number for _, number in added)))


def _parents(record: Record, manual: Manual) -> set[int]:
    return {number for tag, number in links(record, manual) if link_tags(manual)[tag].role == PARENT}


def _ancestors(parents: set[int], manual: Manual) -> set[int]:
    found: set[int] = set()
    while parents:
        found |= parents
        rows = Entry.objects.live().filter(pk__in=parents, manual_id=manual.id).values_list("fields", flat=True)
        parents = {number for fields in rows for number in _parents(Record.from_json(fields), manual)} - found
    return found
