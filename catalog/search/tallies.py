"""Counting the records of each term and heading.

Indexing only notes what a record gains or loses. Settling the notes together leaves out what cancels, as most of
an edit does, and spares a long import from rewriting the tallies' indexes at each step.
"""

from collections import Counter
from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import islice

from django.db import transaction
from django.db.models import QuerySet

from catalog.models.headings import HeadingTally
from catalog.models.search import TallyNote, TermTally
from catalog.storage.bulk import insert_rows

Counts = Mapping[tuple[str, ...], int]
Model = type[TermTally | HeadingTally]

SETTLED_AT_ONCE = 10_000  # records
_AT_ONCE = 500
_COLUMNS: dict[Model, tuple[str, ...]] = {TermTally: ("key", "text"), HeadingTally: ("kind", "key", "text")}


def pack(terms: Iterable[Sequence[str]], headings: Iterable[Sequence[str]]) -> str:
    """A line for each, its columns between tabs, and a form feed before the headings. No column holds any of those."""
    return "\n".join(map("\t".join, terms)) + "\f" + "\n".join(map("\t".join, headings))


def headings_in(packed: str) -> list[list[str]]:
    return [line.split("\t") for line in packed.partition("\f")[2].split("\n") if line]


def note(packed: Iterable[tuple[int, str]], gained: bool) -> None:
    """`packed` are (record number, its terms and headings)."""
    insert_rows(TallyNote, ("number", "counted", "gained"), [(*own, gained) for own in packed])


def settle(numbers: Collection[int]) -> None:
    _settle(TallyNote.objects.filter(number__in=numbers))


def catch_up(at_least: int = 1) -> None:
    """Settle what imports have left, while there are so many notes."""
    while TallyNote.objects.all()[at_least - 1 :].exists() and _settle(TallyNote.objects.all(), SETTLED_AT_ONCE):
        pass


@transaction.atomic(savepoint=False)
def _settle(notes: QuerySet[TallyNote], most: int | None = None) -> int:
    rows = list(notes.select_for_update(skip_locked=True).values_list("pk", "counted", "gained")[:most])
    _delete(TallyNote, [row[0] for row in rows])
    for half, model in enumerate(_COLUMNS):
        lines: Counter[str] = Counter()
        for _pk, packed, gained in rows:
            (lines.update if gained else lines.subtract)(packed.split("\f")[half].split("\n"))
        del lines[""]
        # In order, so that neighbours in the index are written together.
        _add(model, ((*line.split("\t"), lines[line]) for line in sorted(lines) if lines[line] > 0))
        _fold(model, {tuple(line.split("\t")): count for line, count in lines.items() if count < 0})
    return len(rows)


def _add(model: Model, rows: Iterable[Sequence[object]]) -> None:
    remaining = iter(rows)
    while some := list(islice(remaining, 20 * _AT_ONCE)):
        insert_rows(model, (*_COLUMNS[model], "records"), some)


def _fold(model: Model, losses: Counts) -> None:
    """Take the losses off, and make one row of each text's, but for those that another writer holds."""
    columns, remaining = _COLUMNS[model], iter(losses.items())
    while part := dict(islice(remaining, _AT_ONCE)):
        wanted = {f"{name}__in": {row[at] for row in part} for at, name in enumerate(columns) if name != "text"}
        held = model.objects.select_for_update(skip_locked=True).filter(**wanted)
        left, ids = Counter(part), []
        for pk, records, *row in held.values_list("pk", "records", *columns):
            left[tuple(row)] += records
            ids.append(pk)
        _delete(model, ids)
        _add(model, ((*row, count) for row, count in left.items() if count))


def _delete(model: Model | type[TallyNote], ids: list[int]) -> None:
    for at in range(0, len(ids), 10 * _AT_ONCE):
        model.objects.filter(pk__in=ids[at : at + 10 * _AT_ONCE]).delete()
