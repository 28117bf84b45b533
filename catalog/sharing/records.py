"""Records as the public gets them: the approved version, without what is internal."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from django.db.models import F, Q, QuerySet

from catalog.models import Entry, Revision, Status
from catalog.models.entries import Content, EntryQuerySet
from catalog.models.sharing import PublicText
from catalog.storage.analysis import Analysis
from catalog.storage.contexts import find_worksheet
from worksheets.copies import Copy
from worksheets.display.describing import describe_converted
from worksheets.display.description import Description
from worksheets.indexing.facets import MATERIALS, material_of
from worksheets.links import linked_numbers
from worksheets.privacy import is_suppressed, public_marc, without_internal
from worksheets.record import Record
from worksheets.shared_marc import shared_marc

UNAPPROVED = [status for status in Status if status != Status.APPROVED]


@dataclass(frozen=True)
class PublicRecord:
    entry: Entry  # for its number, library and dates; its content may be awaiting review
    analysis: Analysis

    @cached_property
    def marc(self) -> Record:
        return public_marc(self.analysis.marc)

    @cached_property
    def description(self) -> Description:
        public = describe_converted(self.marc, self.analysis.record, self.analysis.context)
        return replace(public, call_number=self.analysis.description.call_number)

    @cached_property
    def copies(self) -> list[Copy]:
        """Those on the shelves, with no more than where to find each."""
        library, shelf = self.entry.library.code, " ".join(self.description.call_number)
        return [
            Copy(copy.library or library, call_number=copy.call_number or shelf, volume=copy.volume)
            for copy in self.analysis.copies
            if not copy.withdrawn
        ]

    @property
    def material(self) -> str:
        return material_of(self.marc)

    @property
    def material_name(self) -> str:
        return str(MATERIALS[self.material])

    @property
    def for_other_systems(self) -> Record:
        return shared_marc(self.marc, self.entry.number, self.entry.library.code, self.copies)


def ever_approved() -> EntryQuerySet:
    return Entry.objects.filter(approved_version__isnull=False).select_related("library").defer("fields")


def texts_in_force() -> QuerySet[PublicText]:
    still_needed = Q(awaited=None) | Q(awaited__status__in=UNAPPROVED)
    return PublicText.objects.filter(still_needed, version=F("entry__approved_version"))


def suppressed() -> QuerySet[PublicText, int]:
    return texts_in_force().filter(suppressed=True).values_list("entry", flat=True)


def public_records(numbers: Sequence[int]) -> list[PublicRecord]:
    """Those of these that the public may see, in the order given. Three queries at most, besides local worksheets."""
    entries = ever_approved().live().in_bulk(numbers)
    revisions = approved_revisions(entries)
    analyses = dict(zip(revisions, analysed(list(revisions.values())), strict=True))
    found = [PublicRecord(entries[n], analyses[n]) for n in numbers if n in entries and n in analyses]
    return [own for own in found if not is_suppressed(own.analysis.marc)]


def approved_revisions(numbers: Collection[int]) -> dict[int, Revision]:
    if not (wanted := list(numbers)):
        return {}
    revisions = Revision.objects.filter(entry__in=wanted, entry__deleted_at=None, version=F("entry__approved_version"))
    return {revision.entry_id: revision for revision in revisions}


def analysed(versions: Sequence[Content]) -> list[Analysis]:
    """Linked records describe one another, so they too take part only as approved."""
    links = [linked_numbers(own.record, own.manual) for own in versions]
    approved = approved_revisions(set().union(*links))
    return [
        _analysis(own, {n: approved[n] for n in numbers if n in approved and approved[n].manual_id == own.manual_id})
        for own, numbers in zip(versions, links, strict=True)
    ]


def _analysis(version: Content, linked: dict[int, Revision]) -> Analysis:
    record, manual = version.record, version.manual
    context = manual.context(record, find_worksheet(manual, version.worksheet_id))
    context = replace(context, linked={n: without_internal(own.record, context) for n, own in linked.items()})
    return Analysis(without_internal(record, context), context, {})
