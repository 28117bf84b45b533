"""Making a backup while people work."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from django.db import connection, connections, transaction
from django.db.migrations.recorder import MigrationRecorder
from django.utils import timezone

from catalog.backups import archive, tables
from catalog.backups.archive import Header, Rows
from catalog.models import Entry
from catalog.site.files import replacing

Progress = Callable[[int, int], None]  # done, total

_SNAPSHOT = "snapshot"


def back_up(path: Path, progress: Progress = lambda done, total: None) -> Header:
    """The file takes its name only once it is whole and has been read back."""
    with replacing(path) as partial:
        with _snapshot(), partial.open("wb") as stream:
            header = _header()
            archive.write(stream, header, _parts(header, progress))
        archive.verify(partial)
    return header


@contextmanager
def _snapshot() -> Iterator[None]:
    """A second connection that sees one moment of the catalogue, and holds no writer up."""
    reader = connections[_SNAPSHOT] = connection.copy(_SNAPSHOT)
    if reader.vendor == "sqlite":
        reader.settings_dict["OPTIONS"]["transaction_mode"] = "DEFERRED"
    try:
        with transaction.atomic(_SNAPSHOT):
            if reader.vendor == "postgresql":
                with reader.cursor() as cursor:
                    cursor.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY")
            yield
    finally:
        reader.close()
        del connections[_SNAPSHOT]


def _header() -> Header:
    applied = MigrationRecorder(connections[_SNAPSHOT]).applied_migrations()
    return Header(
        program=archive.program_version(),
        made_at=timezone.now(),
        migrations=sorted(name for app, name in applied if app == tables.APP),
        records=Entry.objects.using(_SNAPSHOT).live().count(),
        rows=sum(model._base_manager.using(_SNAPSHOT).count() for model in tables.kept_models().values()),
    )


def _parts(header: Header, progress: Progress) -> Iterator[Rows]:
    done = 0
    for name, model in tables.kept_models().items():
        for part in tables.dump(name, model, _SNAPSHOT):
            yield part
            if part.rows:
                done += len(part.rows)
                progress(done, header.rows)
