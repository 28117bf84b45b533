"""All that a supervisor sees of one record."""

from collections import Counter
from typing import Any, NamedTuple

from django.db.models import Max

from catalog.editing.preview import views_of
from catalog.models import Entry, Revision, Status
from catalog.models.review import Step
from catalog.review import comments, waivers
from catalog.review.comments import Placed
from catalog.storage.indexing import analyse
from worksheets.checks.rules import ERROR
from worksheets.merging import differences
from worksheets.record import Field

_FINDINGS_UNFOLDED = 6  # and every error


class Line(NamedTuple):
    field: Field
    occurrence: int
    comments: list[Placed]
    missing: bool = False


def last_look(entry: Entry) -> Revision | None:
    """The latest version that a supervisor returned or approved, if the record has changed since."""
    judged = entry.steps.exclude(action=Status.SUBMITTED).aggregate(version=Max("version"))["version"]
    version = max(judged or 0, entry.approved_version or 0)
    return entry.revisions.filter(version=version).first() if 0 < version < entry.version else None


def latest_step(entry: Entry) -> Step | None:
    """The step that left the record as it is, if one did."""
    step = entry.steps.select_related("author").order_by("-pk").first()
    return step if step and step.action == entry.status else None


def examine(entry: Entry) -> dict[str, Any]:
    """The context of review/record.html."""
    analysis = analyse(entry)
    record, findings = analysis.record, waivers.judge(entry, analysis)
    placed = comments.open_comments(entry, analysis.context)
    earlier = last_look(entry)
    since = entry.revisions.filter(version__gt=earlier.version if earlier else entry.version)
    unfolded = max(_FINDINGS_UNFOLDED, sum(judged.finding.severity == ERROR for judged in findings))
    return views_of(analysis, entry.library) | {
        "entry": entry,
        "findings": findings[:unfolded],
        "folded": findings[unfolded:],
        "blocked": sum(judged.blocks for judged in findings),
        "fixable": sum(bool(finding.fix) for finding in analysis.findings),
        "lines": _lines(record.fields, placed),
        "comments": placed,
        "missing": [Field(tag) for tag in comments.missing_tags(record, analysis.context)],
        "step": latest_step(entry),
        "earlier": earlier,
        "changes": differences(earlier.record, record) if earlier else [],
        "revisions": since.select_related("author").defer("fields").order_by("version"),
    }


def _lines(fields: tuple[Field, ...], placed: list[Placed]) -> list[Line]:
    """Each field with its comments, then the comments on fields that are not there."""
    seen: Counter[str] = Counter()
    lines = []
    for field in fields:
        place = (field.tag, seen[field.tag])
        lines.append(Line(field, place[1], [own for own in placed if (own.comment.tag, own.occurrence) == place]))
        seen[field.tag] += 1
    for tag in dict.fromkeys(own.comment.tag for own in placed if own.occurrence is None):
        lines.append(Line(Field(tag), 0, [own for own in placed if own.comment.tag == tag], missing=True))
    return lines
