"""The indexer of findings and of which fields a record has: one row a record, and the running totals."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from datetime import datetime
from typing import Any

from django.utils import timezone

from catalog.models import Entry
from catalog.models.quality import Assessment
from catalog.quality import edition, marks, tallies
from catalog.quality.tallies import Cohort
from catalog.review.queue import IMPORTED
from catalog.storage.analysis import Analysis
from catalog.storage.bulk import insert_rows
from catalog.storage.indexing import Indexed

_COLUMNS = ("entry_id", *Cohort._fields, "month", "findings", "tags")


def extract(analysis: Analysis) -> tuple[str, str, str, str]:
    context = analysis.context
    findings, tags = marks.write_findings(analysis.findings), marks.write_tags(analysis.record.by_tag)
    return context.manual.id, context.worksheet.id, findings, tags


def add(items: Sequence[Indexed]) -> None:
    if not items:
        return
    origins, rules = _origins([item.number for item in items]), edition.current()
    rows = []
    for number, library_id, (manual_id, worksheet_id, findings, tags) in items:
        cataloguer_id, month = origins[number]
        rows.append((number, library_id, cataloguer_id, manual_id, worksheet_id, rules, month, findings, tags))
    insert_rows(Assessment, _COLUMNS, rows)
    _shift(rows, 1)


def remove(numbers: Collection[int]) -> None:
    stored = Assessment.objects.filter(pk__in=numbers)
    if rows := list(stored.values_list(*_COLUMNS)):
        stored.delete()
        _shift(rows, -1)


def _origins(numbers: list[int]) -> dict[int, tuple[int, str]]:
    """Who entered each record, and in which month."""
    entries = Entry.objects.numbered(numbers)
    # An import's records share one origin, which then need not be read for each.
    if len(numbers) > 1 and len(shared := entries.values_list("created_by", "created_at").distinct()[:2]) == 1:
        return dict.fromkeys(numbers, _origin(*shared[0]))
    rows = entries.values_list("pk", "created_by", "created_at")
    return {number: _origin(author, moment) for number, author, moment in rows}


def _origin(author: int | None, moment: datetime) -> tuple[int, str]:
    return author or IMPORTED, f"{timezone.localtime(moment):%Y-%m}"


def _shift(rows: Iterable[tuple[Any, ...]], sign: int) -> None:
    cohorts = defaultdict(list)
    for row in rows:
        cohorts[row[1:-3]].append(row[-3:])
    for cohort, assessments in cohorts.items():
        tallies.shift(Cohort(*cohort), marks.count(assessments), sign)
