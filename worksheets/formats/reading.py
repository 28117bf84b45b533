"""Opening a file of any format, and turning its pieces into records of one manual."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets import manuals
from worksheets.crosswalk import Conversion, convert
from worksheets.errors import InputError
from worksheets.formats import detection, encodings, isis
from worksheets.formats.base import Reader, Tags
from worksheets.formats.encodings import UTF8, Decoding, EncodingChoice
from worksheets.formats.items import Entry, Item, Piece, Rejection
from worksheets.formats.parts import Part, parts_of
from worksheets.manual import Manual
from worksheets.record import Record

if TYPE_CHECKING:
    from worksheets.mappings.table import Table

_SAMPLED_PIECES, _SAMPLED_TEXTS = 3000, 150
_LEADING_REJECTIONS = 1000

_NONE_READABLE = Text(
    "No se pudo leer ningún registro de «{name}» ({format}). {cause}",
    "No record of “{name}” ({format}) could be read. {cause}",
)
_NO_RECORDS = Text("«{name}» no contiene registros.", "“{name}” holds no records.")
_NO_FIELDS = Text("El registro no tiene campos.", "The record has no fields.")
_CONVERTED = Text(
    "El archivo está en {source}; sus registros se convierten a {target}.",
    "The file is in {source}; its records are converted to {target}.",
)
_NOT_MAPPABLE = Text(
    "Una tabla de equivalencias se aplica a archivos de ISIS y a planillas, y este es {format}.",
    "An equivalence table applies to ISIS files and spreadsheets, and this is {format}.",
)


@dataclass
class Source:
    format: str
    reader: Reader
    manual_id: str
    mapping: Table | None = None
    encoding: str = UTF8
    chosen: bool = False  # the encoding is not a guess
    choices: list[EncodingChoice] = field(default_factory=list)
    field_tables: list[Part] = field(default_factory=list)  # the .fdt files that came with it

    @property
    def manual(self) -> Manual:
        return manuals.get(self.manual_id)

    @property
    def name(self) -> str:
        return self.reader.parts[0].name

    @property
    def format_name(self) -> Text:
        return detection.READERS[self.format][2]

    @property
    def size(self) -> int:
        return sum(part.size for part in self.reader.parts)

    @property
    def notices(self) -> list[Text]:
        return self.reader.notices

    @property
    def faults(self) -> list[Text]:
        return self.reader.faults

    @property
    def mappable(self) -> bool:
        return self.reader.tags in (Tags.ISIS, Tags.COLUMNS)

    @property
    def from_another_library(self) -> bool:
        """The transport file exists only to send records, under the sender's numbers."""
        return self.reader.tags is Tags.FCC

    def require_records(self) -> None:
        """Raise InputError for a file with nothing readable. A long run of damage may still be followed by records."""
        causes = []
        for item in map(self.as_filed, islice(self.pieces(), _LEADING_REJECTIONS)):
            if isinstance(item, Entry):
                return
            causes.append(item.cause)
        if not causes:
            raise InputError(self.faults[0] if self.faults else _NO_RECORDS.format(name=self.name))
        if len(causes) < _LEADING_REJECTIONS:
            raise InputError(_NONE_READABLE.format(name=self.name, format=self.format_name, cause=causes[0]))

    def pieces(self) -> Iterator[Piece]:
        position = done = 0
        for part in self.reader.parts:
            for data, offset, number, fault, _ in self.reader.cut(part):
                position += 1
                yield Piece(data, done + offset, number, fault, position)
            done += part.size

    def decode(self, piece: Piece) -> Item:
        item = self.as_filed(piece)
        if isinstance(item, Rejection):
            return item
        record, losses = self._in_manual(item.record)
        return item if record is item.record else item._replace(record=record, losses=losses)

    def as_filed(self, piece: Piece) -> Item:
        """The record in the file's own tags or columns, before any table or crosswalk."""
        if piece.fault:
            return Rejection(piece.position, piece.offset, piece.fault, piece.data, piece.number)
        encoding = UTF8 if self.reader.parts[0].wide_encoding else self.encoding
        decoding = Decoding(encoding, self.chosen, self.reader.usual_encoding)
        try:
            record = self.reader.parse(piece.data, decoding)
        except InputError as error:
            return Rejection(piece.position, piece.offset, error.message, piece.data, piece.number)
        if not record.fields:
            return Rejection(piece.position, piece.offset, _NO_FIELDS, piece.data, piece.number)
        return Entry(piece.position, piece.offset, record, piece.number, tuple(decoding.repairs))

    def __iter__(self) -> Iterator[Item]:
        return map(self.decode, self.pieces())

    def _in_manual(self, record: Record) -> Conversion:
        if self.mapping:
            from worksheets.mappings.importing import apply

            return apply(self.mapping, record, self.manual)
        if self.reader.tags is Tags.ISIS:
            return Conversion(self.manual.from_isis(record))
        filed_in = manual_of(self.reader.tags, self.manual)
        if filed_in is self.manual:
            return Conversion(record)
        return convert(record, filed_in.context(record), self.manual)


