"""The answer to each of the six verbs."""

import re
from collections.abc import Callable, Mapping, Sequence
from datetime import UTC, datetime

from django.utils import timezone

from catalog.models import Entry, Library
from catalog.sharing import markup
from catalog.sharing.markup import Xml, element, elements, schema
from catalog.sharing.oai.arguments import TOKEN, OaiError, Place, checked, period
from catalog.sharing.records import PublicRecord, ever_approved, public_records, suppressed
from catalog.sharing.site import Site
from worksheets.formats import marcxml

PAGE_SIZES = {"ListRecords": 100, "ListIdentifiers": 1000}

_OAI = "http://www.openarchives.org/OAI/2.0/"
_FORMATS = {  # namespace, schema
    "oai_dc": (f"{_OAI}oai_dc/", f"{_OAI}oai_dc.xsd"),
    "marcxml": (marcxml.NAMESPACE, markup.MARC_SCHEMA),
    "marc21": (marcxml.NAMESPACE, markup.MARC_SCHEMA),  # the name in the protocol's guidelines
}
_NOT_IN_A_SET_SPEC = re.compile(r"[^A-Za-z0-9\-_.]")

Arguments = dict[str, str]


def answer(site: Site, given: Mapping[str, list[str]]) -> Xml:
    # Taken before anything is read, since a harvester asks next time for what has changed after it.
    now = datestamp(timezone.now())
    arguments: Arguments = {}  # after badVerb or badArgument, none may be repeated
    try:
        arguments = checked(given)
        body = element(arguments["verb"], *_VERBS[arguments["verb"]](site, arguments))
    except OaiError as error:
        body = element("error", error, attributes={"code": error.code})
    request = element("request", site.address("oai"), attributes=arguments)
    return element(
        "OAI-PMH", element("responseDate", now), request, body, attributes=schema(_OAI, f"{_OAI}OAI-PMH.xsd")
    )


def datestamp(moment: datetime) -> str:
    return f"{moment.astimezone(UTC):%Y-%m-%dT%H:%M:%SZ}"


def set_spec(library: Library) -> str:
    """The library's code, with `~` and its bytes in hexadecimal for each character that a set may not have."""
    return _NOT_IN_A_SET_SPEC.sub(lambda match: "~" + match[0].encode().hex().upper(), library.code)


def _identify(site: Site, _arguments: Arguments) -> list[Xml]:
    earliest = Entry.objects.order_by("updated_at").values_list("updated_at", flat=True).first()
    scheme = {
        "scheme": "oai",
        "repositoryIdentifier": site.sharing.namespace,
        "delimiter": ":",
        "sampleIdentifier": _identifier(site, 1),
    }
    namespace = schema(f"{_OAI}oai-identifier", f"{_OAI}oai-identifier.xsd")
    facts = {
        "repositoryName": site.sharing.name,
        "baseURL": site.address("oai"),
        "protocolVersion": "2.0",
        "adminEmail": site.sharing.email,
        "earliestDatestamp": datestamp(earliest or timezone.now()),
        "deletedRecord": "persistent",
        "granularity": "YYYY-MM-DDThh:mm:ssZ",
        "description": element("oai-identifier", elements(scheme.items()), attributes=namespace),
    }
    return [elements(facts.items())]


def _list_formats(site: Site, arguments: Arguments) -> list[Xml]:
    if "identifier" in arguments and not public_records([_entry(site, arguments["identifier"]).number]):
        raise OaiError("noMetadataFormats", "That record was deleted.")
    return [
        element("metadataFormat", elements([("metadataPrefix", prefix), ("schema", xsd), ("metadataNamespace", space)]))
        for prefix, (space, xsd) in _FORMATS.items()
    ]


def _list_sets(_site: Site, arguments: Arguments) -> list[Xml]:
    if TOKEN in arguments:
        raise OaiError("badResumptionToken", "The list of sets comes whole.")
    return [element("set", elements([("setSpec", spec), ("setName", own.name)])) for spec, own in _sets().items()]


