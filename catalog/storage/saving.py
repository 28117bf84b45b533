"""Creating and changing records. Each function saves the record, its revision and its index in one transaction.

The actor is None for a command run on the server, which may do anything.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Batch, Entry, Library, Revision, Status, User
from catalog.storage import indexing, numbers
from catalog.storage.contexts import desk_of
from catalog.storage.linking import inverse_changes, refuse_cycles
from worksheets.links import linked_numbers
from worksheets.manual import Manual
from worksheets.merging import Clash, merge
from worksheets.record import Record

Action = Revision.Action


class ClashError(Exception):
    """Someone else changed the same fields meanwhile."""

    def __init__(self, clashes: list[Clash], version: int) -> None:
        super().__init__([clash.tag for clash in clashes])
        self.clashes = clashes
        self.version = version


@dataclass(frozen=True)
class Occasion:
    """Why a record changes."""

    action: Action = Action.EDITED
    reason: str = ""
    batch: Batch | None = None
    # Housekeeping, such as a copy, a link or a supervisor's batch change, is not signed and needs no new review.
    housekeeping: bool = False
    any_library: bool = False  # the caller has seen to it that the actor may touch another library's record


def require_access(actor: User | None, library_id: int) -> None:
    if actor and not actor.works_in(library_id):
        raise PermissionDenied(_("This record belongs to a library that you do not work in."))


def lock(number: int) -> Entry:
    for entry in indexing.locked([number]):
        return entry
    raise Entry.DoesNotExist(number)


@transaction.atomic
def create(
    actor: User | None,
    library: Library,
    manual: Manual,
    record: Record,
    worksheet_id: str = "",
    assists: Sequence[str] = (),
) -> Entry:
    require_access(actor, library.pk)
    number = numbers.take(*numbers.RECORDS)
    entry = Entry(
        number=number,
        library=library,
        manual_id=manual.id,
        worksheet_id=worksheet_id,
        assists=list(assists),
        created_by=actor,
        version=0,
    )
    stamped = manual.stamp(record, desk_of(actor, library), number, new=True)
    _write(actor, entry, numbers.with_running_number(stamped, manual), Occasion(Action.CREATED), Record())
    return entry


@transaction.atomic
def change(
    actor: User | None,
    number: int,
    edit: Callable[[Entry], Record],
    occasion: Occasion | None = None,
    *,
    manual: Manual | None = None,
    worksheet_id: str | None = None,
    assists: Sequence[str] | None = None,
) -> Revision | None:
    """Store what `edit` makes of the entry as it is now, locked. Without a difference there is no revision."""
    occasion = occasion or Occasion()
    entry = lock(number)
    if not occasion.any_library:
        require_access(actor, entry.library_id)
    before, record = entry.record, edit(entry)
    manual = manual or entry.manual
    worksheet_id = entry.worksheet_id if worksheet_id is None else worksheet_id
    if (record, manual.id, worksheet_id) == (before, entry.manual_id, entry.worksheet_id):
        return None
    if manual is not entry.manual:
        _update_linked(actor, entry, before, Record(), occasion)
        before = Record()
    entry.manual_id, entry.worksheet_id = manual.id, worksheet_id
    entry.assists = entry.assists if assists is None else list(assists)
    if not occasion.housekeeping:
        record = manual.stamp(record, desk_of(actor, entry.library), number, new=False)
        record = numbers.with_running_number(record, manual)
    return _write(actor, entry, record, occasion, before)


def edited_from(base: Record, record: Record, keep_mine: Mapping[str, bool] | None = None) -> Callable[[Entry], Record]:
    """The edit that turned `base` into `record`, joined with what others have saved since."""

    def edit(entry: Entry) -> Record:
        merged = merge(base, record, entry.record, entry.manual.tag_order, keep_mine)
        if merged.clashes:
            raise ClashError(merged.clashes, entry.version)
        return merged.record

    return edit


@transaction.atomic
def move_to_bin(actor: User | None, number: int, reason: str = "", batch: Batch | None = None) -> None:
    entry = lock(number)
    require_access(actor, entry.library_id)
    if entry.deleted_at is None:
        entry.deleted_at = timezone.now()
        _write(actor, entry, entry.record, Occasion(Action.BINNED, reason, batch, housekeeping=True), entry.record)


@transaction.atomic
def recover(actor: User | None, number: int, batch: Batch | None = None) -> None:
    entry = lock(number)
    require_access(actor, entry.library_id)
    if entry.deleted_at is not None:
        entry.deleted_at = None
        _write(actor, entry, entry.record, Occasion(Action.RECOVERED, batch=batch, housekeeping=True), Record())


def _write(actor: User | None, entry: Entry, record: Record, occasion: Occasion, before: Record) -> Revision:
    """`before` is the record whose links the other records know of."""
    if entry.deleted_at is None:
        refuse_cycles(entry, before, record)
    entry.fields = record.to_json()
    entry.version += 1
    entry.updated_at = timezone.now()
    _set_status(entry, occasion)
    entry.save(force_insert=entry.version == 1)
    revision = entry.revisions.create(
        version=entry.version,
        manual_id=entry.manual_id,
        worksheet_id=entry.worksheet_id,
        fields=entry.fields,
        action=occasion.action,
        reason=occasion.reason,
        batch=occasion.batch,
        author=actor,
        created_at=entry.updated_at,
    )
    numbers.continue_after(entry.manual_id, entry.manual.running_numbers(record))
    _update_linked(actor, entry, before, Record() if entry.deleted_at else record, occasion)
    # Linked records describe one another, so their index entries change too.
    indexing.refresh([entry, *indexing.locked(linked_numbers(record, entry.manual) - {entry.number})])
    return revision


def _set_status(entry: Entry, occasion: Occasion) -> None:
    if occasion.housekeeping:
        if entry.status == Status.APPROVED:
            entry.approved_version = entry.version
    elif not entry.library.reviews:
        entry.status, entry.approved_version = Status.APPROVED, entry.version
    elif entry.status == Status.APPROVED:
        entry.status = Status.SUBMITTED


def _update_linked(actor: User | None, entry: Entry, before: Record, after: Record, occasion: Occasion) -> None:
    inverse = Occasion(batch=occasion.batch, housekeeping=True, any_library=True)
    for number, edit in inverse_changes(entry, before, after):
        change(actor, number, edit, inverse)
