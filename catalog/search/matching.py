"""From a query to the entries that it finds."""

import re
from dataclasses import replace
from functools import partial, reduce
from operator import and_, or_

from django.db.models import Q
from django.db.models.expressions import RawSQL

from catalog.models import Entry
from catalog.models.entries import EntryQuerySet
from catalog.models.search import SearchText
from catalog.search import engines
from catalog.search.lowering import lowered
from catalog.search.tree import And, Index, Leaf, Not, Or, Query, Together, Tokens, Words, with_leaves


def matching(query: Query, *, public: bool = False) -> EntryQuerySet:
    """The entries outside the bin, of any status. With `public`, nothing internal takes part in the match."""
    return Entry.objects.filter(condition(query, public=public))


def condition(query: Query, *, public: bool = False) -> Q:
    """A filter for any model whose primary key is a record's number."""
    return _condition(_tokens(query, public))


def newest(query: Query, limit: int, *, public: bool = False) -> list[int]:
    """The highest numbers that match a query without `Together`, from the index alone."""
    return engines.newest(_tokens(query, public), limit)


def _tokens(query: Query, public: bool) -> Query:
    if isinstance(query, Together):
        # The dictionary's terms are kept apart from the fields, so here a term is looked for as a phrase.
        query = with_leaves(query, _as_phrase)
    if isinstance(query, And | Or | Together):
        return type(query)(tuple(_tokens(part, public) for part in query.parts))
    if isinstance(query, Not):
        return Not(_tokens(query.part, public))
    return with_leaves(query, partial(lowered, public=public))


def _as_phrase(leaf: Leaf) -> Leaf:
    return replace(leaf, index=Index.ANY) if isinstance(leaf, Words) and leaf.index is Index.TERM else leaf


def _condition(query: Query) -> Q:
    if not _needs_text(query):
        return Q(pk__in=RawSQL(*engines.numbers_sql(query)))
    match query:
        case Together(parts):
            # The engine finds the records that have every part, and a pattern keeps those with all on one line.
            wanted = [part for part in parts if not _needs_text(part) and not _has_negation(part)]
            candidates = SearchText.objects.filter(_condition(And(tuple(wanted))) if wanted else Q())
            return Q(pk__in=candidates.filter(text__regex="\n" + _on_the_line(query)).values("pk"))
        case Not(part):
            return Q(pk__in=SearchText.objects.exclude(_condition(part)).values("pk"))
        case And(parts) | Or(parts):
            return reduce(and_ if isinstance(query, And) else or_, map(_condition, parts))
    raise TypeError(query)


def _needs_text(query: Query) -> bool:
    if isinstance(query, And | Or):
        return any(map(_needs_text, query.parts))
    return _needs_text(query.part) if isinstance(query, Not) else isinstance(query, Together)


def _has_negation(query: Query) -> bool:
    return any(map(_has_negation, query.parts)) if isinstance(query, And | Or) else isinstance(query, Not)


def _on_the_line(query: Query) -> str:
    """A pattern that consumes nothing, and means the same to Python and to PostgreSQL."""
    match query:
        case Tokens():
            return _somewhere([query])
        case Or(parts) if all(isinstance(part, Tokens) for part in parts):
            return _somewhere([part for part in parts if isinstance(part, Tokens)])
        case Or(parts):
            return f"(?:{'|'.join(map(_on_the_line, parts))})"
        case Not(part):
            return f"(?!{_on_the_line(part)})"
        case And(parts) | Together(parts):
            return "".join(map(_on_the_line, parts))
    raise TypeError(query)


def _somewhere(phrases: list[Tokens]) -> str:
    patterns = (" ".join(map(re.escape, own.tokens)) + ("" if own.truncated else " ") for own in phrases)
    return f"(?=[^\n]* (?:{'|'.join(patterns)}))"
