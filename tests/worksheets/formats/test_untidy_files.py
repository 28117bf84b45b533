import pytest

from tests.worksheets.formats.files import BOOKS, items, records, repairs, texts, written
from worksheets.formats.items import Entry

HEADER = "Inventario;Autor;Título\n"
ROW = "7;Muñoz, Inés;Canción del río\n"


@pytest.mark.parametrize("format_id", ["text", "mrk", "marcxml", "json", "csv"])
def test_one_stray_byte_does_not_turn_utf8_into_a_code_page(format_id):
    data = written(records(BOOKS[:1]), format_id).replace(b"del", b"d\xe9l")
    (item,) = items(data)
    assert texts([item]) == [BOOKS[0].replace("del", "dél")]
    assert len(repairs(item)) == 1


@pytest.mark.parametrize("row", ["-;;-", "```", "Total;;3", ";TOTAL:;1.204", "Total de libros;;12"])
def test_a_row_of_signs_or_totals_is_set_aside(row):
    assert texts(items(f"{HEADER}{ROW}{row}\n".encode()))[1] == "The row is no record: it has only signs or a total."


@pytest.mark.parametrize("row", ["8;;Total", "8;;1984", ";;Total", ";Total, Ana;2666"])
def test_a_book_is_not_taken_for_a_total(row):
    assert [type(item) for item in items(f"{HEADER}{row}\n".encode())] == [Entry]


def test_a_tab_in_a_cell_is_a_space():
    (item,) = items(f'{HEADER}7;;"Canción \tdel río"\n'.encode())
    assert item.record.value("245", "a") == "Canción del río"


def test_moving_the_columns_of_our_own_sheet_does_not_move_the_fields():
    assert texts(items("[245],[100]\n10 $aUno,1# $aPeña\n".encode())) == ["100 1# $aPeña\n245 10 $aUno"]
