"""Telling a fault of the machine, which passes, from a fault of the program."""

import errno
import sqlite3
from collections.abc import Iterator
from enum import Enum

from django.db import InterfaceError, OperationalError

from codelists.text import Text

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_SQLITE_NO_ROOM = ("SQLITE_FULL", "SQLITE_IOERR")
_SQLITE_AWAY = ("SQLITE_BUSY", "SQLITE_LOCKED", "SQLITE_CANTOPEN", "SQLITE_READONLY")
_POSTGRESQL_DISK_FULL = "53100"
# Classes of SQLSTATE: connection lost, deadlock, too few resources, server shut down, input or output failed.
_POSTGRESQL_AWAY = ("08", "40", "53", "57", "58")


class Outage(Enum):
    DISK = Text(
        "El disco del servidor está lleno o no admite escrituras.",
        "The server's disk is full or cannot be written to.",
    )
    DATABASE = Text("La base de datos no responde en este momento.", "The database is not answering at the moment.")


def outage_behind(error: BaseException | None) -> Outage | None:
    found = {_outage(cause) for cause in _causes(error)}
    return next((outage for outage in Outage if outage in found), None)


def _causes(error: BaseException | None) -> Iterator[BaseException]:
    while error:
        yield error
        error = error.__context__


def _outage(error: BaseException) -> Outage | None:
    if isinstance(error, OSError):
        return Outage.DISK if error.errno in _NO_ROOM else None
    if not isinstance(error, OperationalError | InterfaceError):
        return None
    if isinstance(error.__cause__, sqlite3.Error):
        name = getattr(error.__cause__, "sqlite_errorname", "")
        if name.startswith(_SQLITE_NO_ROOM):
            return Outage.DISK
        return Outage.DATABASE if name.startswith(_SQLITE_AWAY) else None
    state = getattr(error.__cause__, "sqlstate", None)  # none if the server never answered
    if state == _POSTGRESQL_DISK_FULL:
        return Outage.DISK
    return Outage.DATABASE if state is None or state.startswith(_POSTGRESQL_AWAY) else None
