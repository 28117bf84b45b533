"""The dates of 008/06-14, as the statement of publication gives them."""

import re
from typing import NamedTuple

from codelists.text import fold
from worksheets.manuals.marc21.reading import imprint, is_continuing
from worksheets.record import Record

YEAR = re.compile(r"(?<!\d)(?:1\d|20)(?:\d\d(?!\d)|\d[-?_u]|[-?_u]{2})")
_CORRECTION = re.compile(r".*(?:i\. ?e\.|es decir|esto es|that is|\d{4} \[(?=\d{4}))")
_RANGE = re.compile(r"[]?>]*\s*[-–]\s*[\[<c©]*(\d{4}|\d\d(?!\d))?")
_DOUBT = re.compile(r"\b(?:entre|between)\b|\d\??\s+(?:o|ó|or)\s+\d")
_UNKNOWN = re.compile(r"no identificad|not identified|sin fecha|\bs\. ?[fad]\b|\bn\. ?d\b")
_COPYRIGHT = re.compile(r"(?:[©℗]|\b[cp]|copyright) ?(\d{4})")


class Dates(NamedTuple):
    type: str
    first: str
    second: str = "    "

    @classmethod
    def read(cls, fixed: str) -> "Dates":
        fixed = fixed.ljust(15)
        return cls(fixed[6], fixed[7:11], fixed[11:15])

    @property
    def is_dated(self) -> bool:
        """False for the fillers that stand for a first date that nobody entered."""
        return bool(self.first.strip(" #|u09"))


def years(statement: str) -> list[str]:
    """The years in a text, with `u` for the digits that `[198-]` leaves open."""
    return [year if year.isdigit() else re.sub(r"\D", "u", year) for year in YEAR.findall(statement)]


def stated_dates(record: Record) -> Dates | None:
    field = imprint(record)
    statement = _CORRECTION.sub("", fold(field.get("c"))) if field else ""
    notices = [year for own in record.all("264") if own.indicators[1:] == "4" for year in years(own.get("c"))]
    dates = _parse(statement)
    if is_continuing(record):
        return _as_run(dates) if dates and dates.type != "n" else None
    if dates is None or dates.type == "n":
        return Dates("s", notices[0]) if notices else dates
    return Dates("t", dates.first, notices[0]) if notices and dates.type == "s" else dates


def _parse(statement: str) -> Dates | None:
    found, match = years(statement), YEAR.search(statement)
    if not match:
        return Dates("n", "uuuu", "uuuu") if _UNKNOWN.search(statement) else None
    if statement.lstrip(" [<").startswith("-"):  # only the end of a span
        return None
    first, rest = found[0], statement[match.end() :]
    if len(found) > 1 and _DOUBT.search(statement):
        return Dates("q", first, found[1])
    if span := _RANGE.match(rest):
        last = first[: 4 - len(span[1])] + span[1] if span[1] else "9999"
        if last > first and not re.match(r"-\d\d-\d\d", rest):
            return Dates("m", first, last)
    notice = _COPYRIGHT.search(rest)
    return Dates("t", first, notice[1]) if notice else Dates("s", first)


def _as_run(dates: Dates) -> Dates:
    ceased = dates.type == "m" and dates.second != "9999"
    return Dates("d", dates.first, dates.second) if ceased else Dates("c", dates.first, "9999")


def agree(year: str, other: str) -> bool:
    """Whether two years can be the same one, given their unknown digits."""
    return all(a == b or "u" in (a, b) for a, b in zip(year, other, strict=False))


def merged(coded: Dates, stated: Dates) -> Dates:
    """The stated dates, keeping what the coded ones rightly say besides: a reprint's original, a set's span."""
    if coded.type in "bik" and coded.is_dated:
        return coded
    has_second = bool(coded.second.strip(" |"))
    if stated.type == "c":
        closed = coded.type in "du" and has_second and coded.second != "9999"
        return coded._replace(first=stated.first) if closed else stated
    if stated.type in "st" and has_second:
        if coded.type in "rp" and coded.second == stated.first:  # the imprint is the original's
            return coded
        if coded.type in "rpe" or (coded.type == "t" and stated.type == "s"):
            return coded._replace(first=stated.first)
        if coded.type in "mq" and coded.first.replace("u", "0") <= stated.first.replace("u", "0") <= coded.second:
            return coded
    return stated
