"""Pouring lines of text into the columns of numbered pages."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from catalog.printing.drawing import MM, Line, Page, Run
from catalog.printing.wrapping import abridged, wrap

MARGIN = 17 * MM
_GUTTER = 7 * MM
_LEADING = 1.28
_HEAD_SIZE = 7.5


class Strip(NamedTuple):
    """One line of a column. What it draws is measured from its own top left corner."""

    height: float
    runs: Sequence[Run] = ()
    lines: Sequence[Line] = ()


def paragraph(text: str, size: float, left: float, right: float, bold: bool = False, hang: float = 0) -> list[Strip]:
    lines = wrap(text, size, right - left, right - left - hang, bold)
    return [Strip(size * _LEADING, [Run(left + hang * bool(n), size, own, size, bold)]) for n, own in enumerate(lines)]


def side_by_side(*cells: Sequence[Strip]) -> list[Strip]:
    rows = ([cell[n] for cell in cells if n < len(cell)] for n in range(max(map(len, cells))))
    return [
        Strip(
            max(strip.height for strip in row),
            [run for strip in row for run in strip.runs],
            [line for strip in row for line in strip.lines],
        )
        for row in rows
    ]


def rule(width: float, above: float, below: float) -> Strip:
    return Strip(above + below, lines=[Line(0, above, width, above)])


class Flow:
    """Its methods yield the pages that they fill."""

    def __init__(self, paper: tuple[float, float], title: str, subtitle: str) -> None:
        self.paper, self.title, self.subtitle = paper, title, subtitle
        self.page: Page | None = None
        self.number = self.column = 0
        self.columns = 1
        self.repeated: Sequence[Strip] = ()  # at the top of each column
        self.top = self.y = 0.0
        self.bottom = paper[1] - MARGIN
        self.fresh = True  # nothing but what is repeated is in this column

    def width(self, columns: int = 1) -> float:
        return (self.paper[0] - 2 * MARGIN - (columns - 1) * _GUTTER) / columns

    def begin(self, heading: Sequence[Strip], columns: int = 1, repeated: Sequence[Strip] = ()) -> Iterator[Page]:
        """A new page, with `heading` across it."""
        yield from self.end()
        self.columns, self.repeated = columns, repeated
        self._open_page(heading)

    def add(self, strips: Sequence[Strip], space_before: float = 0) -> Iterator[Page]:
        """They stay together unless they are a long stretch."""
        height = sum(strip.height for strip in strips)
        needed = min(height, (self.bottom - self.top) / 4)
        if not self.fresh:
            self.y += space_before
            if self.y + needed > self.bottom:
                yield from self._next_column()
        for strip in strips:
            if self.y + strip.height > self.bottom:
                yield from self._next_column()
            self._draw(strip)
            self.fresh = False

    def end(self) -> Iterator[Page]:
        if self.page:
            yield self.page
            self.page = None

    def _next_column(self) -> Iterator[Page]:
        if self.column + 1 < self.columns:
            self._open_column(self.column + 1)
        else:
            yield from self.end()
            self._open_page(())

    def _open_page(self, heading: Sequence[Strip]) -> None:
        (width, height), self.number = self.paper, self.number + 1
        self.page = Page(width, height, [Run(0, height - 10 * MM, str(self.number), 8).centred_on(width / 2)])
        if self.number > 1:
            y, room = MARGIN - 4 * MM, self.width()
            title = Run(MARGIN, y, abridged(self.title, _HEAD_SIZE, room / 2, bold=True), _HEAD_SIZE, bold=True)
            subtitle = abridged(self.subtitle, _HEAD_SIZE, width - MARGIN - title.right - _GUTTER)
            self.page.runs += [title, Run(0, y, subtitle, _HEAD_SIZE).ending_at(width - MARGIN)]
            self.page.lines.append(Line(MARGIN, y + 4, width - MARGIN, y + 4))
        self.column, self.y = 0, MARGIN
        for strip in heading:
            self._draw(strip)
        self.top = self.y
        self._open_column(0)

    def _open_column(self, column: int) -> None:
        self.column, self.y, self.fresh = column, self.top, True
        for strip in self.repeated:
            self._draw(strip)

    def _draw(self, strip: Strip) -> None:
        assert self.page
        x = MARGIN + self.column * (self.width(self.columns) + _GUTTER)
        self.page.place(Page(0, 0, list(strip.runs), list(strip.lines)), x, self.y)
        self.y += strip.height


def title_block(title: str, subtitle: str, width: float) -> list[Strip]:
    return [
        *paragraph(title, 17, 0, width, bold=True),
        *paragraph(subtitle, 9, 0, width),
        rule(width, 5, 9),
    ]
