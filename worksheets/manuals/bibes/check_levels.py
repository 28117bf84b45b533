"""Checks on what each level has, and on the fields that depend on one another."""

from collections.abc import Iterator

from codelists.text import Text
from worksheets.checks.rules import WARNING, Problem
from worksheets.edits import add, remove, replace
from worksheets.links import linked_number
from worksheets.manual import Context
from worksheets.manuals.bibes import family
from worksheets.manuals.bibes.family import ARTICLE, MONOGRAPH, PART, SERIAL
from worksheets.record import Field, Record

_LEVELS = {
    MONOGRAPH: Text("un libro (campo 6 vacío)", "a book (field 6 empty)"),
    SERIAL: Text("una publicación seriada (campo 6: s)", "a serial (field 6: s)"),
    ARTICLE: Text("un artículo (campo 6: as)", "an article (field 6: as)"),
    PART: Text("una parte de un libro (campo 6: am)", "a part of a book (field 6: am)"),
}
_ONLY_AT = dict.fromkeys(("29", "30", "33", "34", "35"), SERIAL) | dict.fromkeys(("31", "130"), ARTICLE)
_NEEDED_AT = {MONOGRAPH: ("18/100/101", "2/202", "3"), SERIAL: ("30",), ARTICLE: ("18", "66/130"), PART: ("18", "66")}
_NEEDED_BY = {
    "138": ("38", "39", "139"),
    "139": ("38", "39", "138"),
    "143": ("38", "39", "43", "138", "139"),
    "115": ("118",),
    "100": ("66",),
    "101": ("66",),
    "9": ("15",),
}

_WRONG_LEVEL = Text("El campo {tag} solo se usa en {level}.", "Field {tag} is only for {level}.")
_NOT_THE_SHEET = Text("Esta hoja describe {level}.", "This worksheet describes {level}.")
_MISSING = Text("En {level} hace falta el campo {tags}.", "Field {tags} is needed in {level}.")
_DEPENDS = Text("El campo {tag} no puede ir sin estos otros: {tags}.", "Field {tag} needs these others: {tags}.")
_NOT_A_NUMBER = Text("«{value}» no es el número de un registro.", "“{value}” is not the number of a record.")
_TWO_HOSTS = Text(
    "Con registro madre (66), el título de la revista se toma de allí y el campo 130 no se usa.",
    "With a mother record (66), the serial's title comes from there and field 130 is not used.",
)
_MOTHER_LEVEL = Text("El registro madre de {level} debe ser {right}.", "The mother of {level} must be {right}.")
_MOTHER_IS_CHILD = Text(
    "El registro {number} es a su vez otra edición: elija el que tiene la descripción completa.",
    "Record {number} is itself another edition: choose the one with the full description.",
)
_TWO_NOTES = Text("Use el campo 100 o el 101, no los dos.", "Use field 100 or field 101, not both.")
_NOTE_TAG = {
    "100": Text("La obra tiene autor principal: use el campo 100.", "The work has a main author: use field 100."),
    "101": Text("La obra no tiene autor principal: use el campo 101.", "The work has no main author: use field 101."),
}
_SAME_DATE = Text("El campo 143 solo se usa si difiere del 43.", "Field 143 is only for a year other than 43's.")
_NOT_INDEXED = Text(
    "El contenido no pasa al diccionario: copie los autores en el campo 116 y los títulos en el 118.",
    "The contents do not go into the dictionary: copy the authors to field 116 and the titles to 118.",
)


def field_at_level(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    right = _ONLY_AT[field.tag]
    if record.value("6").lower() != right:
        implied = "6" not in record and family.level(record) == right and "2" not in record
        fix = add(Field.plain("6", right)) if implied else ()
        yield Problem(_WRONG_LEVEL.format(tag=field.tag, level=_LEVELS[right]), fix=fix)


def level_of_worksheet(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    preset = next((line.text for line in context.worksheet.lines if line.tag == "6"), MONOGRAPH)
    if preset and preset in _LEVELS and field.text.lower() != preset:
        yield Problem(_NOT_THE_SHEET.format(level=_LEVELS[preset]))


def needed_at_level(record: Record, context: Context) -> Iterator[Problem]:
    """What the worksheet leaves open because it serves several levels."""
    level = family.level(record)
    reported = {tag for group in context.worksheet.required if not record.first(*group) for tag in group}
    for group in _NEEDED_AT[level]:
        tags = group.split("/")
        if not record.first(*tags) and tags[0] not in reported:
            names = Text(" o ".join(tags), " or ".join(tags))
            yield Problem(_MISSING.format(level=_LEVELS[level], tags=names), tag=tags[0])


def companions(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    missing = [tag for tag in _NEEDED_BY[field.tag] if tag not in record and (tag,) not in context.worksheet.required]
    if missing and field is record.first(field.tag):
        yield Problem(_DEPENDS.format(tag=field.tag, tags=", ".join(missing)))


def link_number(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text and not linked_number(field):
        yield Problem(_NOT_A_NUMBER.format(value=field.text))


def two_hosts(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if "66" in record:
        yield Problem(_TWO_HOSTS, fix=remove(field) if family.mother(record, context) else ())


def mother_fits(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    mother = family.linked(field, context)
    if mother is None:
        return
    level = family.level(record)
    right = SERIAL if level in (ARTICLE, SERIAL) else MONOGRAPH
    if family.level(mother) != right:
        yield Problem(_MOTHER_LEVEL.format(level=_LEVELS[level], right=_LEVELS[right]))
    elif family.edition_note(record) and family.edition_note(mother):
        yield Problem(_MOTHER_IS_CHILD.format(number=field.text))


def edition_tag(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if "100" in record and "101" in record:
        if field.tag == "101":
            yield Problem(_TWO_NOTES)
    elif (mother := family.mother(record, context)) and field.tag != (right := "100" if "15" in mother else "101"):
        yield Problem(_NOTE_TAG[right], fix=replace(field, field._replace(tag=right)), severity=WARNING)


def second_date(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text == record.value("43"):
        yield Problem(_SAME_DATE, fix=remove(field))


def contents_indexed(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    names_authors = any(" / " in text for text in record.values("168"))
    if field is record.first("168") and ("118" not in record or (names_authors and "116" not in record)):
        yield Problem(_NOT_INDEXED)
