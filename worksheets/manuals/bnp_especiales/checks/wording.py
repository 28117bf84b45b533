"""Abbreviations that RDA has done away with (section 5.2.1.2)."""

import re
from collections.abc import Iterator

from codelists.text import Text, fold
from worksheets.checks.rules import Problem
from worksheets.edits import replace
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import tidying
from worksheets.record import Field, Record

_LATIN = Text("No se usa la abreviatura latina «{typed}».", "The Latin abbreviation “{typed}” is not used.")
_INSTEAD = Text("No se usa «{typed}»: escriba «{right}».", "“{typed}” is not used: write “{right}”.")
_CORRECTION = Text(
    "No se usa «{typed}»: transcriba lo que dice la fuente y corríjalo en un 246 o un 500.",
    "“{typed}” is not used: transcribe what the source says and correct it in a 246 or a 500.",
)
_CIRCA = re.compile(r"(?<![\w.])ca\.\s*(?=\d)")
_AND_OTHERS = re.compile(r"(?:(?:\.\.\.|…)\s*)?\[et\.? ?al(?:ii)?\.?\]|\bet\.? al\b\.?")
_ERRATUM = re.compile(r"[\[(]sic\.?[\])]|(?<![\w.])i\. ?e\.")
# Only a whole element, since S.A. and S.L. also end the names of companies.
_UNKNOWN = re.compile(r"\[?\s*(s\. ?[lnaf]\.?|n\. ?d\.?)\s*\]?(?=[\s:;,.]*$)", re.IGNORECASE)
_LIFE = {"n": "nacimiento", "m": "muerte", "fl": "floreció"}
_LIFE_EVENT = re.compile(r"\b(n|m|fl)\.\s*(?=\w)")
_SPELLED = {  # after the number one, and after any other
    "p": ("página", "páginas"),
    "pp": ("página", "páginas"),
    "pag": ("página", "páginas"),
    "pags": ("página", "páginas"),
    "h": ("hoja", "hojas"),
    "v": ("volumen", "volúmenes"),
    "vol": ("volumen", "volúmenes"),
    "vols": ("volumen", "volúmenes"),
    "min": ("minuto", "minutos"),
    "seg": ("segundo", "segundos"),
    "il": ("ilustración", "ilustraciones"),
    "ils": ("ilustración", "ilustraciones"),
    "ilus": ("ilustración", "ilustraciones"),
    "lam": ("lámina", "láminas"),
    "lams": ("lámina", "láminas"),
    "fot": ("fotografía", "fotografías"),
    "fots": ("fotografía", "fotografías"),
    "retr": ("retrato", "retratos"),
    "retrs": ("retrato", "retratos"),
    "col": ("color", "color"),
    "son": ("sonido", "sonido"),
    "pleg": ("plegado", "plegado"),
    "aprox": ("aproximadamente", "aproximadamente"),
}
_UNITS = {"cm": "cms|ctms?|cent[ií]metros?", "mm": "mms|mil[ií]metros?", "plg": "pulg|pulgadas?|plgs"}
_UNIT = re.compile(r"(?<=\d )(?:" + "|".join(f"(?P<{unit}>{words})" for unit, words in _UNITS.items()) + r")\b\.?")
_SHORTENED = re.compile(r"(?<![\w.])(?P<one>1 )?(?:(?P<word>[a-zá]{1,5})\.|byn\b\.?|b/n\b|b y n\b\.?)(?![a-z])")


def _instead(field: Field, at: int, match: re.Match[str], right: str, certain: bool = True) -> Problem:
    code, value = field.subfields[at]
    mended = field.with_value_at(at, value[: match.start()] + right + value[match.end() :])
    message = _INSTEAD.format(typed=match[0].strip(), right=right.strip())
    return Problem(message, code=code, fix=replace(field, mended) if certain else ())


def latin(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """In transcribed text an abbreviation without brackets may be the source's own, and then it stays."""
    for at, (code, value) in enumerate(field.subfields):
        if value.lstrip()[:1] in ('"', "“", "«"):
            continue
        transcribed = field.tag in ("245", "246", "250", "490", "505")
        for match in _CIRCA.finditer(value):
            if not transcribed or value.count("[", 0, match.start()) > value.count("]", 0, match.start()):
                yield _instead(field, at, match, "aproximadamente ")
        for match in _AND_OTHERS.finditer(value):
            yield _instead(field, at, match, "[y otros]", certain="[" in match[0])
        for match in _ERRATUM.finditer(value):
            if field.tag == "300" and "i" in match[0][:1]:
                yield _instead(field, at, match, "esto es,")
            else:
                yield Problem(_CORRECTION.format(typed=match[0]), code=code)
        if field.tag in ("260", "264") and (unknown := _UNKNOWN.match(value)):
            if phrase := tidying.not_identified(field, code):
                yield _instead(field, at, unknown, phrase + " " * unknown[0].endswith(" "))
            else:
                yield Problem(_LATIN.format(typed=unknown[1]), code=code)


def life_events(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for at, (code, value) in enumerate(field.subfields):
        if code == "d" and (match := _LIFE_EVENT.search(value)):
            yield _instead(field, at, match, f"{_LIFE[match[1]]} ")


def shortened(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for at, (_, value) in enumerate(field.subfields):
        for match in _SHORTENED.finditer(value):
            words = _SPELLED.get(fold(match["word"])) if match["word"] else ("blanco y negro",) * 2
            if words:
                numbered = field.tag == "504" and re.match(r" ?\d+(?![\d-])", value[match.end() :])
                right = f"1 {words[0]}" if match["one"] else words[0] if numbered else words[1]
                hours = match["word"] == "h" and record.leader[6:7] in ("g", "i", "j")
                yield _instead(field, at, match, right.replace("hoja", "hora") if hours else right)


def units(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for at, (_, value) in enumerate(field.subfields):
        for match in _UNIT.finditer(value):
            yield _instead(field, at, match, match.lastgroup or "")
