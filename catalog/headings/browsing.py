"""Reading the catalogue's headings: in order, as one types, and by likeness."""

from functools import lru_cache
from typing import NamedTuple

from django.db.models import Q, QuerySet, Sum

from catalog.accounts.permissions import require_role
from catalog.headings.references import in_force
from catalog.models import Role, User
from catalog.models.headings import DistinctHeadings, HeadingTally
from catalog.models.search import SearchText
from catalog.search import tallies
from catalog.search.dictionary import starting_with
from catalog.search.matching import newest
from catalog.search.selection import Selection
from catalog.search.tree import Index, Words, all_of
from codelists.text import Text
from worksheets.indexing.variants import likely_variants
from worksheets.indexing.words import key

PAGE_SIZE = 30
OFFERED = 10

_CONSIDERED = 200  # headings that begin as typed, of which the most used are offered
_RECORDS_READ = 40
_SHORTEST_INNER_WORD = 4
_INDEXES = {"name": Index.AUTHOR, "subject": Index.SUBJECT, "series": Index.SERIES, "publisher": Index.PUBLISHER}

# Turning a page or setting a pair aside changes no heading, and comparing them all takes seconds in a large catalogue.
_likely_variants = lru_cache(maxsize=1)(likely_variants)


class Counted(NamedTuple):
    kind: str
    key: str
    text: str
    records: int
    led_from: str = ""  # the unused form whose reference led here

    @property
    def selection(self) -> Selection:
        return Selection.from_params({"heading": f"{self.kind}:{self.text}"})


class Variants(NamedTuple):
    first: Counted
    second: Counted
    reason: Text


def _tallies(kind: str, within: Q) -> QuerySet[HeadingTally, tuple[str, str, int]]:
    rows = HeadingTally.objects.filter(within, kind=kind).values_list("key", "text").annotate(total=Sum("records"))
    return rows.filter(total__gt=0).order_by("key", "text")


def counted(kind: str, texts: list[str]) -> list[Counted]:
    """Also those that no record has."""
    totals = {text: total for _, text, total in _tallies(kind, Q(key__in=[key(text) for text in texts]))}
    return [Counted(kind, key(text), text, totals.get(text, 0)) for text in texts]


def starting_at(kind: str, start: str) -> tuple[list[Counted], str | None, str | None]:
    """A page, and the keys at which the previous and the next one start. Forms with one key share a page."""
    rows = [Counted(kind, *row) for row in _tallies(kind, Q(key__gte=start))[: 3 * PAGE_SIZE]]
    following = next((row.key for row in rows[PAGE_SIZE:] if row.key != rows[PAGE_SIZE - 1].key), None)
    earlier = list(_tallies(kind, Q(key__lt=start)).reverse()[:PAGE_SIZE])
    page = [row for row in rows if following is None or row.key < following]
    return page, earlier[-1][0] if earlier else None, following


def completions(kind: str, typed: str) -> list[Counted]:
    """Headings that begin like this, the most used first; then those that references lead to, or with such words."""
    if not (start := key(typed)):
        return []
    rows = [Counted(kind, *row) for row in _tallies(kind, starting_with(start))[:_CONSIDERED]]
    references = list(in_force().filter(kind=kind, key__startswith=start).order_by("sorted_key")[:OFFERED])
    unused = {reference.source for reference in references}
    found = sorted((row for row in rows if row.text not in unused), key=lambda row: (row.key != start, -row.records))
    targets = counted(kind, [reference.target for reference in references])
    referred = [own._replace(led_from=reference.source) for own, reference in zip(targets, references, strict=True)]
    found = found[: OFFERED - min(len(referred), OFFERED // 2)] + referred
    if len(found) < OFFERED and len(start) >= _SHORTEST_INNER_WORD:
        found += [row for row in _with_words(kind, start.split()) if row.text not in unused]
    firsts = {row.text: row for row in reversed(found)}
    return [firsts[text] for text in dict.fromkeys(row.text for row in found)][:OFFERED]


def _with_words(kind: str, typed: list[str]) -> list[Counted]:
    """So that `márquez` and `gabriel garcía` also offer `García Márquez, Gabriel`."""
    *finished, last = typed
    words = [Words(word, _INDEXES[kind]) for word in finished]
    if len(last) > 2:
        words.append(Words(last, _INDEXES[kind], truncated=True))
    if not words:
        return []
    records = SearchText.objects.filter(pk__in=newest(all_of(words), _RECORDS_READ)).values_list("counted", flat=True)
    texts = {
        text
        for own in records
        for own_kind, own_key, text in tallies.headings_in(own)
        if own_kind == kind and set(finished) <= set(own_key.split()) and f" {last}" in f" {own_key}"
    }
    return sorted(counted(kind, sorted(texts)), key=lambda row: -row.records)


def variants(kind: str) -> list[Variants]:
    """The more used form of each pair is first."""
    rows = sorted((Counted(kind, *row) for row in _tallies(kind, Q())), key=lambda row: -row.records)
    by_text = {row.text: row for row in rows}
    distinct = set(DistinctHeadings.objects.filter(kind=kind).values_list("first", "second"))
    return [
        Variants(by_text[first], by_text[second], reason)
        for first, second, reason in _likely_variants(kind, tuple(by_text))
        if (min(first, second), max(first, second)) not in distinct
    ]


def keep_apart(actor: User | None, kind: str, one: str, other: str) -> None:
    require_role(actor, Role.SUPERVISOR)
    DistinctHeadings.objects.get_or_create(kind=kind, first=min(one, other), second=max(one, other))
