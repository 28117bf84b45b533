"""Adding many records at once, as an import does."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import orjson
from django.db import transaction
from django.utils import timezone

from catalog.models import Batch, Entry, Library, Revision, Status, User
from catalog.storage import indexing, numbers
from catalog.storage.analysis import Analysis
from catalog.storage.bulk import database_time, insert_rows
from catalog.storage.saving import require_access
from worksheets.record import Record

_CONTENT = ("manual_id", "worksheet_id", "fields")
_ENTRY = (
    *("number", "library_id", "status", "version", "approved_version", "assists", "created_at", "updated_at"),
    *_CONTENT,
    *indexing.Summary._fields,
)
_REVISION = ("entry_id", "version", "action", "reason", "author_id", "batch_id", "created_at", *_CONTENT)


class Prepared(NamedTuple):
    """A record ready to be stored. Making it needs no database, and it can be pickled."""

    manual_id: str
    worksheet_id: str
    fields: str  # JSON
    extract: indexing.Extract
    running_numbers: tuple[tuple[str, int], ...]

    @property
    def record(self) -> Record:
        return Record.from_json(orjson.loads(self.fields))


def prepare(analyses: Sequence[Analysis], worksheet_id: str = "") -> list[Prepared]:
    return [
        Prepared(
            own.context.manual.id,
            worksheet_id,
            orjson.dumps(list(map(tuple, own.record.fields))).decode(),
            extract,
            tuple(own.context.manual.running_numbers(own.record)),
        )
        for own, extract in zip(analyses, indexing.extract(analyses), strict=True)
    ]


@transaction.atomic
def load(
    actor: User | None, library: Library, records: Mapping[int, Prepared], status: Status, batch: Batch | None = None
) -> None:
    """Store records unchanged under numbers that the caller has reserved with `numbers.take`."""
    require_access(actor, library.pk)
    now = database_time(timezone.now())
    approved = 1 if status == Status.APPROVED else None
    entry = (library.pk, status.value, 1, approved, "[]", now, now)
    revision = (1, Revision.Action.IMPORTED.value, "", actor and actor.pk, batch and batch.pk, now)
    insert_rows(Entry, _ENTRY, [(n, *entry, *own[:3], *own.extract.summary) for n, own in records.items()])
    insert_rows(Revision, _REVISION, [(n, *revision, *own[:3]) for n, own in records.items()])
    indexing.add([(number, library.pk, own.extract) for number, own in records.items()])
    for manual_id in {own.manual_id for own in records.values()}:
        numbers.continue_after(manual_id, _running_numbers(list(records.values()), manual_id))


def _running_numbers(records: Sequence[Prepared], manual_id: str) -> list[tuple[str, int]]:
    return [pair for own in records if own.manual_id == manual_id for pair in own.running_numbers]
