from datetime import datetime, timedelta
from zoneinfo import ZoneInfo

import pytest
from django.utils import timezone

from catalog.backups import archive, shelf
from catalog.models import Job
from catalog.models.administration import Act, BackupSchedule
from tests.factories import make_entry

LIMA = ZoneInfo("America/Lima")
HOME = "/administration/backups/"


def last_one_was(**ago):
    BackupSchedule.objects.update_or_create(pk=1, defaults={"started_at": timezone.now() - timedelta(**ago)})


def names():
    return [backup.path.name for backup in shelf.contents()]


@pytest.mark.parametrize(
    ("days", "last", "due"),
    [(1, (5, 1), (5, 2)), (1, (5, 2), (6, 2)), (1, (5, 23), (6, 2)), (7, (5, 2), (12, 2)), (7, (5, 9), (12, 2))],
)
def test_the_next_backup_is_at_the_chosen_local_hour(days, last, due):
    plan = BackupSchedule(days=days, hour=2, started_at=datetime(2024, 3, *last, tzinfo=LIMA))
    assert shelf.next_due(plan) == datetime(2024, 3, *due, tzinfo=LIMA)


@pytest.mark.parametrize("days_ago", [3, -400])
def test_a_backup_missed_or_dated_by_a_wrong_clock_is_made_once(transactional_db, admin, days_ago):
    make_entry()
    last_one_was(days=days_ago)
    shelf.start_if_due()
    shelf.start_if_due()
    assert [(job.state, job.owner) for job in Job.objects.all()] == [("done", None)]
    assert [backup.automatic for backup in shelf.contents()] == [True]


def test_none_is_made_when_they_are_off(admin):
    make_entry()
    last_one_was(days=30)
    BackupSchedule.objects.update(days=BackupSchedule.Every.NEVER)
    shelf.start_if_due()
    assert not Job.objects.exists()


def test_an_empty_installation_never_pushes_good_backups_out(admin):
    last_one_was(days=30)
    shelf.start_if_due()
    assert not Job.objects.exists()


def test_only_the_oldest_automatic_ones_make_way(transactional_db, admin, settings):
    settings.TEJUELO_BACKUPS.mkdir()
    kept = ["auto-2020-01-02-020000.tejuelo", "manual-2019-01-01-020000.tejuelo", "mío.tejuelo"]
    for name in ["auto-2020-01-01-020000.tejuelo", *kept]:
        (settings.TEJUELO_BACKUPS / name).touch()
    make_entry()
    last_one_was(days=3)
    BackupSchedule.objects.update(keep=2)
    shelf.start_if_due()
    assert {path.name for path in settings.TEJUELO_BACKUPS.iterdir()} == {names()[0], *kept}
    assert names()[0] not in kept


def test_an_administrator_makes_downloads_and_removes_one(transactional_db, admin, client_of, tmp_path):
    make_entry()
    client = client_of(admin)
    assert "con 1 registro" in client.post(f"{HOME}make/", follow=True).text
    (name,) = names()
    (tmp_path / "bajado").write_bytes(b"".join(client.get(f"{HOME}{name}/download/").streaming_content))
    assert archive.verify(tmp_path / "bajado").records == 1
    client.post(f"{HOME}{name}/remove/")
    assert (names(), client.get(f"{HOME}{name}/download/").status_code) == ([], 404)
    assert [(act.actor, name in act.text) for act in Act.objects.all()] == [(admin, True)] * 2 + [(admin, False)]


def test_a_backup_that_failed_is_shown_with_its_cause(admin, client_of, settings):
    settings.TEJUELO_BACKUPS.write_text("un archivo donde debía estar la carpeta")
    client_of(admin).post(f"{HOME}make/")
    for page in (HOME, "/administration/"):
        assert f"No se puede escribir en la carpeta {settings.TEJUELO_BACKUPS}" in client_of(admin).get(page).text


def test_no_other_file_of_the_folder_is_offered(admin, client_of, settings):
    settings.TEJUELO_BACKUPS.mkdir()
    (settings.TEJUELO_BACKUPS / "notas.tejuelo").touch()
    assert client_of(admin).get(f"{HOME}notas.tejuelo/download/").status_code == 404


@pytest.mark.parametrize(("keep", "stored"), [(4, (7, 22, 4)), (0, (1, 2, 14))])
def test_the_schedule_is_changed_if_it_keeps_at_least_one(admin, client_of, keep, stored):
    client_of(admin).post(HOME, {"days": 7, "hour": 22, "keep": keep})
    assert BackupSchedule.objects.values_list("days", "hour", "keep").get() == stored
