import re

from playwright.sync_api import expect

from catalog.models import Status
from catalog.review import workflow
from tests.browser.pages import accessibility_faults, box, row, save
from tests.catalog.quality.catalogues import WRONG_ISBN
from tests.factories import BOOK, make_entry


def press(page, key):
    """A key that leads to another page."""
    with page.expect_navigation():
        page.keyboard.press(key)


def test_a_cataloguer_and_a_supervisor_take_a_record_through_return_and_approval(new_page, cataloguer, supervisor):
    entry = make_entry(WRONG_ISBN + "650 #4 $aAnimalez.\n", actor=cataloguer)
    following = make_entry(BOOK.replace("Cuentos de la selva", "Anaconda"), actor=cataloguer)
    workflow.submit(cataloguer, following.number)
    ana, sara = new_page(cataloguer), new_page(supervisor)
    ana.goto(entry.get_absolute_url())
    ana.get_by_role("button", name="Enviar a revisión").click()
    expect(ana.locator("#messages")).to_contain_text("Enviado a revisión.")

    sara.reload()
    sara.get_by_role("link", name="Revisar 2").click()
    expect(sara.get_by_role("link", name="Empezar a revisar")).to_be_focused()
    assert accessibility_faults(sara) == []
    press(sara, "Enter")
    expect(sara.get_by_role("button", name="Aprobar")).to_be_disabled()
    sara.keyboard.type("2c")
    sara.keyboard.type("650")
    sara.keyboard.press("ArrowDown")
    sara.keyboard.press("Tab")
    sara.keyboard.type("Se escribe con ese")
    press(sara, "Control+Enter")
    expect(sara.locator(".lines tr", has_text="Animalez")).to_contain_text("Se escribe con ese")
    expect(sara.locator(".checklist input").nth(1)).to_be_checked()
    assert accessibility_faults(sara) == []
    sara.keyboard.press("d")
    press(sara, "Control+Enter")
    expect(sara.locator("h1")).to_contain_text("Anaconda")

    ana.goto("/")
    ana.locator("section", has_text="Devueltos para corregir").get_by_role("link").click()
    expect(row(ana, "650", 1).locator(".remark")).to_contain_text("Se escribe con ese")
    expect(ana.locator(".row .remark")).to_have_count(1)
    assert accessibility_faults(ana) == []
    ana.locator("#review-comments a").click()
    expect(box(ana, "650", "a", 1)).to_be_focused()
    box(ana, "650", "a", 1).fill("Animales.")
    save(ana)
    ana.get_by_role("button", name="Enviar de nuevo a revisión").click()
    expect(ana.locator("#messages")).to_contain_text("Enviado a revisión.")

    press(sara, "a")
    expect(sara.locator(".edits ins")).to_contain_text(["Animales"])
    sara.keyboard.press("w")
    expect(sara.locator("[data-waived]")).to_contain_text("ISBN")
    sara.keyboard.type("Así figura en el libro")
    press(sara, "Enter")
    press(sara, "a")
    expect(sara).to_have_url(re.compile("/review/$"))

    entry.refresh_from_db()
    assert (entry.status, entry.approved_version) == (Status.APPROVED, 2)
    steps = entry.steps.order_by("pk").values_list("action", flat=True)
    assert list(steps) == ["submitted", "returned", "submitted", "approved"]
    assert entry.waivers.get().reason == "Así figura en el libro"
