"""The dashboard's tables, which the page, the printed report and the workbook all show."""

from collections import Counter, defaultdict
from typing import NamedTuple
from urllib.parse import unquote

from django.utils.translation import gettext as _

from catalog.models import Status
from catalog.quality import marks, months
from catalog.quality.scope import Scope, cataloguer_names, worksheet_name
from catalog.quality.severities import rules_of
from catalog.quality.totals import Counts, Totals, share
from catalog.storage.contexts import find_worksheet
from worksheets import manuals
from worksheets.checks.rules import Severity


class Cell(NamedTuple):
    value: int | float | None  # a float is a percentage
    url: str = ""  # of the records behind it
    bar: str = ""  # how much of its bar is filled, as SVG writes a percentage
    is_share: bool = False


class Row(NamedTuple):
    name: str
    cells: list[Cell]
    code: str = ""  # a rule's id or a tag
    url: str = ""
    severities: tuple[str, ...] = ()
    fix_url: str = ""

    @property
    def levels(self) -> list[dict[str, str]]:
        """As site/_severity.html takes them."""
        return [{"severity": severity} for severity in self.severities]


class Table(NamedTuple):
    key: str
    title: str
    columns: list[str]
    rows: list[Row]


def tables(totals: Totals) -> list[Table]:
    return [
        by_rule(totals),
        by_field(totals),
        completeness(totals),
        by_cataloguer(totals),
        by_library(totals),
        by_worksheet(totals),
        by_month(totals),
    ]


def _barred(value: int, most: int, url: str) -> Cell:
    return Cell(value, url, f"{100 * value / (most or 1):.1f}%")


def _share(part: int, whole: int, url: str) -> Cell:
    value = share(part, whole)
    return Cell(value, url, f"{value or 0}%", is_share=True)


def by_rule(totals: Totals) -> Table:
    """The gravest first, and among those the commonest."""
    scope, counts, rules = totals.scope, totals.all, rules_of(totals.by_manual)
    found: dict[str, Counter[str]] = defaultdict(Counter)
    fixable: Counter[str] = Counter()
    for kind, n in counts.findings():
        found[kind.rule][kind.severity] += n
        fixable[kind.rule] += n * kind.fixable
    most = max((own.total() for own in found.values()), default=0)
    rows = []
    for rule, own in sorted(found.items(), key=lambda pair: ([-pair[1][level] for level in Severity], pair[0])):
        url = scope.records(rule=rule)
        cells = [
            _barred(own.total(), most, url),
            Cell(counts[marks.WITH_RULE + rule], url),
            Cell(fixable[rule], scope.records(rule=rule, fixable=1)),
        ]
        name, levels = (
            str(rules[rule].name) if rule in rules else rule,
            tuple(level for level in Severity if own[level]),
        )
        rows.append(Row(name, cells, rule, "", levels, scope.url("mending:fix", rule=rule) if fixable[rule] else ""))
    return Table("rules", _("Findings by rule"), [_("Rule"), _("Findings"), _("Records"), _("With a fix")], rows)


def field_name(manual_id: str, tag: str, with_manual: bool = False) -> str:
    manual = manuals.get(manual_id)
    if tag in manual.fields:
        name = str(manual.fields[tag].name)
    elif tag:
        name = _("Local field") if manual.is_local(tag) else _("Undefined field")
    else:
        name = _("Whole record")
    return f"{name} ({manual.name})" if with_manual else name


def by_field(totals: Totals) -> Table:
    found: Counter[tuple[str, str]] = Counter()
    for manual, counts in totals.by_manual.items():
        for kind, n in counts.findings():
            found[manual, kind.tag] += n
    most, rows = max(found.values(), default=0), []
    for (manual, tag), n in sorted(found.items(), key=lambda pair: (-pair[1], pair[0])):
        url = totals.scope.records(manual=manual, at=tag)
        cells = [_barred(n, most, url), Cell(totals.by_manual[manual][marks.WITH_FINDING_AT + marks.escaped(tag)], url)]
        rows.append(Row(field_name(manual, tag, len(totals.by_manual) > 1), cells, tag))
    return Table("fields", _("Findings by field"), [_("Field"), _("Findings"), _("Records")], rows)


