"""Counting the records of each term and heading."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import islice

from catalog.models.headings import HeadingTally
from catalog.models.search import TermTally
from catalog.storage.bulk import insert_rows

Counts = Mapping[tuple[str, ...], int]

_AT_ONCE = 500


def pack(terms: Iterable[Sequence[str]], headings: Iterable[Sequence[str]]) -> str:
    """A line for each, its columns between tabs, and a form feed before the headings. No column holds any of those."""
    return "\n".join(map("\t".join, terms)) + "\f" + "\n".join(map("\t".join, headings))


def unpack(packed: Iterable[str]) -> tuple[Counts, Counts]:
    """The terms and the headings of many records, in order, so that neighbours in an index are written together."""
    halves = [own.split("\f") for own in packed]
    return _counts([own[0] for own in halves]), _counts([own[1] for own in halves])


def _counts(texts: list[str]) -> Counts:
    lines = Counter("\n".join(texts).split("\n"))
    return {tuple(line.split("\t")): lines[line] for line in sorted(lines) if line}


def add(model: type[TermTally | HeadingTally], columns: Sequence[str], counts: Counts) -> None:
    insert_rows(model, (*columns, "records"), [(*row, count) for row, count in counts.items() if count])


def subtract(model: type[TermTally | HeadingTally], columns: Sequence[str], counts: Counts) -> None:
    """Also folds each text's rows into one, but for those that another writer holds."""
    rows = iter(counts.items())
    while part := dict(islice(rows, _AT_ONCE)):
        wanted = {f"{name}__in": {row[at] for row in part} for at, name in enumerate(columns) if name != "text"}
        held = model.objects.select_for_update(skip_locked=True).filter(**wanted)
        left = Counter({row: -count for row, count in part.items()})
        ids = []
        for pk, records, *row in held.values_list("pk", "records", *columns):
            left[tuple(row)] += records
            ids.append(pk)
        for at in range(0, len(ids), 10 * _AT_ONCE):
            model.objects.filter(pk__in=ids[at : at + 10 * _AT_ONCE]).delete()
        add(model, columns, left)
