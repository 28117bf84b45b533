"""The policies of description: transcription, brackets, and no abbreviations."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from codelists.text import Text, fold
from worksheets.checks.rules import Problem
from worksheets.edits import add, remove, replace
from worksheets.manuals.marc21.filing import starts_with_place
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import imprint, language_of
from worksheets.manuals.unsaac import assists, from_marc, wording
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_SPELL_OUT = Text("No se usan abreviaturas: «{right}».", "Abbreviations are not used: “{right}”.")
_WHOLE = Text("Las dimensiones van en números enteros: «{right}».", "Dimensions are whole numbers: “{right}”.")
_UNKNOWN_WORDS = Text("Un dato que falta se escribe «{right}».", "A missing element is written “{right}”.")
_NO_ELEMENT = Text(
    "A 264 le falta ${code}. Si el documento no trae el dato, se escribe «{right}».",
    "264 lacks ${code}. If the item does not give it, it is written “{right}”.",
)
_ET_AL = Text(
    "No hay regla de tres: nombre a todos, o escriba cuántos se omiten, como en «[y otros 2]».",
    "There is no rule of three: name everyone, or say how many are left out, as in “[y otros 2]”.",
)
_CORRECTED = Text(
    "Las erratas se copian sin «{mark}», y se explican en una nota 500.",
    "Misprints are copied without “{mark}”, and explained in a 500 note.",
)
_MEDIUM = Text(
    "La designación del material (245 $h) no se usa: la sustituyen 336, 337 y 338.",
    "The material designation (245 $h) is not used: 336, 337 and 338 replace it.",
)
_CAPITAL = Text("El subtítulo empieza con minúscula: «{word}».", "The subtitle starts in lower case: “{word}”.")
_OTHER_FIELD = Text("Este manual usa {right} en lugar de {tag}.", "This manual uses {right} in place of {tag}.")
_NO_NOTE = Text(
    "El primer indicador de 246 anuncia una nota 500 que diga dónde figura el título, y no hay ninguna.",
    "The first indicator of 246 announces a 500 note on where the title appears, and there is none.",
)
_TAG_IN_NOTE = Text(
    "«{reference}» solo orienta en el manual: no se copia en la nota.",
    "“{reference}” is only a guide in the manual: it is not copied into the note.",
)
_LIVING = Text(
    "Si {year} es el año de nacimiento, le sigue un guion y, en su caso, el de muerte.",
    "If {year} is the year of birth, a hyphen follows it, and the year of death if any.",
)
_UNBALANCED = Text("En {tag} hay un corchete sin su pareja.", "{tag} has a square bracket without its partner.")

_OMISSION = re.compile(r"\[ ?(?:et\.? al\.?|y otros) ?\]|\.\.\. ?et\.? al\b", re.IGNORECASE)
_CORRECTION = re.compile(r"[\[(]sic\.?[\])]|\[i\. ?e\.[^]]*\]", re.IGNORECASE)
_REFERENCE = re.compile(r' ?\((?:1[01][01]|24[56]|250|264|300)(?:, ["“][a-e]["”])?\)(?=\.?$)')
# A capital may be a name's, so only words that start no name are reported.
_COMMON_WORDS = frozenset(
    """analisis aplicaciones aportes apuntes como con conceptos desde ejercicios enfoque ensayo ensayos estudio estudios
    fundamentos guia hacia introduccion manual para principios problemas sobre teoria un una unas unos""".split()  # noqa: SIM905
)
_ARTICLE_AND_WORD = re.compile(r"(El|La|Lo|Los|Las) [a-záéíóúñ]")


def _changed(old: Field, new: Field, message: Text) -> Iterator[Problem]:
    changes = [right for right, own in zip(new.subfields, old.subfields, strict=True) if right != own]
    if changes:
        words = ", ".join(bare(value) for _, value in changes)
        yield Problem(message.format(right=words), code=changes[0][0], fix=replace(old, new))


def abbreviations(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    return _changed(field, wording.spelled_out(field) if field.tag == "300" else wording.full_roles(field), _SPELL_OUT)


def dimensions(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    return _changed(field, wording.whole_centimetres(field), _WHOLE)


def unknown_words(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    return _changed(field, wording.unidentified(field), _UNKNOWN_WORDS)


def imprint_elements(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.indicators[1:] == "1" and field is imprint(record):
        for code in assists.imprint_codes(context):
            if not field.get(code):
                yield Problem(_NO_ELEMENT.format(code=code, right=wording.UNIDENTIFIED[code]), code=code)


def brackets(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """RDA closes brackets within each element, but a pair that spans two is only an older habit."""
    text = "".join(value for _, value in field.subfields)
    if text.count("[") != text.count("]"):
        yield Problem(_UNBALANCED.format(tag=field.tag))


def omitted_names(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if _OMISSION.search(field.get("c")):
        yield Problem(_ET_AL, code="c")


def corrections(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for code, value in field.subfields:
        if mark := _CORRECTION.search(value):
            yield Problem(_CORRECTED.format(mark=mark[0]), code=code)


def medium(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.get("h"):
        yield Problem(_MEDIUM, code="h", fix=replace(field, wording.punctuated(field.without("h"))))


def subtitle_capital(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    subtitle = field.get("b")
    word = bare(subtitle.split(" ")[0])
    common = word.istitle() and (fold(word) in _COMMON_WORDS or _ARTICLE_AND_WORD.match(subtitle))
    if common and field.get("a").rstrip().endswith(":") and not starts_with_place(subtitle):
        mended = field.with_value("b", subtitle[0].lower() + subtitle[1:])
        yield Problem(_CAPITAL.format(word=word.lower()), code="b", fix=replace(field, mended))


def other_field(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.tag == "260":
        right, fields = "264", from_marc.as_264(field)
    else:
        right, fields = "440", [from_marc.as_440(field, language_of(record))] if from_marc.fits_440(field) else []
    fix = remove(field) + tuple(edit for new in fields for edit in add(wording.punctuated(new))) if fields else ()
    yield Problem(_OTHER_FIELD.format(right=right, tag=field.tag), fix=fix)


def variant_note(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.indicators[:1] in ("0", "1") and "500" not in record:
        yield Problem(_NO_NOTE, code="ind1")


def tag_in_note(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    note = field.get("a")
    if (reference := _REFERENCE.search(note)) and note[: reference.start()].endswith("."):
        fix = replace(field, field.with_value("a", note[: reference.start()]))
        yield Problem(_TAG_IN_NOTE.format(reference=reference[0].strip()), code="a", fix=fix)


def life_dates(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if re.fullmatch(r"\d{4}", year := bare(field.get("d"))):
        yield Problem(_LIVING.format(year=year), code="d")
