"""The records behind a figure, and a random sample of them."""

import random
from dataclasses import dataclass, field
from typing import Any

from django.db.models import Q, QuerySet, Value
from django.db.models.functions import StrIndex
from django.db.models.lookups import GreaterThan
from django.http import QueryDict
from django.utils.translation import gettext as _

from catalog.models import Status
from catalog.quality import marks, months
from catalog.quality.scope import Scope
from catalog.quality.severities import rules_of
from catalog.quality.totals import returns
from worksheets import manuals
from worksheets.checks.rules import ERROR, HINT, WARNING, Finding

LARGEST_SAMPLE = 200
_KEYS = ("rule", "fixable", "severity", "clean", "at", "has", "lacks", "entered", "returned", "status")


def holds(column: str, mark: str) -> Q:
    """Unlike `contains`, this minds case on SQLite too."""
    return Q(GreaterThan(StrIndex(column, Value(mark)), 0))


@dataclass(frozen=True)
class Listing:
    scope: Scope
    asked: dict[str, str] = field(default_factory=dict)

    @classmethod
    def of(cls, scope: Scope, params: QueryDict) -> "Listing":
        return cls(scope, {key: params.get(key, "").replace("\0", "")[:80] for key in _KEYS if key in params})

    def numbers(self) -> "QuerySet[Any, int]":
        if self.asked.keys() == {"status"}:
            return self.scope.entries(self.asked["status"]).order_by("pk").values_list("pk", flat=True)
        found = self.scope.assessments().filter(*(condition for condition, _label in self._criteria()))
        return found.order_by("pk").values_list("pk", flat=True)

    def describe(self) -> str:
        return " · ".join(label for _condition, label in self._criteria()) or _("All records")

    def concerns(self, finding: Finding) -> bool:
        own = {"rule": finding.rule, "severity": finding.severity, "at": finding.tag}
        asked = [key for key in own if key in self.asked]
        fixable = "fixable" in self.asked
        return bool(asked or fixable) and all(self.asked[k] == own[k] for k in asked) and (bool(finding.fix) >= fixable)

    def sample(self, size: int, seed: int) -> list[int]:
        """The same seed draws the same records for as long as the list stays the same."""
        numbers = list(self.numbers())
        return sorted(random.Random(seed).sample(numbers, min(size, LARGEST_SAMPLE, len(numbers))))

    def _criteria(self) -> list[tuple[Q, str]]:
        return [self._criterion(key, value) for key, value in self.asked.items()]

    def _criterion(self, key: str, value: str) -> tuple[Q, str]:
        severities = {ERROR: _("With errors"), WARNING: _("With warnings"), HINT: _("With hints")}
        simple = {
            "fixable": (holds("findings", marks.of_fix(self.asked.get("rule", ""))), _("With a fix")),
            "clean": (~holds("findings", marks.of_severity(ERROR)), _("Without errors")),
            "at": (holds("findings", marks.of_finding_at(value)), _("Findings in %s") % (value or _("Whole record"))),
            "has": (holds("tags", marks.of_tag(value)), _("With field %s") % value),
            "lacks": (~holds("tags", marks.of_tag(value)), _("Without field %s") % value),
        }
        match key:
            case _ if key in simple:
                return simple[key]
            case "rule":
                return holds("findings", marks.of_rule(value)), rule_name(value, self.scope)
            case "severity" if label := next((label for own, label in severities.items() if own == value), ""):
                return holds("findings", marks.of_severity(value)), label
            case "status" if value in Status.values:
                return Q(pk__in=self.scope.entries(value).values("pk")), str(Status(value).label)
            case "entered" if months.is_month(value):
                return Q(month=value), _("Entered in %s") % months.name(value)
            case "returned" if months.is_month(value):
                then = returns().filter(created_at__range=months.bounds(value))
                return Q(pk__in=then), _("Returned in %s") % months.name(value)
            case "returned" if value == "ever":
                return Q(pk__in=returns()), _("Ever returned")
        return Q(pk__in=[]), f"{key}: {value}"


def rule_name(rule_id: str, scope: Scope) -> str:
    """As the libraries' own manuals call it, or else any other."""
    for manual_id in [*(library.manual for library in scope.libraries), *manuals.ids()]:
        if rule := rules_of([manual_id]).get(rule_id):
            return str(rule.name)
    return rule_id
