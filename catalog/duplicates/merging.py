"""Merging two records: one takes the chosen fields and all the copies and links, and the other goes to the bin."""

from collections.abc import Container
from dataclasses import dataclass
from functools import cached_property, partial

from django.db import transaction
from django.db.models import TextField
from django.db.models.functions import Cast
from django.utils.translation import gettext as _

from catalog.accounts.permissions import require_role
from catalog.models import Batch, Entry, Role, User
from catalog.storage import indexing, saving
from catalog.storage.analysis import Analysis
from codelists.text import Text
from worksheets.copies import Copy
from worksheets.crosswalk import Conversion, convert
from worksheets.errors import InputError
from worksheets.likeness import combining
from worksheets.links import link_tags, links, with_link, without_link
from worksheets.record import Record

_SAME = Text("Un registro no se puede fusionar consigo mismo.", "A record cannot be merged with itself.")
_IN_BIN = Text("El registro {number} está en la papelera.", "Record {number} is in the bin.")
_CHANGED = Text(
    "Alguien cambió uno de los dos registros mientras tanto. Revise la comparación de nuevo.",
    "Someone changed one of the two records meanwhile. Look over the comparison again.",
)
_OTHER_MANUAL = Text(
    "El registro {number} tiene enlaces, que solo valen dentro de su manual. Conserve ese registro.",
    "Record {number} has links, which hold only within its manual. Keep that record.",
)
_TWO_PARENTS = Text(
    "Estos registros dependen de dos registros distintos, {one} y {other}. Fusione primero esos dos.",
    "These records depend on two different records, {one} and {other}. Merge those two first.",
)
_EMPTY = Text("No se eligió ningún campo.", "No field was chosen.")


@dataclass(frozen=True)
class Merger:
    kept: Entry
    other: Entry

    @cached_property
    def analyses(self) -> tuple[Analysis, Analysis]:
        return indexing.analyse(self.kept), indexing.analyse(self.other)

    @cached_property
    def conversion(self) -> Conversion:
        """The other record in the kept one's manual."""
        return convert(self.analyses[1].record, self.analyses[1].context, self.kept.manual)

    @cached_property
    def rows(self) -> list[combining.Row]:
        return combining.rows_of(self.analyses[0].record, self.conversion.record, self.analyses[0].context)

    @property
    def advised(self) -> set[str]:
        return {option.key for row in self.rows for option in row.kept + row.other if option.advised}

    @property
    def versions(self) -> str:
        return f"{self.kept.version}-{self.other.version}"

    @cached_property
    def moving_copies(self) -> list[Copy]:
        shelf = "" if self.other.call_number == self.kept.call_number else self.other.call_number
        offered = [combining.placed(copy, self.other.library.code, shelf) for copy in self.analyses[1].copies]
        return combining.new_copies(self.analyses[0].copies, offered, self.kept.library.code)

    @cached_property
    def links_to_other(self) -> set[tuple[str, int]]:
        """(tag, number) of each record that links to the other one. After an import it may not link back."""
        manual, number = self.other.manual, self.other.number
        if not link_tags(manual):
            return set()
        entries = Entry.objects.live().filter(manual_id=manual.id).annotate(text=Cast("fields", TextField()))
        return {
            (tag, entry.number)
            for entry in entries.filter(text__contains=str(number), text__regex=rf'" *0*{number} *"').iterator()
            for tag, target in links(entry.record, manual)
            if target == number
        }

    @cached_property
    def moving_links(self) -> set[tuple[str, int]]:
        manual = self.other.manual
        inverse = {(link_tags(manual)[tag].inverse, number) for tag, number in self.links_to_other}
        every = links(self.other.record, manual) | inverse
        return {(tag, number) for tag, number in every if number not in (self.kept.number, self.other.number)}

    def result(self, chosen: Container[str]) -> Record:
        """Raises InputError where the two cannot be merged without a loss of copies or links."""
        if self.kept.number == self.other.number:
            raise InputError(_SAME)
        for entry in (self.kept, self.other):
            if entry.deleted_at:
                raise InputError(_IN_BIN.format(number=entry.number))
        manual = self.kept.manual
        record = combining.combined(self.analyses[0].record, self.rows, chosen, manual)
        if not record.fields:
            raise InputError(_EMPTY)
        return self._linked(combining.with_more_copies(record, self.moving_copies, self.conversion.record, manual))

    def _linked(self, record: Record) -> Record:
        manual = self.kept.manual
        if self.moving_links and manual is not self.other.manual:
            raise InputError(_OTHER_MANUAL.format(number=self.other.number))
        for tag in link_tags(manual):
            record = without_link(record, tag, self.other.number)
        for tag, number in sorted(self.moving_links):
            rivals = {own for own_tag, own in links(record, manual) if own_tag == tag} - {number}
            if rivals and not manual.fields[tag].repeatable:
                raise InputError(_TWO_PARENTS.format(one=min(rivals), other=number))
            record = with_link(record, manual, tag, number)
        return record


@transaction.atomic
def merge(actor: User | None, kept: int, other: int, chosen: Container[str], versions: str) -> Batch:
    """`chosen` are keys of the options that a `Merger` offered when the records had these `versions`."""
    require_role(actor, Role.SUPERVISOR)
    entries = {entry.number: entry for entry in indexing.locked([kept, other])}
    merger = Merger(entries[kept], entries[other])
    for entry in entries.values():
        saving.require_access(actor, entry.library_id)
    record = merger.result(chosen)
    if merger.versions != versions:
        raise InputError(_CHANGED)
    reason = _("Record %(other)d merged into record %(kept)d") % {"other": other, "kept": kept}
    batch = Batch.objects.create(kind="merge", description=reason, author=actor)
    occasion = saving.Occasion(reason=reason, batch=batch, housekeeping=True, any_library=True)
    saving.move_to_bin(actor, other, reason, batch)
    for tag, number in sorted(merger.links_to_other):
        saving.change(actor, number, partial(_unlinked, tag, other), occasion)
    saving.change(actor, kept, lambda _entry: record, occasion)
    return batch


def _unlinked(tag: str, number: int, entry: Entry) -> Record:
    return without_link(entry.record, tag, number)
