"""A manual: the definitions in its folder, and the behaviour that data cannot state."""

from __future__ import annotations

import inspect
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from functools import cached_property
from pathlib import Path
from typing import Any, ClassVar

import codelists
from codelists.codes import CodeList
from codelists.files import read_yaml
from codelists.positions import Layout
from codelists.text import NO_TEXT, Text
from worksheets import loading
from worksheets.assists import Assist
from worksheets.checks.rules import Rule
from worksheets.copies import Copy
from worksheets.crosswalk import Conversion
from worksheets.definitions import FieldDefinition, Worksheet
from worksheets.display.description import Description, HouseStyle
from worksheets.notation import Notation
from worksheets.record import LEADER, Field, Record


@dataclass(frozen=True, slots=True)
class Context:
    """All that rules, assists and crosswalks may know besides the record."""

    manual: Manual
    worksheet: Worksheet
    linked: Mapping[int, Record] = field(default_factory=dict)  # the records that its links name, by number

    def definition(self, tag: str) -> FieldDefinition | None:
        return self.worksheet.fields.get(tag) or self.manual.fields.get(tag)


@dataclass(frozen=True, slots=True)
class Desk:
    """Who is cataloguing, where and when."""

    now: datetime
    library: str = ""  # the library's code
    library_name: str = ""
    initials: str = ""


