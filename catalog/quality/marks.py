"""A record's findings and tags as two short texts, which can be counted and searched.

Findings are `|rule:fix:severity:tag=count` each, with `fix` 1 or 0. Tags stand between spaces.
"""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from itertools import chain
from typing import NamedTuple
from urllib.parse import quote, unquote

from worksheets.checks.rules import Finding

# The measures of a tally. A key is a measure, a space, and what it is about.
RECORDS = "records "
FINDINGS = "findings "  # about a Kind; all the others count records
WITH_RULE = "rule "
WITH_FIX = "fix "  # about a rule, or about nothing for any rule
WITH_SEVERITY = "severity "
WITH_FINDING_AT = "at "
WITH_TAG = "tag "
ENTERED_IN = "month "


class Kind(NamedTuple):
    rule: str
    fixable: bool
    severity: str
    tag: str


@lru_cache(maxsize=4096)
def escaped(tag: str) -> str:
    """A damaged record's tag may hold anything."""
    return quote(tag, safe="", errors="replace")


def write_findings(findings: Iterable[Finding]) -> str:
    counts: dict[tuple[str, bool, str, str], int] = {}
    for finding in findings:
        kind = (finding.rule, bool(finding.fix), finding.severity, finding.tag)
        counts[kind] = counts.get(kind, 0) + 1
    return _written(tuple(counts.items()))


@lru_cache(maxsize=4096)
def _written(counts: tuple[tuple[tuple[str, bool, str, str], int], ...]) -> str:
    return "".join(f"|{rule}:{fix:d}:{severity}:{escaped(tag)}={n}" for (rule, fix, severity, tag), n in counts)


def write_tags(tags: Iterable[str]) -> str:
    return f" {' '.join(map(escaped, tags))} "


@lru_cache(maxsize=4096)
def read_kind(text: str) -> Kind:
    rule, fix, severity, tag = text.rsplit(":", 3)
    return Kind(rule, fix == "1", severity, unquote(tag))


@lru_cache(maxsize=4096)
def _keys(findings: str) -> tuple[str, ...]:
    """The tally's keys that one record raises, each as often as it does."""
    each, once = [], {RECORDS}
    for mark in findings.split("|")[1:]:
        text, _, count = mark.partition("=")
        rule, fixable, severity, tag = read_kind(text)
        each += [FINDINGS + text] * int(count)
        once |= {WITH_RULE + rule, WITH_SEVERITY + severity, WITH_FINDING_AT + escaped(tag)}
        if fixable:
            once |= {WITH_FIX, WITH_FIX + rule}
    return (*each, *once)


def count(assessments: Iterable[tuple[str, str, str]]) -> Counter[str]:
    """The tally of one or more (month, findings, tags)."""
    months, findings, tags = zip(*assessments, strict=True)
    counts = Counter(chain.from_iterable(map(_keys, findings)))
    counts.update({ENTERED_IN + month: n for month, n in Counter(months).items()})
    counts.update({WITH_TAG + tag: n for tag, n in Counter("".join(tags).split()).items()})
    return counts


# What the text of a record holds when it has such a finding or tag.


def of_rule(rule: str) -> str:
    return f"|{rule}:"


def of_fix(rule: str = "") -> str:
    return f"|{rule}:1:" if rule else ":1:"


def of_severity(severity: str) -> str:
    return f":{severity}:"


def of_finding_at(tag: str) -> str:
    return f":{escaped(tag)}="


def of_tag(tag: str) -> str:
    return f" {escaped(tag)} "
