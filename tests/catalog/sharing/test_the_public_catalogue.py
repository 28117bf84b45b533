from html import escape

import pytest

from catalog.holdings.copies import add_copies
from catalog.sharing.views import catalogue
from tests.catalog.sharing.outside import found_by_readers, publish, titled
from tests.factories import BOOK, make_library
from worksheets.copies import Copy

pytestmark = pytest.mark.usefixtures("sharing")


def test_an_empty_catalogue_says_so(client):
    assert "Todavía no hay registros publicados" in client.get("/public/").text


def test_readers_search_by_words_numbers_and_fields():
    publish(BOOK + "020 ## $a9500301091")
    publish(titled("Vida de Quiroga").replace("Quiroga, Horacio", "Vásquez, Ana").replace("Horacio Quiroga", "Ana"))

    assert found_by_readers("") == [2, 1]
    assert found_by_readers("VASQUEZ") == [2]
    assert found_by_readers("978-950-03-0109-1") == [1]
    assert (found_by_readers("quiroga", within="title"), found_by_readers("quiroga", within="author")) == ([2], [1])
    assert found_by_readers('("selva') == [1]
    assert found_by_readers("selva\0", within="nowhere", library="none\0", page="x") == [1]


def test_a_library_has_its_own_records_and_those_of_which_it_shelves_a_copy():
    branch = make_library("BD")
    for library in (None, None, None, branch):
        publish(library=library)
    add_copies(None, 2, [Copy("BD", "1")])
    add_copies(None, 3, [Copy("BD", "2", withdrawn=True)])

    assert found_by_readers("", library="BD") == [4, 2]


def test_results_come_in_pages_whose_queries_do_not_grow(client, monkeypatch, django_assert_max_num_queries):
    monkeypatch.setattr(catalogue, "PAGE_SIZE", 12)
    for _ in range(13):
        publish()

    with django_assert_max_num_queries(10):
        first = client.get("/public/", {"q": "selva"})
    second = client.get("/public/", {"q": "selva", "page": 2})

    assert [record.entry.number for page in (first, second) for record, _ in page.context["hits"]] == [
        *range(13, 0, -1)
    ]


def test_a_search_that_is_too_long_is_refused(client):
    assert "demasiado larga" in client.get("/public/", {"q": "a " * 600}).text


def test_a_record_shows_where_its_copies_are_and_not_the_withdrawn(client):
    publish()
    add_copies(
        None, 1, [Copy("BC", "1"), Copy("BC", "2"), Copy("XX", "3", "863 QUI", "v. 2"), Copy("BC", "4", withdrawn=True)]
    )

    assert client.get("/public/1/").context["shelves"] == [
        ("Biblioteca BC", "863 QUI", "", 2),
        ("XX", "863 QUI", "v. 2", 1),
    ]


def test_text_stays_text_and_only_safe_addresses_are_links(client):
    title = "<b>=1+1</b> & ^a 100% @x"
    publish(titled(title) + "856 40 $ujavascript:alert(1)\n856 40 $uhttps://example.org/a")

    page = client.get("/public/1/").text

    assert f"<h1>{escape(title)}</h1>" in page
    assert escape(title) in client.get("/public/").text
    assert ('href="javascript' in page, 'href="https://example.org/a"' in page) == (False, True)


def test_it_is_read_only_and_has_no_page_for_an_impossible_number(client):
    publish()

    assert [client.post(address).status_code for address in ("/public/", "/public/1/")] == [405, 405]
    assert client.get(f"/public/{10**30}/").status_code == 404
