import pytest

from catalog.headings.references import add_reference, see_references
from catalog.models.headings import SeeReference
from tests.catalog.search.shelf import book, found
from worksheets.errors import InputError

REYES, NERUDA = "Reyes, Neftalí", "Neruda, Pablo"


@pytest.fixture
def referred(db):
    book("Odas", f"100 1# $a{NERUDA}.")
    book("Canto general", f"100 1# $a{NERUDA}.")
    book("Reyes y reinas")
    add_reference(None, "name", REYES, NERUDA)


def test_a_search_follows_the_unused_form_in_any_order_and_within_any_expression(referred):
    expected = {
        "neftali reyes": {"Odas", "Canto general"},
        'autor:"Reyes, Neftalí"': {"Odas", "Canto general"},
        "odas reyes neftalí": {"Odas"},
        "(REYES, NEFTALI + reinas) ^ canto": {"Odas", "Reyes y reinas"},
        "NOT (neftalí reyes)": {"Reyes y reinas"},
        'materia:"Reyes, Neftalí"': set(),
        "reyes": {"Reyes y reinas"},
    }
    assert {query: found(query) for query in expected} == expected


def test_the_results_say_which_reference_was_followed(referred, cataloguer, client_of):
    client = client_of(cataloguer)
    assert [str(own) for own in client.get("/search/?q=neftali+reyes").context["references"]] == [f"{REYES} → {NERUDA}"]
    assert client.get("/search/?q=neruda").context["references"] == []


def test_a_supervisor_adds_and_deletes_a_reference(supervisor, client_of):
    client = client_of(supervisor)
    client.post("/headings/references/?kind=subject", {"source": " Canes. ", "target": "Perros"})
    assert see_references() == [("subject", "Canes", "Perros")]
    client.post(f"/headings/references/{SeeReference.objects.get().pk}/delete/")
    assert see_references() == []


def test_no_reference_leads_to_itself_or_to_another(referred):
    with pytest.raises(InputError, match="a sí mismo"):
        add_reference(None, "name", NERUDA, NERUDA)
    with pytest.raises(InputError, match="remite a su vez"):
        add_reference(None, "name", NERUDA, REYES)
    add_reference(None, "name", NERUDA, "Neruda")
    assert see_references() == [("name", NERUDA, "Neruda"), ("name", REYES, "Neruda")]
