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

from django.conf import settings
from django.core.exceptions import PermissionDenied
from django.db import Error, connection, transaction
from django.db.models import F
from django.utils import timezone, translation
from django.utils.module_loading import import_string
from django.utils.translation import gettext as _
from django_tasks import task
from django_tasks_db.models import DBTaskResult

from catalog.models import Job, User
from catalog.site.outages import Outage, outage_behind
from worksheets.errors import InputError

HEARTBEAT = timedelta(seconds=3)
GIVEN_UP_AFTER = timedelta(seconds=20)
MOST_ATTEMPTS = 10

logger = logging.getLogger(__name__)
stopping = threading.Event()  # this worker has been asked to end


class Outcome(NamedTuple):
    message: str
    file_name: str = ""  # in `job.folder`
    next_url: str = ""


class SupersededError(Exception):
    """The job is no longer this worker's: another took it over, believing this one dead, or this one is ending."""


@transaction.atomic
def start(actor: User | None, title: str, function: Callable[..., Outcome], /, **arguments: Any) -> Job:
    job = Job.objects.create(
        title=title,
        owner=actor,
        function=f"{function.__module__}.{function.__name__}",
        arguments=arguments,
        language=translation.get_language() or settings.LANGUAGE_CODE,
    )
    run_job.enqueue(job.pk)
    return job


def advance(job: Job, done: int, total: int, checkpoint: dict[str, Any] | None = None) -> None:
    job.done, job.total = done, total
    job.checkpoint = job.checkpoint if checkpoint is None else checkpoint
    if stopping.is_set() or not _own(job).update(
        done=done, total=total, checkpoint=job.checkpoint, alive_at=timezone.now()
    ):
        raise SupersededError


@task
def run_job(job_id: int) -> None:
    with transaction.atomic():
        claim = {"state": Job.State.RUNNING, "attempt": F("attempt") + 1, "alive_at": timezone.now()}
        if not Job.objects.filter(pk=job_id, state=Job.State.WAITING).update(**claim):
            return
        job = Job.objects.get(pk=job_id)
    with translation.override(job.language), _heartbeat(job):
        try:
            state, outcome = _call(job)
        except SupersededError:
            resume(job)  # does nothing if another worker has it
        else:
            _own(job).update(state=state, alive_at=timezone.now(), **outcome._asdict())


def _call(job: Job) -> tuple[Job.State, Outcome]:
    try:
        return Job.State.DONE, import_string(job.function)(job, **job.arguments)
    except SupersededError:
        raise
    except InputError as error:
        return Job.State.FAILED, Outcome(str(error.message))
    except PermissionDenied as error:
        return Job.State.FAILED, Outcome(str(error))
    except Exception as error:
        outage = outage_behind(error)
        if outage is Outage.DISK:
            return Job.State.FAILED, Outcome(str(outage.value))
        if outage:
            raise  # the job falls silent, and is resumed once the database answers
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
    silent = Job.objects.filter(alive_at__lt=timezone.now() - GIVEN_UP_AFTER)
    # A waiting job with an empty queue: its worker died between taking the task and starting the job.
    queued = DBTaskResult.objects.ready().exists()
    abandoned = silent.filter(state__in=[Job.State.RUNNING] if queued else [Job.State.RUNNING, Job.State.WAITING])
    if not abandoned.exists():
        return
    with transaction.atomic():  # looks again, for the job may have spoken while this waited for its turn
        for job in abandoned.select_for_update(skip_locked=True).order_by("pk"):
            if job.attempt < MOST_ATTEMPTS or job.state == Job.State.WAITING:
                resume(job)
            else:
                with translation.override(job.language):
                    cause = _("The worker died each time that it tried this.")
                _own(job).update(state=Job.State.FAILED, message=cause)


def _own(job: Job) -> Any:
    return Job.objects.filter(pk=job.pk, attempt=job.attempt, state=Job.State.RUNNING)


@contextmanager
def _heartbeat(job: Job) -> Iterator[None]:
    finished = threading.Event()

    def beat() -> None:
        while not finished.wait(HEARTBEAT.total_seconds()):
            with suppress(Error):
                _own(job).update(alive_at=timezone.now())
            connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        finished.set()
