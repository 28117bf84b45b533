"""The server's description of itself, in ZeeRex."""

from urllib.parse import urlsplit

from catalog.sharing.markup import Xml, element, elements
from catalog.sharing.site import Site
from catalog.sharing.sru.indexes import CONTEXT_SETS, INDEXES

ZEEREX = "http://explain.z3950.org/dtd/2.0/"
MARCXML, DUBLIN_CORE = "info:srw/schema/1/marcxml-v1.1", "info:srw/schema/1/dc-v1.1"
SCHEMAS = {"marcxml": MARCXML, "dc": DUBLIN_CORE}
USUAL_RECORDS, MOST_RECORDS = 10, 100

_TITLES = {MARCXML: "MARCXML", DUBLIN_CORE: "Dublin Core"}


def host_port_database(site: Site) -> tuple[str, int, str]:
    address = urlsplit(site.address("sru"))
    return address.hostname or "", address.port or (443 if address.scheme == "https" else 80), address.path.strip("/")


def explanation(site: Site, version: str) -> Xml:
    server = elements(zip(("host", "port", "database"), host_port_database(site), strict=True))
    protocol = {"protocol": "SRU", "version": version, "transport": site.request.scheme, "method": "GET POST SOAP"}
    sets = [element("set", attributes={"name": name, "identifier": uri}) for name, uri in CONTEXT_SETS.items()]
    schemas = [
        element("schema", element("title", _TITLES[uri]), attributes={"identifier": uri, "name": name, "sort": "false"})
        for name, uri in SCHEMAS.items()
    ]
    return element(
        "explain",
        element("serverInfo", server, attributes=protocol),
        element("databaseInfo", element("title", site.sharing.name), element("contact", site.sharing.email)),
        element("indexInfo", *sets, *map(_index, INDEXES)),
        element("schemaInfo", *schemas),
        element(
            "configInfo",
            element("default", USUAL_RECORDS, attributes={"type": "numberOfRecords"}),
            element("default", "marcxml", attributes={"type": "retrieveSchema"}),
            element("setting", MOST_RECORDS, attributes={"type": "maximumRecords"}),
        ),
        attributes={"xmlns": ZEEREX},
    )


def _index(index: str) -> Xml:
    context_set, name = index.split(".")
    return element(
        "index", element("title", index), element("map", element("name", name, attributes={"set": context_set}))
    )
