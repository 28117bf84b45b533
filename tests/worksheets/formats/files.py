"""Making small files, and reading them back."""

import io
import struct
import tempfile
from pathlib import Path

from worksheets import manuals
from worksheets.formats.items import Entry
from worksheets.formats.reading import open_source
from worksheets.formats.writing import Target

LEADER_LINE = "LDR 00000nam#a2200000#i#4500"
BOOKS = [
    f"{LEADER_LINE}\n001 1\n100 1# $aMuñoz, Inés\n245 10 $aCanción del río /$cInés Muñoz.",
    f"{LEADER_LINE}\n001 2\n245 00 $aGeografía económica\n260 ## $aBogotá :$bNorma,$c1998.",
    f"{LEADER_LINE}\n001 3\n245 00 $a¿Qué pasó ayer?",
]
BASE = ["16 Muñoz, Inés^fil\n18 Canción del río", "18 Geografía #2\n39 Bogotá", "18 ¿Qué pasó ayer?"]


def records(texts, manual="marc21"):
    return [manuals.get(manual).notation.read(text) for text in texts]


def encoded(record, format_id, manual="marc21", **options):
    return Target(format_id, manual, **options).encode(record, manuals.get(manual).context(record))


def written(own_records, format_id, manual="marc21", **options):
    stream = io.BytesIO()
    with Target(format_id, manual, **options).writer(stream) as writer:
        for record in own_records:
            writer.add(encoded(record, format_id, manual, **options))
    return stream.getvalue()


def source_of(folder, data, manual="marc21", **options):
    path = Path(folder, "file")
    path.write_bytes(data)
    return open_source(path, manuals.get(manual), **options)


def items(data, manual="marc21", **options):
    with tempfile.TemporaryDirectory() as folder:
        return list(source_of(folder, data, manual, **options))


def texts(read, manual="marc21"):
    """Each record as tagged text, and each rejection as its cause."""
    notation = manuals.get(manual).notation
    return [notation.write(item.record) if isinstance(item, Entry) else item.cause.en for item in read]


def repairs(item):
    return [repair.en for repair in item.repairs]


def iso2709(*fields):
    """One record from (tag, bytes), framed without the product's help."""
    directory = body = b""
    for tag, data in fields:
        directory += b"%s%04d%05d" % (tag.encode(), len(data) + 1, len(body))
        body += data + b"\x1e"
    base = 25 + len(directory)
    return b"%05dnam  22%05d i 4500%s\x1e%s\x1d" % (base + len(body) + 1, base, directory, body)


def master(versions, header="<ih6xHHH", entry="<HHH", shift=0, deleted=(), locked=()):
    """(.mst, .xrf) from (MFN, [(tag, bytes)]). A later version of an MFN leaves the earlier one stale."""
    last = max(number for number, _ in versions)
    data, pointers = struct.pack("<4xiih1xB48x", last + 1, 1, 0, shift), [0] * 127
    for number, fields in versions:
        data += bytes(-len(data) % (1 << shift))
        entries = body = b""
        for tag, value in fields:
            entries += struct.pack(entry, tag, len(body), len(value))
            body += value
        base = struct.calcsize(header) + len(entries)
        block, offset = divmod(len(data), 512)
        pointer = ((block + 1) * 2048 + offset + 1024) >> shift
        pointers[number - 1] = -pointer if number in deleted else pointer
        length = (base + len(body)) * (-1 if number in locked else 1)
        data += struct.pack(header, number, length, base, len(fields), number in deleted) + entries + body
    return data, struct.pack("<128i", -1, *pointers)
