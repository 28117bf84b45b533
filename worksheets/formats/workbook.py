"""Excel workbooks (.xlsx). Every cell is written as text, so none is a formula."""

import json
import re
import warnings
from collections.abc import Iterator, Sequence
from datetime import datetime, time
from itertools import islice
from typing import Any

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import limits
from worksheets.formats.encodings import UTF8, Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part, zip_members
from worksheets.formats.sheets import HEADER_WITHIN, SheetReader, SheetWriter

_MOST_ROWS = 1_048_576
_UNWRITABLE = re.compile("[\0-\x08\x0b-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_SHARED_STRINGS = 256 * limits.MEGABYTE  # openpyxl holds them all in memory

_NOT_A_WORKBOOK = Text(
    "«{name}» no es un libro de Excel, o está dañado; si es una planilla, guárdela como .xlsx o CSV.",
    "“{name}” is not an Excel workbook, or is damaged; if it is a spreadsheet, save it as .xlsx or CSV.",
)
_TOO_LARGE = Text("«{name}» es demasiado grande; guárdelo como CSV.", "“{name}” is too large; save it as CSV.")
_OTHER_SHEETS = Text(
    "Se lee la hoja «{read}». También tienen datos, y no se leen: {others}.",
    "The sheet “{read}” is read. These also have data, and are not read: {others}.",
)
_TOO_MANY_ROWS = Text(
    "Una hoja de Excel admite 1 048 575 registros. Use CSV.", "An Excel sheet holds 1,048,575 records. Use CSV."
)


class WorkbookReader(SheetReader):
    fixed_encoding = UTF8

    def prepare(self, indexes: Sequence[Part]) -> None:
        """Choose the first sheet that names most columns as a catalogue does."""
        from worksheets.mappings.guessing import meaning_of

        part = self.parts[0]
        if any(m.file_size > _SHARED_STRINGS for m in zip_members(part) if "worksheets/" not in m.filename):
            raise InputError(_TOO_LARGE.format(name=part.name))
        known: dict[str, int] = {}
        for name, cells, _ in _rows(part, None, HEADER_WITHIN):
            known[name] = max(known.get(name, 0), len({meaning_of(cell) for cell in cells} - {None}))
        self.sheet = max(known, key=known.__getitem__, default="")
        if others := [name for name in known if name != self.sheet]:
            self.notices.append(_OTHER_SHEETS.format(read=self.sheet, others=", ".join(others)))

    def rows(self, part: Part) -> Iterator[Piece]:
        for _, cells, share in _rows(part, self.sheet, _MOST_ROWS):
            yield Piece(json.dumps(cells, ensure_ascii=False).encode(errors="replace"), int(part.size * share))

    def cells(self, data: bytes, decoding: Decoding) -> list[str]:
        cells: list[str] = json.loads(data)
        return cells


def _rows(part: Part, wanted: str | None, most: int) -> Iterator[tuple[str, list[str], float]]:
    """(sheet, cells, share of the sheet read) for the rows with anything in them, of one sheet or of all."""
    from openpyxl import load_workbook

    # openpyxl warns of styles and extensions that it skips, which hold no data.
    warnings.filterwarnings("ignore", module="openpyxl")
    with part.open_seekable() as stream:
        try:
            sheets: list[Any] = load_workbook(stream, read_only=True, data_only=True, keep_links=False).worksheets
            for sheet in (sheet for sheet in sheets if wanted in (None, sheet.title)):
                declared = sheet.max_row or 0
                sheet.reset_dimensions()  # many programs declare them wrongly
                yield from islice(_filled_rows(sheet, declared), most)
        except Exception:  # a damaged workbook makes openpyxl raise almost anything
            raise InputError(_NOT_A_WORKBOOK.format(name=part.name)) from None


def _filled_rows(sheet: Any, declared: int) -> Iterator[tuple[str, list[str], float]]:
    for number, row in enumerate(islice(sheet.iter_rows(), _MOST_ROWS), start=1):
        cells = [_text(cell) for cell in row]
        while cells and not cells[-1].strip():
            cells.pop()
        if cells:
            yield sheet.title, cells, number / declared if declared >= number else number / (number + 5000)


def _text(cell: Any) -> str:
    """What the cell shows, with a number in all its digits."""
    from openpyxl.utils.escape import unescape

    value = cell.value
    if isinstance(value, datetime):
        return value.date().isoformat() if value.time() == time() else value.isoformat(" ")
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    if type(value) is int and set(cell.number_format or "") == {"0"}:
        return str(value).zfill(len(cell.number_format))
    return "" if value is None else unescape(str(value))


class WorkbookWriter(SheetWriter):
    def put(self, data: bytes) -> None:
        if self.count + 1 >= _MOST_ROWS:
            raise InputError(_TOO_MANY_ROWS)
        super().put(data)

    def finish(self) -> None:
        from openpyxl import Workbook
        from openpyxl.cell import WriteOnlyCell
        from openpyxl.styles import Font
        from openpyxl.utils import get_column_letter

        workbook = Workbook(write_only=True)
        sheet = workbook.create_sheet("Tejuelo")
        sheet.freeze_panes = "A2"
        for number in range(1, len(self.columns) + 2):
            sheet.column_dimensions[get_column_letter(number)].width = 32
        for number, row in enumerate(self.rows()):
            cells = [WriteOnlyCell(sheet, _UNWRITABLE.sub(_escape, text)) if text else None for text in row]
            for cell in filter(None, cells):
                cell.data_type = "s"
                if not number:
                    cell.font = Font(bold=True)
            sheet.append(cells)
        workbook.save(self.stream)


def _escape(match: re.Match[str]) -> str:
    return f"_x{ord(match[0]):04X}_"
