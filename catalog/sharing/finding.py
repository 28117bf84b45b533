"""The public's search: the staff's index where that holds the approved version, and `PublicText` elsewhere."""

from functools import partial, reduce
from operator import and_, or_

from django.db.models import F, Q, QuerySet

from catalog.models import Entry, Library, Status
from catalog.models.holdings import Holding
from catalog.models.search import SearchFacts
from catalog.search import ranking
from catalog.search.lowering import lowered
from catalog.search.matching import condition
from catalog.search.tree import And, Not, Or, Query, Together, Tokens, with_leaves
from catalog.sharing.records import UNAPPROVED, PublicRecord, public_records, suppressed, texts_in_force


def found(query: Query | None = None, library: Library | None = None) -> QuerySet[SearchFacts]:
    """Without a query, all that is public. The index has nothing that is in the bin."""
    once_approved = Entry.objects.filter(status__in=UNAPPROVED, approved_version__isnull=False)
    edited = once_approved.filter(approved_version__lt=F("version")).values("pk")
    facts = SearchFacts.objects.filter(Q(status=Status.APPROVED) | Q(pk__in=once_approved.values("pk")))
    facts = facts.exclude(pk__in=suppressed())
    if query is not None:
        indexed = SearchFacts.objects.filter(condition(query, public=True))
        indexed = indexed.exclude(pk__in=edited).exclude(pk__in=texts_in_force().values("entry"))
        apart = texts_in_force().filter(_in_text(with_leaves(query, partial(lowered, public=True))))
        facts = facts.filter(pk__in=indexed.values("pk").union(apart.values("entry"), all=True))
    if library:
        held = Holding.objects.filter(library_code=library.code, withdrawn=False).exclude(entry__in=edited)
        facts = facts.filter(Q(library_id=library.pk) | Q(pk__in=held.values("entry")))
    return facts


def best(facts: QuerySet[SearchFacts], text: str, query: Query | None, start: int, stop: int) -> list[PublicRecord]:
    """A slice of what was found, by relevance or, without a query, the newest first."""
    return public_records(ranking.ordered(facts, ranking.RELEVANCE, text, query, stop)[start:])


def _in_text(query: Query) -> Q:
    match query:
        case Tokens(tokens, truncated):
            return Q(text__contains=f" {' '.join(tokens)}{'' if truncated else ' '}")
        case Not(part):
            return ~_in_text(part)
        case And(parts) | Together(parts) | Or(parts):
            return reduce(or_ if isinstance(query, Or) else and_, map(_in_text, parts))
    raise TypeError(query)
