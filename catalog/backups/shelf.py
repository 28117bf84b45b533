"""The backups that the server keeps in its own folder, made on request or on a schedule."""

import re
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from django.conf import settings
from django.db import transaction
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.accounts.permissions import require_role
from catalog.administration import audit
from catalog.backups.saving import back_up
from catalog.jobs import running
from catalog.models import Entry, Job, Role, User
from catalog.models.administration import BackupSchedule
from catalog.site.outages import outage_behind
from codelists.text import Text
from worksheets.errors import InputError

_STAMP = "%Y-%m-%d-%H%M%S"
_NAME = re.compile(r"(auto|manual)-\d{4}-\d\d-\d\d-\d{6}\.tejuelo")
_CANNOT_WRITE = Text(
    "No se puede escribir en la carpeta {folder}: {cause}", "The folder {folder} cannot be written to: {cause}"
)


class Shelved(NamedTuple):
    path: Path
    made_at: datetime
    size: int
    automatic: bool


def contents() -> list[Shelved]:
    """Latest first. Other files in the folder are never listed, offered or removed."""
    found = []
    for path in Path(settings.TEJUELO_BACKUPS).glob("*.tejuelo"):
        if named := _NAME.fullmatch(path.name):
            status = path.stat()
            made_at = datetime.fromtimestamp(status.st_mtime, timezone.get_current_timezone())
            found.append(Shelved(path, made_at, status.st_size, named[1] == "auto"))
    return sorted(found, key=lambda backup: (backup.made_at, backup.path), reverse=True)


def schedule() -> BackupSchedule:
    return BackupSchedule.objects.get_or_create(pk=1)[0]


@transaction.atomic
def change_schedule(actor: User, changed: BackupSchedule) -> None:
    require_role(actor, Role.ADMIN)
    changed.save(update_fields=["days", "hour", "keep"])
    values = {"every": changed, "hour": changed.get_hour_display(), "keep": changed.keep}
    audit.note(actor, _("Set the automatic backups: %(every)s, %(hour)s, keeping %(keep)d") % values)


def next_due(plan: BackupSchedule) -> datetime | None:
    if plan.days == BackupSchedule.Every.NEVER:
        return None
    last = timezone.localtime(plan.started_at)
    slot = last.replace(hour=plan.hour, minute=0, second=0, microsecond=0)
    return slot + timedelta(days=plan.days - (slot > last))


def start_if_due() -> None:
    """Every worker calls it, and one wins."""
    if (
        not Entry.objects.exists()
    ):  # a new installation's backups would push good ones out of a folder that it took over
        return
    plan, now = schedule(), timezone.now()
    due = next_due(plan)
    # A last backup in the future means that the clock was wrong; waiting for that day could take years.
    if due is None or (now < due and plan.started_at < now + timedelta(days=1)):
        return
    with transaction.atomic():
        if BackupSchedule.objects.filter(pk=plan.pk, started_at=plan.started_at).update(started_at=now):
            running.start(None, _("Automatic backup"), make, automatic=True)


def start(actor: User) -> Job:
    require_role(actor, Role.ADMIN)
    audit.note(actor, _("Asked for a backup"))
    return running.start(actor, _("Backup"), make, automatic=False)


def make(job: Job, automatic: bool) -> running.Outcome:
    folder = Path(settings.TEJUELO_BACKUPS)
    name = f"{'auto' if automatic else 'manual'}-{timezone.localtime():{_STAMP}}.tejuelo"
    try:
        folder.mkdir(parents=True, exist_ok=True, mode=0o700)
        header = back_up(folder / name, lambda done, total: running.advance(job, done, total))
    except OSError as error:  # such as a drive that has been unplugged
        if outage_behind(error):
            raise
        raise InputError(_CANNOT_WRITE.format(folder=folder, cause=error.strerror)) from error
    if automatic:  # only now that there is a newer one
        older = [backup for backup in contents() if backup.automatic and backup.path.name != name]
        for backup in older[schedule().keep - 1 :]:
            backup.path.unlink(missing_ok=True)
    message = ngettext(
        "The backup is ready, with %(count)d record.", "The backup is ready, with %(count)d records.", header.records
    )
    return running.Outcome(message % {"count": header.records}, next_url=reverse("backups:home"))


def last_failure() -> Job | None:
    latest = Job.objects.filter(function=f"{make.__module__}.{make.__name__}").first()
    return latest if latest and latest.state == Job.State.FAILED else None


def remove(actor: User, backup: Shelved) -> None:
    require_role(actor, Role.ADMIN)
    backup.path.unlink(missing_ok=True)  # first: it may be what makes room for the note
    audit.note(actor, _("Removed the backup %s") % backup.path.name)
