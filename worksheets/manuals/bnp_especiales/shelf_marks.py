"""Shelf marks in 084: a prefix, a space, and a running number or a class number (section 5.4)."""

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from codelists.files import read_yaml
from worksheets.record import Field, Record

_MARK = re.compile(r"\s*([^\W\d]+(?:\s*-\s*[^\W\d]+)*)[\s.:-]*(.*?)\s*", re.DOTALL)
_COLLECTION = re.compile(r"X[A-Z]{2,5}(?:-ME)?")
_RUNNING_NUMBER = re.compile(r"([0-9]{1,12})(?![0-9]|[.,][0-9])")
_CLASSED = frozenset({"M", "P", "XM", "XP", "Mu", "cMu", "XMu", "MsMu", "A", "B", "C", "D", "E", "Z"})
_COLLECTION_DIGITS = 4


class ShelfMark(NamedTuple):
    field: Field
    prefix: str  # as the guide spells it, if it is one of the guide's
    number: str  # what follows it in $a
    kind: str  # running, classed, collection, or nothing for an unknown prefix

    @property
    def written(self) -> str:
        return f"{self.prefix} {self.number}".strip()

    @property
    def has_number(self) -> bool:
        return bool(self.number or self.field.get("b")[:1].isdecimal())

    @property
    def running_number(self) -> int | None:
        match = _RUNNING_NUMBER.match(self.number or self.field.get("b"))
        return int(match[1]) if match and self.kind in ("running", "collection") else None


@cache
def _spellings() -> dict[str, str]:
    prefixes = read_yaml(Path(__file__).with_name("lists.yaml"))["prefixes"]
    return {prefix.lower(): prefix for prefix in prefixes} | {"me-gi": "ME-Gl"}  # the two look alike in print


def parse(field: Field, record: Record) -> ShelfMark | None:
    """None for an 084 that is empty, or whose $2 names a scheme and which has none of the guide's prefixes."""
    text = field.get("a")
    match = _MARK.fullmatch(text)
    typed, number = ("".join(match[1].split()), match[2]) if match else ("", text.strip())
    prefix = _spellings().get(typed.lower(), "")
    if _COLLECTION.fullmatch(prefix or typed):
        kind = "collection"
    elif prefix in _CLASSED or (prefix == "F" and record.leader[6:7] in ("t", "p")):  # F is also an undated manuscript
        kind = "classed"
    else:
        kind = "running" if prefix else ""
    if not text.strip() or (field.get("2") and not prefix.startswith("ME-")):
        return None
    return ShelfMark(field, prefix or typed, number, kind)


def read(record: Record) -> Iterator[ShelfMark]:
    return filter(None, (parse(field, record) for field in record.all("084")))


def awaiting(record: Record) -> ShelfMark | None:
    """The mark that is a bare prefix of a series of running numbers."""
    return next((mark for mark in read(record) if mark.kind in ("running", "collection") and not mark.has_number), None)


def numbered(record: Record, number: int) -> Record:
    mark = awaiting(record)
    if mark is None:
        return record
    digits = str(number).zfill(_COLLECTION_DIGITS if mark.kind == "collection" else 1)
    return record.replaced(mark.field, mark.field.with_value("a", mark._replace(number=digits).written))
