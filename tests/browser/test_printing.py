from playwright.sync_api import expect
from pypdf import PdfReader

from tests.browser.pages import accessibility_faults
from tests.factories import BOOK, make_entry

COPY = "952 ## $aBC$o863 QUI$p00152\n"


def test_a_cataloguer_prints_the_cards_due_and_labels_on_a_part_used_sheet(new_page, cataloguer):
    make_entry(BOOK + COPY, actor=cataloguer)
    page = new_page(cataloguer)
    page.goto("/print/queue/")
    assert accessibility_faults(page) == []
    page.get_by_role("link", name="Imprimirlas").click()
    expect(page.locator(".proof svg")).to_have_count(4)
    page.get_by_label("De materia").uncheck()
    expect(page.locator(".proof svg")).to_have_count(3)
    assert accessibility_faults(page) == []
    with page.expect_download() as download:
        page.get_by_role("button", name="Generar el PDF").click()
    assert len(PdfReader(download.value.path()).pages) == 3
    page.get_by_role("link", name="Fichas pendientes").click()
    expect(page.get_by_text("El fichero está al día")).to_be_visible()

    page.get_by_role("link", name="Tejuelos y etiquetas").click()
    sheet = page.locator(".sheet-picture")
    millimetre = sheet.bounding_box()["width"] / 210
    sheet.click(position={"x": 105 * millimetre, "y": 42 * millimetre})
    expect(page.get_by_label("Primera etiqueta libre")).to_have_value("8")
    assert accessibility_faults(page) == []


def test_a_supervisor_sees_listings_and_settings_before_using_them(new_page, supervisor):
    make_entry(BOOK + COPY, actor=supervisor)
    page = new_page(supervisor)
    page.goto("/print/listings/")
    expect(page.get_by_label("Desde el día")).to_be_hidden()
    page.get_by_label("Libro de inventario").check()
    expect(page.get_by_label("Desde el día")).to_be_visible()
    expect(page.locator(".proof")).to_contain_text("00152")
    assert accessibility_faults(page) == []
    for tab in ("Bibliografía nacional", "Hojas en blanco", "Ajustes de impresión"):
        page.get_by_role("link", name=tab).click()
        assert accessibility_faults(page) == []
    page.get_by_label("Ancho", exact=True).fill("150")
    expect(page.locator("svg.card")).to_have_attribute("viewBox", "0 0 425.2 212.6")
