"""How the share of records without errors has moved."""

from bisect import bisect_right
from collections import defaultdict
from datetime import date, timedelta
from typing import Any, NamedTuple

from django.utils import timezone

from catalog.models.quality import Opening
from catalog.quality.totals import Totals, share

PERIODS = {30: 1, 91: 7, 364: 14}  # days covered, to days between points

_LEFT, _RIGHT, _TOP, _BOTTOM = 44, 610, 10, 120


class Point(NamedTuple):
    """The catalogue at the close of a day."""

    day: date
    records: int
    clean: int

    @property
    def share(self) -> float:
        return share(self.clean, self.records) or 0.0


def points(totals: Totals, days: int) -> list[Point]:
    """A day closed as the next day with a change opened, or as things stand if there has been none."""
    today, libraries = timezone.localdate(), totals.scope.libraries
    shown = [today - timedelta(days=back) for back in range(days, -1, -PERIODS[days])]
    later = Opening.objects.filter(library__in=libraries, day__gt=shown[0]).order_by("day", "pk")
    openings: dict[int, list[Point]] = defaultdict(list)
    for library_id, day, records, faulty in later.values_list("library", "day", "records", "faulty"):
        openings[library_id].append(Point(day, records, records - faulty))
    for library in libraries:
        now = totals.by_library[library.pk]
        openings[library.pk].append(Point(date.max, now.records, now.clean))
    found = []
    for day in shown:
        closings = [own[bisect_right(own, day, key=lambda point: point.day)] for own in openings.values()]
        found.append(Point(day, sum(own.records for own in closings), sum(own.clean for own in closings)))
    return [point for point in found if point.records]


def chart(series: list[Point]) -> dict[str, Any]:
    """The context of quality/_trend.html. Coordinates are text, so that no language gives them a comma."""
    first, last = series[0], series[-1]
    floor = min(int(min(point.share for point in series)) // 10 * 10, 90)

    def x(day: date) -> str:
        return f"{_LEFT + (_RIGHT - _LEFT) * (day - first.day).days / max((last.day - first.day).days, 1):.1f}"

    def y(value: float) -> str:
        return f"{_BOTTOM - (_BOTTOM - _TOP) * (value - floor) / (100 - floor):.1f}"

    return {
        "first": first,
        "last": last,
        "change": round(last.share - first.share, 1),
        "dots": [(point, x(point.day), y(point.share)) for point in series],
        "levels": [(level, y(level)) for level in (floor, (floor + 100) // 2, 100)],
    }
