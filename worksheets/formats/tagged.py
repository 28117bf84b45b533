"""Tagged text: a field a line and a blank line between records, as the manuals and yaz-marcdump write it."""

import re
from collections.abc import Iterator

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import marc
from worksheets.formats.base import Encoded, Reader, Tags, Writer
from worksheets.formats.encodings import MARC8, Decoding
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.notation import MARC, Notation, NotationError
from worksheets.record import Field, Record

_BARE_LEADER = re.compile(rb"^[0-9 ]{5}[a-z ][a-z].{5}[0-9 ]{5}.{3,7}$", re.MULTILINE)
_DUMPED_SUBFIELD = re.compile(r" \$(\S)(?: |$)")
_DUMPED_FIELD = re.compile(r"[0-9A-Za-z]{3}(?: |$)")
_PASTED = re.compile(r"\s*\w+\xa0")
_REMARK = re.compile(rb"^(?:\(.*\)|<!--.*-->)$\n?", re.MULTILINE)

_OTHER_MANUAL = Text(
    "{cause}. Si el texto sigue otro manual, indique cuál.", "{cause}. If the text follows another manual, say which."
)


class TaggedReader(Reader):
    tags = Tags.OWN
    boundary = re.compile(rb"\n(?:[ \t]*\n)+")
    by_lines = True

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        text = decoding.text(data.rstrip(b"\x1a\n")).replace("\ufeff", "")
        try:
            return self.notation.read("\n".join(map(_tidied, text.split("\n"))))
        except NotationError as error:
            raise InputError(_OTHER_MANUAL.format(cause=error.message)) from None


class DumpReader(TaggedReader):
    """yaz-marcdump prints the leader without a tag, escapes nothing, and puts one space each side of `$a`."""

    tags = Tags.MARC
    usual_encoding = MARC8
    boundary = re.compile(rb"\n\n(?=[0-9]{5}[a-z ][a-z]|LDR |[(<])")  # a value may have blank lines of its own

    def cut(self, part: Part) -> Iterator[Piece]:
        return (piece for piece in super().cut(part) if _REMARK.sub(b"", piece.data).strip())

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        data = _REMARK.sub(b"", data).strip(b"\x1a\n")
        if not _BARE_LEADER.match(data):
            return MARC.read(decoding.text(data))
        leader, _, rest = decoding.text(data).partition("\n")
        lines = re.split(r"\n(?=00[0-9A-Za-z] |[0-9A-Za-z]{3} ..(?: ?\$|\n|$))", rest) if rest else []
        if lines and not _DUMPED_FIELD.match(lines[0]):
            raise NotationError(lines[0], 2)
        return Record([marc.leader_field(leader), *map(_dumped_field, lines)])


def _tidied(line: str) -> str:
    """Without what copying from a page or an editor adds. A fixed field typed without `#` may end in blanks."""
    if "\xa0" in line[:6] and _PASTED.match(line):
        line = line.replace("\xa0", " ")
    return line if line.startswith(("006", "007", "008")) and "#" not in line else line.rstrip(" \t\0")


def _dumped_field(line: str) -> Field:
    tag, content = line[:3], line[4:]
    if marc.is_control(tag):
        return marc.control_field(tag, content)
    head, *parts = _DUMPED_SUBFIELD.split(content[2:])
    if head.strip():
        return MARC.read_content(tag, content)[0]
    return marc.data_field(tag, content[:2], zip(parts[::2], parts[1::2], strict=True))


def encode(record: Record, notation: Notation) -> Encoded:
    return Encoded(f"{notation.write(record)}\n".encode(errors="replace"))


class TaggedWriter(Writer):
    between = b"\n"
