from playwright.sync_api import expect

from catalog.models import Role
from tests.browser.pages import accessibility_faults, box, save
from tests.factories import make_library, make_user


def test_a_supervisor_derives_a_worksheet_with_a_local_field_and_catalogues_on_it(new_page):
    page = new_page(make_user("sara", Role.SUPERVISOR, make_library("15-9", "bibes")))
    page.goto("/worksheets/")
    page.get_by_label("Nombre de la hoja nueva").fill("Plan lector")
    page.keyboard.press("Enter")
    page.get_by_label("+ campo, por etiqueta o nombre: Título").fill("isbn")
    page.keyboard.press("Enter")
    page.locator("#up-1-1").press("Enter")
    expect(page.locator("#up-1-0")).to_be_focused()
    page.keyboard.press("Enter")
    expect(page.locator("#up-0-2")).to_be_focused()
    assert accessibility_faults(page) == []
    page.get_by_role("link", name="Agregar una lista").click()
    page.get_by_label("Nombre").fill("Grados")
    page.get_by_label("Valores", exact=True).fill("1 = Primero\n2 = Segundo")
    page.get_by_role("button", name="Guardar").click()
    page.get_by_role("link", name="Agregar un campo local").click()
    page.get_by_label("Nombre").fill("Grado")
    page.get_by_role("button", name="Guardar").click()
    page.locator("#parts").get_by_role("link", name="Grado").click()
    page.get_by_label("Lista local de códigos").select_option("Grados")
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Guardar").click()
    page.get_by_role("link", name="Probarla").click()
    expect(page.locator(".row").nth(2)).to_have_attribute("data-tag", "47")
    box(page, "18").fill("Dailan Kifki")
    box(page, "300").select_option("2")
    entry = save(page)
    assert (entry.worksheet_id, entry.record.value("300")) == ("local-plan-lector", "2")
