from playwright.sync_api import expect

from catalog.models import Entry
from tests.browser.pages import accessibility_faults

SHEET = """\
Escrito por;Título;Editorial;Año;Estante
Quiroga, Horacio;Cuentos de la selva;Losada;1985;A3
Walsh, María Elena;Dailan Kifki;Sudamericana;1996;B1
Quiroga, Horacio;Cuentos de la selva;Losada;1985;A3
"""


def test_a_spreadsheet_is_mapped_imported_exported_and_undone(new_page, supervisor):
    page = new_page(supervisor)
    page.goto("/exchange/")
    assert accessibility_faults(page) == []
    page.set_input_files("#files", {"name": "libros.csv", "mimeType": "text/csv", "buffer": SHEET.encode("cp1252")})
    page.get_by_role("button", name="Subir y ver").click()

    page.get_by_role("link", name="Ver o ajustar").click()
    expect(page.locator("#unplaced")).to_contain_text("Escrito por")
    page.get_by_label("Destino de Escrito por").fill("100$a")
    page.keyboard.press("Enter")
    expect(page.locator("#view-card")).to_contain_text("Quiroga, Horacio")
    page.get_by_role("button", name="Otro destino: Editorial").click()
    expect(page.get_by_label("Destino de Editorial").last).to_be_focused()
    page.keyboard.type("710$a")
    page.get_by_label("Nombre, si quiere guardarla").fill("Mi planilla")
    expect(page.locator("#view-card")).to_contain_text("II. ")
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Usar esta tabla").click()

    page.get_by_label("Omitirlo").check()
    expect(page.locator(".counts dd")).to_have_text(["3", "2", "1", "0", "1", "0"])
    expect(page.get_by_label("Omitirlo")).to_be_focused()
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Importar").click()
    expect(page.locator("h1")).to_contain_text("Terminada")
    assert accessibility_faults(page) == []
    assert list(Entry.objects.order_by("pk").values_list("author", flat=True)) == [
        "Quiroga, Horacio",
        "Walsh, María Elena",
    ]
    outcome = page.url

    page.goto("/exchange/export/?numbers=2")
    expect(page.get_by_label("Tabla de equivalencias")).to_be_hidden()
    page.get_by_label("Tabla CSV").check()
    page.get_by_label("Tabla de equivalencias").select_option("Mi planilla")
    assert accessibility_faults(page) == []
    with page.expect_download() as download:
        page.get_by_role("button", name="Exportar").click()
    assert "Dailan Kifki" in download.value.path().read_text(encoding="utf-8")

    page.goto(outcome)
    page.on("dialog", lambda dialog: dialog.accept())
    page.get_by_role("button", name="Deshacer la importación").click()
    page.get_by_role("link", name="Continuar").click()
    expect(page.locator("h1")).to_contain_text("Deshecha")
    assert not Entry.objects.live().exists()
