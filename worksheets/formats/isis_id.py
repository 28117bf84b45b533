"""The .id text of CISIS: `!ID 000001` opens a record, and `!v024!` a field."""

import re
from collections.abc import Iterator

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import isis
from worksheets.formats.base import FILLER, Reader, Tags
from worksheets.formats.encodings import Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.record import Record

_NUMBER = re.compile(rb"\s*!ID +([0-9]{1,10})\b")
_FIELD = re.compile(rb"(?:^|\n)![vV]([0-9]{1,5})!")
_NO_NUMBER = Text(
    "No empieza por una línea «!ID» y sus campos.", "It does not start with an “!ID” line and its fields."
)


class IdReader(Reader):
    tags = Tags.ISIS
    boundary = re.compile(rb"\n(?=!ID )")
    by_lines = True

    def cut(self, part: Part) -> Iterator[Piece]:
        for piece in super().cut(part):
            if number := _NUMBER.match(piece.data):
                yield piece._replace(number=int(number[1]) or None)
            elif _FIELD.search(piece.data):
                yield piece

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        head, *parts = _FIELD.split(b"\n".join(line for line in data.split(b"\n") if line.strip(FILLER)))
        if not _NUMBER.fullmatch(head.strip(FILLER)):
            raise InputError(_NO_NUMBER)
        return Record(isis.read_fields(zip(map(int, parts[::2]), parts[1::2], strict=True), decoding))