class Manual:
    """Subclass it in the manual's folder, beside `fields/*.yaml`, `worksheets.yaml` and `lists.yaml`."""

    id: ClassVar[str]
    name: ClassVar[Text]
    about: ClassVar[Text] = NO_TEXT
    notation: ClassVar[Notation]
    extends: ClassVar[Manual | None] = None  # whose fields and lists this one starts from
    rules: ClassVar[Sequence[Rule]] = ()
    assists: ClassVar[Sequence[Assist]] = ()
    style: ClassVar[HouseStyle] = HouseStyle()
    checklist: ClassVar[Sequence[Text]] = ()  # what a supervisor looks at that no rule can
    for_new_records: ClassVar[bool] = True  # False where it only keeps what was imported
    copy_tags: ClassVar[frozenset[str]] = frozenset()  # the fields that hold nothing but copies
    libraries: ClassVar[str] = ""  # the code list of its libraries, where it prescribes their codes
    inventory_digits: ClassVar[int] = 0  # inventory numbers are padded with zeros to this length

    # Definitions

    @cached_property
    def folder(self) -> Path:
        return Path(inspect.getfile(type(self))).parent

    @cached_property
    def _own_field_data(self) -> dict[str, Any]:
        files = sorted((self.folder / "fields").glob("*.yaml"))
        return {tag: entry for file in files for tag, entry in read_yaml(file).items()}

    @cached_property
    def field_data(self) -> dict[str, Any]:
        """The YAML of every field, with inheritance worked out. Tags that start with `_` are only models."""
        data = dict(self.extends.field_data) if self.extends else {}
        for tag, entry in self._own_field_data.items():
            data[tag] = loading.overlay_field(data[tag], entry) if tag in data else entry
        return {tag: loading.resolve_field(tag, data) for tag in data if not tag.startswith("_")}

    @cached_property
    def fields(self) -> dict[str, FieldDefinition]:
        return {
            tag: loading.read_field(tag, data, self.notation, self.code_list, tag in self._own_field_data)
            for tag, data in self.field_data.items()
        }

    @cached_property
    def lists(self) -> dict[str, CodeList]:
        file = self.folder / "lists.yaml"
        own = {name: CodeList.parse(data) for name, data in read_yaml(file).items()} if file.exists() else {}
        return (self.extends.lists if self.extends else {}) | own

    def code_list(self, name: str) -> CodeList:
        return self.lists.get(name) or codelists.get(name)

    @cached_property
    def worksheet_data(self) -> dict[str, Any]:
        entries = read_yaml(self.folder / "worksheets.yaml")
        return {key: loading.resolve_worksheet(key, entries) for key in entries if not key.startswith("_")}

    @cached_property
    def worksheets(self) -> dict[str, Worksheet]:
        return {key: self.build_worksheet(key, data) for key, data in self.worksheet_data.items()}

    def build_worksheet(self, key: str, data: Mapping[str, Any]) -> Worksheet:
        own = {
            tag: loading.read_field(
                tag, loading.overlay_field(self.field_data.get(tag, {}), entry), self.notation, self.code_list
            )
            for tag, entry in data.get("fields", {}).items()
        }
        return loading.read_worksheet(key, data, self.notation, self.fields, own)

    def tag_order(self, tag: str) -> tuple[int, int]:
        """Numbers sort as numbers; other tags go before or after them, as they are defined."""
        if tag.isdecimal():
            return (1, int(tag))
        return (0, -1) if tag == LEADER else self._lettered_tags.get(tag, (3, 0))

    @cached_property
    def _lettered_tags(self) -> dict[str, tuple[int, int]]:
        first_number = next((n for n, tag in enumerate(self.fields) if tag.isdecimal()), 0)
        return {tag: (0 if n < first_number else 2, n) for n, tag in enumerate(self.fields) if not tag.isdecimal()}

    def context(
        self, record: Record, worksheet: Worksheet | None = None, linked: Mapping[int, Record] | None = None
    ) -> Context:
        return Context(self, worksheet or self.choose_worksheet(record), linked or {})

    def choose_worksheet(self, record: Record) -> Worksheet:
        """The worksheet that suits a record's content."""
        return next(iter(self.worksheets.values()))

    def layout(self, field: Field, record: Record) -> Layout | None:
        """What the characters of a positional field mean in this record."""
        return None

    def is_local(self, tag: str) -> bool:
        """Whether the manual leaves this tag to each library."""
        return False

    # Other manuals

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        raise NotImplementedError

    def from_marc21(self, record: Record) -> Conversion:
        raise NotImplementedError

    def from_isis(self, record: Record) -> Record:
        """The record that an ISIS base stores with numeric tags and no indicators."""
        return record

    def to_isis(self, record: Record) -> Record:
        return record

    # Display and search

    def restyle(self, description: Description, record: Record, context: Context) -> Description:
        """Add to a description what MARC 21 could not carry, such as a filing form."""
        return description

    def dictionary_terms(self, record: Record) -> Iterable[tuple[str, str]] | None:
        """(tag, term) as the manual prescribes its dictionary; None leaves the choice to the catalogue."""
        return None

    def stands_alone(self, record: Record) -> bool:
        """False for a record that is listed and found only through its parent."""
        return True

    # Saving

    def renew(self, record: Record, desk: Desk) -> Record:
        """Give a record made from another one its own entry date. Unique fields and copies are already gone."""
        return record

    def stamp(self, record: Record, desk: Desk, number: int, new: bool) -> Record:
        """Write the control data of a save by a cataloguer: the record's number, the time, her initials."""
        return record

    def received(self, record: Record, desk: Desk) -> Record:
        """A record that another library sent, made ready to take a number here."""
        return record

    def awaited_prefix(self, record: Record) -> str:
        """The shelf prefix whose next running number this record still needs."""
        return ""

    def with_running_number(self, record: Record, number: int) -> Record:
        return record

    def running_numbers(self, record: Record) -> Iterable[tuple[str, int]]:
        """The (prefix, number) pairs that the record has taken."""
        return ()

    def with_bibliography_number(self, record: Record, number: str) -> Record:
        """Note the record's entry number in a national bibliography, where the manual has a field for it."""
        return record

    def host_fields(self, host: Record) -> list[Field]:
        """The fields by which an article or part describes `host`, a MARC 21 record."""
        return []

    # Copies

    @property
    def copy_sources(self) -> CodeList:
        return self.code_list("copy_sources")

    def copies(self, record: Record) -> list[Copy]:
        return []

    def with_copies(self, record: Record, copies: Sequence[Copy]) -> Record:
        """The record holding just these copies. The fields of a copy that did not change stay as they are."""
        raise NotImplementedError
