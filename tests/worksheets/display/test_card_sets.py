import pytest

from tests.worksheets.display.descriptions import ANTHOLOGY, MODEL_OF_MARC_BN, described
from worksheets import manuals
from worksheets.copies import Copy
from worksheets.display.card_sets import Drawer, Kind, card_set, reference_card, shelf_card
from worksheets.display.cards import card_text, main_card
from worksheets.display.description import HouseStyle


def main_text(text, manual="marc21"):
    return card_text(main_card(described(text, manual), manuals.get(manual).style))


def headings(kinds, text=ANTHOLOGY):
    return [(own.drawer, own.card.paragraphs[0].text) for own in card_set(described(text), HouseStyle(), [], kinds)]


def test_the_main_card_has_call_number_heading_description_notes_isbn_and_tracings():
    assert main_text(ANTHOLOGY).splitlines() == [
        "863 QUI",
        "Quiroga, Horacio, 1878-1937.",
        "    Los desterrados / Horacio Quiroga. -- 2a ed. -- Buenos Aires : Losada, 1985.",
        "    126 p. : il. ; 20 cm. -- (Contemporánea ; 3)",
        "",
        "    Incluye glosario.",
        "    ISBN 9500300001 (rúst.)",
        "",
        "    1. Cuentos uruguayos. 2. Misiones -- Ficción. I. Soldi, Raúl. II. Quiroga, Horacio, 1878-1937. Anaconda. "
        "III. Título. IV. Título: Tipos de ambiente. V. Serie.",
    ]


def test_a_marc_bn_card_follows_the_model_of_its_manual():
    assert main_text(MODEL_OF_MARC_BN, "marc-bn").splitlines() == [
        "Cadena, Marisol de la.",
        "    Cooperación y mercado en la organización comunal andina / Marisol de la Cadena. -- Lima : Instituto de "
        "Estudios Peruanos, 1985. -- 1 h., 53 p. ; 27 cm. -- (Documentos de trabajo. Serie Antropología ; 1)",
        "",
        "    Texto mimeografiado con cubierta impresa.",
        "    Expone la realidad de las comunidades.",
        "    Bibliografía: p. [52].",
        "",
        "C301.3/DA/1",
        "    / COMUNIDADES CAMPESINAS - PERU /",
    ]


@pytest.mark.parametrize(
    ("kind", "expected"),
    [
        (Kind.MAIN, [(Drawer.AUTHORS, "Quiroga, Horacio, 1878-1937.")]),
        (Kind.ADDED, [(Drawer.AUTHORS, "Soldi, Raúl."), (Drawer.AUTHORS, "Quiroga, Horacio, 1878-1937. Anaconda.")]),
        (Kind.SUBJECT, [(Drawer.SUBJECTS, "CUENTOS URUGUAYOS"), (Drawer.SUBJECTS, "MISIONES -- FICCIÓN")]),
        (Kind.TITLE, [(Drawer.TITLES, "Los desterrados."), (Drawer.TITLES, "Tipos de ambiente.")]),
        (Kind.SERIES, [(Drawer.TITLES, "Contemporánea ; 3.")]),
        (Kind.ANALYTIC, [(Drawer.AUTHORS, "Quiroga, Horacio, 1878-1937."), (Drawer.TITLES, "Anaconda.")]),
        (Kind.SHELF, [(Drawer.SHELF_LIST, "Quiroga, Horacio, 1878-1937.")]),
    ],
)
def test_each_kind_of_card_has_its_heading_and_its_drawer(kind, expected):
    assert headings({kind}) == expected


def test_an_analytic_card_takes_the_place_of_the_added_entry_and_says_what_it_is_in():
    cards = [own.card for own in card_set(described(ANTHOLOGY), HouseStyle(), [], {Kind.ADDED, Kind.ANALYTIC})]

    assert [card.added_heading for card in cards] == ["Soldi, Raúl.", "", "Anaconda."]
    assert card_text(cards[1]).splitlines()[2:] == [
        "    Anaconda.",
        "",
        "    En: Quiroga, Horacio, 1878-1937. Los desterrados / Horacio Quiroga. -- 2a ed. -- "
        "Buenos Aires : Losada, 1985.",
    ]


def test_no_heading_gets_two_cards():
    text = "100 1# $aPaz, Ana\n245 10 $aRíos\n650 #4 $aAgua\n650 #7 $aAgua.$2lemb\n700 1# $aPaz, Ana.\n740 0# $aRíos."

    assert [heading for _, heading in headings(set(Kind), text)] == ["Paz, Ana.", "AGUA", "Ríos."]


def test_a_work_without_an_author_files_among_the_titles_and_has_no_title_card():
    assert headings(set(Kind), "245 00 $aPopol Vuh") == [(Drawer.TITLES, "Popol Vuh.")]


def test_the_shelf_list_card_has_a_line_for_each_copy():
    copies = [
        Copy("BC", "00152", "863 QUI", source="Compra", acquired="2020-03-01"),
        Copy("BC", "00153", "R 863 QUI", "v. 2", withdrawn=True, withdrawn_on="2024-05-02", withdrawal_reason="Rota"),
    ]

    assert card_text(shelf_card(described(ANTHOLOGY), copies)).splitlines()[-2:] == [
        "Inv. 00152 · Compra · 2020-03-01",
        "Inv. 00153 · R 863 QUI · v. 2 · BAJA 2024-05-02: Rota",
    ]


def test_a_reference_between_subjects_is_in_capitals():
    assert card_text(reference_card(Drawer.SUBJECTS, "Aves", "Pájaros").card).split() == ["AVES", "véase", "PÁJAROS"]
