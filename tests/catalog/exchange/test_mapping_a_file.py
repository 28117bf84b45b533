import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.exchange import tables
from catalog.models import Entry
from catalog.models.exchange import SavedTable
from tests.catalog.exchange.steps import choose, downloaded, import_file, notes, titles, upload
from tests.factories import make_library, make_user
from tests.worksheets.formats.files import records, written
from worksheets.mappings.table import Row, Table

SHEET = "Escrito por;Título;Estante\nQuiroga, Horacio;Cuentos de la selva;A3\n"
OWN = Table("marc21", (Row("Escrito por", "100$a"), Row("Título", "245$a")))


def typed(targets, name=""):
    """The table's form with these targets just typed."""
    data = {"manual": "marc21", "name": name, "line": [f"k{at}" for at in range(len(targets))]}
    for key, (source, target) in zip(data["line"], targets.items(), strict=True):
        data |= {f"{key}-source": source, f"{key}-target": target}
    return data


def test_headers_are_guessed_and_an_unknown_column_is_kept_and_reported(staff):
    run = import_file(staff, SHEET)
    kept = [(field.get("a"), field.get("b")) for field in Entry.objects.get().record.all("988")]
    assert (titles(), kept) == ({1: "Cuentos de la selva"}, [("Escrito por", "Quiroga, Horacio"), ("Estante", "A3")])
    assert "Estante: sin equivalencia; se conserva en 988: «A3»" in notes(run, "loss")[0][2]


def test_a_cepal_base_arrives_with_its_table_chosen(staff):
    base = records(["4 M\n6 m\n16 Bravo, Víctor\n18 Balance energético"], "isis")
    assert import_file(staff, written(base, "isis", "isis")).mapping.name == "cepal"
    assert Entry.objects.values_list("author", "title").get() == ("Bravo, Víctor", "Balance energético")


@pytest.mark.parametrize(("more", "manual", "table"), [("\n5 M", "marc21", "cepal"), ("", "bibes", None)])
def test_a_school_reads_a_base_as_its_own_unless_it_has_tags_that_bibes_lacks(staff, library, more, manual, table):
    library.manual = "bibes"
    library.save()
    run = upload(staff, written(records([f"4 video\n6 am\n18 Balance energético{more}"], "isis"), "isis", "isis"))
    assert (run.manual_id, run.mapping and run.mapping.name) == (manual, table)


def test_the_table_is_edited_beside_sample_values_and_the_card(staff):
    url = f"{upload(staff, SHEET).get_absolute_url()}table/"
    assert [group.column.samples for group in staff.get(url).context["groups"]] == [
        ("Quiroga, Horacio",),
        ("Cuentos de la selva",),
        ("A3",),
    ]
    update = staff.post(url, typed({"Escrito por": "100$a", "Título": "245$a"}), headers={"HX-Request": "true"})
    assert "Quiroga, Horacio" in update.context["card"]
    assert [loss.tag for loss in update.context["unplaced"]] == ["Estante"]


def test_a_saved_table_serves_other_imports_and_exports(staff):
    first = upload(staff, SHEET)
    staff.post(f"{first.get_absolute_url()}table/", typed({"Escrito por": "100$a", "Título": "245$a"}, "Mía"))
    import_file(staff, SHEET, table="Mía")
    assert Entry.objects.get().author == "Quiroga, Horacio"
    response = staff.post("/exchange/export/", {"format": "csv", "table": "Mía"})
    assert downloaded(response).decode("utf-8-sig").splitlines() == [
        "Escrito por,Título,Estante",
        '"Quiroga, Horacio",Cuentos de la selva,A3',
    ]


def test_a_column_sent_to_any_field_gets_indicators_that_the_field_allows(staff):
    run = upload(staff, "Título;A;B;C;D\nUno;Unesco;Congreso;Resumen;Lima\n")
    targets = {"Título": "245$a", "A": "710$a", "B": "711$a", "C": "740$a", "D": "651$a"}
    staff.post(f"{run.get_absolute_url()}table/", typed(targets))
    choose(staff, run, start="")
    assert (len(Entry.objects.get().record.all("710", "711", "740", "651")), run.with_errors) == (4, 0)


def test_a_wrong_target_is_named_and_nothing_is_saved(staff):
    response = staff.post(f"{upload(staff, SHEET).get_absolute_url()}table/", typed({"Título": "24$$"}, "Mía"))
    assert "24$$" in str(response.context["form"].lines[0].error)
    assert not SavedTable.objects.exists()


def test_a_table_is_downloaded_and_loaded_again_without_replacing_its_namesake(staff, supervisor):
    saved = tables.save(supervisor, "Mía", OWN)
    file = staff.get(f"/exchange/tables/{saved.pk}/file/").content
    assert json.loads(file)["rows"][0] == {"source": "Escrito por", "target": "100$a"}
    staff.post("/exchange/tables/", {"file": SimpleUploadedFile("tabla.json", file)})
    staff.post(f"/exchange/tables/{saved.pk}/delete/")
    assert [(own.name, own.table.rows) for own in SavedTable.objects.all()] == [("Mía (2)", OWN.rows)]


def test_a_file_that_is_no_table_is_refused_with_its_cause(staff):
    response = staff.post("/exchange/tables/", {"file": SimpleUploadedFile("tabla.json", b"{[")}, follow=True)
    assert "«tabla.json» no es una tabla de equivalencias" in response.text


@pytest.mark.parametrize(("role", "library_code"), [("cataloguer", "BC"), ("supervisor", "OTRA")])
def test_anothers_table_can_be_copied_but_not_replaced_or_deleted(cataloguer, client_of, role, library_code):
    saved, other = tables.save(cataloguer, "Mía", OWN), client_of(make_user("otra", role, make_library(library_code)))
    url, changed = f"/exchange/tables/{saved.pk}/", {"Título": "500$a"}
    assert [other.post(url, typed(changed, "Mía")).status_code, other.post(f"{url}delete/").status_code] == [403, 403]
    assert (
        "de otra persona" in other.post(f"{upload(other, SHEET).get_absolute_url()}table/", typed(changed, "Mía")).text
    )
    other.post(url, typed(changed, other.get(url).context["name"]))
    assert {own.name: len(own.table.rows) for own in SavedTable.objects.all()} == {"Mía": 2, "Mía (copia)": 1}
