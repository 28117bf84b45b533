import pytest
from playwright.sync_api import expect

REPORT = {
    "300 A": "Caro Mendoza", "300 B": "Alvaro", "200 A": "Producción de café en el Quindío", "400 A": "Bogotá",
    "400 B": "Fedecafé", "440 1": "marzo de 1987", "460 A": "84 p.", "620 A": "CAFÉ",
}  # fmt: skip


@pytest.mark.parametrize("language", ["es", "en"])
def test_an_fcc_file_goes_from_one_installation_to_another(new_server, new_librarian, tmp_path, language):
    addresses = new_server(), new_server()
    sender, receiver = (new_librarian(address, language) for address in addresses)
    sender.set_up("ana", "Centro de Documentación del Café", "CAFE", "fcc")
    sender.start_record({"es": "Monografía", "en": "Monograph"}[language])
    sender.type_in(REPORT)
    sender.save()
    card = sender.page.locator("#view-card").text_content()
    sender.follow("Exchange", "Choose what to export")
    sender.fill(format="fcc")
    (tmp_path / "envio.fcc").write_bytes(sender.download("Export"))

    receiver.set_up("sara", "Centro de Documentación Agraria", "AGRO", "fcc", reviews=True)
    receiver.upload(tmp_path / "envio.fcc")
    receiver.send("Import")
    receiver.follow("See the records", "Producción de café en el Quindío")
    assert receiver.page.locator("#view-card").text_content() == card
    expect(receiver.page.locator(".labelled tr", has_text="011")).to_contain_text("CAFE")
    receiver.follow("verb|Review", "Start reviewing")
    receiver.follow_key("a")
    receiver.search("cafe quindio")
    expect(receiver.page.locator("main tbody .badge.approved")).to_have_count(1)
