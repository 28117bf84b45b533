"""An equivalence table, as plain data."""

import re
from collections.abc import Mapping
from dataclasses import MISSING, dataclass, field, fields
from functools import cached_property
from typing import Any, NamedTuple

from codelists.text import Text
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.mappings.transforms import TRANSFORMS
from worksheets.record import Record, Subfield

WHOLE = "*"  # as a part: the field with all its subfields; among `values`: any value
TERMS = "<>"  # as `split`: each term is between angle brackets
MOST_ROWS = 1000

_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}
_UNSTORABLE = re.compile("[\0\ud800-\udfff]")
_TARGET = re.compile(r"([0-9A-Za-z]{1,5})(?:[$^@]([0-9A-Za-z])|/([0-9]{1,2}))?")
_CONDITION = re.compile(r"([0-9A-Za-z]{1,5})/([0-9]{1,2})=(.+)")

_MALFORMED = Text(
    "La tabla de equivalencias debe tener «manual» y una lista «rows» de hasta {most} filas.",
    "The equivalence table must have “manual” and a list “rows” of up to {most} rows.",
).format(most=MOST_ROWS)
_BAD_KEY = Text(
    "En la tabla de equivalencias, «{key}» sobra, falta o no admite el valor «{value}».",
    "In the equivalence table, “{key}” is unknown, missing or cannot be “{value}”.",
)


class Place(NamedTuple):
    tag: str
    code: str
    position: int | None


@dataclass(frozen=True)
class Row:
    source: str  # an ISIS tag or a column's header
    target: str  # `245$a`, `008/35`, or a bare tag for its undelimited text
    part: str = ""  # the source's subfield; nothing is the text before any, and `*` the whole field
    indicators: str = ""  # `#` is a blank
    later: str = ""  # the tag to use once this one is taken, as 700 after 100
    split: str = ""  # the characters that separate several values, or `<>`
    transform: str = ""
    values: Mapping[str, str] = field(default_factory=dict)  # only these values pass, each replaced
    prefix: str = ""
    constant: str = ""  # `$epatrocinador`: a subfield for each field that the row starts
    append: str = ""  # continues the value before it, after these characters
    when: str = ""  # `LDR/07=ab`: only if that position of the new record has one of these codes
    keep: bool = False  # the target takes only some of the value, so the source is kept too

    def __post_init__(self) -> None:
        valid = {
            "source": self.source,
            "target": _TARGET.fullmatch(self.target),
            "part": len(self.part) <= 1,
            "indicators": len(self.indicators) in (0, 2),
            "later": re.fullmatch("[0-9A-Za-z]{0,5}", self.later),
            "transform": not self.transform or self.transform in TRANSFORMS,
            "values": all(isinstance(text, str) for pair in self.values.items() for text in pair),
            "constant": re.fullmatch(r"([$^@][0-9A-Za-z].+)?", self.constant),
            "when": not self.when or _CONDITION.fullmatch(self.when),
        }
        if key := next((key for key, is_valid in valid.items() if not is_valid), None):
            raise InputError(_BAD_KEY.format(key=key, value=getattr(self, key)))

    @cached_property
    def place(self) -> Place:
        tag, code, position = _TARGET.findall(self.target)[0]
        return Place(tag, code, int(position) if position else None)

    @property
    def constants(self) -> list[Subfield]:
        return [(self.constant[1], self.constant[2:])] if self.constant else []

    @property
    def is_signal(self) -> bool:
        """Whether the row only notes that its source is there, and so carries none of its data."""
        return WHOLE in self.values

    def holds_for(self, record: Record) -> bool:
        if not self.when:
            return True
        tag, position, codes = _CONDITION.findall(self.when)[0]
        return record.value(tag).ljust(100)[int(position)] in codes


@dataclass(frozen=True)
class Table:
    manual: str
    rows: tuple[Row, ...] = ()
    name: str = ""
    same_tags: bool = False  # what no row takes is already in the manual's tags
    markup: bool = False  # drop the angle brackets of ISIS: `<La> casa`, `<20=veinte>`

    @property
    def sources(self) -> list[str]:
        return list(dict.fromkeys(row.source for row in self.rows))

    def to_json(self) -> dict[str, Any]:
        return _to_json(self) | {"rows": [_to_json(row) for row in self.rows]}

    @classmethod
    def from_json(cls, data: object) -> "Table":
        if not isinstance(data, dict) or not isinstance(rows := data.get("rows", []), list) or len(rows) > MOST_ROWS:
            raise InputError(_MALFORMED)
        own = _arguments(cls, {key: value for key, value in data.items() if key != "rows"})
        manuals.get(own["manual"])
        return cls(rows=tuple(Row(**_arguments(Row, row)) for row in rows), **own)


def _to_json(entry: Row | Table) -> dict[str, Any]:
    return {own.name: value for own in fields(entry) if (value := getattr(entry, own.name))}


def _arguments(kind: type[Row | Table], data: object) -> dict[str, Any]:
    if not isinstance(data, dict):
        raise InputError(_MALFORMED)
    known = {own.name: own for own in fields(kind)}
    arguments = {own.name: None for own in known.values() if own.default is MISSING and own.name != "values"} | data
    for key, value in arguments.items():
        wanted = dict if key == "values" else bool if key in known and known[key].type is bool else str
        if wanted is bool and isinstance(value, str) and value.lower() in _TRUTHS:  # YAML is read as strings
            arguments[key] = value = _TRUTHS[value.lower()]
        if key not in known or not isinstance(value, wanted) or _UNSTORABLE.search(_all_text(value)):
            raise InputError(
                _BAD_KEY.format(key=key, value="" if value is None else _UNSTORABLE.sub("?", str(value)[:40]))
            )
    return arguments


def _all_text(value: object) -> str:
    return "".join(map(str, [*value, *value.values()])) if isinstance(value, dict) else str(value)
