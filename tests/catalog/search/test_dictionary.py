import unicodedata

import pytest

from catalog.models import Entry
from catalog.models.search import TermTally
from catalog.search import dictionary, tallies
from catalog.storage import saving
from tests.catalog.quality.catalogues import load
from tests.catalog.search.shelf import book, found
from tests.factories import BOOK, make_entry, read, retype


def listed(start=""):
    return [(term.text, term.records) for term in dictionary.starting_at(start).terms]


def test_a_bibes_record_gives_the_terms_that_its_manual_prescribes(db):
    make_entry("2 00152\n17 Ministerio de Educación\n18 <El> sueño eterno\n39 Lima\n68 Sobre <ballenas> y más", "bibes")
    terms = ["00152", "BALLENAS", "EDUCACIÓN", "EL SUEÑO ETERNO", "ETERNO", "MINISTERIO", "SUEÑO"]
    assert listed() == [(term, 1) for term in terms]


def test_spellings_that_differ_in_accents_are_one_term(db):
    for name in ("Vásquez", unicodedata.normalize("NFD", "Vásquez"), "VASQUEZ"):
        book("Obra", f"100 1# $a{name}, Ana.")
    assert listed("v") == [("VÁSQUEZ, ANA", 3)]


def test_each_term_finds_as_many_records_as_it_says(db):
    make_entry()
    book('El "otro" Straße + ½ ' + "muy largo " * 12, "650 #4 $aCuentos.", "952 ## $p0-7")
    terms = dictionary.starting_at("").terms
    assert len(terms) == 14
    assert [len(found(term.expression)) for term in terms] == [term.records for term in terms]


def test_counts_follow_edits_and_the_bin_and_leave_no_rows_behind(db):
    first, second = book("Mar"), book("Mar")
    retype(first, "Mar", "Río")
    assert listed() == [("MAR", 1), ("RÍO", 1)]
    saving.move_to_bin(None, second.number)
    assert list(TermTally.objects.values_list("key", "records")) == [("rio", 1)]


def test_pages_lead_forwards_and_back(db):
    book("Z", *(f"650 #4 $aTema {n:03}" for n in range(100)))
    first = dictionary.starting_at("")
    second = dictionary.starting_at(first.following)
    assert (first.previous, second.previous, second.terms[0].text) == (None, "tema 000", "TEMA 044")
    assert dictionary.starting_at(second.following).following is None


@pytest.mark.parametrize(
    ("expression", "operator", "extended"),
    [("", "^", "c"), ("a * b", "+", "a * b + c"), ("a + b", "*", "(a + b) * c"), ('"a + b" ^', "*", '"a + b" ^ c')],
)
def test_a_term_is_added_to_the_whole_expression(expression, operator, extended):
    assert dictionary.extended(expression, operator, "c") == extended


def test_what_an_interrupted_import_left_uncounted_is_caught_up_with(library):
    load(library, [read(BOOK)] * 3)
    retype(Entry.objects.first(), "Losada", "Emecé")
    tallies.catch_up(at_least=3)
    assert dict(listed("losada")).get("LOSADA") is None

    tallies.catch_up()

    assert (listed("losada")[0], listed("emece")[0]) == (("LOSADA", 2), ("EMECÉ", 1))
