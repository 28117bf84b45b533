"""What is peculiar to a thesis: its shelf mark, its note and the heading for its school."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from codelists.text import fold
from worksheets.manuals.marc21.punctuation import bare, has_wording
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

PREFIX = re.compile(r"T[A-Z]{1,8}-[TBMD]")
NUMBER = re.compile(r"[0-9]{1,9}")
_DEGREES = {"B": r"bachiller", "M": r"magister|maestr|master", "D": r"doctor|ph\.? ?d"}
_BEFORE = {"c": ".", "g": ".", "d": ","}
_NEXT_UNIT = re.compile(r"\. (?=Escuela|Facultad|Departamento)")
_UNIT = re.compile(r"Escuela|Facultad|Departamento")


def on_worksheet(context: Context) -> bool:
    return "thesis" in context.worksheet.settings


def is_thesis(record: Record) -> bool:
    coded = record.leader[6:7] in ("a", "t", "") and "m" in record.value("008")[24:28]
    return coded or "502" in record or fold(record.value("942", "c")) == "tesis" or bool(shelf_marks(record))


def prefix_of(field: Field) -> str:
    return field.get("a").strip(" /").upper()


def shelf_marks(record: Record) -> list[Field]:
    return [field for field in record.all("084") if PREFIX.fullmatch(prefix_of(field))]


def unnumbered(record: Record) -> Field | None:
    return next((field for field in shelf_marks(record) if not field.get("b")), None)


def degree_letter(degree: str) -> str:
    """The last letter of the prefix: any degree but these three is a professional one."""
    return next((letter for letter, words in _DEGREES.items() if re.search(words, fold(degree))), "T")


def punctuated_note(field: Field) -> Field:
    """`Tesis (Grado). Universidad. Facultad, año`. A note that is all in $a stays as it is."""
    parts = [
        at for at, (code, value) in enumerate(field.subfields) if code in ("b", "c", "g", "d") and has_wording(value)
    ]
    for at, following in zip(parts, [*parts[1:], None], strict=False):
        code, value = field.subfields[at]
        text = bare(re.sub(r"\s*--$", "", value)) if following else value
        if code == "b" and not text.startswith("("):
            text = f"({bare(text)})"
        mark = _BEFORE.get(field.subfields[following][0], "") if following else ""
        field = field.with_value_at(at, text if text.endswith(mark) else text + mark)
    return field


def named_note(field: Field) -> Field:
    return field if field.get("a") or not field.get("b") else field.with_subfields((("a", "Tesis"), *field.subfields))


def school(note: Field) -> Field | None:
    """The 710 of the university, faculty and school that a 502 names."""
    if not (university := bare(note.get("c"))):
        return None
    units = [unit.split(". ")[0] for text in note.values("g") for unit in _NEXT_UNIT.split(bare(text))]
    return Field.of("710", "2 ", ("a", university), *[("b", unit) for unit in units if _UNIT.match(unit)])
