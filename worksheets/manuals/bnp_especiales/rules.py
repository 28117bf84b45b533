"""The guide's rules, after those of MARC 21 that it leaves standing."""

from codelists.text import Text
from worksheets.checks.passes import refined
from worksheets.checks.rules import HINT, WARNING, FieldCheck, RecordCheck, Rule, Severity
from worksheets.manuals.bnp_especiales.checks import (
    access,
    imprint,
    languages,
    physical,
    shelving,
    sources,
    titles,
    wording,
)
from worksheets.manuals.marc21 import rules as marc21


def _record(rule_id: str, severity: Severity, section: str, check: RecordCheck, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), record=check, section=section)


def _field(rule_id: str, severity: Severity, section: str, tags: str, check: FieldCheck, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), field=check, tags=tags, section=section)


_NAMES = "100 110 700 710"
_SUBJECTS = "600 610 611 630 650 651"

# A rule without a section takes that of the field where it finds the problem.
# fmt: off
_OWN = (
    _record("expected-field", WARNING, "", physical.expected,
            "Falta un campo que el material lleva siempre | A field that the material always has is missing"),
    _record("duplicate-field", WARNING, "", sources.duplicates,
            "Dos campos idénticos, salvo 541 | Two identical fields, other than 541"),

    _field("latin-abbreviation", WARNING, "5.2.1.2", "1XX 24X 25X 26X 300 490 5XX 6XX 7XX 8X0", wording.latin,
           "Abreviatura latina | Latin abbreviation"),
    _field("date-abbreviation", WARNING, "5.2.1.2", "100 600 700 800", wording.life_events,
           "n., m. o fl. en las fechas de una persona | n., m. or fl. in a person's dates"),
    _field("abbreviation", WARNING, "5.2.1.2", "300 504", wording.shortened,
           "Abreviatura en la descripción | Abbreviation in the description"),
    _field("unit-symbol", WARNING, "5.2.1.2", "300", wording.units,
           "Unidad de medida sin su símbolo | Unit of measure without its symbol"),

    _field("material-mismatch", WARNING, "5.1", "LDR", physical.record_type,
           "La cabecera no es la del material | The leader is not the material's"),
    _record("category-mismatch", WARNING, "5.3.1", physical.category,
            "El 007 no casa con la cabecera, el soporte o el material | "
            "The 007 does not suit the leader, the carrier or the material"),
    _record("carrier-mismatch", WARNING, "5.3.21", physical.carrier,
            "El 007 o el 338 no casan con la extensión | The 007 or 338 does not suit the extent"),
    _field("physical-form", WARNING, "5.3.18", "300", physical.description,
           "Forma de la extensión y las dimensiones | Form of the extent and dimensions"),
    _field("scale-form", WARNING, "5.3.16", "255", physical.scale,
           "Forma de la escala | Form of the scale"),

    _field("deposit-number", WARNING, "5.3.3", "017", sources.deposit_number,
           "Forma del número de Depósito Legal | Form of the legal deposit number"),
    _record("deposit-unrecorded", HINT, "5.3.3", sources.deposit_recorded,
            "Depósito Legal sin 017 | Legal deposit without 017"),
    _field("cataloguing-source", WARNING, "5.3.6", "040", sources.cataloguing_source,
           "040 no es pelibn, spa, rda | 040 is not pelibn, spa, rda"),
    _field("acquisition-form", WARNING, "5.3.33", "541", sources.acquisition,
           "Modo, fecha y precio de ingreso | Method, date and price of acquisition"),

    _field("language-codes", WARNING, "5.3.7", "041", languages.codes,
           "041 innecesario, o traducción sin su indicador | Needless 041, or a translation without its indicator"),
    _record("language-note", WARNING, "5.3.7", languages.note,
            "Varias lenguas piden 041 y 546 | Several languages call for both 041 and 546"),

    _field("shelf-prefix", WARNING, "5.4", "084", shelving.prefix,
           "La presignatura no es la del material | The prefix is not the material's"),
    _field("shelf-prefix-choice", WARNING, "5.4", "084", shelving.choice,
           "La presignatura no casa con el formato, las páginas o el siglo | "
           "The prefix does not suit the format, the pages or the century"),
    _field("shelf-mark-form", WARNING, "5.4", "084", shelving.form,
           "Forma de la signatura | Form of the shelf mark"),
    _field("class-number", WARNING, "5.4", "084", shelving.class_number,
           "Falta el número de clasificación | The class number is missing"),

    _field("supplied-title", WARNING, "5.3.13", "245", titles.supplied,
           "Un título facticio lleva corchetes y nota | A devised title has brackets and a note"),
    _field("variant-title", WARNING, "5.3.13", "245", titles.variants,
           "Título paralelo o alternativo sin 246 | Parallel or alternative title without a 246"),
    _field("title-signs", HINT, "5.3.14", "245", titles.signs,
           "Cifra o símbolo del título sin 246 | Number or symbol in the title without a 246"),
    _field("medium-designation", WARNING, "5.3.13", "245", titles.medium,
           "Designación del material en el título | Medium in the title"),
    _field("omitted-names", WARNING, "5.3.13", "245", titles.omissions,
           "Forma de [y otros ...] | Form of [y otros ...]"),
    _field("names-given", HINT, "5.3.13", "245", titles.names_given,
           "Cuántos responsables se nombran | How many people are named"),

    _field("imprint-field", WARNING, "5.3.17", "260", imprint.old_field,
           "260 en lugar de 264 | 260 in place of 264"),
    _field("imprint-elements", WARNING, "5.3.17", "264", imprint.elements,
           "Falta el lugar, el editor o la fecha, o sobran lugares | "
           "Place, publisher or date missing, or too many places"),
    _field("imprint-form", WARNING, "5.3.17", "264", imprint.wording,
           "Forma de lo desconocido, lo deducido y el copyright | Form of unknown, deduced and copyright data"),
    _field("country-mismatch", HINT, "5.3.2", "008", imprint.country,
           "El país de 008 no es el del lugar de 264 | The country in 008 is not that of the place in 264"),

    _field("main-entry", WARNING, "", "100 110 111", access.main_entry,
           "El material entra por el título | The material is entered under title"),
    _field("missing-designator", WARNING, "5.3.13", _NAMES, access.designator_present,
           "Falta el designador de relación | The relationship designator is missing"),
    _field("designator-form", WARNING, "5.3.9", _NAMES, access.designator_form,
           "Designador abreviado o ajeno a la lista | Designator that is abbreviated or not on the list"),
    _record("series-unstated", WARNING, "5.3.23", access.series_stated,
            "8XX sin un 490 que lo anuncie | 8XX without a 490 that announces it"),
    _record("missing-subject", HINT, "5.5", access.subject_present,
            "Registro sin materia | Record without a subject"),
    _field("subject-thesaurus", HINT, "", _SUBJECTS, access.thesaurus,
           "Materia que no es de la BNP | Subject that is not the BNP's"),
    _field("subject-dashes", HINT, "", _SUBJECTS, access.typed_dashes,
           "Guiones escritos entre subencabezamientos | Dashes typed between subdivisions"),
    _field("form-subdivision", WARNING, "5.5.2", _SUBJECTS, access.form_subdivision,
           "Subencabezamiento de forma de otro material | Form subdivision of another material"),
)
# fmt: on

# The guide keeps an ISBN's hyphens and the source's spacing, varies its final full stops, and has no 245 $h.
_DROPPED = {"isbn-form", "spaced-initials", "final-full-stop", "medium-brackets"} | {rule.id for rule in _OWN}

RULES = (
    *refined((rule for rule in marc21.RULES if rule.id not in _DROPPED), {"missing-field": sources.with_own_source}),
    *_OWN,
)
