"""Searching several catalogues at once."""

import time
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import NamedTuple

from catalog.copying import faults, sru, z3950
from catalog.copying.queries import Answer, Query, queries_for
from catalog.models.copying import Target
from codelists.text import Text
from worksheets.errors import InputError

_GRACE = 0.5  # seconds for a search that met its deadline to say so itself
_NOTHING = Answer(0, [])
_NOT_MARC = Text(
    "Envió registros dañados o que no son MARC 21. Revise el esquema de registros.",
    "It sent records that are damaged or not MARC 21. Check the record schema.",
)


class Outcome(NamedTuple):
    target: Target
    answer: Answer = _NOTHING
    fault: Text | None = None


def search(targets: Sequence[Target], known: Mapping[str, str]) -> list[Outcome]:
    """Takes no longer than the longest of the targets' time limits."""
    started, queries = time.monotonic(), queries_for(known)
    pool = ThreadPoolExecutor(max(len(targets), 1))
    futures = [pool.submit(_ask, target, queries, started + target.seconds) for target in targets]
    pool.shutdown(wait=False)  # looking up a host's name is the one step that nothing can interrupt
    outcomes = []
    for target, future in zip(targets, futures, strict=True):
        try:
            outcomes.append(Outcome(target, future.result(started + target.seconds + _GRACE - time.monotonic())))
        except TimeoutError:
            outcomes.append(Outcome(target, fault=faults.UNREACHABLE))
        except InputError as error:
            outcomes.append(Outcome(target, fault=error.message))
    return outcomes


def _ask(target: Target, queries: Sequence[Query], deadline: float) -> Answer:
    for query in queries:
        answer = z3950.search(target, query, deadline) if target.is_z3950 else sru.search(target, query, deadline)
        if answer.unread and not answer.records:
            raise InputError(_NOT_MARC)
        if answer.total:
            return answer
    return _NOTHING
