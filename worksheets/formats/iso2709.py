"""MARC 21 in ISO 2709: read in UTF-8, MARC-8 or a code page, written in UTF-8."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from operator import sub
from typing import Any

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import directory, marc
from worksheets.formats.base import FILLER, Encoded, Reader, Tags
from worksheets.formats.directory import LEADER_LENGTH
from worksheets.formats.encodings import MARC8, Decoding, is_utf8
from worksheets.formats.items import Piece
from worksheets.formats.parts import Part
from worksheets.record import LEADER, Field, Record, nfc

_FIELD_END, _ENDS = b"\x1e", b"\x1e\x1d"
_ENTRY = re.compile("([ -~]{3})([0-9]{4})([0-9]{5})")
_SUBFIELD = re.compile("\x1f([^\x1f])([^\x1f]*)")
_RECORD_START = re.compile(rb"(?=[0-9]{5}[a-z][a-z ]{2}..22[0-9]{5}...45..[0-9]{12})")
_TAGS = re.compile(rb"([0-9A-Za-z]{3})[ -~]{9}")
_CONTROL_TAGS = frozenset(f"{number:03}" for number in range(10))
_DATA_TAGS = frozenset(f"{number:03}" for number in range(10, 1000))
_PLAIN_LEADER = re.compile("[ -~]{24}")
_ASCII = [chr(point) for point in range(0x20, 0x7F)]
_CODES = {code: f"\x1f{code}" for code in _ASCII}
_INDICATORS = {first + second: f"\x1e{first}{second}" for first in _ASCII for second in _ASCII}
_ALL_BUT_CONTROLS = bytes([9, 10, 13, *range(0x20, 0x100)])

_WRONG_LEADER = Text(
    "La cabecera declara mal la longitud o el comienzo de los datos; se recalcularon.",
    "The leader misstates the length or where the data starts; both were worked out again.",
)
_ENCODED_TWICE = Text(
    "El texto estaba codificado dos veces en UTF-8; se restituyó.",
    "The text was encoded twice as UTF-8; it was undone.",
)
_MISSING_INDICATORS = Text(
    "Al campo {tag} le faltan indicadores; se completaron con blancos.",
    "Field {tag} lacks indicators; blanks were supplied.",
)


class Iso2709Reader(Reader):
    tags = Tags.MARC
    boundary = re.compile(b"\x1d")
    usual_encoding = MARC8

    def cut(self, part: Part) -> Iterator[Piece]:
        for piece in super().cut(part):
            data = piece.data
            if piece.fault or data[:5] == b"%05d" % (len(data) + 1):
                yield Piece(data + b"\x1d", piece.offset, None, piece.fault)
            else:
                # A record that lost its end runs into the next one.
                records = (record.lstrip(FILLER) for record in _RECORD_START.split(data))
                yield from (Piece(record + b"\x1d", piece.offset) for record in records if record)

    def parse(self, data: bytes, decoding: Decoding) -> Record:
        tags, body = _sound(data) or _tags_and_body(_as_first_written(data, decoding), decoding)
        text = decoding.text(body)
        subfields, new = _SUBFIELD.findall, tuple.__new__
        fields = [marc.leader_field(data[:LEADER_LENGTH].decode("latin-1"))] + [
            new(Field, (tag, content[:2], tuple(subfields(content))))
            if content.find("\x1f") == 2 and tag > "00z"
            else _other_field(tag, content, decoding)
            for tag, content in zip(tags, text.split("\x1e"), strict=False)
        ]
        if not text.isascii() and not unicodedata.is_normalized("NFC", text):
            fields = [field.with_subfields((code, nfc(value)) for code, value in field.subfields) for field in fields]
        return Record(fields)


def _sound(data: bytes) -> tuple[Sequence[str], bytes] | None:
    """The tags and the body, if all lengths are right and the fields are in order. Loops here all run in C."""
    end = data.find(_FIELD_END, LEADER_LENGTH)
    listed = _ENTRY.findall(data[LEADER_LENGTH:end].decode("latin-1"))
    if (
        not listed
        or len(listed) * 12 + LEADER_LENGTH != end
        or data[:5] + data[12:17] != b"%05d%05d" % (len(data), end + 1)
    ):
        return None
    tags, lengths, starts = zip(*listed, strict=True)
    body = data[end + 1 : -1]
    *fields, rest = body.split(_FIELD_END)
    surplus = set(map(sub, map(int, lengths), map(len, fields)))
    is_sound = surplus == {1} and len(fields) == len(tags) and not rest and list(starts) == sorted(starts)
    return (tags, body) if is_sound else None


def _as_first_written(data: bytes, decoding: Decoding) -> bytes:
    """Undo cutting into lines or a second encoding, where the declared length proves that it happened."""
    if data[:5] == b"%05d" % len(data):
        return data
    unwrapped = data.translate(None, b"\r\n")
    if data[:5] == b"%05d" % len(unwrapped):
        return unwrapped
    for code_page in ("latin-1", "cp1252"):
        try:
            once = data.decode().encode(code_page)
        except UnicodeError:
            continue
        if data[:5] == b"%05d" % len(once) and is_utf8(once):
            decoding.repaired(_ENCODED_TWICE)
            return once
    return data


def _tags_and_body(data: bytes, decoding: Decoding) -> tuple[list[str], bytes]:
    """The body has the fields in the order of their tags, each with its terminator."""
    end = data.find(_FIELD_END, LEADER_LENGTH)
    if end <= LEADER_LENGTH:
        raise InputError(directory.NO_DIRECTORY)
    listing, body = data[LEADER_LENGTH:end], data[end + 1 : -1]
    listed = directory.entries(listing)
    fields = directory.sliced(body, listed, _FIELD_END) if listed else None
    if fields and body.count(_FIELD_END) == len(fields):
        if data[:5] != b"%05d" % len(data) or data[12:17] != b"%05d" % (end + 1):
            decoding.repaired(_WRONG_LEADER)
        return [entry[0].decode() for entry in listed], b"".join(fields)
    tags = [entry[0] for entry in listed] or _tags_of_broken_directory(listing)
    body = body.rstrip(FILLER)
    found = body.count(_FIELD_END)
    if found != len(tags) or not body.endswith(_FIELD_END):
        raise InputError(directory.FIELDS_DISAGREE.format(listed=len(tags), found=found))
    starts = [int(start) for _, _, start in listed]
    if len(data) <= 99999 and starts != sorted(starts):
        raise InputError(directory.NO_DIRECTORY)  # nothing tells which field has which tag
    decoding.repaired(directory.WRONG_LENGTHS)
    return [tag.decode() for tag in tags], body


def _tags_of_broken_directory(listing: bytes) -> list[bytes]:
    tags = _TAGS.findall(listing)
    if len(tags) * 12 == len(listing):
        return tags
    # Some programs go on past 99,999 bytes by writing six digits for a start.
    tags, at, wide = [], 0, False
    while entry := re.match(rb"([0-9A-Za-z]{3})([0-9]{4})([0-9]{%d})" % (5 + wide), listing[at : at + 13]):
        tags.append(entry[1])
        at += entry.end()
        wide = int(entry[2]) + int(entry[3]) > 99999
    if at != len(listing):
        raise InputError(directory.NO_DIRECTORY)
    return tags


def _other_field(tag: str, content: str, decoding: Decoding) -> Field:
    """A control field, or a data field that does not start with two indicators and a subfield."""
    head, delimiter, _ = content.partition("\x1f")
    if head and not delimiter and marc.is_control(tag):
        return Field(tag, "", (("", head),))
    indicators = ""
    if not marc.is_control(tag):
        if len(head) < 2:
            decoding.repaired(_MISSING_INDICATORS.format(tag=tag))
        indicators, head = head[:2].ljust(2), head[2:]
    subfields = _SUBFIELD.findall(content)
    return Field(tag, indicators, (("", head), *subfields) if head else tuple(subfields))


def encode(record: Record) -> Encoded:
    if data := encode_plain(record.fields):
        return Encoded(data)
    leader, fields, losses = marc.fit(record)
    contents = [(field.indicators + marc.content(field, "\x1f")).encode() for field in fields]
    return Encoded(directory.framed(leader, [field.tag for field in fields], contents, _ENDS), tuple(losses))


def encode_plain(record: Sequence[Sequence[Any]]) -> bytes:
    """The quick way, from fields or their JSON, for a record that needs no fitting; nothing for any other."""
    parts: list[str] = []
    delimiters = 0
    try:
        (first, _, ((code, leader),)), *fields = record
        if first != LEADER or code or not _PLAIN_LEADER.fullmatch(leader):
            return b""
        for tag, indicators, subfields in fields:
            if tag in _DATA_TAGS:
                parts.append(_INDICATORS[indicators])
                for code, value in subfields:
                    parts += (_CODES[code], value)
                delimiters += len(subfields)
            else:
                ((code, value),) = subfields
                if code or tag not in _CONTROL_TAGS:
                    return b""
                parts += ("\x1e", value)
        body = "".join(parts).encode()
        if len(body.translate(None, _ALL_BUT_CONTROLS)) != delimiters + len(fields):
            return b""
        tags = [field[0] for field in fields]
        return directory.framed(marc.plain_leader(leader), tags, body.split(_FIELD_END)[1:], _ENDS)
    except (InputError, KeyError, ValueError):
        return b""
