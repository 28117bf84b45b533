import unicodedata

import pytest
from django.core.management import call_command

from catalog.models import Entry
from catalog.models.search import SearchText
from catalog.search import ranking
from catalog.search.matching import matching
from catalog.search.results import completions, search
from catalog.search.selection import Selection
from catalog.search.tree import Index, Not, Together, Words
from catalog.storage import indexing, saving
from tests.catalog.search.shelf import book, found, titles
from tests.factories import make_entry, retype
from worksheets import manuals
from worksheets.record import Field, Record

pytestmark = pytest.mark.django_db

SELVA, AMOR, FICCIONES, ANTOLOGIA = "Cuentos de la selva", "Cuentos de amor", "Ficciones", "Antología fantástica"


@pytest.fixture
def shelf():
    book(SELVA, "100 1# $aQuiroga, Horacio.", "260 ## $aBuenos Aires :$bLosada,$c1985.", "650 #4 $aAnimales.")
    book(AMOR, "100 1# $aQuiroga, Horacio.", "490 0# $aAustral", "500 ## $aEscrito en la selva.", year="1917")
    book(FICCIONES, "100 1# $aBorges, Jorge Luis.", "650 #4 $aCuentos argentinos.", year="1944", language="eng")
    book(ANTOLOGIA, "700 1# $aBorges, Norah.", "700 1# $aBioy, Luis.", year="1940")


def test_words_phrases_prefixes_and_operators_find_what_they_say(shelf):
    expected = {
        "SELVA": {SELVA, AMOR},
        "antologia": {ANTOLOGIA},
        "horacio cuentos amor": {AMOR},
        '"de la selva"': {SELVA},
        "«selva la»": set(),
        "fant$": {ANTOLOGIA},
        "fant* borges": {ANTOLOGIA},
        '"cuentos de am"$': {AMOR},
        "fant": set(),
        "título:cuentos": {SELVA, AMOR},
        "subject: cuentos": {FICCIONES},
        "autor:(bioy OR quiroga) NOT nota:selva": {SELVA, ANTOLOGIA},
        "editorial:losada o serie:austral": {SELVA, AMOR},
        "editorial:aires": set(),
        "año:1917-1943": {AMOR, ANTOLOGIA},
        "year:194$": {FICCIONES, ANTOLOGIA},
        "año:1944-": {FICCIONES, SELVA},
        "idioma:eng": {FICCIONES},
        "ficciones or animales": {FICCIONES, SELVA},
        "ficciones O animales": {FICCIONES, SELVA},
        "quiroga and not amor": {SELVA},
        "quiroga Y NO amor": {SELVA},
        "NOT cuentos": {ANTOLOGIA},
        "amor OR NOT cuentos": {AMOR, ANTOLOGIA},
        "¿?": set(),
    }
    assert {query: found(query) for query in expected} == expected


def test_isis_expressions_work_as_in_isis(shelf):
    expected = {
        "QUIROGA, HORACIO * AMOR": {AMOR},
        "borges*ficciones+animales": {FICCIONES, SELVA},
        "borges * (ficciones + animales)": {FICCIONES},
        "CUENT$ ^ QUIROGA, HORACIO": {FICCIONES},
        "borges * luis": {FICCIONES, ANTOLOGIA},
        "borges (F) luis": {FICCIONES},
        "borges (f) (jor$ + norah)": {FICCIONES, ANTOLOGIA},
        "borges (F) (NOT luis)": {ANTOLOGIA},
        "borges ^ (borges (F) luis)": {ANTOLOGIA},
        "borges (F) luis + amor": {FICCIONES, AMOR},
        "norah (G) bioy": {ANTOLOGIA},
        "norah (G) antología": set(),
        'término:"BORGES, JORGE LUIS"': {FICCIONES},
        "término:borges": set(),
        'término:"borges, "$': {FICCIONES, ANTOLOGIA},
        'término:"borges, norah" (F) norah': {ANTOLOGIA},
    }
    assert {query: found(query) for query in expected} == expected


def test_a_phrase_does_not_run_from_one_field_into_the_next(shelf):
    assert found('"norah bioy"') == set()


