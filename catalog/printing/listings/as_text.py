"""A listing as plain text, 78 characters wide. A table is wider."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from textwrap import wrap

from catalog.printing.listings.blocks import Column, Group, IndexLine, Item, Listing, Part, Row
from catalog.printing.wrapping import visible

_WIDTH = 78


def lines(listing: Listing) -> Iterator[str]:
    yield from _underlined(listing.title, "=")
    yield from _wrapped(listing.subtitle)
    columns: Sequence[Column] = ()
    for block in listing.blocks:
        match block:
            case Part(title, columns):
                yield from ["", "", *_underlined(title, "=")] if title else []
                yield from [""] if columns or block.is_index else []
                yield from _row([column.name for column in columns], columns)
                yield from _row(["-" * column.share for column in columns], columns)
            case Group(text):
                yield from ["", "", *_underlined(text, "-")]
            case Item(_, head, text, call_number, number):
                opening = f"{number}. " if number else ""
                yield ""
                yield from _wrapped(opening + (head or text), "", "    ")
                yield from _wrapped(text if head else "", "    ", "    ")
                yield from _wrapped(call_number and f"[{call_number}]", "    ", "    ")
            case IndexLine():
                yield from _wrapped(block.lead + ", ".join(block.numbers), "", "    ")
            case Row(cells):
                yield from _row(cells, columns)


def _wrapped(text: str, first: str = "", others: str = "", width: int = _WIDTH) -> list[str]:
    return wrap(visible(text), width, initial_indent=first, subsequent_indent=others, break_on_hyphens=False)


def _underlined(text: str, mark: str) -> list[str]:
    wrapped = _wrapped(text)
    return [*wrapped, mark * max(map(len, wrapped), default=0)]


def _row(cells: Sequence[str], columns: Sequence[Column]) -> Iterator[str]:
    wrapped = (_wrapped(cell, width=column.share) for cell, column in zip(cells, columns, strict=True))
    for line in zip_longest(*wrapped, fillvalue=""):
        yield "  ".join(text.ljust(column.share) for text, column in zip(line, columns, strict=True)).rstrip()
