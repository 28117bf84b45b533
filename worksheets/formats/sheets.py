"""What CSV and XLSX share: a header row, then a record a row.

Our own export has a column for each tag, an occurrence on each line of a cell, and a last column that
lists a record's tags where the order of the columns would not restore it. Any other table needs equivalences.
"""

import json
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import islice
from typing import IO

from codelists.text import Text, fold
from worksheets import manuals
from worksheets.crosswalk import Loss
from worksheets.errors import InputError
from worksheets.formats import isis, limits
from worksheets.formats.base import Encoded, Reader, Tags, Writer
from worksheets.formats.encodings import Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.manual import Manual
from worksheets.mappings import keeping
from worksheets.notation import Notation
from worksheets.record import LEADER, Field, Record, nfc

HEADER_WITHIN = 30  # rows
_LONGEST_CELL = 32767
_ORDER = Text("Orden de los campos", "Order of the fields")
_INVISIBLE = re.compile("[\u200b\ufeff\xad]")
_SPACES = re.compile("[ \t\xa0]*[\t\xa0][ \t\xa0]*")
_NO_RECORD = re.compile(r"[\W_]*|(?:sub|suma )?total(?:es|s| general| de \w+)?[\W\d]*\d[\W\d]*", re.IGNORECASE)
_OWN_HEADER = re.compile(r"\[(\S{1,8})\](?: .*)?")

_NO_HEADER = Text(
    "«{name}» no está en un formato conocido; si es una tabla, le falta la fila con los nombres de las columnas.",
    "“{name}” is in no known format; if it is a table, it lacks the row that names the columns.",
)
_NOT_A_RECORD = Text(
    "La fila no es un registro: solo tiene signos o un total.", "The row is no record: it has only signs or a total."
)
_TOO_WIDE = Text("La tabla tiene más de {limit} columnas.", "The table has more than {limit} columns.").format(
    limit=limits.COLUMNS
)
_NO_COLUMN = Text(
    "La columna «{name}» no tiene etiqueta; se conserva en {tag}.",
    "The column “{name}” has no tag; it is kept in {tag}.",
)
_BAD_TAG = Text("la etiqueta no sirve como nombre de columna", "the tag cannot name a column")
_EMPTY_FIELD = Text("un campo vacío no deja rastro en una celda", "an empty field leaves no trace in a cell")
_CELL_TOO_LONG = Text(
    "El campo {tag} no cabe en una celda de Excel (32 767 caracteres). Use CSV, MARCXML o texto.",
    "Field {tag} does not fit in an Excel cell (32,767 characters). Use CSV, MARCXML or text.",
)


class SheetReader(Reader):
    tags = Tags.COLUMNS
    columns: Sequence[str] = ()
    skipped = 0  # rows down to the header

    def cells(self, data: bytes, decoding: Decoding) -> list[str]:
        raise NotImplementedError

    def rows(self, part: Part) -> Iterator[Piece]:
        """Every row with anything in it, the header and what stands above it included."""
        raise NotImplementedError

    def cut(self, part: Part) -> Iterator[Piece]:
        return islice(self.rows(part), self.skipped, None)

    def read_header(self, decoding: Decoding, manual: Manual) -> None:
        from worksheets.mappings.guessing import meaning_of

        top = []
        for piece in islice(self.rows(self.parts[0]), HEADER_WITHIN):
            try:
                top.append([" ".join(nfc(cell).split()) for cell in self.cells(piece.data, decoding)])
            except InputError:
                top.append([])
        known = [len({meaning_of(cell) or _OWN_HEADER.fullmatch(cell) for cell in row} - {None}) for row in top]
        widths = [sum(map(bool, row)) for row in top]
        if max(known, default=0):
            at = known.index(max(known))
        elif len(top) > 1 and max(widths) > 1 and sum(len(row) == len(top[-1]) for row in top) * 2 > len(top):
            at = next(at for at, width in enumerate(widths) if width * 2 > max(widths))
        else:
            raise InputError(_NO_HEADER.format(name=self.parts[0].name))
        if len(top[at]) > limits.COLUMNS:
            raise InputError(_TOO_WIDE)
        self.skipped = at + 1
        self.columns = _distinct(top[at])
        if sum(bool(_OWN_HEADER.fullmatch(name)) for name in top[at]) * 2 >= widths[at] and not any(
            meaning_of(name) for name in top[at] if not _OWN_HEADER.fullmatch(name)
        ):
            self.tags, self.manual_id = Tags.OWN, manual.id

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        cells = self.cells(data, decoding)
        if len(cells) > limits.COLUMNS:
            raise InputError(_TOO_WIDE)
        names = [*self.columns, *(f"#{number + 1}" for number in range(len(self.columns), len(cells)))]
        filled = [(name, cell) for name, cell in zip(names, cells, strict=False) if cell.strip()]
        if _NO_RECORD.fullmatch(" ".join(cell.strip() for _, cell in filled)):
            raise InputError(_NOT_A_RECORD)
        if self.tags is Tags.OWN:
            return self._own_record(filled, decoding)
        return Record(
            Field.plain(name, nfc(_SPACES.sub(" ", _INVISIBLE.sub("", cell)).strip())) for name, cell in filled
        )

    def _own_record(self, cells: Iterable[tuple[str, str]], decoding: Decoding) -> Record:
        fields, order, added = [], [], []
        for name, cell in cells:
            if header := _OWN_HEADER.fullmatch(name):
                lines = [line for line in re.split("[\r\n]+", cell) if line.strip()]
                fields += [field for line in lines for field in self.notation.read_line(f"{_tag(header[1])} {line}")]
            elif fold(name) in (fold(_ORDER.es), fold(_ORDER.en)):
                order = cell.split()
            else:
                added.append(Field.plain(name, nfc(cell.strip())))
                decoding.repaired(_NO_COLUMN.format(name=name, tag=keeping.keeping_tag(manuals.get(self.manual_id))))
        by_tag = {tag: iter(own) for tag, own in Record(fields).by_tag.items()}
        ordered = [field for tag in order if (field := next(by_tag.get(tag, iter(())), None))]
        manual = manuals.get(self.manual_id)
        record = Record(ordered + [field for tag in sorted(by_tag, key=manual.tag_order) for field in by_tag[tag]])
        return keeping.with_kept(record, manual, added)


