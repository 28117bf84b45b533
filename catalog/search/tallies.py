"""Counting the records of each term and heading."""

from collections import Counter
from collections.abc import Sequence
from itertools import islice

from catalog.models.headings import HeadingTally
from catalog.models.search import TermTally
from catalog.storage.bulk import insert_rows

Counts = Counter[tuple[str, ...]]

_AT_ONCE = 500


def add(model: type[TermTally | HeadingTally], columns: Sequence[str], counts: Counts) -> None:
    # In order, so that neighbours in the index are written together.
    insert_rows(model, (*columns, "records"), sorted([(*row, count) for row, count in counts.items() if count]))


def subtract(model: type[TermTally | HeadingTally], columns: Sequence[str], counts: Counts) -> None:
    """Also folds each text's rows into one, but for those that another writer holds."""
    rows = iter(counts.items())
    while part := dict(islice(rows, _AT_ONCE)):
        wanted = {f"{name}__in": {row[at] for row in part} for at, name in enumerate(columns) if name != "text"}
        held = model.objects.select_for_update(skip_locked=True).filter(**wanted)
        left: Counts = Counter({row: -count for row, count in part.items()})
        ids = []
        for pk, records, *row in held.values_list("pk", "records", *columns):
            left[tuple(row)] += records
            ids.append(pk)
        for at in range(0, len(ids), 10 * _AT_ONCE):
            model.objects.filter(pk__in=ids[at : at + 10 * _AT_ONCE]).delete()
        add(model, columns, left)
