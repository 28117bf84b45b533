import os
from datetime import timedelta

import pytest
from django.utils import timezone

from catalog.jobs import pulse
from catalog.models import Entry
from tests.factories import make_entry


@pytest.fixture(autouse=True)
def own_folders(settings, tmp_path):
    settings.TEJUELO_HOME = settings.TEJUELO_BACKUPS = tmp_path


def test_health_needs_no_account_and_follows_the_worker(db, client):
    assert client.get("/health/").json() == {"database": True, "worker": False}
    pulse.beat()
    assert client.get("/health/").json() == {"database": True, "worker": True}
    os.utime(next(pulse.folder().iterdir()), (0, 0))
    answer = client.get("/health/")
    assert (answer.status_code, answer.json()["worker"], "no-store" in answer["Cache-Control"]) == (200, False, True)


def test_the_administrator_is_warned_of_a_week_without_a_backup(admin, client_of, tmp_path):
    def is_warned():
        return client_of(admin).get("/administration/").context["condition"].backup_overdue

    make_entry()
    assert not is_warned()
    Entry.objects.update(created_at=timezone.now() - timedelta(days=9))
    assert is_warned()
    (tmp_path / "manual-2020-01-01-020000.tejuelo").touch()
    assert not is_warned()


def test_a_supervisor_is_not_told_where_the_data_is(supervisor, admin, client_of, tmp_path):
    told = [str(tmp_path) in client_of(user).get("/administration/").text for user in (supervisor, admin)]
    assert told == [False, True]
