from html import escape
from io import BytesIO

import pytest
from openpyxl import load_workbook

from catalog.models.search import BasketItem, SavedSearch
from catalog.printing.flow import MARGIN
from catalog.printing.order import Product
from catalog.storage.saving import change, move_to_bin
from tests.catalog.printing.printouts import book, laid_out, printed
from tests.factories import make_entry, make_library
from worksheets.errors import InputError
from worksheets.record import Field, Record

pytestmark = pytest.mark.usefixtures("library")
LISTINGS = [own for own in Product.values if own not in ("cards", "labels")]
HOSTILE = "<b>=1+1</b> & $5 ^a 100% @x"


def column(product, at, **options):
    return [row[at] for row in printed(product, format="xlsx", **options).rows]


def bibes(*fields):
    return make_entry("\n".join(fields), "bibes")


@pytest.fixture
def school():
    bibes("15 Ñañez, Eva", "18 <El> árbol", "80 POESIA", "76 Árboles%Ríos")
    bibes("15 Nuñez, Ana", "18 Zorros", "80 CUENTOS%ANIMALES", "76 Ríos")
    bibes("15 Nuñez, Ana", "18 <20=veinte> cuentos", "80 CUENTOS", "99 Nota interna")
    bibes("18 Nutrias")
    bibes("15 Álvarez, Luz", "18 Zorros", "80 ANIMALES")


def test_byaut_files_by_author_and_then_title_and_by_title_where_there_is_no_author(school):
    assert [row[1:] for row in printed("byaut", format="xlsx").rows] == [
        ("A", "Álvarez, Luz.", "Zorros / Álvarez, Luz.", "", "5"),
        ("N", "Nuñez, Ana.", "20 cuentos / Nuñez, Ana.", "", "3"),
        ("N", "Nuñez, Ana.", "Zorros / Nuñez, Ana.", "", "2"),
        ("N", "Nutrias.", "", "", "4"),
        ("Ñ", "Ñañez, Eva.", "El árbol / Ñañez, Eva.", "", "1"),
    ]


def test_bytit_files_by_title_and_then_author(school):
    assert [row[1:4] for row in printed("bytit", format="xlsx").rows] == [
        ("A", "El árbol.", "Ñañez, Eva."),
        ("N", "Nutrias.", ""),
        ("V", "20 cuentos.", "Nuñez, Ana."),
        ("Z", "Zorros.", "Álvarez, Luz."),
        ("Z", "Zorros.", "Nuñez, Ana."),
    ]


def test_bymat_files_under_each_subject_by_author_and_indexes_the_topics(school):
    entries, index = printed("bymat", format="xlsx").sheets.values()

    assert [(row[0], row[1], row[5]) for row in entries] == [
        ("1", "ANIMALES", "5"),
        ("2", "ANIMALES", "2"),
        ("3", "CUENTOS", "3"),
        ("4", "CUENTOS", "2"),
        ("5", "POESIA", "1"),
        ("6", "Sin encabezamiento de materia", "4"),
    ]
    assert index == [("Árboles", "5"), ("Ríos", "2, 5")]


def test_a_listing_is_the_same_as_pdf_web_page_and_text(school):
    pdf = " ".join(printed("bymat", selection="numbers=1").texts)
    page, text = (printed("bymat", selection="numbers=1", format=own).data.decode() for own in ("html", "txt"))

    assert "POESIA 1 Ñañez, Eva. El árbol / Ñañez, Eva." in pdf
    assert pdf.endswith("Árboles: 1 Ríos: 1")
    assert '<article id="n1"><span>1</span><p><strong>Ñañez, Eva.</strong> El árbol / Ñañez, Eva.</p>' in page
    assert '<p>Ríos: <a href="#n1">1</a></p>' in page
    assert "POESIA\n------\n\n1. Ñañez, Eva.\n    El árbol / Ñañez, Eva.\n" in text


def test_an_internal_note_is_never_printed(school):
    assert "interna" not in " ".join(printed("bibliography").texts + printed("cards").texts)


def test_a_listing_covers_everything_a_range_a_saved_search_or_the_basket(school, cataloguer):
    saved = SavedSearch.objects.create(owner=cataloguer, name="Zorros", query_string="q=zorros")
    BasketItem.objects.create(owner=cataloguer, entry_id=1)
    move_to_bin(None, 4)

    selections = ["", "numbers=2-4", f"saved={saved.pk}", "basket=1"]

    listed = ["".join(column("byaut", 5, actor=cataloguer, selection=own)) for own in selections]
    assert listed == ["5321", "32", "52", "1"]


