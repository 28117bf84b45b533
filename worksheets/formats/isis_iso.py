"""The .iso export of CDS/ISIS: ISO 2709 with `#` for both terminators, cut into lines of 80 bytes."""

import re
from collections.abc import Iterator
from itertools import chain

from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.errors import InputError
from worksheets.formats import directory, isis
from worksheets.formats.base import FILLER, Encoded, Reader, Tags
from worksheets.formats.directory import LEADER_LENGTH
from worksheets.formats.encodings import Decoding, is_utf8, name_of
from worksheets.record import Field, Record

_LINE = 80
_PLAIN_LEADER = "000000000000000000004500"
_MARC_LEADER = re.compile(rb"[0-9]{5}[a-z ][a-z][ -~]{17}")
# CISIS carries these fields of ABCD, whose tags have four digits, in the leader.
_LEADER_TAGS = {str(3000 + at): at for at in (5, 6, 7, 8, 9, 17, 18, 19)}
_WHOLE_LINE = re.compile(rb"(.{%d})(?:\r\n|\n|\r)" % _LINE, re.DOTALL)

_BAD_TAG = Text(
    "un archivo .iso de ISIS solo admite etiquetas de 1 a 999", "an ISIS .iso file only holds tags from 1 to 999"
)
_NOT_IN_ENCODING = Text(
    "{encoding} no tiene {characters}; se escribe su número entre llaves (UTF-8 lo evita)",
    "{encoding} lacks {characters}; written as a number in braces (UTF-8 avoids this)",
)
_CUT_TAGS = Text(
    "La exportación recortó las etiquetas de la cabecera (3005-3019) a 300 y 301; se restituyeron.",
    "The export cut the leader's tags (3005-3019) down to 300 and 301; they were restored.",
)
_NO_FIELDS = Text("Ningún campo del registro cabe en ISIS.", "No field of the record fits in ISIS.")


class IsisIsoReader(Reader):
    tags = Tags.ISIS
    # After a whole record any leader will do. After a damaged one it must be unlike a line of the directory.
    boundary = re.compile(
        rb"(?<=##)[\r\n]*(?=[0-9]{5}[ -~]{7}[0-9]{5}[ -~]{3}45[0-9]{14})"
        rb"|[\r\n](?=[0-9]{5}(?:0{7}|[a-z]{2}[ -~]{5})[0-9]{5}[ -~]{3}4500[0-9]{12})"
    )

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        data = data.strip(FILLER)
        joined = data.translate(None, b"\r\n")
        listing, terminator, body = joined[LEADER_LENGTH:].partition(b"#")
        listed = directory.entries(listing)
        if not terminator or (listing and not listed) or not all(tag.isdigit() for tag, _, _ in listed):
            raise InputError(directory.NO_DIRECTORY)
        start = LEADER_LENGTH + len(listing) + 1
        bodies = chain([body], (whole[start:] for whole in _other_joinings(data)))
        sliced = (directory.sliced(candidate[:-1], listed, b"#") for candidate in bodies)
        if (contents := next((found for found in sliced if found is not None), None)) is None:
            contents = _re_encoded(body[:-1], listed)
            decoding.repaired(directory.WRONG_LENGTHS)
        pairs = [(int(entry[0]), content[:-1]) for entry, content in zip(listed, contents, strict=True)]
        fields = isis.read_fields(pairs, decoding)
        if _MARC_LEADER.match(joined):
            return Record([Field.plain(tag, chr(joined[at])) for tag, at in _LEADER_TAGS.items()] + fields)
        return _with_whole_tags(Record(fields), decoding)


def _other_joinings(data: bytes) -> Iterator[bytes]:
    # An editor has added or trimmed spaces at the ends of lines.
    yield b"".join(line.rstrip(b" ").ljust(_LINE) for line in data.splitlines() if line).rstrip(b" ")
    yield _WHOLE_LINE.sub(rb"\1", data)  # some line ends are data
    yield data  # all are


def _with_whole_tags(record: Record, decoding: Decoding) -> Record:
    """An export that cuts tags to three digits makes ABCD's leader, 3005-3019, a run of 300s and 301s."""
    first, last = ([own for own in record.all(tag) if len(isis.write_field(own)) == 1] for tag in ("300", "301"))
    if len(first) < 3 or "245" not in record:
        return record
    decoding.repaired(_CUT_TAGS)
    for fields, tags in ((first, ("3005", "3006", "3007", "3008", "3009")), (last, ("3017", "3018", "3019"))):
        for field, tag in zip(fields, tags, strict=False):
            record = record.replaced(field, field._replace(tag=tag))
    return record


def _re_encoded(body: bytes, listed: list[tuple[bytes, bytes, bytes]]) -> list[bytes]:
    """The fields of a record whose lengths count the bytes of another encoding, or are just wrong."""
    if is_utf8(body):
        text = body.decode()
        by_character = [text[int(start) : int(start) + int(length)].encode() for _, length, start in listed]
        if all(field.endswith(b"#") for field in by_character) and sum(map(len, by_character)) == len(body):
            return by_character
    elif fields := directory.sliced(body.decode("latin-1").encode(), listed, b"#"):
        return [field.decode().encode("latin-1") for field in fields]
    found = body.count(b"#")
    if found != len(listed) or not body.endswith(b"#"):
        raise InputError(directory.FIELDS_DISAGREE.format(listed=len(listed), found=found))
    return [field + b"#" for field in body.split(b"#")[:-1]]


def encode(record: Record, encoding: str) -> Encoded:
    leader = _leader(record)
    tags, fields, losses = [], [], []
    for field in record:
        text = isis.write_field(field)
        if field.tag.isascii() and field.tag.isdigit() and 0 < int(field.tag) < 1000:
            if lacking := sorted(_lacking(text, encoding)):
                reason = _NOT_IN_ENCODING.format(encoding=name_of(encoding), characters=" ".join(lacking))
                losses.append(Loss(field.tag, text, reason))
                text = text.translate({ord(character): isis.escaped(character) for character in lacking})
            tags.append(f"{int(field.tag):03}")
            fields.append(text.encode(encoding))
        elif not leader or field.tag not in _LEADER_TAGS:
            losses.append(Loss(field.tag, text, _BAD_TAG))
    if not fields:
        raise InputError(_NO_FIELDS)
    data = directory.framed(leader or _PLAIN_LEADER, tags, fields, b"##")
    return Encoded(b"".join(data[at : at + _LINE] + b"\r\n" for at in range(0, len(data), _LINE)), tuple(losses))


def _leader(record: Record) -> str:
    leader = list("00000     2200000   4500")
    for tag, at in _LEADER_TAGS.items():
        leader[at] = "".join(map(isis.write_field, record.all(tag))) or " "
    text = "".join(leader)
    return text if _MARC_LEADER.fullmatch(text.encode()) else ""


def _lacking(text: str, encoding: str) -> Iterator[str]:
    return (character for character in set("" if text.isascii() else text) if not character.encode(encoding, "ignore"))
