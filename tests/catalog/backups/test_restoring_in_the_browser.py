from uuid import uuid4

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.accounts.first_run import claim_key
from catalog.backups import uploading
from catalog.backups.restoring import is_empty
from catalog.models import Draft, Entry, User
from tests.catalog.backups.catalogue import STORED
from tests.factories import make_entry, make_user

pytestmark = pytest.mark.django_db(transaction=True)
ADMINS_PAGE = "/administration/backups/restore/"


def send(client, address=None, cut=None):
    file = SimpleUploadedFile("copia.tejuelo", (STORED / "0.1.0.tejuelo").read_bytes()[:cut])
    return client.post(address or f"/set-up/restore/?key={claim_key()}", {"backup": file}, follow=True)


def test_a_damaged_file_is_explained_and_a_whole_one_then_leads_to_signing_in(client, tmp_path):
    assert "dañado o incompleto" in send(client, cut=500).text
    assert send(client).redirect_chain[-1][0] == "/sign-in/"
    assert (Entry.objects.count(), uploading.state(), (tmp_path / "restoring.tejuelo").exists()) == (6, None, False)


@pytest.mark.parametrize("key", ["", "adivinada"])
def test_it_needs_the_key(client, key):
    assert (send(client, f"/set-up/restore/?key={key}").redirect_chain[-1][0], is_empty()) == ("/set-up/", True)


def test_the_key_restores_nothing_over_accounts(client):
    make_user("berta")
    send(client)
    assert User.objects.get().username == "berta"


def test_nor_over_imported_records(client):
    make_entry()
    assert (send(client).status_code, Entry.objects.count()) == (400, 1)


def test_an_administrator_who_has_only_just_set_up_restores_from_her_own_page(admin, client_of):
    client = client_of(admin)
    refused = send(client, ADMINS_PAGE, cut=500)
    assert (refused.redirect_chain[-1][0], "dañado o incompleto" in refused.text) == ("/administration/backups/", True)
    assert send(client, ADMINS_PAGE).redirect_chain[-1][0] == "/sign-in/"
    assert (Entry.objects.count(), User.objects.filter(username="adela").exists()) == (6, False)


@pytest.mark.parametrize(
    "make", [make_user, make_entry, lambda: Draft.objects.create(token=uuid4(), owner=User.objects.get())]
)
def test_not_once_there_is_a_colleague_a_record_or_a_draft(admin, client_of, make):
    make()
    assert 'type="file"' not in client_of(admin).get("/administration/backups/").text
    assert (send(client_of(admin), ADMINS_PAGE).status_code, User.objects.filter(username="adela").count()) == (400, 1)


def test_a_restore_whose_worker_died_says_so(client, tmp_path):
    (tmp_path / "restoring.json").write_text('[true, 5, 10, ""]')
    assert "se interrumpió" in client.get(f"/set-up/restore/?key={claim_key()}").text
