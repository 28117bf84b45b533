import pytest

from catalog.models import Entry
from tests.catalog.exchange.steps import counts, import_file, notes, text_of, titles, zipped
from tests.factories import make_entry
from tests.worksheets.formats.files import master, records, written

MST, XRF = master(
    [
        (2, [(15, b"Borges, Jorge Luis"), (18, "Antología".encode("cp850")), (43, b"1970"), (67, b"7")]),
        (4, [(18, b"Borrado")]),
        (7, [(18, b"El aleph"), (66, b"2")]),
    ],
    deleted=[4],
)
BASE = {"LIBROS.MST": MST, "LIBROS.XRF": XRF}
MOTHER = "15 Borges, Jorge Luis\n18 Antología\n43 1970"
SENT = "NIB @1M\n001 77\n020 @ADB-UNC/M\n200 @ACirugía"


def links(number):
    record = Entry.objects.get(pk=number).record
    return record.values("66"), record.values("67")


@pytest.mark.parametrize(
    "files", [BASE, dict(reversed(BASE.items())), {"base.zip": zipped(BASE | {"LIBROS.PFT": b"v18/"})}]
)
def test_a_master_as_two_files_or_a_zip_keeps_its_mfns_and_links(staff, files):
    run = import_file(staff, files, manual="bibes")
    assert (counts(run), titles(), notes(run, "link")) == ((2, 2, 0, 0), {2: "Antología", 7: "El aleph"}, [])
    assert (links(2), links(7)) == (([], ["7"]), (["2"], []))
    assert "Antología" in Entry.objects.get(pk=7).publication
    assert make_entry().number == 8


def test_where_the_mfns_are_taken_the_records_move_on_and_their_links_with_them(staff):
    for _ in range(3):
        make_entry()
    import_file(staff, BASE, manual="bibes")
    assert (links(4), links(9)) == (([], ["9"]), (["4"], []))


def test_in_an_iso_export_a_link_counts_only_if_both_ends_agree(staff):
    make_entry()
    base = ["18 Antología\n67 2", "18 El aleph\n66 1", "18 Huérfano\n66 1", "18 Perdido\n66 40"]
    run = import_file(staff, written(records(base, "bibes"), "isis", "bibes"), manual="bibes")
    assert [links(number) for number in (2, 3, 4, 5)] == [([], ["3"]), (["2"], []), (["1?"], []), (["40?"], [])]
    assert [own[:2] for own in notes(run, "link")] == [(3, 4), (4, 5)]


def test_the_part_of_a_skipped_duplicate_goes_to_the_record_that_was_there(staff):
    make_entry(MOTHER, "bibes")
    run = import_file(staff, BASE, manual="bibes", on_duplicate="skip")
    assert (counts(run), links(1), links(7)) == ((2, 1, 1, 0), ([], ["7"]), (["1"], []))


def test_an_fcc_record_waits_for_review_with_the_senders_number_in_011(staff):
    import_file(staff, written(records([SENT], "fcc"), "fcc", "fcc"))
    entry = Entry.objects.get()
    assert (entry.manual_id, entry.status, entry.record.value("001")) == ("fcc", "submitted", "1")
    assert "011 @A77@BDB-UNC/M" in text_of(1).splitlines()


def test_the_librarys_own_fcc_records_come_back_unchanged(staff):
    own = SENT.replace("DB-UNC/M", "BC")
    import_file(staff, written(records([own], "fcc"), "fcc", "fcc"))
    assert text_of(1) == own


def test_an_incomplete_fcc_file_is_reported(staff):
    run = import_file(staff, written(records([SENT], "fcc"), "fcc", "fcc").replace(b"S010001", b"S010005"))
    assert "incompleto" in notes(run, "file")[0][2]