def test_titles_pasted_with_their_punctuation_are_found():
    pasted = [
        "¿Qué es 2 + 2?",
        "Programación en C++",
        "M*A*S*H",
        "To be or not to be",
        "SER O NO SER",
        "El coronel no tiene quien le escriba",
        "Tema: la paz",
        "Historia del Perú (1821-1933",
        'Discos de 12" y otros',
        "Vitamina (F) en la dieta",
        "<b>=1+1</b> & $ 5 ^a 100% @x",
        "L'amour d'Œdipe à Łódź",
        "Война и мир",
        "紅樓夢研究",
    ]
    marc = manuals.get("marc21")
    library = book("Otro libro: qué es ser").library
    made = {own: [saving.create(None, library, marc, Record([Field("245", "00", (("a", own),))]))] for own in pasted}
    assert {title: search(Selection.of_words(title), None).entries for title in pasted} == made
    assert found("樓夢") == {"紅樓夢研究"}
    assert found("oedipe lodz") == {"L'amour d'Œdipe à Łódź"}


def test_a_title_with_the_same_words_does_not_switch_an_operator_off():
    book("Historia argentina")
    book("Historia universal")
    assert found("historia ^ argentina") == {"Historia universal"}
    assert found("historia NOT argentina") == {"Historia universal"}


def test_a_whole_description_can_be_pasted():
    make_entry()
    assert found("Cuentos de la selva / Horacio Quiroga. -- Buenos Aires : Losada, 1985. -- 126 páginas") == {SELVA}


def test_a_name_stored_with_a_combining_accent_is_found_however_it_is_typed():
    decomposed = unicodedata.normalize("NFD", "Vásquez")
    record = Record([Field("100", "1 ", (("a", decomposed),)), Field("245", "10", (("a", "Poemas"),))])
    saving.create(None, book("Otro").library, manuals.get("marc21"), record)
    assert [found(query) for query in ("Vásquez", "vasquez", "VASQUEZ", decomposed)] == [{"Poemas"}] * 4


def test_an_isbn_in_any_form_finds_the_book_in_any_form():
    book("Diez", "020 ## $a84-376-0494-X")
    book("Trece", "020 ## $a9788437604947 (rústica)")
    book("Mal impreso", "020 ## $z84-376-0494-1", "022 ## $a0317-8471")
    for typed in (
        "843760494x",
        "978-84-376-0494-7",
        "978 84 376 0494 7",
        "ISBN 84-376-0494-X (tela)",
        "isbn:843760494X",
    ):
        assert found(typed) == {"Diez", "Trece"}, typed
    assert found("diez 978-84-376-0494-7") == {"Diez"}
    assert found("8437604941") == found("ISSN 03178471") == {"Mal impreso"}


def test_inventory_call_and_record_numbers_find_their_record_first():
    wanted = book("Un título bastante largo", "952 ## $p00152$o025.4 CHA / L", "952 ## $pB 0007")
    book("152 CHA", "500 ## $a025.4 L")
    assert titles("00152") == titles("inventario:152") == titles("b 7") == [wanted.title]
    assert titles("152") == titles("025.4 CHA / L") == [wanted.title, "152 CHA"]
    assert titles("signatura:025$") == titles(f"#{wanted.number}") == titles(str(wanted.number)) == [wanted.title]


def test_the_whole_title_comes_first_then_titles_and_authors_then_subjects_then_the_rest():
    book("Nota", "500 ## $aSobre el mar azul.")
    book("Azul es el mar")
    book("Mar azul")
    book("Materia", "650 #4 $aMar$xColor azul.")
    book("Historias del mar azul")
    assert titles("mar azul") == ["Mar azul", "Historias del mar azul", "Azul es el mar", "Materia", "Nota"]


def test_a_word_of_the_title_proper_counts_for_more_than_one_of_a_subtitle():
    book("Teoría de la elasticidad")
    book("Motores :$bteoría y práctica")
    assert titles("teoría") == ["Teoría de la elasticidad", "Motores"]


def test_every_manual_is_searched_at_once():
    book("Selva en MARC")
    make_entry("15 Quiroga, Horacio\n18 <La> selva en BIBES\n2 00321", "bibes")
    make_entry("200 @ASelva en FCC\n300 @AQuiroga@BHoracio", "fcc")
    assert found("título:selva") == {"Selva en MARC", "La selva en BIBES", "Selva en FCC"}
    assert found('autor:"quiroga horacio"') == {"La selva en BIBES", "Selva en FCC"}
    assert found("321") == {"La selva en BIBES"}


def test_another_edition_is_found_through_its_mother_and_by_its_own_inventory_number():
    mother = make_entry("2 00001\n15 Quiroga, Horacio\n18 Anaconda", "bibes")
    child = make_entry(f"2 00777\n66 {mother.number}\n100 Anaconda. -- Lima : Peisa, 1990", "bibes")
    assert list(matching(Words("anaconda"))) == list(matching(Words("peisa"))) == [mother]
    assert list(matching(Words("777"))) == [child]


