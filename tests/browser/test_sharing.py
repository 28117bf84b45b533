from playwright.sync_api import expect

from tests.browser.pages import accessibility_faults
from tests.catalog.sharing.outside import publish
from tests.factories import BOOK


def test_an_admin_turns_sharing_on_and_a_reader_finds_a_shelf_from_her_phone(new_page, admin):
    publish(BOOK + "952 ## $aBC$p1$o863 QUI")
    page = new_page(admin)
    page.goto("/administration/sharing/")
    page.get_by_label("Correo de contacto").fill("biblioteca@example.org")
    page.keyboard.press("Enter")
    expect(page.get_by_role("button", name="Dejar de compartir")).to_be_visible()

    phone = new_page(viewport={"width": 320, "height": 640})
    phone.goto("/public/")
    phone.get_by_role("searchbox").fill("selva")
    phone.keyboard.press("Enter")
    expect(phone.get_by_role("heading", name="1 resultado")).to_be_visible()
    assert (accessibility_faults(phone), phone.evaluate("document.documentElement.scrollWidth")) == ([], 320)

    phone.get_by_role("link", name="Cuentos de la selva").click()
    expect(phone.get_by_role("row", name="Biblioteca BC 863 QUI 1")).to_be_in_viewport()
    assert (accessibility_faults(phone), phone.evaluate("document.documentElement.scrollWidth")) == ([], 320)

    phone.get_by_role("link", name="Cuentos uruguayos").click()
    expect(phone.get_by_role("heading", name="1 resultado")).to_be_visible()
