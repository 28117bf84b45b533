"""Keeping what is derived from records in step with them.

An indexer is the `index` module of a task package. Its tables hold nothing that `reindex` cannot make again.
"""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from importlib import import_module
from typing import Any, NamedTuple, Protocol, cast, runtime_checkable

from django.db import transaction

from catalog.models import Entry
from catalog.storage.analysis import Analysis
from catalog.storage.contexts import context_for
from worksheets.checks.rules import ERROR, WARNING, Severity
from worksheets.display.description import Description

# By name, because the tasks import storage and not the other way round.
INDEXERS = tuple(f"catalog.{task}.index" for task in ("duplicates", "holdings", "quality", "search", "sharing"))

_postponed: ContextVar[set[int] | None] = ContextVar("postponed", default=None)


class Indexed(NamedTuple):
    number: int
    library_id: int
    data: Any  # what the indexer's `extract` returned


class Indexer(Protocol):
    def extract(self, analysis: Analysis) -> Any:
        """Plain values that can be pickled, found without the database."""

    def add(self, items: Sequence[Indexed]) -> None: ...

    def remove(self, numbers: Collection[int]) -> None: ...


@runtime_checkable
class Settling(Protocol):
    """An indexer whose `add` and `remove` leave work to be done for both at once."""

    def settle(self, numbers: Collection[int]) -> None: ...


class Summary(NamedTuple):
    """The derived columns of an entry."""

    title: str
    author: str
    publication: str
    year: str
    call_number: str
    errors: int
    warnings: int


class Extract(NamedTuple):
    summary: Summary
    parts: tuple[Any, ...]  # one for each indexer


@cache
def indexers() -> list[Indexer]:
    return [cast(Indexer, import_module(name)) for name in INDEXERS]


def extract(analyses: Sequence[Analysis]) -> list[Extract]:
    """Stage by stage and not record by record, which keeps each stage's code in the processor's caches."""
    severities = [[finding.severity for finding in analysis.findings] for analysis in analyses]
    summaries = [_summary(analysis.description, own) for analysis, own in zip(analyses, severities, strict=True)]
    parts = [list(map(indexer.extract, analyses)) for indexer in indexers()]
    return list(map(Extract, summaries, zip(*parts, strict=True)))


def _summary(description: Description, severities: list[Severity]) -> Summary:
    return Summary(
        description.title.text,
        description.main_entry.text if description.main_entry else "",
        description.publication or description.host,
        description.year[:4],
        " ".join(description.call_number),
        severities.count(ERROR),
        severities.count(WARNING),
    )


def add(items: Sequence[tuple[int, int, Extract]]) -> None:
    """Index (number, library id, extract) of entries that are not in the index."""
    for at, indexer in enumerate(indexers()):
        indexer.add([Indexed(number, library_id, found.parts[at]) for number, library_id, found in items])


def analyse(entry: Entry) -> Analysis:
    record = entry.record
    return Analysis(record, context_for(record, entry.manual, entry.worksheet_id), entry.library.severities)


def refresh(entries: Sequence[Entry]) -> None:
    """Derive everything again for entries that the caller has locked."""
    if (postponed := _postponed.get()) is not None:
        postponed.update(entry.number for entry in entries)
        return
    live = [entry for entry in entries if entry.deleted_at is None]
    items = []
    for entry, found in zip(live, extract([analyse(entry) for entry in live]), strict=True):
        items.append((entry.number, entry.library_id, found))
        if changed := {key: value for key, value in found.summary._asdict().items() if getattr(entry, key) != value}:
            Entry.objects.filter(pk=entry.pk).update(**changed)
            vars(entry).update(changed)
    if numbers := [entry.number for entry in entries]:
        for indexer in indexers():
            indexer.remove(numbers)
        add(items)
        for indexer in indexers():
            if isinstance(indexer, Settling):
                indexer.settle(numbers)


@transaction.atomic
def reindex(numbers: Iterable[int]) -> None:
    refresh(list(locked(numbers)))


@contextmanager
def together() -> Iterator[None]:
    """A transaction whose saves are indexed in one go at its end, which is far cheaper than one by one."""
    numbers: set[int] = set()
    with transaction.atomic():
        token = _postponed.set(numbers)
        try:
            yield
        finally:
            _postponed.reset(token)
        reindex(numbers)


def locked(numbers: Iterable[int]) -> Iterable[Entry]:
    """These entries, held against other writers until the transaction ends."""
    entries = Entry.objects.select_for_update(of=["self"], no_key=True).select_related("library")
    return entries.filter(pk__in=list(numbers)).order_by("pk")
