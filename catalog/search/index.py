"""The indexer of words, facets, dictionary terms and headings, which are found in one pass over a record."""

from collections.abc import Collection, Sequence
from typing import TYPE_CHECKING, Any

from catalog.models import Entry
from catalog.models.search import SearchFacts, SearchText
from catalog.search import engines, tallies
from catalog.storage.analysis import Analysis
from catalog.storage.bulk import insert_rows
from worksheets.display.description import Heading
from worksheets.display.filing import filing_key, shelf_key
from worksheets.indexing import tokens
from worksheets.indexing.document import document_of

if TYPE_CHECKING:
    from catalog.storage.indexing import Indexed

_FACTS = ("manual", "material", "language", "year", "title_length", "title_key", "author_key", "shelf_key")
_SORTED_BY = 40  # characters


def extract(analysis: Analysis) -> tuple[Any, ...]:
    description = analysis.description
    document = document_of(analysis.record, analysis.context, analysis.conversion, description, analysis.copies)
    year = description.year[:4]
    year = year if len(year) == 4 and year.isascii() and year.isdigit() and year >= "0010" else ""
    facts = (
        analysis.context.manual.id,
        document.material,
        document.language,
        int(year or 0),
        min(len(description.title.text), 1000),
        _sort_key(description.title),
        _sort_key(description.main_entry),
        shelf_key(" ".join(description.call_number)[:_SORTED_BY]),
    )
    text = f"{document.text} {tokens.YEAR}{year}" if year else document.text
    return text, tallies.pack(document.terms, document.headings), facts


def _sort_key(heading: Heading | None) -> str:
    return filing_key((heading.filing or heading.text)[:_SORTED_BY]) if heading else ""


def add(items: Sequence["Indexed"]) -> None:
    if not items:
        return
    engines.store([(n, f"{data[0]} {tokens.RECORD_NUMBER}{n}", data[1]) for n, _library, data in items])
    status = dict(Entry.objects.numbered([item.number for item in items]).values_list("pk", "status"))
    facts = [(number, status[number], library_id, *data[2]) for number, library_id, data in items]
    insert_rows(SearchFacts, ("entry_id", "status", "library_id", *_FACTS), facts)
    tallies.note(((number, data[1]) for number, _library, data in items), gained=True)


def remove(numbers: Collection[int]) -> None:
    texts = SearchText.objects.filter(pk__in=numbers)
    if counted := list(texts.values_list("pk", "counted")):
        texts.delete()
        SearchFacts.objects.filter(pk__in=numbers).delete()
        tallies.note(counted, gained=False)


settle = tallies.settle
