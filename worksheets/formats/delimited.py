"""CSV: read with commas, semicolons, tabs or bars; written as Excel opens it, and never with a formula."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import limits
from worksheets.formats.base import with_plain_line_ends
from worksheets.formats.encodings import Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.formats.sheets import HEADER_WITHIN, SheetReader, SheetWriter

BYTE_ORDER_MARK = codecs.BOM_UTF8  # by which Excel knows UTF-8

_DELIMITERS = ";\t,|"
_DECLARED = re.compile(rb'"?sep=([;\t,|])"?\s*$', re.MULTILINE)
_FORMULA = re.compile(r"'*[=+@\t\r-]")
_AS_TEXT = re.compile(r'="([^"]*)"')  # how some programs keep Excel from dropping leading zeros

_OPEN_QUOTE = Text("La fila abre unas comillas que no se cierran.", "The row opens a quote that is never closed.")

csv.field_size_limit(max(csv.field_size_limit(), 2 * limits.RECORD_BYTES))


class CsvReader(SheetReader):
    def prepare(self, indexes: Sequence[Part]) -> None:
        head = next(with_plain_line_ends(self.parts[0].chunks()))[0]
        declared = _DECLARED.match(head)
        text = head.decode("latin-1")
        self.delimiter = declared[1].decode() if declared else max(_DELIMITERS, key=lambda own: _regularity(text, own))

    def rows(self, part: Part) -> Iterator[Piece]:
        delimiter = re.escape(self.delimiter.encode())
        # A quoted cell may span lines. A quote that closes in mid-cell was a stray one, and its row ends with its line.
        cell = rb'(?: *"(?:[^"]++|"")*+" *(?=%s|\n)|(?! *")[^\n%s]*+|[^\n%s"]*+"[^\n"]*+"[^\n%s]*+)' % (
            (delimiter,) * 4
        )
        row = re.compile(rb"%s(?:%s%s)*+\n" % (cell, delimiter, cell))
        rest, filler = b"", b' \t\n\x1a"' + self.delimiter.encode()
        for chunk, offset in chain(with_plain_line_ends(part.chunks()), [(None, part.size)]):
            rest += b"\n" if chunk is None else chunk
            at = 0
            while at < len(rest):
                match = row.match(rest, at)
                if not match and chunk is not None and len(rest) - at < limits.RECORD_BYTES:
                    break
                end = match.end() if match else rest.find(b"\n", at) + 1
                if not end:
                    raise InputError(limits.RECORD_TOO_LARGE)
                if (data := rest[at:end]).strip(filler):
                    yield Piece(data, offset, fault=None if match else _OPEN_QUOTE)
                at = end
            rest = rest[at:]

    def cells(self, data: bytes, decoding: Decoding) -> list[str]:
        text = decoding.text(data).replace("\0", "")
        cells = next(csv.reader(io.StringIO(text), delimiter=self.delimiter, skipinitialspace=True), [])
        return list(map(_unguarded, cells))


def _unguarded(cell: str) -> str:
    if match := _AS_TEXT.fullmatch(cell):
        return match[1]
    return cell.removeprefix("'") if _FORMULA.match(cell) else cell


def _regularity(text: str, delimiter: str) -> tuple[bool, float]:
    """Whether the delimiter gives a header that names anything, and how many rows it makes equally wide."""
    from worksheets.mappings.guessing import meaning_of

    rows = [row for row in islice(csv.reader(io.StringIO(text), delimiter=delimiter), HEADER_WITHIN) if row]
    width, count = max(Counter(map(len, rows)).items(), key=lambda pair: (pair[0] > 1, pair[1]), default=(0, 0))
    named = any(meaning_of(cell) for cell in rows[0]) if rows else False
    return named and width in (len(rows[0]), 1), count + width / limits.COLUMNS if width > 1 else 0


def _guarded(cells: Iterable[str]) -> list[str]:
    return [f"'{cell}" if _FORMULA.match(cell) else cell for cell in cells]


def csv_line(cells: Iterable[str]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerow(_guarded(cells))
    return text.getvalue().encode(errors="replace")


class CsvWriter(SheetWriter):
    def finish(self) -> None:
        text = io.TextIOWrapper(self.stream, "utf-8-sig", errors="replace", newline="")
        csv.writer(text).writerows(map(_guarded, self.rows()))
        text.flush()
        text.detach()
