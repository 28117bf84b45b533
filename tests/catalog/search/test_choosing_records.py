import pytest
from django.http import QueryDict
from django.urls import reverse

from catalog.search import keeping
from catalog.search.selection import Selection
from catalog.storage import saving
from tests.catalog.search.shelf import book
from worksheets.errors import InputError


@pytest.fixture
def five(library):
    return [book(title) for title in ("Mar", "Río", "Mar y río", "Sol", "Luna")]


def chosen(query_string, user=None):
    selection = Selection.from_params(QueryDict(query_string))
    numbers = [entry.number for entry in selection.entries(user)]
    assert sorted(selection.facts(user).values_list("pk", flat=True)) == numbers
    return numbers


def test_keys_combine_and_the_bin_is_left_out(five):
    saving.move_to_bin(None, 4)
    assert chosen("format=pdf") == [1, 2, 3, 5]
    assert chosen("numbers=2 - 1; 4-") == [1, 2, 5]
    assert chosen("numbers=2,3&q=mar&manual=marc21") == [3]


def test_the_chooser_counts_only_the_option_that_is_ticked(five):
    sent = "numbers=5&q=mar&given=q%3Dsol&choose="
    assert [chosen(sent + own) for own in ("all", "numbers", "q", "given")] == [[1, 2, 3, 4, 5], [5], [1, 3], [4]]


@pytest.mark.parametrize(
    ("query_string", "message"),
    [
        ("choose=q&q=+", "Falta indicar"),
        ("numbers=1,x", "«x» no es"),
        ("saved=7", "no existe"),
        ("year=ayer", "«ayer»"),
    ],
)
def test_a_choice_that_cannot_be_understood_is_never_the_whole_catalogue(five, query_string, message):
    passed_on = Selection.from_params(QueryDict(query_string)).query_string
    with pytest.raises(InputError, match=message):
        chosen(passed_on)


def test_a_selection_describes_itself(library):
    described = Selection(f"q=mar&library={library.pk}&language=spa").describe()
    assert described == "Búsqueda: mar · Biblioteca: Biblioteca BC · Idioma: Español"


def test_a_saved_search_is_run_afresh_and_is_its_owners(five, cataloguer, supervisor, client_of):
    client_of(cataloguer).post("/search/saved/new/?q=mar&manual=marc21", {"name": "Marinos"})
    saved = cataloguer.saved_searches.get()
    book("Otro mar")
    assert chosen(f"saved={saved.pk}", cataloguer) == [1, 3, 6]
    assert "Búsqueda: mar · Manual: MARC 21" in client_of(cataloguer).get("/search/saved/").text
    with pytest.raises(InputError):
        chosen(f"saved={saved.pk}", supervisor)
    client_of(supervisor).post(f"/search/saved/{saved.pk}/delete/")
    assert cataloguer.saved_searches.count() == 1
    client_of(cataloguer).post(f"/search/saved/{saved.pk}/delete/")
    assert cataloguer.saved_searches.count() == 0


def test_saving_never_overwrites_another_search(cataloguer):
    keeping.save_search(cataloguer, "Mía", Selection("q=mar"))
    with pytest.raises(InputError, match="Ya tiene otra"):
        keeping.save_search(cataloguer, " Mía ", Selection("q=sol"))


def test_the_basket_gathers_records_from_several_searches(five, cataloguer, supervisor, client_of):
    client = client_of(cataloguer)
    for address in ("?q=mar", "?q=río", "5/"):
        client.post(f"/search/basket/{address}")
    client.post("/search/basket/2/", {"remove": ""})
    assert (chosen("basket=1", cataloguer), chosen("choose=basket", supervisor)) == ([1, 3, 5], [])
    client.post("/search/basket/?basket=1&q=luna", {"remove": ""})
    assert chosen("basket=1", cataloguer) == [1, 3]
    client.post("/search/basket/?basket=1", {"remove": ""})
    assert chosen("basket=1", cataloguer) == []


@pytest.mark.parametrize("route", ["printing:home", "exchange:export", "mending:change"])
def test_the_basket_and_a_saved_search_lead_to_printing_export_and_batch_changes(five, supervisor, client_of, route):
    client = client_of(supervisor)
    keeping.add_to_basket(supervisor, Selection("q=mar"))
    keeping.save_search(supervisor, "Solares", Selection("q=sol"))
    for page, query_string, choice in (("/search/?basket=1", "basket=1", "basket"), ("/search/saved/", "q=sol", "q")):
        address = f"{reverse(route)}?{query_string}"
        assert f'href="{address}"' in client.get(page).text
        assert f'name="choose" value="{choice}" checked' in client.get(address).text
