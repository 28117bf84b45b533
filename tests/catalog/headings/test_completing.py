import unicodedata

import pytest

from catalog.headings import browsing, references
from catalog.storage import saving
from tests.catalog.search.shelf import book
from tests.factories import make_entry, retype


@pytest.fixture
def offered(cataloguer, client_of):
    client = client_of(cataloguer)

    def ask(typed, kind="name"):
        items = client.get("/headings/suggest/", {"kind": kind, "q": typed}).json()["items"]
        return [(item["value"], item["detail"]) for item in items]

    return ask


def test_each_kind_completes_from_every_manual_with_its_count(offered):
    book("Uno", "100 1# $aQuiroga, Horacio,$d1878-1937.", "260 ## $aLima :$bPeisa,$c1990.", "490 0# $aAustral ;$v3")
    make_entry("15 Quiroga, Horacio\n18 Dos\n25 Austral^n4\n38 Peisa\n80 Quipus", "bibes")
    make_entry("200 @ATres\n300 @AQuiroga@BHoracio\n620 @AQuipus", "fcc")
    make_entry("100 ^aQuiroga, Horacio\n245 ^aCuatro", "marc-bn")
    assert offered("QUI") == [("Quiroga, Horacio", "4 registros")]
    assert offered("qui", "subject") == [("Quipus", "2 registros")]
    assert offered("aus", "series") == [("Austral", "2 registros")]
    assert offered("p", "publisher") == [("Peisa", "2 registros")]


def test_the_most_used_comes_first_and_a_record_counts_once(offered):
    book("Uno", "100 1# $aPalma, Angélica.", "700 1# $aPalma, Ricardo.", "700 12 $aPalma, Ricardo.$tTradiciones.")
    book("Dos", "100 1# $aPalma, Ricardo.")
    assert offered("palma") == [("Palma, Ricardo", "2 registros"), ("Palma, Angélica", "1 registro")]


def test_a_combining_accent_makes_no_second_heading(offered):
    for name in ("Vásquez", unicodedata.normalize("NFD", "Vásquez")):
        book("Obra", f"100 1# $a{name}, Ana.")
    assert offered("VASQ") == offered("vásq") == [("Vásquez, Ana", "2 registros")]


def test_a_name_is_offered_by_any_of_its_words(offered):
    book("Uno", "100 1# $aGarcía Márquez, Gabriel.", "700 1# $aMutis, Álvaro.")
    assert offered("marq") == offered("gabriel garcía m") == [("García Márquez, Gabriel", "1 registro")]


def test_an_unused_form_offers_the_one_that_is_used(offered):
    book("Odas", "100 1# $aNeruda, Pablo.")
    book("Crepusculario", "100 1# $aReyes, Neftalí.")
    references.add_reference(None, "name", "Reyes, Neftalí", "Neruda, Pablo")
    assert offered("reyes") == [("Neruda, Pablo", "1 registro · en lugar de Reyes, Neftalí")]
    assert offered("reyes", "subject") == []


def test_counts_follow_edits_and_the_bin(offered):
    first, second = (book(title, "100 1# $aPalma, Ricardo.") for title in ("Uno", "Dos"))
    retype(first, "Ricardo", "Clemente")
    saving.move_to_bin(None, second.number)
    assert offered("palma") == [("Palma, Clemente", "1 registro")]


def test_signs_are_text_and_offer_nothing_by_themselves(offered):
    book("Uno", "110 2# $a<b>100%</b> & Cía.")
    assert [offered(typed) for typed in ("", "%", "_", '"(*', "\0")] == [[]] * 5
    assert offered("<b>100") == [("<b>100%</b> & Cía.", "1 registro")]


def test_the_list_pages_forwards_and_back_and_leads_to_the_records(cataloguer, client_of):
    entry = book("Uno", *(f"650 #4 $aTema {n:02}" for n in range(40)))
    first, before, following = browsing.starting_at("subject", "")
    second, previous, after = browsing.starting_at("subject", following)
    assert (len(first), before, len(second), previous, after) == (30, None, 10, "tema 00", None)
    assert list(second[0].selection.entries(None)) == [entry]
    page = client_of(cataloguer).get("/headings/", {"kind": "subject", "start": "TEMA 39"}).text
    assert ("Tema 39" in page, "Tema 38" in page, 'type="checkbox"' in page) == (True, False, False)
