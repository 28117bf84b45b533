import re

from playwright.sync_api import expect

from catalog.headings.references import see_references
from tests.browser.pages import accessibility_faults, box
from tests.catalog.search.shelf import book


def test_a_supervisor_finds_records_merges_two_forms_of_a_name_and_the_editor_follows(new_page, supervisor):
    book("Cuentos de la selva", "100 1# $aQuiroga, Horacio.", "650 #4 $aAnimales.")
    book("Anaconda", "100 1# $aQuiroga, Horacio.", year="1921")
    stray = book("Los desterrados", "100 1# $aQuiroja, Horacio.", year="1926")
    page = new_page(supervisor)
    heading = page.locator("#found")

    page.goto("/search/")
    page.keyboard.type("oracio\n")
    page.get_by_role("link", name="horacio", exact=True).click()
    page.get_by_role("link", name="1920-1929").click()
    expect(heading).to_have_text("2 registros")
    page.get_by_role("button", name="Cesta : Anaconda").press("Enter")
    expect(page.locator(".basket-size")).to_have_text("1")
    expect(page.get_by_role("button", name="Cesta : Anaconda")).to_be_focused()
    page.get_by_role("button", name="Guardar la búsqueda").click()
    page.keyboard.press("Enter")
    expect(page.get_by_text("«horacio»")).to_be_visible()
    assert accessibility_faults(page) == []

    page.get_by_role("link", name="Diccionario de Términos").click()
    page.get_by_role("button", name="QUIROGA, HORACIO 2").press("Enter")
    expect(page.locator("#dictionary [role=status]")).to_have_text("2 registros")
    page.check("[name=operator][value='^']")
    page.get_by_role("button", name="ANIMALES 1").click()
    expect(page.locator("#dictionary [role=status]")).to_have_text("1 registro")
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Ver los registros").click()
    expect(page.locator(".described > a")).to_have_text(["Anaconda"])

    page.get_by_role("link", name="Encabezamientos").click()
    page.get_by_role("link", name="Posibles variantes").click()
    page.get_by_role("link", name="Conservar esta forma : Quiroga").click()
    expect(page.locator(".renamed tbody tr")).to_have_count(1)
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Cambiar a «Quiroga, Horacio»").click()
    page.wait_for_url(re.compile("/jobs/|/mending/"))
    assert see_references() == [("name", "Quiroja, Horacio", "Quiroga, Horacio")]

    page.goto(f"{stray.get_absolute_url()}edit/")
    name = box(page, "100", "a")
    name.fill("quiroj")
    expect(page.locator("#typeahead li")).to_have_text(["Quiroga, Horacio3 registros · en lugar de Quiroja, Horacio"])
    name.press("ArrowDown")
    name.press("Enter")
    expect(name).to_have_value("Quiroga, Horacio")
