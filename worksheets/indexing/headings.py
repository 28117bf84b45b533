"""The names, subjects, series and publishers of a record, in the fields of its own manual."""

from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple

from worksheets.definitions import SubfieldDefinition, Worksheet
from worksheets.display.joining import without_closing
from worksheets.manual import Context, Manual
from worksheets.record import Field, Record, nfc

LONGEST_HEADING = 300


class Use(NamedTuple):
    """A heading where it stands in a field."""

    kind: str
    text: str
    at: int  # the subfield
    rest_at: int | None  # the subfield with the forenames, in a manual that keeps them apart


@lru_cache(maxsize=512)
def _definitions(manual: Manual, worksheet: Worksheet) -> dict[str, dict[str, SubfieldDefinition]]:
    return {
        tag: own
        for tag, definition in {**manual.fields, **worksheet.fields}.items()
        if not definition.internal and (own := {code: s for code, s in definition.subfields.items() if s.heading})
    }


def heading_subfields(context: Context) -> Mapping[str, Mapping[str, SubfieldDefinition]]:
    """By tag and code."""
    return _definitions(context.manual, context.worksheet)


def bare(value: str) -> str:
    """A heading without the punctuation that ties it to what follows."""
    return without_closing(" ".join(nfc(value).split()))


def uses(field: Field, definitions: Mapping[str, SubfieldDefinition]) -> Iterator[Use]:
    for at, (code, value) in enumerate(field.subfields):
        if (definition := definitions.get(code)) and (text := bare(value)):
            rest_at = _position(field, definition.heading_with) if definition.heading_with else None
            if rest_at is not None and (rest := bare(field.subfields[rest_at][1])):
                text = f"{text}, {rest}"
            if len(text) <= LONGEST_HEADING and "\0" not in text:
                yield Use(definition.heading, text, at, rest_at)


def _position(field: Field, code: str) -> int | None:
    return next((at for at, (own, _) in enumerate(field.subfields) if own == code), None)


def headings_of(record: Record, context: Context) -> list[tuple[str, str]]:
    """(kind, text), each once."""
    definitions = heading_subfields(context)
    fields = [field for field in record.fields if field.tag in definitions]
    return list({use[:2]: None for field in fields for use in uses(field, definitions[field.tag])})
