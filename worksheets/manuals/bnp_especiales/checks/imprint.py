"""The forms of 264 (section 5.3.17)."""

import re
from collections.abc import Iterator

from codelists.text import Text, fold
from worksheets.checks.rules import Problem
from worksheets.edits import add, remove, replace
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import crosswalk, tidying
from worksheets.manuals.marc21 import dates
from worksheets.manuals.marc21.assists import coded_country
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Record

_OLD_FIELD = Text(
    "La guía registra la publicación en 264, no en 260.", "The guide records publication in 264, not 260."
)
_MISSING = Text("A 264 le falta ${code}. Si no se conoce: {phrase}.", "264 lacks ${code}. If it is unknown: {phrase}.")
_WRITTEN = Text("«{typed}» se escribe «{right}».", "“{typed}” is written “{right}”.")
_NO_YEAR = Text(
    "«{typed}» no es una fecha como 2011, [2011?] o [entre 1902 y 1905].",
    "“{typed}” is not a date such as 2011, [2011?] or [entre 1902 y 1905].",
)
_BACKWARDS = Text("En «{typed}», el primer año es posterior al segundo.", "In “{typed}”, the first year is the later.")
_COPYRIGHT = Text(
    "La fecha de copyright va sola en otro 264, con segundo indicador 4.",
    "The copyright date goes alone in another 264, with second indicator 4.",
)
_PLACES = Text(
    "Se registran hasta tres lugares, y hay {count}.", "Up to three places are recorded, and there are {count}."
)
_COUNTRY = Text(
    "El país de 008/15-17 es «{coded}», y el lugar de 264 parece estar en «{derived}».",
    "The country in 008/15-17 is “{coded}”, and the place in 264 seems to be in “{derived}”.",
)
_UNKNOWN = re.compile(
    r"\[?(?:sin (?:lugar|editor(?:ial)?|nombre|fecha|ano)|desconocid[oa]"
    r"|(?:(?:lugar|fecha)(?: de \w+)?|editor(?:ial)?|productor|distribuidor|fabricante) no identificad[oa])\]?"
)
_DECADE = re.compile(r"\[?(\d\d)(\d|-)-(\??)\]|(\d{3})-(\?)")
_NOTICE = re.compile(r"(?:[cC]|\([cC]\) ?|[cC]opyright ?|© )?(\d{4})")
_SPAN = re.compile(r"(\d{4})(?: y |-)(\d{4})")


def old_field(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    new = () if field.get("6") else crosswalk.as_264(field, record)
    yield Problem(_OLD_FIELD, fix=sum(map(add, new), remove(field)) if new else ())


def elements(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """Of publication only. A manuscript has no publisher, and a second statement may give just what changed."""
    if field.indicators[1:] == "1" and field is next(own for own in record.all("264") if own.indicators[1:] == "1"):
        for code in "ac" if record.leader[6:7] in ("t", "d", "f", "p") else "abc":
            if not field.get(code):
                yield Problem(_MISSING.format(code=code, phrase=tidying.not_identified(field, code)), code=code)
    if (count := len(field.values("a"))) > 3:
        yield Problem(_PLACES.format(count=count), code="a")


def country(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """No fix, since several countries have a Santiago or a Trujillo."""
    for _, new in coded_country(record, context):
        if new and len(field.text) >= 18:
            yield Problem(
                _COUNTRY.format(coded=field.text[15:18].strip(), derived=new.text[15:18].strip()), code="15-17"
            )


def wording(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for at, (code, value) in enumerate(field.subfields):
        typed = bare(value)
        if (right := _as_the_guide_writes(typed, code, field)) != typed:
            mended = field.with_value_at(at, tidying.in_place(value, right))
            yield Problem(_WRITTEN.format(typed=typed, right=right), code=code, fix=replace(field, mended))
        elif code == "c":
            yield from _date_problems(typed, field)
    if field.indicators[1:] == "4" and field.values("ab"):
        yield Problem(_COPYRIGHT)


def _as_the_guide_writes(typed: str, code: str, field: Field) -> str:
    if field.indicators[1:] == "4":
        return f"©{notice[1]}" if code == "c" and (notice := _NOTICE.fullmatch(typed)) else typed
    if _UNKNOWN.fullmatch(fold(typed)):
        # The guide words an unknown place or date only for publication, so that wording suits any function.
        phrases = [tidying.not_identified(own, code) for own in (field, field.with_indicator(2, "1"))]
        accepted = [fold(phrase) for phrase in phrases[: 1 if code == "b" else 2]]
        return typed if fold(typed) in accepted else phrases[0] or typed
    if code == "c" and (decade := _DECADE.fullmatch(typed)):
        start = decade[4] or decade[1] + decade[2].strip("-")
        return f"[entre {start.ljust(4, '0')} y {start.ljust(4, '9')}{decade[3] or decade[5] or ''}]"
    deduced = re.fullmatch(r"[^][]+\?", typed) or (code == "c" and re.fullmatch(r"entre \d{4} y \d{4}", typed))
    return f"[{typed}]" if deduced and code in ("a", "c") else typed


def _date_problems(typed: str, field: Field) -> Iterator[Problem]:
    if field.indicators[1:] != "4" and re.search(r"[©℗]|\bc\d{4}", typed):
        yield Problem(_COPYRIGHT, code="c")
    elif (span := _SPAN.search(typed)) and span[1] > span[2]:
        yield Problem(_BACKWARDS.format(typed=typed), code="c")
    elif not dates.years(typed) and not re.search(r"no identificada|\b[MDCLXVI]{3,}\b|\b[SsNn]\. ?\w\b", typed):
        yield Problem(_NO_YEAR.format(typed=typed), code="c")
