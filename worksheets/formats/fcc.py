"""The FCC transport file (section 1.4 of its manual): a header, then records, in volumes of up to 9,999."""

import codecs
import re
import shutil
import unicodedata
import zipfile
from collections.abc import Callable, Iterator, Sequence
from datetime import date
from typing import IO, NamedTuple

from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.errors import InputError
from worksheets.formats import marc
from worksheets.formats.base import Encoded, Reader, Tags, Writer, split
from worksheets.formats.encodings import Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.record import Field, Record, nfc

RECORD, FIELD, SUBFIELD, END = b"\xd7", b"\xdb", b"\xdc", b"\x1a"
VOLUME_RECORDS, VOLUMES = 9999, 99
_CODE_PAGE = "cp437"
_LEVEL, _LEVEL_CODE, _NUMBER = "NIB", "1", "001"
_HEADER = re.compile(rb"(?s).{17}([SN])([0-9 ][0-9]|[0-9] )([0-9 ]{4})")
_TAG = re.compile("[0-9A-Za-z]{3}")
_WRITABLE = frozenset(bytes(set(range(0x20, 0x100)) - set(RECORD + FIELD + SUBFIELD)).decode(_CODE_PAGE))
_STAND_INS = dict(zip("“”„‘’–—´ØøŁłĐđ", "\"\"\"''--'OoLlDd", strict=True))

_BAD_HEADER = Text("El rótulo de «{name}» está dañado.", "The header of “{name}” is damaged.")
_UNFINISHED = Text(
    "El volumen {volume} está incompleto: su rótulo dice que la grabación no terminó (N).",
    "Volume {volume} is incomplete: its header says that the recording did not finish (N).",
)
_WRONG_COUNT = Text(
    "El volumen {volume} está incompleto: su rótulo anuncia {declared} registros y tiene {found}.",
    "Volume {volume} is incomplete: its header announces {declared} records and it has {found}.",
)
_VOLUMES = Text(
    "Los volúmenes recibidos son {numbers}: falta o se repite alguno.",
    "The volumes received are {numbers}: one is missing or repeated.",
)
_LATER_VOLUME = Text("Este es el volumen {volume} de un envío.", "This is volume {volume} of a consignment.")
_MAY_BE_CUT = Text(
    "Es el último registro de un volumen incompleto, y puede estar cortado.",
    "It is the last record of an incomplete volume, and may be cut short.",
)
_BAD_FIELD = Text("Un campo no empieza por una etiqueta: «{text}»", "A field does not start with a tag: “{text}”")
_BAD_TAG = Text("el FCC solo admite etiquetas de tres caracteres", "the FCC only has tags of three characters")
_REPLACED = Text("la página de códigos 437 obliga a cambiar {changes}", "code page 437 forces the change of {changes}")
_TOO_MANY = Text(
    "Un envío FCC admite 99 volúmenes de 9999 registros.", "An FCC consignment holds 99 volumes of 9,999 records."
)


class Header(NamedTuple):
    finished: bool
    volume: int
    records: int


class FccReader(Reader):
    tags = Tags.FCC
    fixed_encoding = _CODE_PAGE

    def prepare(self, indexes: Sequence[Part]) -> None:
        headers = {part: _header(part) for part in self.parts}
        self.parts.sort(key=lambda part: headers[part].volume)
        self.last_of_incomplete: dict[Part, int] = {}
        for part in self.parts:
            finished, volume, declared = headers[part]
            found = sum(chunk.count(RECORD) for chunk, _ in _chunks(part))
            if not finished:
                self.faults.append(_UNFINISHED.format(volume=volume))
            elif found != declared:
                self.faults.append(_WRONG_COUNT.format(volume=volume, declared=declared, found=found))
            if not finished or found < declared:
                self.last_of_incomplete[part] = found
        numbers = [headers[part].volume for part in self.parts]
        if len(numbers) > 1 and numbers != list(range(1, len(numbers) + 1)):
            self.faults.append(_VOLUMES.format(numbers=", ".join(map(str, numbers))))
        elif numbers[0] > 1:
            self.notices.append(_LATER_VOLUME.format(volume=numbers[0]))

    def cut(self, part: Part) -> Iterator[Piece]:
        for position, piece in enumerate(split(_chunks(part), re.compile(b"(?=%s)" % RECORD))):
            if position == self.last_of_incomplete.get(part) and position and END not in piece.data:
                yield piece._replace(fault=_MAY_BE_CUT)
            elif position:
                yield piece

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        data = data.partition(END)[0].rstrip(b"\r\n")
        level = decoding.text(data[1:4]).strip()
        fields = [Field(_LEVEL, "", ((_LEVEL_CODE, level),))] if level else []
        return Record(fields + [_field(field, decoding) for field in data[4:].split(FIELD) if field])


