import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.search.parsing import parse
from catalog.search.results import search
from catalog.search.scanning import QueryError
from catalog.search.selection import Selection
from tests.catalog.search.shelf import book, found
from worksheets.errors import InputError


@pytest.mark.parametrize(
    ("query", "marked", "problem"),
    [
        ("borges * (poesía + cuento", "borges * →(←poesía + cuento", "Este paréntesis no se cierra"),
        ("borges) + poesía", "borges→)← + poesía", "Este paréntesis no se abrió"),
        ('autor:"jorge luis', 'autor:→"←jorge luis', "Estas comillas no se cierran"),
        ("borges + * poesía", "borges →+← * poesía", "Falta un término después de «+»"),
        ("borges AND", "borges →AND←", "Falta un término después de «AND»"),
        ("+ borges", "→+← borges", "Falta un término antes de «+»"),
        ("borges título:", "borges →título:←", "Falta un término después de «título:»"),
        ("año:ayer", "año:→ayer←", "Escriba un año, como 1985, o dos, como 1980-1989"),
        ("a (G) (b + c)", "a →(G)← (b + c)", "(G) une solo dos términos simples"),
        ("(" * 99, "((((((((→(←" + "(" * 40, "Hay demasiados paréntesis, unos dentro de otros"),
    ],
)
def test_the_message_points_at_the_place(query, marked, problem):
    with pytest.raises(QueryError) as refusal:
        parse(query)
    assert refusal.value.message.es == f"{problem} (carácter {marked.index('→') + 1}): {marked}"


def test_an_isis_tag_qualifier_is_answered_with_the_prefixes():
    with pytest.raises(QueryError, match="titulo: o autor:"):
        parse("cuento$/(18,118)")


def test_the_page_marks_the_place_and_keeps_what_was_typed(cataloguer, client_of):
    page = client_of(cataloguer).get("/search/", {"q": "<b> * (mar"}).text
    assert "<pre>&lt;b&gt; * <mark>(</mark>mar</pre>" in page
    assert 'value="&lt;b&gt; * (mar"' in page


def test_the_longest_and_deepest_queries_work_and_a_longer_one_is_refused(db):
    book("Mar")
    assert found(" + ".join([*(f"p{n}" for n in range(119)), "mar"])) == {"Mar"}
    assert found("sol + mar ^ río * (" * 8 + "mar luna" + ")" * 8) == set()
    assert found("NOT (" * 8 + "mar" + ")" * 8) == {"Mar"}
    with pytest.raises(InputError, match="demasiado larga"):
        found("mar " * 121)


PIECES = ["mar", "ñu", "1", "(", ")", '"', "*", "+", "^", "$", "(F)", "(G)", " ", " NOT ", " o ", "autor:", "año:"]


def test_any_text_gives_results_or_a_message(db):
    book("Mar")

    @given(
        st.lists(st.sampled_from([*PIECES, "término:", "'", "\\", "\0", "#", "·"]) | st.text(max_size=3), max_size=12)
    )
    def searching(pieces):
        selection = Selection.of_words("".join(pieces))
        with contextlib.suppress(InputError):
            assert search(selection, None).entries == list(selection.entries(None))

    searching()
