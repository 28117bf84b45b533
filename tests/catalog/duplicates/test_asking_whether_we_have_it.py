import pytest

from tests.catalog.editing.page_forms import EditorPage
from tests.factories import BOOK, make_entry


@pytest.fixture
def client(cataloguer, client_of):
    make_entry(BOOK + "020 ## $a9500301091\n952 ## $aBC$p1\n952 ## $aBC$p2")
    make_entry("15 Rulfo, Juan\n18 Pedro Páramo", "bibes")
    return client_of(cataloguer)


def ask(client, **typed):
    return client.get("/duplicates/ask/", typed, headers={"HX-Request": "true"})


@pytest.mark.parametrize(
    ("typed", "found"),
    [
        ({"isbn": "978-950-03-0109-1"}, [1]),
        ({"title": "cuentos de la sel"}, [1]),
        ({"title": "PEDRO PARAMO"}, [2]),
        ({"title": "Pedro Páramo", "author": "Juan Rulfo"}, [2]),
        ({"title": "Pedro Párano", "author": "Rulfo"}, [2]),
        ({"title": "Pedro Páramo", "author": "Rulfi"}, [2]),
        ({"author": "quiroga"}, [1]),
        ({"title": "El llano en llamas", "author": "Rulfo, Juan"}, []),
        ({"title": "Losada"}, []),
        ({"title": '"(\0* or', "isbn": "9" * 5000, "author": "$"}, []),
    ],
)
def test_what_is_typed_finds_the_record(client, typed, found):
    assert [hit.entry.number for hit in ask(client, **typed).context["hits"]] == found


def test_a_known_isbn_offers_a_copy_or_a_new_edition(client):
    page = ask(client, isbn="9500301091").text

    for part in ("Sí: este ISBN ya está", "BC: 2 ejemplares", "/records/1/copies/add/", "/records/1/new-from/"):
        assert part in page


def test_nothing_found_leads_on_with_what_was_typed(client):
    page = ask(client, title="Rayuela <b>").text

    assert "No está en el catálogo." in page
    assert 'href="/copying/?title=Rayuela+%3Cb%3E"' in page
    assert 'href="/new/?title=Rayuela+%3Cb%3E"' in page


def test_half_an_isbn_is_not_said_to_be_absent(client):
    assert "Ningún registro" not in ask(client, isbn="95003").text


def test_the_editor_warns_of_a_new_record_that_we_have(client):
    page = EditorPage(client, "/new/bibes/bibes/?title=Cuentos+de+la+selva&author=Quiroga,+H.").html

    assert "Puede que ya esté en el catálogo" in page
    assert "/records/1/copies/add/" in page


def test_the_editor_does_not_take_a_record_for_its_own_duplicate(client):
    assert "similar-records" not in client.get("/records/1/edit/").text


def test_a_records_page_lists_its_other_editions(client):
    make_entry(BOOK.replace("1985", "1994"))

    page = client.get("/records/1/").text

    assert "Otra edición" in page
    assert "Coincide: título, autor, editorial, páginas. Difiere: año." in page
