"""A line on the terminal that shows how far long work has got."""

import sys
import time
from types import TracebackType
from typing import Self

from codelists.text import Text

_QUIET_SECONDS, _PAUSE_SECONDS, _WIDTH = 0.7, 0.1, 30
_RECORDS = Text("{count} registros", "{count} records")


class Progress:
    """Shows nothing for short work, or where standard error is not a terminal."""

    def __init__(self, total: int) -> None:
        self.total = max(total, 1)
        self.due = time.monotonic() + _QUIET_SECONDS if sys.stderr.isatty() else float("inf")
        self.shown = False

    def show(self, done: int, records: int) -> None:
        if (now := time.monotonic()) < self.due:
            return
        self.due, self.shown = now + _PAUSE_SECONDS, True
        share = min(done / self.total, 1)
        bar = ("#" * round(share * _WIDTH)).ljust(_WIDTH, "-")
        print(f"\r[{bar}] {share:4.0%}  {_RECORDS.format(count=records)}", end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self.shown:
            self.shown = False
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        self.clear()
