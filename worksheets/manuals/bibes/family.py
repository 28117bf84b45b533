"""Levels, mothers and children."""

import re

from worksheets.links import linked_number
from worksheets.manual import Context
from worksheets.manuals.bibes.wording import without_stops
from worksheets.record import Field, Record

SERIAL, ARTICLE, PART, MONOGRAPH = "s", "as", "am", ""

_AREAS = re.compile(r"\s+(?:--|—|–)\s+|(?<=\.)--\s*")
_EDITION = re.compile(r"\b(?:ed|edic|edición|reimp|reimpr|reimpresión)\b(?!\.? [A-ZÁÉÍÓÚ])|^Ed\b")
_EXTENT = re.compile(r"(?:[xivlc]+, )?\[?[0-9]+\]? ?(?:p|h|v|t|vol|pág|página)s?\b")
_DATE = re.compile(r"(?:^|,\s*)(\[?c?[0-9]{2}[-0-9?\]]{2}.*)$")


def level(record: Record) -> str:
    """What field 6 says, or else what the other fields imply."""
    if (stated := record.value("6").lower()) in (SERIAL, ARTICLE, PART):
        return stated
    if "30" in record and "18" not in record:
        return SERIAL
    if "130" in record or "31" in record:
        return ARTICLE
    return PART if "66" in record and "18" in record and "2" not in record and not edition_note(record) else MONOGRAPH


def edition_note(record: Record) -> Field | None:
    return record.first("100", "101")


def linked(field: Field | None, context: Context) -> Record | None:
    number = linked_number(field) if field else None
    return None if number is None else context.linked.get(number)


def mother(record: Record, context: Context) -> Record | None:
    return linked(record.first("66"), context)


def other_editions(record: Record, context: Context) -> list[tuple[Field, Record]]:
    children = ((link, linked(link, context)) for link in record.all("67"))
    return [(link, child) for link, child in children if child and edition_note(child)]


def completed(record: Record, mother: Record | None = None) -> Record:
    """Another edition as a full record: its note taken apart, with its mother's authors and subjects."""
    note = edition_note(record)
    if not note or "18" in record:
        return record
    own = [field for field in record if field is not note]
    described = _described(note)
    publishers = {field.text for field in described if field.tag == "38"}
    own = [field for field in own if field.tag != "38" or field.text not in publishers]
    stated = {field.tag for field in own} - {"38", "68"}
    described = [field for field in described if field.tag not in stated]
    inherited = [field for field in mother or () if field.tag not in stated and _is_of_the_work(field)]
    persons = [field._replace(tag="16") if field.tag == "116" else field for field in own]
    # The emptied note stays, so that the result is still known for an edition and not taken for a part.
    return Record([*inherited, *described, *persons, Field(note.tag)])


def _is_of_the_work(field: Field) -> bool:
    """An illustrator or a translator belongs to one edition; an author or a compiler, to all."""
    return field.tag in ("9", "15", "76", "80") or (field.tag in ("16", "17") and field.get("f") in ("", "comp"))


def _described(note: Field) -> list[Field]:
    first, *areas = (area.strip().removesuffix(".") for area in _AREAS.split(note.text))
    title, _, statement = first.partition(" / ")
    fields = [Field.of("18", "", ("", title), ("r", statement))]
    if note.get("p"):
        fields.append(Field.plain("20", note.get("p")))
    for area in filter(None, areas):
        tags = {field.tag for field in fields}
        if area.startswith("(") and "25" not in tags:
            name, _, number = area.strip("()").partition(" ; ")
            fields.append(Field.of("25", "", ("", name), ("n", number)))
        elif _EXTENT.match(area) and "20" not in tags:
            fields.append(Field.plain("20", area))
        elif tags & {"38", "39", "43"}:
            fields.append(Field.plain("68", area))
        elif _EDITION.search(area) and " : " not in area and "41" not in tags:
            fields.append(Field.plain("41", without_stops(area)))
        else:
            fields += _imprint(area)
    return fields


def _imprint(area: str) -> list[Field]:
    date = _DATE.search(area)
    names = area[: date.start()] if date else area
    place, _, publisher = names.partition(":" if ":" in names else ",")
    parts = (("39", place), ("38", publisher), ("43", date[1] if date else ""))
    return [Field.plain(tag, text.strip()) for tag, text in parts if text.strip()]
