"""Changes to a record that can be shown before they are made."""

from typing import NamedTuple

from worksheets.record import Field, Record, TagOrder, numeric_order


class Edit(NamedTuple):
    old: Field | None
    new: Field | None

    @property
    def tag(self) -> str:
        return next(field.tag for field in self if field)


Edits = tuple[Edit, ...]


def replace(old: Field, new: Field) -> Edits:
    return () if old == new else (Edit(old, new),)


def add(new: Field) -> Edits:
    return (Edit(None, new),)


def remove(old: Field) -> Edits:
    return (Edit(old, None),)


def apply(record: Record, edits: Edits, order: TagOrder = numeric_order) -> Record:
    for old, new in edits:
        if old is not None:
            record = record.replaced(old, new)
        elif new is not None:
            record = record.added(new, order)
    return record
