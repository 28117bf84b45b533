import pytest
from django.utils import timezone

from catalog.models import Entry
from tests.catalog.editing.page_forms import EditorPage
from tests.factories import BOOK, make_entry

USED = BOOK + "001 77\n035 ## $a(X)5\n952 ## $aBC$p00009\n"


@pytest.fixture
def client(client_of, cataloguer):
    return client_of(cataloguer)


def today():
    return timezone.localtime().strftime("%y%m%d")


def test_a_new_record_has_todays_date_and_the_librarys_code(client):
    page = EditorPage(client, "/new/marc21/book/")
    assert (page.value("008")[:6], page.value("040", "a")) == (today(), "BC")


def test_a_record_made_from_another_has_none_of_its_numbers_or_copies(client):
    EditorPage(client, f"/records/{make_entry(USED).number}/new-from/").save()
    record = Entry.objects.get(pk=2).record
    assert record.value("245", "a") == "Cuentos de la selva /"
    assert (record.value("001"), record.value("008")[:6]) == ("2", today())
    assert not record.all("035", "952")


def test_save_and_next_keeps_the_sticky_fields_alone(client):
    page = EditorPage(client, "/new/marc21/book/")
    page.type("245", "a", "El primero")
    page.type("040", "a", "AR-OTRA")
    following = EditorPage(client, page.save(then="next")["HX-Redirect"])
    assert (following.value("040", "a"), following.value("245", "a")) == ("AR-OTRA", "")


def test_a_book_becomes_a_map_after_a_warning_and_keeps_the_rest(client):
    entry = make_entry()
    page = EditorPage(client, f"/records/{entry.number}/edit/")
    assert page.post("rearrange", to_worksheet="map")["HX-Retarget"] == "#question"
    page.rearrange(to_worksheet="map", confirmed="1")
    page.save()
    before, after = entry.record, Entry.objects.get().record
    preset = EditorPage(client, "/new/marc21/map/").value("008").replace("#", " ")
    assert after.leader[6] == "e"
    assert after.value("008") == before.value("008")[:18] + preset[18:35] + before.value("008")[35:]
    assert after.all("100", "245", "300", "650") == before.all("100", "245", "300", "650")


def test_codes_are_offered_by_name(client):
    query = {"manual": "marc21", "worksheet": "book", "tag": "041", "code": "a", "q": "frances"}
    assert client.get("/editor/suggest/codes/", query).json()["items"][0]["value"] == "fre"


def test_fields_are_offered_by_name_or_tag(client):
    def first(typed):
        return client.get("/editor/suggest/fields/", {"manual": "marc21", "q": typed}).json()["items"][0]["value"]

    assert (first("isbn"), first("521"), first("987")) == ("020", "521", "987")
