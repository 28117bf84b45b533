import pytest

from tests.worksheets.manuals.bibes.records import (
    ARTICLE,
    BIBES,
    BOOK,
    CHILD,
    MOTHER,
    PART,
    SERIAL,
    described,
    record,
)
from worksheets.display.cards import card_text, main_card
from worksheets.display.description import Analytic, Heading
from worksheets.display.filing import filing_key

TWO_WORKS = """15 Borges, Jorge Luis
16 Chater, Raphael^fprol
18 Funes el memorioso
115 Cortázar, Julio
116 Testa, Natalia^fprol
118 <El> perseguidor"""
ANTHOLOGY = """18 Antología
116 Borges, Jorge Luis% Cortázar, Julio
118 <El> Sur% Funes el memorioso% <El> otro cielo
168 El Sur ; Funes el memorioso / Jorge Luis Borges% El otro cielo / Julio Cortázar"""
IMPRINTS = "39 Buenos Aires\n38 Humanitas\n139 Lima\n138 CELATS\n"


def notes(description):
    return [note.text for note in description.notes]


@pytest.mark.parametrize(
    ("typed", "area", "expected"),
    [
        (
            "16 Rodríguez, Alberto^fcomp%Campos, Susana^fprol\n18 Cuentos de dos orillas",
            "title_area",
            "Cuentos de dos orillas / Rodríguez, Alberto, comp ; Campos, Susana, prol",
        ),
        ("16 Campos, Susana\n18 Cuentos^rpor S. Campos", "title_area", "Cuentos / por S. Campos"),
        ("15 Sabor, Josefa^vJosefa E. Sabor^yy otros\n18 Manual", "title_area", "Manual / Josefa E. Sabor ... y otros"),
        ("4 video\n18 <El> agua : su ciclo", "title_area", "El agua [video] : su ciclo"),
        (
            TWO_WORKS,
            "title_area",
            "Funes el memorioso / Borges, Jorge Luis ; Chater, Raphael, prol. "
            "El perseguidor / Cortázar, Julio ; Testa, Natalia, prol",
        ),
        ("25 Biblioteca clásica y contemporánea^n228", "series", ("Biblioteca clásica y contemporánea ; 228",)),
        ("25 El libro de bolsillo^n38^sLiteratura", "series", ("El libro de bolsillo ; 38. Literatura",)),
        ("25 Alianza América^n10^sAmérica^u3", "series", ("Alianza América ; 10. América ; 3",)),
        ("25 Alianza América^sMonografías^u3", "series", ("Alianza América. Monografías ; 3",)),
        (IMPRINTS, "publication", "Buenos Aires : Humanitas ; Lima : CELATS"),
        (IMPRINTS + "43 1992", "publication", "Buenos Aires : Humanitas ; Lima : CELATS, 1992"),
        (IMPRINTS + "43 1992\n143 c1990", "publication", "Buenos Aires : Humanitas, 1992 ; Lima : CELATS, c1990"),
        ("3 573(038)^lPER", "call_number", ("573(038)", "PER")),
        ("80 ARGENTINA-HISTORIA", "subjects", (Heading("ARGENTINA-HISTORIA"),)),
        ("76 vivienda%SIDA", "topics", (Heading("vivienda"), Heading("SIDA"))),
    ],
)
def test_the_manuals_examples_show_as_it_prints_them(typed, area, expected):
    assert getattr(described(record(typed, BOOK)), area) == expected


def test_titles_file_as_the_manual_lists_them():
    typed = ["<20=veinte> poemas", "<El> sueño", "<¿>Quién habla?", "Natalie y Raph : o el desamor", "Cuentos"]
    titles = [described(record(f"18 {title}", BOOK)).title for title in typed]
    titles.sort(key=lambda title: filing_key(title.filing or title.text))
    assert [title.text for title in titles] == ["Cuentos", "Natalie y Raph", "¿Quién habla?", "El sueño", "20 poemas"]


def test_an_anthology_shows_its_contents_and_pairs_each_title_with_its_author():
    description = described(record(ANTHOLOGY, BOOK))
    borges, cortazar = Heading("Borges, Jorge Luis"), Heading("Cortázar, Julio")
    assert (description.title_area, description.persons) == ("Antología", ())
    assert notes(description) == [
        "Contiene: El Sur ; Funes el memorioso / Jorge Luis Borges -- El otro cielo / Julio Cortázar"
    ]
    assert description.analytics == (
        Analytic(borges, Heading("El Sur", "Sur")),
        Analytic(borges, Heading("Funes el memorioso")),
        Analytic(cortazar, Heading("El otro cielo", "otro cielo")),
    )


def test_a_mother_lists_her_other_editions_and_not_her_parts():
    description = described(record("67 3%4%5", MOTHER), linked={3: CHILD, 4: PART})
    assert notes(description) == [
        "Otras ediciones: Martín Fierro. -- 3a ed. -- Buenos Aires : Edsude, 1974. -- 350 p [82 HER]"
    ]


def test_another_edition_takes_its_author_and_subjects_from_its_mother():
    own = described(record(CHILD), linked={1: MOTHER})
    assert (own.main_entry.text, own.persons) == ("Hernández, José, 1834-1886", ())
    assert (own.edition, own.publication, own.physical) == ("3a ed", "Buenos Aires : Edsude, 1974", "350 p")
    assert (own.subjects, own.year) == ((Heading("POESIA GAUCHESCA"),), "1974")


def test_another_edition_without_an_inventory_number_is_no_part_of_its_mother():
    own = described(record("2", CHILD), linked={1: MOTHER})
    assert (own.host, own.publication) == ("", "Buenos Aires : Edsude, 1974")


def test_a_part_shows_its_host_and_where_that_is_shelved():
    own = described(record(PART), linked={1: MOTHER})
    assert own.host == "Hernández, José. Martín Fierro. -- Buenos Aires : Eudeba, 1962"
    assert own.call_number == ("82", "HER")


def test_the_mother_wins_over_130():
    own = record("66 2\n130 Otra revista\n31 Nº 128 (jul 1987)", ARTICLE)
    assert described(own, linked={2: SERIAL}).host == "Todo es historia. -- Nº 128 (jul 1987)"
    assert described(own).host == "Otra revista. -- Nº 128 (jul 1987)"


def test_a_serial_shows_its_holdings():
    own = described(record("29 UBA^nUniversidad de Buenos Aires\n33 mensual\n34 1991 (10)%1992 (16,18)", SERIAL))
    assert notes(own) == ["Periodicidad: mensual", "Editada por UBA", "Existencia: 1991 (10) ; 1992 (16,18)"]


def test_internal_remarks_and_marks_never_reach_the_card():
    own = record("68 Cronología del <Descubrimiento de América>\n99 Baja calidad", BOOK)
    card = card_text(main_card(described(own), BIBES.style))
    assert "Cronología del Descubrimiento de América" in card
    assert "calidad" not in card
