"""Several rules that one pass over the record serves, because a pass for each would be slow."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from worksheets.checks.rules import Problem, Rule
from worksheets.record import Record

if TYPE_CHECKING:
    from worksheets.manual import Context

Found = tuple[str, Problem]  # the kind of problem, and the problem
Pass = Callable[[Record, "Context"], Iterable[Found]]
Refinement = Callable[[Problem, Record, "Context"], Problem]


@dataclass(frozen=True, slots=True)
class Share:
    """A record check that keeps one kind of what a pass finds. `running.check` makes each pass once."""

    source: Pass
    kind: str
    refine: Refinement | None = None  # adds what only the manual knows, such as a fix

    def __call__(self, record: Record, context: Context) -> list[Problem]:
        problems = [problem for kind, problem in self.source(record, context) if kind == self.kind]
        return [self.refine(problem, record, context) for problem in problems] if self.refine else problems


def refined(rules: Iterable[Rule], refinements: Mapping[str, Refinement]) -> list[Rule]:
    """The rules, with a refinement for those of these ids."""
    return [
        replace(rule, record=replace(rule.record, refine=refinements[rule.id]))
        if rule.id in refinements and isinstance(rule.record, Share)
        else rule
        for rule in rules
    ]
