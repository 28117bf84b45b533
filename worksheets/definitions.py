"""What a manual says of its fields and worksheets. `loading` reads these from YAML."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from codelists.codes import CodeList
from codelists.text import NO_TEXT, Text
from worksheets.record import Field


@dataclass(frozen=True, slots=True)
class SubfieldDefinition:
    code: str
    name: Text
    repeatable: bool = False
    obsolete: bool = False
    required: bool = False  # whenever its field is there
    codes: CodeList | None = None
    open: bool = False  # `codes` are suggestions, and any other value is valid too
    several: int = 1  # how many codes one value may pack
    separator: str = ""  # between packed codes
    long: bool = False  # typed in a box of several lines
    heading: str = ""  # name, subject, series or publisher: completes from the catalogue
    heading_with: str = ""  # the subfield with the rest of the heading, as forenames after a surname
    help: Text = NO_TEXT


@dataclass(frozen=True, slots=True)
class IndicatorDefinition:
    name: Text
    codes: CodeList


@dataclass(frozen=True, slots=True)
class Link:
    """The field holds the number of another record of the catalogue."""

    role: str  # parent or child
    inverse: str  # the tag that points back


@dataclass(frozen=True, slots=True)
class FieldDefinition:
    tag: str
    name: Text
    subfields: Mapping[str, SubfieldDefinition]
    repeatable: bool = False
    obsolete: bool = False
    # Two entries in a MARC data field, None where the indicator is undefined; otherwise empty.
    indicators: tuple[IndicatorDefinition | None, ...] = ()
    positional: bool = False  # the manual's `layout` explains its characters
    internal: bool = False  # never shown to readers, printed or shared
    unique: bool = False  # belongs to this one record, so a record made from it starts without
    link: Link | None = None
    help: Text = NO_TEXT
    example: str = ""  # what follows the tag, in the manual's notation
    section: str = ""  # where the manual treats it
    in_manual: bool = True  # False when only the manual that this one extends defines it


@dataclass(frozen=True, slots=True)
class Section:
    """Each line is a field as a new record shows it: its subfields and their defaults."""

    name: Text
    lines: tuple[Field, ...]
    collapsed: bool = False


@dataclass(frozen=True, eq=False)
class Worksheet:
    id: str
    name: Text
    sections: tuple[Section, ...]
    about: Text = NO_TEXT
    group: Text = NO_TEXT  # its shelf in the gallery
    required: tuple[tuple[str, ...], ...] = ()  # one tag of each group must be there
    forbidden: frozenset[str] = frozenset()
    sticky: frozenset[str] = frozenset()  # carried over by "save and next"
    fields: Mapping[str, FieldDefinition] = field(default_factory=dict)  # its own, before the manual's
    settings: Mapping[str, Any] = field(default_factory=dict)  # read by the manual's rules
    base: str = ""  # for a library's own worksheet, the id of the manual's that it derives from

    @property
    def lines(self) -> list[Field]:
        return [line for section in self.sections for line in section.lines]
