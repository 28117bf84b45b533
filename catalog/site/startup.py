"""What a command does before it touches the catalogue."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import django
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.core.management import call_command
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone, translation
from filelock import FileLock

from catalog.site.files import replacing
from catalog.site.outages import outage_behind
from codelists.text import Text
from worksheets.errors import InputError

_MIGRATION_LOCK = 0x74656A75  # any number: it names a PostgreSQL advisory lock

_NO_DATABASE = Text("No se puede abrir la base de datos: {cause}", "The database cannot be opened: {cause}")
_TOO_NEW = Text(
    "Este catálogo ya se abrió con una versión posterior de Tejuelo. Instale esa versión.",
    "This catalogue has been opened by a later version of Tejuelo. Install that version.",
)
_COPIED = Text(
    "Antes de actualizar el catálogo se guardó una copia en {path}",
    "Before upgrading the catalogue, a copy was kept in {path}",
)


def set_up_django(language: str = "es") -> None:
    os.environ.setdefault("DJANGO_SETTINGS_MODULE", "catalog.site.settings")
    try:
        django.setup()
    except ImproperlyConfigured as error:
        raise InputError(Text(str(error), str(error))) from error
    translation.activate(language)


@contextmanager
def outages_explained() -> Iterator[None]:
    """A full disk or a lost database ends a command with one line."""
    try:
        yield
    except (django.db.Error, OSError) as error:
        if outage := outage_behind(error):
            raise InputError(outage.value) from error
        raise


def prepare_database() -> None:
    """Create the database, or bring it up to this version."""
    # Even switching a new SQLite file to its write-ahead log fails if two processes do it at once.
    with _alone():
        try:
            executor = MigrationExecutor(connection)
        except DatabaseError as error:
            raise _cannot_open(error) from error
        loader = executor.loader
        if any(key[0] == "catalog" and key not in loader.disk_migrations for key in loader.applied_migrations):
            raise InputError(_TOO_NEW)
        if executor.migration_plan(loader.graph.leaf_nodes()):
            if loader.applied_migrations and connection.vendor == "sqlite":
                print(_COPIED.format(path=_copy_sqlite_file()), file=sys.stderr)
            _migrate()


def _cannot_open(error: DatabaseError) -> InputError:
    return InputError(_NO_DATABASE.format(cause=" ".join(str(error).split())))


def _migrate() -> None:
    if connection.vendor != "sqlite":
        call_command("migrate", verbosity=0, interactive=False)
        return
    # One transaction: a process killed here leaves the old schema whole, and a new catalogue costs one flush.
    with connection.constraint_checks_disabled(), transaction.atomic():
        call_command("migrate", verbosity=0, interactive=False)


@contextmanager
def _alone() -> Iterator[None]:
    """Of processes that start together, one migrates and the others find nothing left to do."""
    if connection.vendor == "sqlite":
        with FileLock(f"{connection.settings_dict['NAME']}-start"):
            yield
        return
    try:
        connection.ensure_connection()
    except DatabaseError as error:
        raise _cannot_open(error) from error
    with connection.cursor() as cursor:
        cursor.execute("SELECT pg_advisory_lock(%s)", [_MIGRATION_LOCK])
        try:
            yield
        finally:
            cursor.execute("SELECT pg_advisory_unlock(%s)", [_MIGRATION_LOCK])


def _copy_sqlite_file() -> Path:
    """A plain copy, which the previous version can open as it is."""
    folder: Path = settings.TEJUELO_BACKUPS
    folder.mkdir(parents=True, exist_ok=True, mode=0o700)
    path = folder / f"before-upgrade-{timezone.localtime():%Y-%m-%d-%H%M%S}.sqlite3"
    with replacing(path) as partial, connection.cursor() as cursor:
        cursor.execute("VACUUM INTO %s", [str(partial)])
    return path
