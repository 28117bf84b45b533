"""Fields whose characters mean something by their position."""

from dataclasses import dataclass

from codelists.codes import CodeList
from codelists.text import NO_TEXT, Text


@dataclass(frozen=True, slots=True)
class Position:
    start: int
    length: int
    name: Text
    default: str  # `length` characters
    codes: CodeList | None = None
    several: bool = False  # holds up to `length` one-character codes, blanks to the right
    pattern: str = ""  # a regular expression for values beyond `codes`: dates, running times
    computed: bool = False  # set by the program that writes the file, so no picker offers it
    help: Text = NO_TEXT

    @property
    def end(self) -> int:
        return self.start + self.length

    @property
    def span(self) -> str:
        return f"{self.start:02}" if self.length == 1 else f"{self.start:02}-{self.end - 1:02}"

    def read(self, value: str) -> str:
        return value[self.start : self.end].ljust(self.length)


@dataclass(frozen=True, slots=True)
class Layout:
    """The positions of one kind of field, such as the 008 of maps. Undefined positions are blank."""

    id: str
    name: Text
    length: int
    positions: tuple[Position, ...]

    @property
    def blank(self) -> str:
        value = " " * self.length
        for position in self.positions:
            value = value[: position.start] + position.default + value[position.end :]
        return value

    def complete(self, value: str) -> str:
        """Give a short value its missing positions."""
        return value + self.blank[len(value) :]

    def write(self, value: str, position: Position, codes: str) -> str:
        value = self.complete(value)
        return value[: position.start] + codes[: position.length].ljust(position.length) + value[position.end :]
