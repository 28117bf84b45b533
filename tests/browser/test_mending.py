from playwright.sync_api import expect

from catalog.models import Entry
from tests.browser.pages import accessibility_faults
from tests.catalog.quality.catalogues import SHOUTED_LANGUAGE, WRONG_ISBN, load
from tests.factories import BOOK, read


def test_a_supervisor_fixes_a_rule_from_the_dashboard_and_undoes_it(new_page, supervisor, library):
    load(library, [read(text) for text in (SHOUTED_LANGUAGE, SHOUTED_LANGUAGE, WRONG_ISBN, BOOK)])
    page = new_page(supervisor)
    page.on("dialog", lambda dialog: dialog.accept())
    page.goto("/quality/")
    expect(page.locator(".figures")).to_contain_text("25 % Sin errores")
    assert accessibility_faults(page) == []
    page.get_by_role("link", name="Corregir las 2…").click()
    expect(page.locator(".changes del").first).to_contain_text("SPA")
    expect(page.locator(".changes ins").first).to_contain_text("spa")
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Corregir las 2").click()
    page.get_by_role("link", name="Continuar").click()
    batch = page.url
    page.get_by_role("link", name="Calidad del catálogo").click()
    expect(page.locator(".figures")).to_contain_text("75 % Sin errores")
    page.goto(batch)
    page.get_by_role("button", name="Deshacer el lote").click()
    expect(page.locator("main")).to_contain_text("Se deshizo todo")
    assert Entry.objects.get(pk=1).record == read(SHOUTED_LANGUAGE)


def test_a_position_is_set_by_picking_its_code(new_page, supervisor, library):
    load(library, [read(BOOK)])
    page = new_page(supervisor)
    page.goto("/mending/change/")
    page.get_by_role("link", name="Fijar una posición").click()
    page.get_by_label("Posición").select_option("008/35-37/008-books")
    expect(page.locator("#codes option[value=por]")).to_have_text("portugués", ignore_case=True)
    page.get_by_label("Valor").fill("por")
    page.keyboard.press("Enter")
    expect(page.locator(".changes ins")).to_contain_text("por")
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Aplicar el cambio").click()
    expect(page.locator("main")).to_contain_text("Se modificó 1 registro.")
    assert Entry.objects.get().record.value("008")[35:38] == "por"
