"""CQL's indexes and relations, as searches of the catalogue."""

import re

from catalog.search.lowering import phrase
from catalog.search.tree import NOTHING, Index, Not, Query, Words, Years, all_of, any_of
from catalog.sharing.sru.diagnostics import Problem, SruError
from worksheets.indexing import tokens
from worksheets.indexing.words import standard_key, words

CONTEXT_SETS = {
    "cql": "info:srw/cql-context-set/1/cql-v1.2",
    "dc": "info:srw/cql-context-set/1/dc-v1.1",
    "bath": "http://zing.z3950.org/cql/bath/2.0/",
    "rec": "info:srw/cql-context-set/2/rec-1.1",
}
_YEAR, _EVERYTHING = "year", "everything"
_NAMES: dict[str, str] = {
    Index.ANY: "cql.serverChoice cql.anywhere cql.anyIndexes cql.allIndexes cql.keywords",
    Index.TITLE: "dc.title bath.keyTitle bath.uniformTitle",
    Index.AUTHOR: "dc.creator dc.author dc.contributor bath.name bath.personalName bath.corporateName "
    "bath.conferenceName",
    Index.SUBJECT: "dc.subject bath.topicalSubject bath.geographicName",
    Index.SERIES: "bath.seriesTitle",
    Index.PUBLISHER: "dc.publisher",
    Index.NOTE: "dc.description bath.notes",
    Index.LANGUAGE: "dc.language",
    Index.STANDARD_NUMBER: "bath.isbn bath.issn bath.standardIdentifier dc.identifier",
    Index.CALL_NUMBER: "bath.deweyClassification bath.lcCallNumber",
    Index.RECORD_NUMBER: "rec.id rec.identifier",
    _YEAR: "dc.date",
    _EVERYTHING: "cql.allRecords",
}
INDEXES = {name: target for target, names in _NAMES.items() for name in names.split()}
# Without a prefix, a name is looked for in every set.
_TARGETS = {key: target for name, target in INDEXES.items() for key in (name.lower(), name.lower().split(".")[1])}
_WHOLE_VALUES = (Index.STANDARD_NUMBER, Index.RECORD_NUMBER, Index.LANGUAGE)
_EQUAL = ("=", "scr", "==", "exact")
_RELATIONS = (*_EQUAL, "adj", "all", "any", "<>", "<", ">", "<=", ">=", "within")
_FIRST_YEAR, _LAST_YEAR = 1, 9999


def clause(context_set: str, name: str, relation: str, term: str) -> Query:
    if context_set and context_set not in (*CONTEXT_SETS, "srw"):
        raise SruError(Problem.UNSUPPORTED_CONTEXT_SET, context_set)
    index = f"{'cql' if context_set == 'srw' else context_set}.{name}".lstrip(".")
    if (target := _TARGETS.get(index.lower())) is None:
        raise SruError(Problem.UNSUPPORTED_INDEX, index)
    if target == _EVERYTHING:
        return Not(NOTHING)
    if relation not in _RELATIONS:
        raise SruError(Problem.UNSUPPORTED_RELATION, relation)
    if not term.strip():
        raise SruError(Problem.EMPTY_TERM_UNSUPPORTED)
    query = _years(relation, term) if target == _YEAR else _text(Index(target), relation, term)
    if query is None:
        raise SruError(Problem.UNSUPPORTED_COMBINATION_OF_RELATION_AND_INDEX, f"{index} {relation}")
    return query


def _text(index: Index, relation: str, term: str) -> Query | None:
    # An escaped character is punctuation to the index, or else a letter that needed no escape.
    term = re.sub(r"\\(.)", lambda match: match[1] if match[1].isalnum() else " ", term, flags=re.DOTALL).strip()
    # Koha passes on a title as it is typed, and the `?` that ends a question is no mask.
    if re.search(r"[*?]\w", term):
        raise SruError(Problem.MASKING_CHARACTER_NOT_SUPPORTED, "Only * at the end of a word")
    if "^" in term:
        raise SruError(Problem.ANCHORING_CHARACTER_NOT_SUPPORTED)
    if not (each := [_words(chunk, index) for chunk in term.split() if words(chunk)]):
        return NOTHING
    if relation in ("any", "all"):
        return any_of(each) if relation == "any" else all_of(each)
    if relation == "adj" or (relation in _EQUAL and index in _WHOLE_VALUES):
        if len(each) > 1 and "*" in term.rstrip("*"):
            raise SruError(Problem.MASKING_CHARACTER_NOT_SUPPORTED, "Only * at the end of a phrase")
        return _words(term, index)
    if relation in ("=", "scr"):
        spaced_number = index is Index.ANY and len(each) > 1 and standard_key(term) and not re.search("[a-wyz]", term)
        return _words(term, Index.STANDARD_NUMBER) if spaced_number else all_of(each)
    if relation in _EQUAL and index is Index.TITLE:
        return phrase(tokens.WHOLE, [tokens.whole(words(term))], term.endswith("*"))
    return None


def _words(text: str, index: Index) -> Words:
    return Words(text.rstrip("*"), index, text.endswith("*"))


def _years(relation: str, term: str) -> Query:
    if not re.fullmatch(r"\s*[0-9]{4}(?:\s+[0-9]{4})*\s*", term):
        raise SruError(Problem.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION, term)
    years = [int(year) for year in term.split()]
    if relation == "any":
        return any_of(Years(year, year) for year in years)
    if len(years) != (2 if relation == "within" else 1):
        raise SruError(Problem.TERM_IN_INVALID_FORMAT_FOR_INDEX_OR_RELATION, term)
    year = years[0]
    before, after = Years(_FIRST_YEAR, year - 1), Years(year + 1, _LAST_YEAR)
    spans: dict[str, Query] = {
        "<": before,
        ">": after,
        "<>": any_of([before, after]),
        "<=": Years(_FIRST_YEAR, year),
        ">=": Years(year, _LAST_YEAR),
    }
    return spans.get(relation, Years(year, years[-1]))
