"""The cards that a library has still to print.

Only printing is recorded, so saving and importing records cost nothing here.
"""

from collections.abc import Iterable, Sequence
from datetime import datetime
from itertools import islice
from typing import NamedTuple

from django.db import transaction
from django.db.models import Exists, Max, OuterRef, Q, QuerySet
from django.utils import timezone

from catalog.models import Library, User
from catalog.models.entries import EntryQuerySet
from catalog.models.holdings import Holding
from catalog.models.printing import PrintedCards
from catalog.storage.saving import require_access

_CHUNK = 2000


class Printed(NamedTuple):
    number: int
    version: int
    fingerprint: str = ""


def printed_by(library: Library) -> QuerySet[PrintedCards]:
    return PrintedCards.objects.filter(library=library)


def due(library: Library, entries: EntryQuerySet) -> EntryQuerySet:
    """Those that the library catalogued or has a copy of, and has not printed as they now are."""
    held = Holding.objects.filter(library_code=library.code).values("entry")
    current = printed_by(library).filter(entry=OuterRef("pk"), version=OuterRef("version"))
    return entries.filter(Q(library=library) | Q(pk__in=held), ~Exists(current))


@transaction.atomic
def mark(actor: User | None, library: Library, printed: Iterable[Printed]) -> int:
    require_access(actor, library.pk)
    now, remaining, count = timezone.now(), iter(printed), 0
    while chunk := list(islice(remaining, _CHUNK)):
        count += len(chunk)
        PrintedCards.objects.bulk_create(
            [
                PrintedCards(library=library, entry_id=number, version=version, fingerprint=mark, printed_at=now)
                for number, version, mark in chunk
            ],
            update_conflicts=True,
            unique_fields=["library", "entry"],
            update_fields=["version", "fingerprint", "printed_at"],
        )
    return count


def dismiss(actor: User | None, library: Library, entries: EntryQuerySet) -> int:
    """Take records off the queue without printing them, as when their cards were typed long ago."""
    rows = list(due(library, entries).values_list("pk", "version"))
    return mark(actor, library, (Printed(*row) for row in rows))


def catch_up(library: Library, unchanged: Sequence[Printed]) -> None:
    """These records changed in nothing that a card shows."""
    with transaction.atomic():
        for number, version, _ in unchanged:
            printed_by(library).filter(entry=number).update(version=version)


def last_run(library: Library) -> datetime | None:
    latest: datetime | None = printed_by(library).aggregate(at=Max("printed_at"))["at"]
    return latest


def put_back(actor: User | None, library: Library, printed_at: datetime) -> int:
    """Return a run to the queue, as after a paper jam."""
    require_access(actor, library.pk)
    return printed_by(library).filter(printed_at=printed_at).delete()[0]
