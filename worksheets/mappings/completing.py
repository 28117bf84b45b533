"""What a MARC 21 record needs and no library's own base holds: a leader, an 008, and indicators."""

from datetime import date

from codelists import layouts
from worksheets.manuals.marc21 import filing, headings
from worksheets.manuals.marc21.reading import language_of, with_codes
from worksheets.record import LEADER, Field, Record

_BOOK_WITHOUT_PUNCTUATION = "00000nam a22000007c 4500"


def blank_fields() -> dict[str, str]:
    return {LEADER: _BOOK_WITHOUT_PUNCTUATION, "008": f"{date.today():%y%m%d}nuuuuuuuuxx {'|' * 17}und d"}


def completed(record: Record) -> Record:
    """A heading that two sources gave alike stands once."""
    fields = [_completed(field, record) for field in record]
    return Record(own for at, own in enumerate(fields) if own.tag[0] not in "67" or own not in fields[:at])


def _completed(field: Field, record: Record) -> Field:
    if field.tag == "008":
        return _dated(field, record) if field.text[6:7] == "n" and field.text[7:11] != "uuuu" else field
    if field.indicators != "  ":
        return field
    if field.tag == "245":
        language = language_of(record).replace("und", "") or "spa"
        skipped = min(filing.nonfiling(field.get("a"), language), 9)
        return field._replace(indicators=f"{headings.title_entry_indicator(record)}{skipped}")
    if field.tag == "246":
        return field._replace(indicators="31")
    if field.tag in ("100", "700"):
        return field.with_indicator(1, headings.name_indicator(field) or "1")
    return field


def _dated(field: Field, record: Record) -> Field:
    if layouts.material(record.leader) == "continuing":
        return with_codes(field, 6, "u")
    return with_codes(with_codes(field, 6, "s"), 11, "    ")
