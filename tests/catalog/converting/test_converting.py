import pytest

from catalog.models import Entry
from catalog.storage import undoing
from tests.factories import BOOK, make_entry, make_library, make_user
from worksheets import manuals

TARGETS = [manual.id for manual in manuals.every() if manual.for_new_records and manual.id != "marc21"]


def test_the_preview_shows_the_losses_and_changes_nothing(client_of, cataloguer):
    make_entry(BOOK + "365 ## $b12.50$cARS\n")
    response = client_of(cataloguer).get("/records/1/convert/?to=bibes")
    assert "365" in [loss.tag for loss in response.context["losses"]]
    assert "12.50" in response.text
    assert (Entry.objects.get().manual_id, Entry.objects.get().version) == ("marc21", 1)


@pytest.mark.parametrize("target", TARGETS)
def test_a_converted_record_keeps_its_title_and_copies_and_can_be_restored(client_of, cataloguer, target):
    original = make_entry(BOOK + "952 ## $aBC$p00007\n")
    client_of(cataloguer).post(f"/records/1/convert/?to={target}", {"version": 1})
    entry = Entry.objects.get()
    assert (entry.manual_id, entry.title) == (target, "Cuentos de la selva")
    assert [holding.inventory for holding in entry.holdings.all()] == ["00007"]
    undoing.restore(cataloguer, entry.revisions.get(version=1))
    entry.refresh_from_db()
    assert (entry.manual_id, entry.record.without("005")) == ("marc21", original.record.without("005"))


def test_a_record_that_changed_after_the_preview_is_not_converted(client_of, cataloguer):
    make_entry()
    response = client_of(cataloguer).post("/records/1/convert/?to=fcc", {"version": 7})
    assert "cambió después de esta vista previa" in response.text
    assert Entry.objects.get().manual_id == "marc21"


def test_anyone_may_look_but_only_the_records_library_converts(client_of, library):
    make_entry()
    visitor = client_of(make_user("rosa", library=make_library("SUR", "fcc")))
    assert visitor.get("/records/1/convert/").context["manual"].id == "fcc"
    assert visitor.post("/records/1/convert/?to=fcc", {"version": 1}).status_code == 403
