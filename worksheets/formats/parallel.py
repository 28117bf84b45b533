"""One function over many values, on several cores, with the results in order and little held in memory."""

import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from functools import partial
from itertools import chain, islice
from typing import Any, TypeVar

from codelists.text import Text, follow_language
from worksheets.formats import limits
from worksheets.formats.items import Item, Piece
from worksheets.formats.reading import Source

Value = TypeVar("Value")
Result = TypeVar("Result")

_BATCH = 200
_AHEAD = 12  # batches under way: enough to keep the workers busy while the caller stores a thousand results
# Allocations between collections. Records hold no cycles, and looking for them takes a tenth of the time.
_SELDOM = 50_000
_MOST_WORKERS = 4  # the one process that feeds them and takes their results cannot keep more busy
_WORTH_SPREADING = 4 * limits.MEGABYTE  # below this, starting the workers takes longer than they save

_work: Callable[[list[Any]], list[Any]]


def map_source(work: Callable[[Item], Result], source: Source, after: int = 0) -> Iterator[Result]:
    """`work(item)` for each item past position `after`. Big files are decoded and worked on in other processes."""
    pieces = islice(source.pieces(), after, None)
    return ordered_map(partial(_decoded, work, source), pieces, spread=source.size > _WORTH_SPREADING)


def ordered_map(work: Callable[[Value], Result], values: Iterable[Value], spread: bool = True) -> Iterator[Result]:
    return map_batches(partial(_each, work), values) if spread else (work(value) for value in values)


def map_batches(
    work: Callable[[list[Value]], list[Result]], values: Iterable[Value], spread: bool = True
) -> Generator[Result, None, None]:
    """Like `ordered_map`, for work that takes many values at a time and gives a result for each."""
    remaining = iter(values)
    batches = iter(lambda: list(islice(remaining, _BATCH)), [])
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    usual = gc.get_threshold()
    gc.set_threshold(_SELDOM)
    try:
        if spread and cores > 1:
            yield from _in_processes(work, batches, min(cores, _MOST_WORKERS))
        else:
            yield from chain.from_iterable(map(work, batches))
    finally:
        gc.set_threshold(*usual)


def _in_processes(
    work: Callable[[list[Value]], list[Result]], batches: Iterator[list[Value]], workers: int
) -> Iterator[Result]:
    from concurrent.futures import Future, ProcessPoolExecutor
    from multiprocessing import get_context

    # A forked worker starts with the definitions that the first batch loaded. Only a lone thread may fork safely.
    forks = sys.platform == "linux" and threading.active_count() == 1
    if forks:
        yield from chain.from_iterable(map(work, islice(batches, 1)))
    context = get_context("fork" if forks else "spawn")
    pool = ProcessPoolExecutor(workers, context, _start, (work, str(Text("es", "en"))))
    pending: deque[Future[list[Result]]] = deque()
    try:
        for batch in batches:
            pending.append(pool.submit(_run, batch))
            if len(pending) > _AHEAD:
                yield from pending.popleft().result()
        while pending:
            yield from pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)


def _each(work: Callable[[Value], Result], batch: list[Value]) -> list[Result]:
    return [work(value) for value in batch]


def _decoded(work: Callable[[Item], Result], source: Source, piece: Piece) -> Result:
    return work(source.decode(piece))


def _start(work: Callable[[list[Any]], list[Any]], language: str) -> None:
    global _work
    _work = work
    gc.freeze()
    gc.set_threshold(_SELDOM)
    follow_language(lambda: language)
    if hasattr(os, "nice"):
        os.nice(5)  # the parent, who takes all the results, and a server on the same machine go first
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    """A pool's workers would otherwise wait for ever after their parent is killed."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _run(batch: list[Any]) -> list[Any]:
    return _work(batch)
