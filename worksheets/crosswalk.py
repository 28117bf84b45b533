"""From one manual to another, by way of MARC 21."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from codelists.text import Text
from worksheets.record import Record

if TYPE_CHECKING:
    from worksheets.manual import Context, Manual


class Loss(NamedTuple):
    """Something that a conversion or a file could not carry."""

    tag: str
    value: str
    reason: Text


class Conversion(NamedTuple):
    record: Record
    losses: tuple[Loss, ...] = ()


def convert(record: Record, context: Context, target: Manual) -> Conversion:
    if target is context.manual:
        return Conversion(record)
    hub = context.manual.to_marc21(record, context)
    result = target.from_marc21(hub.record)
    return Conversion(result.record, hub.losses + result.losses)
