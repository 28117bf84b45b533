"""`tejuelo print`: cards, labels and listings."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from catalog.printing.card_layout import lay_out
from catalog.printing.pdf import write_pdf
from catalog.search.selection import Selection
from catalog.storage.indexing import analyse
from worksheets.display.cards import main_card


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("what", choices=["cards"])
    parser.add_argument("--query", default="")
    parser.add_argument("-o", "--output", type=Path, required=True)


def run(options: Namespace) -> int:
    entries = Selection.of_words(options.query).entries(None).select_related("library").iterator()
    cards = (main_card(analyse(entry).description, entry.manual.style) for entry in entries)
    with options.output.open("wb") as out:
        write_pdf((page for card in cards for page in lay_out(card)), out, "Fichas")
    return 0
