"""Writing a selection of the catalogue to a file, a few hundred records at a time."""

from array import array
from collections import Counter, deque
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import orjson
from django.db.models import QuerySet, TextField
from django.db.models.functions import Cast

from catalog.exchange.encoding import Encoder, Stored
from catalog.models import Entry, LocalWorksheet
from worksheets import manuals
from worksheets.formats.base import Encoded
from worksheets.formats.parallel import ordered_map
from worksheets.formats.writing import Target
from worksheets.links import link_tags, linked_numbers
from worksheets.record import Record

_FETCHED = 500
_WORTH_SPREADING = 4000  # records


@dataclass(frozen=True)
class Export:
    """The records are chosen at the start. One that is edited meanwhile goes out as it is when its turn comes."""

    numbers: "array[int]"
    by_manual: Counter[str]

    @classmethod
    def of(cls, entries: QuerySet[Entry]) -> "Export":
        numbers, found = array("q"), Counter[str]()
        for number, manual_id in entries.order_by("pk").values_list("pk", "manual_id").iterator():
            numbers.append(number)
            found[manual_id] += 1
        return cls(numbers, found)

    @property
    def manual_id(self) -> str:
        """The one that they all follow, or else the hub."""
        return next(iter(self.by_manual)) if len(self.by_manual) == 1 else manuals.HUB

    def encoded(self, target: Target, internal: bool = True) -> Iterator[tuple[int, Encoded]]:
        """Each record's number and bytes. Without `internal`, the fields that a manual keeps to the staff stay here."""
        pending: deque[int] = deque()

        def noted(records: Iterable[Stored]) -> Iterator[Stored]:
            for stored in records:
                pending.append(stored.number)
                yield stored

        encoder = Encoder(target, self.numbers, internal)
        # Those that go as stored take less time to encode than to send to another process and back.
        laborious = len(self.numbers) - self.by_manual[encoder.goes_as_stored]
        for encoded in ordered_map(encoder, noted(self._stored()), spread=laborious > _WORTH_SPREADING):
            yield pending.popleft(), encoded

    def _stored(self) -> Iterator[Stored]:
        bases = {(own.manual_id, own.key): own.base for own in LocalWorksheet.objects.defer("definition")}
        for start in range(0, len(self.numbers), _FETCHED):
            entries = Entry.objects.numbered(self.numbers[start : start + _FETCHED])
            rows = [Stored(n, manual, bases.get((manual, key), key), text) for n, manual, key, text in _rows(entries)]
            yield from _with_linked(rows)


def _rows(entries: QuerySet[Entry]) -> list[tuple[int, str, str, str]]:
    """The JSON stays text until it is in the process that encodes it."""
    as_text = entries.order_by("pk").annotate(text=Cast("fields", TextField()))
    return list(as_text.values_list("pk", "manual_id", "worksheet_id", "text"))


def _with_linked(rows: list[Stored]) -> list[Stored]:
    wanted = {
        own.number: linked_numbers(Record.from_json(orjson.loads(own.fields)), manuals.get(own.manual_id))
        for own in rows
        if link_tags(manuals.get(own.manual_id))
    }
    if not any(wanted.values()):
        return rows
    others = _rows(Entry.objects.live().filter(pk__in=set().union(*wanted.values())))
    found = {(manual_id, number): text for number, manual_id, _, text in others}
    return [
        own._replace(
            linked={n: found[own.manual_id, n] for n in wanted.get(own.number, ()) if (own.manual_id, n) in found}
        )
        for own in rows
    ]
