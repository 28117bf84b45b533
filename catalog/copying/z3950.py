"""A Z39.50 search by YAZ's `zoomsh`. Being another process, it can be stopped at a limit whatever the server does."""

import re
import shutil
import subprocess
import threading
import time
from contextlib import suppress

from catalog.copying import faults
from catalog.copying.queries import MOST_BYTES, MOST_RECORDS, Answer, Query
from catalog.models.copying import Target
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.received import from_iso2709

NEEDS_YAZ = Text(
    "Z39.50 necesita el programa zoomsh, de YAZ, que no está instalado en el servidor. SRU funciona sin él.",
    "Z39.50 needs YAZ's zoomsh program, which is not installed on the server. SRU works without it.",
)
_UNSENDABLE = Text(
    "La búsqueda o los datos del catálogo tienen caracteres que no se pueden enviar.",
    "The search or the catalogue's settings have characters that cannot be sent.",
)
_LONGEST_LINE = 950  # bytes; zoomsh would take the rest of a longer one for another command
_HITS = re.compile(rb"^\S+: ([0-9]{1,12}) hits\r?$", re.MULTILINE)
_ERROR = re.compile(rb"^(?:\S+ error|[0-9]+ \S+): (.*\(\S+:([0-9]+)\).*)$", re.MULTILINE)
_RECORD = re.compile(rb"^[0-9]+ database=.* syntax=\S+ schema=.*\n", re.MULTILINE)
_CAUSES = {b"10000": faults.UNREACHABLE, b"10003": faults.BROKEN, b"10004": faults.BROKEN, b"10007": faults.TOO_SLOW}


def is_available() -> bool:
    return shutil.which("zoomsh") is not None


def search(target: Target, query: Query, deadline: float) -> Answer:
    output = _run(_script(target, query), deadline)
    preamble, *sent = _RECORD.split(output)
    records = [record for data in sent[:MOST_RECORDS] if (record := from_iso2709(data, target.encoding))]
    if not records and (error := _ERROR.search(preamble)):
        raise (
            InputError(_CAUSES[error[2]]) if error[2] in _CAUSES else faults.refusal(error[1].decode(errors="replace"))
        )
    if not (hits := _HITS.search(preamble)):
        raise InputError(faults.BROKEN)
    return Answer(int(hits[1]), records, len(sent[:MOST_RECORDS]) - len(records))


def _script(target: Target, query: Query) -> bytes:
    options = {
        "timeout": target.seconds,
        "preferredRecordSyntax": target.schema or "usmarc",
        "elementSetName": "F",
        "rpnCharset": target.encoding,
        "user": target.username,
        "password": target.password,
    }
    lines = [f"set {name} {value}" for name, value in options.items() if value]
    lines += [f"connect tcp:{target.address}", f"search {query.pqf(target)}", f"show 0 {MOST_RECORDS} raw", "quit"]
    if not all(line.isprintable() and len(line.encode()) <= _LONGEST_LINE for line in lines):
        raise InputError(_UNSENDABLE)
    return "".join(f"{line}\n" for line in lines).encode()


def _run(script: bytes, deadline: float) -> bytes:
    """The script goes by standard input, where other users of the machine cannot read a password."""
    program = shutil.which("zoomsh")
    if program is None:
        raise InputError(NEEDS_YAZ)
    pipe = subprocess.PIPE
    with subprocess.Popen([program, "-e"], stdin=pipe, stdout=pipe, stderr=subprocess.DEVNULL) as process:
        assert process.stdin and process.stdout
        timer = threading.Timer(deadline - time.monotonic(), process.kill)
        timer.start()
        with suppress(OSError), process.stdin:
            process.stdin.write(script)
        output: bytes = process.stdout.read(MOST_BYTES + 1)
        timer.cancel()
        process.kill()
    if len(output) > MOST_BYTES:
        raise InputError(faults.TOO_LARGE)
    if time.monotonic() >= deadline:
        raise InputError(faults.TOO_SLOW)
    return output
