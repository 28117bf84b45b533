"""Comparing two versions of a record, and joining two edits of one."""

from collections.abc import Mapping, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple

from worksheets.edits import Edit
from worksheets.record import Field, Record, TagOrder, numeric_order

Fields = Sequence[Field]


class Clash(NamedTuple):
    """Both edits changed the same occurrences of a tag; these are all of the tag's in each."""

    tag: str
    mine: Fields
    theirs: Fields


class Merge(NamedTuple):
    record: Record
    clashes: list[Clash]


class _Change(NamedTuple):
    start: int
    end: int
    fields: Fields


def compare(before: Record, after: Record) -> list[Edit]:
    """Field by field, in the later version's order of tags; an unchanged field is paired with itself."""
    pairs = []
    for tag in _tags(after, before):
        old, new = before.all(tag), after.all(tag)
        for _, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
            pairs += [Edit(*pair) for pair in zip_longest(old[a:b], new[c:d])]
    return pairs


def differences(before: Record, after: Record) -> list[Edit]:
    return [edit for edit in compare(before, after) if edit.old != edit.new]


def merge(
    base: Record,
    mine: Record,
    theirs: Record,
    order: TagOrder = numeric_order,
    keep_mine: Mapping[str, bool] | None = None,
) -> Merge:
    """Carry what changed from `base` to `mine` into `theirs`. `keep_mine` settles clashes by tag."""
    if base == theirs:
        return Merge(mine, [])
    result, clashes = theirs, []
    for tag in _tags(mine, base):
        merged = _merge_occurrences(base.all(tag), mine.all(tag), theirs.all(tag))
        if merged is None and keep_mine and tag in keep_mine:
            merged = (mine if keep_mine[tag] else theirs).all(tag)
        if merged is None:
            clashes.append(Clash(tag, mine.all(tag), theirs.all(tag)))
        else:
            result = _with_occurrences(result, tag, merged, mine, order)
    return Merge(result, clashes)


def _tags(first: Record, second: Record) -> list[str]:
    tags = list(first.by_tag)
    at = 0
    for tag in second.by_tag:
        if tag not in tags:
            tags.insert(at, tag)
        at = tags.index(tag) + 1
    return tags


def _changes(base: Fields, edited: Fields) -> list[_Change]:
    changes = []
    for kind, a, b, c, d in SequenceMatcher(None, base, edited, autojunk=False).get_opcodes():
        if kind == "replace":
            # One change an occurrence, so that edits of neighbouring occurrences do not clash.
            paired = min(b - a, d - c)
            changes += [_Change(a + n, a + n + 1, (edited[c + n],)) for n in range(paired)]
            a, c = a + paired, c + paired
        if kind != "equal" and (a < b or c < d):
            changes.append(_Change(a, b, tuple(edited[c:d])))
    return changes


def _merge_occurrences(base: Fields, mine: Fields, theirs: Fields) -> Fields | None:
    if list(mine) in (list(base), list(theirs)):
        return theirs
    if not base and theirs:
        return None
    merged: list[Field] = []
    done = 0
    for change in sorted(dict.fromkeys(_changes(base, theirs) + _changes(base, mine)), key=lambda c: (c.start, c.end)):
        if change.start < done:
            return None
        merged += [*base[done : change.start], *change.fields]
        done = change.end
    return [*merged, *base[done:]]


def _with_occurrences(record: Record, tag: str, wanted: Fields, model: Record, order: TagOrder) -> Record:
    """Put `wanted` in the places of the tag's fields. A tag that is new goes where it stands in `model`."""
    remaining = iter(wanted)
    fields = [kept for field in record if (kept := next(remaining, None) if field.tag == tag else field)]
    if wanted and tag not in record and tag in model:
        at = model.index(model.all(tag)[0])
        if at and model.fields[at - 1] in fields:
            fields.insert(fields.index(model.fields[at - 1]) + 1, next(remaining))
    result = Record(fields)
    for field in remaining:
        result = result.added(field, order)
    return result
