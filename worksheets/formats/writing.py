"""Writing records of any manual in any format."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import IO, TYPE_CHECKING, NamedTuple

from codelists.text import Text
from worksheets import manuals
from worksheets.crosswalk import Conversion, convert
from worksheets.errors import InputError
from worksheets.formats import fcc, isis, isis_iso, iso2709, marcjson, marcxml, mrk, sheets, tagged
from worksheets.formats.base import Encoded, Tags, Writer
from worksheets.formats.delimited import CsvWriter
from worksheets.formats.detection import READERS
from worksheets.formats.encodings import UTF8, known_encoding
from worksheets.formats.reading import manual_of
from worksheets.formats.workbook import WorkbookWriter
from worksheets.manual import Context, Manual
from worksheets.record import Record

if TYPE_CHECKING:
    from worksheets.mappings.table import Table


class Format(NamedTuple):
    name: Text
    extension: str
    media_type: str
    tags: Tags
    encodings: tuple[str, ...]  # the first is the default

    @property
    def mappable(self) -> bool:
        return self.tags in (Tags.ISIS, Tags.OWN)


_EXCEL = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def _format(key: str, extension: str, media_type: str, tags: Tags, *encodings: str) -> tuple[str, Format]:
    return key, Format(READERS[key][2], extension, media_type, tags, encodings or (UTF8,))


FORMATS = dict(
    [
        _format("marc", "mrc", "application/marc", Tags.MARC),
        _format("marcxml", "xml", "application/marcxml+xml", Tags.MARC),
        _format("mrk", "mrk", "text/plain; charset=utf-8", Tags.MARC),
        _format("json", "json", "application/json", Tags.MARC),
        _format("isis", "iso", "application/octet-stream", Tags.ISIS, "cp850", "cp1252", "cp437", UTF8),
        _format("fcc", "fcc", "application/octet-stream", Tags.FCC, "cp437"),
        _format("text", "txt", "text/plain; charset=utf-8", Tags.OWN),
        _format("csv", "csv", "text/csv; charset=utf-8", Tags.OWN),
        _format("xlsx", "xlsx", _EXCEL, Tags.OWN),
    ]
)
_ENCODERS = {
    "marc": iso2709.encode,
    "marcxml": marcxml.encode,
    "mrk": mrk.encode,
    "json": marcjson.encode,
    "fcc": fcc.encode,
}
_WRITERS = {"marcxml": marcxml.XmlWriter, "json": marcjson.JsonWriter, "text": tagged.TaggedWriter}

_UNKNOWN = Text("No existe el formato «{name}». Los hay: {known}.", "There is no format “{name}”. There are: {known}.")
_ENCODINGS = Text("{format} solo se escribe en: {known}.", "{format} is only written in: {known}.")
_NOT_MAPPABLE = Text(
    "Con una tabla de equivalencias se escribe ISIS, texto, CSV o XLSX, y no {format}.",
    "An equivalence table writes ISIS, text, CSV or XLSX, not {format}.",
)
_CONVERTED = Text(
    "{format} no admite las etiquetas de {source}: los registros se convierten a {target}.",
    "{format} cannot hold the tags of {source}: the records are converted to {target}.",
)
_NO_FIELDS = Text("El registro no tiene campos que escribir.", "The record has no fields to write.")


@dataclass(frozen=True)
class Target:
    format: str
    manual_id: str
    encoding: str = ""
    mapping: Table | None = None  # applied in reverse, to give a library's own tags or columns
    sender: str = ""  # the library's code, for the header of an FCC file

    def __post_init__(self) -> None:
        if self.format not in FORMATS:
            raise InputError(_UNKNOWN.format(name=self.format, known=", ".join(FORMATS)))
        kind = FORMATS[self.format]
        if self.encoding and known_encoding(self.encoding) not in kind.encodings:
            raise InputError(_ENCODINGS.format(format=kind.name, known=", ".join(kind.encodings)))
        if self.mapping and not kind.mappable:
            raise InputError(_NOT_MAPPABLE.format(format=kind.name))

    @property
    def manual(self) -> Manual:
        """The manual that the file's records follow."""
        return manual_of(FORMATS[self.format].tags, manuals.get(self.manual_id))

    @property
    def notices(self) -> list[Text]:
        wanted = manuals.get(self.manual_id)
        if self.manual is wanted:
            return []
        return [_CONVERTED.format(format=FORMATS[self.format].name, source=wanted.name, target=self.manual.name)]

    def keeps_tags_of(self, manual: Manual) -> bool:
        return (self.mapping.manual if self.mapping else self.manual.id) == manual.id

    def encode(self, record: Record, context: Context) -> Encoded:
        record, losses = self._converted(record, context)
        try:
            encoded = self._encoded(record) if record.fields else Encoded(refusal=_NO_FIELDS)
        except InputError as error:
            return Encoded(refusal=error.message)
        return encoded._replace(losses=losses + encoded.losses) if losses else encoded

    def writer(self, stream: IO[bytes], open_volume: Callable[[int], IO[bytes]] | None = None) -> Writer:
        """FCC volumes after the first go to `open_volume(number)`; without it, all go to `stream` in a zip."""
        extension = FORMATS[self.format].extension
        if self.format == "fcc":
            return fcc.FccWriter(stream, extension, self.sender, open_volume)
        if self.format in ("csv", "xlsx"):
            columns = self.mapping.sources if self.mapping else None
            return (CsvWriter if self.format == "csv" else WorkbookWriter)(stream, extension, self.manual, columns)
        return _WRITERS.get(self.format, Writer)(stream, extension)

    @cached_property
    def _encoding(self) -> str:
        return known_encoding(self.encoding) if self.encoding else FORMATS[self.format].encodings[0]

    def _converted(self, record: Record, context: Context) -> Conversion:
        if self.mapping:
            from worksheets.mappings.exporting import reverse

            return reverse(self.mapping, record, context)
        return convert(record, context, self.manual)

    def _encoded(self, record: Record) -> Encoded:
        if encode := _ENCODERS.get(self.format):
            return encode(record)
        if self.format == "isis":
            return isis_iso.encode(record if self.mapping else self.manual.to_isis(record), self._encoding)
        notation = isis.NOTATION if self.mapping else self.manual.notation
        if self.format == "text":
            return tagged.encode(record, notation)
        return sheets.encode(record, None if self.mapping else notation, self.format == "xlsx")
