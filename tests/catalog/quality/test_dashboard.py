from datetime import timedelta
from io import BytesIO
from zipfile import ZipFile

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.utils import timezone
from openpyxl import load_workbook

from catalog.models import Entry, Library, Role, Status
from catalog.models.quality import Opening, Tally
from catalog.quality.totals import share
from catalog.review import workflow
from catalog.storage import saving
from tests.catalog.quality.catalogues import NO_FULL_STOP, SHOUTED_LANGUAGE, WRONG_ISBN, load
from tests.factories import BOOK, make_entry, make_library, make_user, read, retype


@pytest.fixture
def sara(client_of, supervisor):
    return client_of(supervisor)


@pytest.fixture
def catalogue(library, cataloguer, supervisor):
    """Three imported; Ana's 4 waits and her 5 was returned; 6 is in the bin and 7 is another library's."""
    load(library, [read(BOOK), read(WRONG_ISBN), read(NO_FULL_STOP)])
    workflow.submit(cataloguer, make_entry(SHOUTED_LANGUAGE, actor=cataloguer).number)
    workflow.send_back(supervisor, make_entry(actor=cataloguer).number, 1, "Revise")
    workflow.submit(cataloguer, make_entry(WRONG_ISBN, actor=cataloguer).number)
    saving.move_to_bin(cataloguer, 6)
    load(make_library("OTRA"), [read(WRONG_ISBN)], Status.SUBMITTED)


def figures(page, key):
    table = next(table for table in page.context["tables"] if table.key == key)
    return {row.code or row.name: [cell.value for cell in row.cells] for row in table.rows}


def test_an_empty_catalogue_says_how_to_begin(sara):
    assert "Importar un archivo" in sara.get("/quality/").text


@pytest.mark.parametrize("path", ["/quality/", "/quality/report/"])
def test_the_page_and_the_report_count_the_live_records_of_the_supervisors_libraries(catalogue, sara, path):
    page = sara.get(path)
    for figure in ("60 %</strong> Sin errores", "5</strong> Registros", "1</strong> Esperan", "1</strong> Devueltos"):
        assert f"<strong>{figure}" in page.text
    assert figures(page, "rules") == {
        "invalid-position": [1, 1, 1],
        "isbn-check-digit": [1, 1, 0],
        "final-full-stop": [1, 1, 1],
    }
    assert figures(page, "fields") == {"008": [1, 1], "020": [1, 1], "245": [1, 1]}
    assert figures(page, "completeness")["020"] == [20, 4]
    assert figures(page, "libraries") == {"Biblioteca BC": [5, 60, 2, 0, 1]}
    assert figures(page, "worksheets") == {"Libro (MARC 21)": [5, 60, 2, 0, 1]}
    assert figures(page, "cataloguers") == {
        "Registros importados": [3, 66.6, 1, 0, 1, 0, 0],
        "ana": [2, 50, 1, 0, 0, 1, 1],
    }
    assert list(figures(page, "months").values()) == [[5, 1]]


@pytest.mark.parametrize("scope", ["", "cataloguer=0", "manual=bibes"])
def test_every_figure_leads_to_as_many_records(catalogue, sara, cataloguer, scope):
    workflow.submit(cataloguer, make_entry("1 M\n2 00001\n18 Uno\n97 19951003", "bibes", cataloguer).number)
    tables = sara.get(f"/quality/?{scope}").context["tables"]
    tables = {table.key: table.rows[:3] for table in tables}
    assert all(tables.values())
    for key, rows in tables.items():
        for row in rows:
            found = [sara.get(cell.url).context["page"].paginator.count for cell in row.cells]
            if key == "completeness":
                found[0] = share(found[0], sum(found))
            elif row.cells[1].is_share:
                found[1] = share(found[1], found[0])
            # No record here has two findings of a kind, so findings and records are as many.
            assert found == [cell.value for cell in row.cells], (key, row.name)


