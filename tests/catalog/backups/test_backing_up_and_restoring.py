import gzip
from concurrent.futures import ThreadPoolExecutor

import pytest
from django.apps import apps
from django.db import connection

from catalog.backups import archive, tables
from catalog.backups.restoring import is_empty, restore
from catalog.backups.saving import back_up
from catalog.models import Entry, Job, Library, Revision
from catalog.models.administration import Act
from catalog.search.selection import Selection
from tests.catalog.backups.catalogue import (
    STORED,
    contents,
    empty_catalogue,
    every_model,
    fill_catalogue,
    index_contents,
    rewritten,
)
from tests.factories import PASSWORD, make_entry, make_library, make_user
from worksheets.errors import InputError

pytestmark = pytest.mark.django_db(transaction=True)
BACKUP = STORED / "0.1.0.tejuelo"


@pytest.fixture
def file(tmp_path):
    return tmp_path / "copia.tejuelo"


def test_every_table_is_backed_up_made_again_or_known_to_be_of_no_use():
    of_no_use = {
        "auth_group",
        "auth_group_permissions",
        "auth_permission",
        "catalog_user_groups",
        "catalog_user_user_permissions",
        "django_content_type",
        "django_session",
        "django_tasks_database_dbtaskresult",
    }
    accounted = {model._meta.db_table for model in [*tables.kept_models().values(), *every_model(derived=True)]}
    assert {model._meta.db_table for model in apps.get_models(include_auto_created=True)} - accounted == of_no_use


def test_every_row_of_every_table_comes_back_and_work_goes_on(file, client):
    fill_catalogue()
    before, index = contents(), index_contents()
    assert [table for table, rows in before.items() if not rows] == [
        "catalog_user_groups",
        "catalog_user_user_permissions",
    ]
    assert back_up(file).records == 2
    empty_catalogue()

    restore(file)
    assert (contents(), index_contents()) == (before, index)
    assert [entry.number for entry in Selection.of_words("selva").entries(None).order_by("pk")] == [1, 2]
    assert client.login(username="ana", password=PASSWORD)
    assert make_entry(actor=make_user("nueva", library=make_library("B3"))).number == 4


def test_a_backup_is_of_one_moment_and_holds_no_writer_up(file, library):
    make_entry()

    def save_elsewhere():
        make_entry()
        connection.close()

    with ThreadPoolExecutor(1) as colleague:
        header = back_up(file, lambda done, total: colleague.submit(save_elsewhere).result())
    assert Entry.objects.count() > 3
    empty_catalogue()
    restore(file)
    assert (header.records, Entry.objects.count(), Revision.objects.count(), make_entry().number) == (1, 1, 1, 2)


def test_a_job_that_was_running_comes_back_as_failed_and_the_restore_is_logged(file):
    Job.objects.create(title="Importar", state=Job.State.RUNNING)
    back_up(file)
    restore(file)
    assert Job.objects.get().state == Job.State.FAILED
    assert Act.objects.get().text.startswith("Restauró el respaldo del ")


def flip_a_byte(data):
    return data[:900] + bytes([data[900] ^ 1]) + data[901:]


def repacked(change):
    return lambda data: gzip.compress(change(gzip.decompress(data)))


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: b"", "no es un respaldo"),
        (lambda data: b"00714cam a2200205 a 4500", "no es un respaldo"),
        (lambda data: gzip.compress(b"otra cosa"), "no es un respaldo"),
        (lambda data: data[: len(data) // 2], "dañado o incompleto"),
        (lambda data: data[:-4], "dañado o incompleto"),
        (flip_a_byte, "dañado o incompleto"),
        (repacked(lambda text: text.replace(b"Quiroga", b"Quiroja", 1)), "dañado o incompleto"),
        (repacked(lambda text: text[: text.rindex(b'{"sha256"')]), "dañado o incompleto"),
        (repacked(lambda text: text.replace(b'"version":1', b'"version":2', 1)), "Actualice Tejuelo"),
    ],
)
@pytest.mark.django_db(transaction=False)
def test_a_damaged_file_is_refused_before_anything_is_written(file, damage, cause, django_assert_num_queries):
    file.write_bytes(damage(BACKUP.read_bytes()))
    with django_assert_num_queries(3), pytest.raises(InputError, match=cause):  # those that find it empty
        restore(file)


def without_accounts(lines):
    start = next(at for at, line in enumerate(lines) if isinstance(line, dict) and line.get("table") == "user") + 1
    while isinstance(lines[start], list):
        del lines[start]


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda lines: lines[0]["migrations"].append("9999_future"), "Actualice Tejuelo"),
        (lambda lines: lines.append({"table": "future", "columns": ["id"]}), "Actualice Tejuelo"),
        (without_accounts, "rechazó el contenido"),
    ],
)
def test_contents_that_do_not_fit_leave_the_installation_as_it_was(file, change, cause):
    make_library("PREVIA")
    with pytest.raises(InputError, match=cause):
        restore(rewritten(BACKUP, file, change))
    assert (is_empty(), Library.objects.get().code) == (True, "PREVIA")


@pytest.mark.parametrize("make", [make_user, make_entry])
def test_a_catalogue_with_an_account_or_a_record_is_never_overwritten(make):
    make()
    before = contents()
    with pytest.raises(InputError, match="solo se restaura en uno vacío"):
        restore(BACKUP)
    assert contents() == before


def test_a_backup_from_before_a_migration_is_brought_forward(file):
    restore(rewritten(BACKUP, file, lambda lines: lines[0].update(migrations=["0001_initial"])))
    assert Selection.of_words("vorágine").entries(None).get().number == 3
    assert archive.verify(file).migrations < back_up(file).migrations
