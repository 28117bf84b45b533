"""Removing what is only of use for a while. Records, revisions, unsaved drafts and the log are never removed."""

import shutil
from datetime import timedelta
from pathlib import Path

from django.conf import settings
from django.contrib.sessions.models import Session
from django.utils import timezone
from django_tasks_db.models import DBTaskResult

from catalog.editing.drafts import RECEIPTS_KEPT
from catalog.jobs import pulse
from catalog.models import Draft, Job
from catalog.models.administration import SignInAttempt
from catalog.site.files import PARTIAL

FILES_KEPT = timedelta(days=14)
_DAY = timedelta(days=1)


def prune() -> None:
    _prune_files()  # first: on a full disk it makes the room that the rest needs
    now = timezone.now()
    Session.objects.filter(expire_date__lt=now).delete()
    DBTaskResult.objects.filter(enqueued_at__lt=now - FILES_KEPT).exclude(status="READY").delete()
    Draft.objects.filter(pending=False, updated_at__lt=now - RECEIPTS_KEPT).delete()
    SignInAttempt.objects.filter(created_at__lt=now - _DAY).delete()


def _prune_files() -> None:
    now = timezone.now()
    ended = Job.objects.filter(state__in=[Job.State.DONE, Job.State.FAILED], alive_at__lt=now - FILES_KEPT)
    for job in ended.only("pk").iterator():
        shutil.rmtree(job.folder, ignore_errors=True)
    for file in [*Path(settings.TEJUELO_BACKUPS).glob(f"*{PARTIAL}"), *pulse.folder().glob("*")]:
        if file.stat().st_mtime < (now - _DAY).timestamp():
            file.unlink(missing_ok=True)
