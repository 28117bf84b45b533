"""Starting a job, and running it on the worker.

A job's function takes the Job and its arguments and returns an Outcome. If its process dies it is called
again, so it calls `advance` inside the transaction of each step and goes on from `job.checkpoint`.
"""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Any, NamedTuple

from django.db import DatabaseError, connection, transaction
from django.db.models import F
from django.utils import timezone, translation
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _
from django_tasks import task

from catalog.models import Job, User
from worksheets.errors import InputError

HEARTBEAT = timedelta(seconds=3)
GIVEN_UP_AFTER = timedelta(seconds=20)
MOST_ATTEMPTS = 10

logger = logging.getLogger(__name__)


class Outcome(NamedTuple):
    message: str
    file_name: str = ""  # in `job.folder`
    next_url: str = ""


class SupersededError(Exception):
    """Another worker took the job over, believing this one dead."""


@transaction.atomic
def start(actor: User | None, title: str, function: Callable[..., Outcome], /, **arguments: Any) -> Job:
    job = Job.objects.create(
        title=title,
        owner=actor,
        function=f"{function.__module__}.{function.__name__}",
        arguments=arguments,
        language=translation.get_language(),
    )
    run_job.enqueue(job.pk)
    return job


def advance(job: Job, done: int, total: int, checkpoint: dict[str, Any] | None = None) -> None:
    job.done, job.total = done, total
    job.checkpoint = job.checkpoint if checkpoint is None else checkpoint
    if not _own(job).update(done=done, total=total, checkpoint=job.checkpoint, alive_at=timezone.now()):
        raise SupersededError


@task
def run_job(job_id: int) -> None:
    with transaction.atomic():
        claim = {"state": Job.State.RUNNING, "attempt": F("attempt") + 1, "alive_at": timezone.now()}
        if not Job.objects.filter(pk=job_id, state=Job.State.WAITING).update(**claim):
            return
        job = Job.objects.get(pk=job_id)
    with translation.override(job.language), _heartbeat(job), suppress(SupersededError):
        state, outcome = _call(job)
        _own(job).update(state=state, **outcome._asdict())


def _call(job: Job) -> tuple[Job.State, Outcome]:
    try:
        return Job.State.DONE, import_string(job.function)(job, **job.arguments)
    except SupersededError:
        raise
    except InputError as error:
        return Job.State.FAILED, Outcome(str(error.message))
    except Exception as error:
        logger.exception("Job %s failed", job.pk)
        return Job.State.FAILED, Outcome(_("It stopped because of an unexpected error: %s") % error)


@transaction.atomic
def resume(job: Job) -> None:
    """Queue a failed or abandoned job again; it goes on from its checkpoint."""
    if (
        Job.objects.filter(pk=job.pk, attempt=job.attempt)
        .exclude(state=Job.State.DONE)
        .update(state=Job.State.WAITING, message="", alive_at=timezone.now())
    ):
        run_job.enqueue(job.pk)


def resume_abandoned() -> None:
    for job in Job.objects.filter(state=Job.State.RUNNING, alive_at__lt=timezone.now() - GIVEN_UP_AFTER):
        if job.attempt < MOST_ATTEMPTS:
            resume(job)
        else:
            with translation.override(job.language):
                _own(job).update(state=Job.State.FAILED, message=_("The worker died each time that it tried this."))


def _own(job: Job) -> Any:
    return Job.objects.filter(pk=job.pk, attempt=job.attempt, state=Job.State.RUNNING)


@contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    finished = threading.Event()

    def beat() -> None:
        while not finished.wait(HEARTBEAT.total_seconds()):
            with suppress(DatabaseError):
                _own(job).update(alive_at=timezone.now())
            connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        finished.set()
