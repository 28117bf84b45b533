"""Writing the XML of both protocols."""

import re
from collections.abc import Iterable, Mapping
from html import escape

from django.http import HttpResponse

from catalog.sharing.records import PublicRecord
from worksheets.dublin_core import dublin_core
from worksheets.formats import marcxml

XSI = "http://www.w3.org/2001/XMLSchema-instance"
MARC_SCHEMA = "http://www.loc.gov/standards/marcxml/schema/MARC21slim.xsd"

_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


class Xml(str):
    """Markup. Any other string is text, and is escaped."""

    __slots__ = ()


def element(name: str, *content: object, attributes: Mapping[str, object] | None = None) -> Xml:
    """Content that is None is left out."""
    opening = "".join([name, *(f' {key}="{_escaped(value)}"' for key, value in (attributes or {}).items())])
    inner = "".join(part if isinstance(part, Xml) else _escaped(part) for part in content if part is not None)
    return Xml(f"<{opening}>{inner}</{name}>")


def elements(pairs: Iterable[tuple[str, object]]) -> Xml:
    return Xml("".join(element(name, content) for name, content in pairs if content is not None))


def schema(namespace: str, location: str, prefix: str = "") -> dict[str, str]:
    """The attributes that put an element in a namespace and say where its schema is."""
    declaration = f"xmlns:{prefix}" if prefix else "xmlns"
    return {declaration: namespace, "xmlns:xsi": XSI, "xsi:schemaLocation": f"{namespace} {location}"}


def document(root: Xml, status: int = 200) -> HttpResponse:
    return HttpResponse(f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n', "text/xml; charset=utf-8", status)


def as_marcxml(record: PublicRecord) -> Xml:
    written = marcxml.encode(record.for_other_systems).data.decode().strip()
    fields = Xml(written.removeprefix("<record>").removesuffix("</record>"))
    return element("record", fields, attributes=schema(marcxml.NAMESPACE, MARC_SCHEMA))


def as_dublin_core(record: PublicRecord, page: str, root: str, attributes: Mapping[str, str]) -> Xml:
    """Each protocol wraps the elements in a root of its own. `page` is the record's address in the public catalogue."""
    pairs = [*dublin_core(record.marc, record.description), ("identifier", page)]
    inner = elements((f"dc:{name}", value) for name, value in pairs)
    return element(root, inner, attributes={**attributes, "xmlns:dc": "http://purl.org/dc/elements/1.1/"})


def _escaped(value: object) -> str:
    return escape(_NOT_XML.sub(" ", str(value)))
