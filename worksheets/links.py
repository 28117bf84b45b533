"""Fields that hold the number of another record."""

import re
from functools import cache

from worksheets.definitions import Link
from worksheets.manual import Manual
from worksheets.record import Field, Record

PARENT = "parent"

_NUMBER = re.compile(r"\s*([0-9]{1,15})\s*")


@cache
def link_tags(manual: Manual) -> dict[str, Link]:
    return {tag: definition.link for tag, definition in manual.fields.items() if definition.link}


def linked_number(field: Field) -> int | None:
    match = _NUMBER.fullmatch(field.text)
    return int(match[1]) if match else None


def links(record: Record, manual: Manual) -> set[tuple[str, int]]:
    """(tag, number) for each link of the record."""
    return {(tag, number) for tag in link_tags(manual) for field in record.all(tag) if (number := linked_number(field))}


def linked_numbers(record: Record, manual: Manual) -> set[int]:
    return {number for _, number in links(record, manual)}


def with_link(record: Record, manual: Manual, tag: str, number: int) -> Record:
    if (tag, number) in links(record, manual):
        return record
    others = record if manual.fields[tag].repeatable else record.without(tag)
    return others.added(Field.plain(tag, str(number)), manual.tag_order)


def without_link(record: Record, tag: str, number: int) -> Record:
    return Record(field for field in record if field.tag != tag or linked_number(field) != number)
