import pytest

from catalog.accounts.first_run import claim_key
from catalog.cli import main
from catalog.models import Entry, Library, User
from tests.factories import BOOK, PASSWORD, make_user
from worksheets import manuals

pytestmark = pytest.mark.django_db
ANSWERS = {
    "username": "ana",
    "password1": PASSWORD,
    "password2": PASSWORD,
    "library-name": "Escuela 15",
    "library-code": "15-9",
    "library-manual": "bibes",
}


def test_the_first_visit_leads_to_the_set_up(client):
    assert client.get("/", follow=True).redirect_chain[-1][0] == "/set-up/"


@pytest.mark.parametrize("query", ["", "?key=adivinada"])
def test_without_the_key_nobody_can_claim_it(client, query):
    client.post(f"/set-up/{query}", ANSWERS)
    assert not User.objects.exists()


def test_with_the_key_one_becomes_its_administrator(client):
    assert client.post(f"/set-up/?key={claim_key()}", ANSWERS, follow=True).context["user"].is_admin
    assert (Library.objects.get().manual, Entry.objects.count()) == ("bibes", 0)


def test_the_key_is_of_no_use_once_there_is_an_account(client):
    make_user("berta")
    client.post(f"/set-up/?key={claim_key()}", ANSWERS)
    assert User.objects.get().username == "berta"


@pytest.mark.parametrize(("manual", "code"), [("marc21", "BC"), ("bibes", "15-9"), ("unsaac", "UB"), ("fcc", "BC")])
def test_sample_records_come_in_the_librarys_manual_without_errors(client, manual, code):
    answers = ANSWERS | {"library-manual": manual, "library-code": code, "library-samples": "on"}
    client.post(f"/set-up/?key={claim_key()}", answers)
    assert [(entry.manual, entry.errors) for entry in Entry.objects.all()] == [(manuals.get(manual), 0)] * 4


def test_the_library_that_an_import_made_becomes_the_first_one(client, tmp_path):
    (tmp_path / "libros.txt").write_text(BOOK, encoding="utf-8")
    assert main(["import", str(tmp_path / "libros.txt")]) == 0
    made, address = Library.objects.get(), f"/set-up/?key={claim_key()}"
    page = client.get(address)
    assert (page.context["library"]["code"].value(), "1 registro" in page.text) == (made.code, True)

    client.post(address, ANSWERS | {"library-code": made.code})
    library = Library.objects.get()
    assert (library.pk, library.name, library.entries.count()) == (made.pk, "Escuela 15", 1)
    assert list(User.objects.get().libraries.all()) == [library]


def test_a_weak_password_creates_nothing_and_keeps_what_was_typed(client):
    page = client.post(f"/set-up/?key={claim_key()}", ANSWERS | {"password1": "12345678", "password2": "12345678"})
    assert (User.objects.count(), Library.objects.count(), 'value="Escuela 15"' in page.text) == (0, 0, True)


def test_the_key_comes_from_the_installations_own_secret(settings):
    before = claim_key()
    settings.SECRET_KEY = "otra"
    assert claim_key() != before
