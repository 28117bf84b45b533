"""The manual of docs/adding-a-manual.md, built from that page's own listings."""

import re
import sys
from pathlib import Path

import pytest

from catalog.models import Entry
from tests.catalog.editing.page_forms import EditorPage
from tests.worksheets.manuals.typed import Typed, lost, marc_faults
from worksheets import loading, manuals, reference
from worksheets.crosswalk import convert
from worksheets.display.cards import card_text, main_card
from worksheets.display.describing import describe

PAGE = (Path(__file__).parents[2] / "docs" / "adding-a-manual.md").read_text(encoding="utf-8")
RECORD = "10 Palma, Ricardo\n20 Tradiciones peruanas^sprimera serie\n30 1872\n40 b"


@pytest.fixture
def parish(tmp_path):
    for name, listing in re.findall(r'```\w+ title="(.+?)"\n(.*?)```', PAGE, re.DOTALL):
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(listing, encoding="utf-8")
    manuals.__path__.append(str(tmp_path))
    try:
        yield Typed("parish", RECORD)
    finally:
        manuals.__path__.remove(str(tmp_path))
        manuals.get.cache_clear()
        for module in ("worksheets.manuals.parish.manual", "worksheets.manuals.parish"):
            sys.modules.pop(module, None)


def test_a_record_is_entered_on_its_worksheet_and_shown(parish, client_of, cataloguer):
    client = client_of(cataloguer)
    page = EditorPage(client, "/new/parish/book/")
    for tag, code, value in (("10", "", "Palma, Ricardo"), ("20", "", "Tradiciones peruanas"), ("30", "", "1872")):
        page.type(tag, code, value)
    page.type("20", "s", "primera serie")
    shown = client.get(page.save()["HX-Redirect"])
    assert Entry.objects.get().record == parish.varied()
    assert "Tradiciones peruanas : primera serie" in shown.content.decode()


def test_its_definitions_and_its_own_rule_check_a_record(parish):
    assert parish.findings(parish.varied()) == []
    assert parish.findings(parish.varied("20\n30 72\n40 x")) == [
        ("20", "missing-field", "error"),
        ("30", "year-form", "warning"),
        ("40", "unknown-code", "error"),
    ]


def test_its_one_crosswalk_leads_to_every_other_manual(parish):
    record = parish.varied()
    hub = parish.to_marc(record)
    assert (marc_faults(hub.record), lost(hub)) == ([], [("40", "b")])
    assert parish.manual.from_marc21(hub.record).record == record.without("40")
    fcc = convert(record, parish.manual.context(record), manuals.get("fcc")).record
    assert (fcc.value("300", "A"), fcc.value("300", "B")) == ("Palma", "Ricardo")


def test_it_has_a_card(parish):
    record = parish.varied()
    card = card_text(main_card(describe(record, parish.manual.context(record)), parish.manual.style))
    assert " ".join(card.split()) == "Palma, Ricardo. Tradiciones peruanas : primera serie. -- 1872. I. Título."


def test_its_page_gets_its_tables_once(parish, tmp_path):
    page = tmp_path / "parish.md"
    page.write_text(f"# Parish\n\n{reference.MARKER}\nstale", encoding="utf-8")
    assert (reference.rewrite(tmp_path), reference.rewrite(tmp_path)) == ([page], [])
    lines = page.read_text(encoding="utf-8").splitlines()
    assert lines[:5] == ["# Parish", "", reference.MARKER, "", "## Worksheets"]
    assert "| 20 | Título | Title | `^s` Subtitle |" in lines
    assert "| `year-form` | warning | The year has four digits. | 30 |" in lines


def test_the_page_describes_every_key():
    keys = loading._FIELD_KEYS | loading._SUBFIELD_KEYS | loading._WORKSHEET_KEYS
    assert {key for key in keys if f"`{key}`" not in PAGE} == set()
