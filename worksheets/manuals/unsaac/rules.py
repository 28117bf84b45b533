"""The manual's rules: those of MARC 21, some of them adapted, and its own."""

from dataclasses import replace

from codelists.text import Text
from worksheets.checks.passes import refined
from worksheets.checks.rules import ERROR, HINT, WARNING, FieldCheck, Rule, Severity
from worksheets.manuals.common.checks import as_check, field_rule, record_rule
from worksheets.manuals.marc21 import rules as marc
from worksheets.manuals.unsaac import wording
from worksheets.manuals.unsaac.checks import codes, description, thesis

_SLASH = Text(
    "La clase termina en barra, sin espacio: «720.47/».", "The class ends in a slash, with no space: “720.47/”."
)
_MENDED = {
    "invalid-position": codes.position,
    "invalid-indicator": codes.indicator,
    "obsolete-subfield": codes.misplaced_value,
    "unknown-code": codes.misplaced_value,
}
_DROPPED = ("medium-brackets", "final-full-stop", "spaced-initials")


def _adapted(rule: Rule) -> Rule:
    match rule.id:
        case "date-mismatch":
            return replace(rule, field=codes.dates_against_imprint)
        case "date-type-mismatch":
            return replace(rule, field=codes.date_type)
        case "isbn-form":
            return replace(rule, severity=WARNING)
        case "isbd-punctuation":
            return replace(rule, tags="245 264 300")
    return rule


def _policy(rule_id: str, severity: Severity, tags: str, check: FieldCheck, name: str) -> Rule:
    """A rule from section 4. The others cite the section of the field that they report."""
    return replace(field_rule(rule_id, severity, tags, check, name), section="4")


# fmt: off
RULES = (
    *(_adapted(rule) for rule in refined(marc.RULES, _MENDED) if rule.id not in _DROPPED),

    record_rule("expected-field", WARNING, codes.absent("expected"),
                "Falta un tipo RDA, la signatura o el tesista | No RDA type, call number or thesis author"),
    replace(record_rule("advised-field", HINT, codes.absent("advised"),
            "Falta la materia, el resumen o el tipo de ítem | No subject, abstract or item type"), section="6"),

    _policy("cataloguing-source", WARNING, "040", codes.source,
            "Se cataloga en español y con RDA | Cataloguing is in Spanish and by RDA"),
    _policy("abbreviation", WARNING, "100 110 300 700 710", description.abbreviations,
            "Abreviatura en 300 o en una función | Abbreviation in 300 or in a role"),
    _policy("rule-of-three", WARNING, "245", description.omitted_names,
            "Autores omitidos con «[et al.]» | Authors left out with “[et al.]”"),
    _policy("corrected-misprint", WARNING, "245 250 264 440", description.corrections,
            "Errata marcada con «[sic]» o «[i.e.]» | Misprint marked with “[sic]” or “[i.e.]”"),
    _policy("material-designation", WARNING, "245", description.medium,
            "Designación general del material | General material designation"),
    _policy("unidentified-wording", WARNING, "264", description.unknown_words,
            "«s.l.», «s.n.» o «s.f.» en vez de «no identificado» | “s.l.”, “s.n.” or “s.f.” for “not identified”"),
    _policy("imprint-incomplete", WARNING, "264", description.imprint_elements,
            "Falta el lugar, el editor o la fecha | The place, publisher or date is missing"),
    _policy("unpaired-bracket", WARNING, "245 250 264 300", description.brackets,
            "Corchete sin pareja | Square bracket without its partner"),

    field_rule("country-mismatch", HINT, "008", codes.country_against_place,
               "El país de 008 no es el del lugar | The country in 008 is not that of the place"),
    field_rule("translation-indicator", WARNING, "041", codes.translation,
               "Traducción sin su indicador | Translation without its indicator"),
    field_rule("class-slash", HINT, "050 082", as_check(wording.with_slash, _SLASH),
               "Barra tras el número de clase | Slash after the class number"),
    field_rule("call-number-year", HINT, "050 082", codes.call_number_year,
               "Año de la signatura | Year of the call number"),
    field_rule("subtitle-capital", WARNING, "245", description.subtitle_capital,
               "Subtítulo con mayúscula inicial | Subtitle with an initial capital"),
    field_rule("variant-without-note", HINT, "246", description.variant_note,
               "Variante del título sin su nota | Variant title without its note"),
    field_rule("other-field", WARNING, "260 490", description.other_field,
               "260 o 490 en vez de 264 o 440 | 260 or 490 in place of 264 or 440"),
    field_rule("fractional-size", WARNING, "300", description.dimensions,
               "Dimensiones con decimales | Dimensions with decimals"),
    field_rule("tag-in-note", HINT, "500", description.tag_in_note,
               "Número de campo copiado en una nota | Tag copied into a note"),
    field_rule("open-dates", HINT, "100 600 700", description.life_dates,
               "Año de nacimiento sin guion | Year of birth without a hyphen"),
    field_rule("class-scheme", WARNING, "942", codes.class_scheme,
               "Sistema de clasificación desconocido | Unknown classification scheme"),
    field_rule("item-type", WARNING, "942", thesis.item_type,
               "El tipo de ítem no es el de la hoja | The item type is not the worksheet's"),
    field_rule("stamp-date", WARNING, "945", codes.stamp_date,
               "Forma de la fecha de 945 | Form of the date in 945"),

    field_rule("thesis-publisher", ERROR, "264", thesis.publisher,
               "Tesis con editor | Thesis with a publisher"),
    field_rule("thesis-code", WARNING, "008", thesis.coded_as_thesis,
               "Tesis sin su código en 008 | Thesis without its code in 008"),
    field_rule("thesis-shelf-mark", WARNING, "084", thesis.shelf_mark,
               "Forma del prefijo y del correlativo | Form of the prefix and the running number"),
    field_rule("thesis-degree", WARNING, "084", thesis.degree,
               "El prefijo no es el del grado | The prefix is not the degree's"),
    field_rule("thesis-note-parts", WARNING, "502", thesis.note_parts,
               "Grado, universidad y año de la tesis | Degree, university and year of the thesis"),
    field_rule("thesis-note-punctuation", WARNING, "502", thesis.note_punctuation,
               "Puntuación de la nota de tesis | Punctuation of the thesis note"),
    field_rule("adviser-degree", WARNING, "500", thesis.adviser,
               "Asesor con su grado | Adviser with a degree"),
    field_rule("abstract-verb", HINT, "520", thesis.abstract,
               "El resumen no empieza con un verbo | The abstract does not start with a verb"),
)
# fmt: on
