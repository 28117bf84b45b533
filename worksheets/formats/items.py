"""What reading a file yields."""

from typing import NamedTuple

from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.record import Record


class Piece(NamedTuple):
    """The bytes of one record, not yet decoded."""

    data: bytes
    offset: int = 0
    number: int | None = None
    fault: Text | None = None  # why it is already known to be unreadable
    position: int = 0


class Entry(NamedTuple):
    position: int
    offset: int
    record: Record
    number: int | None = None
    repairs: tuple[Text, ...] = ()
    losses: tuple[Loss, ...] = ()  # what a crosswalk or an equivalence table had no place for


class Rejection(NamedTuple):
    position: int
    offset: int
    cause: Text
    data: bytes
    number: int | None = None


Item = Entry | Rejection