def test_an_empty_selection_is_refused(school):
    with pytest.raises(InputError, match="No hay registros en esa selección"):
        printed("byaut", selection="q=ballenas")


@pytest.fixture
def copies():
    book("Uno", "Paz, Ana", "260 ## $aLima$c1990", "952 ## $aBC$o863 PAZ$p10$d2024-03-01$eCompra")
    book("Dos", "", "952 ## $aBC$o025.4 DOS$p100$d2023-01-15", "952 ## $aBC$o025.4 DOS$p9$d2020-01-01$01")


@pytest.mark.parametrize(
    ("product", "options", "at", "inventories"),
    [
        ("byinv", {}, 0, ["9", "10", "100"]),
        ("byinv", {"inventories": "1-10"}, 0, ["9", "10"]),
        ("shelf", {}, 3, ["100", "10"]),
        ("acquisitions", {}, 1, ["100", "10"]),
        ("acquisitions", {"since": "2024-03-01"}, 1, ["10"]),
        ("withdrawals", {}, 1, ["9"]),
        ("inventory", {"until": "2023-01-15"}, 0, ["9", "100"]),
    ],
)
def test_each_table_of_copies_has_its_own_copies_and_order(copies, product, options, at, inventories):
    assert column(product, at, **options) == inventories


def test_the_inventory_book_tells_each_copys_history(copies):
    assert printed("inventory", format="xlsx").rows[:2] == [
        ("9", "2020-01-01", "", "Dos", "", "025.4 DOS", "", "Sí"),
        ("10", "2024-03-01", "Paz, Ana", "Uno", "Lima, 1990", "863 PAZ", "Compra", ""),
    ]


def test_a_table_names_the_libraries_unless_it_is_narrowed_to_ours(copies):
    book("Tres", "", "952 ## $aOT$p1", library=make_library("OT"))

    assert column("byinv", 1) == ["BC", "BC", "BC", "OT"]
    assert column("byinv", 0, own_copies=True) == ["9", "10", "100"]


@pytest.mark.parametrize("product", LISTINGS)
def test_a_long_listing_keeps_within_its_margins_and_loses_nothing(product):
    copies = [f"952 ## $aBC$o{'9' * 40}$p1", "952 ## $aOT$p2$01"]
    book("largo " * 2500, "W" * 200, "650 #4 $aAgua", *copies)

    pages = laid_out(product)

    runs = [(run, page) for page in pages for run in page.runs]
    assert all(MARGIN <= run.x <= run.right <= page.width - MARGIN + 0.01 for run, page in runs)
    assert all(run.y <= page.height - MARGIN or run.text.isdigit() for run, page in runs)
    assert sum(run.text.count("largo") for run, _ in runs) in (2500, 5000)  # of two copies, or also in an index
    assert {run.text for run, _ in runs} & {"Registr", "Bibliotec", "Inventari"} == set()


@pytest.fixture
def hostile():
    entry = book("x", "", "952 ## $aBC$o=A1$p+1", "952 ## $aBC$p-2$01")

    title = Field.of("245", "00", ("a", HOSTILE))
    change(None, entry.number, lambda own: Record([title, *own.record.without("245")]))


@pytest.mark.parametrize("product", ["cards", *LISTINGS])
def test_a_hostile_title_is_that_text_in_a_pdf(hostile, product):
    assert HOSTILE in printed(product, heading="(\\)").texts[0]


@pytest.mark.parametrize("product", ["byaut", "bibliography", "inventory"])
def test_a_hostile_title_is_that_text_in_every_other_format_and_never_a_formula(hostile, product):
    page, text, workbook = (printed(product, format=own, heading="=<i>[1]").data for own in ("html", "txt", "xlsx"))

    assert escape(HOSTILE) in page.decode()
    assert (b"<b>" in page, b"<i>" in page) == (False, False)
    assert HOSTILE in text.decode()
    cells = [cell for sheet in load_workbook(BytesIO(workbook)) for row in sheet for cell in row if cell.value]
    assert {cell.data_type for cell in cells} == {"s"}
    assert {HOSTILE, "=A1"} <= {cell.value.removesuffix(".") for cell in cells}
