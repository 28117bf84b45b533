"""The dashboard as a spreadsheet."""

from collections.abc import Iterable, Sequence
from datetime import date
from io import BytesIO
from typing import TYPE_CHECKING

from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import Status
from catalog.quality import tables, trend
from catalog.quality.totals import Totals

if TYPE_CHECKING:
    from openpyxl import Workbook

Value = str | int | float | date | None  # a float is a percentage


def workbook(totals: Totals) -> bytes:
    from openpyxl import Workbook

    book, counts = Workbook(write_only=True), totals.all
    severities = counts.by_severity()
    summary: list[Sequence[Value]] = [
        [_("Quality of the catalogue"), totals.scope.describe()],
        [_("Date"), timezone.localdate()],
        [_("Records"), counts.records],
        [_("Without errors"), counts.clean],
        [_("Errors"), severities["error"]],
        [_("Warnings"), severities["warning"]],
        [_("Hints"), severities["hint"]],
        [_("Awaiting review"), totals.in_review[Status.SUBMITTED].total()],
        [_("Returned for correction"), totals.in_review[Status.RETURNED].total()],
    ]
    _add_sheet(book, _("Summary"), summary)
    for table in tables.tables(totals):
        coded = any(row.code for row in table.rows)
        rows: list[Sequence[Value]] = [[table.columns[0], *[_("Code")] * coded, *table.columns[1:]]]
        for row in table.rows:
            rows.append([row.name, *[row.code] * coded, *(cell.value for cell in row.cells)])
        _add_sheet(book, table.title, rows)
    if totals.scope.is_whole_libraries:
        series: list[Sequence[Value]] = [
            [point.day, point.records, point.share] for point in trend.points(totals, max(trend.PERIODS))
        ]
        _add_sheet(book, _("Trend"), [[_("Date"), _("Records"), _("Without errors")], *series])
    stream = BytesIO()
    book.save(stream)
    return stream.getvalue()


def _add_sheet(book: "Workbook", title: str, rows: Iterable[Sequence[Value]]) -> None:
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font

    sheet = book.create_sheet(title[:31])
    sheet.freeze_panes = "A2"
    for letter in "ABCDEFGH":
        sheet.column_dimensions[letter].width = 56 if letter == "A" else 20
    for number, row in enumerate(rows):
        cells = []
        for value in row:
            cell = WriteOnlyCell(sheet)
            if isinstance(value, str):
                cell.value = "".join(character for character in value if character.isprintable())
                cell.data_type = "s"  # whatever it starts with, never a formula
            elif isinstance(value, float):
                cell.value, cell.number_format = round(value / 100, 3), "0.0%"
            else:
                cell.value = value
            cell.font = Font(bold=not number)
            cells.append(cell)
        sheet.append(cells)
