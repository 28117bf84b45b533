"""Several rules that one pass over the record serves, because a pass for each would be slow."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from worksheets.checks.rules import Problem
from worksheets.record import Record

if TYPE_CHECKING:
    from worksheets.manual import Context

Found = tuple[str, Problem]  # the kind of problem, and the problem
Pass = Callable[[Record, "Context"], Iterable[Found]]


@dataclass(frozen=True, slots=True)
class Share:
    """A record check that keeps one kind of what a pass finds. `running.check` makes each pass once."""

    source: Pass
    kind: str

    def __call__(self, record: Record, context: Context) -> list[Problem]:
        return [problem for kind, problem in self.source(record, context) if kind == self.kind]
