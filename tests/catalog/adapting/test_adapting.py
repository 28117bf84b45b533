import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.models import Entry, LocalWorksheet
from catalog.storage.contexts import find_worksheet, worksheets_of
from tests.catalog.editing.page_forms import EditorPage
from tests.factories import make_entry
from worksheets import manuals
from worksheets.adapting import files
from worksheets.adapting.adaptation import Adaptation

BIBES = manuals.get("bibes")
KEY = "local-plan-lector"


class Desk:
    def __init__(self, client):
        self.client = client
        self.url = client.post("/worksheets/", {"base": "bibes/bibes", "name": "Plan lector"}).url

    def post(self, path="", **data):
        return self.client.post(self.url + path, {"seen": LocalWorksheet.objects.get(key=KEY).stamp, **data})

    def add_grade(self):
        self.post("list/", name="Grados", codes="1 = Primero\n2\tSegundo\n")
        self.post("fields/new/", tag="300", name="Grado <b>", subfields="")
        self.post("sections/6/2/", required="on", list0="Grados")

    def upload(self, content):
        return self.client.post("/worksheets/", {"upload": "", "file": SimpleUploadedFile("hoja.json", content)})


@pytest.fixture
def desk(client_of, supervisor):
    return Desk(client_of(supervisor))


def tags():
    return [line.tag for line in find_worksheet(BIBES, KEY).lines]


def test_fields_are_chosen_and_ordered_also_across_sections(desk):
    desk.post(do="remove 0 1")
    desk.post(do="up 1 0")
    desk.post(do="up 0 1")
    desk.post(do="add 0", **{"tag-0": "47"})
    assert tags()[:4] == ["18", "15", "47", "41"]


def test_a_step_from_a_stale_page_is_refused(desk):
    seen = LocalWorksheet.objects.get().stamp
    desk.post(do="remove 0 0")
    assert "La hoja cambió" in desk.post(do="remove 0 0", seen=seen).text
    assert tags()[0] == "16"


def test_a_removed_field_is_no_longer_required(desk):
    desk.post(do="remove 5 0")
    assert ("3",) not in find_worksheet(BIBES, KEY).required


def test_a_default_starts_every_new_record(desk):
    desk.post("sections/2/1/", default0="Buenos Aires")
    assert EditorPage(desk.client, f"/new/bibes/{KEY}/").value("39") == "Buenos Aires"


def test_a_local_field_with_a_local_list_is_offered_required_and_checked(desk):
    desk.add_grade()
    page = EditorPage(desk.client, f"/new/bibes/{KEY}/")
    assert "Segundo (2)</option>" in page.html
    assert "Falta el campo 300 (Grado &lt;b&gt;)" in page.html
    page.type("300", "", "7")
    assert 'data-leads-to="300"' in page.post("preview").text
    page.type("300", "", "2")
    assert 'data-leads-to="300"' not in page.post("preview").text


@pytest.mark.parametrize("tag", ["18", "299", "600", "3a"])
def test_a_local_field_takes_only_a_tag_that_the_manual_leaves_free(desk, tag):
    assert "Están libres: 300-599" in desk.post("fields/new/", tag=tag, name="Grado").text


def test_changing_a_worksheet_changes_findings_and_never_a_record(desk):
    entry = make_entry("1 BC\n2 00001\n3 82^lCOR\n18 Rayuela\n16 Soldi, Raúl^fil", "bibes", worksheet=KEY)
    desk.post(do="remove 0 1")
    desk.add_grade()
    desk.post("retire/")
    after = Entry.objects.get()
    assert (after.record, after.version, after.errors) == (entry.record, 1, entry.errors + 1)
    assert KEY not in [worksheet.id for worksheet in worksheets_of(BIBES)]
    assert EditorPage(desk.client, "/records/1/edit/").value("16") == "Soldi, Raúl"


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_an_exported_worksheet_is_imported_whole_however_it_was_saved(desk, encoding):
    desk.add_grade()
    desk.upload(desk.client.get(desk.url + "file/").text.replace("\n", "\r\n").encode(encoding))
    first, second = LocalWorksheet.objects.order_by("pk")
    assert (second.key, second.base, second.definition) == (f"{KEY}-2", "bibes", first.definition)


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: data.update(version=2), "versión más nueva"),
        (lambda data: data.update(manual="otro"), "No existe el manual"),
        (lambda data: data.update(base="otra"), "no tiene la hoja"),
        (lambda data: data["worksheet"].update(parts=7), "dañada en «worksheet.parts»"),
        (lambda data: data["worksheet"].update(name="a\0"), "dañada en «worksheet.name»"),
        (lambda data: data["worksheet"].update(required=[["777"]]), "«777» no es un campo"),
        (lambda data: data["worksheet"]["parts"][0]["lines"].append(["18", "", []]), "dañada en «18»"),
    ],
)
def test_a_spoilt_file_is_refused_with_its_cause(desk, spoil, cause):
    data = json.loads(desk.client.get(desk.url + "file/").content)
    spoil(data)
    assert cause in desk.upload(json.dumps(data).encode()).text
    assert LocalWorksheet.objects.count() == 1


def test_every_worksheet_of_every_manual_can_be_derived_and_passed_on():
    for manual in manuals.every():
        for key, base in manual.worksheets.items():
            sent = files.WorksheetFile(manual, key, Adaptation.of(base, "Mía"))
            built = files.read(files.write(sent)).adaptation.build(manual, key, "local-mia")
            assert (built.sections, built.required, built.settings) == (base.sections, base.required, base.settings)


def test_one_bad_byte_does_not_turn_utf8_into_another_code_page(desk):
    content = desk.client.get(desk.url + "file/").content.replace(b"Plan lector", b"Plan \xe9lector")
    assert "La línea 7 tiene un byte que no es UTF-8" in desk.upload(content).text