def _tag(name: str) -> str:
    return LEADER if name.upper() == LEADER else name


def _distinct(names: Sequence[str]) -> list[str]:
    """A column without a name is called by its number, and one with a taken name gets its number too."""
    distinct: dict[str, None] = {}
    for number, name in enumerate(names, start=1):
        distinct[name if name and name not in distinct else f"{name} #{number}".strip()] = None
    return list(distinct)


def encode(record: Record, notation: Notation | None, for_excel: bool) -> Encoded:
    """Without a notation the tags are a table's columns, and cells are plain text."""
    cells: dict[str, list[str]] = {}
    tags, losses = [], []
    for field in record:
        if notation and not field.tag.isalnum():
            losses.append(Loss(field.tag, notation.write_content(field), _BAD_TAG))
        elif content := notation.write_content(field) if notation else _plain(field):
            cells.setdefault(field.tag, []).append(content)
            tags.append(field.tag)
        else:
            losses.append(Loss(field.tag, "", _EMPTY_FIELD))
    joined = {tag: "\n".join(lines) for tag, lines in cells.items()}
    for tag, cell in joined.items():
        if for_excel and len(cell) > _LONGEST_CELL:
            raise InputError(_CELL_TOO_LONG.format(tag=tag))
    return Encoded(json.dumps([tags, joined]).encode() + b"\n", tuple(losses))


def _plain(field: Field) -> str:
    return isis.write_field(field) if any(code for code, _ in field.subfields) else field.text


class SheetWriter(Writer):
    """Holds the rows on disk until the end, when the columns are known."""

    def __init__(self, stream: IO[bytes], extension: str, manual: Manual, columns: Sequence[str] | None) -> None:
        super().__init__(stream, extension)
        self.manual = manual
        self.is_own = columns is None
        self.columns = dict.fromkeys(columns or ())
        self.held = self.spool()

    def put(self, data: bytes) -> None:
        self.columns.update(dict.fromkeys(json.loads(data)[1]))
        self.held.write(data)

    def rows(self) -> Iterator[list[str]]:
        columns = sorted(self.columns, key=self.manual.tag_order) if self.is_own else list(self.columns)
        places = {tag: place for place, tag in enumerate(columns)}
        yield [*map(self._header, columns), str(_ORDER)] if self.is_own else columns
        self.held.seek(0)
        for line in self.held:
            tags, cells = json.loads(line)
            row = [cells.get(tag, "") for tag in columns]
            in_order = tags == sorted(tags, key=places.__getitem__)
            yield [*row, "" if in_order else " ".join(tags)] if self.is_own else row

    def _header(self, tag: str) -> str:
        definition = self.manual.fields.get(tag)
        return f"[{tag}] {definition.name}" if definition else f"[{tag}]"
