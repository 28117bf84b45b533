"""The files under stored/ are what a released version wrote. Every later one must open them: add, never replace."""

import pytest

from catalog.backups.restoring import restore
from catalog.models import Draft, LocalWorksheet, User
from catalog.storage import numbers
from tests.catalog.backups.catalogue import STORED
from tests.factories import PASSWORD, make_entry
from tests.faults.installation import Installation

pytestmark = pytest.mark.django_db(transaction=True)


def assert_all_is_there(client):
    def page(address):
        response = client.get(address, follow=True)
        assert response.status_code == 200
        return response.content.decode()

    assert client.login(username="catalogadora", password=PASSWORD)
    assert "La vorágine" in page("/search/?q=caucheros")
    assert "128 páginas" in page("/records/1/edit/")
    assert "Recuento de páginas" in page("/records/1/history/")
    assert "Falta la mención del ilustrador" in page("/records/1/edit/")
    assert "El agua en los Andes" in page("/bin/")
    assert "Facundo" in page(Draft.objects.get(pending=True).get_absolute_url())
    assert (str(LocalWorksheet.objects.get()), "Donaciones" in page("/records/5/edit/")) == ("Donaciones", True)
    assert "Martín Fierro" in page("/records/6/")
    assert numbers.peek("unsaac", "863") == 500
    assert make_entry(actor=User.objects.get(username="catalogadora")).number == 7


@pytest.mark.parametrize("backup", sorted(STORED.glob("*.tejuelo")), ids=lambda path: path.name)
def test_a_stored_backup_restores(backup, client):
    restore(backup)
    assert_all_is_there(client)


@pytest.mark.parametrize("dump", sorted(STORED.glob("*.sql")), ids=lambda path: path.name)
def test_a_stored_sqlite_catalogue_opens(dump, client, tmp_path):
    old = Installation(tmp_path / "old")
    old.load(dump)
    status, output = old.run("search", "caucheros")
    assert (status, "La vorágine" in output) == (0, True)
    assert old.run("backup", tmp_path / "copia")[0] == 0
    restore(tmp_path / "copia")
    assert_all_is_there(client)
