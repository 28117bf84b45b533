import re
from html import unescape

import pytest

from catalog.headings.references import add_reference
from catalog.models.printing import PrintSettings
from catalog.printing.drawing import MM
from catalog.printing.preview import card_preview
from tests.catalog.printing.printouts import book, laid_out, printed
from tests.factories import BOOK, make_entry, make_library
from tests.worksheets.display.descriptions import ANTHOLOGY, described
from worksheets.display.description import HouseStyle
from worksheets.errors import InputError

pytestmark = pytest.mark.usefixtures("library")


def headings(**options):
    """The first line of each card, beside its call number."""
    return [next(run.text for run in page.runs if run.x > 10 * MM) for page in laid_out("cards", **options)]


def millimetres(page):
    return round(page.mediabox.width / MM), round(page.mediabox.height / MM)


def placed_texts(page):
    found = []

    def note(text, page_matrix, text_matrix, *_):
        if text.strip():
            x, y = page_matrix[4] + text_matrix[4], page.mediabox.height - page_matrix[5] - text_matrix[5]
            found.append((text.strip(), pytest.approx((x, y), abs=0.06)))

    page.extract_text(visitor_text=note)
    return found


def test_the_whole_set_comes_one_card_to_a_page():
    make_entry(ANTHOLOGY + "952 ## $aBC$p00152")

    cards = printed("cards")

    assert [millimetres(page) for page in cards.pages] == [(125, 75)] * 10
    assert cards.texts[-1].endswith("Inv. 00152")
    assert (cards.notes, cards.warnings) == (["1 registro.", "10 fichas.", "10 páginas."], [])


@pytest.mark.parametrize(
    ("arrangement", "expected"),
    [
        ("divided", "Nuñez, Ana.|Ñaupari, Luz.|Oca, Eva.|Mar.|La niebla.|Zorros.|AGUA|Oca, Eva.|Ñaupari, Luz."),
        ("dictionary", "AGUA|Mar.|La niebla.|Nuñez, Ana.|Ñaupari, Luz.|Oca, Eva.|Zorros.|Oca, Eva.|Ñaupari, Luz."),
        ("record", "Oca, Eva.|AGUA|Zorros.|Oca, Eva.|Ñaupari, Luz.|La niebla.|Ñaupari, Luz.|Nuñez, Ana.|Mar."),
    ],
)
def test_cards_come_in_the_filing_order_of_each_drawer(arrangement, expected):
    book("Zorros", "Oca, Eva", "082 04 $a599.7", "650 #4 $aAgua")
    book("La niebla", "Ñaupari, Luz", "082 04 $a863", skip=3)
    book("Mar", "Nuñez, Ana")

    assert headings(arrangement=arrangement) == expected.split("|")


def test_one_chooses_which_cards():
    make_entry(ANTHOLOGY)

    assert headings(kinds=["series", "subject"]) == ["Contemporánea ; 3.", "CUENTOS URUGUAYOS", "MISIONES -- FICCIÓN"]


def test_a_kind_that_no_record_has_is_refused_with_the_reason():
    make_entry()

    with pytest.raises(InputError, match="no dan fichas de los tipos elegidos"):
        printed("cards", kinds=["series"])


def test_a_reference_is_printed_once_and_only_to_a_heading_of_the_run():
    book("Ternura", "Mistral, Gabriela.", "650 #4 $aAves$zChile")
    book("Tala", "Mistral, Gabriela")
    add_reference(None, "name", "Godoy, Lucila", "Mistral, Gabriela")
    add_reference(None, "name", "Reyes, Neftalí", "Neruda, Pablo")
    add_reference(None, "subject", "Pájaros", "Aves")

    assert printed("cards", kinds=["reference"]).texts == [
        "Godoy, Lucila véase Mistral, Gabriela",
        "PÁJAROS véase AVES",
    ]


@pytest.mark.parametrize(("paper", "size"), [("a4", (297, 210)), ("letter", (279, 216))])
def test_plain_paper_takes_four_cards_between_cut_marks(paper, size):
    make_entry(ANTHOLOGY)

    sheets = laid_out("cards", stock=paper)

    assert [millimetres(page) for page in printed("cards", stock=paper).pages] == [size] * 3
    assert [sum(run.text == "863" for run in sheet.runs) for sheet in sheets] == [4, 4, 2]
    across = sorted({line.x / MM for line in sheets[0].lines if line.x == line.to_x})
    down = sorted({line.y / MM for line in sheets[0].lines if line.y == line.to_y})
    assert [own - across[0] for own in across] == pytest.approx([0, 125, 250])
    assert [own - down[0] for own in down] == pytest.approx([0, 75, 150])


def test_the_librarys_size_margins_type_and_printer_offset_apply(library):
    book("Popol Vuh")
    PrintSettings.objects.create(
        library=library,
        card_width=150,
        card_height=100,
        top_margin=10,
        side_margin=8,
        type_size=10,
        card_shift_right=2,
        card_shift_down=-1,
    )

    (page,) = printed("cards").pages

    assert millimetres(page) == (150, 100)
    assert placed_texts(page) == [("Popol Vuh.", ((8 + 14 + 2) * MM, 9 * MM + 9.3))]


def test_the_preview_has_every_line_where_the_pdf_has_it():
    text = re.sub("082.*\n", "", ANTHOLOGY)
    make_entry(text)

    picture = card_preview(described(text), HouseStyle())

    lines = re.findall(r'<text x="(.*?)" y="(.*?)".*?>(.*?) </text>', picture)
    assert len(lines) > 8
    assert placed_texts(printed("cards", kinds=["main"]).pages[0]) == [
        (unescape(line), (float(x), float(y))) for x, y, line in lines
    ]


def test_latin_extended_greek_and_cyrillic_are_printed():
    book("Łódź Ọ̀ṣun Ελλάδα Москва")

    cards = printed("cards")

    assert (cards.texts, cards.warnings) == (["Łódź Ọ̀ṣun Ελλάδα Москва."], [])


def test_characters_that_the_font_lacks_are_named_in_the_run_and_in_the_preview():
    book("El 道 😀")
    warning = printed("cards").warnings

    assert [own.rpartition(": ")[2] for own in warning] == ["道 (U+9053), 😀 (U+1F600)."]
    assert warning[0] in card_preview(described("245 00 $aEl 道 😀"), HouseStyle())


def test_on_another_librarys_record_the_cards_point_to_our_shelf_and_list_our_copies():
    make_entry(f"{BOOK}952 ## $aOT$o863 QUI$p7\n952 ## $aBC$oJ Q8$p8", library=make_library("OT"))

    (card,) = printed("cards", kinds=["shelf"], own_copies=True).texts

    assert card.startswith("J Q8 Quiroga")
    assert card.endswith("20 cm. Inv. 8")
