"""Looking back at a batch of any kind, and taking it back."""

from collections.abc import Iterable
from typing import NamedTuple

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import Q
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.models import Batch, Job, Revision, User
from catalog.storage import undoing
from codelists.text import Text
from worksheets.edits import Edit
from worksheets.errors import InputError
from worksheets.merging import differences

_UNDONE = Text("Este lote ya se deshizo.", "This batch has already been undone.")
_BUSY = Text(
    "Hay una tarea en curso sobre este lote. Espere a que termine.",
    "A task is at work on this batch. Wait until it has finished.",
)


class Changed(NamedTuple):
    revision: Revision
    edits: list[Edit]


def changes_of(revisions: Iterable[Revision]) -> list[Changed]:
    revisions = list(revisions)
    wanted = [Q(entry=own.entry_id, version=own.version - 1) for own in revisions if own.version > 1]
    earlier = Revision.objects.filter(Q(*wanted, _connector=Q.OR)) if wanted else Revision.objects.none()
    before = {(own.entry_id, own.version + 1): own.record for own in earlier}
    return [
        Changed(own, differences(before.get((own.entry_id, own.version), own.record), own.record)) for own in revisions
    ]


def job_at_work(batch: Batch) -> Job | None:
    """The job that is making or undoing it."""
    naming = Q(arguments__batch_id=batch.pk) | Q(checkpoint__batch=batch.pk) | Q(checkpoint__batch_id=batch.pk)
    return Job.objects.filter(naming, state__in=[Job.State.WAITING, Job.State.RUNNING]).defer("arguments").first()


def may_undo(actor: User, batch: Batch) -> bool:
    """Its author may, and so may a supervisor of every library that it touched: a batch is undone only once."""
    if actor.is_admin or batch.author_id == actor.pk:
        return True
    return actor.is_supervisor and not batch.revisions.exclude(entry__library__in=actor.workplaces).exists()


@transaction.atomic
def start_undoing(actor: User, batch_id: int) -> Job:
    batch = Batch.objects.select_for_update(no_key=True).get(pk=batch_id)
    if not may_undo(actor, batch):
        raise PermissionDenied(_("Only its author, or a supervisor of all the libraries it touched, can undo a batch."))
    if batch.undone_at:
        raise InputError(_UNDONE)
    if job_at_work(batch):
        raise InputError(_BUSY)
    return undoing.start_undoing(actor, batch, reverse("mending:batch", args=[batch.pk]))
