"""Import a file, find a record, edit it, print its card, and export: only the edit has changed."""

import io

import pymarc
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from catalog.cli import main
from tests.browser.pages import box, row, save
from tests.factories import BOOK
from tests.shared import corpus


def own_file(folder):
    titles = ("Cuentos de la selva", "Anaconda", "Más allá")
    text = "\n".join(BOOK.replace("Cuentos de la selva", title) + "365 ## $b12.50\n" for title in titles)
    (folder / "own.txt").write_text(text, encoding="utf-8")
    assert main(["convert", str(folder / "own.txt"), "--format", "marc", "-o", str(folder / "own.mrc")]) == 0
    return folder / "own.mrc"


def lines_of(path):
    """Each record as pymarc reads it, but for the leader's lengths and character set."""
    with path.open("rb") as stream:
        return [
            [f"=LDR  {record.leader[5:9]}{record.leader[17:20]}", *map(str, record.fields)]
            for record in pymarc.MARCReader(stream, force_utf8=True)
        ]


@pytest.mark.parametrize("source", [own_file, lambda _: corpus("marc21/koha-books-1.mrc")], ids=["own", "koha"])
def test_the_export_differs_from_its_source_only_in_the_edit(new_page, supervisor, tmp_path, source):
    file, out = source(tmp_path), tmp_path / "out.mrc"
    assert main(["import", str(file)]) == 0
    with file.open("rb") as stream:
        second = list(pymarc.MARCReader(stream, force_utf8=True))[1]
    title = second["245"]["a"]

    page = new_page(supervisor)
    page.get_by_label("Buscar en el catálogo").fill(title)
    page.keyboard.press("Enter")
    page.locator('main a[href="/records/2/"]').first.click()
    page.get_by_role("link", name="Editar").click()
    box(page, "245", "a").fill(f"Nuevo {title}")
    row(page, "008").get_by_text("Elegir por posición").click()
    row(page, "008").locator('[data-start="22"] select').select_option("j")
    expect(page.locator("#view-card")).to_contain_text("Nuevo")
    save(page)
    card = page.request.get(page.get_by_role("link", name="Imprimir la ficha").get_attribute("href"))
    first = PdfReader(io.BytesIO(card.body())).pages[0]
    assert [round(side * 25.4 / 72) for side in (first.mediabox.width, first.mediabox.height)] == [125, 75]
    assert "Nuevo" in first.extract_text()

    assert main(["export", "--format", "marc", "-o", str(out)]) == 0
    before, after = lines_of(file), lines_of(out)
    assert after[:1] + after[2:] == before[:1] + before[2:]
    second["245"]["a"] = f"Nuevo {title}"
    second["008"].data = f"{second['008'].data[:22]}j{second['008'].data[23:]}"
    edited = [before[1][0], *(str(field) for field in second.fields if field.tag != "005")]
    assert [line for line in after[1] if not line.startswith("=005")] == edited
