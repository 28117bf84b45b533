import pytest

from catalog.duplicates import pairs
from catalog.models import Status
from catalog.storage import loading, numbers, saving
from tests.factories import BOOK, as_imported, make_entry, make_library, read, retype


def listed(client, query=""):
    shown = client.get(f"/duplicates/{query}").context["pairs"]
    return [tuple(hit.entry.number for hit in pair.sides) for pair in shown]


@pytest.fixture
def client(supervisor, client_of):
    return client_of(supervisor)


def test_duplicates_are_listed_and_other_editions_are_not(client):
    make_entry(), make_entry(BOOK.replace("1985", "1994")), make_entry(BOOK.replace("selva", "selba"))

    assert listed(client) == [(1, 3)]


def test_the_list_follows_edits_and_the_bin(client):
    first, second, _ = make_entry(), make_entry(), make_entry()
    assert listed(client) == [(2, 3), (1, 3), (1, 2)]

    retype(second, "1985", "1994")
    assert listed(client) == [(1, 3)]

    saving.move_to_bin(None, first.number)
    assert listed(client) == []


def test_not_duplicates_is_remembered_through_edits_until_it_is_taken_back(client):
    first, _ = make_entry(), make_entry()

    client.post("/duplicates/2/1/distinct/")
    retype(first, "20 cm", "21 cm")

    assert (listed(client), listed(client, "?distinct")) == ([], [(1, 2)])
    assert "similar-records" not in client.get("/records/1/").text
    client.post("/duplicates/1/2/reopen/")
    assert listed(client) == [(1, 2)]


def test_other_libraries_pairs_are_neither_listed_nor_dismissed(client):
    make_entry(library=make_library("BD")), make_entry(library=make_library("BE"))

    assert (listed(client), client.post("/duplicates/1/2/distinct/").status_code) == ([], 403)


def test_a_cataloguer_has_no_list(cataloguer, client_of):
    assert client_of(cataloguer).get("/duplicates/").status_code == 403


def test_the_list_catches_up_with_an_import_of_twins_in_few_pairs(client, library, django_assert_max_num_queries):
    count, record = pairs.STEP + 20, read(BOOK)
    prepared = as_imported(record)
    first = numbers.take(*numbers.RECORDS)
    loading.load(None, library, dict.fromkeys(range(first, first + count), prepared), Status.APPROVED)

    assert f"{pairs.STEP} de {count}" in client.get("/duplicates/").text
    assert client.post("/duplicates/catch-up/").url == "/duplicates/"
    with django_assert_max_num_queries(15):
        page = client.get("/duplicates/").context["page"]

    assert page.paginator.count == 3 * count - 6


@pytest.mark.parametrize("other", ["9", "9" * 30, "\0"])
def test_comparing_by_number_needs_two_records(client, other):
    make_entry(), make_entry()

    assert client.get("/duplicates/", {"kept": 1, "other": 2}).url == "/duplicates/1/2/"
    assert list(client.get("/duplicates/", {"kept": 1, "other": other}).context["form"].errors) == ["other"]
