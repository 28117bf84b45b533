from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from catalog.models import Entry
from tests.browser.pages import box, save, sign_in
from tests.factories import make_entry

NEW = "/new/marc21/book/"


def test_what_was_typed_after_the_login_expired_is_recovered(new_page, cataloguer, console_errors):
    page = new_page(cataloguer)
    page.goto(NEW)
    box(page, "245", "a").fill("Antes")
    page.wait_for_url("**/drafts/**")
    Session.objects.all().delete()
    box(page, "500", "a").fill("Después de caducar")
    expect(page.get_by_text("Su sesión terminó")).to_be_visible()
    other = page.context.new_page()
    page.close()
    sign_in(other, cataloguer)
    other.get_by_role("link", name="Abrirlo").click()
    expect(box(other, "245", "a")).to_have_value("Antes")
    expect(box(other, "500", "a")).to_have_value("Después de caducar")
    console_errors.clear()


def test_a_save_without_network_keeps_the_form_and_works_later(new_page, cataloguer, console_errors):
    page = new_page(cataloguer)
    page.goto(NEW)
    page.context.set_offline(True)
    box(page, "245", "a").fill("Sin red")
    page.keyboard.press("Control+s")
    expect(page.get_by_text("No hay conexión")).to_be_visible()
    page.context.set_offline(False)
    assert save(page).title == "Sin red"
    console_errors.clear()


def test_a_tab_closed_in_mid_word_leaves_a_draft(new_page, cataloguer):
    page = new_page(cataloguer)
    page.goto(NEW)
    box(page, "245", "a").fill("Interrump")
    other = page.context.new_page()
    page.close()
    other.goto("/", wait_until="networkidle")
    other.reload()
    other.get_by_role("link", name="Interrump").click()
    expect(box(other, "245", "a")).to_have_value("Interrump")


def test_a_double_click_on_save_makes_one_record_with_one_running_number(new_page, cataloguer):
    page = new_page(cataloguer)
    page.goto("/new/bnp-especiales/volante/")
    box(page, "245", "a").fill("Una sola vez")
    page.locator("#save").dblclick()
    expect(page).to_have_url("/records/1/")  # each click redirects, and the second may cut the first short
    assert [(entry.version, entry.record.value("084", "a")) for entry in Entry.objects.all()] == [(1, "ME-TeV 1")]


def test_a_clash_between_two_tabs_is_settled_in_a_dialog(new_page, cataloguer):
    make_entry(actor=cataloguer)
    first = new_page(cataloguer)
    second = first.context.new_page()
    for page, title in ((first, "Anaconda /"), (second, "Más allá /")):
        page.goto("/records/1/edit/")
        box(page, "245", "a").fill(title)
    save(first)
    second.keyboard.press("Control+s")
    expect(second.locator("#question")).to_contain_text("Anaconda")
    second.get_by_label("Lo mío").check()
    second.keyboard.press("Enter")
    second.wait_for_url("**/records/1/")
    assert Entry.objects.get().title == "Más allá"


def test_typing_that_begins_before_the_editors_script_arrives_stays_in_its_box(new_page, cataloguer):
    page, held = new_page(cataloguer), []
    page.route("**/editing/editor.js*", lambda route: held.append(route))
    page.goto("/new/marc21/book/", wait_until="commit")
    box(page, "245", "a").press_sequentially("Anaconda")

    held[0].continue_()
    page.wait_for_load_state()

    expect(box(page, "245", "a")).to_be_focused()
    expect(page.locator("#view-card")).to_contain_text("Anaconda")
    expect(page.locator("#draft-state")).not_to_be_empty()
