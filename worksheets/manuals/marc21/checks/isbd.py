"""ISBD punctuation, in the records whose leader says that they carry it."""

from __future__ import annotations

from collections.abc import Iterator
from functools import lru_cache
from itertools import pairwise
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks.rules import Problem
from worksheets.edits import replace
from worksheets.manuals.marc21.punctuation import (
    STAND_INS,
    Style,
    closed,
    has_wording,
    is_shown,
    lacks_full_stop,
    separated,
)
from worksheets.manuals.marc21.reading import (
    carries_isbd,
    manual_of,
)
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_MARK = Text("En {tag}, antes de ${code} va «{mark}».", "In {tag}, ${code} is preceded by “{mark}”.")
_ONE_OF = Text("En {tag}, antes de ${code} va uno de: «{mark}».", "In {tag}, ${code} is preceded by one of: «{mark}».")
# No mark is the usual one here: it takes a reader to tell a responsibility from a parallel or further statement.
_BY_MEANING = {("250", "b")}
_FULL_STOP = Text("El campo {tag} termina en punto.", "Field {tag} ends with a full stop.")


def separators(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    subfields = field.subfields
    if len(subfields) < 2 or not carries_isbd(record):
        return
    style = manual_of(context).punctuation
    for before, at, accepted, endings in _joints(style, field.tag, tuple([code for code, _ in subfields])):
        value = subfields[before][1].rstrip()
        if value.endswith(endings) and not (value[-1] in style.tight and value[-2:-1] == " "):
            continue
        code, following = subfields[at]
        if has_wording(value) and has_wording(following):
            certain = (field.tag, code) not in _BY_MEANING or value[-1] in accepted or following[0] in accepted
            value, following = separated(value, following, accepted, style)
            mended = field.with_value_at(before, value).with_value_at(at, following)
            mark = style.written(value[-1] if value[-1] in accepted else accepted[0])
            marks = mark if certain else "», «".join(map(style.written, accepted))
            message = (_MARK if certain else _ONE_OF).format(tag=field.tag, code=code, mark=marks)
            yield Problem(message, code=code, fix=replace(field, mended) if certain else ())


@lru_cache(maxsize=2048)
def _joints(style: Style, tag: str, codes: tuple[str, ...]) -> list[tuple[int, int, str, tuple[str, ...]]]:
    """Each two neighbours that a mark separates, the marks, and the endings that are right for the first."""
    joints = []
    for before, at in pairwise(at for at, code in enumerate(codes) if is_shown(tag, code)):
        accepted = style.between(tag, codes[before], codes[at])
        if accepted and "_" not in accepted:
            endings = [style.written(mark) for mark in accepted]
            endings += STAND_INS.get(accepted[0], ())
            joints.append((before, at, accepted, tuple(endings)))
    return joints


def full_stop(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if not carries_isbd(record) or not manual_of(context).punctuation.requires_full_stop:
        return
    for at in reversed(range(len(field.subfields))):
        code, value = field.subfields[at]
        if is_shown(field.tag, code):
            if lacks_full_stop(field, value.rstrip()) and has_wording(value):
                mended = field.with_value_at(at, closed(field, value, full_stop=True))
                yield Problem(_FULL_STOP.format(tag=field.tag), code=code, fix=replace(field, mended))
            return
