"""The table of copies."""

from collections.abc import Collection, Sequence
from typing import Any

from catalog.holdings.inventory import LONGEST_KEY, split
from catalog.models import Library
from catalog.models.holdings import Holding
from catalog.storage.analysis import Analysis
from catalog.storage.bulk import insert_rows
from catalog.storage.indexing import Indexed

_COPIED = (
    *("inventory", "call_number", "volume", "source", "acquired"),
    *("withdrawn", "withdrawn_on", "withdrawal_reason"),
)


def extract(analysis: Analysis) -> list[tuple[Any, ...]]:
    return [
        (copy.library[:LONGEST_KEY], *split(copy.inventory), *(getattr(copy, name) for name in _COPIED))
        for copy in analysis.copies
    ]


def add(items: Sequence[Indexed]) -> None:
    if any(item.data for item in items):
        codes = dict(Library.objects.values_list("pk", "code"))
        rows = [(item.number, row[0] or codes[item.library_id], *row[1:]) for item in items for row in item.data]
        insert_rows(Holding, ("entry_id", "library_code", "series", "serial", *_COPIED), rows)


def remove(numbers: Collection[int]) -> None:
    Holding.objects.filter(entry_id__in=numbers).delete()
