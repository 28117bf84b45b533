"""Between text that is typed in one piece and MARC 21's subfields."""

import re
from collections.abc import Iterable, Iterator

from codelists.places import country_of_place
from codelists.text import fold
from worksheets.manuals.marc21.punctuation import SEPARATORS, bare, punctuate_field
from worksheets.record import Field, Subfield

# A full stop opens a subordinate unit unless it closes an initial or a short title, or stands in parentheses.
_UNIT = re.compile(r"(?<=[\w)\"»]{3})(?<!\b(?:Gral|Prof|Dpto|Ltda))(?<!\b(?:Dra|Ing|Sta|Sto|Cía))\. (?![^(]*\))")
_MEETING = re.compile(r"(.+?) ?\(([^()]+)\)\.?")
_LIFE = re.compile(r"(.+?),? \(?((?:[nm]\. |ca\. |fl\. )?[0-9]{3,4}\??(?: ?- ?(?:[0-9]{2,4}\??)?)?)\)?\.?")
_SUBDIVISION = re.compile(r"\s*(?:(?<=[0-9]{4}-)--|--(?!-)|[–—](?![0-9]))\s*|\s+-\s+")
_OPEN_SPAN = re.compile(r"(?<![0-9])([0-9]{4})\s+-\s+([0-9]{4})(?![0-9])")
_PERIOD = re.compile(r"[0-9]{3,4}\b|siglos? |(?:hasta|desde) [0-9]")
_CONTENTS = re.compile(r"(?:contenido|contiene)( parcial)?\s*:\s*", re.IGNORECASE)


def joined(separator: str, parts: Iterable[str]) -> str:
    return separator.join(filter(None, parts))


def wording(field: Field, codes: str = "") -> str:
    """A MARC 21 field, or these of its subfields, as one text with no punctuation at its end."""
    kept = field.with_subfields(pair for pair in field.subfields if pair[0] in codes) if codes else field
    return bare(" ".join(value for _, value in punctuate_field(kept).subfields))


def unmarked(value: str) -> str:
    """Without the mark that announces the next subfield. A full stop stays, as in AACR2's `21 cm.`."""
    return value.rstrip(SEPARATORS + " ")


def is_place(name: str) -> bool:
    return "," not in name and "(" not in name and bool(country_of_place(name))


def name_indicators(name: str, second: str = " ") -> str:
    return ("1" if "," in name else "0") + second


def life_dates(name: str) -> tuple[str, str]:
    """`Alegría, Ciro, 1909-1967` as the name and the dates."""
    match = _LIFE.fullmatch(name)
    return (match[1], match[2]) if match else (name, "")


def body(tag: str, name: str, *more: Subfield, second: str = " ") -> Field:
    """A corporate heading, from a name whose units are separated by full stops."""
    first, *units = _UNIT.split(name)
    kind = "1" if is_place(bare(first)) else "2"
    return Field.of(tag, kind + second, ("a", first), *(("b", unit) for unit in units), *more)


def meeting(tag: str, name: str, *more: Subfield, second: str = " ") -> Field:
    """A meeting's heading, from `Name (number : year : place)`."""
    match = _MEETING.fullmatch(name)
    if not match:
        return Field.of(tag, "2" + second, ("a", name), *more)
    parts = [part.strip() for part in match[2].split(":")]
    codes = ["d" if re.search("[0-9]{4}", part) else "n" if part[:1].isdigit() else "c" for part in parts]
    if "".join(codes) not in ("ndc", "nd", "dc", "nc", "n", "d"):
        return Field.of(tag, "2" + second, ("a", name), *more)
    return Field.of(tag, "2" + second, ("a", match[1]), *zip(codes, parts, strict=True), *more)


def subject_parts(heading: str) -> list[str]:
    """A heading and its subdivisions. A hyphen in a word or between years separates nothing."""
    return [part.strip() for part in _SUBDIVISION.split(_OPEN_SPAN.sub(r"\1-\2", heading)) if part.strip()]


def subdivisions(parts: Iterable[str]) -> Iterator[Subfield]:
    for part in parts:
        yield "y" if _PERIOD.match(fold(part)) else "z" if is_place(bare(part)) else "x", part


def subject_wording(field: Field) -> list[str]:
    """The parts of a MARC 21 subject heading."""
    head = field.without("vxyz")
    return [part for part in (wording(head), *map(bare, field.values("vxyz"))) if part]


def contents_note(text: str) -> Field:
    """A 505, whose first indicator stands for the opening words."""
    match = _CONTENTS.match(text)
    if not match or match.end() == len(text):
        return Field.of("505", "8 ", ("a", text))
    return Field.of("505", "2 " if match[1] else "0 ", ("a", text[match.end() :]))


def contents_wording(note: Field) -> str:
    text = " ".join(value for _, value in note.subfields)
    opening = "Contenido parcial: " if note.indicators[:1] in ("1", "2") else "Contenido: "
    return text if fold(text).startswith(("contenido", "contiene")) else opening + text
