import pytest
from defusedxml.ElementTree import fromstring
from hypothesis import given
from hypothesis import strategies as st

from catalog.sharing.sru import cql, explain
from catalog.sharing.views.settings import KOHA_FIELDS
from tests.catalog.sharing.outside import NAMES, found_by_sru, publish, sru, texts, titled
from tests.factories import BOOK, retype

pytestmark = pytest.mark.usefixtures("sharing")
QUERIES = {
    "selva": [1],
    'dc.title="selva cuentos"': [1],
    'title adj "selva cuentos"': [],
    'dc.title adj "de la sel*"': [1],
    'DC.Title ANY "selva amor"': [1, 2],
    'dc.title all/relevant "cuentos amor"': [2],
    'dc.title=="cuentos de la selva"': [1],
    "dc.title exact cuentos": [],
    'dc.title="¿El fin?"': [3],
    r'dc.title="\"fin\*\""': [3],
    'dc.author="Horacio Quiroga" and bath.isbn="978-950-03-0109-1"': [1],
    'cql.anywhere="950 03 0109 1"': [1],
    "bath.issn=0120-5986": [3],
    "dc.creator=vasquez": [3],
    "dc.subject=uruguayos not dc.title=amor": [1, 3],
    "selva or amor and dc.date=1917": [2],
    "selva or (amor and dc.date=1917)": [1, 2],
    "dc.date < 1985": [2],
    "dc.date >= 1985": [1, 3],
    "dc.date <> 1985": [2],
    'dc.date within "1900 1920"': [2],
    "dc.publisher=losada and dc.language=spa and bath.deweyClassification=863": [1, 2, 3],
    "rec.id=2": [2],
    "cql.allRecords=1 not selva": [2, 3],
    '> x="info:srw/cql-context-set/1/dc-v1.1" x.title=amor': [2],
    '"and"': [],
    '"--"': [],
}
DIAGNOSTICS = {
    "": 10,
    "selva and": 10,
    "cuentos selva": 10,
    "a " * 600: 12,
    "(selva": 13,
    "selva)": 13,
    "(" * 400 + "a" + ")" * 400: 13,
    '"selva': 14,
    "marc.245=selva": 15,
    "dc.colour=red": 16,
    "dc.title encloses selva": 19,
    "dc.title =/stem selva": 20,
    "dc.title > selva": 22,
    'dc.title=""': 27,
    "s?lva": 28,
    "^selva": 31,
    "dc.date=ayer": 36,
    " or ".join("a" * 40): 38,
    "a" + " or a and a" * 10: 38,
    "a prox b": 39,
    "a and/x b": 46,
    "selva sortby dc.title": 80,
}


@pytest.fixture
def books(db):
    other = titled("¿El fin?").replace("Quiroga, Horacio", "Vásquez, Ana").replace("Horacio Quiroga", "Ana")
    love = titled("Cuentos de amor").replace("1985", "1917")
    return [publish(BOOK + "020 ## $a9500301091 (rústica)"), publish(love), publish(other + "022 ## $a0120-5986")]


def diagnostic(answer):
    return [int(uri.removeprefix("info:srw/diagnostic/1/")) for uri in texts(answer, "diag:uri")]


@pytest.mark.parametrize("edited", [False, True])
def test_cql_finds_the_same_whether_or_not_an_edit_awaits_review(books, cataloguer, edited):
    for entry in books if edited else ():
        retype(entry, "Losada", "Selva y Amor", cataloguer)

    assert {query: sorted(found_by_sru(query)) for query in QUERIES} == QUERIES


def test_a_query_that_cannot_be_run_gets_its_diagnostic():
    assert {query: diagnostic(sru(query)) for query in DIAGNOSTICS} == {query: [n] for query, n in DIAGNOSTICS.items()}


def test_the_most_that_is_allowed_runs(books):
    deep = "selva not (" * (cql.DEEPEST - 1) + "amor or fin" + ")" * (cql.DEEPEST - 1)
    wide = " or ".join(f'"selva w{n}"' for n in range(cql.MOST_OPERATORS)) + " or selva"

    assert (found_by_sru(deep), found_by_sru(wide)) == ([1], [1])


def test_wrong_parameters_get_their_diagnostics(books, client):
    wrong = [
        ("operation", "scan", 4),
        ("version", "2.0", 5),
        ("startRecord", "0", 6),
        ("maximumRecords", "-1", 6),
        ("colour", "red", 8),
        ("startRecord", "2", 61),
        ("recordSchema", "mods", 66),
        ("recordPacking", "json", 71),
        ("recordXPath", "/a", 72),
        ("sortKeys", "title", 80),
        ("stylesheet", "a.xsl", 110),
    ]

    assert [diagnostic(sru("selva", **{name: value})) for name, value, _ in wrong] == [[n] for *_, n in wrong]
    assert diagnostic(fromstring(client.get("/sru?version=1.1&operation=searchRetrieve").content)) == [7]
    assert diagnostic(sru("selva", **{"x-any": "1", "resultSetTTL": "60"})) == []


def test_results_come_by_position_up_to_a_limit(books, monkeypatch):
    monkeypatch.setattr(explain, "MOST_RECORDS", 2)
    first, rest = sru("losada", maximumRecords=50, version="1.1"), sru("losada", startRecord=3)

    assert [(own.tag.partition("}")[2], own.text) for own in first] == [
        ("version", "1.1"),
        ("numberOfRecords", "3"),
        ("records", None),
        ("nextRecordPosition", "3"),
    ]
    assert (texts(first, "zs:recordPosition"), texts(rest, "zs:recordPosition")) == (["1", "2"], ["3"])
    assert sorted(found_by_sru("losada") + found_by_sru("losada", startRecord=3)) == [1, 2, 3]
    assert [own.text for own in sru("losada", maximumRecords=0)] == ["1.2", "3"]


def test_dublin_core_packed_as_a_string(books):
    answer = sru("selva", recordSchema="dc", recordPacking="string")

    assert texts(answer, "zs:recordSchema") == ["info:srw/schema/1/dc-v1.1"]
    assert texts(fromstring(texts(answer, "zs:recordData")[0]), "dc:title") == ["Cuentos de la selva"]


def test_the_bare_address_explains_indexes_that_all_work_and_kohas_are_among_them(client):
    answer = fromstring(client.get("/sru").content)
    indexes = [f"{own.get('set')}.{own.text}" for own in answer.iterfind(".//zr:map/zr:name", NAMES)]

    assert texts(answer, "zr:serverInfo/*") == ["testserver", "80", "sru"]
    assert set(KOHA_FIELDS.values()) < set(indexes)
    assert [index for index in indexes if diagnostic(sru(f"{index}=1985"))] == []


@pytest.mark.parametrize(
    "body", ["", "<a/>", '<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', '<?xml version="1.0" encoding="x"?><a/>']
)
def test_what_is_no_soap_request_gets_a_fault(client, body):
    response = client.generic("POST", "/sru", body or " ", "text/xml")

    assert (response.status_code, texts(fromstring(response.content), "faultcode")) == (400, ["SOAP-ENV:Client"])


def test_any_query_gets_an_answer(books):
    pieces = [*'()"\\/=<>*?^\0%_', " ", " and ", " not ", " any ", "dc.date", "title", "selva", "1985", "0000", "ñ"]

    @given(st.lists(st.sampled_from(pieces), max_size=8).map("".join))
    def answered(query):
        assert texts(sru(query), "zs:numberOfRecords")[0] in "0123"

    answered()
