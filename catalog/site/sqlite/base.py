"""SQLite keeps no queue: a waiting writer sleeps and tries again, so an import, which begins each transaction
as it ends the last, would keep everyone else out. Here a writer holds a turnstile while it waits for the
database, and whoever has just written must pass the same turnstile to write again.
"""

import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from typing import Any

from django.db.backends.sqlite3 import base
from filelock import FileLock

_WRITES = ("BEGIN IMMEDIATE", "BEGIN EXCLUSIVE", "INSERT", "UPDATE", "DELETE")
_PATIENCE_SECONDS = 15
_POLL_SECONDS = 0.002

_first_in_this_process = threading.Lock()


class DatabaseWrapper(base.DatabaseWrapper):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.execute_wrappers.append(self._in_turn)

    def _in_turn(self, execute: Callable[..., Any], sql: str, *arguments: Any) -> Any:
        if self.connection.in_transaction or not sql.startswith(_WRITES):
            return execute(sql, *arguments)
        with _turnstile(f"{self.settings_dict['NAME']}-turn"):
            return execute(sql, *arguments)


@contextmanager
def _turnstile(path: str) -> Iterator[None]:
    """It only makes the wait fair. SQLite's own lock keeps the data safe, so a writer that cannot pass goes on."""
    with ExitStack() as held:
        if _first_in_this_process.acquire(timeout=_PATIENCE_SECONDS):
            held.callback(_first_in_this_process.release)
        with suppress(OSError):  # a timeout is one
            held.enter_context(FileLock(path).acquire(_PATIENCE_SECONDS, _POLL_SECONDS))
        yield
