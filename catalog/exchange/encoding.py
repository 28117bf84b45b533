"""A stored record as the bytes of a file. Needs no Django, so an export's workers start quickly."""

from array import array
from bisect import bisect_left
from dataclasses import dataclass
from functools import cache, cached_property
from typing import NamedTuple

import orjson

from codelists.text import Text
from worksheets import manuals
from worksheets.crosswalk import Loss
from worksheets.formats import iso2709
from worksheets.formats.base import Encoded
from worksheets.formats.numbering import relinked
from worksheets.formats.writing import Target
from worksheets.links import link_tags, links
from worksheets.manual import Manual
from worksheets.privacy import public_marc
from worksheets.record import Record

_LEFT_BEHIND = Text(
    "El registro enlazado no está entre los exportados; el número queda con «?».",
    "The linked record is not among those exported; the number is left with “?”.",
)


class Stored(NamedTuple):
    number: int
    manual_id: str
    worksheet_id: str
    fields: str  # JSON
    linked: dict[int, str] | None = None


@dataclass(frozen=True)
class Encoder:
    target: Target
    numbers: "array[int]"  # of all that are exported, in order
    internal: bool = True

    def __call__(self, stored: Stored) -> Encoded:
        manual = manuals.get(stored.manual_id)
        fields = orjson.loads(stored.fields)
        if stored.manual_id == self.goes_as_stored and (data := iso2709.encode_plain(fields)):
            return Encoded(data)
        record = Record.from_json(fields)
        if not self.internal:
            record = record.without(*_internal_tags(manual))
            record = public_marc(record) if manual.notation.indicators else record
        linked = {number: _read(fields) for number, fields in stored.linked.items()} if stored.linked else None
        losses: tuple[Loss, ...] = ()
        if link_tags(manual) and self.target.keeps_tags_of(manual):
            # The file has no numbers, so a link names a position, as in an ISIS export.
            absent = [(tag, number) for tag, number in sorted(links(record, manual)) if not self._position(tag, number)]
            losses = tuple(Loss(tag, str(number), _LEFT_BEHIND) for tag, number in absent)
            record, linked = relinked(record, manual, self._position), None
        encoded = self.target.encode(record, manual.context(record, manual.worksheets.get(stored.worksheet_id), linked))
        return encoded._replace(losses=encoded.losses + losses) if losses else encoded

    @cached_property
    def goes_as_stored(self) -> str:
        """The manual whose records need no Record built for them, which halves the time of the commonest export."""
        manual = self.target.manual
        return manual.id if self.target.format == "marc" and self.internal and not link_tags(manual) else ""

    def _position(self, _tag: str, number: int) -> int | None:
        at = bisect_left(self.numbers, number)
        return at + 1 if at < len(self.numbers) and self.numbers[at] == number else None


def _read(fields: str) -> Record:
    return Record.from_json(orjson.loads(fields))


@cache
def _internal_tags(manual: Manual) -> list[str]:
    return [tag for tag, definition in manual.fields.items() if definition.internal]