def manual_of(tags: Tags, wanted: Manual) -> Manual:
    """The manual of a file's records: the wanted one, unless the format cannot hold its tags."""
    if tags is Tags.FCC:
        return manuals.get("fcc")
    return manuals.get(manuals.HUB) if tags is Tags.MARC and not wanted.notation.indicators else wanted


def open_source(
    paths: Path | Sequence[Path], manual: Manual, encoding: str | None = None, mapping: Table | None = None
) -> Source:
    paths = [paths] if isinstance(paths, Path) else list(paths)
    format_id, data, kinds = detection.choose([part for path in paths for part in parts_of(path)], paths[0].name)
    reader = detection.reader_class(format_id)(data, manual.notation)
    if mapping and format_id == "text":
        reader.tags, reader.notation = Tags.ISIS, isis.NOTATION
    source = Source(format_id, reader, manual.id, mapping, field_tables=kinds.get("fdt") or data[0].beside(".fdt"))
    reader.prepare(kinds.get("xrf") or data[0].beside(".xrf"))
    _settle_encoding(source, encodings.known_encoding(encoding) if encoding else "")
    reader.read_header(Decoding(UTF8 if data[0].wide_encoding else source.encoding, source.chosen), manual)
    if mapping and not source.mappable:
        raise InputError(_NOT_MAPPABLE.format(format=source.format_name))
    if source.mappable:
        from worksheets.mappings.suiting import suit

        suit(source)
    elif (filed_in := manual_of(reader.tags, manual)) is not manual:
        source.notices.append(_CONVERTED.format(source=filed_in.name, target=manual.name))
    return source


class _Sampling(Decoding):
    """Gathers the texts of records in place of decoding them."""

    def __init__(self) -> None:
        super().__init__(UTF8)
        self.texts: list[bytes] = []

    def text(self, data: bytes) -> str:
        if not data.isascii() or b"\x1b" in data:
            self.texts.append(data[:20_000] if not encodings.is_utf8(data) else data)
        return data.decode("latin-1")


def _settle_encoding(source: Source, chosen: str) -> None:
    reader = source.reader
    if certain := reader.parts[0].wide_encoding or chosen or reader.fixed_encoding:
        source.encoding, source.chosen = certain, True
        return
    sampling = _Sampling()
    for piece in islice(source.pieces(), _SAMPLED_PIECES):
        if not piece.fault and (not piece.data.isascii() or b"\x1b" in piece.data):
            with suppress(InputError):
                reader.parse(piece.data, sampling)
        if len(sampling.texts) >= _SAMPLED_TEXTS:
            break
    source.encoding, source.choices = encodings.detect(sampling.texts, reader.usual_encoding)
