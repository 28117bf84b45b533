import pytest

from catalog.models import Entry, Job
from catalog.models.printing import PrintSettings
from catalog.printing import calibration, press, queue
from catalog.printing.blank_sheets import blank_sheet
from catalog.printing.card_format import STANDARD
from catalog.printing.drawing import MM
from catalog.printing.forms import SettingsForm
from catalog.printing.order import Order
from catalog.printing.preview import lacking_on
from catalog.printing.run import Run
from tests.catalog.printing.printouts import book, downloaded
from worksheets import manuals

CARDS = {"kinds": "main", "arrangement": "divided", "stock": "card", "mark_printed": "on"}


@pytest.fixture
def client(cataloguer, client_of):
    return client_of(cataloguer)


def test_a_short_run_is_downloaded_at_once(client):
    book("Uno")

    response = client.post("/print/", CARDS)

    assert (response["Content-Type"], downloaded(response).texts) == ("application/pdf", ["Uno."])
    assert not Job.objects.exists()


def test_a_large_run_goes_to_the_worker_which_tells_its_progress(client, library):
    for number in range(press.MOST_AT_ONCE + 1):
        book(f"Tomo {number}")

    response = client.post("/print/", CARDS)

    job = Job.objects.get()
    assert (response.url, job.state) == (job.get_absolute_url(), "done")
    assert job.message == "101 registros. 101 fichas. 101 páginas."
    assert 0 < job.done <= job.total
    assert len(downloaded(client.get(f"/jobs/{job.pk}/file/")).pages) == 101
    assert not queue.due(library, Entry.objects.live()).exists()


def test_a_run_reads_its_records_in_a_fixed_number_of_queries(library, django_assert_max_num_queries):
    for number in range(20):
        book(f"Tomo {number}", "", f"952 ## $aBC$p{number}")

    with django_assert_max_num_queries(8):
        assert len(list(press.pages(Run(None, Order("cards", library=library.pk))))) == 40


def test_a_short_run_with_a_warning_shows_it_beside_the_file(client):
    book("El 道")

    assert "道 (U+9053)" in client.post("/print/", CARDS, follow=True).text


@pytest.mark.parametrize(
    ("url", "data", "message"),
    [
        ("/print/", CARDS | {"kinds": []}, "al menos"),
        ("/print/", CARDS | {"choose": "numbers", "numbers": ""}, "Falta indicar qué registros"),
        ("/print/", CARDS | {"choose": "numbers", "numbers": "7"}, "No hay registros en esa selección"),
        ("/print/labels/", {"labels": "both", "sheet": "L7651", "start": 1}, "No hay nada que etiquetar"),
        (
            "/print/listings/",
            {"product": "inventory", "format": "pdf", "since": "2024-02-01", "until": "2024-01-01"},
            "anterior al primero",
        ),
    ],
)
def test_an_order_that_cannot_be_carried_out_comes_back_with_the_reason(client, url, data, message):
    book("Uno")

    assert message in client.post(url, data).text


def test_the_preview_escapes_the_text_and_records_nothing(client, library):
    book("<b>Uno</b>")

    assert "&lt;b&gt;Uno&lt;/b&gt;." in client.get("/print/proof/cards/", CARDS).text
    assert queue.due(library, Entry.objects.live()).count() == 1


def test_a_preview_does_not_judge_the_whole_order_by_its_first_records(client):
    for title in ("Uno", "Dos", "Tres"):
        book(title)
    book("Cuatro", "", "650 #4 $aAgua")

    assert "los primeros 3 registros" in client.get("/print/proof/cards/", CARDS | {"kinds": "subject"}).text


def test_one_records_card_needs_no_form(client):
    assert downloaded(client.get(f"/print/card/{book('Uno').number}.pdf")).texts == ["Uno."]


def settings_with(library, **changes):
    return SettingsForm(instance=PrintSettings.of(library)).initial | changes


def test_only_a_supervisor_changes_the_settings(client, library, supervisor, client_of):
    wider = settings_with(library, card_width=150)
    assert client.post("/print/settings/", wider).status_code == 403

    client_of(supervisor).post("/print/settings/", wider, headers={"HX-Request": "true"})
    assert PrintSettings.of(library).card_width == 125
    client_of(supervisor).post("/print/settings/", wider)
    assert PrintSettings.of(library).card_width == 150


@pytest.mark.parametrize(
    ("changes", "wrong"),
    [({"type_size": 40}, "type_size"), ({"card_width": "nan"}, "card_width"), ({"own_columns": 9}, "__all__")],
)
def test_impossible_settings_are_refused(library, supervisor, client_of, changes, wrong):
    response = client_of(supervisor).post("/print/settings/", settings_with(library, **changes))

    assert list(response.context["form"].errors) == [wrong]
    assert not PrintSettings.objects.exists()


def test_the_calibration_page_has_a_frame_10_mm_inside_the_card_and_a_50_mm_ruler():
    lines = calibration.card_page(STANDARD).lines

    assert {(round(own.x / MM), round(own.y / MM)) for own in lines[:4]} == {(10, 10), (115, 10), (115, 65), (10, 65)}
    assert (lines[4].to_x - lines[4].x) / MM == pytest.approx(50)


def test_there_is_a_calibration_page_for_card_stock_for_plain_paper_and_for_labels(client):
    card, sheet, labels = (
        downloaded(client.get(f"/print/calibration/{own}.pdf")).texts[0] for own in ("card", "sheet", "labels")
    )

    assert (card.count("El marco"), sheet.count("El marco")) == (1, 4)
    assert labels.split() == [str(number) for number in range(1, 66)]


@pytest.mark.parametrize("manual_id", ["marc21", "marc-bn", "bnp-especiales", "unsaac", "bibes", "fcc"])
def test_every_worksheet_of_a_manual_has_a_blank_form_with_all_its_fields(client, manual_id):
    manual, listed = manuals.get(manual_id), client.get("/print/worksheets/").text

    for worksheet in manual.worksheets.values():
        pages = list(blank_sheet(manual, worksheet, "letter"))
        assert {line.tag for line in worksheet.lines} <= {run.text for page in pages for run in page.runs}
        assert all(run.right < page.width and run.y < page.height for page in pages for run in page.runs)
        assert lacking_on(pages) == set()
        assert f"/print/worksheets/{manual_id}/{worksheet.id}.pdf" in listed


def test_a_blank_worksheet_opens_as_a_pdf(client):
    assert "15 Autor principal" in downloaded(client.get("/print/worksheets/bibes/bibes.pdf")).texts[0]
    assert client.get("/print/worksheets/bibes/otra.pdf").status_code == 404
