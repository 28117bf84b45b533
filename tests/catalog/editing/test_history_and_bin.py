import pytest

from catalog.models import Entry
from tests.factories import make_entry, retype


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


@pytest.fixture
def entry(cataloguer):
    entry = make_entry(actor=cataloguer)
    retype(entry, "Cuentos de la selva", "Anaconda", cataloguer)
    retype(entry, "uruguayos", "rioplatenses", cataloguer)
    return entry


def current():
    record = Entry.objects.get().record
    return record.value("245", "a"), record.value("650", "a")


def test_two_versions_are_compared_field_by_field(client, entry):
    page = client.get("/records/1/history/", {"from": 1, "to": 3}).content.decode()
    assert "<del>uruguayos</del><ins>rioplatenses</ins>" in page
    assert "<ins>Anaconda</ins>" in page


def test_restoring_makes_a_new_revision_with_its_author(client, entry, cataloguer):
    client.post("/records/1/history/1/restore/")
    assert current() == ("Cuentos de la selva /", "Cuentos uruguayos.")
    assert entry.revisions.get(version=4).author == cataloguer


def test_undoing_the_first_edit_keeps_the_second(client, entry):
    client.post("/records/1/history/2/undo/")
    assert current() == ("Cuentos de la selva /", "Cuentos rioplatenses.")


def test_an_edit_that_a_later_one_builds_on_is_not_undone(client, entry, cataloguer):
    retype(entry, "Anaconda", "Anaconda y otros cuentos", cataloguer)
    assert "no puede deshacerse" in client.post("/records/1/history/2/undo/", follow=True).content.decode()
    assert current()[0] == "Anaconda y otros cuentos /"


def test_a_deleted_record_waits_in_the_bin_and_comes_back_whole(client, entry):
    client.post("/records/1/delete/")
    assert not Entry.objects.live().exists()
    assert "Anaconda" in client.get("/bin/").content.decode()
    client.post("/records/1/recover/")
    assert Entry.objects.live().get().record == entry.record
