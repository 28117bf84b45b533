"""The worker that `serve` keeps beside it.

The server holds the worker's standard input open. However the server ends, even killed, the pipe closes and the
worker stops: that needs no signal, so it is the same on Windows.
"""

import logging
import os
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

GRACE_SECONDS = 8  # for a worker to hand its job back; Docker kills after 10
_COMMAND = [sys.executable, "-P", "-m", "catalog.cli", "worker", "--attached"]
_LONGEST_PAUSE_SECONDS = 30

logger = logging.getLogger(__name__)


@contextmanager
def worker_beside() -> Iterator[None]:
    ending = threading.Event()
    keeper = threading.Thread(target=_keep_running, args=[ending], daemon=True)
    keeper.start()
    try:
        yield
    finally:
        ending.set()
        keeper.join()


def _keep_running(ending: threading.Event) -> None:
    pause = 0.5
    while True:
        started = time.monotonic()
        try:
            status: object = _run_once(ending)
        except OSError as error:
            status = error
        if ending.is_set():
            return
        # One that dies as it starts is tried less and less often.
        lasted = time.monotonic() - started > _LONGEST_PAUSE_SECONDS
        pause = 1 if lasted else min(pause * 2, _LONGEST_PAUSE_SECONDS)
        logger.warning("The task worker ended (%s); another starts in %d s", status, pause)
        if ending.wait(pause):
            return


def _run_once(ending: threading.Event) -> int:
    # In a session of its own, Ctrl-C reaches the server alone, also while the worker is still starting.
    with subprocess.Popen(_COMMAND, stdin=subprocess.PIPE, start_new_session=True) as worker:
        while worker.poll() is None and not ending.wait(0.2):
            pass
        try:
            worker.communicate(timeout=GRACE_SECONDS + 1)
        except subprocess.TimeoutExpired:
            worker.kill()
    return worker.returncode


def when_the_server_ends(react: Callable[[], None]) -> None:
    """The worker's side."""
    # Moved off descriptor 0, where on Windows a pending read would block the worker's own children as they start.
    pipe = os.dup(0)
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def watch() -> None:
        os.read(pipe, 1)
        react()

    threading.Thread(target=watch, daemon=True).start()
