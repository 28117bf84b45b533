"""Headings, series, and fields that depend on one another."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks.rules import Problem
from worksheets.edits import remove, replace
from worksheets.manuals.marc21 import headings
from worksheets.manuals.marc21.punctuation import (
    bare,
)
from worksheets.manuals.marc21.reading import (
    MAIN_ENTRIES,
    SERIES_ENTRIES,
)
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_SECOND_MAIN_ENTRY = Text(
    "Solo puede haber un asiento principal, y ya hay un {first}: este {tag} debe ir en {added}.",
    "There can be only one main entry, and there is a {first}: this {tag} belongs in {added}.",
)
_UNIFORM_TITLE = Text(
    "El 240 acompaña a un 100, 110 o 111. Sin ellos, el título uniforme va en 130.",
    "A 240 goes with a 100, 110 or 111. Without one, the uniform title belongs in 130.",
)
_INVERTED = Text(
    "«{name}» empieza por el apellido: el primer indicador de {tag} debe ser 1.",
    "“{name}” starts with the surname: the first indicator of {tag} must be 1.",
)
_UNTRACED = Text(
    "El primer indicador de 490 anuncia un asiento de serie (800-830), y no hay ninguno.",
    "The first indicator of 490 announces a series entry (800-830), and there is none.",
)
_NO_SOURCE = Text(
    "El segundo indicador de {tag} es 7, que pide la fuente en $2. Si no se conoce, el indicador es 4.",
    "The second indicator of {tag} is 7, which calls for the source in $2. If it is unknown, the indicator is 4.",
)
_UNANNOUNCED_SOURCE = Text(
    "{tag} nombra su fuente en $2, así que el segundo indicador debe ser 7.",
    "{tag} names its source in $2, so the second indicator must be 7.",
)
_DUPLICATE = Text("Este {tag} es idéntico a otro.", "This {tag} is identical to another.")
_NO_LINK = Text(
    "El 880 necesita un $6 con la etiqueta y el número de su pareja, como 245-01.",
    "An 880 needs a $6 with the tag and number of its partner, such as 245-01.",
)
_NO_PARTNER = Text(
    "El $6 de {tag} remite a {link}, y ningún {other} le corresponde.",
    "The $6 of {tag} points to {link}, and no {other} answers it.",
)
_LINK = re.compile(r"(\d{3})-(\d{2,})")


def one_main_entry(record: Record, context: Context) -> Iterator[Problem]:
    tags = [tag for tag in MAIN_ENTRIES if tag in record.by_tag]
    if len(tags) > 1:
        first, *others = record.all(*tags)
        for field in others:
            if field.tag != first.tag:
                added = "240" if field.tag == "130" else f"7{field.tag[1:]}"
                yield Problem(_SECOND_MAIN_ENTRY.format(first=first.tag, tag=field.tag, added=added), field)


def uniform_title(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if not record.first("100", "110", "111"):
        yield Problem(_UNIFORM_TITLE)


def inverted_name(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.indicators[:1] == "0" and headings.name_indicator(field) == "1":
        message = _INVERTED.format(name=bare(field.get("a")), tag=field.tag)
        yield Problem(message, fix=replace(field, field.with_indicator(1, "1")))


def series_traced(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.indicators[:1] == "1" and not record.first(*SERIES_ENTRIES):
        yield Problem(_UNTRACED)


def subject_source(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    indicator = field.indicators[1:]
    if indicator == "7":
        if not field.get("2"):
            yield Problem(_NO_SOURCE.format(tag=field.tag), code="2")
    elif indicator == "4" and field.get("2"):
        yield Problem(_UNANNOUNCED_SOURCE.format(tag=field.tag), fix=replace(field, field.with_indicator(2, "7")))


def duplicates(record: Record, context: Context) -> Iterator[Problem]:
    for tag, fields in record.by_tag.items():
        if len(fields) > 1 and len(set(fields)) < len(fields) and not context.manual.is_local(tag):
            definition = context.definition(tag)
            # Twin holdings are two copies, and a repeated field that cannot repeat has its own rule.
            if definition and definition.repeatable and not "841" <= tag <= "855" and not "863" <= tag <= "878":
                for at, field in enumerate(fields):
                    if field in fields[:at]:
                        yield Problem(_DUPLICATE.format(tag=tag), field, fix=remove(field))


def script_links(record: Record, context: Context) -> Iterator[Problem]:
    linked = [field for field in record.fields if field.tag == "880" or (field[2] and field[2][0][0] == "6")]
    if not linked:
        return
    links = [(field, _LINK.match(field.get("6"))) for field in (record.fields if "880" in record else linked)]
    ends = {(field.tag, link[1], link[2]) for field, link in links if link}
    for field, link in links:
        if link is None:
            if field.tag == "880":
                yield Problem(_NO_LINK, field, code="6")
        elif "880" in (field.tag, link[1]) and link[2] != "00" and (link[1], field.tag, link[2]) not in ends:
            yield Problem(_NO_PARTNER.format(tag=field.tag, link=link[0], other=link[1]), field, code="6")
