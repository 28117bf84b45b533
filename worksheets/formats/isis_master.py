"""An ISIS master file (.mst), read through its cross-reference file (.xrf) because it keeps stale versions."""

import struct
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import PurePosixPath
from typing import IO, NamedTuple

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import isis, limits
from worksheets.formats.base import Reader, Tags
from worksheets.formats.encodings import Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.record import Record

_BLOCK = 512
_POINTERS = struct.Struct("<4x127i")
_LONGEST_HEADER = 24
_SAMPLED = 200


class Layout(NamedTuple):
    header: str  # MFN, length, base, number of fields, status; the pointer to the older version is skipped
    entry: str  # tag, start, length


class Header(NamedTuple):
    number: int
    length: int
    base: int
    status: int


LAYOUTS = (
    Layout("<ih6xHHH", "<HHH"),  # packed: DOS and Windows
    Layout("<ih8xHHH", "<HHH"),  # aligned: Unix
    Layout("<ii6xIHH", "<HII"),  # large records, packed
    Layout("<ii8xIHH", "<H2xII"),  # large records, aligned
)

_NO_INDEX = Text(
    "Falta el archivo .xrf de «{name}»: sin él no se sabe qué registros están vigentes.",
    "The .xrf file of “{name}” is missing: without it, current records cannot be told from old ones.",
)
_NO_LAYOUT = Text(
    "«{name}» no se puede leer como base ISIS: está dañado, o su .xrf es de otra base.",
    "“{name}” cannot be read as an ISIS base: it is damaged, or its .xrf belongs to another base.",
)
_SHORT_INDEX = Text(
    "El .xrf está incompleto: llega al MFN {reached} y la base tiene {last}.",
    "The .xrf is incomplete: it reaches MFN {reached} and the base has {last}.",
)
_NOT_THERE = Text("El MFN {number} no está donde indica el .xrf.", "MFN {number} is not where the .xrf says.")
_CUT_SHORT = Text("El MFN {number} está cortado o dañado.", "MFN {number} is cut short or damaged.")


class MasterReader(Reader):
    tags = Tags.ISIS

    def prepare(self, indexes: Sequence[Part]) -> None:
        master = self.parts[0]
        if not indexes:
            raise InputError(_NO_INDEX.format(name=master.name))
        stem = PurePosixPath(master.name).stem.lower()
        self.index = max(indexes, key=lambda index: PurePosixPath(index.name).stem.lower() == stem)
        self.last = int.from_bytes(master.start[4:8], "little") - 1
        self.shift = master.start[15]
        if self.shift > 9:
            raise InputError(_NO_LAYOUT.format(name=master.name))
        if (reached := self.index.size // _BLOCK * 127) < self.last:
            self.faults.append(_SHORT_INDEX.format(reached=reached, last=self.last))
        with master.open_seekable() as stream:
            heads = [(number, _read(stream, at, _LONGEST_HEADER)) for number, at in islice(self._places(), _SAMPLED)]
        fitting = {layout: sum(_number(head, layout) == number for number, head in heads) for layout in LAYOUTS}
        self.layout = max(LAYOUTS, key=fitting.__getitem__)
        if heads and not fitting[self.layout]:
            raise InputError(_NO_LAYOUT.format(name=master.name))

    def _places(self) -> Iterator[tuple[int, int]]:
        """(MFN, byte in the master) of each record that is not deleted."""
        number, low_bits = 0, 11 - self.shift
        with self.index.open() as stream:
            while number < self.last and len(block := stream.read(_BLOCK)) == _BLOCK:
                for pointer in _POINTERS.unpack(block):
                    number += 1
                    if pointer > 0 and number <= self.last:
                        offset = (pointer << self.shift) % _BLOCK  # the bits for 512 and 1024 are flags
                        yield number, max((pointer >> low_bits) - 1, 0) * _BLOCK + offset

    def cut(self, part: Part) -> Iterator[Piece]:
        with part.open_seekable() as stream:
            for number, at in self._places():
                progress = part.size * number // self.last
                head = _read(stream, at, _BLOCK)
                header = _header(head, self.layout)
                if not header or header.number != number:
                    yield Piece(head, progress, number, _NOT_THERE.format(number=number))
                elif header.length > limits.RECORD_BYTES:
                    yield Piece(head, progress, number, limits.RECORD_TOO_LARGE)
                elif header.status != 1:
                    yield Piece(_read(stream, at, max(header.length, header.base)), progress, number)

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        header = _header(data, self.layout)
        damaged = InputError(_CUT_SHORT.format(number=int.from_bytes(data[:4], "little")))
        if not header or len(data) < header.base:
            raise damaged
        body = data[header.base :]
        entries = list(struct.iter_unpack(self.layout.entry, data[struct.calcsize(self.layout.header) : header.base]))
        ends = [start + length for _, start, length in entries]
        if max(ends, default=0) > len(body) or sum(length for _, _, length in entries) > len(body):
            raise damaged
        return Record(isis.read_fields(((tag, body[at : at + length]) for tag, at, length in entries), decoding))


def _read(stream: IO[bytes], at: int, size: int) -> bytes:
    stream.seek(at)
    return stream.read(size)


def _number(data: bytes, layout: Layout) -> int | None:
    header = _header(data, layout)
    return header.number if header else None


def _header(data: bytes, layout: Layout) -> Header | None:
    """The record's header, if it is consistent in this layout."""
    size = struct.calcsize(layout.header)
    if len(data) < size:
        return None
    number, length, base, fields, status = struct.unpack_from(layout.header, data)
    if base != size + fields * struct.calcsize(layout.entry):
        return None
    return Header(number, abs(length), base, status)  # a negative length is a lock
