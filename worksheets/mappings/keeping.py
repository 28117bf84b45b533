"""The local field that keeps what a table did not place: `$a` the tag or column, `$b` its content."""

from collections.abc import Iterable
from functools import cache

from worksheets.formats import isis
from worksheets.manual import Manual
from worksheets.record import Field, Record

_CANDIDATES = ("988", "599")


@cache
def keeping_tag(manual: Manual) -> str:
    return next((tag for tag in _CANDIDATES if manual.is_local(tag) and tag not in manual.fields), _CANDIDATES[0])


def _codes(manual: Manual) -> tuple[str, str]:
    return ("A", "B") if manual.notation.upper_case_codes else ("a", "b")


def content(field: Field) -> str:
    return isis.write_field(field) if "^" in field.text or len(field.subfields) != 1 or not field.text else field.text


def with_kept(record: Record, manual: Manual, fields: Iterable[Field]) -> Record:
    name, value = _codes(manual)
    indicators = "  " if manual.notation.indicators else ""
    kept = [Field(keeping_tag(manual), indicators, ((name, field.tag), (value, content(field)))) for field in fields]
    return Record([*record, *kept]) if kept else record


def split_kept(record: Record, manual: Manual) -> tuple[Record, list[Field]]:
    """The record without what was kept, and that in its source's tags."""
    name, value = _codes(manual)
    own, kept = [], []
    for field in record:
        if field.tag == keeping_tag(manual) and [code for code, _ in field.subfields] == [name, value]:
            kept.append(isis.read_field(field.get(name), field.get(value)))
        else:
            own.append(field)
    return Record(own), kept
