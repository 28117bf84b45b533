"""A searchRetrieve request of SRU 1.1, 1.2 or 2.0."""

from base64 import b64encode
from urllib.parse import parse_qsl, quote, urlencode, urlsplit
from xml.etree.ElementTree import Element, ParseError, tostring

from defusedxml.ElementTree import fromstring

from catalog.copying import faults
from catalog.copying.fetching import fetch
from catalog.copying.queries import MOST_RECORDS, Answer, Query
from catalog.models.copying import Target
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.received import from_marcxml
from worksheets.record import Record

_NOT_SRU = Text("Respondió, pero no en SRU. Revise la dirección.", "It answered, but not in SRU. Check the address.")


def search(target: Target, query: Query, deadline: float) -> Answer:
    headers = {"User-Agent": "Tejuelo", "Accept": "application/sru+xml, application/xml, text/xml"}
    if target.username:
        headers["Authorization"] = "Basic " + b64encode(f"{target.username}:{target.password}".encode()).decode()
    return _answer(fetch(_url(target, query), headers, deadline))


def _url(target: Target, query: Query) -> str:
    """Parameters in the address, such as a key, go along."""
    address = urlsplit(target.address)
    packing = "recordXMLEscaping" if target.protocol == Target.Protocol.SRU_2_0 else "recordPacking"
    params = dict(parse_qsl(address.query)) | {
        "version": target.protocol,
        "operation": "searchRetrieve",
        "query": query.cql(target),
        "maximumRecords": str(MOST_RECORDS),
        "recordSchema": target.schema or "marcxml",
        packing: "xml",
    }
    path = quote(address.path, safe="/%:@!$&'()*+,;=")
    return address._replace(path=path, query=urlencode(params, quote_via=quote), fragment="").geturl()


def _answer(body: bytes) -> Answer:
    try:
        root = fromstring(body, forbid_dtd=True)
    except (ParseError, ValueError, LookupError):
        raise InputError(_NOT_SRU) from None
    sent = root.findall("{*}records/{*}record/{*}recordData")[:MOST_RECORDS]
    records = [record for data in sent if (record := _record(data))]
    # With records, a diagnostic is only a remark. Some servers also send one with an empty result.
    diagnostics = [own for own in root.iterfind(".//{*}diagnostic") if not _means_no_records(own)]
    if diagnostics and not records:
        parts = [diagnostics[0].findtext(f"{{*}}{name}", "").strip() for name in ("message", "details", "uri")]
        raise faults.refusal("; ".join(filter(None, parts)))
    if root.tag.rpartition("}")[2] != "searchRetrieveResponse":
        raise InputError(_NOT_SRU)
    total = root.findtext("{*}numberOfRecords", "").strip()
    counted = int(total) if total.isdecimal() and len(total) < 13 else 0
    return Answer(max(counted, len(sent)), records, len(sent) - len(records))


def _means_no_records(diagnostic: Element) -> bool:
    """The first record asked for is out of range."""
    return diagnostic.findtext("{*}uri", "").strip() == "info:srw/diagnostic/1/61"


def _record(data: Element) -> Record | None:
    try:
        return from_marcxml(tostring(data[0], "unicode") if len(data) else (data.text or "").strip())
    except RecursionError:
        return None
