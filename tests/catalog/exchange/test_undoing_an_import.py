import pytest

from catalog.models import Entry, Job
from catalog.search.selection import Selection
from tests.catalog.exchange.steps import book, import_file, marc, text_of, titles
from tests.factories import make_entry, make_user, retype


def undo(client, run):
    return client.post(f"{run.get_absolute_url()}undo/")


def test_undoing_bins_the_records_but_for_those_edited_since(staff, supervisor):
    run = import_file(staff, marc(book("selva"), book("kifki"), book("ríos")))
    retype(Entry.objects.get(pk=2), "Kifki", "Kifki y el bombero", supervisor)
    undo(staff, run)
    assert titles() == {2: "Dailan Kifki y el bombero"}
    assert Job.objects.latest("pk").message.endswith(": 2.")
    assert not Selection.of_words("selva").entries(None).exists()


@pytest.mark.parametrize("choice", ["replace", "copy"])
def test_undoing_gives_a_joined_record_back_as_it_was(staff, choice):
    make_entry(book("selva", "952 ## $aBC$p10"))
    before = text_of(1)
    run = import_file(staff, marc(book("selva", "520 ## $aOtro.", "952 ## $aBC$p11")), on_duplicate=choice)
    assert text_of(1) != before
    undo(staff, run)
    assert text_of(1) == before


def test_undoing_bins_a_record_that_took_copies_from_its_own_file(staff):
    run = import_file(staff, marc(*(book("selva", f"952 ## $aBC$p{n}") for n in (1, 2, 3))), on_duplicate="copy")
    undo(staff, run)
    assert titles() == {}


def test_an_undone_file_can_be_imported_again(staff):
    undo(staff, import_file(staff, marc(book("selva"))))
    import_file(staff, marc(book("selva")), on_duplicate="skip")
    assert titles() == {2: "Cuentos de la selva"}


def test_an_import_is_undone_once_by_its_author_or_a_supervisor(cataloguer, client_of, staff):
    run = import_file(client_of(cataloguer), marc(book("selva")))
    answers = [undo(client, run).status_code for client in (client_of(make_user("otra")), staff, staff)]
    assert (answers, titles()) == ([403, 302, 403], {})
