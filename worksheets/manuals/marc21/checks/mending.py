"""Fixes that MARC 21 can add to the findings of the structural rules."""

from __future__ import annotations

from typing import TYPE_CHECKING

import codelists
from codelists.text import Text
from worksheets.checks.rules import HINT, WARNING, Problem
from worksheets.edits import add, replace
from worksheets.manuals.marc21 import headings
from worksheets.manuals.marc21.punctuation import (
    bare,
    punctuate_field,
)
from worksheets.manuals.marc21.reading import (
    SERIES_ENTRIES,
    carries_isbd,
    language_of,
    manual_of,
)
from worksheets.record import LEADER, Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

from worksheets.manuals.marc21.checks.titles import NONFILING_INDICATOR

_SERIES = Text(
    "El campo 440 ya no se usa: la serie se transcribe en 490 y su asiento va en 830.",
    "Field 440 is no longer used: the series is transcribed in 490 and its entry goes in 830.",
)
_PACKED = Text(
    "En 041 cada idioma va en su propio subcampo: «{value}» junta varios.",
    "In 041 each language has its own subfield: “{value}” packs several.",
)
_OCLC_LEVEL = Text(
    "El nivel de codificación «{level}» (cabecera/17) es propio de OCLC; en MARC 21, el nivel completo va en blanco.",
    "The encoding level “{level}” (leader/17) is OCLC's own; in MARC 21, full level is a blank.",
)
SUBJECTS = ("600", "610", "611", "630", "647", "648", "650", "651", "655")


def indicator(problem: Problem, record: Record, context: Context) -> Problem:
    """Give an invalid indicator the value that the rest of the record settles."""
    field = problem.field
    if problem.fix or field is None or not (value := _settled(field, int(problem.code[-1]), record, context)):
        return problem
    return problem._replace(fix=replace(field, field.with_indicator(int(problem.code[-1]), value)))


def _settled(field: Field, number: int, record: Record, context: Context) -> str:
    tag, value = field.tag, field.indicators[number - 1 : number]
    if NONFILING_INDICATOR.get(tag) == number:
        return str(manual_of(context).nonfiling(field.get("a"), language_of(record)))
    if number == 2:
        unstated = tag in SUBJECTS and not value.strip(" #")
        return ("7" if field.get("2") else "4") if unstated else ""
    if tag == "245":
        return headings.title_entry_indicator(record)
    if tag in headings.PERSONS:
        return "1" if value == "2" and "," in bare(field.get("a")) else headings.name_indicator(field)
    return "0" if tag == "490" and not record.first(*SERIES_ENTRIES) else ""


def position(problem: Problem, record: Record, context: Context) -> Problem:
    """Copied records often carry one of OCLC's own encoding levels, which harms nothing."""
    field = problem.field
    if field and field.tag == LEADER and problem.code == "17" and field.text[17] in "EIJKLM":
        return problem._replace(message=_OCLC_LEVEL.format(level=field.text[17]), fix=(), severity=HINT)
    return problem


def obsolete_series(problem: Problem, record: Record, context: Context) -> Problem:
    field = problem.field
    if field is None or field.tag != "440":
        return problem
    if not field.get("a") or field.get("6"):
        return problem._replace(message=_SERIES)
    style, title = manual_of(context).punctuation, field.get("a")
    count = int(field.indicators[1:]) if field.indicators[1:].isdecimal() else 0
    entry = Field("830", f" {count or manual_of(context).nonfiling(title, language_of(record))}", field.subfields)
    whole = punctuate_field(entry.without("vxw"), style).values("anp") if field.values("np") else [title]
    statement = Field(
        "490", "1 ", (("a", " ".join(whole)), *[pair for pair in field.subfields if pair[0] in ("x", "v")])
    )
    if len(whole) > 1:
        statement = statement.with_value("a", bare(statement.get("a")))
    if carries_isbd(record):
        statement, entry = punctuate_field(statement, style), punctuate_field(entry, style)
    traced = any(bare(own) == bare(title) for own in record.values("830", "a"))
    return problem._replace(message=_SERIES, fix=replace(field, statement) + (() if traced else add(entry)))


def code(problem: Problem, record: Record, context: Context) -> Problem:
    """Unpack the languages that 041 used to run together, and pad an area code that lost its hyphens."""
    field = problem.field
    if field is None or problem.fix or field.tag not in ("041", "043"):
        return problem
    known = codelists.get("languages" if field.tag == "041" else "areas")
    for at, (own, value) in enumerate(field.subfields):
        if own != problem.code or value in known or f"«{value}»" not in problem.message.es:
            continue
        if field.tag == "043" and (padded := value.strip("-. ").lower().ljust(7, "-")) in known:
            return problem._replace(fix=replace(field, field.with_value_at(at, padded)))
        parts = [(own, value[start : start + 3]) for start in range(0, len(value), 3)]
        if field.tag == "041" and all(part in known for _, part in parts):
            mended = field.with_subfields([*field.subfields[:at], *parts, *field.subfields[at + 1 :]])
            return problem._replace(message=_PACKED.format(value=value), fix=replace(field, mended), severity=WARNING)
    return problem
