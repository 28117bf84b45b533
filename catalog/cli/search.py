"""`tejuelo search`: the staff search."""

import sys
from argparse import ArgumentParser, Namespace

from catalog.search import ranking
from catalog.search.selection import Selection
from catalog.search.spelling import suggestions
from codelists.text import Text

_AT_ONCE = 500
_NOTHING = Text("No se encontró ningún registro.", "No record was found.")
_TRY = Text("Pruebe con: {text} ({records})", "Try: {text} ({records})")


def configure(parser: ArgumentParser) -> None:
    query = Text("como en el cuadro de búsqueda", "as in the search box")
    parser.add_argument("query", metavar="QUERY", nargs="+", help=str(query))
    count = Text("escribe solo cuántos registros hay", "print only how many records there are")
    parser.add_argument("--count", action="store_true", help=str(count))


def run(options: Namespace) -> int:
    """A line a record, the best first: number, title, author, year and call number, between tabs."""
    selection = Selection.of_words(" ".join(options.query))
    facts = selection.facts(None)
    total = facts.count()
    if options.count:
        print(total)
        return 0
    numbers = ranking.ordered(facts, ranking.RELEVANCE, selection.params.get("q", ""), selection.query, total)
    for at in range(0, total, _AT_ONCE):
        for entry in ranking.entries_numbered(numbers[at : at + _AT_ONCE]):
            cells = (str(entry.number), entry.title, entry.author, entry.year, entry.call_number)
            print("\t".join("".join(c if c.isprintable() else " " for c in cell) for cell in cells))
    if not total:
        print(_NOTHING, file=sys.stderr)
        for suggestion in suggestions(selection, None):
            print(_TRY.format(text=suggestion.text, records=suggestion.records), file=sys.stderr)
    return 0
