"""Numbers that are given once: of records, and the running numbers of shelf prefixes."""

from collections.abc import Iterable

from django.db import transaction

from catalog.models import Counter
from worksheets.manual import Manual
from worksheets.record import Record

RECORDS = ("", "")
HIGHEST = 10**15


@transaction.atomic(savepoint=False)
def take(scope: str, prefix: str, count: int = 1) -> int:
    """Reserve `count` numbers and return the first. Others wait for the series until the transaction ends."""
    counter, _ = Counter.objects.select_for_update().get_or_create(scope=scope, prefix=prefix)
    counter.last += count
    counter.save(update_fields=["last"])
    return counter.last - count + 1


def peek(scope: str, prefix: str) -> int:
    """The number that would be given now."""
    return (Counter.objects.filter(scope=scope, prefix=prefix).values_list("last", flat=True).first() or 0) + 1


def continue_after(scope: str, taken: Iterable[tuple[str, int]]) -> None:
    """Keep each series ahead of numbers that were typed or imported."""
    highest = dict(sorted((prefix[:80], number) for prefix, number in taken if number < HIGHEST))
    for prefix, number in highest.items():
        Counter.objects.get_or_create(scope=scope, prefix=prefix)
        Counter.objects.filter(scope=scope, prefix=prefix, last__lt=number).update(last=number)


def with_running_number(record: Record, manual: Manual) -> Record:
    if prefix := manual.awaited_prefix(record):
        return manual.with_running_number(record, take(manual.id, prefix[:80]))
    return record
