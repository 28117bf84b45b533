"""What rules and assists read from a MARC 21 record, and how they write one position back."""

from __future__ import annotations

from typing import TYPE_CHECKING, cast

from worksheets.edits import Edits, replace
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context
    from worksheets.manuals.marc21.manual import Marc21

MAIN_ENTRIES = ("100", "110", "111", "130")
SERIES_ENTRIES = ("800", "810", "811", "830")


def manual_of(context: Context) -> Marc21:
    return cast("Marc21", context.manual)


def language_of(record: Record) -> str:
    """The title's likely language. For an item without words, such as a score, it is the cataloguer's."""
    code = record.value("008")[35:38]
    if len(code) == 3 and code.isalpha() and code not in ("mul", "und", "zxx"):
        return code
    return record.value("041", "a")[:3] or record.value("040", "b")


def carries_isbd(record: Record) -> bool:
    """Whether leader/18 says that the record has ISBD punctuation."""
    return record.leader[18:19] in ("a", "i")


def is_continuing(record: Record) -> bool:
    return record.leader[7:8] in ("s", "i")


def text_languages(record: Record) -> list[str]:
    """The MARC codes that 041 gives for the text or the sound."""
    fields = [field for field in record.all("041") if field.indicators[1:] != "7"]
    values = [value for field in fields for value in field.values("ad")]
    return [value[at : at + 3] for value in values if len(value) % 3 == 0 for at in range(0, len(value), 3)]


def imprint(record: Record) -> Field | None:
    """The statement of publication or, failing that, of production, distribution or manufacture."""
    statements = record.all("264")
    for function in "1023":
        for field in statements:
            if field.indicators[1:] == function:
                return field
        if function == "1" and "260" in record:
            break
    return record.first("260")


def with_codes(field: Field, start: int, codes: str) -> Field:
    """A fixed field with these characters from `start` on."""
    value = field.text.ljust(start)
    return field.with_value("", value[:start] + codes + value[start + len(codes) :])


def set_codes(field: Field, start: int, codes: str) -> Edits:
    return replace(field, with_codes(field, start, codes))
