"""Taking changes back without harming later ones."""

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.jobs.running import Outcome, advance, start
from catalog.models import Batch, Entry, Job, Revision, User
from catalog.storage import indexing, saving
from catalog.storage.contexts import desk_of
from catalog.storage.saving import Action, ClashError, Occasion
from worksheets.errors import InputError
from worksheets.merging import Clash, differences, merge
from worksheets.record import Record

_STEP = 50  # revisions a transaction: short enough that people's saves get their turn
_LISTED = 30


def restore(actor: User | None, revision: Revision, reason: str = "") -> Revision | None:
    """Make an earlier version the current one, as a new revision."""
    return saving.change(
        actor,
        revision.entry_id,
        lambda _entry: revision.record,
        Occasion(Action.RESTORED, f"v{revision.version} {reason}".strip()),
        manual=revision.manual,
        worksheet_id=revision.worksheet_id,
    )


@transaction.atomic
def undo(actor: User | None, revision: Revision, batch: Batch | None = None, reason: str = "") -> None:
    """Reverse one revision alone. Raises ClashError where later work stands in the way."""
    entry = saving.lock(revision.entry_id)
    if revision.action == Action.BINNED:
        saving.recover(actor, entry.number, batch)
    elif revision.version == 1 or revision.action == Action.RECOVERED:
        if _edited_since(entry, revision):
            raise ClashError([], entry.version)
        saving.move_to_bin(actor, entry.number, reason, batch)
    else:
        occasion = Occasion(
            Action.UNDONE, f"v{revision.version} {reason}".strip(), batch, housekeeping=batch is not None
        )
        _reverse_edit(actor, entry, revision, occasion)


def _edited_since(entry: Entry, revision: Revision) -> bool:
    """Whether later work remains, apart from that of the revision's own batch and of undoing."""
    later = entry.revisions.filter(version__gt=revision.version).exclude(action=Action.UNDONE)
    if revision.batch_id:
        later = later.exclude(batch=revision.batch_id).exclude(batch__kind="undo")
    return entry.fields != revision.fields and later.exists()


def _reverse_edit(actor: User | None, entry: Entry, revision: Revision, occasion: Occasion) -> None:
    previous = entry.revisions.get(version=revision.version - 1)
    converted = previous.manual_id != revision.manual_id
    if entry.manual_id != revision.manual_id or (converted and entry.fields != revision.fields):
        raise ClashError([], entry.version)
    merged = merge(revision.record, previous.record, entry.record, entry.manual.tag_order)
    if clashes := [clash for clash in merged.clashes if not _is_stamp(clash, actor, entry)]:
        raise ClashError(clashes, entry.version)
    saving.change(
        actor,
        entry.number,
        lambda _entry: merged.record,
        occasion,
        manual=previous.manual,
        worksheet_id=previous.worksheet_id if entry.worksheet_id == revision.worksheet_id else None,
    )


def _is_stamp(clash: Clash, actor: User | None, entry: Entry) -> bool:
    """Every save rewrites its control data, which therefore never stands in the way."""
    bare = entry.record.without(clash.tag)
    stamped: Record = entry.manual.stamp(bare, desk_of(actor, entry.library), entry.number, new=False)
    return any(edit.tag == clash.tag for edit in differences(bare, stamped))


def start_undoing(actor: User, batch: Batch, next_url: str = "") -> Job:
    return start(actor, _("Undo: %s") % batch.description, undo_batch, batch_id=batch.pk, next_url=next_url)


def undo_batch(job: Job, batch_id: int, next_url: str = "") -> Outcome:
    """Undo a batch, latest revision first, sparing the records where later work stands in the way."""
    batch = Batch.objects.get(pk=batch_id)
    total = batch.revisions.count()
    if not job.checkpoint:
        with transaction.atomic():
            own = Batch.objects.create(kind="undo", description=job.title, author=job.owner)
            advance(job, 0, total, {"batch": own.pk, "before": None, "spared": []})
    own = Batch.objects.get(pk=job.checkpoint["batch"])
    while step := _next_revisions(batch, job.checkpoint["before"]):
        with indexing.together():
            spared = [revision.entry_id for revision in step if not _try_undo(job.owner, revision, own)]
            checkpoint = {"batch": own.pk, "before": step[-1].pk, "spared": job.checkpoint["spared"] + spared}
            advance(job, job.done + len(step), total, checkpoint)
    Batch.objects.filter(pk=batch_id).update(undone_at=timezone.now())
    return Outcome(_report(sorted(set(job.checkpoint["spared"]))), next_url=next_url)


def _next_revisions(batch: Batch, before: int | None) -> list[Revision]:
    revisions = batch.revisions.order_by("-pk")
    return list((revisions if before is None else revisions.filter(pk__lt=before))[:_STEP])


def _try_undo(actor: User | None, revision: Revision, batch: Batch) -> bool:
    try:
        undo(actor, revision, batch)
    except (ClashError, InputError, PermissionDenied):
        return False
    return True


def _report(spared: list[int]) -> str:
    if not spared:
        return _("Everything was undone.")
    listed = ", ".join(map(str, spared[:_LISTED])) + ("…" if len(spared) > _LISTED else "")
    return ngettext(
        "Undone, except for %(count)d record that has been edited since or is not yours to change: %(numbers)s.",
        "Undone, except for %(count)d records that have been edited since or are not yours to change: %(numbers)s.",
        len(spared),
    ) % {"count": len(spared), "numbers": listed}
