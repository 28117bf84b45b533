"""What is drawn on a page, in points from its top left corner. The PDF and the preview both show these."""

from dataclasses import dataclass, field
from typing import NamedTuple

from catalog.printing import fonts

MM = 72 / 25.4
PAPERS = {"a4": (210 * MM, 297 * MM), "letter": (612.0, 792.0)}


class Run(NamedTuple):
    x: float
    y: float  # the baseline
    text: str
    size: float
    bold: bool = False

    @property
    def right(self) -> float:
        return self.x + fonts.width(self.text, self.size, self.bold)

    def ending_at(self, x: float) -> "Run":
        return self._replace(x=x - (self.right - self.x))

    def centred_on(self, x: float) -> "Run":
        return self._replace(x=x - (self.right - self.x) / 2)

    def shrunk_to(self, room: float) -> "Run":
        needed = self.right - self.x
        return self if needed <= room else self._replace(size=self.size * room / needed)


class Line(NamedTuple):
    x: float
    y: float
    to_x: float
    to_y: float


class Bar(NamedTuple):
    x: float
    y: float
    width: float
    height: float


@dataclass(slots=True)
class Page:
    width: float
    height: float
    runs: list[Run] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    bars: list[Bar] = field(default_factory=list)

    def place(self, other: "Page", x: float, y: float) -> None:
        self.runs += [Run(run.x + x, run.y + y, run.text, run.size, run.bold) for run in other.runs]
        self.lines += [Line(own.x + x, own.y + y, own.to_x + x, own.to_y + y) for own in other.lines]
        self.bars += [bar._replace(x=bar.x + x, y=bar.y + y) for bar in other.bars]

    def frame(self, x: float, y: float, width: float, height: float) -> None:
        corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height)]
        self.lines += [Line(*corners[n - 1], *corners[n]) for n in range(4)]
