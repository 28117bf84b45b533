import pytest

from catalog.exchange import importing
from catalog.models import Entry
from tests.catalog.exchange.steps import book, choose, counts, import_file, marc, notes, text_of, titles, upload
from tests.factories import make_entry, make_library

HELD = book("selva", "500 ## $aDe la casa.", "952 ## $aBC$p10")
ARRIVING = book("selva", "520 ## $aDel archivo.", "952 ## $aBC$p11")


def inventories(number):
    entry = Entry.objects.get(pk=number)
    return [copy.inventory for copy in entry.manual.copies(entry.record)]


@pytest.fixture
def held(library):
    return make_entry(HELD)


def test_adding_stores_a_duplicate_and_reports_it(staff, held):
    run = import_file(staff, marc(ARRIVING, book("kifki")), on_duplicate="add")
    ((position, number, message),) = notes(run, "duplicate")
    assert (counts(run), run.duplicates, position, number) == ((2, 2, 0, 0), 1, 1, 2)
    assert "registro 1 del catálogo" in message
    assert text_of(2) == ARRIVING


def test_skipping_leaves_the_catalogues_record_alone(staff, held):
    run = import_file(staff, marc(ARRIVING, book("kifki")), on_duplicate="skip")
    assert (counts(run), titles()) == ((2, 1, 1, 0), {1: "Cuentos de la selva", 2: "Dailan Kifki"})
    assert Entry.objects.get(pk=1).version == 1


def test_replacing_takes_the_files_description_and_keeps_the_copies(staff, held):
    run = import_file(staff, marc(ARRIVING), on_duplicate="replace")
    record = Entry.objects.get().record
    assert (counts(run), run.replaced) == ((1, 1, 0, 0), 1)
    assert (record.value("500", "a"), record.value("520", "a"), inventories(1)) == ("", "Del archivo.", ["10", "11"])


def test_adding_as_a_copy_keeps_the_description_and_never_repeats_an_inventory_number(staff, held):
    run = import_file(staff, marc(ARRIVING, ARRIVING), on_duplicate="copy")
    record = Entry.objects.get().record
    assert (counts(run), run.copied) == ((2, 1, 1, 0), 1)
    assert (record.value("500", "a"), record.value("520", "a"), inventories(1)) == ("De la casa.", "", ["10", "11"])
    assert "Ya tiene esos ejemplares." in notes(run, "duplicate")[1][2]


def test_a_record_without_copies_stands_for_one(staff, held):
    import_file(staff, marc(book("selva")), on_duplicate="copy")
    assert inventories(1) == ["10", ""]


def test_a_spreadsheet_with_a_row_for_each_copy_becomes_a_record_for_each_title(staff):
    rows = [f"{number};Quiroga, Horacio;Cuentos de la selva;Losada;1985" for number in (1, 2, 3)]
    import_file(staff, "\n".join(["Inventario;Autor;Título;Editorial;Año", *rows]), on_duplicate="copy")
    assert (titles(), inventories(1)) == ({1: "Cuentos de la selva"}, ["1", "2", "3"])


@pytest.mark.parametrize("step", [1, 400], ids=["in different steps", "in one step"])
@pytest.mark.parametrize(
    ("choice", "stored", "entries"), [("add", 3, 3), ("skip", 2, 2), ("replace", 3, 2), ("copy", 3, 2)]
)
def test_the_same_record_twice_in_a_file_is_found_as_the_page_foretold(
    staff, monkeypatch, step, choice, stored, entries
):
    monkeypatch.setattr(importing, "_STEP", step)
    monkeypatch.setattr(importing, "_JOINING_STEP", step)
    run = upload(staff, marc(HELD, book("kifki"), ARRIVING))
    foretold = choose(staff, run, on_duplicate=choice).context["preview"].counts
    choose(staff, run, start="")
    assert (counts(run), Entry.objects.count()) == ((3, stored, 3 - stored, 0), entries)
    assert [note[0] for note in notes(run, "duplicate")] == [3]
    assert (foretold["stored"], foretold["skipped"], foretold["duplicates"]) == (run.stored, run.skipped, 1)


def test_another_edition_is_not_skipped(staff, held):
    later = book("selva", "250 ## $a5a ed.").replace("1985", "2004").replace("Losada", "Norma")
    run = import_file(staff, marc(later), on_duplicate="skip")
    assert (counts(run), run.duplicates) == ((1, 1, 0, 0), 0)


def test_one_isbn_in_two_spellings_is_the_same_book(staff):
    first, second = book("selva", "020 ## $a0306406152"), book("selva", "020 ## $a978-0-306-40615-7 (rústica)")
    assert counts(import_file(staff, marc(first, second), on_duplicate="skip")) == (2, 1, 1, 0)


def test_another_librarys_record_is_not_replaced(staff):
    make_entry(HELD, library=make_library("OTRA"))
    run = import_file(staff, marc(ARRIVING), on_duplicate="replace")
    assert (counts(run), Entry.objects.get().version) == ((1, 0, 1, 0), 1)
