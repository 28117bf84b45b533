"""The figures of docs/cataloguing.md: what a plain book costs in keys beyond its data."""

import pytest
from playwright.sync_api import expect

from catalog.models import Entry
from tests.browser.typist import Typist
from tests.factories import make_library, make_user

AUTHOR, TITLE, PLACE, PUBLISHER, YEAR = "Quiroga, Horacio", "Cuentos de la selva", "Buenos Aires", "Losada", "1985"
SUBJECT = "Cuentos uruguayos"
IMPRINT = {"264 a": PLACE, "264 b": PUBLISHER, "264 c": YEAR}
RDA_BOOK = {"100 a": AUTHOR, "245 a": TITLE, **IMPRINT, "300 a": "126 páginas", "300 c": "20 cm", "650 a": SUBJECT}
BOOKS = {
    "marc21/book": {**RDA_BOOK, "082 a": "863", "082 b": "QUI", "952 p": "152"},
    "unsaac/libro": {**RDA_BOOK, "082 a": "863", "082 b": "Q78", "952 p": "152"},
    "bnp-especiales/volante": {"245 a": TITLE, **IMPRINT, "300 c": "21x15", "650 a": SUBJECT, "952 p": "152"},
    "bibes/bibes": {
        "15": AUTHOR, "18": TITLE, "39": PLACE, "38": PUBLISHER, "43": YEAR, "20": "126 p", "80": SUBJECT.upper(),
        "3": "863", "3 l": "QUI", "2": "00152",
    },
    "marc-bn/monografia": {
        "100 a": AUTHOR, "245 a": TITLE, "260 a": PLACE, "260 b": PUBLISHER, "260 c": YEAR, "300 a": "126 p.",
        "300 c": "20 cm", "650 a": SUBJECT.upper(), "082 a": "863", "092 a": "863/Q78",
    },
    "fcc/m": {
        "300 A": "Quiroga", "300 B": "Horacio", "200 A": TITLE, "400 A": PLACE, "400 B": PUBLISHER, "440 1": YEAR,
        "460 A": "126 p.", "460 C": "20 cm", "620 A": SUBJECT, "610 A": "863",
    },
}  # fmt: skip
# Characters of data, other keys, and those other keys if Tab were the only way to move.
KEYS = {
    "marc21/book": (99, 14, 48),
    "unsaac/libro": (99, 15, 56),
    "bnp-especiales/volante": (66, 12, 46),
    "bibes/bibes": (90, 11, 21),
    "marc-bn/monografia": (95, 17, 41),
    "fcc/m": (86, 12, 26),
}


@pytest.mark.parametrize("worksheet", BOOKS)
def test_a_plain_book_takes_few_keys_and_no_click(new_page, worksheet):
    page = new_page(make_user(library=make_library("UB", worksheet.partition("/")[0]), initials="ANA"))
    page.goto(f"/new/{worksheet}/")
    typist = Typist(page)

    typist.fill_in(BOOKS[worksheet])
    by_tab_alone = typist.tabs_from_the_top() + 1
    typist.press("Control+Enter")

    expect(page.locator("#messages .notice").first).to_contain_text("Cuentos de la selva")
    expect(page.locator(".row").first.locator(":focus")).to_have_value("")
    assert Entry.objects.get().errors == 0
    assert (typist.characters, typist.other_keys, by_tab_alone) == KEYS[worksheet]
