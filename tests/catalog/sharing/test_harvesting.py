from datetime import UTC, datetime

import pytest
from defusedxml.ElementTree import fromstring
from django.test import Client

from catalog.models import Entry, Library
from catalog.review import workflow
from catalog.sharing.oai import verbs
from catalog.storage import saving
from tests.catalog.sharing.outside import NAMES, oai, publish, texts, titled
from tests.factories import BOOK, make_entry, make_library

pytestmark = pytest.mark.usefixtures("sharing")
ID = "oai:sur.example.org:"
LIST = "verb=ListRecords&metadataPrefix=oai_dc"


def harvested(**arguments):
    answer = oai("ListIdentifiers", metadataPrefix="oai_dc", **arguments)
    return [int(own.removeprefix(ID)) for own in texts(answer, "oai:identifier")]


def name(element):
    return element.tag.partition("}")[2]


def test_the_repository_identifies_itself_in_the_schemas_order_by_get_and_post():
    publish()
    Entry.objects.update(updated_at=datetime(2020, 1, 2, 3, 4, 5, 6, UTC))
    strict = Client(enforce_csrf_checks=True)
    response = strict.post("/oai", "verb=Identify", "application/x-www-form-urlencoded")

    for answer in (oai("Identify"), fromstring(response.content)):
        assert [name(own) for own in answer] == ["responseDate", "request", "Identify"]
        assert [(name(own), own.text) for own in answer[2]] == [
            ("repositoryName", "Catálogo del Sur"),
            ("baseURL", "http://testserver/oai"),
            ("protocolVersion", "2.0"),
            ("adminEmail", "biblioteca@example.org"),
            ("earliestDatestamp", "2020-01-02T03:04:05Z"),
            ("deletedRecord", "persistent"),
            ("granularity", "YYYY-MM-DDThh:mm:ssZ"),
            ("description", None),
        ]
    assert response["Content-Type"] == "text/xml; charset=utf-8"


def test_a_record_in_dublin_core():
    publish(
        titled("Cuentos <&> :$bde la selva") + "020 ## $a9500301091\n700 1# $aSoldi, Raúl.\n540 ## $aDominio público"
    )

    answer = oai("GetRecord", identifier=f"{ID}1", metadataPrefix="oai_dc")

    assert [(name(own), own.text) for own in answer.find(".//oai:metadata", NAMES)[0]] == [
        ("title", "Cuentos <&> : de la selva"),
        ("creator", "Quiroga, Horacio"),
        ("subject", "Cuentos uruguayos"),
        ("publisher", "Losada"),
        ("contributor", "Soldi, Raúl"),
        ("date", "1985"),
        ("type", "Text"),
        ("format", "126 páginas ; 20 cm"),
        ("identifier", "urn:isbn:9789500301091"),
        ("language", "spa"),
        ("rights", "Dominio público"),
        ("identifier", "http://testserver/public/1/"),
    ]


def test_marcxml_has_our_number_the_earlier_one_and_the_shelves():
    publish(BOOK + "001 77\n003 DLC\n952 ## $aBD$o863 Q$p1\n952 ## $aBD$o863 Q$p2")

    answer = oai("GetRecord", identifier=f"{ID}1", metadataPrefix="marcxml")

    assert texts(answer, "marc:controlfield")[:2] == ["1", "BC"]
    assert texts(answer, "marc:datafield[@tag='035']/*") == ["(DLC)77"]
    assert texts(answer, "marc:datafield[@tag='852']/*") == ["BD", "863 Q"]


def test_each_library_is_a_set_whatever_its_code():
    publish()
    publish(library=make_library("Nº 15:9"))

    assert texts(oai("ListSets"), "oai:setSpec") == ["BC", "N~C2BA~2015~3A9"]
    assert (harvested(set="BC"), harvested(set="N~C2BA~2015~3A9")) == ([1], [2])


def test_from_and_until_take_in_their_whole_day_or_second():
    for moment in ((1, 23, 59, 59, 999_999), (2, 0, 0, 0, 0), (2, 23, 59, 59, 500_000), (3, 0, 0, 0, 0)):
        Entry.objects.filter(pk=publish().pk).update(updated_at=datetime(2020, 1, *moment, UTC))

    assert harvested(**{"from": "2020-01-02", "until": "2020-01-02"}) == [2, 3]
    assert harvested(**{"from": "2020-01-02T23:59:59Z"}) == [3, 4]
    assert harvested(until="2020-01-01T23:59:59Z") == [1]
    assert harvested(**{"from": "0001-01-01", "until": "9999-12-31"}) == [1, 2, 3, 4]


