"""The frame of ISO 2709, which MARC and ISIS share: a leader, a directory and the fields that it locates."""

import re
from collections.abc import Sequence
from itertools import accumulate

from codelists.text import Text
from worksheets.errors import InputError

LEADER_LENGTH = 24
_ENTRY = re.compile(rb"([ -~]{3})([0-9]{4})([0-9]{5})")
_LONGEST_FIELD, _LONGEST_RECORD = 9999, 99999

WRONG_LENGTHS = Text(
    "Las longitudes declaradas no coinciden con el contenido; los campos se leyeron por sus separadores.",
    "The declared lengths do not match the content; the fields were read by their separators.",
)
NO_DIRECTORY = Text(
    "No tiene la cabecera y el directorio de un registro ISO 2709.",
    "It lacks the leader and directory of an ISO 2709 record.",
)
FIELDS_DISAGREE = Text(
    "Está cortado o dañado: el directorio anuncia {listed} campos y hay {found}.",
    "It is cut short or damaged: the directory lists {listed} fields and there are {found}.",
)
_FIELD_TOO_LONG = Text(
    "El campo {tag} ocupa {size} bytes, e ISO 2709 admite 9999. Use MARCXML o texto.",
    "Field {tag} takes {size} bytes, and ISO 2709 holds 9,999. Use MARCXML or text.",
)
_RECORD_TOO_LONG = Text(
    "El registro ocupa {size} bytes, e ISO 2709 admite 99 999. Use MARCXML o texto.",
    "The record takes {size} bytes, and ISO 2709 holds 99,999. Use MARCXML or text.",
)


def entries(directory: bytes) -> list[tuple[bytes, bytes, bytes]]:
    """(tag, length, start) of each field, or nothing if any entry is malformed."""
    found = _ENTRY.findall(directory)
    return found if len(found) * 12 == len(directory) else []


def sliced(body: bytes, listed: Sequence[tuple[bytes, bytes, bytes]], terminator: bytes) -> list[bytes] | None:
    """The fields with their terminators, if the directory accounts for the whole body."""
    fields = [body[(at := int(start)) : at + int(length)] for _, length, start in listed]
    end = terminator[0]
    is_whole = sum(map(len, fields)) == len(body) == sum(int(length) for _, length, _ in listed)
    return fields if is_whole and all(field and field[-1] == end for field in fields) else None


def framed(leader: str, tags: Sequence[str], fields: Sequence[bytes], ends: bytes) -> bytes:
    """A whole record. `ends` are the terminators of a field and of the record, which `fields` lack."""
    lengths = [len(field) + 1 for field in fields]
    if lengths and (longest := max(lengths)) > _LONGEST_FIELD:
        raise InputError(_FIELD_TOO_LONG.format(tag=tags[lengths.index(longest)], size=longest))
    base = LEADER_LENGTH + 12 * len(tags) + 1
    size = base + sum(lengths) + 1
    if size > _LONGEST_RECORD:
        raise InputError(_RECORD_TOO_LONG.format(size=size))
    rows = zip(tags, lengths, accumulate(lengths, initial=0), strict=False)
    directory = "".join(["%s%04d%05d" % row for row in rows])  # noqa: UP031 (twice as fast as an f-string)
    head = f"{size:05}{leader[5:12]}{base:05}{leader[17:]}{directory}".encode("ascii")
    return ends[:1].join([head, *fields, ends[1:]])
