"""What every format's reader and writer have in common."""

import re
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack
from enum import Enum, auto
from types import TracebackType
from typing import IO, ClassVar, NamedTuple, Self

from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.formats import limits
from worksheets.formats.encodings import Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.manual import Manual
from worksheets.notation import Notation
from worksheets.record import Record

FILLER = b" \t\r\n\0\x1a"  # what programs leave between records and at the end of a file
_LINE_END = re.compile(rb"\r+\n|\r")


class Tags(Enum):
    """Whose tags a file's records have."""

    OWN = auto()  # the manual's, whichever it is
    MARC = auto()
    ISIS = auto()
    FCC = auto()
    COLUMNS = auto()  # a spreadsheet's headers


class Reader:
    """Cuts its files into pieces, and parses a piece. Only cutting may touch the files."""

    tags: Tags
    boundary: ClassVar[re.Pattern[bytes]]  # between two records
    by_lines: ClassVar[bool] = False  # whether any kind of line end means the same
    usual_encoding = ""  # wins where the bytes leave a doubt
    fixed_encoding = ""  # where the format prescribes one

    def __init__(self, parts: Sequence[Part], notation: Notation) -> None:
        self.parts = list(parts)
        self.notation = notation
        self.notices: list[Text] = []
        self.faults: list[Text] = []

    def prepare(self, indexes: Sequence[Part]) -> None:
        """Learn what cutting needs. `indexes` are the .xrf files at hand."""

    def read_header(self, decoding: Decoding, manual: Manual) -> None:
        """Learn what parsing needs, now that the encoding is known."""

    def cut(self, part: Part) -> Iterator[Piece]:
        return split(with_plain_line_ends(part.chunks()) if self.by_lines else part.chunks(), self.boundary)

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        """Raises InputError for a record that cannot be read; repairs are noted in `decoding`."""
        raise NotImplementedError


def split(chunks: Iterable[tuple[bytes, int]], boundary: re.Pattern[bytes]) -> Iterator[Piece]:
    """The stretches between boundaries that hold anything. One past the limit is skipped, not held in memory."""
    rest, offset, skipping = b"", 0, False
    for chunk, offset in chunks:
        *whole, rest = boundary.split(rest + chunk)
        if skipping and whole:
            whole, skipping = whole[1:], False
        yield from (Piece(data, offset) for data in whole if data.strip(FILLER))
        if len(rest) > limits.RECORD_BYTES and not skipping:
            skipping = True
            if rest.strip(FILLER):
                yield Piece(rest, offset, fault=limits.RECORD_TOO_LARGE)
            else:
                rest, skipping = b"", False
        if skipping:
            rest = rest[-256:]
    if rest.strip(FILLER) and not skipping:
        yield Piece(rest, offset)


def with_plain_line_ends(chunks: Iterable[tuple[bytes, int]]) -> Iterator[tuple[bytes, int]]:
    held = b""  # a carriage return whose line feed may open the next chunk
    for chunk, offset in chunks:
        data = held + chunk
        held = b"\r" if data.endswith(b"\r") else b""
        data = data.rstrip(b"\r")
        if b"\r" in data:
            data = _LINE_END.sub(b"\n", data) if b"\n" in data else data.replace(b"\r", b"\n")
        yield data, offset


class Encoded(NamedTuple):
    data: bytes = b""
    losses: tuple[Loss, ...] = ()
    refusal: Text | None = None


class Writer:
    """Puts encoded records into a stream, which stays open. After an exception the file is left unfinished."""

    opening = b""
    between = b""
    closing = b""

    def __init__(self, stream: IO[bytes], extension: str) -> None:
        self.stream = stream
        self.extension = extension
        self.count = 0
        self._spools = ExitStack()

    def spool(self) -> IO[bytes]:
        """A temporary file that lasts as long as the writer."""
        return self._spools.enter_context(tempfile.TemporaryFile())

    def add(self, encoded: Encoded) -> None:
        if encoded.refusal is None:
            self.put(encoded.data)
            self.count += 1

    def put(self, data: bytes) -> None:
        self.stream.write(self.between + data if self.count else data)

    def finish(self) -> None:
        self.stream.write(self.closing)

    def __enter__(self) -> Self:
        self.stream.write(self.opening)
        return self

    def __exit__(self, kind: type | None, error: BaseException | None, traceback: TracebackType | None) -> None:
        with self._spools:
            if error is None:
                self.finish()