def test_the_public_never_matches_on_what_is_internal():
    make_entry("2 00321\n18 Anaconda\n99 Reclamar a Pérez", "bibes")
    book("Cuentos", "541 0# $aDonante secreto", "852 ## $aSala$xApolillado", "952 ## $pX55$xRoto")
    internal = [Words(text) for text in ("reclamar", "321", "secreto", "apolillado", "X55")]
    internal += [Words("pérez", Index.NOTE), Words("00321", Index.TERM), Together((Words("reclamar"), Words("pérez")))]
    assert [matching(query).count() for query in internal] == [1] * 8
    assert [matching(query, public=True).count() for query in internal] == [0] * 8
    assert matching(Not(Words("reclamar")), public=True).count() == 2
    assert matching(Words("anaconda"), public=True).count() == 1


def test_prices_and_local_notes_are_found_by_the_staff_alone():
    book("Cuentos", "020 ## $a843760494X$cCarísimo", "541 ## $aDonante", "590 ## $aExpurgar", "541 1# $aLegado")
    words = [Words(text) for text in ("carísimo", "donante", "expurgar", "legado", "843760494X")]
    assert [matching(query).count() for query in words] == [1] * 5
    assert [matching(query, public=True).count() for query in words] == [0, 0, 0, 1, 1]


def test_the_index_follows_edits_and_the_bin():
    entry = book("Anaconda")
    retype(entry, "Anaconda", "Desterrados")
    assert (found("anaconda"), found("desterrados")) == (set(), {"Desterrados"})
    saving.move_to_bin(None, entry.number)
    assert found("desterrados") == found("NOT anaconda") == set()
    saving.recover(None, entry.number)
    indexing.reindex([entry.number])
    assert titles("desterrados") == ["Desterrados"]


def test_a_huge_record_is_found_by_its_last_word_and_alike_on_both_databases():
    notes = [f"500 ## $a{' '.join(f'eco p{line}x{n}' for n in range(450))}" for line in range(20)]
    book("Enorme", *notes, "500 ## $a" + "q" * 3000, "650 #4 $aÚltima materia")
    assert found('"eco p0x3"') == found("p19x449") == found("última materia") == found("q" * 200) == {"Enorme"}
    assert found('"eco p0x300"') == found('"última materia"') == set()


def test_type_ahead_for_records_completes_the_last_word_and_takes_any_signs(shelf):
    assert [entry.title for entry in completions('(cuentos "de amo', 5)] == [AMOR]
    assert [entry.title for entry in completions("cuen", 2)] == [AMOR, SELVA]
    assert completions("cuen", 5, "bibes") == completions(" * ", 5) == []


def test_type_ahead_reaches_an_old_record_behind_many_newer_ones_of_another_manual(monkeypatch):
    monkeypatch.setattr(ranking, "_SAMPLE", 2)
    old = make_entry("18 Cuentos viejos", "bibes")
    book(SELVA)
    book(AMOR)
    assert completions("cuen", 5, "bibes") == [old]


def test_the_editor_finds_a_record_to_link_from_an_unfinished_word(shelf, cataloguer, client_of):
    make_entry("18 Ficción y realidad", "bibes")

    def offered(**params):
        items = client_of(cataloguer).get("/editor/suggest/records/", {"manual": "marc21", **params}).json()["items"]
        return [(item["value"], item["label"]) for item in items]

    assert offered(q="(ficci") == [("3", FICCIONES), ("5", "Ficción y realidad")]
    assert offered(q="ficci", same_manual=1) == offered(q="#3") == [("3", FICCIONES)]


@pytest.mark.django_db(transaction=True)
def test_emptying_the_tables_leaves_nothing_in_the_index():
    number = book("Anaconda").number
    call_command("flush", interactive=False, verbosity=0)
    assert (Entry.objects.count(), SearchText.objects.count()) == (0, 0)
    assert book("Desterrados").number == number
    assert found("anaconda") == set()


def test_ranking_neither_adds_nor_drops_a_record(shelf):
    book("Las 3 selvas")
    for query in ("cuentos NOT selva", "#3", "#3 + animales", "borges (F) luis", "3", "de", "NOT borges", "cuent$"):
        assert sorted(titles(query)) == sorted(found(query)), query
        selection = Selection.of_words(query)
        numbers = ranking.ordered(selection.facts(None), ranking.RELEVANCE, query, selection.query, 20)
        assert ranking.entries_numbered(numbers) == search(selection, None).entries, query
