"""Publishing records, and asking for them as the outside world does."""

from defusedxml.ElementTree import fromstring
from django.test import Client

from catalog.models import Entry, Status
from catalog.storage import loading, numbers
from tests.factories import BOOK, as_imported, make_library, read

NAMES = {
    "oai": "http://www.openarchives.org/OAI/2.0/",
    "zs": "http://www.loc.gov/zing/srw/",
    "diag": "http://www.loc.gov/zing/srw/diagnostic/",
    "marc": "http://www.loc.gov/MARC21/slim",
    "dc": "http://purl.org/dc/elements/1.1/",
    "zr": "http://explain.z3950.org/dtd/2.0/",
}


def publish(text=BOOK, manual="marc21", library=None):
    record, number = read(text, manual), numbers.take(*numbers.RECORDS)
    prepared = as_imported(record, manual)
    loading.load(None, library or make_library(), {number: prepared}, Status.APPROVED)
    return Entry.objects.get(pk=number)


def titled(title):
    return BOOK.replace("Cuentos de la selva", title)


def oai(verb, **arguments):
    return fromstring(Client().get("/oai", {"verb": verb, **arguments}).content)


def sru(query, **parameters):
    given = {"version": "1.2", "operation": "searchRetrieve", "query": query, **parameters}
    return fromstring(Client().get("/sru", given).content)


def texts(root, path):
    return [element.text for element in root.iterfind(f".//{path}", NAMES)]


def found_by_sru(query, **parameters):
    answer = sru(query, **parameters)
    assert texts(answer, "diag:uri") == []
    return [int(number) for number in texts(answer, "marc:controlfield[@tag='001']")]


def found_by_readers(text, **parameters):
    response = Client().get("/public/", {"q": text, **parameters})
    assert response.context["total"] == len(response.context["hits"])
    return [record.entry.number for record, _title in response.context["hits"]]


def found(word):
    """The same in both searches."""
    numbers = sorted(found_by_readers(word))
    assert sorted(found_by_sru(word)) == numbers
    return numbers


def all_that_is_shown(number):
    """Everything that any door gives of a catalogue, and of this record."""
    addresses = [
        *(f"/public/{page}" for page in ("", f"{number}/", f"{number}.xml")),
        *(f"/oai?verb=ListRecords&metadataPrefix={prefix}" for prefix in ("oai_dc", "marcxml")),
        *(f"/sru?query=cql.allRecords%3D1&recordSchema={schema}" for schema in ("dc", "marcxml")),
    ]
    return [Client().get(address).text for address in addresses]
