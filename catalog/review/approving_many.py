"""Approving many records without errors at once."""

from collections.abc import Iterable
from datetime import datetime

from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.accounts.permissions import require_role
from catalog.jobs.running import Outcome, advance, start
from catalog.models import Job, Role, User
from catalog.review import workflow
from catalog.review.queue import Queue
from worksheets.errors import InputError

_STEP = 50


def approve_each(actor: User, seen: Iterable[tuple[int, int]]) -> int:
    """Approve these (number, version), passing over any that has changed or is blocked. Returns how many were."""
    approved = 0
    for number, version in seen:
        try:
            workflow.approve(actor, number, version)
        except InputError:
            continue
        approved += 1
    return approved


def start_approving(queue: Queue, seen_at: datetime) -> Job:
    require_role(queue.user, Role.SUPERVISOR)
    title = _("Approve the records without errors")
    return start(queue.user, title, approve_all, filters=queue.query_string, seen_at=seen_at.isoformat())


def approve_all(job: Job, filters: str, seen_at: str) -> Outcome:
    """Whatever was saved or submitted after the supervisor saw the queue keeps waiting."""
    assert job.owner
    entries = Queue.of(job.owner, filters).entries().filter(errors=0, updated_at__lte=datetime.fromisoformat(seen_at))
    seen = list(entries.filter(pk__gt=job.checkpoint.get("after", -1)).values_list("pk", "version"))
    total = job.done + len(seen)
    for at in range(0, len(seen), _STEP):
        step = seen[at : at + _STEP]
        with transaction.atomic():
            approved = job.checkpoint.get("approved", 0) + approve_each(job.owner, step)
            advance(job, job.done + len(step), total, {"after": step[-1][0], "approved": approved})
    return Outcome(report(job.checkpoint.get("approved", 0), total), next_url=f"{reverse('review:queue')}?{filters}")


def report(approved: int, asked: int) -> str:
    message = ngettext("%d record was approved.", "%d records were approved.", approved) % approved
    if left := asked - approved:
        why = ngettext(
            "%d was left, because it has changed or has an error.",
            "%d were left, because they have changed or have errors.",
            left,
        )
        message += " " + why % left
    return message
