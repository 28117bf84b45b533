"""The positions of fixed fields that a batch change can set."""

import re
from dataclasses import dataclass, field
from functools import cache

from codelists.positions import Layout, Position
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.manual import Manual
from worksheets.record import Record

_INVALID = Text("«{value}» no es un valor de {place} ({name}).", "“{value}” is not a value of {place} ({name}).")


@dataclass
class Place:
    """One position with one meaning, and the layouts that share it."""

    tag: str
    position: Position
    layouts: dict[str, Text] = field(default_factory=dict)  # names by id
    everywhere: bool = False  # every layout of the tag has it

    @property
    def label(self) -> str:
        kinds = "" if self.everywhere else f" ({', '.join(map(str, self.layouts.values()))})"
        return f"{self.tag}/{self.position.span} {self.position.name}{kinds}"

    def within(self, layout: Layout) -> Position | None:
        return next((own for own in layout.positions if _meaning(own) == _meaning(self.position)), None)

    def read_value(self, typed: str) -> str:
        """The characters to write for a code, with `#` for a blank, or for a code's name."""
        position = self.position
        value = typed.replace("#", " ").ljust(position.length)
        if typed and self._accepts(value):
            return value
        if typed and position.codes and (code := position.codes.find(typed)):
            return code.code.ljust(position.length)
        raise InputError(_INVALID.format(value=typed[:40], place=f"{self.tag}/{position.span}", name=position.name))

    def _accepts(self, value: str) -> bool:
        position = self.position
        if len(value) != position.length or not (value.isascii() and value.isprintable()):
            return False
        if position.pattern and re.fullmatch(position.pattern, value):
            return True
        if not position.codes:
            return not position.pattern
        current = {code.code for code in position.codes}
        return set(value) <= current | {" "} if position.several else not current.isdisjoint((value, value.rstrip()))


def _meaning(position: Position) -> tuple[object, ...]:
    return position.span, position.name, tuple(position.codes.by_code) if position.codes else ()


@cache
def places(manual: Manual) -> dict[str, Place]:
    """Those of the layouts that the manual's worksheets use, by a key such as `008/35-37/books`."""
    layouts: dict[str, dict[str, Layout]] = {}
    for worksheet in manual.worksheets.values():
        model = Record(worksheet.lines)
        for line in model:
            if layout := manual.layout(line, model):
                layouts.setdefault(line.tag, {})[layout.id] = layout
    found: dict[tuple[object, ...], Place] = {}
    for tag, own in layouts.items():
        for layout in own.values():
            for position in layout.positions:
                if not position.computed:
                    place = found.setdefault((tag, *_meaning(position)), Place(tag, position))
                    place.layouts[layout.id] = layout.name
                    place.everywhere = len(place.layouts) == len(own)
    ordered = sorted(found.values(), key=lambda place: (manual.tag_order(place.tag), place.position.start))
    return {f"{place.tag}/{place.position.span}/{next(iter(place.layouts))}": place for place in ordered}
