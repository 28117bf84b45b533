"""Narrowing results by library, manual, material, language, year and status."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from typing import NamedTuple

from django.db.models import Count, Q, QuerySet
from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy
from django_stubs_ext import StrOrPromise

import codelists
from catalog.models import Library, Status
from catalog.models.search import SearchFacts
from codelists.text import Text
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.indexing.facets import MATERIALS

UNKNOWN = "none"
# In the order of `SearchFacts.profile`.
NAMES: dict[str, StrOrPromise] = {
    "status": gettext_lazy("Status"),
    "library": gettext_lazy("Library"),
    "manual": gettext_lazy("Manual"),
    "material": gettext_lazy("Material"),
    "language": gettext_lazy("Language"),
    "year": gettext_lazy("Year"),
}
_YEARS = re.compile(r"([0-9]{4})(?:-([0-9]{4}))?")
_NO_YEAR = Text("«{value}» no es un año ni un intervalo de años.", "“{value}” is neither a year nor a range of years.")


class Value(NamedTuple):
    value: str
    label: str
    records: int


def narrowing(key: str, value: str) -> Q:
    """A filter for `SearchFacts`."""
    if key == "year":
        return Q(year__range=_years(value))
    if key == "library":
        return Q(library_id=int(value) if re.fullmatch("[0-9]{1,18}", value) else -1)
    return Q(**{key: "" if value == UNKNOWN else value})


def _years(value: str) -> tuple[int, int]:
    if value == UNKNOWN:
        return (0, 0)
    if not (match := _YEARS.fullmatch(value)):
        raise InputError(_NO_YEAR.format(value=value[:20]))
    return int(match[1]), int(match[2] or match[1])


def labeller(key: str) -> Callable[[str], str]:
    names: Mapping[str, object]
    match key:
        case "status":
            names = dict(Status.choices)
        case "library":
            names = {str(pk): name for pk, name in Library.objects.values_list("pk", "name")}
        case "manual":
            names = {manual.id: manual.name for manual in manuals.every()}
        case "material":
            names = MATERIALS
        case "language":
            names = {code: own.name for code, own in codelists.get("languages").by_code.items()}
        case _:
            names = {}
    return lambda value: _("Not stated") if value == UNKNOWN else str(names.get(value, value))


def count(facts: QuerySet[SearchFacts], by_year: bool) -> dict[str, list[Value]]:
    """Every facet from one pass over the results. Years go by decades unless `by_year`."""
    counts: dict[str, Counter[str]] = {key: Counter() for key in NAMES}
    for profile, records in facts.values_list("profile").annotate(n=Count("*")):
        for own, value in zip(counts.values(), profile.split(" "), strict=False):
            own[value] += records
    years = facts.values_list("year").annotate(n=Count("*")) if by_year else counts["year"].items()
    ordered = {key: _by_use(own) for key, own in counts.items()}
    ordered["year"] = _latest_first(((int(year), records) for year, records in years), by_year)
    return {key: _values(key, own) for key, own in ordered.items()}


def _by_use(counts: Counter[str]) -> list[tuple[str, int]]:
    return sorted(counts.items(), key=lambda pair: (not pair[0], -pair[1], pair[0]))


def _latest_first(counts: Iterable[tuple[int, int]], by_year: bool) -> list[tuple[str, int]]:
    def period(year: int) -> str:
        return f"{year:04}" if by_year else f"{year:04}-{year + 9:04}"

    return [(period(year) if year else "", records) for year, records in sorted(counts, reverse=True)]


def _values(key: str, counts: list[tuple[str, int]]) -> list[Value]:
    label = labeller(key)
    return [Value(value or UNKNOWN, label(value or UNKNOWN), records) for value, records in counts]