def _get_record(site: Site, arguments: Arguments) -> list[Xml]:
    entry = _entry(site, arguments["identifier"])
    return _records(site, [entry], _prefix(arguments))


def _list(site: Site, arguments: Arguments) -> list[Xml]:
    place, size = Place.of(arguments), PAGE_SIZES[arguments["verb"]]
    prefix, (since, until) = _prefix(place.arguments), period(place.arguments)
    entries = ever_approved().order_by("pk")
    entries = entries.filter(updated_at__gte=since) if since else entries
    entries = entries.filter(updated_at__lte=until) if until else entries
    if "set" in place.arguments:
        library = _sets().get(place.arguments["set"])
        entries = entries.filter(library=library) if library else entries.none()
    ahead = list(entries.filter(pk__gt=place.last)[: size + 1])
    if not (page := ahead[:size]):
        raise OaiError("noRecordsMatch", "No record matches these arguments.")
    items = _records(site, page, prefix) if arguments["verb"] == "ListRecords" else _headers(site, page)
    more = len(ahead) > size
    if not (more or place.cursor):
        return items
    total = max(place.total or entries.count(), place.cursor + len(ahead))
    token = Place(place.arguments, page[-1].number, place.cursor + size, total).token() if more else ""
    return [*items, element(TOKEN, token, attributes={"completeListSize": total, "cursor": place.cursor})]


def _sets() -> dict[str, Library]:
    if sets := {set_spec(library): library for library in Library.objects.all()}:
        return sets
    raise OaiError("noSetHierarchy", "Sets are libraries, and there is none yet.")


def _prefix(arguments: Arguments) -> str:
    if arguments["metadataPrefix"] not in _FORMATS:
        raise OaiError("cannotDisseminateFormat", f"The formats are {', '.join(_FORMATS)}.")
    return arguments["metadataPrefix"]


def _identifier(site: Site, number: int) -> str:
    return f"oai:{site.sharing.namespace}:{number}"


def _entry(site: Site, identifier: str) -> Entry:
    match = re.fullmatch(rf"oai:{re.escape(site.sharing.namespace)}:([1-9][0-9]{{0,17}})", identifier)
    if match and (entry := ever_approved().filter(pk=match[1]).first()):
        return entry
    raise OaiError("idDoesNotExist", "There is no record with that identifier.")


def _headers(site: Site, entries: Sequence[Entry]) -> list[Xml]:
    hidden = set(suppressed().filter(entry__in=entries))
    return [_header(site, entry, bool(entry.deleted_at) or entry.number in hidden) for entry in entries]


def _header(site: Site, entry: Entry, deleted: bool) -> Xml:
    facts = {
        "identifier": _identifier(site, entry.number),
        "datestamp": datestamp(entry.updated_at),
        "setSpec": set_spec(entry.library),
    }
    return element("header", elements(facts.items()), attributes={"status": "deleted"} if deleted else None)


def _records(site: Site, entries: Sequence[Entry], prefix: str) -> list[Xml]:
    shown = public_records([entry.number for entry in entries])
    metadata = {own.entry.number: element("metadata", _metadata(site, own, prefix)) for own in shown}
    return [element("record", _header(site, own, own.pk not in metadata), metadata.get(own.pk)) for own in entries]


def _metadata(site: Site, record: PublicRecord, prefix: str) -> Xml:
    if prefix != "oai_dc":
        return markup.as_marcxml(record)
    page = site.address("record", record.entry.number)
    return markup.as_dublin_core(record, page, "oai_dc:dc", schema(*_FORMATS[prefix], prefix))


_VERBS: dict[str, Callable[[Site, Arguments], list[Xml]]] = {
    "Identify": _identify,
    "ListMetadataFormats": _list_formats,
    "ListSets": _list_sets,
    "GetRecord": _get_record,
    "ListIdentifiers": _list,
    "ListRecords": _list,
}
