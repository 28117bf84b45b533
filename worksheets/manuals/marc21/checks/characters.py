"""Characters that should not be in a record's text: stray spaces, control codes, the traces of a wrong encoding."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks.passes import Found, Share
from worksheets.checks.rules import HINT, WARNING, Problem, Rule
from worksheets.edits import Edit, Edits, replace
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_SPACES = Text(
    "Sobran espacios (dobles, iniciales o finales) en {tags}.",
    "There are stray spaces (double, leading or trailing) in {tags}.",
)
_CONTROL = Text(
    "El campo {tag} tiene un carácter de control invisible (U+{number:04X}).",
    "Field {tag} has an invisible control character (U+{number:04X}).",
)
_GARBLED = Text(
    "El campo {tag} tiene letras dañadas por un cambio de codificación: «{excerpt}».",
    "Field {tag} has letters damaged by a change of encoding: “{excerpt}”.",
)
# Blanks after a hyphen or inside angle brackets keep the place of a date that is not known yet.
_STRAY = re.compile(r"^(?! {2,}v\.) +|(?<=[^- <]) +(?:$|(?= [^ >]))")
_CONTROL_CODES = re.compile("[\x00-\x1f\x7f\ufeff]+")
_MISREAD = re.compile("[ÃÂ][\x80-\xbf‘’“”š]")  # UTF-8 read as Windows-1252
_PADDED_CODES = frozenset("w07")  # MARC's control numbers and coded positions


def _scan(record: Record, context: Context) -> Iterator[Found]:
    # One look at all the text clears most records.
    text = "|".join([value for _, indicators, pairs in record.fields if indicators for _, value in pairs]) + "|"
    if not text.isprintable() or "\ufffd" in text or "Ã" in text or "Â" in text:
        for field in record.fields:
            if field.indicators and not context.manual.is_local(field.tag):
                yield from _oddities(field)
    if " |" in text or "| " in text or "  " in text or text[0] == " ":
        yield from _spaces(record, context)


def _spaces(record: Record, context: Context) -> Iterator[Found]:
    """One finding for the whole record, since the program that left a space in one field left it in many."""
    edits = []
    for field in record.fields:
        tag, indicators, subfields = field
        if "040" <= tag < "900":  # earlier fields hold padded numbers
            for _, value in subfields:
                if "  " in value or value != value.strip(" "):
                    trimmed = tuple([(code, _trimmed(code, text)) for code, text in subfields])
                    if trimmed != subfields and not context.manual.is_local(tag):
                        edits.append(Edit(field, Field(tag, indicators, trimmed)))
                    break
    if edits:
        tags = ", ".join({old.tag: None for old, _ in edits if old})
        yield "stray-spaces", Problem(_SPACES.format(tags=tags), edits[0].old, fix=tuple(edits))


def _trimmed(code: str, value: str) -> str:
    if code in _PADDED_CODES:
        return value
    return _STRAY.sub("", value) if "  " in value else value.strip(" ")


def _oddities(field: Field) -> Iterator[Found]:
    for index, (code, value) in enumerate(field.subfields):
        if not value.isprintable() and (control := _CONTROL_CODES.search(value)):
            message = _CONTROL.format(tag=field.tag, number=ord(control[0][0]))
            yield "control-character", Problem(message, field, code=code, fix=_mend(field, index, _printable))
        elif not value.isascii() and (damage := re.search("\ufffd", value) or _MISREAD.search(value)):
            message = _GARBLED.format(tag=field.tag, excerpt=_excerpt(value, damage))
            yield "garbled-text", Problem(message, field, code=code, fix=_mend(field, index, _decoded))


def _mend(field: Field, index: int, mended: Callable[[str], str]) -> Edits:
    return replace(field, field.with_value_at(index, mended(field.subfields[index][1])))


def _printable(value: str) -> str:
    return " ".join(_CONTROL_CODES.sub("", word) for word in value.split())


def _decoded(value: str) -> str:
    """The text as it was meant, if all of it was misread in the same way."""
    try:
        meant = b"".join(own.encode("latin-1" if own <= "\xff" else "cp1252") for own in value).decode()
    except UnicodeError:
        return value
    return value if _MISREAD.search(meant) or "\ufffd" in meant else meant


def _excerpt(value: str, match: re.Match[str]) -> str:
    return value[max(match.start() - 12, 0) : match.end() + 12]


RULES = tuple(
    Rule(rule_id, severity, Text.parse(name), record=Share(_scan, rule_id))
    for rule_id, severity, name in (
        ("control-character", WARNING, "Carácter de control en el texto | Control character in the text"),
        ("garbled-text", WARNING, "Letras dañadas por la codificación | Letters damaged by encoding"),
        ("stray-spaces", HINT, "Espacios de más | Stray spaces"),
    )
)
