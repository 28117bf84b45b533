"""How the manual wants things written. Each mending serves a rule's fix, an assist, or both."""

import math
import re

from codelists.text import fold
from worksheets.checks import numbers
from worksheets.manuals.marc21 import marks
from worksheets.manuals.marc21.punctuation import SEPARATORS, Style, bare, punctuate_field
from worksheets.manuals.unsaac import theses
from worksheets.record import Field

STYLE = Style(tight=":;", requires_full_stop=False, marks={"300": {"b": ":;", "bb": "_,:;", "ee": "_+,"}})
# Headings, editions and series take no marks between their subfields.
PUNCTUATED = frozenset({"245", "246", "264", "300", "650", "651"}) | marks.NOTES
CLASS_NUMBERS = ("050", "082", "084")
UNIDENTIFIED = {"a": "[Lugar no identificado]", "b": "[Nombre no identificado]", "c": "[Fecha no identificada]"}

_UNKNOWN = re.compile(r"s\. ?[lnefad]\.?|n\. ?d\.?|sin (lugar|nombre|editor(ial)?|fecha)|[a-z ]+ no identificad[oa]")
_CENTIMETRES = re.compile(r"(?<=\d) ?cms?\b\.?")
_FRACTION = re.compile(r"(?<![\d.,])(\d{1,4})[.,](\d{1,2})(?= ?cm| ?x ?[\d.,]+ ?cm)")
# Each abbreviation, with its word for one and for several.
_PHYSICAL = {
    r"p|pp|p[aá]gs?": ("página", "páginas"),
    r"h|hs|hjs?": ("hoja", "hojas"),
    r"v|vols?": ("volumen", "volúmenes"),
    r"t": ("tomo", "tomos"),
    r"il|ils|ill|ill?us|ilustr": ("ilustración", "ilustraciones"),
    r"l[aá]ms?": ("lámina", "láminas"),
    r"fots?": ("fotografía", "fotografías"),
    r"figs?": ("figura", "figuras"),
    r"gr[aá]fs?": ("gráfico", "gráficos"),
    r"retrs?": ("retrato", "retratos"),
    r"diagrs?": ("diagrama", "diagramas"),
    r"tabs?|tbls?": ("tabla", "tablas"),
    r"facs|facsíms?": ("facsímil", "facsímiles"),
    r"plegs?": ("plegada", "plegadas"),
    r"col": ("color", "color"),
    r"ca|aprox": ("aproximadamente", "aproximadamente"),
}
# A lone letter with no full stop counts only after a number: `v` is also a Roman numeral.
_ABBREVIATION = re.compile(
    rf"(?<![^\W\d])(?<!-)({'|'.join(_PHYSICAL)})(?:\.(?!\w\.)|(?:(?<=\w\w)|(?<=\d \w))(?=[ :;,+)]|$))"
)
_SINGLE = re.compile(r"(?<![\d.,-])1\]? ?(?:(?:l[aá]m(?:ina|\.)|hoja|h\.) \(?)?$")
_ROLES = {
    "aut": "autor",
    "coaut": "coautor",
    "comp": "compilador",
    "coord": "coordinador",
    "dir": "director",
    "ed": "editor",
    "edit": "editor",
    "fot": "fotógrafo",
    "il": "ilustrador",
    "ilus": "ilustrador",
    "prol": "prologuista",
    "tr": "traductor",
    "trad": "traductor",
}


def punctuated(field: Field) -> Field:
    if field.tag not in PUNCTUATED:
        return field
    field = punctuate_field(theses.punctuated_note(field) if field.tag == "502" else field, STYLE)
    if field.tag == "300":
        return field.with_subfields((c, _CENTIMETRES.sub(" cm.", v) if c == "c" else v) for c, v in field.subfields)
    return field


def with_slash(field: Field) -> Field:
    """A slash ends the class number when an item number follows. A thesis's number comes at saving."""
    number, is_prefix = field.get("a"), field.tag == "084"
    if is_prefix and theses.PREFIX.fullmatch(prefix := theses.prefix_of(field)):
        return field.with_value("a", f"{prefix}/")
    if not is_prefix and len(field.values("a")) == 1 and field.get("b") and number.strip(" /"):
        return field.with_value("a", number.rstrip(" /") + "/")
    return field


def plain_isbn(field: Field) -> Field:
    value = field.get("a")
    if re.fullmatch(r"[\d -]+[Xx]?", value) and not numbers.isbn_fault(value):
        return field.with_value("a", numbers.compact(value))
    return field


def unidentified(field: Field) -> Field:
    """The manual's words, in their own brackets, for `s.l.` and its like."""

    def worded(code: str, value: str) -> str:
        text = value.rstrip(SEPARATORS + " ")
        if code not in UNIDENTIFIED or UNIDENTIFIED[code] in value or not _UNKNOWN.fullmatch(fold(text).strip("[]. ")):
            return value
        return UNIDENTIFIED[code] + value[len(text) :]

    return field.with_subfields((code, worded(code, value)) for code, value in field.subfields)


def completed_imprint(field: Field, codes: str) -> Field:
    """A statement of publication with "not identified" for each of these subfields that it lacks."""
    for code in codes:
        if not field.values(code):
            at = next((at for at, (own, _) in enumerate(field.subfields) if own.isalpha() and own > code), None)
            before = field.subfields[:at]
            field = field.with_subfields((*before, (code, UNIDENTIFIED[code]), *field.subfields[len(before) :]))
    return field


def spelled_out(field: Field) -> Field:
    """A physical description without abbreviations. Hours are a measure, and stay."""

    def word(match: re.Match[str]) -> str:
        before = match.string[: match.start()]
        if match[1] == "h" and "min" in match.string:
            return match[0]
        one, several = next(words for short, words in _PHYSICAL.items() if re.fullmatch(short, match[1]))
        return (" " if before[-1:].isdigit() else "") + (one if _SINGLE.search(before) else several)

    return field.with_subfields((c, _ABBREVIATION.sub(word, v) if c.isalpha() else v) for c, v in field.subfields)


def whole_centimetres(field: Field) -> Field:
    """RDA rounds a fraction up."""

    def whole(match: re.Match[str]) -> str:
        return str(math.ceil(float(f"{match[1]}.{match[2]}")))

    return field.with_subfields((c, _FRACTION.sub(whole, v) if c == "c" else v) for c, v in field.subfields)


def full_roles(field: Field) -> Field:
    return field.with_subfields(
        (code, _ROLES.get(fold(bare(value)).strip("[]. "), value) if code == "e" else value)
        for code, value in field.subfields
    )
