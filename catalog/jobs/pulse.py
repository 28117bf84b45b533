"""Whether a worker is running. Each touches a file while it can reach the database."""

import socket
import time
from pathlib import Path

from django.conf import settings
from django.db import connection

SECONDS = 5
_SILENCE_SECONDS = 120  # a chore may wait a minute for SQLite's lock


def folder() -> Path:
    return Path(settings.TEJUELO_HOME, "workers")


def beat() -> None:
    with connection.cursor() as cursor:
        cursor.execute("SELECT 1")
    folder().mkdir(exist_ok=True)
    (folder() / socket.gethostname()).touch()


def is_felt() -> bool:
    return any(time.time() - file.stat().st_mtime < _SILENCE_SECONDS for file in folder().glob("*"))