def _chunks(part: Part) -> Iterator[tuple[bytes, int]]:
    """The file's bytes as DOS had them, even if an editor has since saved it as Unicode."""
    if RECORD.decode(_CODE_PAGE).encode() not in part.head()[:400]:
        yield from part.chunks()
        return
    decoder = codecs.getincrementaldecoder("utf-8")("replace")
    for chunk, offset in part.chunks():
        yield nfc(decoder.decode(chunk)).encode(_CODE_PAGE, "replace"), offset


def _header(part: Part) -> Header:
    match = _HEADER.match(next(_chunks(part))[0])
    if not match or not match[3].strip().isdigit():
        raise InputError(_BAD_HEADER.format(name=part.name))
    return Header(match[1] == b"S", int(match[2]), int(match[3]))


def _field(data: bytes, decoding: Decoding) -> Field:
    tag = data[:3].decode(_CODE_PAGE)
    if not _TAG.fullmatch(tag):
        raise InputError(_BAD_FIELD.format(text=data[:30].decode(_CODE_PAGE)))
    parts = [decoding.text(part) for part in data[3:].split(SUBFIELD) if part]
    if tag == _NUMBER and parts and not parts[0].startswith(" "):
        parts[0] = f" {parts[0]}"  # it has no subfields, so senders may leave out the identifier
    return Field(tag, "", tuple((part[0].strip(), nfc(part[1:])) for part in parts))


def encode(record: Record) -> Encoded:
    level, first = record.value(_LEVEL, _LEVEL_CODE), record.fields[0]
    is_plain = first == Field(_LEVEL, "", ((_LEVEL_CODE, level),)) and re.fullmatch("[!-~]{1,3}", level)
    fields, losses = [], []
    for field in record.fields[1:] if is_plain else record.fields:
        if not _TAG.fullmatch(field.tag):
            losses.append(Loss(field.tag, marc.content(field, "@"), _BAD_TAG))
            continue
        texts = [(code or " ") + value for code, value in field.subfields]
        changes = {character: _stand_in(character) for character in sorted(set("".join(texts)) - _WRITABLE)}
        if changes:
            listed = ", ".join(f"{old if old.isprintable() else repr(old)} → {new}" for old, new in changes.items())
            losses.append(Loss(field.tag, marc.content(field, "@"), _REPLACED.format(changes=listed)))
        table = str.maketrans(changes)
        fields.append(field.tag.encode() + SUBFIELD.join(text.translate(table).encode(_CODE_PAGE) for text in texts))
    return Encoded(RECORD + (level if is_plain else "").ljust(3).encode() + FIELD.join(fields), tuple(losses))


def _stand_in(character: str) -> str:
    if character.isspace():
        return " "
    plain = "".join(part for part in unicodedata.normalize("NFKD", character) if part in _WRITABLE)
    return _STAND_INS.get(character) or plain or "?"


class FccWriter(Writer):
    """Holds the records on disk until the end, because each header counts those that follow it."""

    def __init__(
        self, stream: IO[bytes], extension: str, sender: str, open_volume: Callable[[int], IO[bytes]] | None
    ) -> None:
        super().__init__(stream, extension)
        self.sender = "".join(map(_stand_in, sender))
        self.open_volume = open_volume
        self.volumes: list[IO[bytes]] = [self.spool()]

    def put(self, data: bytes) -> None:
        if self.count == VOLUME_RECORDS * VOLUMES:
            raise InputError(_TOO_MANY)
        if self.count == VOLUME_RECORDS * len(self.volumes):
            self.volumes.append(self.spool())
        if not self.sender and (source := re.search(b"%s020A([^%s]+)" % (FIELD, FIELD + SUBFIELD), data)):
            self.sender = source[1].decode(_CODE_PAGE)
        self.volumes[-1].write(data)

    def finish(self) -> None:
        numbers = range(1, len(self.volumes) + 1)
        if len(numbers) == 1 or self.open_volume:
            for number in numbers:
                self._write(number, self.open_volume(number) if number > 1 and self.open_volume else self.stream)
            return
        with zipfile.ZipFile(self.stream, "w", zipfile.ZIP_DEFLATED) as archive:
            for number in numbers:
                with archive.open(f"VOL{number:02}.FCC", "w") as member:
                    self._write(number, member)
        self.extension = "zip"

    def _write(self, number: int, stream: IO[bytes]) -> None:
        count = min(self.count - VOLUME_RECORDS * (number - 1), VOLUME_RECORDS)
        short = re.sub(r"^DB-|\W", "", self.sender)
        header = f"{self.sender:8.8}{short:3.3}{date.today():%y%m%d}S{number:02}{count:04}Tejuelo"
        stream.write(header.encode(_CODE_PAGE))
        volume = self.volumes[number - 1]
        volume.seek(0)
        shutil.copyfileobj(volume, stream)
        stream.write(END)
