"""A record: ordered fields, in the tags of its own manual."""

import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, NamedTuple

LEADER = "LDR"

Subfield = tuple[str, str]
TagOrder = Callable[[str], tuple[int, int]]


def nfc(text: str) -> str:
    return text if text.isascii() else unicodedata.normalize("NFC", text)


class Field(NamedTuple):
    """One occurrence of a tag.

    Text before any delimiter is the subfield with the empty code: all of the leader or a control
    field, or the first part of an ISIS field. Indicators are two characters in a MARC data field
    and empty elsewhere.
    """

    tag: str
    indicators: str = ""
    subfields: tuple[Subfield, ...] = ()

    @classmethod
    def plain(cls, tag: str, text: str) -> "Field":
        return cls(tag, "", (("", text),))

    @classmethod
    def of(cls, tag: str, indicators: str, *subfields: Subfield) -> "Field":
        """A field with those of `subfields` that have a value."""
        return cls(tag, indicators, tuple(subfield for subfield in subfields if subfield[1]))

    @property
    def text(self) -> str:
        return self.get("")

    def get(self, code: str) -> str:
        """The first value with this code, or nothing."""
        for own, value in self.subfields:
            if own == code:
                return value
        return ""

    def values(self, codes: str) -> list[str]:
        """The values with any of these one-character codes, in order."""
        return [value for code, value in self.subfields if code and code in codes]

    def with_subfields(self, subfields: Iterable[Subfield]) -> "Field":
        return Field(self.tag, self.indicators, tuple(subfields))

    def with_value(self, code: str, value: str) -> "Field":
        """Set the first subfield with this code, adding it if there is none."""
        for index, (own, _) in enumerate(self.subfields):
            if own == code:
                return self.with_value_at(index, value)
        return self.with_subfields((*self.subfields, (code, value)) if code else ((code, value), *self.subfields))

    def with_value_at(self, index: int, value: str) -> "Field":
        subfields = list(self.subfields)
        subfields[index] = (subfields[index][0], value)
        return self.with_subfields(subfields)

    def with_indicator(self, number: int, value: str) -> "Field":
        """Set indicator 1 or 2."""
        both = self.indicators.ljust(2)
        return Field(self.tag, value + both[1] if number == 1 else both[0] + value, self.subfields)

    def without(self, codes: str) -> "Field":
        return self.with_subfields(pair for pair in self.subfields if not pair[0] or pair[0] not in codes)


def numeric_order(tag: str) -> tuple[int, int]:
    if tag.isdecimal():
        return (1, int(tag))
    return (0, 0) if tag == LEADER else (2, 0)


class Record:
    """Never changed in place: every edit returns a new record."""

    __slots__ = ("_by_tag", "fields")

    def __init__(self, fields: Iterable[Field] = ()) -> None:
        self.fields: tuple[Field, ...] = tuple(fields)
        self._by_tag: dict[str, list[Field]] | None = None

    @classmethod
    def from_json(cls, data: Iterable[Sequence[Any]]) -> "Record":
        return cls([Field(tag, indicators, tuple(map(tuple, subfields))) for tag, indicators, subfields in data])

    def to_json(self) -> list[Any]:
        return [[tag, indicators, list(map(list, subfields))] for tag, indicators, subfields in self.fields]

    @property
    def by_tag(self) -> dict[str, list[Field]]:
        if self._by_tag is None:
            self._by_tag = {}
            for field in self.fields:
                self._by_tag.setdefault(field.tag, []).append(field)
        return self._by_tag

    @property
    def leader(self) -> str:
        first = self.fields[0] if self.fields else None
        return first.subfields[0][1] if first and first.tag == LEADER and first.subfields else self.value(LEADER)

    def all(self, *tags: str) -> Sequence[Field]:
        """The fields with any of these tags, in the record's order."""
        if len(tags) == 1:
            return self.by_tag.get(tags[0], ())
        return [field for field in self.fields if field.tag in tags]

    def first(self, *tags: str) -> Field | None:
        """The first field of the first of these tags that the record has."""
        for tag in tags:
            if found := self.by_tag.get(tag):
                return found[0]
        return None

    def value(self, tag: str, code: str = "") -> str:
        for field in self.by_tag.get(tag, ()):
            if value := field.get(code):
                return value
        return ""

    def values(self, tag: str, code: str = "") -> list[str]:
        return [value for field in self.all(tag) for own, value in field.subfields if own == code]

    def added(self, field: Field, order: TagOrder = numeric_order) -> "Record":
        """Add a field after its tag's last occurrence, or else where its tag sorts."""
        at = insertion_point([own.tag for own in self.fields], field.tag, order)
        return Record((*self.fields[:at], field, *self.fields[at:]))

    def replaced(self, old: Field, new: Field | None) -> "Record":
        """Put `new` in the place of `old`; with None, remove it."""
        at = self.index(old)
        return Record((*self.fields[:at], *([new] if new else []), *self.fields[at + 1 :]))

    def without(self, *tags: str) -> "Record":
        return Record(field for field in self.fields if field.tag not in tags)

    def index(self, field: Field) -> int:
        """Where a field stands. Among equal twins, that very one."""
        for at, own in enumerate(self.fields):
            if own is field:
                return at
        return self.fields.index(field)

    def __contains__(self, tag: object) -> bool:
        return tag in self.by_tag

    def __iter__(self) -> Iterator[Field]:
        return iter(self.fields)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and self.fields == other.fields

    def __hash__(self) -> int:
        return hash(self.fields)

    def __repr__(self) -> str:
        return f"Record({list(self.fields)!r})"


def insertion_point(tags: Sequence[str], tag: str, order: TagOrder) -> int:
    if tag in tags:
        return max(at for at, own in enumerate(tags) if own == tag) + 1
    rank = order(tag)
    return next((at for at, own in enumerate(tags) if order(own) > rank), len(tags))
