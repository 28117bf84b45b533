"""The rules of MARC 21. Manuals that extend it keep, drop or replace them by id."""

from codelists.text import Text
from worksheets.checks import numbers, structure
from worksheets.checks.passes import refined
from worksheets.checks.rules import ERROR, HINT, WARNING, FieldCheck, RecordCheck, Rule, Severity
from worksheets.manuals.marc21.checks import characters, entries, fixed, identifiers, isbd, materials, mending, titles


def _record(rule_id: str, severity: Severity, check: RecordCheck, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), record=check)


def _field(rule_id: str, severity: Severity, tags: str, check: FieldCheck, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), field=check, tags=tags)


_MENDED = {
    "invalid-indicator": mending.indicator,
    "obsolete-indicator": mending.indicator,
    "obsolete-field": mending.obsolete_series,
    "invalid-position": mending.position,
    "unknown-code": mending.code,
}
_RDA_TYPES = "336 337 338"

# fmt: off
RULES = (
    *refined(structure.RULES, _MENDED),
    *characters.RULES,

    _record("missing-leader", ERROR, fixed.leader_present,
            "Falta la cabecera | The leader is missing"),
    _field("timestamp-form", HINT, "005", fixed.timestamp,
           "Forma de la fecha y hora de 005 | Form of the date and time in 005"),
    _field("date-mismatch", WARNING, "008", fixed.dates_against_imprint,
           "La fecha de 008 no es la de publicación | The date in 008 is not that of publication"),
    _field("date-type-mismatch", WARNING, "008", fixed.date_type,
           "Las fechas de 008 no casan con su tipo | The dates in 008 do not suit their type"),
    _field("language-mismatch", WARNING, "008", fixed.language_against_041,
           "El idioma de 008 no está en 041 | The language in 008 is not in 041"),

    _record("category-mismatch", WARNING, materials.category_against_record,
            "El 007 no casa con la cabecera o el soporte | The 007 does not suit the leader or the carrier"),
    _record("content-mismatch", WARNING, materials.content_against_leader,
            "El tipo de contenido no casa con la cabecera | The content type does not suit the leader"),
    _record("media-mismatch", WARNING, materials.media_against_carrier,
            "El tipo de medio no casa con el soporte | The media type does not suit the carrier"),
    _field("rda-term-unknown", WARNING, _RDA_TYPES, materials.known_term,
           "Término que no es de RDA | Term that is not RDA's"),
    _field("rda-code-mismatch", WARNING, _RDA_TYPES, materials.code_against_term,
           "El código RDA no es el de su término | The RDA code is not its term's"),
    _field("rda-source", WARNING, _RDA_TYPES, materials.source,
           "Fuente del término RDA | Source of the RDA term"),

    _field("isbn-check-digit", ERROR, "020", numbers.isbn("a"),
           "ISBN no válido | Invalid ISBN"),
    _field("isbn-form", HINT, "020", identifiers.isbn_form,
           "ISBN con guiones o pegado a otro texto | ISBN with hyphens or run into other text"),
    _field("issn-check-digit", ERROR, "022", numbers.issn("a"),
           "ISSN no válido | Invalid ISSN"),
    _field("issn-form", HINT, "022", identifiers.issn_form,
           "ISSN sin su guion | ISSN without its hyphen"),
    _field("related-issn", WARNING, "440 490 76X 77X 78X 800 810 811 830", numbers.issn("x"),
           "ISSN no válido de una serie o de otra publicación | Invalid ISSN of a series or related title"),
    _field("barcode-check-digit", WARNING, "024", identifiers.barcode,
           "EAN o UPC no válido | Invalid EAN or UPC"),
    _field("dewey-form", HINT, "082", identifiers.dewey,
           "Forma del número de Dewey | Form of the Dewey number"),
    _field("address-form", WARNING, "856", identifiers.address,
           "Dirección electrónica incompleta | Incomplete electronic address"),

    _field("missing-title", ERROR, "245", titles.title_present,
           "245 sin título | 245 without a title"),
    _field("title-indicator", WARNING, "245", titles.title_entry,
           "El primer indicador de 245 no casa con 1XX | The first indicator of 245 does not suit 1XX"),
    _field("nonfiling-count", WARNING, " ".join(titles.NONFILING_INDICATOR), titles.nonfiling,
           "Caracteres que no ordenan | Non-filing characters"),
    _field("title-not-first", WARNING, "245", titles.title_first,
           "245 no empieza por el título | 245 does not start with the title"),
    _field("medium-brackets", WARNING, "245", titles.medium_brackets,
           "Designación del material sin corchetes | Medium without square brackets"),
    _field("spaced-initials", HINT, "245", titles.initials,
           "Iniciales separadas por espacios | Initials with spaces between them"),
    _field("isbd-punctuation", WARNING, "245 250 255 260 264 300 490", isbd.separators,
           "Puntuación ISBD entre subcampos | ISBD punctuation between subfields"),
    _field("final-full-stop", HINT, "245", isbd.full_stop,
           "Falta el punto final | The final full stop is missing"),

    _record("several-main-entries", ERROR, entries.one_main_entry,
            "Más de un asiento principal | More than one main entry"),
    _field("uniform-title-alone", WARNING, "240", entries.uniform_title,
           "240 sin asiento principal de nombre | 240 without a name as main entry"),
    _field("name-indicator", WARNING, "100 600 700 800", entries.inverted_name,
           "Apellido marcado como nombre de pila | Surname marked as a forename"),
    _field("series-untraced", WARNING, "490", entries.series_traced,
           "490 sin su asiento de serie | 490 without its series entry"),
    _field("subject-source", WARNING, " ".join(mending.SUBJECTS), entries.subject_source,
           "La fuente de la materia no casa con el indicador | The subject's source does not suit the indicator"),
    _record("duplicate-field", WARNING, entries.duplicates,
            "Dos campos idénticos | Two identical fields"),
    _record("script-link", WARNING, entries.script_links,
            "Enlace roto con un 880 | Broken link with an 880"),
)
# fmt: on
