from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection

from catalog.holdings import copies
from catalog.holdings.views import handle_of
from catalog.models import Entry, Status
from catalog.models.holdings import Holding
from tests.factories import BOOK, make_entry, make_library, make_user, read
from worksheets import manuals
from worksheets.copies import Copy
from worksheets.errors import InputError

EVERY_MANUAL = [manual.id for manual in manuals.every() if manual.for_new_records]


def book_in(manual_id, **options):
    manual = manuals.get(manual_id)
    return make_entry(manual.notation.write(manual.from_marc21(read(BOOK)).record), manual_id, **options)


def held(entry):
    entry.refresh_from_db()
    return entry.manual.copies(entry.record)


def add(client, entry, inventory, library="BC", **more):
    return client.post(f"/records/{entry.pk}/copies/add/", {"library": library, "inventory": inventory, **more})


def act(client, entry, action, data=None, at=0):
    return client.post(f"/records/{entry.pk}/copies/{handle_of(held(entry)[at])}/{action}/", data or {})


@pytest.mark.parametrize("manual_id", EVERY_MANUAL)
def test_a_branch_adds_withdraws_and_reinstates_its_copy_on_another_librarys_record(client_of, library, manual_id):
    entry = book_in(manual_id)
    source = next(iter(entry.manual.copy_sources)).code
    client = client_of(make_user("rosa", library=make_library("SUR")))
    add(client, entry, "10152", "SUR", call_number="863 QUI", volume="v. 2", source=source, acquired="2024-03-01")
    copy = Copy("SUR", "10152", "863 QUI", "v. 2", source, "2024-03-01")
    assert held(entry) == [copy]
    act(client, entry, "withdraw", {"withdrawn_on": "2025-01-31", "withdrawal_reason": "Pérdida"})
    assert list(Holding.objects.values_list("withdrawn", "withdrawn_on", "withdrawal_reason")) == [
        (True, "2025-01-31", "Pérdida")
    ]
    act(client, entry, "reinstate")
    assert held(entry) == [copy]


@pytest.mark.parametrize("manual_id", EVERY_MANUAL)
def test_a_copy_reaches_kohas_952(client_of, cataloguer, manual_id):
    entry = book_in(manual_id)
    add(client_of(cataloguer), entry, "10152", call_number="863 QUI")
    entry.refresh_from_db()
    [item] = entry.manual.to_marc21(entry.record, entry.manual.context(entry.record)).record.all("952")
    assert (item.get("a"), item.get("p"), item.get("o")) == ("BC", "10152", "863 QUI")


def test_a_new_copy_leaves_an_approved_record_approved(client_of, cataloguer):
    entry = make_entry()
    Entry.objects.update(status=Status.APPROVED, approved_version=1)
    add(client_of(cataloguer), entry, "1")
    entry.refresh_from_db()
    assert (entry.status, entry.approved_version) == (Status.APPROVED, 2)


def test_nobody_adds_or_changes_a_copy_for_a_library_that_is_not_hers(client_of, cataloguer):
    make_library("SUR")
    entry = make_entry(BOOK + "952 ## $aSUR$p7\n")
    client = client_of(cataloguer)
    assert add(client, entry, "8", "SUR").context["form"].errors.keys() == {"library"}
    assert act(client, entry, "remove").status_code == 403
    assert [copy.inventory for copy in held(entry)] == ["7"]


def test_changing_an_imported_copy_keeps_what_the_form_does_not_show(client_of, cataloguer):
    entry = make_entry(BOOK + "952 ## $aCPL$p7$emi librero$d3/4/99$yBK\n")
    data = {"library": "CPL", "inventory": "8", "source": "mi librero", "acquired": "3/4/99"}
    act(client_of(cataloguer), entry, "change", data)
    entry.refresh_from_db()
    assert entry.record.first("952") == read("952 ## $aCPL$p8$emi librero$d3/4/99$yBK").first("952")


def test_a_stale_page_does_not_remove_the_copy_that_took_anothers_place(client_of, cataloguer):
    entry = make_entry(BOOK + "952 ## $aBC$p1\n952 ## $aBC$p2\n")
    url = f"/records/{entry.pk}/copies/{handle_of(held(entry)[0])}/remove/"
    client_of(cataloguer).post(url)
    client_of(cataloguer).post(url)
    assert [copy.inventory for copy in held(entry)] == ["2"]


def test_of_simultaneous_copies_with_one_number_only_one_is_stored(transactional_db):
    actor = make_user()
    entries = [make_entry() for _ in range(4)]

    def put(entry):
        try:
            copies.put(actor, entry.pk, None, Copy("BC", "77"))
        except InputError:
            return False
        finally:
            connection.close()
        return True

    with ThreadPoolExecutor(4) as pool:
        assert sorted(pool.map(put, entries)) == [False, False, False, True]
    assert Holding.objects.count() == 1
