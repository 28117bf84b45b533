"""The rules of MARC-BN. A rule with no section cites that of its field."""

from codelists.text import Text
from worksheets.checks import numbers, structure
from worksheets.checks.rules import ERROR, HINT, WARNING
from worksheets.manuals.common.checks import TYPED_MARKS, as_check, expected_fields, form, without_marks
from worksheets.manuals.common.checks import field_rule as _field
from worksheets.manuals.common.checks import record_rule as _record
from worksheets.manuals.marc21.checks import entries
from worksheets.manuals.marc_bn import agreement, mending
from worksheets.manuals.marc_bn.assists import PUNCTUATED

_YEAR = Text("«{value}» no es un año de cuatro cifras.", "“{value}” is not a year of four digits.")
_REPEATS = Text("Hay un código repetido.", "A code is given twice.")
_COPYRIGHT = Text("Se anota el número, una barra y el año: 345/86.", "Give the number, a slash and the year: 345/86.")
_DEWEY = Text(
    "«{value}» no es un número de Dewey: tres cifras, y tras el punto las demás.",
    "“{value}” is not a Dewey number: three digits, and any others after a point.",
)
_CALL_NUMBER = Text(
    "La signatura lleva el número de Dewey, una barra y la notación interna: 345.5/M57.",
    "A call number is the Dewey number, a slash and the book number: 345.5/M57.",
)
_DATES = Text("Las fechas del nombre tienen su propia casilla.", "A name's dates have a subfield of their own.")
_CONVENTIONAL = Text(
    "El título convencional va entre corchetes, tras el país: Perú. [Constitución]",
    "The conventional title goes in brackets, after the country: Perú. [Constitución]",
)
_WITH = Text("Esta nota empieza por «Con:» o «Incluye:».", "This note starts with “Con:” or “Incluye:”.")
_THESIS = Text(
    "La nota de tesis sigue el modelo «Tesis (grado)--Universidad, año».",
    "A thesis note follows the pattern “Tesis (degree)--University, year”.",
)
_CAPITALS = Text("Los epígrafes van en mayúsculas.", "Subject headings go in capitals.")
_SEPARATOR = Text(
    "Las subdivisiones se separan con un guion entre espacios.",
    "Subdivisions are separated by a hyphen between spaces.",
)
_LOWER_CASE = Text("Las iniciales van en minúsculas.", "Initials go in lower case.")
_INITIALS = Text(
    "Van las iniciales del catalogador y, tras una barra, las del digitador: ham/cec.",
    "Give the cataloguer's initials and, after a slash, the typist's: ham/cec.",
)

# fmt: off
RULES = (
    *structure.RULES,
    _record("expected-field", WARNING, expected_fields,
            "Falta un campo habitual | A usual field is missing"),

    _field("entry-date", ERROR, "fa", agreement.entry_date,
           "Fecha de ingreso no válida | Invalid entry date"),
    _field("year-form", ERROR, "fc fd", form("", "[0-9]{4}", _YEAR),
           "Año que no tiene cuatro cifras | Year that is not four digits"),
    _field("date-type-mismatch", WARNING, "fb", agreement.date_type,
           "Las fechas no casan con su tipo | The dates do not suit their type"),
    _field("date-mismatch", WARNING, "fc", agreement.year_against_imprint,
           "La primera fecha no es la del 260 | The first date is not that of 260"),
    _field("country-mismatch", HINT, "fe", agreement.country,
           "El país no es el del lugar de publicación | The country is not that of the place of publication"),
    _field("language-mismatch", WARNING, "fn", agreement.language,
           "El idioma no es el primero del 041 | The language is not the first of 041"),
    _field("single-language", HINT, "041", agreement.several_languages,
           "041 con un solo idioma | 041 with one language"),
    _field("repeated-code", WARNING, "ff fh 041 043", as_check(mending.without_repeats, _REPEATS),
           "Código repetido | Repeated code"),
    _field("code-order", WARNING, "fh", agreement.contents_order,
           "Tipos de contenido fuera de orden | Contents out of order"),
    _field("illustrations-uncoded", HINT, "300", agreement.illustrations,
           "Ilustraciones sin codificar | Illustrations not coded"),
    _field("conference-uncoded", WARNING, "111", agreement.conference,
           "Congreso sin codificar | Conference not coded"),

    _field("copyright-number-form", HINT, "017", form("a", r".*[0-9]\s*[/-]\s*[0-9]{2,4}", _COPYRIGHT),
           "Forma del registro de derechos de autor | Form of the copyright registration"),
    _field("isbn-check-digit", ERROR, "020", numbers.isbn("a"),
           "ISBN no válido | Invalid ISBN"),
    _field("dewey-form", WARNING, "082", form("a", r"t?[0-9]{3}(\.[0-9]+)?", _DEWEY),
           "Forma del número de Dewey | Form of the Dewey number"),
    _field("thesis-class", WARNING, "082", agreement.thesis_class,
           "La T de 082 no casa con la nota de tesis | The T of 082 does not suit the thesis note"),
    _field("call-number-form", HINT, "092", form("a", r".*[0-9].*/.+", _CALL_NUMBER),
           "Forma de la signatura | Form of the call number"),

    _record("several-main-entries", ERROR, entries.one_main_entry,
            "Más de un asiento principal | More than one main entry"),
    _field("name-not-inverted", HINT, "100 700", agreement.inverted_name,
           "Nombre sin invertir | Name not inverted"),
    _field("name-dates", WARNING, "100 700", as_check(mending.with_dates_apart, _DATES),
           "Fechas dentro del nombre | Dates inside the name"),
    _field("conventional-title-form", WARNING, "240", form("a", r".*\[.+\]\.?", _CONVENTIONAL),
           "Título convencional sin corchetes | Conventional title without brackets"),
    _field("typed-punctuation", WARNING, PUNCTUATED, as_check(without_marks, TYPED_MARKS),
           "Puntuación digitada entre subcampos | Punctuation typed between subfields"),
    _field("with-note-form", HINT, "501", form("a", r"(con|incluye|encuadernado|publicado)\b.*", _WITH),
           "Forma de la nota «Con» | Form of the “with” note"),
    _field("thesis-note-form", WARNING, "502", form("a", r"tesis\b.*--.*[0-9]{4}.*", _THESIS),
           "Forma de la nota de tesis | Form of the thesis note"),
    _field("subject-capitals", WARNING, "600 610 611 630 650 651", as_check(mending.in_capitals, _CAPITALS),
           "Epígrafe en minúsculas | Heading in lower case"),
    _field("subject-separator", WARNING, "600 610 611 630 650 651", as_check(mending.with_separators, _SEPARATOR),
           "Separador de las subdivisiones | Separator of subdivisions"),
    _field("initials-case", HINT, "910", as_check(mending.in_lower_case, _LOWER_CASE),
           "Iniciales en mayúsculas | Initials in capitals"),
    _field("initials-form", HINT, "910", form("a", r"[a-z.]+(/[a-z.]+)?", _INITIALS),
           "Forma de las iniciales | Form of the initials"),
    _record("duplicate-field", WARNING, entries.duplicates,
            "Dos campos idénticos | Two identical fields"),
)
# fmt: on
