"""A listing as an Excel workbook, a sheet to a part. Every cell is text, so none is a formula."""

import re
from collections.abc import Sequence
from typing import IO, Any

from django.utils.translation import pgettext
from openpyxl import Workbook
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from catalog.printing.listings.blocks import Column, Group, IndexLine, Item, Listing, Part, Row
from catalog.printing.wrapping import visible

_NOT_IN_A_SHEET_NAME = re.compile(r"[\\*?:/\[\]']")
_READ_AS_AN_ESCAPE = re.compile("_(?=x[0-9A-Fa-f]{4}_)")
_LONGEST_CELL = 32_000


def write(listing: Listing, out: IO[bytes]) -> None:
    workbook = Workbook(write_only=True)
    sheet, group = None, ""
    for block in listing.blocks:
        match block:
            case Part():
                sheet = _sheet(workbook, block.title or listing.title, _columns(block))
            case Group(text):
                group = text
            case Item(record, head, text, call_number, number):
                _append(sheet, [number, group, head, text, call_number, str(record)])
            case IndexLine(text, numbers):
                _append(sheet, [text, ", ".join(numbers)])
            case Row(cells):
                _append(sheet, cells)
    workbook.save(out)


def _columns(part: Part) -> Sequence[Column]:
    if part.is_index:
        return Column(pgettext("column", "Heading"), 60), Column(pgettext("column", "Entries"), 30)
    return part.columns or (
        Column(pgettext("column", "No."), 6),
        Column(pgettext("column", "Group"), 24),
        Column(pgettext("column", "Heading"), 32),
        Column(pgettext("column", "Description"), 80),
        Column(pgettext("column", "Call number"), 16),
        Column(pgettext("column", "Record"), 9),
    )


def _sheet(workbook: Workbook, name: str, columns: Sequence[Column]) -> Any:
    sheet = workbook.create_sheet(_NOT_IN_A_SHEET_NAME.sub(" ", visible(name))[:30])
    sheet.freeze_panes = "A2"
    for number, column in enumerate(columns, start=1):
        sheet.column_dimensions[get_column_letter(number)].width = column.share + 4
    _append(sheet, [column.name for column in columns], bold=True)
    return sheet


def _append(sheet: Any, texts: Sequence[str], bold: bool = False) -> None:
    cells = []
    for text in texts:
        text = _READ_AS_AN_ESCAPE.sub("_x005F_", " ".join(visible(text).split()))
        # What is more than a cell holds goes on in the next.
        for at in range(0, len(text) or 1, _LONGEST_CELL):
            cell = WriteOnlyCell(sheet, text[at : at + _LONGEST_CELL] or None)
            if text:
                cell.data_type = "s"
            if bold:
                cell.font = Font(bold=True)
            cells.append(cell)
    sheet.append(cells)
