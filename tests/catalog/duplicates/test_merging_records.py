import pytest
from django.core.exceptions import PermissionDenied

from catalog.duplicates.merging import Merger, merge
from catalog.holdings.copies import add_copies
from catalog.jobs.running import run_job
from catalog.models import Batch, Entry, Status
from catalog.models.holdings import Holding
from catalog.review import workflow
from catalog.storage import loading, numbers, saving, undoing
from tests.factories import BOOK, as_imported, make_entry, make_library, read, retype
from worksheets import manuals
from worksheets.copies import Copy
from worksheets.crosswalk import convert
from worksheets.errors import InputError

pytestmark = pytest.mark.django_db
MANUALS = [own for own in manuals.ids() if own != "isis"]
FULLER = BOOK.replace("264 #1", "260 ##").replace("126 páginas", "126 p.") + (
    "020 ## $a9500301091\n520 ## $aOcho cuentos.\n650 #4 $aCUENTOS URUGUAYOS\n650 #4 $aAnimales.\n"
)


def merger_of(kept, other):
    return Merger(Entry.objects.get(pk=kept.pk), Entry.objects.get(pk=other.pk))


def merged(kept, other, actor=None):
    merger = merger_of(kept, other)
    batch = merge(actor, kept.pk, other.pk, merger.advised, merger.versions)
    kept.refresh_from_db()
    return batch


def catalogue():
    return {entry.number: entry.record for entry in Entry.objects.live()}


def book(*lines):
    return make_entry("\n".join(["18 Cuentos", *lines]), "bibes")


def linked(entry, tag):
    return Entry.objects.get(pk=entry.pk).record.values(tag)


def test_the_advice_fills_gaps_and_adds_access_points_but_repeats_nothing():
    merger = merger_of(make_entry(), make_entry(FULLER))

    advised = [option.field.subfields[0][1] for row in merger.rows for option in row.other if option.advised]

    assert advised == ["9500301091", "Ocho cuentos.", "Animales."]


def test_a_supervisor_chooses_field_by_field(supervisor, client_of):
    kept, other = make_entry(), make_entry(FULLER.replace("selva /", "selva :$bpara niños /"))
    merger = merger_of(kept, other)
    rows = {row.tag: row for row in merger.rows}
    chosen = (merger.advised - {rows["245"].kept[0].key, rows["520"].other[0].key}) | {rows["245"].other[0].key}

    client_of(supervisor).post("/duplicates/1/2/", {"take-1": list(chosen), "versions": merger.versions})

    (record,) = catalogue().values()
    assert (record.value("001"), record.values("245", "b"), "520" in record) == ("1", ["para niños /"], False)
    assert record.values("650", "a") == ["Cuentos uruguayos.", "Animales."]


def test_a_copy_moves_with_all_its_subfields_and_one_listed_twice_stays_one():
    kept = make_entry(BOOK + "952 ## $aBC$p1")
    other = make_entry(BOOK + "952 ## $aBC$p1\n952 ## $aBC$p2$g19.90$zSin tapa")

    merged(kept, other)

    assert kept.record.all("952") == read("952 ## $aBC$p1\n952 ## $aBC$p2$g19.90$zSin tapa").all("952")


def test_a_copy_keeps_the_library_and_shelf_that_it_had_from_its_record():
    kept = make_entry()
    other = make_entry(BOOK.replace("$a863", "$aU863") + "952 ## $p7", library=make_library("BD"))

    merged(kept, other)

    assert kept.manual.copies(kept.record) == [Copy("BD", "7", "U863 QUI")]


