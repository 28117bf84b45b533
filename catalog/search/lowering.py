"""From a query's leaves to the tokens that the index holds. Here the public is kept from what is internal."""

import re
from collections.abc import Iterator

from catalog.search.tree import NOTHING, Heading, Index, Leaf, Query, Tokens, Words, Years, any_of
from worksheets.indexing import tokens
from worksheets.indexing.words import key, number_key, standard_key, words

_ZONES = {
    Index.ANY: tokens.PUBLIC_WORDS + tokens.INTERNAL,
    Index.TITLE: tokens.TITLE,
    Index.AUTHOR: tokens.AUTHOR,
    Index.SUBJECT: tokens.SUBJECT,
    Index.SERIES: tokens.SERIES,
    Index.PUBLISHER: tokens.PUBLISHER,
    Index.NOTE: tokens.NOTE + tokens.INTERNAL,
    Index.CALL_NUMBER: tokens.CALL_NUMBER,
    Index.LANGUAGE: tokens.LANGUAGE,
}
_RECORD_NUMBER = re.compile(r"#?0*([0-9]+)")
_DIGIT = re.compile("[0-9]")


def lowered(leaf: Leaf, public: bool) -> Query:
    match leaf:
        case Words():
            found = list(_of_words(leaf))
        case Years():
            found = list(_of_years(leaf.first, leaf.last))
        case Heading():
            found = [phrase(tokens.HEADING, [tokens.heading_word(leaf.kind, leaf.text)])]
        case Tokens():
            found = [leaf]
    return any_of(own for own in found if own != NOTHING and not (public and own.tokens[0][0] in tokens.STAFF_ONLY))


def phrase(zone: str, parts: list[str], truncated: bool = False) -> Tokens:
    return Tokens(tuple(tokens.cut(zone + part) for part in parts), truncated) if parts and all(parts) else NOTHING


def _of_words(leaf: Words) -> Iterator[Tokens]:
    text, index, truncated = leaf.text, leaf.index, leaf.truncated
    number = _RECORD_NUMBER.fullmatch(text)
    if number and not truncated and index in (Index.ANY, Index.RECORD_NUMBER):
        yield phrase(tokens.RECORD_NUMBER, [number[1]])
        if text[0] == "#":
            return
    parts = words(text)
    for zone in _ZONES.get(index, ""):
        yield phrase(zone, parts, truncated)
    may_be_a_number = index is Index.ANY and _DIGIT.search(text)
    if may_be_a_number or index is Index.STANDARD_NUMBER:
        yield phrase(tokens.STANDARD_NUMBER, ["".join(parts) if truncated else standard_key(text)], truncated)
    if may_be_a_number or index is Index.INVENTORY:
        yield phrase(tokens.INVENTORY, [number_key(text)], truncated)
    if index is Index.TERM:
        yield phrase(tokens.TERM, [tokens.whole(key(text).split())], truncated)


def _of_years(first: int, last: int) -> Iterator[Tokens]:
    """As few prefixes as cover the range: 1978-1999 is 1978, 1979, 198$ and 199$."""
    while first <= last:
        free = max(n for n in range(4) if first % 10**n == 0 and first + 10**n - 1 <= last)
        yield phrase(tokens.YEAR, [f"{first:04}"[: 4 - free]], truncated=free > 0)
        first += 10**free
