"""What a rule is, and what it finds."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from codelists.text import Text
from worksheets.edits import Edits
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    HINT = "hint"


ERROR, WARNING, HINT = Severity.ERROR, Severity.WARNING, Severity.HINT


class Problem(NamedTuple):
    """What a check yields. A field check may leave `field` out; a missing field is named by `tag`."""

    message: Text
    field: Field | None = None
    tag: str = ""
    code: str = ""
    fix: Edits = ()  # only where the right value is certain
    severity: Severity | None = None  # where this case is milder than its rule


class Finding(NamedTuple):
    rule: str
    severity: Severity
    tag: str
    field: Field | None  # the very occurrence: `record.index(field)` finds it
    code: str
    message: Text
    section: str
    fix: Edits


RecordCheck = Callable[[Record, "Context"], Iterable[Problem]]
FieldCheck = Callable[[Field, Record, "Context"], Iterable[Problem]]


@dataclass(frozen=True, slots=True)
class Rule:
    """A line of a manual's table of rules: it checks either the `record` or each `field` with one of `tags`."""

    id: str
    severity: Severity
    name: Text
    record: RecordCheck | None = None
    field: FieldCheck | None = None
    tags: str = ""  # separated by spaces; X stands for any character, as in 6XX
    section: str = ""
