from playwright.sync_api import expect

from tests.browser.pages import accessibility_faults, box, save
from tests.factories import make_library, make_user, read

FLYER = """\
LDR 00000nkm#a2200000#i#4500
007 kn#co#
040 ## $apelibn$bspa$erda$cpelibn
084 ## $aME-TeV 1
245 03 $aEl dengue se previene en casa.
264 31 $aLima :$bMinisterio de Salud,$c2020.
300 ## $a1 volante ;$c21 x 15 cm
336 ## $aimagen fija$2rdacontent
337 ## $asin mediación$2rdamedia
338 ## $ahoja$2rdacarrier
650 18 $aDengue$vVolantes.
"""


def test_a_valid_flyer_is_made_with_no_code_or_punctuation_typed(new_page):
    page = new_page(make_user(library=make_library("BNP", "bnp-especiales")))
    page.goto("/new/bnp-especiales/volante/")
    for tag, code, words in (
        ("245", "a", "El dengue se previene en casa"),
        ("264", "a", "Lima"),
        ("264", "b", "Ministerio de Salud"),
        ("264", "c", "2020"),
        ("300", "c", "21x15"),
        ("650", "a", "Dengue"),
    ):
        box(page, tag, code).fill(words)
    expect(page.locator("#view-card")).to_contain_text("Lima : Ministerio de Salud, 2020")
    expect(page.locator("#view-card")).to_contain_text("Dengue")
    assert accessibility_faults(page) == []
    entry = save(page)
    assert entry.record.without("001", "005", "008") == read(FLYER, "bnp-especiales")
    assert entry.record.value("008")[6:] == "s2020    pe nnn g          knspa d"
    assert (entry.errors, entry.warnings) == (0, 0)
