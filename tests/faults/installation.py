"""Real `tejuelo` processes for a test to start, talk to and kill."""

import os
import re
import sqlite3
import subprocess
import sys
import time
from contextlib import closing
from pathlib import Path
from urllib.parse import urlsplit

from django.conf import settings

POSTGRESQL_URL = os.environ.get("DATABASE_URL", "")
_PATIENCE_SECONDS = 90


def until(condition):
    """Wait for something that must happen, however busy the machine is."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while not (result := condition()):
        assert time.monotonic() < deadline, "it never happened"
        time.sleep(0.02)
    return result


def url_of(database):
    return urlsplit(POSTGRESQL_URL)._replace(path=f"/{database}").geturl()


def is_alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


class Process(subprocess.Popen):
    def __init__(self, arguments, environment, log):
        self.log = log
        with log.open("wb") as out:
            command = [sys.executable, "-m", "catalog.cli", *map(str, arguments)]
            super().__init__(command, env=environment, stdin=subprocess.DEVNULL, stdout=out, stderr=out)

    @property
    def output(self):
        return self.log.read_text()

    @property
    def port(self):
        """Of a server, once it listens."""

        def announced():
            assert self.poll() is None, self.output
            return re.search(r"http://[^/]+:(\d+)/", self.output)

        return int(until(announced)[1])

    def children(self):
        found = []
        for stat in Path("/proc").glob("[0-9]*/stat"):
            try:
                state, parent = stat.read_text().rpartition(") ")[2].split()[:2]
            except OSError:
                continue
            if int(parent) == self.pid and state != "Z":
                found.append(int(stat.parent.name))
        return found

    def kill_now(self):
        self.kill()
        self.wait()


class Installation:
    def __init__(self, home, database_url=""):
        self.home, self.database_url, self.processes = home, database_url, []
        home.mkdir(exist_ok=True)

    def load(self, dump):
        with closing(sqlite3.connect(self.home / "catalog.sqlite3")) as database:
            database.executescript(dump.read_text(encoding="utf-8"))

    def start(self, *arguments, **variables):
        inherited = {name: value for name, value in os.environ.items() if not name.startswith(("TEJUELO_", "DJANGO_"))}
        own = {"TEJUELO_HOME": self.home, "DATABASE_URL": self.database_url, "TEJUELO_SECRET_KEY": settings.SECRET_KEY}
        environment = inherited | {name: str(value) for name, value in (own | variables).items()}
        self.processes.append(Process(arguments, environment, self.home / f"{len(self.processes)}.log"))
        return self.processes[-1]

    def run(self, *arguments, **variables):
        """The exit status and all that it printed."""
        process = self.start(*arguments, **variables)
        return process.wait(_PATIENCE_SECONDS), process.output

    def serve(self, *arguments, **variables):
        return self.start("serve", "--port", 0, *arguments, **variables)

    def passes(self, check):
        environment = {"PATH": f"{Path(sys.executable).parent}:{os.defpath}", "TEJUELO_HOME": self.home}
        return subprocess.run(check, env=environment, capture_output=True).returncode == 0

    def end(self):
        children = [pid for process in self.processes if process.poll() is None for pid in process.children()]
        for process in self.processes:
            process.kill_now()
        until(lambda: not any(map(is_alive, children)))
