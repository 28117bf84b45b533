"""The rules and assists of the FCC. A rule with no section cites that of its field."""

from codelists.text import Text
from worksheets.checks import numbers, structure
from worksheets.checks.rules import ERROR, HINT, WARNING
from worksheets.manuals.common.checks import TYPED_MARKS, as_assist, as_check, expected_fields, form, without_marks
from worksheets.manuals.common.checks import field_rule as _field
from worksheets.manuals.common.checks import record_rule as _record
from worksheets.manuals.fcc import checks, dates, mending
from worksheets.manuals.marc21.checks import entries

_DATED = " ".join(sorted(dates.FREE_FORM))
_PUNCTUATED = "200 210 260 300 310 320 400 460 480 AAA AAB AAC AAD AAE"
_HYPHENS = Text("El número se escribe con sus guiones.", "The number is written with its hyphens.")
_FORENAMES = Text("Los nombres de pila tienen su propia casilla.", "Forenames have a subfield of their own.")
_THESIS = Text(
    "La nota de tesis empieza por «Tesis»; una nota general va en @A.",
    "A thesis note starts with “Tesis”; a general note goes in @A.",
)
_CONTENTS = Text(
    "Esta nota empieza por «Contenido» o «Contenido parcial».",
    "This note starts with “Contenido” or “Contenido parcial”.",
)

# fmt: off
RULES = (
    *structure.RULES,
    _field("level-mismatch", ERROR, "NIB", checks.level,
           "El nivel no es el de la hoja | The level is not the worksheet's"),
    _field("forbidden-subfield", ERROR, "480 AAF", checks.forbidden_subfields,
           "Subcampo que no aplica al nivel | Subfield that does not apply at the level"),
    _record("expected-field", WARNING, expected_fields,
            "Falta un campo habitual | A usual field is missing"),
    _field("expected-subfield", WARNING, "320 400 460 AAC AAE", checks.due_subfields,
           "Falta un subcampo habitual | A usual subfield is missing"),
    _field("pages-in-monograph", WARNING, "490", checks.pages_of_a_whole,
           "Paginación de parte en una monografía | A part's pages in a monograph"),

    _field("esperanto", HINT, "040", checks.esperanto,
           "Esp no es el español | Esp is not Spanish"),
    _field("presentation-mismatch", WARNING, "060", checks.presentation,
           "La presentación no casa con el contenido | The presentation does not suit the content"),
    _field("thesis-mismatch", WARNING, "060", checks.thesis,
           "El código de tesis no casa con su nota | The thesis code does not suit the thesis note"),
    _field("isbn-check-digit", ERROR, "100", numbers.isbn("A"),
           "ISBN no válido | Invalid ISBN"),
    _field("issn-check-digit", ERROR, "101", numbers.issn("A"),
           "ISSN no válido | Invalid ISSN"),
    _field("related-issn", WARNING, "480", numbers.issn("D"),
           "ISSN no válido de una serie | Invalid ISSN of a series"),
    _field("number-hyphens", HINT, "100 101", as_check(mending.with_hyphens, _HYPHENS),
           "ISBN o ISSN sin guiones | ISBN or ISSN without hyphens"),

    _field("missing-title", ERROR, "200", checks.title,
           "200 sin ningún título | 200 without any title"),
    _field("needless-supplied-title", WARNING, "200", checks.supplied_title,
           "Título asignado junto al propio | Supplied title beside the title proper"),
    _field("forenames-in-surname", WARNING, "300 AAA", as_check(mending.with_forenames_apart, _FORENAMES),
           "Nombres junto a los apellidos | Forenames with the surname"),
    _field("date-form", ERROR, _DATED, checks.normal_dates,
           "Fecha sin normalizar | Date not normalised"),
    _field("needless-price", HINT, "465", checks.price,
           "Precio junto a un ISBN o ISSN | Price beside an ISBN or ISSN"),
    _field("typed-punctuation", WARNING, _PUNCTUATED, as_check(without_marks, TYPED_MARKS),
           "Puntuación digitada entre subcampos | Punctuation typed between subfields"),
    _field("thesis-note-form", WARNING, "500", form("1", r"tesis\b.*", _THESIS),
           "Forma de la nota de tesis | Form of the thesis note"),
    _field("contents-note-form", WARNING, "530", form("A", r"contenido\b.*", _CONTENTS),
           "Forma de la nota de contenido | Form of the contents note"),
    _record("duplicate-field", WARNING, entries.duplicates,
            "Dos campos idénticos | Two identical fields"),
)
# fmt: on

ASSISTS = (
    as_assist("typed-marks", "Quitar la puntuación sobrante | Remove needless punctuation", _PUNCTUATED, without_marks),
    as_assist("forenames", "Nombres de pila, aparte | Forenames apart", "300 AAA", mending.with_forenames_apart),
    as_assist("dates", "Fechas normalizadas | Normalised dates", _DATED, dates.normalised),
    as_assist("hyphens", "Guiones del ISBN y el ISSN | Hyphens of ISBN and ISSN", "100 101", mending.with_hyphens),
)
