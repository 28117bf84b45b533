"""Restoring a backup that came through the browser.

It runs on the worker but is no Job, because it replaces the table of jobs and nobody can see into its one
transaction. Its state is in a file instead.
"""

import logging
import shutil
import time
from contextlib import suppress
from pathlib import Path
from typing import IO, NamedTuple

import orjson
from django.conf import settings
from django.utils import translation
from django.utils.translation import gettext as _
from django_tasks import task
from filelock import FileLock, Timeout

from catalog.accounts.permissions import require_role
from catalog.backups import restoring
from catalog.models import Role, User
from catalog.site.files import replacing
from catalog.site.outages import outage_behind
from worksheets.errors import InputError

logger = logging.getLogger(__name__)


class State(NamedTuple):
    started: bool = False
    done: int = 0
    total: int = 0
    failure: str = ""


def _file(name: str) -> Path:
    return Path(settings.TEJUELO_HOME, f"restoring.{name}")


def _tell(state: State) -> None:
    with suppress(PermissionError), replacing(_file("json")) as partial:  # Windows, while a page is reading it
        partial.write_bytes(orjson.dumps(list(state)))


def _is_running() -> bool:
    try:
        with FileLock(_file("lock"), timeout=0):
            return False
    except Timeout:
        return True


def state() -> State | None:
    """None unless a restore is waiting, running or has failed."""
    running = _is_running()
    try:
        told = State(*orjson.loads(_file("json").read_bytes()))
    except FileNotFoundError:
        return None
    if told.started and not told.failure and not running and not _is_running():
        return told._replace(failure=_("The restore was interrupted, and nothing was changed. Try again."))
    return told


def start(actor: User | None, upload: IO[bytes]) -> None:
    """There is no actor on the welcome page."""
    require_role(actor, Role.ADMIN)
    asked_by = actor.pk if actor else None
    if not restoring.is_empty(asked_by):
        raise InputError(restoring.NOT_EMPTY)
    if _is_running():
        return
    with replacing(_file("tejuelo")) as partial, partial.open("wb") as stream:
        shutil.copyfileobj(upload, stream)
    _tell(State())
    restore_upload.enqueue(translation.get_language() or settings.LANGUAGE_CODE, asked_by)


@task
def restore_upload(language: str, asked_by: int | None) -> None:
    told_at = 0.0

    def progress(done: int, total: int) -> None:
        nonlocal told_at
        if time.monotonic() > told_at + 1:
            told_at = time.monotonic()
            _tell(State(True, done, total))

    with FileLock(_file("lock")), translation.override(language):
        if not _file("tejuelo").exists():  # it was sent twice
            return
        try:
            progress(0, 0)
            restoring.restore(_file("tejuelo"), progress, asked_by)
            _file("json").unlink()
        except Exception as error:
            _tell(State(True, failure=_cause(error)))
        finally:
            _file("tejuelo").unlink()


def _cause(error: Exception) -> str:
    if isinstance(error, InputError):
        return str(error.message)
    if outage := outage_behind(error):
        return str(outage.value)
    logger.exception("The restore failed")
    return _("It stopped because of an unexpected error: %s") % error
