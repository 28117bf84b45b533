"""A listing laid out on pages."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise

from catalog.printing import fonts
from catalog.printing.drawing import MM, PAPERS, Page
from catalog.printing.flow import Flow, Strip, paragraph, rule, side_by_side, title_block
from catalog.printing.listings.blocks import Column, Group, IndexLine, Item, Listing, Part, Row

_TEXT, _SMALL, _TABLE = 9.0, 8.5, 8.0
_CALL_NUMBER_COLUMN = 30 * MM
_CELL_GAP = 2 * MM


def pages(listing: Listing, paper: str) -> Iterator[Page]:
    short, long = PAPERS[paper]
    flow = Flow((long, short) if listing.wide else (short, long), listing.title, listing.subtitle)
    part, width = Part(), flow.width()
    edges: list[float] = []  # of a table's columns
    waiting: list[Strip] = []  # a group's heading, which must not end a column
    for block in listing.blocks:
        match block:
            case Part():
                part, width = block, flow.width(block.text_columns)
                edges = _edges(part.columns, width)
                yield from flow.begin(_heading(listing, part, flow), part.text_columns, _table_head(part, edges))
            case Group(text):
                waiting = [*paragraph(text, 10.5, 0, width, bold=True), rule(width, 1.5, 5)]
            case Item():
                strips = _narrow_item(block, width) if part.text_columns > 1 else _item(block, width)
                yield from flow.add([*waiting, *strips], 12 if waiting else 5)
                waiting = []
            case IndexLine():
                yield from flow.add(paragraph(block.lead + ", ".join(block.numbers), _SMALL, 0, width, hang=12), 1)
            case Row(cells):
                yield from flow.add([*_row(cells, edges), rule(width, 2, 1.5)])
    yield from flow.end()


def _heading(listing: Listing, part: Part, flow: Flow) -> list[Strip]:
    strips = [] if flow.number else title_block(listing.title, listing.subtitle, flow.width())
    if part.title:
        strips += [Strip(4), *paragraph(part.title, 14, 0, flow.width(), bold=True), Strip(8)]
    return strips


def _edges(columns: Sequence[Column], width: float) -> list[float]:
    """By their shares, except that no column is too narrow for a word of its name."""
    least = [max(fonts.width(word, _TABLE, True) for word in own.name.split()) + _CELL_GAP + 1 for own in columns]
    room, shares = width + _CELL_GAP, sum(own.share for own in columns)
    wanted = [max(room * own.share / shares - floor, 0) for own, floor in zip(columns, least, strict=True)]
    spare = room - sum(least)
    return [*accumulate((own + spare * more / sum(wanted) for own, more in zip(least, wanted, strict=True)), initial=0)]


def _table_head(part: Part, edges: Sequence[float]) -> list[Strip]:
    if not part.columns:
        return []
    return [*_row([column.name for column in part.columns], edges, bold=True), rule(edges[-1] - _CELL_GAP, 2, 2)]


def _row(cells: Sequence[str], edges: Sequence[float], bold: bool = False) -> list[Strip]:
    return side_by_side(
        *(
            paragraph(text, _TABLE, left, right - _CELL_GAP, bold)
            for text, (left, right) in zip(cells, pairwise(edges), strict=True)
        )
    )


def _item(item: Item, width: float) -> list[Strip]:
    """The call number has a column of its own, at the right, where the eye can run down it."""
    left, right = (_number_column(item, _TEXT) if item.number else 0), width - _CALL_NUMBER_COLUMN
    text = [
        *paragraph(item.head, _TEXT, left, right - 2 * _CELL_GAP, bold=True, hang=10),
        *paragraph(item.text, _TEXT, left + 10, right - 2 * _CELL_GAP),
    ]
    return side_by_side(paragraph(item.number, _TEXT, 0, left), text, paragraph(item.call_number, _TEXT, right, width))


def _narrow_item(item: Item, width: float) -> list[Strip]:
    left = _number_column(item, _SMALL)
    text = [
        *paragraph(item.head, _SMALL, left, width, bold=True),
        *paragraph(item.text, _SMALL, left, width),
        *paragraph(item.call_number and f"[{item.call_number}]", _SMALL, left, width),
    ]
    return side_by_side(paragraph(item.number, _SMALL, 0, left, bold=True), text)


def _number_column(item: Item, size: float) -> float:
    return max(fonts.width("0000", size, bold=True), fonts.width(item.number, size, bold=True)) + _CELL_GAP
