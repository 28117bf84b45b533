"""Strict reading of the environment variables that configure an installation."""

import os
import re
import secrets
import zoneinfo
from pathlib import Path
from typing import Any

import dj_database_url
import platformdirs
import tzlocal
from django.core.exceptions import ImproperlyConfigured
from filelock import FileLock

from catalog.site.files import replacing

_HOST = re.compile(r"\*|[a-z\d.-]+|\[[a-f\d:.]+\]", re.IGNORECASE)
_SQLITE_OPTIONS = {
    # Writers queue at BEGIN instead of failing halfway, and a commit is on disk before it is acknowledged.
    "transaction_mode": "IMMEDIATE",
    "timeout": 60,
    # Records fill large pages better, and an import that checkpoints less often rewrites its indexes less often.
    "init_command": "PRAGMA page_size=16384; PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; "
    "PRAGMA cache_size=-32000; PRAGMA wal_autocheckpoint=3000",
}
# A server that vanishes without a word is noticed within a minute.
_POSTGRESQL_OPTIONS = {"connect_timeout": 10, "keepalives_idle": 30, "keepalives_interval": 10, "keepalives_count": 3}


def flag(name: str) -> bool:
    value = os.environ.get(name, "").strip().lower()
    if value not in ("", "0", "1", "false", "true"):
        raise ImproperlyConfigured(f"{name} must be 1 or 0, not {value!r}")
    return value in ("1", "true")


def hosts() -> list[str]:
    given = os.environ.get("TEJUELO_HOSTS", "").replace(",", " ").split()
    for host in given:
        if not _HOST.fullmatch(host):
            raise ImproperlyConfigured(f"TEJUELO_HOSTS takes names without http://, port or path, not {host!r}")
    return given


def home() -> Path:
    folder = Path(os.environ.get("TEJUELO_HOME") or platformdirs.user_data_dir("tejuelo", appauthor=False))
    folder.expanduser().mkdir(parents=True, exist_ok=True, mode=0o700)
    return folder.expanduser().resolve()


def backups(folder: Path) -> Path:
    return Path(os.environ.get("TEJUELO_BACKUPS") or folder / "backups").expanduser().resolve()


def secret_key(folder: Path) -> str:
    if given := os.environ.get("TEJUELO_SECRET_KEY"):
        return given
    file = folder / "secret-key"
    if not _stored(file):
        with FileLock(f"{file}-start"):  # another process may be starting at the same moment
            if not _stored(file):
                with replacing(file) as partial:
                    partial.write_text(secrets.token_urlsafe(50), encoding="ascii")
    return _stored(file)


def _stored(file: Path) -> str:
    return file.read_text(encoding="ascii").strip("\0 \r\n") if file.exists() else ""


def database(folder: Path) -> dict[str, Any]:
    url = os.environ.get("DATABASE_URL", "").strip()
    if not url:
        name = folder / "catalog.sqlite3"
        return {"ENGINE": "catalog.site.sqlite", "NAME": name, "OPTIONS": _SQLITE_OPTIONS, "CONN_MAX_AGE": None}
    if not url.startswith(("postgres://", "postgresql://")):
        raise ImproperlyConfigured("DATABASE_URL must start with postgresql://; leave it unset for SQLite")
    try:
        parsed = dj_database_url.parse(url, conn_max_age=600, conn_health_checks=True)
    except ValueError as error:
        raise ImproperlyConfigured("DATABASE_URL cannot be read: write @ : / ? # in a password as %XX") from error
    if not parsed.get("NAME"):
        raise ImproperlyConfigured("DATABASE_URL must end in the database's name, as in postgresql://user@host/tejuelo")
    return {**parsed, "OPTIONS": _POSTGRESQL_OPTIONS | parsed.get("OPTIONS", {})}


def time_zone() -> str:
    given = os.environ.get("TEJUELO_TIME_ZONE")
    try:
        return zoneinfo.ZoneInfo(given or tzlocal.get_localzone_name() or "UTC").key
    except (zoneinfo.ZoneInfoNotFoundError, ValueError, OSError) as error:
        if given:
            raise ImproperlyConfigured(f"TEJUELO_TIME_ZONE {given!r} is not a zone such as America/Lima") from error
        return "UTC"
