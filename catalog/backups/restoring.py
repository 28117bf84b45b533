"""Restoring a backup into an empty installation, on either database, all or nothing."""

from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path

from django.apps.registry import Apps
from django.contrib.sessions.models import Session
from django.core.exceptions import ValidationError
from django.core.management.color import no_style
from django.db import DataError, IntegrityError, connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.accounts import first_run
from catalog.administration import audit
from catalog.backups import archive, tables
from catalog.backups.archive import Header
from catalog.backups.saving import Progress
from catalog.models import Draft, Entry, Job, User
from catalog.storage import indexing
from catalog.storage.bulk import refresh_statistics
from codelists.text import Text
from worksheets.errors import InputError

_RECORDS_AT_ONCE = 500
_ROWS_A_RECORD = 20  # indexing a record takes about as long as loading this many rows

NOT_EMPTY = Text(
    "Este catálogo ya tiene registros o cuentas, y solo se restaura en uno vacío: "
    "use otra carpeta en TEJUELO_HOME o una base de datos nueva.",
    "This catalogue has records or accounts, and a backup is restored only into an empty one: "
    "use another folder as TEJUELO_HOME, or a new database.",
)
_DOES_NOT_FIT = Text(
    "La base de datos rechazó el contenido del respaldo, y no se cambió nada: {cause}",
    "The database refused the backup's contents, and nothing was changed: {cause}",
)


def is_empty(but_for: int | None = None) -> bool:
    """`but_for` is an administrator who has set the installation up and would now replace it, with her own account."""
    holdings = (User.objects.exclude(pk=but_for or 0), Entry.objects.all(), Draft.objects.filter(pending=True))
    return not any(rows.exists() for rows in holdings)


def restore(path: Path, progress: Progress = lambda done, total: None, asked_by: int | None = None) -> Header:
    """The tables are taken back to the backup's version, filled, and brought forward like any catalogue of its age."""
    if not is_empty(asked_by):
        raise InputError(NOT_EMPTY)
    header = archive.verify(path)
    total = header.rows + header.records * _ROWS_A_RECORD
    with _one_transaction():
        first_run.take_turn()
        if not is_empty(asked_by):
            raise InputError(NOT_EMPTY)
        Session.objects.all().delete()  # they name accounts by number
        for done in _load(path, header, _migrate_back(header)):
            progress(done, total)
        executor = MigrationExecutor(connection)
        executor.migrate(executor.loader.graph.leaf_nodes())
        for done in _rebuild():
            progress(min(header.rows + done * _ROWS_A_RECORD, total), total)
        unfinished = Job.objects.filter(state__in=[Job.State.WAITING, Job.State.RUNNING])
        unfinished.update(state=Job.State.FAILED, message=_("It had not finished when the backup was made."))
        audit.note(None, _("Restored the backup of %s") % f"{timezone.localtime(header.made_at):%Y-%m-%d %H:%M}")
    return header


@contextmanager
def _one_transaction() -> Iterator[None]:
    # SQLite alters tables only with its foreign keys off, and cannot switch them inside a transaction.
    unchecked = connection.constraint_checks_disabled() if connection.vendor == "sqlite" else nullcontext()
    try:
        with unchecked, transaction.atomic():
            yield
    except (IntegrityError, DataError) as error:
        raise InputError(_DOES_NOT_FIT.format(cause=" ".join(str(error).split())[:300])) from error


def _migrate_back(header: Header) -> Apps:
    """The models as the backup's version had them."""
    executor = MigrationExecutor(connection)
    graph = executor.loader.graph
    applied = {(tables.APP, name) for name in header.migrations}
    if not applied or not applied <= graph.nodes.keys():
        raise InputError(archive.TOO_NEW.format(program=header.program))
    latest = [key for key in applied if not any(child.key in applied for child in graph.node_map[key].children)]
    connection.check_constraints()  # PostgreSQL alters no table that has checks pending
    executor.migrate(latest)
    return executor.loader.project_state(latest).apps


def _load(path: Path, header: Header, apps: Apps) -> Iterator[int]:
    models = tables.kept_models(apps)
    with connection.cursor() as cursor:
        for kept in models.values():  # an empty installation may still have a library, or settings
            cursor.execute(f"DELETE FROM {connection.ops.quote_name(kept._meta.db_table)}")
    done = 0
    for part in archive.read(path):
        model = apps.all_models[tables.APP].get(part.table)
        if model is None or set(part.columns) != set(tables.columns_of(model)):
            raise InputError(archive.TOO_NEW.format(program=header.program))
        if part.table in models:  # else this version derives it
            try:
                tables.load(model, part)
            except (ValidationError, LookupError, TypeError) as error:
                raise InputError(archive.DAMAGED) from error
        done += len(part.rows)
        yield done
    connection.check_constraints()
    with connection.cursor() as cursor:
        for statement in connection.ops.sequence_reset_sql(no_style(), list(models.values())):
            cursor.execute(statement)


def _rebuild() -> Iterator[int]:
    done = last = 0
    numbers = Entry.objects.live().order_by("pk").values_list("pk", flat=True)
    while some := list(numbers.filter(pk__gt=last)[:_RECORDS_AT_ONCE]):
        if (done // _RECORDS_AT_ONCE).bit_count() <= 1:  # each time that the index has doubled
            refresh_statistics()
        indexing.reindex(some)
        done, last = done + len(some), some[-1]
        yield done
    refresh_statistics()
