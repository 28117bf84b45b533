"""SRU in a SOAP envelope, which is how YAZ, and so Koha, asks unless it is told otherwise."""

from defusedxml.ElementTree import ParseError, fromstring

from catalog.sharing.markup import Xml, element, elements
from catalog.sharing.sru.operations import NAMESPACE

LONGEST_REQUEST = 65_536

_ENVELOPE = "http://schemas.xmlsoap.org/soap/envelope/"


def parameters(body: bytes) -> dict[str, str] | None:
    """Nothing unless it is an envelope with an SRU request."""
    try:
        request = fromstring(body, forbid_dtd=True).find(f"{{{_ENVELOPE}}}Body/{{{NAMESPACE}}}*")
    except (ParseError, ValueError, LookupError):
        return None
    if request is None:
        return None
    given = {_name(child.tag): child.text or "" for child in request}
    return given | {"operation": _name(request.tag).removesuffix("Request")}


def envelope(content: Xml) -> Xml:
    return element("SOAP-ENV:Envelope", element("SOAP-ENV:Body", content), attributes={"xmlns:SOAP-ENV": _ENVELOPE})


def fault() -> Xml:
    cause = f"The body must be a SOAP 1.1 envelope with an SRU request, of {LONGEST_REQUEST} bytes at most."
    return envelope(element("SOAP-ENV:Fault", elements([("faultcode", "SOAP-ENV:Client"), ("faultstring", cause)])))


def _name(tag: str) -> str:
    return tag.rpartition("}")[2]