def test_the_next_harvest_brings_approvals_and_deletions_but_no_deleted_draft(supervisor):
    for make in (publish, publish, make_entry, make_entry):
        make()
    Entry.objects.update(updated_at=datetime(2020, 1, 1, tzinfo=UTC))
    since = texts(oai("Identify"), "oai:responseDate")[0]

    saving.move_to_bin(None, 2)
    workflow.approve(supervisor, 3, 1)
    saving.move_to_bin(None, 4)

    records = oai("ListRecords", metadataPrefix="oai_dc", **{"from": since})[2]
    assert [(own[0][0].text, own[0].get("status"), len(own)) for own in records] == [
        (f"{ID}2", "deleted", 1),
        (f"{ID}3", None, 2),
    ]


@pytest.mark.parametrize("verb", ["ListRecords", "ListIdentifiers"])
def test_a_list_resumes_without_gaps_while_records_change(monkeypatch, verb):
    monkeypatch.setitem(verbs.PAGE_SIZES, verb, 2)
    for _ in range(5):
        publish()
    publish(library=make_library("BD"))

    answers = [oai(verb, metadataPrefix="marcxml", set="BC")]
    saving.move_to_bin(None, 1)
    while token := answers[-1][2][-1].text:
        answers.append(oai(verb, resumptionToken=token))

    assert [own for answer in answers for own in texts(answer, "oai:identifier")] == [f"{ID}{n}" for n in range(1, 6)]
    assert [answer[2][-1].attrib for answer in answers] == [{"completeListSize": "5", "cursor": n} for n in "024"]
    other_verb = next(own for own in verbs.PAGE_SIZES if own != verb)
    assert oai(other_verb, resumptionToken=answers[0][2][-1].text)[2].get("code") == "badResumptionToken"


ERRORS = {
    "badVerb": ["", "verb=identify", "verb=Identify&verb=Identify"],
    "badArgument": [
        "verb=Identify&set=BC",
        "verb=Identify&%00=%01",
        "verb=ListRecords",
        "verb=GetRecord&metadataPrefix=oai_dc",
        'verb=GetRecord&metadataPrefix=oai_dc&identifier=a"b',
        f"{LIST}&metadataPrefix=oai_dc",
        f"{LIST}&resumptionToken=x",
        f"{LIST}&set=",
        f"{LIST}&from=2020",
        f"{LIST}&from=2020-02-30",
        f"{LIST}&until=2020-01-01T00:00:00",
        f"{LIST}&from=2020-01-01&until=2020-01-02T00:00:00Z",
        f"{LIST}&from=2020-01-02&until=2020-01-01",
    ],
    "badResumptionToken": ["verb=ListRecords&resumptionToken=ñ.%00", "verb=ListSets&resumptionToken=x"],
    "cannotDisseminateFormat": [
        "verb=ListIdentifiers&metadataPrefix=mods",
        f"verb=GetRecord&metadataPrefix=mods&identifier={ID}1",
    ],
    "idDoesNotExist": [
        f"verb=GetRecord&metadataPrefix=oai_dc&identifier={ID}{10**30}",
        "verb=ListMetadataFormats&identifier=oai:other.example.org:1",
    ],
    "noRecordsMatch": [f"{LIST}&until=1999-01-01", f"{LIST}&set=none"],
    "noMetadataFormats": [f"verb=ListMetadataFormats&identifier={ID}2"],
}


@pytest.mark.parametrize("code", ERRORS)
def test_each_error_has_its_code_and_only_valid_arguments_are_repeated(client, code):
    publish()
    saving.move_to_bin(None, publish().number)

    for arguments in ERRORS[code]:
        response = client.get(f"/oai?{arguments}")
        _date, request, error = fromstring(response.content)
        assert (arguments, response.status_code, name(error), error.get("code")) == (arguments, 200, "error", code)
        assert bool(request.attrib) == (code not in ("badVerb", "badArgument"))


def test_without_a_library_there_are_no_sets():
    Library.objects.all().delete()

    assert oai("ListSets")[2].get("code") == "noSetHierarchy"
