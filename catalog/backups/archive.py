"""The backup file: JSON lines in gzip, so that it streams both ways and `zcat` reads it.

{"format": "tejuelo-backup", "version": 1, ...}      the header
{"table": "library", "columns": ["id", "name", ...]}  then a table's rows, one array a line
{"sha256": "..."}                                     of all the lines before
"""

import gzip
import hashlib
import zlib
from collections.abc import Iterable, Iterator
from datetime import datetime
from importlib.metadata import version
from pathlib import Path
from typing import IO, Any, NamedTuple

import orjson

from codelists.text import Text
from worksheets.errors import InputError

FORMAT, VERSION = "tejuelo-backup", 1
_SIGNATURE = b'{"format":"tejuelo-backup",'
_GZIP = b"\x1f\x8b"
_LONGEST_LINE = 256 * 1024**2
_COMPRESSION = 3  # nearly as small as the default, in a third of the time
_ROWS_AT_ONCE = 1000

_NOT_A_BACKUP = Text("El archivo no es un respaldo de Tejuelo.", "The file is not a Tejuelo backup.")
DAMAGED = Text(
    "El respaldo está dañado o incompleto. No se cambió nada.",
    "The backup is damaged or incomplete. Nothing was changed.",
)
TOO_NEW = Text(
    "El respaldo es de una versión de Tejuelo ({program}) que esta no conoce. Actualice Tejuelo para restaurarlo.",
    "The backup is from a version of Tejuelo ({program}) that this one does not know. Upgrade Tejuelo to restore it.",
)


class Header(NamedTuple):
    program: str
    made_at: datetime
    migrations: list[str]  # those that the catalogue had applied, which say what its tables were
    records: int
    rows: int


class Rows(NamedTuple):
    """Some of a table's rows."""

    table: str
    columns: list[str]
    rows: list[Any]


def program_version() -> str:
    return version("tejuelo")


def write(stream: IO[bytes], header: Header, parts: Iterable[Rows]) -> None:
    checksum = hashlib.sha256()
    with gzip.GzipFile("", "wb", _COMPRESSION, stream, mtime=0) as packed:

        def put(values: Iterable[object]) -> None:
            data = b"".join(orjson.dumps(value, str, orjson.OPT_APPEND_NEWLINE) for value in values)
            checksum.update(data)
            packed.write(data)

        put([{"format": FORMAT, "version": VERSION, **header._asdict()}])
        table = None
        for part in parts:
            if part.table != table:
                table = part.table
                put([{"table": table, "columns": part.columns}])
            put(part.rows)
        put([{"sha256": checksum.hexdigest()}])


def verify(path: Path) -> Header:
    """Read the whole file, and return its header if every byte is as it was written."""
    lines = _lines(path)
    first = last = next(lines)
    header = _header(first)
    checksum = hashlib.sha256()
    for line in lines:
        checksum.update(last)
        last = line
    if last != orjson.dumps({"sha256": checksum.hexdigest()}) + b"\n":
        raise InputError(DAMAGED)
    return header


def read(path: Path) -> Iterator[Rows]:
    """The rows of a file that has been verified."""
    part = Rows("", [], [])
    for value in map(orjson.loads, _lines(path)):
        if isinstance(value, list):
            part.rows.append(value)
            if len(part.rows) < _ROWS_AT_ONCE:
                continue
            value = part._asdict()
        if part.table:
            yield part
        part = Rows(value.get("table", ""), value.get("columns", []), [])


def _lines(path: Path) -> Iterator[bytes]:
    with path.open("rb") as stream:
        if stream.read(len(_GZIP)) != _GZIP:
            raise InputError(_NOT_A_BACKUP)
        stream.seek(0)
        try:
            with gzip.GzipFile(fileobj=stream) as packed:
                if packed.read(len(_SIGNATURE)) != _SIGNATURE:
                    raise InputError(_NOT_A_BACKUP)
                yield _SIGNATURE + packed.readline(_LONGEST_LINE)
                yield from iter(lambda: packed.readline(_LONGEST_LINE), b"")
        except (gzip.BadGzipFile, zlib.error, EOFError) as error:
            raise InputError(DAMAGED) from error


def _header(line: bytes) -> Header:
    try:
        given = orjson.loads(line)
        if given["version"] != VERSION:
            raise InputError(TOO_NEW.format(program=given["program"]))
        made_at, migrations = datetime.fromisoformat(given["made_at"]), list(map(str, given["migrations"]))
        return Header(str(given["program"]), made_at, migrations, int(given["records"]), int(given["rows"]))
    except InputError:
        raise
    except (ValueError, KeyError, TypeError) as error:
        raise InputError(DAMAGED) from error
