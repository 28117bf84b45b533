import re

import pytest

from catalog.exchange import downloads
from catalog.models import Job
from catalog.models.search import BasketItem
from catalog.storage import saving
from tests.catalog.exchange.steps import book, downloaded, import_file, marc, text_of
from tests.factories import make_entry
from tests.worksheets.formats.files import items, texts
from worksheets import manuals
from worksheets.display.describing import describe
from worksheets.formats.writing import FORMATS


def export(client, format_id, **choices):
    """The file, whether it comes at once or from the worker."""
    response = client.post("/exchange/export/", {"format": format_id, **choices})
    if response.status_code == 302:
        assert client.get(response.url).status_code == 200
        response = client.get(f"/jobs/{Job.objects.latest('pk').pk}/file/")
    return downloaded(response)


def titles_in(data, manual_id="marc21"):
    manual = manuals.get(manual_id)
    return [describe(item.record, manual.context(item.record)).title.text for item in items(data, manual_id)]


def report(client):
    return downloaded(client.get(f"/exchange/export/{Job.objects.latest('pk').pk}/report/")).decode().splitlines()[1:]


@pytest.mark.parametrize("manual_id", manuals.ids())
def test_records_of_several_manuals_go_out_in_any_manual_and_format(staff, manual_id):
    make_entry()
    make_entry("15 Walsh, María Elena\n18 Dailan Kifki", "bibes")
    found = {format_id: titles_in(export(staff, format_id, to=manual_id), manual_id) for format_id in FORMATS}
    assert found == {format_id: ["Cuentos de la selva", "Dailan Kifki"] for format_id in FORMATS}


@pytest.mark.parametrize("format_id", ["marc", "marcxml", "mrk", "json", "text", "csv", "xlsx", "isis"])
def test_what_was_imported_goes_out_as_it_came(staff, format_id):
    own = [book("selva", "365 ## $b12.50", "999 97 $c1$c1"), book("kifki", "650 #4 $a=1+1", "500 ## $aFuera de orden")]
    import_file(staff, marc(*own))
    assert texts(items(export(staff, format_id))) == own


def test_a_search_a_range_or_the_basket_narrows_an_export_and_the_bin_never_goes(staff, supervisor):
    import_file(staff, marc(book("selva"), book("kifki"), book("ríos"), book("maría")), status="draft")
    saving.move_to_bin(supervisor, 4)
    BasketItem.objects.create(owner=supervisor, entry_id=3)
    selections = [{}, {"q": "walsh"}, {"numbers": "1, 3-4"}, {"choose": "basket"}]
    assert [titles_in(export(staff, "marc", **own)) for own in selections] == [
        ["Cuentos de la selva", "Dailan Kifki", "Ríos profundos"],
        ["Dailan Kifki"],
        ["Cuentos de la selva", "Ríos profundos"],
        ["Ríos profundos"],
    ]


def test_an_empty_selection_says_so(staff):
    assert "La selección no tiene ningún registro." in staff.post("/exchange/export/", {"format": "marc"}).text


def test_a_large_export_is_written_by_the_worker_for_its_owner_alone(staff, monkeypatch, client_of, cataloguer):
    monkeypatch.setattr(downloads, "_AT_ONCE", 1)
    make_entry(book("selva")), make_entry(book("kifki"))
    assert titles_in(export(staff, "marc")) == ["Cuentos de la selva", "Dailan Kifki"]
    assert client_of(cataloguer).get(f"/exchange/export/{Job.objects.get().pk}/").status_code == 404


def test_a_record_too_long_for_iso_2709_is_left_out_with_marcxml_as_the_way_out(staff):
    make_entry(book("selva", *[f"500 ## $a{'x' * 9000}"] * 12)), make_entry(book("kifki"))
    assert titles_in(export(staff, "marc")) == ["Dailan Kifki"]
    (line,) = report(staff)
    assert line.startswith("1,") and "Use MARCXML" in line
    assert titles_in(export(staff, "marcxml")) == ["Cuentos de la selva", "Dailan Kifki"]


def test_marcxml_has_the_leader_then_control_fields_then_data_fields(staff):
    import_file(staff, f"999 ## $c1\n{book('selva')}\n005 20240101000000.0")
    kinds = re.findall(rb"<(leader|controlfield|datafield)", export(staff, "marcxml"))
    assert kinds == [b"leader", b"controlfield", *[b"datafield"] * 4]


def test_what_a_conversion_loses_is_reported_by_record(staff):
    make_entry("18 Uno\n99 Comprar otro", "bibes")
    export(staff, "marc")
    assert [line[:5] for line in report(staff) if "Comprar otro" in line] == ["1,99,"]


def test_internal_fields_stay_behind_on_request(staff):
    make_entry("18 Uno\n99 Comprar otro", "bibes")
    assert [b"Comprar otro" in export(staff, "text", **own) for own in ({}, {"without_internal": "on"})] == [
        True,
        False,
    ]


def test_prices_copies_and_local_notes_of_a_marc_record_are_internal(staff):
    import_file(staff, marc(book("selva", "365 ## $b12.50", "590 ## $aFalta una hoja.", "952 ## $aBC$p1")))
    assert export(staff, "marc", without_internal="on") == marc(book("selva"))


def test_links_survive_a_journey_through_an_isis_export(staff):
    import_file(staff, "!ID 5\n!v018!Antología\n!v067!9\n!ID 9\n!v018!El aleph\n!v066!5\n", manual="bibes")
    import_file(staff, export(staff, "isis"), manual="bibes")
    assert (text_of(10), text_of(11)) == ("18 Antología\n67 11", "18 El aleph\n66 10")
    assert texts(items(export(staff, "text", numbers="9"), "bibes"), "bibes") == ["18 El aleph\n66 5?"]
    assert "no está entre los exportados" in report(staff)[0]
