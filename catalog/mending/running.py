"""Making a change to many records on the worker, as one batch of revisions."""

from collections.abc import Sequence

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.urls import reverse
from django.utils.translation import ngettext

from catalog.accounts.permissions import require_role
from catalog.jobs.running import Outcome, advance, start
from catalog.mending.changes import Change, Recipe, change_of
from catalog.mending.targets import Targets
from catalog.models import Batch, Entry, Job, Role, User
from catalog.storage import indexing, saving
from worksheets.errors import InputError
from worksheets.record import Record

_STEP = 50  # records a transaction: short enough that people's saves get their turn
_LISTED = 30


@transaction.atomic
def start_batch(actor: User, description: str, recipe: Recipe, targets: Targets, token: str = "") -> Job:
    """The records are fixed now, so that the change cannot alter which ones a search finds.

    A repeated `token`, as from a double click, gives the job that it already started.
    """
    require_role(actor, Role.SUPERVISOR)
    User.objects.select_for_update(no_key=True).get(pk=actor.pk)
    if token and (started := actor.jobs.filter(title=description, arguments__token=token).first()):
        return started
    batch = Batch.objects.create(kind=recipe["kind"], description=description, author=actor)
    arguments = {"batch_id": batch.pk, "recipe": recipe, "runs": _runs(targets.numbers), "left": targets.left}
    return start(actor, description, run_batch, **arguments, token=token)


def _runs(numbers: Sequence[int]) -> list[list[int]]:
    """The first and last of each run of numbers."""
    runs: list[list[int]] = []
    for number in numbers:
        if runs and runs[-1][1] == number - 1:
            runs[-1][1] = number
        else:
            runs.append([number, number])
    return runs


def run_batch(job: Job, batch_id: int, recipe: Recipe, runs: list[list[int]], left: str, token: str) -> Outcome:
    batch, change = Batch.objects.get(pk=batch_id), change_of(recipe)
    numbers = [number for first, last in runs for number in range(first, last + 1)]
    while not batch.undone_at and (step := numbers[job.done : job.done + _STEP]):
        with indexing.together():
            changed, refused = job.checkpoint.get("changed", 0), list(job.checkpoint.get("refused", ()))
            for entry in indexing.locked(step):
                try:
                    changed += _change(job.owner, entry, change, batch)
                except (InputError, PermissionDenied):
                    refused.append(entry.number)
            advance(job, job.done + len(step), len(numbers), {"changed": changed, "refused": refused})
    message = _report(job.checkpoint.get("changed", 0), job.checkpoint.get("refused", []))
    return Outcome(f"{message} {left}".strip(), next_url=reverse("mending:batch", args=[batch_id]))


def _change(actor: User | None, entry: Entry, change: Change, batch: Batch) -> bool:
    if entry.deleted_at or (record := change(entry)) == entry.record:
        return False

    def edit(current: Entry) -> Record:
        # An earlier record of this step may have changed this one through a link.
        return record if current.version == entry.version else change(current)

    return saving.change(actor, entry.number, edit, saving.Occasion(batch=batch, housekeeping=True)) is not None


def _report(changed: int, refused: list[int]) -> str:
    message = ngettext("%d record was changed.", "%d records were changed.", changed) % changed
    if refused:
        listed = ", ".join(map(str, refused[:_LISTED])) + ("…" if len(refused) > _LISTED else "")
        message += " " + ngettext(
            "%(count)d could not take the change: %(numbers)s.",
            "%(count)d could not take the change: %(numbers)s.",
            len(refused),
        ) % {"count": len(refused), "numbers": listed}
    return message
