from playwright.sync_api import expect

from catalog.accounts.first_run import claim_key
from catalog.models import Entry, Library
from tests.browser.pages import accessibility_faults
from tests.factories import PASSWORD


def test_the_first_run_needs_only_the_keyboard_and_suggests_the_manuals_codes(new_page):
    page = new_page()
    page.goto("/")
    assert accessibility_faults(page) == []
    page.keyboard.type(f"{claim_key()}\n")
    expect(page.locator("[name=first_name]")).to_be_focused()
    assert accessibility_faults(page) == []

    for answer in ("Ana", "", "ana", PASSWORD, PASSWORD, "Museo"):
        page.keyboard.type(answer)
        page.keyboard.press("Tab")
    page.locator(":focus").select_option("unsaac")
    page.keyboard.press("Tab")
    assert page.evaluate("document.activeElement.list.options[1].textContent") == "Museo Inka"
    page.keyboard.type("BMI")
    for key in ("Tab", "Tab", "Space", "Enter"):
        page.keyboard.press(key)
    expect(page.get_by_role("link", name="Aves sin nido")).to_be_visible()
    assert (Library.objects.get().code, Entry.objects.count()) == ("BMI", 4)


def test_an_administrator_backs_up_and_every_page_of_hers_suits_a_tablet(new_page, admin, settings, tmp_path):
    settings.TEJUELO_BACKUPS = tmp_path
    page = new_page(admin, viewport={"width": 768, "height": 1024})
    page.goto("/administration/backups/")
    page.get_by_role("button", name="Respaldar ahora").click()
    page.get_by_role("link", name="Continuar").click()
    with page.expect_download() as download:
        page.get_by_role("link", name="Descargar").click()
    assert download.value.path().read_bytes() == next(tmp_path.glob("*.tejuelo")).read_bytes()

    for path in ("", "backups/", "accounts/", f"accounts/{admin.pk}/", "libraries/", "log/"):
        page.goto(f"/administration/{path}")
        assert (accessibility_faults(page), page.evaluate("document.documentElement.scrollWidth")) == ([], 768), path
