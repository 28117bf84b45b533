"""Running a command against a scratch catalogue, and measuring it."""

import os
import subprocess
import sys
import tempfile
import time
import uuid
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import NamedTuple
from urllib.parse import urlsplit

import psycopg

TEJUELO = (sys.executable, "-m", "catalog.cli")
_GENERATOR = Path(__file__).parent.parent.parent / "shared/tools/big_file.py"


class Run(NamedTuple):
    seconds: float
    megabytes: float  # resident, at the peak of its largest process


def run(command: Sequence[str | Path], environment: Mapping[str, str] | None = None, allowed: int = 0) -> Run:
    """`allowed` is the highest exit status that is no failure: checkers report findings with theirs."""
    started = time.perf_counter()
    with tempfile.TemporaryFile() as errors:
        process = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=errors)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if not 0 <= process.returncode <= allowed:
            errors.seek(0)
            sys.exit(f"{' '.join(map(str, command))} failed:\n{errors.read()[-2000:].decode(errors='replace')}")
    return Run(time.perf_counter() - started, usage.ru_maxrss / 1024)


def sample_file(given: str, folder: Path) -> Path:
    """A file of MARC 21 records: the one named, or one of that many records made from the reference corpus."""
    if not given.isdecimal():
        return Path(given).resolve()
    if not _GENERATOR.exists():
        sys.exit("The reference corpus is not beside this checkout: name a file of MARC 21 records instead.")
    run([sys.executable, _GENERATOR, given, folder / f"{given}.mrc"])
    return folder / f"{given}.mrc"


def count_records(file: Path) -> int:
    with file.open("rb") as stream:
        return sum(block.count(b"\x1d") for block in iter(lambda: stream.read(1 << 20), b""))


@contextmanager
def scratch_catalogue() -> Iterator[dict[str, str]]:
    """The environment of an empty installation. With DATABASE_URL it has a database of its own on that server."""
    server, name = os.environ.get("DATABASE_URL"), f"tejuelo_bench_{uuid.uuid4().hex}"
    with ExitStack() as stack:
        home = stack.enter_context(tempfile.TemporaryDirectory(prefix="tejuelo-bench-"))
        # As after `pip install`, the modules are not compiled again at each start.
        environment = {**os.environ, "TEJUELO_HOME": home, "PYTHONDONTWRITEBYTECODE": ""}
        if server:
            connection = stack.enter_context(psycopg.connect(server, autocommit=True))
            connection.execute(f"CREATE DATABASE {name} ENCODING 'UTF8' TEMPLATE template0")
            stack.callback(connection.execute, f"DROP DATABASE {name} WITH (FORCE)")
            environment["DATABASE_URL"] = urlsplit(server)._replace(path=name).geturl()
        run([*TEJUELO, "search", "any"], environment)  # creates the tables
        yield environment
