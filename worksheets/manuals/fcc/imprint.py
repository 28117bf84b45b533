"""Place, publisher and date: of the item in MARC 21's 260, and of its host in 773 $d."""

import re
from collections.abc import Iterable, Iterator

from worksheets.manuals.common.wording import joined
from worksheets.manuals.fcc import dates, headings
from worksheets.manuals.marc21.dates import YEAR
from worksheets.record import Field, Subfield

_FREE_FORM = {"4": "{}", "5": "copyright {}", "6": "[{}]"}
_BEFORE_COPYRIGHT = re.compile(r",? +(?=c[0-9]{4})")


def to_marc(publishers: Iterable[Field], dated: Iterable[Field]) -> Field:
    """A 260 from the fields 400 and 440."""
    parts = [(code.lower(), value) for field in publishers for code, value in field.subfields]
    in_order = (pair for field in dated for pair in sorted(field.subfields, key=lambda pair: pair[0] in "25"))
    date = joined(
        ", ", (_FREE_FORM[c].format(v.strip("[]")) if c in _FREE_FORM else dates.written(v, c) for c, v in in_order)
    )
    return Field.of("260", "  ", *parts, ("c", date))


def from_marc(parts: Iterable[Subfield]) -> Iterator[Field]:
    """A 400 for each place with its publishers, and a 440 for the dates."""
    group: list[Subfield] = []
    date = ""
    for code, value in parts:
        if code == "c":
            date = value
            continue
        if code == "a" and group and group[-1][0] == "B":
            yield Field.of("400", "", *group)
            group = []
        group.append((code.upper(), value))
    yield Field.of("400", "", *group)
    dated = [headings.with_readable_dates(Field.of("440", "", ("1", own))) for own in _BEFORE_COPYRIGHT.split(date)]
    subfields = [pair for field in dated for pair in field.subfields]
    yield from [Field.of("440", "", *subfields)] if len(dict(subfields)) == len(subfields) else dated


def parsed(statement: str) -> list[Subfield]:
    """The parts of `Bogotá : DANE ; Neiva : Cámara, 1984`."""
    pieces = statement.split(", ")
    first_date = next((at for at, piece in enumerate(pieces) if YEAR.search(piece) and " : " not in piece), len(pieces))
    parts = []
    for group in ", ".join(pieces[:first_date]).split(" ; "):
        place, *publishers = group.split(" : ")
        parts += [("a", place), *(("b", publisher) for publisher in publishers)]
    return [*parts, ("c", ", ".join(pieces[first_date:]))]