def completeness(totals: Totals) -> Table:
    """Every field that a record has, and those that its worksheet requires.

    The commonest come first, as those are the gaps to fill; the fields that no record lacks come last.
    """
    scope, rows = totals.scope, []
    for manual_id, counts in sorted(totals.by_manual.items(), key=lambda pair: -pair[1].records):
        manual = manuals.get(manual_id)
        sheets = [find_worksheet(manual, key) for own, key in totals.by_worksheet if own == manual_id]
        required = {group[0]: 0 for sheet in sheets if sheet for group in sheet.required}
        present = required | {unquote(tag): n for tag, n in counts.about(marks.WITH_TAG).items()}
        lacking = {tag: counts.records - n for tag, n in present.items()}
        for tag in sorted(present, key=lambda tag: (not lacking[tag], lacking[tag], manual.tag_order(tag), tag)):
            cells = [
                _share(present[tag], counts.records, scope.records(manual=manual_id, has=tag)),
                Cell(lacking[tag], scope.records(manual=manual_id, lacks=tag)),
            ]
            rows.append(Row(field_name(manual_id, tag, len(totals.by_manual) > 1), cells, tag))
    return Table("completeness", _("Completeness by field"), [_("Field"), _("Have it"), _("Lack it")], rows)


def _group(scope: Scope, name: str, counts: Counts, *more: Cell, **params: object) -> Row:
    severities = counts.by_severity()
    cells = [
        Cell(counts.records, scope.records(**params)),
        _share(counts.clean, counts.records, scope.records(**params, clean=1)),
        *(Cell(severities[level], scope.records(**params, severity=level)) for level in Severity),
    ]
    return Row(name, [*cells, *more], url=scope.url("quality:dashboard", **params))


def _groups(key: str, title: str, heading: str, rows: list[Row], *more: str) -> Table:
    columns = [heading, _("Records"), _("Without errors"), _("Errors"), _("Warnings"), _("Hints"), *more]
    filled = [row for row in rows if row.cells[0].value]
    return Table(key, title, columns, sorted(filled, key=lambda row: (-(row.cells[0].value or 0), row.name)))


def by_library(totals: Totals) -> Table:
    rows = [_group(totals.scope, own.name, totals.by_library[own.pk], library=own.pk) for own in totals.scope.libraries]
    return _groups("libraries", _("By library"), _("Library"), rows)


def by_cataloguer(totals: Totals) -> Table:
    scope, rows = totals.scope, []
    for pk, name in cataloguer_names(list(totals.by_cataloguer)).items():
        waiting = Cell(totals.in_review[Status.SUBMITTED][pk], scope.records(cataloguer=pk, status=Status.SUBMITTED))
        returned = Cell(totals.ever_returned.get(pk, 0), scope.records(cataloguer=pk, returned="ever"))
        rows.append(_group(scope, name, totals.by_cataloguer[pk], returned, waiting, cataloguer=pk))
    return _groups("cataloguers", _("By cataloguer"), _("Entered by"), rows, _("Ever returned"), _("Awaiting review"))


def by_worksheet(totals: Totals) -> Table:
    rows = [
        _group(totals.scope, worksheet_name(manual, worksheet), counts, manual=manual, worksheet=worksheet)
        for (manual, worksheet), counts in totals.by_worksheet.items()
    ]
    return _groups("worksheets", _("By worksheet"), _("Worksheet"), rows)


def by_month(totals: Totals) -> Table:
    scope, entered, shown = totals.scope, totals.all.about(marks.ENTERED_IN), months.latest(12)
    returned = totals.returned_in(shown)
    while shown and not (entered.get(shown[-1]) or returned[shown[-1]]):
        shown.pop()
    most = max((entered.get(month, 0) for month in shown), default=0)
    rows = [
        Row(
            months.name(month),
            [
                _barred(entered.get(month, 0), most, scope.records(entered=month)),
                Cell(returned[month], scope.records(returned=month)),
            ],
        )
        for month in shown
    ]
    return Table("months", _("Work by month"), [_("Month"), _("Records entered"), _("Records returned")], rows)
