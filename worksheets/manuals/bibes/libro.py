"""The older base LIBRO: its 21 is now 25 ^n, and its 83 is both 76 and 80."""

from collections.abc import Iterator

from codelists.text import Text
from worksheets.checks.rules import Problem
from worksheets.edits import Edits, add, apply, remove, replace
from worksheets.manual import Context
from worksheets.record import Field, Record

_MOVED = {
    "21": Text(
        "El campo 21 de la base LIBRO es ahora el número de la colección (25 ^n).",
        "Field 21 of the LIBRO base is now the number in the series (25 ^n).",
    ),
    "83": Text(
        "El campo 83 de la base LIBRO pasa a Temas (76) y a Encabezamiento de materia (80).",
        "Field 83 of the LIBRO base goes to both Topics (76) and Subject heading (80).",
    ),
}


def migrated(record: Record) -> Record:
    for field in record.all(*_MOVED):
        record = apply(record, _migration(field, record))
    return record


def old_field(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    yield Problem(_MOVED[field.tag], fix=_migration(field, record))


def _migration(field: Field, record: Record) -> Edits:
    if field.tag == "83":
        copies = (field._replace(tag=tag) for tag in ("76", "80"))
        return remove(field) + tuple(edit for new in copies if new not in record.all(new.tag) for edit in add(new))
    series = record.first("25")
    if not series or series.get("n") or field.subfields != (("", field.text),):
        return ()
    return replace(series, series.with_value("n", field.text)) + remove(field)
