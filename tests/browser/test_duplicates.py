from playwright.sync_api import expect

from catalog.models import Entry
from catalog.models.holdings import Holding
from tests.browser.pages import accessibility_faults, box, save
from tests.factories import BOOK, make_entry


def test_a_duplicate_is_warned_of_twice_saved_all_the_same_and_then_merged(new_page, supervisor):
    make_entry(BOOK + "020 ## $a9500301091\n952 ## $aBC$p1")
    page = new_page(supervisor)

    page.fill("#known-isbn", "978-950-03-0109-1")
    expect(page.locator("#answer")).to_contain_text("este ISBN ya está en el catálogo")
    assert accessibility_faults(page) == []

    page.goto("/duplicates/ask/?title=Cuentos+de+la+pampa&author=Quiroga,+Horacio")
    page.locator("#answer").get_by_role("link", name="Libro", exact=True).click()
    page.wait_for_load_state()
    box(page, "245", "a").fill("Cuentos de la selva")
    expect(page.locator("#similar-records").get_by_role("link", name="Agregar un ejemplar")).to_be_visible()
    expect(box(page, "245", "a")).to_be_focused()
    box(page, "264", "c").fill("1985")
    save(page)

    page.goto("/duplicates/")
    page.get_by_role("link", name="Comparar").click()
    page.get_by_role("checkbox", name="Cuentos uruguayos").uncheck()
    expect(page.locator("#result")).not_to_contain_text("uruguayos")
    assert accessibility_faults(page) == []
    page.get_by_role("button", name="Fusionar").click()

    expect(page.locator(".empty")).to_be_visible()
    kept = Entry.objects.live().get()
    assert (kept.number, "650" in kept.record, Holding.objects.get().entry_id) == (1, False, 1)
