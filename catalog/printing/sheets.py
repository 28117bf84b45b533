"""Sheets of labels or cards: where each one goes. Lengths are in millimetres."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice, repeat

from catalog.printing.drawing import MM, PAPERS, Line, Page

_UNPRINTABLE_EDGE = 8
_MARK_GAP, _MARK_LENGTH = 1 * MM, 4 * MM


@dataclass(frozen=True, slots=True)
class Sheet:
    paper_width: float
    paper_height: float
    columns: int
    rows: int
    width: float
    height: float
    left: float
    top: float
    column_gap: float = 0
    row_gap: float = 0
    cut_marks: bool = False

    @property
    def across(self) -> float:
        """From one column to the next."""
        return self.width + self.column_gap

    @property
    def down(self) -> float:
        return self.height + self.row_gap

    @property
    def places(self) -> list[tuple[float, float]]:
        """In points, row by row."""
        return [
            ((self.left + column * self.across) * MM, (self.top + row * self.down) * MM)
            for row in range(self.rows)
            for column in range(self.columns)
        ]

    @property
    def fits(self) -> bool:
        x, y = self.places[-1]
        return x / MM + self.width <= self.paper_width + 0.5 and y / MM + self.height <= self.paper_height + 0.5

    def blank(self) -> Page:
        return Page(self.paper_width * MM, self.paper_height * MM, lines=self._marks() if self.cut_marks else [])

    def _marks(self) -> list[Line]:
        """In the margins, so that no line is left on what is cut."""
        xs = [(self.left + n * self.width) * MM for n in range(self.columns + 1)]
        ys = [(self.top + n * self.height) * MM for n in range(self.rows + 1)]
        marks = []
        for end, way in ((0, -1), (-1, 1)):
            near, far = way * _MARK_GAP, way * (_MARK_GAP + _MARK_LENGTH)
            marks += [Line(x, ys[end] + near, x, ys[end] + far) for x in xs]
            marks += [Line(xs[end] + near, y, xs[end] + far, y) for y in ys]
        return marks


def _centred(paper: str, columns: int, rows: int, width: float, height: float, gap: float = 0) -> Sheet:
    across, down = (length / MM for length in PAPERS[paper])
    left, top = (across - columns * (width + gap) + gap) / 2, (down - rows * height) / 2
    return Sheet(across, down, columns, rows, width, height, left, top, gap)


def to_be_cut(paper: str, width: float, height: float) -> Sheet:
    """As many as fit on plain paper, upright or on its side."""
    short, long = (length / MM for length in PAPERS[paper])
    sheets = []
    for across, down in ((short, long), (long, short)):
        columns, rows = int((across - 2 * _UNPRINTABLE_EDGE) // width), int((down - 2 * _UNPRINTABLE_EDGE) // height)
        left, top = (across - columns * width) / 2, (down - rows * height) / 2
        sheets.append(Sheet(across, down, columns, rows, width, height, left, top, cut_marks=True))
    return max(sheets, key=lambda sheet: sheet.columns * sheet.rows)


OWN_SHEET = "own"
LABEL_SHEETS = {
    "L7651": _centred("a4", 5, 13, 38.1, 21.2, 2.54),
    "L7654": _centred("a4", 4, 10, 45.7, 25.4, 2.54),
    "L7159": _centred("a4", 3, 8, 63.5, 33.9, 2.54),
    "L7160": _centred("a4", 3, 7, 63.5, 38.1, 2.54),
    "3474": _centred("a4", 3, 8, 70, 37),
    "5160": _centred("letter", 3, 10, 66.675, 25.4, 3.175),
    "5167": _centred("letter", 4, 20, 44.45, 12.7, 7.62),
    "a4": to_be_cut("a4", 38, 30),
    "letter": to_be_cut("letter", 38, 30),
}


def imposed(pieces: Iterable[Page], sheet: Sheet, start: int = 1) -> Iterator[Page]:
    """`start` is the first free place of the first sheet, counted from 1 along the rows."""
    remaining, places = iter(pieces), sheet.places
    for free in chain([places[start - 1 :]], repeat(places)):
        batch = list(islice(remaining, len(free)))
        if not batch:
            return
        page = sheet.blank()
        for piece, (x, y) in zip(batch, free, strict=False):
            page.place(piece, x, y)
        yield page
