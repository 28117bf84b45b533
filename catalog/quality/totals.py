"""A scope's running totals, added up each way that the dashboard shows them."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import Any

import orjson
from django.db.models import Count, Exists, OuterRef, Q, QuerySet

from catalog.models import Status
from catalog.models.quality import Tally
from catalog.models.review import Step
from catalog.quality import marks, months
from catalog.quality.scope import Scope
from catalog.quality.tallies import FAULTY
from catalog.review.queue import IMPORTED


class Counts(Counter[str]):
    """A tally, by the keys of `marks`."""

    @property
    def records(self) -> int:
        return self[marks.RECORDS]

    @property
    def clean(self) -> int:
        return self.records - self[FAULTY]

    def about(self, measure: str) -> dict[str, int]:
        return {key.removeprefix(measure): n for key, n in self.items() if n and key.startswith(measure)}

    def findings(self) -> Iterator[tuple[marks.Kind, int]]:
        return ((marks.read_kind(text), n) for text, n in self.about(marks.FINDINGS).items())

    def by_severity(self) -> Counter[str]:
        severities: Counter[str] = Counter()
        for kind, n in self.findings():
            severities[kind.severity] += n
        return severities


def share(part: int, whole: int) -> float | None:
    """A percentage rounded down, so that 100 means all."""
    return part * 1000 // whole / 10 if whole else None


def returns() -> "QuerySet[Step, Any]":
    """The record of each return."""
    return Step.objects.filter(action=Status.RETURNED).values("entry")


class Totals:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.by_library: dict[int, Counts] = defaultdict(Counts)
        self.by_cataloguer: dict[int, Counts] = defaultdict(Counts)
        self.by_worksheet: dict[tuple[str, str], Counts] = defaultdict(Counts)
        columns = ("library_id", "cataloguer_id", "manual_id", "worksheet_id", "counts")
        tallies = Tally.objects.filter(scope.condition()).exclude(counts="{}")
        for library, cataloguer, manual, worksheet, stored in tallies.values_list(*columns):
            counts = orjson.loads(stored)
            self.by_worksheet[manual, worksheet].update(counts)
            brief = {key: n for key, n in counts.items() if key.startswith((marks.RECORDS, marks.FINDINGS, FAULTY))}
            self.by_library[library].update(brief)
            self.by_cataloguer[cataloguer].update(brief)
        self.by_manual: dict[str, Counts] = defaultdict(Counts)
        self.all = Counts()
        for (manual, _), counts in self.by_worksheet.items():
            self.by_manual[manual].update(counts)
            self.all.update(counts)

    @cached_property
    def in_review(self) -> dict[str, Counter[int]]:
        """Records now submitted and returned, by cataloguer."""
        found: dict[str, Counter[int]] = {Status.SUBMITTED: Counter(), Status.RETURNED: Counter()}
        for status, counts in found.items():
            grouped = self.scope.entries(status).values_list("created_by").annotate(Count("pk"))
            counts.update({cataloguer or IMPORTED: n for cataloguer, n in grouped})
        return found

    @cached_property
    def ever_returned(self) -> dict[int, int]:
        """Records by cataloguer."""
        returned = self.scope.assessments().filter(pk__in=returns())
        return dict(returned.values_list("cataloguer_id").annotate(Count("pk")))

    def returned_in(self, shown: list[str]) -> dict[str, int]:
        """Records by month, the earliest of which is the last."""
        within = Exists(self.scope.assessments().filter(pk=OuterRef("entry")))
        steps = returns().filter(within, created_at__gte=months.bounds(shown[-1])[0])
        then = {month: Q(created_at__range=months.bounds(month)) for month in shown}
        return steps.aggregate(**{month: Count("entry", distinct=True, filter=then[month]) for month in shown})
