"""The worker: it runs queued tasks one at a time, does the chores meanwhile, and outlasts outages."""

import logging
import os
import threading
import time
from collections.abc import Callable, Sequence
from typing import NamedTuple

from django.db import close_old_connections, connection
from django.utils import translation
from django.utils.crypto import get_random_string
from django_tasks_db.management.commands.db_worker import Worker
from django_tasks_db.models import DBTaskResult

from catalog.jobs.running import stopping
from catalog.jobs.supervising import GRACE_SECONDS
from catalog.site.outages import outage_behind

_POLL_SECONDS = 0.3
_RETRY_SECONDS = 2

logger = logging.getLogger(__name__)


class Chore(NamedTuple):
    do: Callable[[], object]
    seconds: float  # between one time and the next


def work(chores: Sequence[Chore]) -> None:
    """Until `stop` is called."""
    threading.Thread(target=_do_chores, args=[chores, translation.get_language()], daemon=True).start()
    threading.Thread(target=_leave_after_grace, daemon=True).start()
    name = get_random_string(32)
    while not stopping.is_set():
        ran = _surviving(lambda: _run_next_task(name))
        time.sleep(_POLL_SECONDS if ran else _RETRY_SECONDS)


def stop() -> None:
    """A running job is handed back at its next step."""
    stopping.set()


def _leave_after_grace() -> None:
    stopping.wait()
    time.sleep(GRACE_SECONDS)
    os._exit(1)  # the step rolls back, and the next worker finds the job abandoned


def _run_next_task(name: str) -> None:
    # The library's own polling takes SQLite's write lock each time; a look first takes none.
    while not stopping.is_set() and DBTaskResult.objects.ready().exists():
        Worker(
            queue_names=["*"],
            excluded_queue_names=[],
            backend_name="default",
            worker_id=name,
            batch=True,
            max_tasks=1,
            interval=0,
            startup_delay=False,
        ).run()


def _do_chores(chores: Sequence[Chore], language: str) -> None:
    translation.activate(language)
    due = dict.fromkeys(chores, 0.0)
    while not stopping.is_set():
        for chore in chores:
            if time.monotonic() >= due[chore]:
                pause = chore.seconds if _surviving(chore.do) else min(chore.seconds, 60)
                due[chore] = time.monotonic() + pause
        time.sleep(1)


def _surviving(action: Callable[[], object]) -> bool:
    try:
        close_old_connections()
        action()
    except Exception as error:
        if outage_behind(error):
            logger.warning("The worker will try again: %s", " ".join(str(error).split()))
        else:
            logger.exception("The worker met an error")
        connection.close()
        return False
    return True
