"""A listing as a stream of blocks, which every format knows how to write."""

from collections.abc import Iterable
from typing import NamedTuple


class Column(NamedTuple):
    name: str
    share: int  # its width in characters; on paper, its share against the other columns


class Part(NamedTuple):
    """Starts a page, or a sheet of a workbook. Its blocks are all rows, all index lines, or groups and items."""

    title: str = ""
    columns: tuple[Column, ...] = ()  # of its table
    text_columns: int = 1
    is_index: bool = False


class Group(NamedTuple):
    text: str


class Item(NamedTuple):
    record: int
    head: str  # what it files under
    text: str
    call_number: str = ""
    number: str = ""  # what an index cites


class IndexLine(NamedTuple):
    text: str
    numbers: tuple[str, ...]

    @property
    def lead(self) -> str:
        """What goes before the numbers. The colon keeps clear of an open date."""
        return f"{self.text} : " if self.text.endswith("-") else f"{self.text}: "


class Row(NamedTuple):
    cells: tuple[str, ...]


Block = Part | Group | Item | IndexLine | Row


class Listing(NamedTuple):
    title: str
    subtitle: str
    blocks: Iterable[Block]  # read once; the first is a Part
    wide: bool = False  # printed with the paper on its side
