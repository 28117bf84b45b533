from dataclasses import dataclass
from functools import cached_property

from django.db import transaction

from catalog.models import Entry, User
from catalog.storage import saving
from catalog.storage.analysis import Analysis
from catalog.storage.contexts import context_for, context_of, desk_of
from codelists.text import Text
from worksheets.crosswalk import Conversion, convert
from worksheets.errors import InputError
from worksheets.manual import Manual

_CHANGED = Text(
    "El registro cambió después de esta vista previa. Revísela de nuevo antes de convertir.",
    "The record changed after this preview. Look at it again before converting.",
)


@dataclass(frozen=True)
class Prospect:
    """An entry as it would be in another manual."""

    actor: User
    entry: Entry
    target: Manual

    @cached_property
    def conversion(self) -> Conversion:
        return convert(self.entry.record, context_of(self.entry), self.target)

    @cached_property
    def analysis(self) -> Analysis:
        """With the control data that the target gives a record entered here."""
        desk = desk_of(self.actor, self.entry.library)
        record = self.target.stamp(self.conversion.record, desk, self.entry.number, new=True)
        return Analysis(record, context_for(record, self.target), self.entry.library.severities)


@transaction.atomic
def convert_entry(actor: User, number: int, target: Manual, version: int, reason: str = "") -> None:
    """`version` is the one whose losses the actor has seen. The history keeps it."""
    entry = saving.lock(number)
    if entry.version != version or entry.deleted_at:
        raise InputError(_CHANGED)
    record = Prospect(actor, entry, target).analysis.record
    saving.change(
        actor, number, lambda _entry: record, saving.Occasion(reason=reason), manual=target, worksheet_id="", assists=()
    )
