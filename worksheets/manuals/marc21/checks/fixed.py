"""The control fields, and their agreement with the description."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

import codelists
from codelists.text import Text
from worksheets.checks.coded import shown
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import add
from worksheets.manuals.marc21 import dates
from worksheets.manuals.marc21.reading import (
    is_continuing,
    set_codes,
    text_languages,
)
from worksheets.record import LEADER, Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_NO_LEADER = Text("Falta la cabecera del registro.", "The record has no leader.")
_TIMESTAMP = Text(
    "005 debe tener la forma aaaammddhhmmss.f, y tiene «{value}».", "005 must read yyyymmddhhmmss.f, and is “{value}”."
)
_NO_DATE = Text(
    "008/06-14 no recoge la fecha de {tag} ({stated}).", "008/06-14 does not give the date in {tag} ({stated})."
)
_OTHER_DATE = Text(
    "La fecha de 008/07-10 es {coded}, y la de {tag}, {stated}: una de las dos está mal.",
    "The date in 008/07-10 is {coded}, and in {tag}, {stated}: one of them is wrong.",
)
_ONE_DATE = Text(
    "008/06 es «s» (fecha única), pero 008/11-14 tiene una segunda fecha: {second}.",
    "008/06 is “s” (a single date), but 008/11-14 has a second date: {second}.",
)
_TWO_DATES = Text(
    "008/06 es «{type}», que pide una segunda fecha en 008/11-14.",
    "008/06 is “{type}”, which calls for a second date in 008/11-14.",
)
_STILL_PUBLISHED = Text(
    "008/06 es «c» (se sigue publicando), así que 008/11-14 debe ser 9999.",
    "008/06 is “c” (still published), so 008/11-14 must be 9999.",
)
_CEASED = Text(
    "008/06 es «d» (dejó de publicarse), pero 008/11-14 es 9999.",
    "008/06 is “d” (ceased), but 008/11-14 is 9999.",
)
_BACKWARDS = Text(
    "Las fechas de 008 terminan ({second}) antes de empezar ({first}).",
    "The dates in 008 end ({second}) before they begin ({first}).",
)
_OTHER_LANGUAGE = Text(
    "El idioma de 008/35-37 es «{coded}», y el primero de 041, «{stated}».",
    "The language in 008/35-37 is “{coded}”, and the first in 041, “{stated}”.",
)
_MOMENT = re.compile(r"\d{4}(0[1-9]|1[0-2])(0[1-9]|[12]\d|3[01])([01]\d|2[0-3])[0-5]\d[0-5]\d\.\d")


def leader_present(record: Record, context: Context) -> Iterator[Problem]:
    if LEADER not in record and (LEADER,) not in context.worksheet.required:
        model = next((line for line in context.worksheet.lines if line.tag == LEADER and line.text), None)
        yield Problem(_NO_LEADER, tag=LEADER, fix=add(model) if model else ())


def timestamp(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if not _MOMENT.fullmatch(field.text):
        yield Problem(_TIMESTAMP.format(value=field.text))


def dates_against_imprint(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """A serial's coded dates follow its numbering, which need not be the dates of publication."""
    fixed, statements = field.text, [*record.all("260"), *record.all("264")]
    text = " ".join([value for statement in statements for code, value in statement.subfields if code in "cg"])
    if (fixed[7:11].isdigit() and fixed[7:11] in text) or len(fixed) < 15 or is_continuing(record):
        return
    coded, stated = dates.Dates.read(fixed), dates.stated_dates(record)
    if stated is None or stated.type == "n" or coded.type in "bik":
        return
    words = {"tag": statements[0].tag, "coded": shown(coded.first), "stated": stated.first}
    if not coded.is_dated:
        fix = set_codes(field, 6, "".join(dates.merged(coded, stated)))
        yield Problem(_NO_DATE.format(**words), fix=fix, severity=HINT if coded.first == "||||" else None)
    elif not any(dates.agree(coded.first, year) for year in dates.years(text)):
        spans = coded.type in "mq" and dates.merged(coded, stated) == coded
        if not spans and not (coded.type in "pr" and coded.second in text):
            yield Problem(_OTHER_DATE.format(**words))


def date_type(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if len(field.text) < 15:
        return
    kind, first, second = dates.Dates.read(field.text)
    if kind == "s":
        if second.isdigit():
            certain = second in (first, "0000", "9999")
            yield Problem(_ONE_DATE.format(second=second), fix=set_codes(field, 11, "    ") if certain else ())
    elif kind == "c" and second not in ("9999", "||||"):
        yield Problem(_STILL_PUBLISHED, fix=() if second.strip() else set_codes(field, 11, "9999"))
    elif kind == "d" and second == "9999":
        yield Problem(_CEASED)
    elif kind in "dmpqrt" and not second.strip():
        yield Problem(_TWO_DATES.format(type=kind))
    elif kind in "dikmq" and (first + second).isdigit() and second < first:
        yield Problem(_BACKWARDS.format(first=first, second=second))


def language_against_041(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if "041" not in record:
        return
    coded, stated = field.text[35:38], text_languages(record)
    if len(coded) < 3 or not stated or coded in stated or coded in ("mul", "zxx", "|||"):
        return
    if stated[0] in codelists.get("languages"):
        fix = set_codes(field, 35, stated[0]) if coded in ("   ", "und") else ()
        yield Problem(_OTHER_LANGUAGE.format(coded=shown(coded), stated=stated[0]), fix=fix)
