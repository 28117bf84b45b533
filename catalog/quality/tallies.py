"""Keeping the running totals, so that the dashboard never reads the records."""

from collections import Counter
from datetime import date
from typing import NamedTuple

import orjson
from django.db import transaction
from django.utils import timezone

from catalog.models.quality import Opening, Tally
from catalog.quality import marks
from worksheets.checks.rules import ERROR

FAULTY = marks.WITH_SEVERITY + ERROR


class Cohort(NamedTuple):
    library_id: int
    cataloguer_id: int
    manual_id: str
    worksheet_id: str
    edition: str


@transaction.atomic(savepoint=False)
def shift(cohort: Cohort, counts: Counter[str], sign: int) -> None:
    """Add to a cohort's totals, or take away.

    It never waits, so it cannot deadlock whatever else the caller holds: rows that another transaction
    has locked are passed over and a new one is made, which a later call folds in.
    """
    today = timezone.localdate()
    free = Tally.objects.select_for_update(skip_locked=True).filter(**cohort._asdict())
    rows = list(free.values_list("pk", "counts", "changed_on"))
    if all(changed_on != today for _, _, changed_on in rows):
        _note_opening(cohort.library_id, today)
    total: Counter[str] = Counter()
    for _, stored, _ in rows:
        total.update(orjson.loads(stored))
    (total.update if sign > 0 else total.subtract)(counts)
    values = {"counts": orjson.dumps({key: n for key, n in total.items() if n}).decode(), "changed_on": today}
    if not rows:
        Tally.objects.create(**cohort._asdict(), **values)
        return
    Tally.objects.filter(pk=rows[0][0]).update(**values)
    if rows[1:]:
        Tally.objects.filter(pk__in=[pk for pk, _, _ in rows[1:]]).delete()


def _note_opening(library_id: int, today: date) -> None:
    tallies, openings = Tally.objects.filter(library_id=library_id), Opening.objects.filter(library=library_id)
    if tallies.filter(changed_on=today).exists() or openings.filter(day=today).exists():
        return
    stored = [orjson.loads(counts) for counts in tallies.values_list("counts", flat=True)]
    # A library with a past and no totals is being restored from a backup: it was not empty this morning.
    if stored or not openings.exists():
        records, faulty = (sum(counts.get(key, 0) for counts in stored) for key in (marks.RECORDS, FAULTY))
        Opening.objects.create(library_id=library_id, day=today, records=records, faulty=faulty)
