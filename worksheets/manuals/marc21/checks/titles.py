"""The title statement, and the non-filing count of every title."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import replace
from worksheets.manuals.marc21 import filing, headings
from worksheets.manuals.marc21.punctuation import (
    bare,
)
from worksheets.manuals.marc21.reading import (
    carries_isbd,
    language_of,
    manual_of,
)
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_NO_MAIN_ENTRY = Text(
    "Sin asiento principal (1XX), el primer indicador de 245 es 0.",
    "Without a main entry (1XX), the first indicator of 245 is 0.",
)
_NO_TITLE_ENTRY = Text(
    "Hay asiento principal (1XX): con el primer indicador de 245 en 0, el título se queda sin asiento.",
    "There is a main entry (1XX): with the first indicator of 245 at 0, the title gets no entry.",
)
_ARTICLE = Text(
    "El título empieza por «{article}», que no ordena: el indicador debe ser {right}, no {count}.",
    "The title starts with “{article}”, which does not file: the indicator must be {right}, not {count}.",
)
_NO_ARTICLE = Text(
    "Con el indicador en {count}, el título se ordena por «{rest}». Si no empieza por un artículo, debe ser 0.",
    "With the indicator at {count}, the title files under “{rest}”. Unless it starts with an article, it must be 0.",
)
_PLACE = Text(
    "Si «{words}» es un nombre de lugar, el artículo ordena y el indicador es 0; si no, es {count}.",
    "If “{words}” is a place name, the article files and the indicator is 0; otherwise it is {count}.",
)
_NO_TITLE = Text("Al campo 245 le falta el título ($a).", "Field 245 lacks the title ($a).")
_NOT_FIRST = Text(
    "245 debe empezar por el título ($a), no por ${code}.", "245 must start with the title ($a), not ${code}."
)
_MEDIUM = Text(
    "La designación del material (245 $h) va entre corchetes.", "The medium (245 $h) goes in square brackets."
)
_INITIALS = Text(
    "En la mención de responsabilidad, las iniciales van sin espacio entre sí: «{initials}».",
    "In the statement of responsibility, initials have no space between them: “{initials}”.",
)
_SPACED_INITIALS = re.compile(r"(?<![^\s.\[(])([A-ZÁÉÍÓÚÑ]\.) (?=[A-ZÁÉÍÓÚÑ]\.)")
_WORD = re.compile(r"\W*\w+[ '’-]")
NONFILING_INDICATOR = dict.fromkeys(("130", "630", "730", "740"), 1) | dict.fromkeys(
    ("222", "240", "242", "243", "245", "440", "830"), 2
)


def title_entry(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    indicator, right = field.indicators[:1], headings.title_entry_indicator(record)
    if (indicator, right) == ("1", "0"):
        yield Problem(_NO_MAIN_ENTRY, fix=replace(field, field.with_indicator(1, right)))
    elif (indicator, right) == ("0", "1") and "130" not in record and record.leader[18:19] in ("i", "c"):
        # Older rules left titles such as "Poems" untraced on purpose.
        yield Problem(_NO_TITLE_ENTRY, fix=replace(field, field.with_indicator(1, right)), severity=HINT)


def nonfiling(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    number, title = NONFILING_INDICATOR[field.tag], field.get("a")
    indicator = field.indicators[number - 1 : number]
    # Only 245 is likely to be in the record's language, and uniform titles usually drop their article.
    if not title or not indicator.isdecimal() or (indicator == "0" and field.tag != "245"):
        return
    manual, language, count = manual_of(context), language_of(record), int(indicator)
    right = manual.nonfiling(title, language)
    if not right and filing.starts_with_place(title):
        first, second, *_ = title.split(" ")
        if count in (0, len(first) + 1):
            yield Problem(_PLACE.format(words=f"{first} {bare(second)}", count=len(first) + 1), severity=HINT)
            return
    if count == right or count in manual.accepted_nonfiling(title, language):
        return
    fix = replace(field, field.with_indicator(number, str(right)))
    if right:
        yield Problem(_ARTICLE.format(article=title[:right].strip(), right=right, count=count), fix=fix)
        return
    message = _NO_ARTICLE.format(count=count, rest=bare(title[count : count + 24]))
    # A short first word may be the article of a language that the lists lack.
    if count > 5 or not _WORD.fullmatch(title[:count]) or filing.starts_with_plain_word(title, language):
        yield Problem(message, fix=() if max(manual.accepted_nonfiling(title, language), default=0) else fix)
    elif field.tag == "245":
        yield Problem(message, severity=HINT)


def title_present(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """Archival material may have its form, $k, in place of a title. A manual that requires $a reports it already."""
    if not field.get("a") and not field.get("k"):
        definition = context.definition(field.tag)
        if not (definition and "a" in definition.subfields and definition.subfields["a"].required):
            yield Problem(_NO_TITLE, code="a")


def title_first(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    code = next((code for code, _ in field.subfields if code not in "68"), "a")
    if code != "a" and field.get("a"):
        yield Problem(_NOT_FIRST.format(code=code), code=code)


def medium_brackets(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    medium = field.get("h")
    if medium and carries_isbd(record) and not ("[" in medium and "]" in medium):
        words = bare(medium)
        mended = f"[{words.strip('[]() ')}]{medium[len(words) :]}"
        yield Problem(_MEDIUM, code="h", fix=replace(field, field.with_value("h", mended)))


def initials(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    statement = field.get("c")
    if ". " in statement and (spaced := _SPACED_INITIALS.search(statement)) and carries_isbd(record):
        fix = replace(field, field.with_value("c", _SPACED_INITIALS.sub(r"\1", statement)))
        yield Problem(_INITIALS.format(initials=spaced[1] + statement[spaced.end() :][:2]), code="c", fix=fix)
