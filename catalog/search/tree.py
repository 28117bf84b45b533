"""A query, whatever syntax it came in. `matching.matching` turns one into entries."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import StrEnum


class Index(StrEnum):
    ANY = "any"
    TITLE = "title"
    AUTHOR = "author"
    SUBJECT = "subject"
    SERIES = "series"
    PUBLISHER = "publisher"
    NOTE = "note"
    CALL_NUMBER = "call_number"
    STANDARD_NUMBER = "standard_number"  # an ISBN or ISSN in any form
    INVENTORY = "inventory"
    RECORD_NUMBER = "record_number"
    LANGUAGE = "language"  # a MARC code
    TERM = "term"  # a whole entry of the dictionary


@dataclass(frozen=True, slots=True)
class Words:
    """A word or a phrase, as typed."""

    text: str
    index: Index = Index.ANY
    truncated: bool = False


@dataclass(frozen=True, slots=True)
class Years:
    first: int
    last: int


@dataclass(frozen=True, slots=True)
class Heading:
    """Exactly this form of a heading."""

    kind: str
    text: str


@dataclass(frozen=True, slots=True)
class Tokens:
    """A phrase of the index's own tokens, which every other leaf comes down to."""

    tokens: tuple[str, ...]
    truncated: bool = False


@dataclass(frozen=True, slots=True)
class And:
    parts: tuple[Query, ...]


@dataclass(frozen=True, slots=True)
class Or:
    parts: tuple[Query, ...]


@dataclass(frozen=True, slots=True)
class Not:
    part: Query


@dataclass(frozen=True, slots=True)
class Together:
    """In one occurrence of one field: ISIS's (F)."""

    parts: tuple[Query, ...]


Leaf = Words | Years | Heading | Tokens
Query = Leaf | And | Or | Not | Together

NOTHING = Tokens(("0",))  # no token starts with a digit


def all_of(parts: Iterable[Query]) -> Query:
    own = tuple(dict.fromkeys(parts))
    return And(own) if len(own) > 1 else own[0] if own else Not(NOTHING)


def any_of(parts: Iterable[Query]) -> Query:
    own = tuple(dict.fromkeys(parts))
    return Or(own) if len(own) > 1 else own[0] if own else NOTHING


def with_leaves(query: Query, change: Callable[[Leaf], Query]) -> Query:
    if isinstance(query, Not):
        return Not(with_leaves(query.part, change))
    if isinstance(query, And | Or | Together):
        return type(query)(tuple(with_leaves(part, change) for part in query.parts))
    return change(query)


def wanted_leaves(query: Query) -> Iterator[Leaf]:
    """Those that are not negated."""
    if isinstance(query, And | Or | Together):
        for part in query.parts:
            yield from wanted_leaves(part)
    elif not isinstance(query, Not):
        yield query
