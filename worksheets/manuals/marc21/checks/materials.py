"""The leader, 007 and 336-338 must speak of the same kind of material."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import codelists
from codelists.rda import media_of_carrier
from codelists.text import Text
from worksheets.checks.rules import Problem
from worksheets.edits import replace
from worksheets.manuals.marc21 import rda
from worksheets.record import LEADER, Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_CONTENT = Text(
    "El tipo de contenido «{term}» (336) no corresponde al tipo de registro «{kind}» (cabecera/06).",
    "The content type “{term}” (336) does not suit the type of record “{kind}” (leader/06).",
)
_MEDIA = Text(
    "El soporte «{carrier}» (338) pide el tipo de medio «{media}» en 337.",
    "The carrier “{carrier}” (338) calls for the media type “{media}” in 337.",
)
_CATEGORY = Text(
    "El 007 es de «{category}», y el tipo de registro (cabecera/06) es «{kind}».",
    "The 007 is for “{category}”, and the type of record (leader/06) is “{kind}”.",
)
_CARRIER = Text(
    "El 007 es de «{category}», y el soporte (338) es «{carrier}».",
    "The 007 is for “{category}”, and the carrier (338) is “{carrier}”.",
)
_TERM = Text("«{term}» no es un término RDA de {tag}.", "“{term}” is not an RDA term for {tag}.")
_CODE = Text(
    "En {tag}, el código de «{term}» es «{right}», no «{code}».",
    "In {tag}, the code of “{term}” is “{right}”, not “{code}”.",
)
_SOURCE = Text("La fuente de {tag} ($2) debe ser «{source}».", "The source of {tag} ($2) must be “{source}”.")

# Leader/06, and how the codes of the content types that suit it begin.
_CONTENTS = {
    **dict.fromkeys("at", ("txt", "tct", "sti")),
    **dict.fromkeys("cd", ("nt", "tcm", "tcn")),
    **dict.fromkeys("ef", ("cr",)),
    "g": ("tdi", "tdm", "sti"),
    "i": ("spw", "snd"),
    "j": ("prm",),
    "k": ("sti", "tci"),
    "r": ("tdf", "tcf"),
}
# 007/00, and the values of leader/06 that it suits. Any record may be digital, on microform or tactile.
_RECORD_TYPES = {"a": "ef", "d": "ef", "g": "gek", "k": "kef", "m": "g", "q": "cd", "s": "ij", "t": "at", "v": "g"}
# 007/00, and the media types of the carriers that it can describe.
_MEDIA_TYPES = {"c": "csv", "g": "ge", "h": "h", "m": "gc", "s": "sc", "v": "vc"}
_MIXED = "mop"
_PRINTED = "acdefkrt"


def content_against_leader(record: Record, context: Context) -> Iterator[Problem]:
    field = record.first("336")
    if field is None:
        return
    suited, codes = _CONTENTS.get(record.leader[6:7]), rda.types(record, "336")
    if suited and codes and not any(code.startswith(suited) or code in ("xxx", "zzz") for code in codes):
        yield Problem(_CONTENT.format(term=_term("336", codes[0]), kind=_record_type(record, context)), field)


def media_against_carrier(record: Record, context: Context) -> Iterator[Problem]:
    if "338" not in record or not (media := rda.types(record, "337")):
        return
    for carrier in rda.types(record, "338"):
        needed = media_of_carrier(carrier)
        if needed and needed not in media and needed not in "xz":
            message = _MEDIA.format(carrier=_term("338", carrier), media=_term("337", needed))
            yield Problem(message, record.first("337"))


def category_against_record(record: Record, context: Context) -> Iterator[Problem]:
    """One 007 that suits is enough, as the others may describe accompanying material."""
    fields, kind = record.all("007"), record.leader[6:7]
    if not fields or kind in _MIXED or "006" in record or (kind in _PRINTED and record.value("300", "e")):
        return
    categories = [field.text[:1] for field in fields]
    if not any(kind in _RECORD_TYPES.get(category, kind) for category in categories):
        message, words = _CATEGORY, {"kind": _record_type(record, context)}
    elif (carriers := rda.types(record, "338")) and not _describes(categories, carriers):
        message, words = _CARRIER, {"carrier": _term("338", carriers[0])}
    else:
        return
    layout = context.manual.layout(fields[0], record)
    yield Problem(message.format(category=layout.name if layout else categories[0], **words), fields[0])


def _describes(categories: list[str], carriers: list[str]) -> bool:
    media = [media_of_carrier(carrier) for carrier in carriers]
    return any(own in _MEDIA_TYPES.get(category, own) for category in categories for own in media)


def known_term(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """The lists hold Spanish and English terms, so a record catalogued in another language is not judged."""
    for term in field.values("a"):
        if term and not rda.code_of_term(field.tag, term) and rda.is_rda(field):
            translated = record.value("040", "b") not in ("", "spa", "eng") or "/" in field.get("2")
            if not translated:
                yield Problem(_TERM.format(term=term, tag=field.tag), code="a")


def code_against_term(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    codes = field.values("b")
    if codes and (right := rda.term_codes(field)) and set(codes).isdisjoint(right):
        yield Problem(_CODE.format(tag=field.tag, term=field.get("a"), right=right[0], code=codes[0]), code="b")


def source(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.get("2") != rda.SOURCES[field.tag] and (fix := replace(field, rda.with_source(field))):
        yield Problem(_SOURCE.format(tag=field.tag, source=rda.SOURCES[field.tag]), code="2", fix=fix)


def _term(tag: str, code: str) -> Text:
    known = codelists.get(rda.LISTS[tag]).get(code)
    return known.name if known else Text(code, code)


def _record_type(record: Record, context: Context) -> Text | str:
    kind = record.leader[6:7]
    layout = context.manual.layout(Field.plain(LEADER, record.leader), record)
    codes = next((position.codes for position in layout.positions if position.start == 6), None) if layout else None
    return known.name if codes and (known := codes.get(kind)) else kind
