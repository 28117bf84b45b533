"""The state of the installation, for its administrator."""

import shutil
from datetime import timedelta
from pathlib import Path
from typing import NamedTuple

from django.conf import settings
from django.db import connection
from django.utils import timezone

from catalog.backups import shelf
from catalog.backups.archive import program_version
from catalog.jobs import pulse
from catalog.models import Entry, Job

_LITTLE_ROOM = 500 * 1024**2
_TOO_LONG_WITHOUT_BACKUP = timedelta(days=8)


class Condition(NamedTuple):
    version: str
    database: str
    folder: Path
    free_bytes: int
    has_worker: bool
    last_backup: shelf.Shelved | None
    backup_overdue: bool
    failed_backup: Job | None

    @property
    def short_of_room(self) -> bool:
        return self.free_bytes < _LITTLE_ROOM


def condition() -> Condition:
    last = next(iter(shelf.contents()), None)
    unprotected_since = last.made_at if last else Entry.objects.values_list("created_at", flat=True).first()
    return Condition(
        program_version(),
        connection.display_name,
        settings.TEJUELO_HOME,
        shutil.disk_usage(settings.TEJUELO_HOME).free,
        pulse.is_felt(),
        last,
        unprotected_since is not None and timezone.now() - unprotected_since > _TOO_LONG_WITHOUT_BACKUP,
        shelf.last_failure(),
    )
