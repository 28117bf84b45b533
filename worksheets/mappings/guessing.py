"""A table for a spreadsheet, guessed from what its columns are called."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from codelists.files import read_yaml
from codelists.text import fold
from worksheets import manuals
from worksheets.mappings.table import WHOLE, Row, Table

if TYPE_CHECKING:
    from worksheets.mappings.profile import Column

_MARC_HEADER = re.compile(r"(0[1-9][0-9]|[1-9][0-9]{2}) ?[$^_]? ?([a-z])")
_FILLERS = frozenset("de del la el los las of the y o n no nro num numero nº s es".split())  # noqa: SIM905


@cache
def _meanings() -> dict[str, Any]:
    return read_yaml(Path(__file__).parent / "headers.yaml")


@cache
def _by_wording() -> dict[str, str]:
    return {_wording(header): key for key, entry in _meanings().items() for header in entry["headers"].split(", ")}


def _wording(header: str) -> str:
    """Without accents, numbering, plurals and little words: `Nº de Inventario` is `inventario`."""
    words = re.findall("[a-z]+", fold(re.sub(r"\(.*?\)|\[.*?\]|(?<=\b\w)\.(?=\w\b)", "", header[:80])))
    return " ".join(re.sub("(?<=...)(?:es|e|s)$", "", word) for word in words if word not in _FILLERS)


def meaning_of(header: str) -> str | None:
    """A key of headers.yaml, or a place in MARC 21 for a header such as `245$a`."""
    if match := _MARC_HEADER.fullmatch(header.strip()):
        return f"{match[1]}${match[2]}"
    return _by_wording().get(_wording(header))


def usual_rows() -> dict[str, dict[str, Any]]:
    """By target in MARC 21, the options with which a column usually goes there."""
    return {row["target"]: row for entry in reversed(_meanings().values()) for row in entry["rows"]}


def guess(headers: Iterable[str]) -> Table:
    return _table({header: header for header in headers}, "")


def guess_by_names(columns: Iterable[Column]) -> Table:
    columns = list(columns)
    named = {column.source: column.name or column.source for column in columns}
    return _table(named, WHOLE if any(column.name for column in columns) else "")


def _table(names: Mapping[str, str], part: str) -> Table:
    """Rows go in the order of headers.yaml, which is that of the subfields, whatever the order of the columns."""
    meanings = {source: meaning for source, name in names.items() if (meaning := meaning_of(name))}
    if "surname" not in meanings.values():
        # Alone, «Nombre» is the name of the book.
        stand_in = "" if "title" in meanings.values() else "title"
        meanings = {source: stand_in if meaning == "forename" else meaning for source, meaning in meanings.items()}
    rows = []
    for key, entry in _meanings().items():
        sources = [source for source, meaning in meanings.items() if meaning == key]
        for source in sources if entry.get("several") else sources[:1]:
            rows += [Row(source, part=part, **row) for row in entry["rows"]]
    rows += [Row(source, meaning, part) for source, meaning in meanings.items() if "$" in meaning]
    return Table(manuals.HUB, tuple(rows), markup=bool(part))
