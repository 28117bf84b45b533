"""Putting results in order, the same on both databases.

Relevance goes by tiers, and not by each engine's own score: where the words are says more than how often they occur.
"""

from collections.abc import Iterator
from dataclasses import replace

from django.db.models import Q, QuerySet
from django.utils.translation import gettext_lazy as _

from catalog.models import Entry
from catalog.models.search import SearchFacts
from catalog.search.lowering import phrase
from catalog.search.matching import condition
from catalog.search.tree import Index, Leaf, Query, Words, any_of, wanted_leaves, with_leaves
from worksheets.indexing import tokens
from worksheets.indexing.words import words

RELEVANCE, NEWEST = "relevance", "newest"
ORDERS = {
    RELEVANCE: _("Relevance"),
    NEWEST: _("Last added first"),
    "number": _("Record number"),
    "title": _("Title"),
    "author": _("Author"),
    "recent": _("Year, latest first"),
    "early": _("Year, earliest first"),
    "shelf": _("Call number"),
}
# Each order is a series of (filter, columns): what lacks the value goes last.
_STAGES: dict[str, list[tuple[Q, tuple[str, ...]]]] = {
    NEWEST: [(Q(), ("-pk",))],
    "number": [(Q(), ("pk",))],
    "title": [(~Q(title_key=""), ("title_key", "pk")), (Q(title_key=""), ("pk",))],
    "author": [(~Q(author_key=""), ("author_key", "title_key", "pk")), (Q(author_key=""), ("title_key", "pk"))],
    "recent": [(Q(), ("-year", "-pk"))],
    "early": [(~Q(year=0), ("year", "pk")), (Q(year=0), ("pk",))],
    "shelf": [(~Q(shelf_key=""), ("shelf_key", "pk")), (Q(shelf_key=""), ("pk",))],
}
_SHORTEST_TITLE_FIRST = ("title_length", "-pk")


def ordered(facts: QuerySet[SearchFacts], order: str, text: str, query: Query | None, stop: int) -> list[int]:
    """The numbers of the first `stop` results. `query` is what `text` was read as."""
    if order == RELEVANCE and query is not None:
        stages = [(tier, _SHORTEST_TITLE_FIRST) for tier in (*map(condition, _tiers(text, query)), Q())]
        return _first(facts, list(stages), stop)
    return _first(facts, _STAGES.get(order, _STAGES[NEWEST]), stop)


def _first(facts: QuerySet[SearchFacts], stages: list[tuple[Q, tuple[str, ...]]], stop: int) -> list[int]:
    found: dict[int, None] = {}
    for narrowed, columns in stages:
        if len(found) >= stop:
            break
        found |= dict.fromkeys(facts.filter(narrowed).order_by(*columns).values_list("pk", flat=True)[:stop])
    return list(found)[:stop]


def _tiers(text: str, query: Query) -> Iterator[Query]:
    leaves = [leaf for leaf in wanted_leaves(query) if isinstance(leaf, Words) and leaf.index is not Index.INVENTORY]
    unprefixed = [leaf for leaf in leaves if leaf.index is Index.ANY]
    if len(unprefixed) < len(leaves):
        text = " ".join(leaf.text for leaf in leaves)
    if text:
        numbers = [Words(text, own) for own in (Index.INVENTORY, Index.STANDARD_NUMBER, Index.RECORD_NUMBER)]
        yield any_of([*numbers, phrase(tokens.WHOLE, [tokens.whole(words(text))])])
    if len(words(text)) > 1:
        yield any_of(Words(text, own) for own in (Index.TITLE, Index.AUTHOR))
    if unprefixed:
        yield _within(query, Index.TITLE, Index.AUTHOR)
        yield _within(query, Index.TITLE, Index.AUTHOR, Index.SUBJECT, Index.SERIES)


def _within(query: Query, *indexes: Index) -> Query:
    def narrowed(leaf: Leaf) -> Query:
        if isinstance(leaf, Words) and leaf.index is Index.ANY:
            return any_of(replace(leaf, index=own) for own in indexes)
        return leaf

    return with_leaves(query, narrowed)


def entries_numbered(numbers: list[int]) -> list[Entry]:
    """For a list, in the order given."""
    entries = Entry.objects.for_lists().select_related("search_facts").in_bulk(numbers)
    return [entries[number] for number in numbers if number in entries]
