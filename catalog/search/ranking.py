"""Putting results in order, the same on both databases.

Relevance goes by tiers, and not by each engine's own score: where the words are says more than how often they occur.
"""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from django.db.models import Q, QuerySet
from django.db.models.expressions import Combinable
from django.utils.translation import gettext_lazy as _

from catalog.models import Entry
from catalog.models.search import SearchFacts
from catalog.search.engines import NUMBER
from catalog.search.lowering import phrase
from catalog.search.matching import condition, newest
from catalog.search.tree import And, Index, Or, Query, Together, Words, any_of, wanted_leaves
from worksheets.indexing import tokens
from worksheets.indexing.words import STOP_WORDS, words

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
_Stage = tuple[Q, tuple[str | Combinable, ...]]  # a filter, and the columns to sort by
# What lacks the value goes last.
_STAGES: dict[str, list[_Stage]] = {
    NEWEST: [(Q(), (NUMBER.desc(),))],
    "number": [(Q(), (NUMBER,))],
    "title": [(~Q(title_key=""), ("title_key", "pk")), (Q(title_key=""), (NUMBER,))],
    "author": [(~Q(author_key=""), ("author_key", "title_key", "pk")), (Q(author_key=""), ("title_key", "pk"))],
    "recent": [(Q(), ("-year", "-pk"))],
    "early": [(~Q(year=0), ("year", "pk")), (Q(year=0), (NUMBER,))],
    "shelf": [(~Q(shelf_key=""), ("shelf_key", "pk")), (Q(shelf_key=""), (NUMBER,))],
}
_SAMPLE = 100
_SHORTEST_TITLE_FIRST = ("title_length", "-pk")


def ordered(facts: QuerySet[SearchFacts], order: str, text: str, query: Query | None, stop: int) -> list[int]:
    """The numbers of the first `stop` of these results. `query` is what `text` was read as."""
    if order != RELEVANCE or query is None:
        return _first(facts, _STAGES.get(order, _STAGES[NEWEST]), stop)
    # Intersected here: PostgreSQL expects few matches of several words, and would compare two lists pair by pair.
    results = set(facts.values_list("pk", flat=True))
    found: dict[int, None] = {}
    for tier, columns in _by_tiers(text, query, rest=Q()):
        if len(found) < min(stop, len(results)):
            numbers = (SearchFacts.objects.filter(tier) if tier else facts).order_by(*columns)
            found |= dict.fromkeys(own for own in numbers.values_list("pk", flat=True) if own in results)
    return list(found)[:stop]


def best(facts: QuerySet[SearchFacts], text: str, query: Query, stop: int) -> list[int]:
    """As `ordered` by relevance, of facts that `query` has yet to narrow, which spares reading every result."""
    return _first(facts, _by_tiers(text, query, rest=condition(query)), stop)


def offered(facts: QuerySet[SearchFacts], text: str, query: Query, stop: int) -> list[int]:
    """As `best` for type-ahead, which has no time to sort a large tier: its newest records stand for it."""

    def stages() -> Iterator[_Stage]:
        for tier in (*_tiers(text, query), query):
            numbers = newest(tier, _SAMPLE)
            yield Q(pk__in=numbers), _SHORTEST_TITLE_FIRST
            if len(numbers) == _SAMPLE:  # and too few of them were among `facts`
                yield condition(tier), _SHORTEST_TITLE_FIRST

    return _first(facts, stages(), stop)


def _by_tiers(text: str, query: Query, rest: Q) -> list[_Stage]:
    # Half the catalogue has "de". By the bare key, a page of it is filled without reading the others.
    columns = ("-pk",) if _says_nothing(text) else _SHORTEST_TITLE_FIRST
    exact, *others = *map(condition, _tiers(text, query)), rest
    return [(exact, _SHORTEST_TITLE_FIRST), *((tier, columns) for tier in others)]


def _says_nothing(text: str) -> bool:
    return bool(own := set(words(text))) and own <= STOP_WORDS


def _first(facts: QuerySet[SearchFacts], stages: Iterable[_Stage], stop: int) -> list[int]:
    found: dict[int, None] = {}
    for narrowed, columns in stages:
        found |= dict.fromkeys(facts.filter(narrowed).order_by(*columns).values_list("pk", flat=True)[:stop])
        if len(found) >= stop:
            break
    return list(found)[:stop]


def _tiers(text: str, query: Query) -> Iterator[Query]:
    """Parts of what the query finds, the best first."""
    leaves = [leaf for leaf in wanted_leaves(query) if isinstance(leaf, Words) and leaf.index is not Index.INVENTORY]
    unprefixed = [leaf for leaf in leaves if leaf.index is Index.ANY]
    if len(unprefixed) < len(leaves):
        text = " ".join(leaf.text for leaf in leaves)
    own_words = words(text)
    if text:
        numbers = [Words(text, own) for own in (Index.INVENTORY, Index.STANDARD_NUMBER, Index.RECORD_NUMBER)]
        yield And((any_of([*numbers, phrase(tokens.WHOLE, [tokens.whole(own_words)])]), query))
    if len(own_words) > 1:
        yield And((any_of(Words(text, own) for own in (Index.TITLE, Index.AUTHOR)), query))
    elif own_words and own_words[0] not in STOP_WORDS:
        # Of the words of titles, the dictionary has those of the title proper: the one that a list shows.
        in_title_proper = And((Words(text, Index.TITLE), Words(text, Index.TERM)))
        yield And((any_of([in_title_proper, Words(text, Index.AUTHOR)]), query))
    if unprefixed:
        yield _within(query, Index.TITLE, Index.AUTHOR)
        yield _within(query, Index.TITLE, Index.AUTHOR, Index.SUBJECT, Index.SERIES)


def _within(query: Query, *indexes: Index) -> Query:
    if isinstance(query, And | Or | Together):
        return type(query)(tuple(_within(part, *indexes) for part in query.parts))
    if isinstance(query, Words) and query.index is Index.ANY and not query.text.startswith("#"):
        return any_of(replace(query, index=own) for own in indexes)
    return query


def entries_numbered(numbers: list[int]) -> list[Entry]:
    """For a list, in the order given."""
    entries = Entry.objects.for_lists().select_related("search_facts").in_bulk(numbers)
    return [entries[number] for number in numbers if number in entries]
