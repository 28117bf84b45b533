"""A page of results with its facets, and the few records that type-ahead offers."""

from dataclasses import dataclass

from django.core.paginator import Page, Paginator

from catalog.models import Entry, User
from catalog.models.search import SearchFacts
from catalog.search import facets, ranking
from catalog.search.reading import LONGEST_QUERY
from catalog.search.selection import Selection
from catalog.search.tree import Words, all_of, any_of
from worksheets.indexing.words import words

PAGE_SIZE = 20
_MOST_TYPED_WORDS = 20


@dataclass(frozen=True)
class Results:
    page: Page[int]
    entries: list[Entry]
    facets: dict[str, list[facets.Value]]
    order: str


def search(selection: Selection, user: User | None, order: str = "", page_number: str = "") -> Results:
    """Raises InputError for a malformed query."""
    facts = selection.facts(user)
    counted = facets.count(facts, by_year="year" in selection.params)
    page = Paginator(range(sum(value.records for value in counted["manual"])), PAGE_SIZE).get_page(page_number)
    if order not in ranking.ORDERS or order == ranking.RELEVANCE:
        order = ranking.NEWEST if selection.query is None else ranking.RELEVANCE
    text, stop = selection.params.get("q", ""), page.end_index()
    if order == ranking.RELEVANCE and selection.query is not None:
        numbers = ranking.best(selection.changed(q="").facts(user), text, selection.query, stop)
    else:
        numbers = ranking.ordered(facts, order, text, selection.query, stop)
    return Results(page, ranking.entries_numbered(numbers[page.start_index() - 1 :]), counted, order)


def completions(typed: str, limit: int, manual_id: str = "") -> list[Entry]:
    """The best records for text that is still being typed: it has no operators, and its last word may be unfinished."""
    chunks = [chunk for chunk in typed[:LONGEST_QUERY].split() if words(chunk)][:_MOST_TYPED_WORDS]
    if not chunks or len(words(" ".join(chunks))) > 3 * _MOST_TYPED_WORDS:
        return []
    *finished, last = chunks
    unfinished = [Words(last, truncated=True)] if len("".join(words(last))) > 2 and last[0] != "#" else []
    query = all_of([*map(Words, finished), any_of([Words(last), *unfinished])])
    facts = SearchFacts.objects.all()
    if manual_id:
        facts = facts.filter(manual=manual_id.replace("\0", ""))
    return ranking.entries_numbered(ranking.offered(facts, " ".join(chunks), query, limit))
