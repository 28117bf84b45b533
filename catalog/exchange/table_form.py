"""An equivalence table as the lines of a form, grouped by the tag or column that they read."""

from __future__ import annotations

import math
import secrets
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from django.http import QueryDict
from django.utils.translation import gettext as _

from codelists.text import Text
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.manual import Manual
from worksheets.mappings import targets
from worksheets.mappings.importing import source_key
from worksheets.mappings.profile import Column
from worksheets.mappings.table import MOST_ROWS, WHOLE, Row, Table

_TRIMMED = ("indicators", "later", "transform", "when", "constant")
_AS_TYPED = ("split", "prefix", "append")  # their spaces count
_TOO_MANY = Text("Una tabla admite hasta {most} filas.", "A table takes up to {most} rows.").format(most=MOST_ROWS)


def new_key() -> str:
    return secrets.token_hex(5)


@dataclass
class Line:
    """One row as it is typed. Without a target it is no part of the table."""

    source: str
    key: str = field(default_factory=new_key)
    target: str = ""
    part: str = ""
    options: dict[str, Any] = field(default_factory=dict)
    rank: float = 0
    row: Row | None = None
    name: Text | None = None  # of the target
    error: Text | None = None
    renewed: bool = False  # its target changed, and its options with it

    @classmethod
    def of(cls, row: Row, rank: float, manual: Manual) -> Line:
        options: dict[str, Any] = {name: getattr(row, name) for name in (*_TRIMMED, *_AS_TYPED, "keep")}
        options["values"] = "\n".join(f"{old} = {new}" for old, new in row.values.items())
        return cls(row.source, new_key(), row.target, row.part, options, rank, row, targets.name_of(row, manual))

    @property
    def options_set(self) -> int:
        return sum(map(bool, self.options.values()))


@dataclass
class Group:
    column: Column
    lines: list[Line]

    @property
    def parts(self) -> list[tuple[str, str]]:
        """The choices of subfield; none where there is only plain text."""
        codes = sorted({*self.column.parts, *(line.part for line in self.lines)} - {"", WHOLE})
        if not codes and not any(line.part for line in self.lines):
            return []
        return [("", _("Before any ^")), *((code, f"^{code}") for code in codes), (WHOLE, _("All of it"))]


@dataclass
class TableForm:
    base: Table  # its manual and flags; the rows are in `lines`
    lines: list[Line]

    @classmethod
    def of(cls, table: Table) -> TableForm:
        manual = manuals.get(table.manual)
        return cls(table, [Line.of(row, rank, manual) for rank, row in enumerate(table.rows, 1)])

    @classmethod
    def read(cls, data: QueryDict) -> TableForm:
        manual = manuals.get(data.get("manual", ""))
        base = Table(manual.id, same_tags="same_tags" in data, markup="markup" in data)
        form = cls(base, [_read_line(data, key, manual) for key in data.getlist("line") if key.isalnum()])
        if sum(bool(line.row) for line in form.lines) > MOST_ROWS:
            raise InputError(_TOO_MANY)
        ranked = {line.rank: line.row for line in form.lines if line.row and not line.renewed}
        for line in form.lines:
            if line.row and line.renewed:
                line.rank = targets.rank_among(line.row, ranked, manual)
                ranked[line.rank] = line.row
        return form

    @property
    def manual(self) -> Manual:
        return manuals.get(self.base.manual)

    @property
    def is_valid(self) -> bool:
        return not any(line.error for line in self.lines)

    @property
    def table(self) -> Table:
        ordered = sorted(self.lines, key=lambda line: line.rank)
        return replace(self.base, rows=tuple(line.row for line in ordered if line.row))

    def groups(self, columns: Sequence[Column]) -> list[Group]:
        """The file's columns, each with a line at least, and then the sources that only the table names."""
        groups = {source_key(column.source): Group(column, []) for column in columns}
        for line in self.lines:
            absent = Group(Column(line.source, "", 0, (), {}), [])
            groups.setdefault(source_key(line.source), absent).lines.append(line)
        for group in groups.values():
            group.lines = group.lines or [Line(group.column.source)]
        return list(groups.values())


def _read_line(data: QueryDict, key: str, manual: Manual) -> Line:
    def typed(name: str) -> str:
        return data.get(f"{key}-{name}", "").replace("\0", "")

    line = Line(typed("source"), key, typed("target").replace(" ", ""), typed("part"))
    line.options = {name: typed(name).strip() for name in (*_TRIMMED, "values")} | {n: typed(n) for n in _AS_TYPED}
    line.options["keep"] = bool(typed("keep"))
    with suppress(ValueError):
        line.rank = rank if math.isfinite(rank := float(typed("rank"))) else 0
    try:
        if line.target and line.target != typed("was"):
            row = targets.fresh_row(line.source, line.target, line.part, manual)
            return replace(Line.of(row, 0, manual), key=key, renewed=True)
        if line.target:
            pairs = (text.partition("=") for text in line.options["values"].splitlines() if text.strip())
            values = {old.strip(): new.strip() for old, _sign, new in pairs}
            options: dict[str, Any] = line.options | {"values": values}
            line.row = Row(line.source, line.target, line.part, **options)
            line.name = targets.name_of(line.row, manual)
    except InputError as error:
        line.error = error.message
    return line
