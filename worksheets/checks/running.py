"""Running a manual's rules over a record."""

from __future__ import annotations

import re
from collections.abc import Container
from functools import lru_cache
from typing import TYPE_CHECKING

from worksheets.checks.rules import FieldCheck, Finding, Problem, Rule
from worksheets.edits import apply
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context, Manual


def check(record: Record, context: Context) -> list[Finding]:
    manual = context.manual
    findings = [
        _finding(rule, problem, None, context)
        for rule in manual.rules
        if rule.record
        for problem in rule.record(record, context)
    ]
    for field in record.fields:
        for rule, check_field in _field_rules(manual, field.tag):
            findings += [_finding(rule, problem, field, context) for problem in check_field(field, record, context)]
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


@lru_cache(maxsize=8192)
def _field_rules(manual: Manual, tag: str) -> list[tuple[Rule, FieldCheck]]:
    return [
        (rule, rule.field)
        for rule in manual.rules
        if rule.field and re.fullmatch("|".join(rule.tags.replace("X", ".").split()), tag)
    ]


def _finding(rule: Rule, problem: Problem, field: Field | None, context: Context) -> Finding:
    field = problem.field or (None if problem.tag else field)
    tag = field.tag if field else problem.tag
    definition = None if rule.section else context.definition(tag)
    section = definition.section if definition else rule.section
    severity = problem.severity or rule.severity
    return Finding(rule.id, severity, tag, field, problem.code, problem.message, section, problem.fix)
