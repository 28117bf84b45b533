import csv
import io
import re

import openpyxl
import pytest

from tests.worksheets.formats.files import BOOKS, encoded, items, records, texts, written
from worksheets.errors import InputError
from worksheets.formats.writing import Target
from worksheets.record import Field, Record

FORMULAS = ["18 =1+1", "18 +54 11", "18 -x", "18 @SUM(A1)", "18 '=ya"]


def book(*fields):
    return Record([*records(BOOKS)[2], *fields])


def test_a_record_too_long_for_iso_2709_is_refused_with_the_way_out_and_the_file_stays_sound():
    long = book(*[Field.of("500", "  ", ("a", "x" * 9000))] * 12)
    assert encoded(long, "marc").refusal.en == (
        "The record takes 108279 bytes, and ISO 2709 holds 99,999. Use MARCXML or text."
    )
    assert texts(items(written([long, book()], "marc"))) == BOOKS[2:]
    assert [item.record for item in items(written([long], "marcxml"))] == [long]


def test_a_field_too_long_for_iso_2709_is_counted_in_bytes():
    assert encoded(book(Field.of("520", "  ", ("a", "ñ" * 5000))), "marc").refusal.en == (
        "Field 520 takes 10005 bytes, and ISO 2709 holds 9,999. Use MARCXML or text."
    )


def test_marcxml_has_leader_control_fields_and_data_fields_in_that_order():
    data = written([book(Field.of("999", "  ", ("c", "1")), Field.plain("005", "2024"))], "marcxml")
    assert re.findall(rb'<leader|tag="..."', data) == [
        b"<leader",
        b'tag="001"',
        b'tag="005"',
        b'tag="245"',
        b'tag="999"',
    ]


@pytest.mark.parametrize("format_id", ["marc", "marcxml", "mrk", "json"])
def test_what_marc_cannot_hold_is_adjusted_and_reported(format_id):
    odd = book(
        Field.of("500", "  ", ("a", "a\x1eb")),
        Field.of("520", "ñ1", ("a", "c")),
        Field.of("590", "  ", ("", "d")),
        Field.plain("3005", "e"),
    )
    assert [loss.tag for loss in encoded(odd, format_id).losses] == ["500", "520", "590", "3005"]
    assert texts(items(written([odd], format_id))) == [f"{BOOKS[2]}\n500 ## $aa b\n520 #1 $ac\n590 ## $ad"]


def test_an_isis_export_has_lines_of_80_bytes_in_code_page_850():
    assert written(records([f"18 Año {'x' * 50}"], "isis"), "isis", "isis") == (
        b"000930000000000370004500018005500000#A\xa4o " + b"x" * 39 + b"\r\n" + b"x" * 11 + b"##\r\n"
    )


def test_an_isis_export_reports_the_tags_and_characters_that_it_cannot_hold():
    losses = encoded(records(["18 Łódź\n1200 x"], "isis")[0], "isis", "isis").losses
    assert [(loss.tag, loss.reason.en) for loss in losses] == [
        ("18", "DOS (850) lacks Ł ź; written as a number in braces (UTF-8 avoids this)"),
        ("1200", "an ISIS .iso file only holds tags from 1 to 999"),
    ]


def test_no_cell_of_a_csv_is_a_formula():
    data = written(records(FORMULAS, "isis"), "csv", "isis")
    cells = [row[0] for row in csv.reader(io.StringIO(data.decode("utf-8-sig")))]
    assert cells == ["[18]", "'=1+1", "'+54 11", "'-x", "'@SUM(A1)", "''=ya"]
    assert texts(items(data, "isis"), "isis") == FORMULAS


def test_no_cell_of_a_workbook_is_a_formula():
    data = written(records(FORMULAS, "isis"), "xlsx", "isis")
    cells = [row[0] for row in openpyxl.load_workbook(io.BytesIO(data)).active.iter_rows(min_row=2)]
    assert [(cell.data_type, f"18 {cell.value}") for cell in cells] == [("s", text) for text in FORMULAS]
    assert texts(items(data, "isis"), "isis") == FORMULAS


def test_a_field_too_long_for_an_excel_cell_is_refused():
    assert encoded(book(Field.of("520", "  ", ("a", "x" * 40_000))), "xlsx").refusal.en == (
        "Field 520 does not fit in an Excel cell (32,767 characters). Use CSV, MARCXML or text."
    )


def test_a_manual_without_marc_tags_is_converted_for_a_marc_format_with_a_notice():
    (item,) = items(written(records(["18 Rayuela"], "bibes"), "marc", "bibes"))
    assert item.record.value("245", "a").rstrip(".") == "Rayuela"
    assert Target("marc", "bibes").notices[0].en.endswith("the records are converted to MARC 21.")


def test_an_encoding_that_the_format_lacks_is_refused():
    with pytest.raises(InputError, match="MARCXML solo se escribe en: utf-8"):
        Target("marcxml", "marc21", "cp850")