def test_the_records_behind_a_rule_show_its_findings_and_offer_its_fix(catalogue, sara):
    page = sara.get("/quality/records/?rule=final-full-stop")
    assert [(entry.number, [found.tag for found in findings]) for entry, findings in page.context["rows"]] == [
        (3, ["245"])
    ]
    assert page.context["fix_url"] == "/mending/fix/?rule=final-full-stop"
    assert not sara.get("/quality/records/?rule=isbn-check-digit").context["fix_url"]


@pytest.mark.parametrize("query", ["rule=%00%25", "entered=9999-99", "returned=x", "status=x", "severity=", "has=%25"])
def test_a_nonsensical_address_lists_no_record(catalogue, sara, query):
    assert sara.get(f"/quality/records/?{query}").context["rows"] == []


@pytest.mark.parametrize(
    "path", ["quality/", "quality/records/", "quality/report.xlsx", "quality/rules/", "mending/fix/"]
)
def test_another_librarys_figures_are_refused(sara, path):
    assert sara.get(f"/{path}?library={make_library('OTRA').pk}").status_code == 403


def test_the_trend_shows_how_each_day_closed(sara, library):
    def days_pass(days):
        for model, column in ((Opening, "day"), (Tally, "changed_on")):
            for row in model.objects.all():
                model.objects.filter(pk=row.pk).update(**{column: getattr(row, column) - timedelta(days)})

    load(library, [read(WRONG_ISBN)] * 3 + [read(BOOK)])
    days_pass(2)
    for number in (1, 2):
        retype(Entry.objects.get(pk=number), "9789500301007", "9780306406157")
    days_pass(1)
    load(library, [read(BOOK)])
    page, today = sara.get("/quality/"), timezone.localdate()
    shown = [((today - point.day).days, point.share) for point, _x, _y in page.context["trend"]["dots"]]
    assert shown == [(3, 25), (2, 25), (1, 75), (0, 80)]
    assert "a 80,0 % hoy" in page.text


def test_a_share_is_100_only_when_it_is_all():
    assert (share(99_999, 100_000), share(7, 7), share(0, 0)) == (99.9, 100, None)


def test_the_spreadsheet_has_the_figures_and_no_formula(catalogue, sara):
    Library.objects.filter(code="BC").update(name="=1+1\x07")
    make_entry(actor=make_user("@x", Role.CATALOGUER, first_name="=SUM(A1)"))
    content = sara.get("/quality/report.xlsx").content
    sheets = {sheet.title: list(sheet.values) for sheet in load_workbook(BytesIO(content))}
    assert sheets["Por biblioteca"][1] == ("=1+1", 6, 0.666, 2, 0, 1)
    assert sheets["Por catalogador"][3][0] == "=SUM(A1)"
    assert ("ISBN no válido", "isbn-check-digit", 1, 1, 0) in sheets["Observaciones por regla"]
    assert [row[1] for row in sheets["Resumen"][2:]] == [6, 4, 2, 0, 1, 1, 1]
    archive = ZipFile(BytesIO(content))
    assert [name for name in archive.namelist() if b"<f>" in archive.read(name)] == []


def test_a_sample_is_drawn_from_the_list_and_its_address_draws_it_again(sara, library):
    load(library, [read(WRONG_ISBN), read(BOOK)] * 20)

    def drawn(url):
        return [entry.number for entry, _findings in sara.get(url).context["rows"]]

    address = sara.get("/quality/sample/?clean=1&size=5").url
    assert drawn(address) == drawn(address)
    assert [number % 2 for number in set(drawn(address))] == [0] * 5
    assert drawn("/quality/sample/?seed=1") != drawn("/quality/sample/?seed=2")
    assert len(drawn("/quality/sample/?seed=1&size=9999")) == 40


def test_the_dashboard_reads_no_record_and_takes_no_more_queries_for_more(catalogue, sara, library):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            sara.get("/quality/")
        return [query["sql"] for query in captured]

    few = queries()
    load(library, [read(WRONG_ISBN)] * 30)
    make_entry(actor=make_user("berta"))
    assert len(queries()) == len(few)
    assert [sql for sql in few if '"fields"' in sql or '"findings"' in sql] == []
