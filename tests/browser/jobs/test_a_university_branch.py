import pymarc
import pytest
from playwright.sync_api import expect

from tests.browser.jobs.conftest import DESKTOP

TABLET = {"width": 768, "height": 1024}
BOOK = {
    "100 a": "Quiroga, Horacio", "264 a": "Buenos Aires", "264 b": "Losada", "264 c": "1985", "300 a": "126 páginas",
    "300 c": "20 cm", "650 a": "Cuentos uruguayos", "082 a": "863", "082 b": "Q78", "952 p": "4001",
}  # fmt: skip
THESIS = {
    "100 a": "Quispe, Ana", "245 a": "Mercado gastronómico del Cusco", "264 a": "Cusco", "264 c": "2019",
    "300 a": "70 hojas", "300 c": "26 cm", "502 a": "Tesis", "502 b": "Arquitecto", "502 g": "Escuela de Arquitectura",
    "502 d": "2019", "520 a": "Proyecto de un mercado.", "650 a": "Mercados", "084 a": "TAR-T/",
}  # fmt: skip


def ask_for(ana, title):
    ana.follow("verb|Catalogue")
    ana.fill(title=title)
    ana.click("Check")


@pytest.mark.parametrize("viewport", [DESKTOP, TABLET], ids=["desktop", "tablet"])
def test_a_branch_adds_a_copy_a_thesis_and_a_copied_record_and_exports_them(new_server, new_librarian, zebra, viewport):
    address = new_server()
    head = new_librarian(address, viewport=viewport)
    head.set_up("adela", "Unidad de Biblioteca", "UB", "unsaac")
    ask_for(head, "Cuentos de la selva")
    head.sees("It is not in the catalogue.")
    with head.page.expect_navigation():
        head.page.locator("a.button.primary", has_text="Libro").click()
    head.type_in(BOOK)
    head.save()
    head.follow("Settings", "Other catalogues", "Add a catalogue")
    head.fill(name="Biblioteca vecina", address=zebra.address())
    head.follow("Save", "Settings", "Libraries")
    head.follow("Add the manual's libraries", "Settings", "Accounts", "New account")
    head.page.get_by_label("Unidad de Biblioteca").uncheck()
    head.page.get_by_label("Arquitectura").check()
    head.create_account("ana", "cataloguer")

    ana = new_librarian(address, viewport=viewport)
    ana.sign_in("ana")
    ask_for(ana, "cuentos de la selva")
    ana.sees("Quiroga, Horacio")
    ana.look("ask-first")
    ana.follow("Add a copy")
    ana.fill(inventory="7001")
    ana.follow("Save")
    ana.sees("4001", "7001")

    ana.start_record("Tesis")
    ana.type_in(THESIS)
    ana.save()

    ask_for(ana, "Pedro Páramo")
    ana.follow("Copy from another catalogue")
    ana.sees("Juan Rulfo")
    ana.follow("Open in this worksheet")
    ana.type_in({"082 a": "863", "082 b": "R86"})
    ana.save()

    ana.follow("Exchange", "Choose what to export")
    ana.fill(to="marc21")
    book, thesis, copied = pymarc.MARCReader(ana.download("Export"))
    assert [(copy["a"], copy["p"]) for copy in book.get_fields("952")] == [("UB", "4001"), ("BE-AR", "7001")]
    assert (thesis["084"]["a"], thesis["084"]["b"], thesis["008"].data[15:18]) == ("TAR-T", "0001", "pe ")
    assert (copied["245"]["a"], copied["040"]["c"]) == ("Pedro Páramo /", "BE-AR")
    expect(ana.page.locator(".notice.error:visible")).to_have_count(0)
