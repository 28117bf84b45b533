import pytest

from catalog.holdings.inventory import next_free
from catalog.models import Entry
from tests.catalog.editing.page_forms import EditorPage
from tests.factories import BOOK, make_entry, make_library, make_user
from worksheets import manuals


@pytest.fixture
def school(db, client_of):
    library = make_library("15-9", "bibes")
    make_entry("1 15-9\n2 00152D\n18 Rayuela", "bibes", library=library)
    return client_of(make_user(library=library))


@pytest.mark.parametrize(
    ("held", "expected"),
    [([], "1"), (["9", "10"], "11"), (["BC-0099", "BC-0007"], "BC-0100"), (["500", "T9", "s/n"], "T10")],
)
def test_the_next_number_follows_the_series_in_use(library, held, expected):
    make_entry(BOOK + "952 ## $aOTRA$p900\n" + "".join(f"952 ## $aBC$p{number}\n" for number in held))
    assert next_free("BC", manuals.get("marc21")) == expected


def test_the_editor_offers_the_next_number_and_gives_it_to_a_copy(school):
    page = EditorPage(school, "/new/bibes/bibes/")
    assert "<b>00153</b>" in page.html
    page.rearrange(next_inventory="1")
    page.rearrange(next_inventory="1")
    assert [page.value("2", occurrence=n) for n in (0, 1)] == ["00153", "00154"]


def test_a_taken_number_is_a_finding_whose_fix_is_the_next_free_one(school):
    page = EditorPage(school, "/new/bibes/bibes/")
    page.type("2", "", "00152C")
    assert "El inventario 00152 ya es de un ejemplar del registro 1" in page.post("preview").text
    page.rearrange(fix="inventory-taken|2|0||1")
    assert page.value("2") == "00153C"


def test_a_taken_number_is_not_saved_and_the_draft_is_kept(school):
    page = EditorPage(school, "/new/bibes/bibes/")
    page.type("18", "", "Bestiario")
    page.type("2", "", "152")
    assert "El siguiente libre es 00153" in page.save().text
    assert Entry.objects.count() == 1
    assert "Bestiario" in school.get("/").text


def test_another_library_may_use_the_same_number(school, client_of):
    page = EditorPage(client_of(make_user("rosa", library=make_library("3-1", "bibes"))), "/new/bibes/bibes/")
    page.type("2", "", "00152")
    assert page.save()["HX-Redirect"] == "/records/2/"


def test_a_double_that_an_import_brought_does_not_stop_an_edit(school):
    twin = make_entry("1 15-9\n2 00152\n18 Bestiario", "bibes", library=make_library("15-9"))
    page = EditorPage(school, f"/records/{twin.pk}/edit/")
    page.type("43", "", "1951")
    assert page.save()["HX-Redirect"] == "/records/2/"
