"""Trying a change on records without saving them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalog.mending.changes import Change
from catalog.models import Entry
from catalog.storage.analysis import Analysis
from catalog.storage.contexts import context_for
from worksheets.checks.rules import ERROR, Finding
from worksheets.edits import Edit
from worksheets.merging import differences
from worksheets.record import Record

MOST_TRIED = 2000  # in one request
SHOWN = 20
_FETCHED = 500


class Example(NamedTuple):
    entry: Entry
    edits: list[Edit]
    new_errors: list[Finding]


class Preview(NamedTuple):
    examples: list[Example]
    tried: int
    changing: int
    resume_at: int  # how many records the examples reach over


def preview(change: Change, numbers: Sequence[int]) -> Preview:
    """Count the records that would change among the first `MOST_TRIED`, and show the first of them."""
    tried = numbers[:MOST_TRIED]
    examples: list[Example] = []
    changing = 0
    for entry in _entries(tried):
        if (after := change(entry)) != entry.record:
            changing += 1
            if len(examples) < SHOWN:
                examples.append(_example(entry, after))
    resume_at = tried.index(examples[-1].entry.number) + 1 if changing > SHOWN else len(tried)
    return Preview(examples, len(tried), changing, resume_at)


def _entries(numbers: Sequence[int]) -> Iterator[Entry]:
    for at in range(0, len(numbers), _FETCHED):
        yield from Entry.objects.filter(pk__in=numbers[at : at + _FETCHED]).prefetch_related("library").order_by("pk")


def _example(entry: Entry, after: Record) -> Example:
    known = Counter((finding.rule, finding.tag) for finding in _errors(entry, entry.record))
    new = []
    for finding in _errors(entry, after):
        known[finding.rule, finding.tag] -= 1
        if known[finding.rule, finding.tag] < 0:
            new.append(finding)
    return Example(entry, differences(entry.record, after), new)


def _errors(entry: Entry, record: Record) -> list[Finding]:
    analysis = Analysis(record, context_for(record, entry.manual, entry.worksheet_id), entry.library.severities)
    return [finding for finding in analysis.findings if finding.severity == ERROR]
