import re

import pytest
from playwright.sync_api import expect

from codelists.layouts import layout
from tests.browser.pages import accessibility_faults, box, row, save
from tests.factories import BOOK, make_entry, make_library, make_user, read

STANDARD_SHEET = """\
1 15-9^nANA
2 00152D%00153
3 82^lBOR
15 Bioy Casares, Adolfo^d1914-
18 <El> sueño de los héroes
20 230 p
25 Biblioteca clásica y contemporánea^n228
38 Emecé
39 Buenos Aires
41 3a ed
43 1985
80 LITERATURA ARGENTINA
"""


@pytest.fixture
def editing(new_page, cataloguer):
    def open_editor(text=BOOK):
        page = new_page(cataloguer)
        page.goto(f"/records/{make_entry(text, actor=cataloguer).number}/edit/")
        return page

    return open_editor


def go_to_field(page, typed, tag):
    page.keyboard.press("Alt+c")
    page.keyboard.type(typed)
    page.keyboard.press("Enter")
    expect(page.locator(".row:focus-within")).to_have_attribute("data-tag", tag)


def test_the_standard_bibes_sheet_is_entered_by_keyboard_alone(new_page):
    page = new_page(make_user(library=make_library("15-9", "bibes"), initials="ANA"))
    page.goto("/new/bibes/bibes/")
    typed = {
        "2": ["00152D", "Alt+r", "00153"],
        "3": ["82", "Tab", "BOR"],
        "15": ["Bioy Casares, Adolfo", "Tab", "1914-"],
        "18": ["El sueño de los héroes"],
        "41": ["3a ed"],
        "20": ["230 p"],
        "25": ["Biblioteca clásica y contemporánea", "Tab", "228"],
        "80": ["LITERATURA ARGENTINA"],
        "39": ["Buenos Aires"],
        "38": ["Emecé"],
        "43": ["1985"],
    }
    for tag in dict.fromkeys(page.locator(".part[open] .row").evaluate_all("rows => rows.map(row => row.dataset.tag)")):
        for keys in typed.pop(tag, []):
            (page.keyboard.press if keys in ("Tab", "Alt+r") else page.keyboard.type)(keys)
        page.keyboard.press("Enter")
    assert typed == {}
    expect(page.locator("#view-card")).to_contain_text("Bioy Casares")
    assert accessibility_faults(page) == []
    entry = save(page)
    assert entry.record.without("97").fields == read(STANDARD_SHEET, "bibes").fields
    assert entry.errors == 0


def test_picking_a_language_completes_a_short_008(editing):
    page = editing(BOOK.replace("210520s1985####ag############000#0#spa#d", "080419"))
    go_to_field(page, "008", "008")
    row(page, "008").get_by_text("Elegir por posición").click()
    row(page, "008").locator('[data-start="35"] input').fill("españ")
    page.keyboard.press("Enter")
    expect(box(page, "008")).to_have_value(re.compile("^080419.{29}spa..$"))
    assert accessibility_faults(page) == []
    value = save(page).record.value("008")
    assert (len(value), value[:6], value[35:38]) == (40, "080419", "spa")


def test_changing_the_leader_to_a_map_warns_before_the_008_changes(editing):
    page = editing(BOOK.replace("ag############000#0", "ag#a###j######000#1"))
    go_to_field(page, "LDR", "LDR")
    row(page, "LDR").get_by_text("Elegir por posición").click()
    row(page, "LDR").locator('[data-start="6"] select').select_option("e")
    row(page, "008").get_by_role("button", name="Reiniciar esas posiciones").click()
    blank = layout("008-maps").blank[18:35].replace(" ", "#")
    expect(box(page, "008")).to_have_value(f"210520s1985####ag#{blank}spa#d")


def test_fields_and_subfields_are_added_moved_and_removed_in_place(editing):
    page = editing()
    box(page, "650", "a").focus()
    page.keyboard.press("Alt+r")
    page.keyboard.type("Selva")
    page.keyboard.press("Alt+ArrowUp")
    page.keyboard.press("Alt+s")
    page.keyboard.type("cronol")
    page.keyboard.press("Enter")
    expect(box(page, "650", "y")).to_be_focused()
    page.keyboard.type("Siglo XX.")
    go_to_field(page, "521", "521")
    page.keyboard.type("Desde 9 años.")
    box(page, "082", "a").focus()
    page.keyboard.press("Alt+x")
    record = save(page).record
    assert [field.values("ay") for field in record.all("650")] == [["Selva", "Siglo XX."], ["Cuentos uruguayos."]]
    assert (record.value("521", "a"), "082" in record) == ("Desde 9 años.", False)


def test_a_finding_leads_to_its_field_and_is_fixed_with_one_click(editing):
    page = editing(BOOK.replace("$aCuentos de la selva", "$aLos desterrados"))
    page.locator('#advice [data-leads-to="245"]').click()
    expect(page.locator(".row:focus-within")).to_have_attribute("data-tag", "245")
    page.get_by_role("button", name="Corregir").click()
    expect(page.locator('#advice [data-leads-to="245"]')).to_have_count(0)
    assert save(page).record.first("245").indicators == "14"


def test_the_text_view_and_the_form_hold_the_same_record(editing):
    page = editing()
    box(page, "500", "a").fill("Cuesta $5.")
    page.keyboard.press("Alt+t")
    text = page.get_by_label("El registro como texto")
    expect(text).to_have_value(re.compile(re.escape("500 ## $aCuesta {$}5.")))
    text.fill(text.input_value().replace("Losada", "Emecé"))
    page.keyboard.press("Alt+t")
    expect(box(page, "264", "b")).to_have_value("Emecé,")
    expect(box(page, "500", "a")).to_have_value("Cuesta $5.")
