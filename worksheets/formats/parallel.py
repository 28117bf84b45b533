"""One function over many values, on several cores, with the results in order and little held in memory."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import islice
from typing import Any, TypeVar

from codelists.text import Text, follow_language
from worksheets.formats import limits
from worksheets.formats.items import Item, Piece
from worksheets.formats.reading import Source

Value = TypeVar("Value")
Result = TypeVar("Result")

_BATCH = 200
_AHEAD = 12  # batches under way: enough to keep the workers busy while the caller stores a thousand results
_SELDOM = (
    50_000  # allocations between collections; records hold no cycles, and looking for them takes a tenth of the time
)
_MOST_WORKERS = 4  # the one process that feeds them and takes their results cannot keep more busy
_WORTH_SPREADING = 4 * limits.MEGABYTE  # below this, starting the workers takes longer than they save

_work: Callable[[Any], Any]


def map_source(work: Callable[[Item], Result], source: Source, after: int = 0) -> Iterator[Result]:
    """`work(item)` for each item past position `after`. Big files are decoded and worked on in other processes."""
    pieces = islice(source.pieces(), after, None)
    return ordered_map(partial(_decoded, work, source), pieces, spread=source.size > _WORTH_SPREADING)


def ordered_map(work: Callable[[Value], Result], values: Iterable[Value], spread: bool = True) -> Iterator[Result]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if not spread or cores < 2:
        yield from map(work, values)
        return

    from concurrent.futures import Future, ProcessPoolExecutor
    from multiprocessing import get_context

    workers = min(cores, _MOST_WORKERS)
    pool = ProcessPoolExecutor(workers, get_context("spawn"), _start, (work, str(Text("es", "en"))))
    pending: deque[Future[list[Result]]] = deque()
    remaining = iter(values)
    usual = gc.get_threshold()
    gc.set_threshold(_SELDOM)
    try:
        while batch := list(islice(remaining, _BATCH)):
            pending.append(pool.submit(_run, batch))
            if len(pending) > _AHEAD:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        gc.set_threshold(*usual)
        pool.shutdown(cancel_futures=True)


def _decoded(work: Callable[[Item], Result], source: Source, piece: Piece) -> Result:
    return work(source.decode(piece))


def _start(work: Callable[[Any], Any], language: str) -> None:
    global _work
    _work = work
    gc.set_threshold(_SELDOM)
    follow_language(lambda: language)
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A pool's workers would otherwise wait for ever after their parent is killed."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run(batch: list[Any]) -> list[Any]:
    return [_work(value) for value in batch]
