"""Every rule of the manual that a program can check. A rule with no section takes that of its field."""

from codelists.text import Text
from worksheets.checks import numbers, structure
from worksheets.checks.rules import ERROR, HINT, WARNING, FieldCheck, RecordCheck, Rule, Severity
from worksheets.manuals.bibes import check_copies as copies
from worksheets.manuals.bibes import check_levels as levels
from worksheets.manuals.bibes import check_names as names
from worksheets.manuals.bibes import check_text as text
from worksheets.manuals.bibes import libro

PERSONS = "15 16 115 116"
TITLES = "18 118 30 130"
PROSE = f"{PERSONS} {TITLES} 17 25 29 38 39 138 139 68 168"
_WRITING = "Pautas generales para la entrada de datos"


def _each(rule_id: str, severity: Severity, check: FieldCheck, tags: str, section: str = "", *, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), field=check, tags=tags, section=section)


def _whole(rule_id: str, severity: Severity, check: RecordCheck, section: str = "", *, name: str) -> Rule:
    return Rule(rule_id, severity, Text.parse(name), record=check, section=section)


# fmt: off
RULES = (
    *structure.RULES,
    _whole("first-subfield-missing", ERROR, text.first_subfield, "Acerca del uso de los subcampos",
           name="Falta el primer subcampo | No first subfield"),
    _each("libro-field", WARNING, libro.old_field, "21 83", "Campos eliminados",
          name="Campo de la base LIBRO | Field of LIBRO"),
    # Copies and control
    _each("inventory-form", ERROR, copies.inventory, "2",
          name="Forma del inventario | Form of the inventory number"),
    _whole("inventory-repeated", ERROR, copies.repeated_numbers,
           name="Inventario repetido | Inventory number repeated"),
    _each("inventory-not-held", WARNING, copies.copy_not_held, "92 102",
          name="Ejemplar no inventariado | No such copy"),
    _each("withdrawal-form", ERROR, copies.withdrawal, "92",
          name="Forma de la baja | Form of the withdrawal"),
    _each("book-mark-missing", HINT, copies.book_mark, "3",
          name="Falta la librística | No book mark"),
    _each("entry-date-form", ERROR, copies.entry_date, "97",
          name="Forma de la fecha de alta | Form of the entry date"),
    _each("holdings-form", WARNING, copies.serial_holdings, "34",
          name="Forma de la existencia | Form of the holdings"),
    # Levels and links
    _whole("missing-at-level", ERROR, levels.needed_at_level,
           name="Falta un campo del nivel | The level lacks a field"),
    _each("wrong-level", ERROR, levels.field_at_level, "29 30 31 33 34 35 130",
          name="Campo de otro nivel | Field of another level"),
    _each("level-not-worksheet", WARNING, levels.level_of_worksheet, "6",
          name="Nivel de otra hoja | Level of another sheet"),
    _each("companion-missing", ERROR, levels.companions, "9 100 101 115 138 139 143",
          name="Campo que necesita otro | Field that needs another"),
    _each("link-not-number", ERROR, levels.link_number, "66 67",
          name="Vínculo sin número | Link that is no number"),
    _each("two-hosts", WARNING, levels.two_hosts, "130",
          name="Campos 66 y 130 a la vez | Both 66 and 130"),
    _each("wrong-mother", WARNING, levels.mother_fits, "66",
          name="Registro madre inadecuado | Unsuitable mother"),
    _each("edition-tag", ERROR, levels.edition_tag, "100 101",
          name="Campo 100 o 101 | Field 100 or 101"),
    _each("second-date-same", WARNING, levels.second_date, "143",
          name="Segunda fecha repetida | Second date repeated"),
    _each("contents-not-indexed", HINT, levels.contents_indexed, "168",
          name="Contenido sin indizar | Contents not indexed"),
    # Names and subjects
    _each("body-as-person", WARNING, names.body_as_person, "15 16",
          name="Institución como persona | Body as a person"),
    _each("name-not-inverted", HINT, names.inverted, PERSONS,
          name="Nombre sin invertir | Name not inverted"),
    _each("initial-without-stop", WARNING, names.initials, PERSONS, _WRITING,
          name="Inicial sin punto | Initial with no stop"),
    _each("function-form", WARNING, names.function, f"{PERSONS} 17",
          name="Forma de la función | Form of the function"),
    _each("life-dates-form", HINT, names.life_dates, PERSONS,
          name="Forma de los años | Form of a person's dates"),
    _each("country-not-iso", WARNING, names.country, "15 17 115",
          name="País sin código ISO | Country not in ISO code"),
    _each("main-author-again", WARNING, names.main_author_again, "16",
          name="Autor repetido | Main author repeated"),
    _whole("too-many-subjects", HINT, names.too_many_subjects,
           name="Más de tres materias | Over three subjects"),
    _whole("no-subject", HINT, names.no_subject,
           name="Sin materia | No subject"),
    _each("subject-not-capitals", HINT, names.subject_capitals, "80",
          name="Materia en minúsculas | Subject in lower case"),
    _each("topic-in-title", HINT, names.topic_in_title, "76",
          name="Tema que ya está en el título | Topic in the title"),
    # Description
    _each("unpaired-bracket", WARNING, text.brackets, PROSE,
          name="Angular sin pareja | Unpaired angle bracket"),
    _each("article-not-marked", WARNING, text.title_start, TITLES,
          name="Artículo sin marcar | Article not marked"),
    _each("numeral-not-spelled", HINT, text.title_numeral, TITLES,
          name="Número sin alfabetizar | Numeral not spelled"),
    _each("responsibility-in-title", HINT, text.responsibility_in_title, "18 118",
          name="Autores en el título | Authors in the title"),
    _each("carrier-too-long", ERROR, text.carrier_length, "4",
          name="Soporte demasiado largo | Carrier too long"),
    _each("absent-datum", WARNING, text.absent_datum, "38 39 43 138 139 143",
          name="Dato ausente anotado | Absent datum noted"),
    _each("year-form", WARNING, text.year, "43 143",
          name="Forma del año | Form of the year"),
    _each("further-place", HINT, text.further_place, "39",
          name="Ciudad de más | A city too many"),
    _each("issue-date-form", HINT, text.issue_date, "31",
          name="Forma de la entrega | Form of the issue"),
    _each("isbn-check-digit", ERROR, numbers.isbn(""), "47",
          name="ISBN no válido | Invalid ISBN"),
    _each("issn-check-digit", ERROR, numbers.issn(""), "35",
          name="ISSN no válido | Invalid ISSN"),
    _each("issn-form", WARNING, text.issn_form, "35",
          name="Forma del ISSN | Form of the ISSN"),
    # Writing
    _each("needless-full-stop", HINT, text.final_stop, f"{PROSE} 43 76 80", _WRITING,
          name="Punto final de más | Needless full stop"),
    _each("abbreviation-stop", HINT, text.abbreviation_stops, "20 41", _WRITING,
          name="Abreviatura con punto | Abbreviation with a stop"),
    _each("lower-case-start", HINT, text.capital_first, f"{TITLES} 17 25 29 38 39 68 168", _WRITING,
          name="Empieza en minúscula | Starts in lower case"),
    _each("comma-without-space", HINT, text.space_after_comma, f"{PERSONS} {TITLES} 80", _WRITING,
          name="Coma sin espacio | Comma with no space"),
)
# fmt: on
