from playwright.sync_api import expect

from catalog.cli import main
from tests.browser.pages import box

CEPAL_BASE = """\
1 CP
4 M
5 m
6 m
16 Freire, Paulo
18 Pedagogía del oprimido
20 245 p.
38 Siglo XXI
39 México
43 1970
76 EDUCACIÓN DE ADULTOS

1 CP
4 M
5 m
6 m
17 Naciones Unidas
18 Educación y conocimiento
38 CEPAL
39 Santiago
43 1992
"""
PLACES = ("15", "18", "39", "38", "43", "20", "80", "3", "3 l")
BOOKS = [
    ("Quiroga, Horacio", "Cuentos de la selva", "Buenos Aires", "Losada", "1985", "126 p", "CUENTOS", "82-3", "QUI"),
    ("Walsh, María Elena", "Dailan Kifki", "Buenos Aires", "Sudamericana", "1996", "236 p", "NOVELA", "82-3", "WAL"),
    (
        "Hernández, José",
        "El gaucho Martín Fierro",
        "Buenos Aires",
        "Kapelusz",
        "1965",
        "180 p",
        "POESÍA",
        "82-1",
        "HER",
    ),
]


def cepal_file(folder):
    text, file = folder / "cepal.txt", folder / "cepal.iso"
    text.write_text(CEPAL_BASE, encoding="utf-8")
    assert main(["convert", str(text), "--manual", "isis", "--format", "isis", "-o", str(file)]) == 0
    return [file]


def give_a_copy(ana, inventory):
    ana.page.keyboard.press("Alt+i")
    expect(ana.page.locator(f'.row input[value="{inventory}"]')).to_be_visible()


def test_a_school_moves_in_catalogues_prints_and_restores_its_backup(new_server, new_librarian, tmp_path):
    ana = new_librarian(new_server())
    ana.set_up("ana", "Escuela 15, distrito 9", "15-9", "bibes")

    ana.upload(*cepal_file(tmp_path))
    ana.look("import")
    ana.sees("Freire, Paulo.")
    ana.send("Import")
    ana.sees("See the records")

    ana.follow("verb|Catalogue", "Hoja BIBES")
    for number, book in enumerate(BOOKS, 1):
        ana.type_in(dict(zip(PLACES, book, strict=True)))
        if number == 1:
            ana.type_in({"2": "1", "16": "Soldi, Raúl", "16 f": "ilustrador", "15 d": "1878-1937"})
            ana.sees("La función se abrevia", "1878-1937")
            ana.page.get_by_role("heading", name="Autoría").evaluate("first => first.scrollIntoView({block: 'end'})")
            ana.look("editor")
            ana.click("Fix")
            expect(box(ana.page, "16", "f")).to_have_value("il")
        else:
            give_a_copy(ana, f"0000{number}")
        ana.follow_key("Control+Enter")
    ana.start_record("Hoja CONTE")
    ana.type_in({"18": "Cuentos de espanto", "168": "El almohadón de plumas. Casa tomada", "3": "82-3", "3 l": "CUE"})
    give_a_copy(ana, "00004")
    ana.save()
    ana.start_record("Hoja SERIE")
    ana.type_in({"30": "Billiken", "39": "Buenos Aires", "38": "Atlántida"})
    ana.save()
    ana.start_linked_record("ANASE")
    ana.type_in({"15": "Pigna, Felipe", "18": "Belgrano y la bandera", "31": "no. 4250", "20": "p. 12-14"})
    ana.save()
    expect(ana.page.locator("#view-card")).to_contain_text("Billiken")
    ana.open_record("Cuentos de la selva")
    ana.start_linked_record("HIJOS")
    ana.type_in({"100": "Cuentos de la selva. -- 2a ed. -- Buenos Aires : Colihue, 1994"})
    ana.type_in({"3": "82-3", "3 l": "QUI"})
    give_a_copy(ana, "00005")
    ana.save()
    ana.open_record("Cuentos de la selva")
    expect(ana.page.locator("#view-card")).to_contain_text("Colihue")
    ana.look("record")

    ana.open_record("Dailan Kifki")
    ana.follow("Withdraw")
    ana.fill(withdrawal_reason="Deterioro")
    ana.send("Withdraw")
    ana.sees("Withdrawn", "Deterioro")

    ana.follow("Print")
    cards = ana.pages_printed("Make the PDF")
    assert sum("El gaucho Martín Fierro / Hernández, José" in card for card in cards) == 4
    ana.follow("Spine and inventory labels")
    ana.look("labels")
    ana.send("Make the PDF")
    ana.sees("Sin tejuelo, por falta de signatura: registros 1, 2, 7.")
    [labels] = ana.pages_printed("Download")
    assert [f"0000{number}" in labels for number in range(1, 6)] == [True, False, True, True, True]
    ana.follow("Print", "Listings")
    [by_author] = ana.pages_printed("Make the listing")
    authors = ["Freire", "Hernández", "Naciones Unidas", "Pigna", "Quiroga", "Walsh"]
    assert sorted(authors, key=by_author.index) == authors

    ana.follow("Settings", "Backups", "Back up now", "Continue")
    (tmp_path / "respaldo").write_bytes(ana.download("Download"))
    again = new_librarian(new_server())
    again.follow("Restore a backup instead")
    again.page.locator("#backup").set_input_files(tmp_path / "respaldo")
    again.follow("Restore the backup")
    again.page.wait_for_url("**/sign-in/**")
    again.sign_in("ana")
    again.search("")
    again.sees("9 registros")
    again.open_record("Dailan Kifki")
    again.sees("Deterioro")
