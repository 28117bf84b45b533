import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from catalog.models.printing import PrintSettings
from catalog.printing import fonts
from catalog.printing.drawing import MM
from catalog.printing.inventories import InventoryFilter
from catalog.printing.label_layout import spine_label
from catalog.printing.sheets import LABEL_SHEETS
from tests.catalog.printing.printouts import book, laid_out, printed, program
from worksheets.errors import InputError

INVENTORIES = ["00152", "7", "BC-0099", "P22962_V1", "30112045678901", "a 1/b"]


def shelve(*inventories, call_number="863 QUI"):
    return book("Cuentos", "", *(f"952 ## $aBC$o{call_number}$p{own}" for own in inventories))


def scanned(pdf):
    picture = subprocess.run([program("pdftoppm"), "-gray", "-r", "300"], input=pdf, capture_output=True, check=True)
    command = [program("zbarimg"), "--quiet", "--nodbus", "-Sdisable", "-Scode128.enable", "pgm:-"]
    return sorted(subprocess.run(command, input=picture.stdout, capture_output=True, check=True).stdout.splitlines())


@pytest.mark.parametrize("sheet", ["L7651", "5167", "L7160"])
def test_a_scanner_reads_every_barcode_of_the_rendered_page(library, sheet):
    shelve(*INVENTORIES)

    labels = printed("labels", sheet=sheet)

    assert scanned(labels.data) == sorted(f"CODE-128:{own}".encode() for own in INVENTORIES)
    assert labels.warnings == []


def test_a_spine_label_drops_no_character(library):
    shelve("1", call_number="025.4 CHA / L")

    assert printed("labels", labels="spine").texts == ["025.4 CHA / L"]


@given(st.text("0123456789 ./(WQv", min_size=1, max_size=60), st.floats(15, 200), st.floats(10, 200), st.floats(6, 24))
def test_any_call_number_fits_whole_on_a_label_of_any_size(call_number, width, height, type_size):
    label = spine_label(call_number, width * MM, height * MM, type_size)

    assert "".join(run.text for run in label.runs).replace(" ", "") == call_number.replace(" ", "")
    for run in label.runs:
        assert MM <= run.x <= run.right <= label.width - MM
        assert MM <= run.y - run.size * fonts.ASCENT < run.y + run.size * fonts.DESCENT <= label.height - MM


def places_taken(page, sheet):
    def holds(x, y):
        return any(x < run.x < x + sheet.width * MM and y < run.y < y + sheet.height * MM for run in page.runs)

    return [number for number, place in enumerate(sheet.places, start=1) if holds(*place)]


def test_a_part_used_sheet_starts_at_its_first_free_label_and_the_next_at_its_first(library):
    shelve("1", "2", "3")

    pages = laid_out("labels", sheet="L7160", start=20)

    assert [places_taken(page, LABEL_SHEETS["L7160"]) for page in pages] == [[20, 21], [1, 2, 3, 4]]


def test_a_start_beyond_the_sheet_is_refused(library):
    shelve("1")

    with pytest.raises(InputError, match="tiene 21 etiquetas: no se puede empezar por la 22"):
        printed("labels", sheet="L7160", start=22)


@pytest.mark.parametrize(
    ("name", "left", "top", "across"),
    [("L7651", 4.67, 10.7, 40.64), ("L7160", 7.21, 15.15, 66.04), ("5160", 4.76, 12.7, 69.85)],
)
def test_common_sheets_have_their_margins_and_pitch(name, left, top, across):
    first, second = LABEL_SHEETS[name].places[:2]

    assert [own / MM for own in (*first, second[0] - first[0])] == pytest.approx([left, top, across], abs=0.01)


def test_a_roll_of_our_own_size_has_a_label_to_a_page(library):
    shelve("1", "2")
    sizes = {"own_paper_width": 50, "own_width": 50, "own_paper_height": 25, "own_height": 25}
    PrintSettings.objects.create(
        library=library, label_sheet="own", own_columns=1, own_rows=1, own_left=0, own_top=0, **sizes
    )

    labels = printed("labels", labels="barcode")

    assert labels.texts == ["1 Biblioteca BC", "2 Biblioteca BC"]
    assert [round(own / MM) for own in labels.pages[0].mediabox] == [0, 0, 50, 25]


def test_labels_come_in_shelf_order_with_their_volume_and_without_withdrawn_copies(library):
    book("Dos", "", "952 ## $aBC$o863 QUI$p1$hv. 2", "952 ## $aBC$o863 QUI$p2$01")
    book("Uno", "", "082 04 $a025.4$bCHA")

    assert printed("labels", labels="spine").texts == ["025.4 CHA 863 QUI v. 2"]


def test_what_could_not_be_labelled_is_reported(library):
    book("Sin signatura", "", "952 ## $aBC$pAÑO1", f"952 ## $aBC$p{'X' * 30}")
    book("Sin inventario", "", "952 ## $aBC$o863")

    assert [own.rpartition(": ")[2] for own in printed("labels").warnings] == [
        "registros 1.",
        "registros 2.",
        f"AÑO1, {'X' * 30}.",
    ]


def test_inventory_numbers_are_chosen_one_by_one_or_in_ranges():
    chosen = InventoryFilter("100-120, p45; BC-7 - BC-30")
    inventories = ["99", "00100", "120", "1100", "P 045", "P46", "BC-6", "BC-10", "BC-31"]

    assert list(filter(chosen.admits, inventories)) == ["00100", "120", "P 045", "BC-10"]
