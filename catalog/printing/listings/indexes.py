"""The indexes at the back of a listing."""

from collections.abc import Iterable, Iterator
from itertools import groupby

from catalog.printing.listings.blocks import Block, IndexLine, Part
from catalog.printing.sorting import Sorter


class Index:
    def __init__(self, title: str) -> None:
        self.title = title
        self._citations: Sorter[tuple[str, str, str]] = Sorter()

    def cite(self, number: str, headings: Iterable[tuple[str, str]]) -> None:
        """`headings` are (filing key, text). Entries are cited in their order."""
        for key, text in dict(headings).items():
            self._citations.add([key], (key, text, number))

    def blocks(self) -> Iterator[Block]:
        if len(self._citations):
            yield Part(self.title, text_columns=2, is_index=True)
        for _, group in groupby(self._citations, lambda citation: citation[0]):
            citations = list(group)
            yield IndexLine(citations[0][1], tuple(number for _, _, number in citations))
