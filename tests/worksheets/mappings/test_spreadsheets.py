import io

import openpyxl
import pytest

from tests.worksheets.formats.files import items, source_of, texts
from worksheets import manuals
from worksheets.mappings.guessing import meaning_of

ROWS = [
    ["Nº de Inventario", "AÑO", "Título", "Editorial", "Autor(es)", "ISBN", "Signatura", "Estado"],
    ["152; 153", "1985", "El túnel", "Planeta, S.A.", "Sabato, Ernesto; Soldi, Raúl", "0306406152", "863 SAB", "roto"],
]
EXPECTED = """\
020 ## $a0306406152
100 1# $aSabato, Ernesto
245 13 $aEl túnel
260 ## $bPlaneta, S.A.$c1985
700 1# $aSoldi, Raúl
952 ## $p152$o863 SAB
952 ## $p153$o863 SAB
988 ## $aEstado$broto"""


def table(rows=ROWS, delimiter=","):
    return "\r\n".join(delimiter.join(f'"{cell}"' for cell in row) for row in rows).encode()


def data_fields(read):
    return [text.split("\n", 2)[2] for text in texts(read)]


@pytest.mark.parametrize("delimiter", ",;\t|")
def test_usual_headers_are_guessed_whatever_the_delimiter(delimiter):
    (item,) = items(table(delimiter=delimiter))
    assert data_fields([item]) == [EXPECTED]
    assert item.record.value("008")[6:15] == "s1985    "


def test_an_unknown_column_is_kept_and_reported():
    (item,) = items(table())
    assert [(loss.tag, loss.value, loss.reason.en) for loss in item.losses] == [
        ("Estado", "roto", "no equivalence; kept in 988")
    ]


def test_a_title_above_the_header_and_empty_rows_change_nothing():
    assert data_fields(items(table([["Biblioteca, 2024"], [], [""] * 8, ROWS[0], [""] * 8, ROWS[1], []]))) == [EXPECTED]


def test_a_workbook_with_numbers_and_a_cover_sheet_gives_the_same(tmp_path):
    workbook, stream = openpyxl.Workbook(), io.BytesIO()
    workbook.active.append(["Inventario general de la escuela"])
    sheet = workbook.create_sheet("Libros")
    sheet.append(ROWS[0])
    sheet.append([int(cell) if cell.isdigit() else cell for cell in ROWS[1]])
    workbook.save(stream)
    source = source_of(tmp_path, stream.getvalue())
    assert data_fields(source) == [EXPECTED]
    assert source.notices[0].en == "The sheet “Libros” is read. These also have data, and are not read: Sheet."


@pytest.mark.parametrize("cell", ["9780306406157.0", "9.780.306.406.157", "9,780306406157E+12", '=""9780306406157""'])
def test_an_isbn_that_a_spreadsheet_made_a_number_is_restored(cell):
    assert items(table([["Título", "ISBN"], ["A", cell]]))[0].record.value("020", "a") == "9780306406157"


def test_an_isbn_that_a_spreadsheet_rounded_is_not_invented():
    assert data_fields(items(table([["Título", "ISBN"], ["A", "9.78031E+12"]]))) == [
        "245 00 $aA\n988 ## $aISBN$b9.78031E+12"
    ]


def test_an_unclosed_quote_costs_only_its_row():
    read = items('Título,Año\n"Uno,1990\nDos,1991\n"Tres, y más",1992\n'.encode())
    assert texts(read[:1]) == ["The row opens a quote that is never closed."]
    assert [item.record.value("245", "a") for item in read[1:]] == ["Dos", "Tres, y más"]


def test_surname_and_forename_columns_make_one_heading():
    (item,) = items(table([["Nombre", "Apellido", "Obra"], ["Ernesto", "Sabato", "Uno"]]))
    assert item.record.value("100", "a") == "Sabato, Ernesto"


def test_a_sheet_reaches_another_manual_with_its_copies():
    (item,) = items(table(), "bibes")
    assert item.record.value("18") == "<El> túnel"
    assert [int(copy.inventory) for copy in manuals.get("bibes").copies(item.record)] == [152, 153]
    assert ("599", "", (("a", "Estado"), ("b", "roto"))) in item.record.fields


@pytest.mark.parametrize(
    ("header", "meaning"),
    [
        ("AUTORES", "author"),
        ("Autor 2", "author"),
        ("I.S.B.N.", "isbn"),
        ("N° Págs.", "pages"),
        ("245 $c", "245$c"),
        ("Precio", None),
    ],
)
def test_headers_are_understood_however_they_are_spelled(header, meaning):
    assert meaning_of(header) == meaning
