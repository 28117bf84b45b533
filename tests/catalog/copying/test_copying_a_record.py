import re
from html import unescape

import pytest
from django.utils import timezone

from catalog.copying.offers import take
from catalog.models import Draft, Entry, Library
from catalog.models.copying import Target
from catalog.storage.contexts import desk_of
from tests.catalog.editing.page_forms import EditorPage
from tests.factories import make_entry, read
from tests.other_catalogues import PARAMO, SELVA
from worksheets import manuals, received
from worksheets.display.describing import describe

ISBN = {"isbn": "9789500301091"}


def offered_text(page):
    return unescape(re.search(r'name="text" value="([^"]*)"', page)[1])


@pytest.mark.parametrize("protocol", ["1.2", "z3950"])
def test_a_record_is_found_opened_and_saved_as_our_own(zebra, protocol, cataloguer, client_of):
    zebra.target(protocol)
    client = client_of(cataloguer)

    page = client.get("/copying/", ISBN).text
    opened = client.post("/copying/take/", {"text": offered_text(page).replace("\n", "\r\n")})
    EditorPage(client, opened.url).save()

    record = Entry.objects.get().record
    assert "No está en nuestro catálogo." in page
    assert [field.tag for field in record if field.tag not in ("336", "337", "338")] == [
        *("LDR", "001", "005", "008", "020", "040", "100", "245", "264", "300", "586", "650")
    ]
    assert (record.value("001"), record.value("008")[:6]) == ("1", f"{timezone.localdate():%y%m%d}")
    assert (record.value("040", "a"), record.value("040", "d"), record.value("100", "9")) == ("OTRA", "BC", "")


@pytest.mark.parametrize("manual_id", [own for own in manuals.ids() if own != "isis"])
def test_every_manual_gets_the_description_and_nothing_of_the_sources_own(manual_id, cataloguer):
    manual, desk = manuals.get(manual_id), desk_of(cataloguer, cataloguer.library)

    record = received.in_manual(read(SELVA), manual, desk).record
    record = received.on_worksheet(record, manual, manual.choose_worksheet(record), desk)

    text = manual.notation.write(record)
    assert describe(record, manual.context(record)).title.text == "Cuentos de la selva"
    assert "9500301091" in text.replace("-", "")
    assert not re.search("77001|900123|U863|dedicado|4411", text)
    assert manual.copies(record) == []


def test_what_the_librarys_manual_cannot_carry_is_shown(zebra, cataloguer, client_of):
    Library.objects.update(manual="bibes")
    zebra.target()
    client = client_of(cataloguer)

    page = client.get("/copying/", ISBN).text
    editor = client.post("/copying/take/", {"text": offered_text(page), "worksheet": "total"}, follow=True)

    assert '<ul class="plain losses">' in page
    assert "Su manual no tiene lugar para todo lo de:" in editor.text
    assert editor.context["editor"].worksheet.id == "total"


@pytest.mark.parametrize(("year", "said"), [("1955", "Ya lo tenemos:"), ("1980", "Tenemos otra edición:")])
def test_a_result_says_whether_we_have_it(zebra, cataloguer, client_of, year, said):
    zebra.target()
    make_entry(PARAMO.replace("1955", year))

    assert said in client_of(cataloguer).get("/copying/", {"title": "Pedro"}).text


def test_being_offline_is_said_plainly(closed_port, cataloguer, client_of):
    Target.objects.create(name="Nacional", address=f"http://127.0.0.1:{closed_port}/")

    assert "parece que no hay conexión a internet" in client_of(cataloguer).get("/copying/", ISBN).text


def test_only_catalogues_that_are_offered_and_ticked_are_asked(web_server, cataloguer, client_of):
    servers = [web_server(lambda handler: handler.reply(b"<searchRetrieveResponse/>")) for _ in range(3)]
    ticked, _unticked, withheld = [
        Target.objects.create(name=str(at), address=server.url, enabled=at < 2) for at, server in enumerate(servers)
    ]

    client_of(cataloguer).get("/copying/", ISBN | {"in": [ticked.pk, withheld.pk, "\0"]})

    assert [len(server.asked) for server in servers] == [1, 0, 0]


def test_a_new_installation_has_no_catalogue_to_contact(cataloguer, client_of):
    assert "No hay otros catálogos configurados." in client_of(cataloguer).get("/copying/", ISBN).text


@pytest.mark.parametrize("text", ["", "\0", "esto no es un registro"])
def test_what_is_no_record_opens_no_draft(cataloguer, client_of, text):
    assert client_of(cataloguer).post("/copying/take/", {"text": text}).url == "/copying/"
    assert not Draft.objects.exists()


def test_markup_and_delimiters_in_a_title_stay_text(cataloguer):
    title = "<b>=1+1</b> & $5 ^a 100% @x"
    record = read(PARAMO)
    record = record.replaced(record.first("245"), record.first("245").with_value("a", title))

    assert take(cataloguer, manuals.get("marc21").notation.write(record), "")[0].title == title


@pytest.mark.parametrize(
    ("title", "encoding"), [(b"P\xe2aramo", ""), (b"P\xe2aramo", "marc8"), (b"P\xe1ramo", "cp1252")]
)
def test_a_z3950_record_in_an_older_character_set_is_read(title, encoding):
    field = b"00\x1fa" + title + b"\x1e"
    data = b"%05dnam  2200037   4500245%04d00000\x1e%s\x1d\n" % (38 + len(field), len(field), field)

    assert received.from_iso2709(data, encoding).value("245", "a") == "Páramo"
