from playwright.sync_api import expect

IMPRINT = {"264 a": "Lima", "264 c": "2020"}
MATERIALS = {
    "Volante": {
        "245 a": "El dengue se previene en casa", "264 b": "Ministerio de Salud", "300 c": "21x15", "650 a": "Dengeu",
    },
    "Mapa o plano": {
        "245 a": "Mapa vial del Perú", "264 b": "Instituto Geográfico Nacional", "255 a": "Escala 1:2.200.000",
        "300 c": "100 x 70 cm", "084 a": "M 912.85", "650 a": "Carreteras",
    },
    "Videograbación": {"245 a": "Danzas del altiplano", "264 b": "Ministerio de Cultura", "650 a": "Danzas"},
}  # fmt: skip
PLACES = ("100 a", "245 a", "260 a", "260 b", "260 c", "300 a", "650 a", "082 a", "082 b")
BOOKS = [
    ("Vallejo, César", "Trilce", "Lima", "Peisa", "1990", "121 p.", "POESÍA PERUANA", "869.5", "POESÍA PERUANA"),
    ("Basadre, Jorge", "La multitud", "Lima", "Mosca Azul", "1990", "250 p.", "PERÚ - HISTORIA", "309", "SOCIEDAD"),
]


def test_special_materials_go_through_review_and_books_into_the_bibliography(new_server, new_librarian):
    address = new_server()
    sara = new_librarian(address)
    sara.set_up("sara", "Biblioteca Nacional", "BNP", "bnp-especiales", reviews=True)
    sara.follow("Settings", "Accounts", "New account")
    sara.create_account("ana", "cataloguer")
    ana = new_librarian(address)
    ana.sign_in("ana")
    for material, values in MATERIALS.items():
        ana.start_record(material)
        ana.type_in(IMPRINT | values)
        ana.save()
        ana.follow("Send for review")

    sara.follow("Settings", "verb|Review", "Start reviewing")
    sara.page.get_by_role("row", name="Dengeu").hover()
    sara.page.get_by_role("button", name="Comentar 650").click()
    sara.page.keyboard.type("Se escribe «Dengue».")
    sara.follow_key("Control+Enter")
    sara.look("review")
    sara.page.keyboard.press("d")
    sara.follow_key("Control+Enter")
    for title in ("Mapa vial del Perú", "Danzas del altiplano"):
        expect(sara.page.locator("h1")).to_contain_text(title)
        sara.follow_key("a")

    ana.follow("verb|Catalogue")
    ana.follow("El dengue se previene en casa")
    ana.sees("Se escribe «Dengue».")
    ana.type_in({"650 a": "Dengue"})
    ana.save()
    ana.follow("Send for review again")
    sara.follow("verb|Review", "Start reviewing")
    sara.follow_key("a")
    sara.follow("Quality")
    sara.look("dashboard")
    expect(sara.page.get_by_role("link", name="100 %").first).to_be_visible()
    sara.search("ME-TeV 1")
    expect(sara.page.locator("main tbody tr")).to_contain_text(["El dengue se previene en casa"])
    sara.sees("Aprobado")

    ana.start_record("Hoja de ingreso", manual="MARC-BN")
    for book in BOOKS:
        ana.type_in(dict(zip(PLACES, book, strict=True)))
        ana.follow_key("Control+Enter")
    sara.search("")
    sara.follow("MARC-BN")
    with sara.page.expect_navigation():
        sara.page.locator("main").get_by_role("link", name="Imprimir").click()
    sara.follow("National bibliography")
    printed = " ".join(sara.pages_printed("Make the listing"))
    in_order = ["SOCIEDAD", "La multitud", "POESÍA PERUANA", "Trilce"]
    assert sorted(in_order, key=printed.index) == in_order
    assert "dengue" not in printed
