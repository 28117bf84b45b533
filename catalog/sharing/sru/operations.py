"""The answers to explain and searchRetrieve."""

import re
from collections.abc import Mapping

from catalog.sharing import finding, markup
from catalog.sharing.markup import Xml, element, elements
from catalog.sharing.records import PublicRecord
from catalog.sharing.site import Site
from catalog.sharing.sru import cql, explain
from catalog.sharing.sru.diagnostics import Problem, SruError

NAMESPACE = "http://www.loc.gov/zing/srw/"

_VERSIONS = ("1.1", "1.2")
_COMMON = ("operation", "version", "recordPacking", "extraRequestData")
_PARAMETERS = {
    "explain": _COMMON,
    "searchRetrieve": (*_COMMON, "query", "startRecord", "maximumRecords", "recordSchema", "resultSetTTL"),
}
_REFUSED = {
    "recordXPath": Problem.XPATH_RETRIEVAL_UNSUPPORTED,
    "sortKeys": Problem.SORT_NOT_SUPPORTED,
    "stylesheet": Problem.STYLESHEETS_NOT_SUPPORTED,
}
_SCHEMAS = {
    **explain.SCHEMAS,
    **{uri: uri for uri in explain.SCHEMAS.values()},
    **dict.fromkeys(("", "marc21", "usmarc", "http://www.loc.gov/marc21/slim"), explain.MARCXML),
}
_DC = markup.schema("info:srw/schema/1/dc-schema", "http://www.loc.gov/standards/sru/resources/dc-schema.xsd", "srw_dc")

Parameters = Mapping[str, str]


def answer(site: Site, given: Parameters) -> Xml:
    """The bare address explains itself. A query without an operation or a version is taken for what it plainly is."""
    given = {name: value for name, value in given.items() if value or name == "query"}
    operation = given.get("operation") or ("searchRetrieve" if "query" in given else "explain")
    version = given["version"] if given.get("version") in _VERSIONS else _VERSIONS[-1]
    searching = operation == "searchRetrieve"
    try:
        _check(operation, given)
        body = _search(site, given) if searching else [_explanation(site, version, given)]
    except SruError as error:
        body = [element("zs:numberOfRecords", 0) if searching else _explanation(site, version, {}), _diagnostics(error)]
    root = "zs:searchRetrieveResponse" if searching else "zs:explainResponse"
    return element(root, element("zs:version", version), *body, attributes={"xmlns:zs": NAMESPACE})


def _check(operation: str, given: Parameters) -> None:
    if given.get("version", _VERSIONS[-1]) not in _VERSIONS:
        raise SruError(Problem.UNSUPPORTED_VERSION, _VERSIONS[-1])
    if operation not in _PARAMETERS:
        raise SruError(Problem.UNSUPPORTED_OPERATION, operation)
    for name in given:
        if name not in _PARAMETERS[operation] and not name.startswith("x-"):
            raise SruError(_REFUSED.get(name, Problem.UNSUPPORTED_PARAMETER), name)
    if given.get("recordPacking", "xml") not in ("xml", "string"):
        raise SruError(Problem.UNSUPPORTED_RECORD_PACKING, given["recordPacking"])


def _search(site: Site, given: Parameters) -> list[Xml]:
    if "query" not in given:
        raise SruError(Problem.MANDATORY_PARAMETER_NOT_SUPPLIED, "query")
    start = _number(given, "startRecord", usual=1, least=1)
    wanted = min(_number(given, "maximumRecords", usual=explain.USUAL_RECORDS, least=0), explain.MOST_RECORDS)
    if not (schema := _SCHEMAS.get(given.get("recordSchema", "").lower())):
        raise SruError(Problem.UNKNOWN_SCHEMA_FOR_RETRIEVAL, given["recordSchema"])
    query = cql.parse(given["query"])
    facts = finding.found(query)
    total = facts.count()
    body = [element("zs:numberOfRecords", total)]
    if wanted and start > max(total, 1):
        return [*body, _diagnostics(SruError(Problem.FIRST_RECORD_POSITION_OUT_OF_RANGE, start))]
    stop = min(start - 1 + wanted, total)
    if wanted and (records := finding.best(facts, "", query, start - 1, stop)):
        written = [_record(_data(site, own, schema), schema, given, at) for at, own in enumerate(records, start)]
        body += [
            element("zs:records", *written),
            elements([("zs:nextRecordPosition", stop + 1 if stop < total else None)]),
        ]
    return body


def _number(given: Parameters, name: str, usual: int, least: int) -> int:
    text = given.get(name, str(usual))
    if not re.fullmatch("[0-9]{1,18}", text) or int(text) < least:
        raise SruError(Problem.UNSUPPORTED_PARAMETER_VALUE, name)
    return int(text)


def _data(site: Site, record: PublicRecord, schema: str) -> Xml:
    if schema == explain.MARCXML:
        return markup.as_marcxml(record)
    return markup.as_dublin_core(record, site.address("record", record.entry.number), "srw_dc:dc", _DC)


def _explanation(site: Site, version: str, given: Parameters) -> Xml:
    return _record(explain.explanation(site, version), explain.ZEEREX, given)


def _record(data: Xml, schema: str, given: Parameters, position: int | None = None) -> Xml:
    packing = given.get("recordPacking", "xml")
    parts = {
        "zs:recordSchema": schema,
        "zs:recordPacking": packing,
        "zs:recordData": data if packing == "xml" else str(data),
        "zs:recordPosition": position,
    }
    return element("zs:record", elements(parts.items()))


def _diagnostics(error: SruError) -> Xml:
    parts = {"uri": f"info:srw/diagnostic/1/{error.problem.value}", "details": error.details, "message": error}
    diagnostic = element("diagnostic", elements(parts.items()), attributes={"xmlns": f"{NAMESPACE}diagnostic/"})
    return element("zs:diagnostics", diagnostic)
