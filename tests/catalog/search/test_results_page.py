import pytest

from catalog.cli import main
from catalog.models import Entry, Status
from catalog.review import workflow
from catalog.search.results import search
from catalog.search.selection import Selection
from tests.catalog.search.shelf import book, titles
from tests.factories import make_entry, make_library


@pytest.fixture
def get(cataloguer, client_of):
    client = client_of(cataloguer)
    return lambda **params: client.get("/search/", params)


def counts(query_string):
    facets = search(Selection(query_string), None).facets
    return {key: [(value.label, value.records) for value in values] for key, values in facets.items()}


@pytest.fixture
def varied(db):
    book("Mar uno", year="1985")
    book("Mar dos", year="1989", language="eng", library=make_library("N"))
    Entry.objects.filter(pk=book("Mar tres", leader="nem", year="2001").pk).update(status=Status.APPROVED)
    make_entry("18 Mar cuatro", "bibes")  # where a blank language means Spanish
    book("Tierra", language="###")


def test_facets_count_the_results(varied):
    assert counts("q=mar") == {
        "status": [("Borrador", 3), ("Aprobado", 1)],
        "library": [("Biblioteca BC", 3), ("Biblioteca N", 1)],
        "manual": [("MARC 21", 3), ("Base BIBES", 1)],
        "material": [("Libro", 3), ("Mapa", 1)],
        "language": [("Español", 3), ("Inglés", 1)],
        "year": [("2000-2009", 1), ("1980-1989", 2), ("Sin indicar", 1)],
    }


def test_what_is_not_stated_is_a_value_too(varied):
    assert counts("")["language"] == [("Español", 3), ("Inglés", 1), ("Sin indicar", 1)]
    assert counts("language=none")["status"] == [("Borrador", 1)]


def test_a_decade_opens_into_its_years(varied):
    assert counts("q=mar&year=1980-1989")["year"] == [("1989", 1), ("1985", 1)]


def test_each_facet_link_finds_as_many_as_it_says(varied, get, cataloguer):
    links = [link for facet in get(q="mar").context["facets"] for link in facet["links"]]
    assert len(links) == 13
    for value, address in links:
        assert Selection(address.partition("?")[2]).entries(cataloguer).count() == value.records


def test_without_a_query_the_newest_come_first(varied, get):
    assert [entry.title for entry in get().context["results"].entries][:2] == ["Tierra", "Mar cuatro"]


def test_results_sort_with_what_lacks_the_value_last(db):
    book("Nube", "100 1# $aZeta, Ana", "082 04 $a863", year="1990")
    make_entry("18 <El> zorro", "bibes")
    book("Ñandú", "100 1# $aÁvila, Luz", "082 04 $a025.4", year="1950")
    orders = ("title", "author", "recent", "early", "shelf")
    assert ["".join(title[0] for title in titles("", order)) for order in orders] == ["NÑE", "ÑNE", "NÑE", "ÑNE", "ÑNE"]


def test_pages_neither_repeat_nor_skip_a_record(db, django_assert_max_num_queries):
    numbers = [book("Mar" if n % 2 else "Río", "500 ## $aDel mar").number for n in range(23)]
    with django_assert_max_num_queries(9):
        second = search(Selection("q=mar"), None, "", "2").entries
    shown = [entry.number for entry in search(Selection("q=mar"), None).entries + second]
    assert shown == numbers[1::2][::-1] + numbers[::2][::-1]


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("quiroja selba", "quiroga selva"),
        ("autor:oracio", "autor:horacio"),
        ("qiroga", "quiroga"),
        ("quiroga horaco", "quiroga horacio"),
        ("selva o pampa", "selva O pampa"),
        ("urug", "urug$"),
        ("selva zzzz", "selva"),
    ],
)
def test_nothing_found_suggests_a_search_that_finds_something(get, typed, offered):
    make_entry()
    best = get(q=typed).context["suggestions"][0]
    assert (best.text, best.records) == (offered, 1)


def test_nothing_found_within_a_filter_offers_to_drop_it(varied, get):
    assert "Buscar sin los filtros</a> (1)" in get(q="tierra", language="eng").text


def test_titles_stay_text_and_the_words_sought_are_marked(get):
    book("<b>Árbol</b> & sol")
    assert "&lt;b&gt;<mark>Árbol</mark>&lt;/b&gt; &amp; sol" in get(q="arbol").text


def test_odd_parameters_never_break_the_page(varied, get):
    keys = ("q", "numbers", "saved", "heading", "library", "manual", "year", "status", "page", "sort", "choose")
    assert {get(**{key: value}).status_code for key in keys for value in ("\0", "9" * 30, "²")} == {200}


def test_the_command_lists_counts_and_refuses(db, capsys):
    entry = make_entry()
    assert [main(["search", *words]) for words in (["selva"], ["QUIROGA", "--count"], ["selba"], ["(mar"])] == [
        0,
        0,
        0,
        2,
    ]
    printed = capsys.readouterr()
    assert printed.out == f"{entry.number}\tCuentos de la selva\tQuiroga, Horacio\t1985\t863 QUI\n1\n"
    assert printed.err.splitlines() == [
        "No se encontró ningún registro.",
        "Pruebe con: selva (1)",
        "tejuelo: Este paréntesis no se cierra (carácter 1): →(←mar",
    ]


def test_the_status_facet_follows_the_review(cataloguer):
    workflow.submit(cataloguer, make_entry(actor=cataloguer).number, "")
    assert counts("status=submitted")["material"] == [("Libro", 1)]
    assert counts("status=draft")["material"] == []
