"""Keeps the public's own tokens for the few records whose place in the search index is not theirs to see.

They have an edit awaiting review, take part of their description from an unapproved record, or are suppressed.
An approval needs no indexing: it makes the rows lapse or come into force (see `records.texts_in_force`).
"""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from django.db.models import F

from catalog.models import Entry
from catalog.models.sharing import PublicText
from catalog.sharing.records import UNAPPROVED, analysed, approved_revisions
from catalog.storage.analysis import Analysis
from catalog.storage.indexing import Indexed
from worksheets.indexing import tokens
from worksheets.indexing.document import document_of
from worksheets.privacy import is_suppressed


class Traits(NamedTuple):
    suppressed: bool
    linked: tuple[int, ...]


def extract(analysis: Analysis) -> Traits | None:
    suppressed, linked = is_suppressed(analysis.marc), analysis.context.linked
    return Traits(suppressed, tuple(linked)) if suppressed or linked else None


def add(items: Sequence[Indexed]) -> None:
    if items:
        traits = {item.number: item.data for item in items if item.data}
        PublicText.objects.bulk_create(
            [*_of_approved_versions({i.number for i in items}), *_of_latest_versions(traits)]
        )


def remove(numbers: Collection[int]) -> None:
    PublicText.objects.filter(entry__in=numbers).delete()


def _of_approved_versions(numbers: set[int]) -> Iterator[PublicText]:
    edited = Entry.objects.numbered(numbers).filter(approved_version__lt=F("version"))
    revisions = list(approved_revisions(edited.values_list("pk", flat=True)).values())
    for revision, analysis in zip(revisions, analysed(revisions), strict=True):
        number, suppressed = revision.entry_id, is_suppressed(analysis.marc)
        yield PublicText(entry_id=number, version=revision.version, suppressed=suppressed, text=_text(number, analysis))


def _of_latest_versions(traits: dict[int, Traits]) -> Iterator[PublicText]:
    linked = {number for own in traits.values() for number in own.linked}
    unapproved = set(Entry.objects.filter(pk__in=linked, status__in=UNAPPROVED).values_list("pk", flat=True))
    special = [number for number, own in traits.items() if own.suppressed or not unapproved.isdisjoint(own.linked)]
    entries = list(Entry.objects.filter(pk__in=special))
    for entry, analysis in zip(entries, analysed(entries), strict=True):
        if traits[entry.number].suppressed:
            yield PublicText(entry=entry, version=entry.version, suppressed=True, text="")
            continue
        text = _text(entry.number, analysis)
        for awaited in unapproved.intersection(traits[entry.number].linked):
            yield PublicText(entry=entry, version=entry.version, awaited_id=awaited, suppressed=False, text=text)


def _text(number: int, analysis: Analysis) -> str:
    """Each token between spaces, so that `contains` finds a word or a phrase."""
    description = analysis.description
    document = document_of(analysis.record, analysis.context, analysis.conversion, description, analysis.copies)
    found = [*document.text.split(), tokens.YEAR + description.year[:4], f"{tokens.RECORD_NUMBER}{number}"]
    return f" {' '.join(found)} "
