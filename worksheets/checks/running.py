"""Running a manual's rules over a record."""

from __future__ import annotations

import re
from collections.abc import Container
from functools import lru_cache
from typing import TYPE_CHECKING

from worksheets.checks.passes import Pass, Refinement, Share
from worksheets.checks.rules import FieldCheck, Finding, Problem, RecordCheck, Rule
from worksheets.edits import apply
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context, Manual


def check(record: Record, context: Context) -> list[Finding]:
    plan = _plan(context.manual)
    findings = []
    for source, rules in plan.passes.items():
        for kind, problem in source(record, context):
            if kind in rules:
                rule, refine = rules[kind]
                findings.append(_finding(rule, refine(problem, record, context) if refine else problem, None, context))
    for rule, check_record in plan.record_checks:
        for problem in check_record(record, context):
            findings.append(_finding(rule, problem, None, context))
    field_checks = plan.field_checks
    for field in record.fields:
        for rule, check_field in field_checks(field.tag):
            for problem in check_field(field, record, context):
                findings.append(_finding(rule, problem, field, context))
    return findings


def fix_all(record: Record, context: Context, rules: Container[str]) -> Record:
    """Apply every certain fix of these rules, checking again after each because fixes may share a field."""
    seen = {record}
    while finding := next((f for f in check(record, context) if f.fix and f.rule in rules), None):
        record = apply(record, finding.fix, context.manual.tag_order)
        if record in seen:
            break
        seen.add(record)
    return record


class _Plan:
    """A manual's rules, sorted once by what they look at."""

    def __init__(self, manual: Manual) -> None:
        self.passes: dict[Pass, dict[str, tuple[Rule, Refinement | None]]] = {}
        self.record_checks: list[tuple[Rule, RecordCheck]] = []
        for rule in manual.rules:
            if isinstance(rule.record, Share):
                self.passes.setdefault(rule.record.source, {})[rule.record.kind] = (rule, rule.record.refine)
            elif rule.record:
                self.record_checks.append((rule, rule.record))
        self._rules = manual.rules
        self.field_checks = lru_cache(maxsize=2048)(self._field_checks)

    def _field_checks(self, tag: str) -> list[tuple[Rule, FieldCheck]]:
        return [
            (rule, rule.field)
            for rule in self._rules
            if rule.field and re.fullmatch("|".join(rule.tags.replace("X", ".").split()), tag)
        ]


_plan = lru_cache(maxsize=64)(_Plan)


def _finding(rule: Rule, problem: Problem, field: Field | None, context: Context) -> Finding:
    field = problem.field or (None if problem.tag else field)
    tag = field.tag if field else problem.tag
    definition = None if rule.section else context.definition(tag)
    section = definition.section if definition else rule.section
    severity = problem.severity or rule.severity
    return Finding(rule.id, severity, tag, field, problem.code, problem.message, section, problem.fix)