@pytest.mark.parametrize("kept_in", MANUALS)
@pytest.mark.parametrize("other_in", MANUALS)
def test_across_manuals_all_copies_stay_and_undoing_brings_both_back(kept_in, other_in, admin):
    def entry_in(manual_id, code, *inventories):
        manual, hub = manuals.get(manual_id), manuals.get("marc21")
        record = convert(read(BOOK), hub.context(read(BOOK)), manual).record
        entry = saving.create(None, make_library(code), manual, record)
        add_copies(None, entry.number, [Copy(code, number, withdrawn=number == "20002") for number in inventories])
        return entry

    kept, other = entry_in(kept_in, "BC", "10001"), entry_in(other_in, "BD", "10001", "20002")
    before = catalogue()

    batch = merged(kept, other, admin)

    assert sorted(Holding.objects.values_list("entry", "library_code", "inventory", "withdrawn")) == [
        (1, "BC", "10001", False),
        (1, "BD", "10001", False),
        (1, "BD", "20002", True),
    ]
    undo(admin, batch)
    assert catalogue() == before


def undo(actor, batch):
    job = undoing.start_undoing(actor, batch)
    run_job.call(job.pk)
    job.refresh_from_db()
    assert job.message == "Se deshizo todo."


def test_children_move_to_the_kept_mother_and_back_on_undoing(admin):
    kept, other = book(), book()
    children = [book("66 1"), book("66 2"), book("66 2")]
    before = catalogue()

    batch = merged(kept, other)

    assert (linked(kept, "67"), [linked(child, "66") for child in children]) == (["3", "4", "5"], [["1"]] * 3)
    undo(admin, batch)
    assert catalogue() == before


def test_the_kept_record_takes_the_others_place_under_its_mother():
    mother, kept, other = book(), book(), book("66 1")

    merged(kept, other)

    assert (linked(mother, "67"), linked(kept, "66")) == (["2"], ["1"])


def test_an_imported_link_that_nothing_answers_moves_too(library):
    kept, other = book(), book()
    child = read("100 Parte\n66 002", "bibes")
    prepared = as_imported(child, "bibes")
    loading.load(None, library, {numbers.take(*numbers.RECORDS): prepared}, Status.APPROVED)

    merged(kept, other)

    assert (linked(kept, "67"), catalogue()[3].values("66")) == (["3"], ["1"])


def test_a_merge_that_would_lose_a_link_is_refused():
    mother, _, first, second = book(), book(), book("66 1"), book("66 2")

    with pytest.raises(InputError, match="dependen de dos registros distintos, 1 y 2"):
        merged(first, second)
    with pytest.raises(InputError, match="solo valen dentro de su manual"):
        merged(make_entry(), mother)
    assert (len(catalogue()), Batch.objects.count()) == (5, 0)


def test_an_edit_made_meanwhile_stops_the_merge(supervisor, client_of):
    kept, other = make_entry(), make_entry()
    versions = merger_of(kept, other).versions
    retype(other, "126", "128")

    response = client_of(supervisor).post("/duplicates/1/2/", {"versions": versions})

    assert "Alguien cambió uno de los dos registros" in response.text
    assert list(catalogue()) == [1, 2]


def test_a_second_click_merges_nothing_more(supervisor, client_of):
    make_entry(), make_entry()
    client = client_of(supervisor)

    client.post("/duplicates/1/2/", {"versions": "1-1"})
    again = client.post("/duplicates/1/2/", {"versions": "1-1"})

    assert ("El registro 2 está en la papelera." in again.text, Batch.objects.count()) == (True, 1)


def test_a_record_is_not_merged_with_itself():
    with pytest.raises(InputError, match="consigo mismo"):
        merged(entry := make_entry(), entry)


def test_it_takes_a_supervisor_of_both_libraries(cataloguer, supervisor):
    kept, own, foreign = make_entry(), make_entry(), make_entry(library=make_library("BD"))

    for actor, other in ((cataloguer, own), (supervisor, foreign)):
        with pytest.raises(PermissionDenied):
            merged(kept, other, actor)


def test_giving_up_the_approved_record_for_a_draft_is_pointed_out(supervisor, client_of):
    make_entry(), make_entry()
    workflow.approve(supervisor, 2, 1)

    pages = [client_of(supervisor).get(f"/duplicates/{pair}/").text for pair in ("1/2", "2/1")]

    assert ["El público no verá" in page for page in pages] == [True, False]
