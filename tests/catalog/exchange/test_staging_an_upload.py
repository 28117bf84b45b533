from datetime import timedelta

import pytest
from django.utils import timezone

from catalog.exchange import preview, staging
from catalog.models import Entry, Job
from catalog.models.exchange import Import
from tests.catalog.exchange.steps import book, choose, downloaded, import_file, marc, send, titles, upload, zipped
from tests.factories import make_entry, make_user
from worksheets.formats import limits

WRONG_ISBN = "020 ## $a9780306406158"


def test_an_upload_shows_its_format_cards_findings_and_duplicates_and_stores_nothing(staff):
    make_entry(book("selva"))
    run = upload(staff, {"libros.txt": marc(book("selva"), book("kifki", WRONG_ISBN), book("kifki", WRONG_ISBN))})
    response = staff.get(run.get_absolute_url())
    shown = response.context["preview"]
    ((kind, _count, duplicates),) = shown.notes
    assert response.context["source"].format == "marc"
    assert (shown.total, [position for position, _card in shown.cards]) == (3, [1, 2])
    assert "Dailan Kifki" in shown.cards[1][1]
    assert ("isbn-check-digit", 2) in [(finding.rule, count) for finding, count in shown.findings]
    assert (kind, [(note.position, note.number) for note in duplicates]) == (
        "Probables duplicados",
        [(1, 1), (3, None)],
    )
    assert "posición 2" in duplicates[1].message
    assert Entry.objects.count() == 1


def test_a_doubtful_encoding_is_a_choice_between_samples(staff):
    run = upload(staff, {"libros.csv": b"Autor;Titulo\nVega;S\x9bren\n"})
    response = staff.get(run.get_absolute_url())
    readings = {own.encoding: own.samples[0] for own in response.context["readings"]}
    assert readings == {"cp850": "Vega;Søren", "mac-roman": "Vega;Sõren"}
    assert 'name="encoding" value="cp437"' in response.text
    choose(staff, run, encoding="cp437", start="")
    assert titles() == {1: "S¢ren"}


def test_a_dry_run_reports_on_the_whole_file_where_the_page_shows_its_beginning(staff, monkeypatch):
    monkeypatch.setattr(preview, "SAMPLED", 2)
    run = upload(staff, marc(book("selva"), book("kifki"), book("selva")))
    assert 'name="rehearse"' in staff.get(run.get_absolute_url()).text
    choose(staff, run, rehearse="")
    job = Job.objects.get()
    assert "Probables duplicados: 1." in job.message
    assert downloaded(staff.get(f"/jobs/{job.pk}/file/")).decode().splitlines()[1].startswith("3,,Probables duplicados")
    assert (titles(), run.batch) == ({}, None)


def test_a_second_click_on_import_stores_nothing_twice(staff):
    run = upload(staff, marc(book("selva")))
    stale = Import.objects.get()
    choose(staff, run, start="")
    choose(staff, run, start="")
    run.folder.joinpath("00").mkdir(parents=True)
    run.folder.joinpath("00", "libros.mrc").write_bytes(marc(book("selva")))
    staging.start(stale)
    assert (Job.objects.count(), titles()) == (1, {1: "Cuentos de la selva"})


def test_the_uploaded_file_is_removed_when_imported_discarded_or_forgotten(staff):
    discarded, forgotten = upload(staff, marc(book("selva"))), upload(staff, marc(book("selva")))
    Import.objects.filter(pk=forgotten.pk).update(created_at=timezone.now() - timedelta(days=8))
    staff.post(f"{discarded.get_absolute_url()}discard/")
    imported = import_file(staff, marc(book("kifki")))
    assert list(Import.objects.all()) == [imported]
    assert list(imported.folder.parent.iterdir()) == []


def test_an_upload_is_its_authors_alone_until_it_starts(staff, client_of):
    url, other = upload(staff, marc(book("selva"))).get_absolute_url(), client_of(make_user("otra"))
    assert [other.get(url).status_code, other.post(f"{url}discard/").status_code] == [404, 404]


@pytest.mark.parametrize("choice", [{"status": "approved"}, {"on_duplicate": "replace"}])
def test_a_cataloguer_neither_approves_nor_replaces_by_importing(cataloguer, client_of, choice):
    client = client_of(cataloguer)
    run = upload(client, marc(book("selva")))
    assert list(choose(client, run, start="", **choice).context["form"].errors) == list(choice)
    choose(client, run, start="")
    assert Entry.objects.get().status == "submitted"


@pytest.mark.parametrize(
    ("files", "cause"),
    [
        ({}, "Elija un archivo."),
        ({"a.mrc": b"%PDF-1.4"}, "«a.mrc» es un PDF."),
        ({"a.xrf": b"\xff\xff\xff\xff" + bytes(508)}, "falta su .mst"),
        ({"a.zip": zipped({"a.txt": bytes(17 * limits.MEGABYTE)})}, "supera lo admitido al descomprimir"),
        ({"a.zip": zipped({"a.mrc": marc(book("selva"))})[:-30]}, "está dañado"),
        ({f"{number}.txt": b"245 00 $aUno" for number in range(100)}, "Se admiten hasta 1000 MB y 99 archivos"),
    ],
)
def test_an_unusable_upload_is_refused_with_its_cause_and_leaves_nothing(staff, settings, files, cause):
    response = send(staff, files)
    assert response.status_code == 400
    assert cause in str(response.context["error"])
    assert (Import.objects.count(), list(settings.TEJUELO_HOME.glob("imports/*"))) == (0, [])


def test_an_upload_past_the_size_limit_is_refused(staff, monkeypatch):
    monkeypatch.setattr(staging, "MOST_MEGABYTES", 1)
    assert send(staff, b"245 00 $aUno\n\n" * 80_000).context["error"] == staging.TOO_LARGE


def test_markup_in_a_title_or_a_file_name_stays_text(staff):
    twice = marc(*[book("selva").replace("Cuentos", "<b>=1+1</b>")] * 2)
    run = upload(staff, {"<i>.mrc": twice})
    pages = [staff.get(run.get_absolute_url()).text]
    choose(staff, run, start="")
    pages.append(staff.get(run.get_absolute_url()).text)
    assert [("&lt;b&gt;=1+1&lt;/b&gt;" in page, "<b>=" in page, "<i>." in page) for page in pages] == [
        (True, False, False)
    ] * 2
