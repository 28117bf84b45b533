"""One run of the press: the records that an order names, and what there is to tell of it."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TypeVar

from catalog.models import Entry, Library, User
from catalog.models.entries import EntryQuerySet
from catalog.models.printing import PrintSettings
from catalog.printing import queue
from catalog.printing.inventories import InventoryFilter
from catalog.printing.order import Order
from catalog.printing.sorting import Sorter
from catalog.search.selection import Selection
from catalog.storage.analysis import Analysis
from catalog.storage.indexing import analyse
from codelists.codes import CodeList
from codelists.text import Text
from worksheets.copies import Copy
from worksheets.errors import InputError

Thing = TypeVar("Thing")
_CHUNK = 250
SCALE = 1000  # progress is told in these parts: half for reading, half for writing
_NO_RECORDS = Text("No hay registros en esa selección.", "There are no records in that selection.")
_NONE_DUE = Text("No hay fichas pendientes en esa selección.", "No cards are due in that selection.")
_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")


@dataclass
class Run:
    actor: User | None
    order: Order
    on_progress: Callable[[int, int], None] = lambda done, total: None
    limit: int | None = None  # a preview reads only its first records
    on_acceptance: Callable[[], object] = lambda: None  # what to record once the file is handed over
    records_read: int = 0
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)  # what did not come out as it should

    @cached_property
    def library(self) -> Library | None:
        return Library.objects.filter(pk=self.order.library).first() if self.order.library else None

    @cached_property
    def settings(self) -> PrintSettings:
        return PrintSettings.of(self.library)

    @cached_property
    def selection(self) -> Selection:
        return Selection(self.order.selection)

    @cached_property
    def entries(self) -> EntryQuerySet:
        entries = self.selection.entries(self.actor)
        return queue.due(self.library, entries) if self.order.queued and self.library else entries

    @cached_property
    def numbers(self) -> list[int]:
        numbers = list(self.entries.values_list("pk", flat=True)[: self.limit])
        if not numbers:
            raise InputError(_NONE_DUE if self.order.queued else _NO_RECORDS)
        return numbers

    def records(self) -> Iterator[tuple[Entry, Analysis]]:
        """A chunk a query, so that no cursor stays open while a job writes its progress."""
        numbers = self.numbers
        for at in range(0, len(numbers), _CHUNK):
            chunk = Entry.objects.live().filter(pk__in=numbers[at : at + _CHUNK]).select_related("library")
            for entry in chunk.order_by("pk"):
                self.records_read += 1
                yield entry, analyse(entry)
            self.on_progress(SCALE // 2 * self.records_read // len(numbers), SCALE)

    def filed(self, sorter: Sorter[Thing]) -> Iterator[Thing]:
        for done, thing in enumerate(sorter):
            if done % (4 * _CHUNK) == 0:
                self.on_progress(SCALE // 2 + SCALE // 2 * done // len(sorter), SCALE)
            yield thing

    def copies(self, entry: Entry, analysis: Analysis) -> list[Copy]:
        """Those that the order is about, each naming its library, and its source in words."""
        sources = analysis.context.manual.copy_sources
        return [
            replace(copy, library=copy.library or entry.library.code, source=_in_words(copy.source, sources))
            for copy in analysis.copies
            if self._inventories.admits(copy.inventory) and self.is_own(entry, copy.library)
        ]

    def is_own(self, entry: Entry, library_code: str = "") -> bool:
        """A copy whose code is no library's here, as after an import, goes with its record."""
        if not (self.order.own_copies and self.library):
            return True
        return self._library_ids.get(library_code, entry.library_id) == self.library.pk

    @property
    def several_libraries(self) -> bool:
        return len(self._library_ids) > 1

    def within_dates(self, date: str) -> bool:
        since, until = self.order.since, self.order.until
        return not (since or until) or (bool(_ISO_DATE.match(date)) and since <= date[:10] <= (until or "9999"))

    @cached_property
    def _inventories(self) -> InventoryFilter:
        return InventoryFilter(self.order.inventories)

    @cached_property
    def _library_ids(self) -> dict[str, int]:
        return dict(Library.objects.values_list("code", "pk"))


def some(names: Iterable[object], most: int = 12) -> str:
    """The first few of what a message lists."""
    listed = [str(name) for name in names]
    return ", ".join(listed[:most]) + "…" * (len(listed) > most)


def _in_words(source: str, sources: CodeList) -> str:
    code = sources.get(source)
    return str(code.name) if code else source
