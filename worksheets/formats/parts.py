"""The files of a source, loose or in a zip, as streams of bytes."""

import codecs
import re
import shutil
import tempfile
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path, PurePosixPath
from typing import IO

from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats import limits

CHUNK = 1 << 16
_ZIP_ERRORS = (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, UnicodeDecodeError)
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_UNMARKED = {"utf-16-le": re.compile(rb"(?:[^\0]\0){12}"), "utf-16-be": re.compile(rb"(?:\0[^\0]){12}")}

_DAMAGED_ZIP = Text("El archivo comprimido «{name}» está dañado.", "The compressed file “{name}” is damaged.")
_LOCKED_ZIP = Text(
    "«{name}» tiene contraseña: descomprímalo primero.", "“{name}” is protected by a password: unpack it first."
)
_HUGE_ZIP = Text(
    "«{name}» supera lo admitido al descomprimir: {size} MB, {members} archivos o {ratio} veces su tamaño.",
    "“{name}” unpacks to more than is allowed: {size} MB, {members} files or {ratio} times its size.",
)


@dataclass(frozen=True)
class Part:
    path: Path
    size: int
    member: str = ""  # its name inside the zip at `path`

    @property
    def name(self) -> str:
        return PurePosixPath(self.member).name or self.path.name

    def beside(self, suffix: str) -> list["Part"]:
        """The loose file with the same name and this suffix, in either case."""
        paths = (self.path.with_suffix(suffix), self.path.with_suffix(suffix.upper()))
        return [Part(path, path.stat().st_size) for path in paths if path.is_file()][:1]

    @contextmanager
    def open(self) -> Iterator[IO[bytes]]:
        if not self.member:
            with self.path.open("rb") as stream:
                yield stream
            return
        try:
            with zipfile.ZipFile(self.path) as archive, self._member_of(archive) as stream:
                yield stream
        except _ZIP_ERRORS:
            raise InputError(_DAMAGED_ZIP.format(name=self.path.name)) from None

    def _member_of(self, archive: zipfile.ZipFile) -> IO[bytes]:
        member = archive.getinfo(self.member)
        if member.header_offset < 0:  # which zipfile would try to seek
            raise zipfile.BadZipFile
        return archive.open(member)

    @contextmanager
    def open_seekable(self) -> Iterator[IO[bytes]]:
        with self.open() as stream:
            if not self.member:
                yield stream
                return
            with tempfile.TemporaryFile() as copy:
                shutil.copyfileobj(stream, copy)
                copy.seek(0)
                yield copy

    @cached_property
    def start(self) -> bytes:
        """Its first bytes, as they are."""
        with self.open() as stream:
            return stream.read(64)

    @cached_property
    def wide_encoding(self) -> str:
        """UTF-16 or UTF-32, where the file is in one of them."""
        marked = (encoding for mark, encoding in _MARKS.items() if self.start.startswith(mark))
        unmarked = (encoding for encoding, pattern in _UNMARKED.items() if pattern.match(self.start))
        return next(marked, "") or next(unmarked, "")

    def head(self) -> bytes:
        return next(self.chunks(), (b"", 0))[0]

    def chunks(self) -> Iterator[tuple[bytes, int]]:
        """(bytes, how far into the file they reach), without a byte-order mark. Wide encodings come as UTF-8."""
        wide = codecs.getincrementaldecoder(self.wide_encoding)("replace") if self.wide_encoding else None
        offset = 0
        with self.open() as stream:
            while raw := stream.read(CHUNK):
                chunk = wide.decode(raw).encode() if wide else raw
                while not offset and chunk.startswith(codecs.BOM_UTF8):
                    chunk = chunk.removeprefix(codecs.BOM_UTF8)
                offset += len(raw)
                yield chunk, offset


def parts_of(path: Path) -> list[Part]:
    """The file itself, or the members of a zip. A workbook, though it is a zip, is one part."""
    whole = Part(path, path.stat().st_size)
    if not whole.start.startswith(b"PK\x03\x04"):
        return [whole]
    members = zip_members(whole)
    if any(member.filename in ("[Content_Types].xml", "mimetype") for member in members):
        return [whole]
    return [
        Part(path, member.file_size, member.filename)
        for member in sorted(members, key=lambda member: member.filename)
        if member.file_size and not PurePosixPath(member.filename).name.startswith(".")
    ]


def zip_members(part: Part) -> list[zipfile.ZipInfo]:
    """What a zip holds, if that is within the limits. `zipfile` never unpacks more than a member declares."""
    try:
        with part.open_seekable() as stream, zipfile.ZipFile(stream) as archive:
            members = archive.infolist()
    except _ZIP_ERRORS:
        raise InputError(_DAMAGED_ZIP.format(name=part.name)) from None
    if any(member.flag_bits & 1 for member in members):
        raise InputError(_LOCKED_ZIP.format(name=part.name))
    allowed = min(limits.UNPACKED_BYTES, max(part.size * limits.PACKING_RATIO, 16 * limits.MEGABYTE))
    if len(members) > limits.ARCHIVE_MEMBERS or sum(member.file_size for member in members) > allowed:
        size = limits.UNPACKED_BYTES // limits.MEGABYTE
        raise InputError(
            _HUGE_ZIP.format(name=part.name, size=size, members=limits.ARCHIVE_MEMBERS, ratio=limits.PACKING_RATIO)
        )
    return members
