"""What a thesis must have."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from codelists.text import Text, fold
from worksheets.checks.rules import Problem
from worksheets.edits import replace
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import carries_isbd, set_codes
from worksheets.manuals.unsaac import theses, wording
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_PUBLISHER = Text("Una tesis no lleva editor (264 $b).", "A thesis has no publisher (264 $b).")
_UNCODED = Text("Una tesis lleva «m» en 008/24-27.", "A thesis has “m” in 008/24-27.")
_PREFIX = Text(
    "«{value}» no es un prefijo de tesis: T, la especialidad, un guion y el grado (B, T, M o D), como TAR-T.",
    "“{value}” is not a thesis prefix: T, the school, a hyphen and the degree (B, T, M or D), as in TAR-T.",
)
_NUMBER = Text(
    "El número correlativo lleva solo cifras, al menos cuatro, y es «{value}».",
    "The running number has only digits, at least four, and is “{value}”.",
)
_DEGREE = Text(
    "El prefijo termina en {letter}, y al grado «{degree}» del 502 le corresponde {right}.",
    "The prefix ends in {letter}, and the degree “{degree}” in 502 calls for {right}.",
)
_PARTS = Text("A la nota de tesis le falta: {parts}.", "The thesis note lacks: {parts}.")
_YEAR = Text("502 $d es el año del grado, y tiene «{value}».", "502 $d is the year of the degree, and has “{value}”.")
_MARKS = Text("La nota de tesis se puntúa así: «{right}».", "The thesis note is punctuated thus: “{right}”.")
_TITLED = Text(
    "El asesor se anota sin su grado: sobra «{title}».", "The adviser is given without a degree: drop “{title}”."
)
_VERB = Text("El resumen empieza con un verbo, no con «{word}».", "The abstract starts with a verb, not with “{word}”.")
_ITEM_TYPE = Text("En esta hoja, el tipo de ítem es «{right}».", "On this worksheet, the item type is “{right}”.")

_ADVISER = re.compile(r"(?:co-?)?asesor(?:a|es|as)?\b", re.IGNORECASE)
_TITLE = re.compile(
    r"\b(?:(?:Dra?|Mg|Mgtr?|Mag|Mtr[oa]|Lic|Ing|Arq|Arqt[oa]|Blg[oa]|Abog|Econ|Prof|Br|Bach|M\. ?Sc|MSc|Ph\. ?D)\.\s*"
    r"|(?:Doctora?|Mag[ií]ster|Licenciad[oa]|Ingenier[oa]|Arquitect[oa]|Dra?|Mgt?|CPC) )(?=[A-ZÁÉÍÓÚÑ])"
)
_NO_VERB = re.compile(r"el|l[ao]s?|un|un[ao]s?|est[eao]s?|en|del?|con|para|por|al?")


def publisher(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """A printer or a distributor is no publisher."""
    if theses.on_worksheet(context) and field.get("b") and field.indicators[1:] in ("0", "1"):
        rest = field.without("b")
        yield Problem(_PUBLISHER, code="b", fix=replace(field, wording.punctuated(rest)) if rest.subfields else ())


def coded_as_thesis(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    contents = field.text[24:28]
    if theses.on_worksheet(context) and len(contents) == 4 and "m" not in contents and record.leader[6:7] in "at":
        codes = "".join(sorted(contents.strip(" |").replace(" ", "") + "m"))
        yield Problem(_UNCODED, code="24-27", fix=set_codes(field, 24, codes.ljust(4)) if len(codes) <= 4 else ())


def shelf_mark(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """A missing number is no fault: it comes at saving."""
    prefix, number = field.get("a"), field.get("b")
    if prefix and not theses.PREFIX.fullmatch(prefix.rstrip("/ ")):
        yield Problem(_PREFIX.format(value=prefix), code="a", fix=replace(field, wording.with_slash(field)))
    if number and not (theses.NUMBER.fullmatch(number) and len(number) >= 4):
        fix = replace(field, field.with_value("b", number.zfill(4))) if theses.NUMBER.fullmatch(number) else ()
        yield Problem(_NUMBER.format(value=number), code="b", fix=fix)


def degree(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    prefix, stated = theses.prefix_of(field), bare(record.value("502", "b")).strip("()")
    if stated and theses.PREFIX.fullmatch(prefix) and (right := theses.degree_letter(stated)) != prefix[-1]:
        yield Problem(_DEGREE.format(letter=prefix[-1], degree=stated, right=right), code="a")


def note_parts(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    definition = context.definition(field.tag)
    if definition and (missing := [definition.subfields[code] for code in "bcd" if not field.get(code)]):
        parts = Text(
            ", ".join(f"{own.name.es.lower()} (${own.code})" for own in missing),
            ", ".join(f"{own.name.en.lower()} (${own.code})" for own in missing),
        )
        yield Problem(_PARTS.format(parts=parts), code=missing[0].code)
    if (year := field.get("d")) and not re.fullmatch(r"\[?\d{4}\??\]?", bare(year)):
        yield Problem(_YEAR.format(value=year), code="d")


def note_punctuation(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if carries_isbd(record) and (right := theses.punctuated_note(field)) != field:
        yield Problem(_MARKS.format(right=" ".join(right.values("abcgd"))), fix=replace(field, right))


def adviser(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    note = field.get("a")
    if _ADVISER.match(note) and (title := _TITLE.search(note)):
        fix = replace(field, field.with_value("a", _TITLE.sub("", note)))
        yield Problem(_TITLED.format(title=title[0].strip()), code="a", fix=fix)


def abstract(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if theses.on_worksheet(context) and _NO_VERB.fullmatch(fold(word := field.get("a").split(" ")[0])):
        yield Problem(_VERB.format(word=word), code="a")


def item_type(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """Koha may hold other types than the manual's two, so only taking one for the other is reported."""
    right = Record(context.worksheet.lines).value("942", "c")
    known = context.manual.code_list("item_types").find(bare(field.get("c")))
    if right and known and known.code != right:
        yield Problem(_ITEM_TYPE.format(right=right), code="c", fix=replace(field, field.with_value("c", right)))
