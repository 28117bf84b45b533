import os
import uuid
from datetime import timedelta

from django.utils import timezone

from catalog.jobs.pruning import prune
from catalog.models import Draft, Job

LONG_AGO = timezone.now() - timedelta(days=400)


def test_an_unsaved_draft_is_kept_for_ever_and_a_receipt_is_not(cataloguer):
    for pending in (True, False):
        Draft.objects.create(token=uuid.uuid4(), owner=cataloguer, pending=pending)
    Draft.objects.update(updated_at=LONG_AGO)
    prune()
    assert Draft.objects.get().pending


def test_only_old_results_and_abandoned_partial_backups_are_removed(db, settings, tmp_path):
    settings.TEJUELO_HOME = settings.TEJUELO_BACKUPS = tmp_path
    ages = [("done", LONG_AGO), ("done", timezone.now()), ("waiting", LONG_AGO)]
    jobs = [Job.objects.create(state=state, alive_at=moment) for state, moment in ages]
    for job in jobs:
        job.folder.mkdir(parents=True)
    files = [tmp_path / name for name in ("a.tejuelo.x.part", "a.tejuelo", "b.tejuelo.x.part")]
    for file in files:
        file.touch()
    for file in files[:2]:
        os.utime(file, (0, 0))
    prune()
    assert [job.folder.exists() for job in jobs] == [file.exists() for file in files] == [False, True, True]
