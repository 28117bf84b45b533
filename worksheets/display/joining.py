"""Joining subfields with ISBD's marks, whether or not they bring their own."""

import re
from collections.abc import Iterable, Mapping

from worksheets.record import Subfield

AREA = ". -- "
_MARKS = ":;/=+,"
_FINAL = (".", "?", "!", "…")
_ABBREVIATED = (
    "abr ago al ampl approx aprox aug aum ave bros ca cia co col comp coord corp corr cía dept dic dir dr dra ed edic "
    "eds ene enl etc feb hnos il ill illus impr in inc jr jul jun lám ltd ltda min mr mrs no nov nro núm oct plg pp "
    "prol pról pub reimp reimpr rev sep sept sr sra st trad univ vol vols"
)
_ABBREVIATIONS = frozenset(_ABBREVIATED.split())
_LAST_WORD = re.compile(r"(\w+)\.$")


def without_closing(text: str) -> str:
    """Without the mark or full stop that only leads to the next element. An abbreviation keeps its stop."""
    text = text.rstrip(_MARKS + " ")
    if not text.endswith(".") or text.endswith(".."):
        return text
    word = _LAST_WORD.search(text[-16:])
    abbreviated = word and word[1].isalpha() and (len(word[1]) == 1 or word[1].lower() in _ABBREVIATIONS)
    return text if abbreviated else text[:-1].rstrip()


def closed(text: str) -> str:
    """With one full stop at its end, unless a stronger mark or an open date is there."""
    text = text.rstrip(_MARKS + " ")
    return text if not text or text.endswith((*_FINAL, "-", '."', ".»", '?"', '!"', ".)")) else text + "."


def followed(text: str, separator: str, more: str) -> str:
    """`separator` is written in full, as ` : ` or `. -- `. A full stop is never doubled."""
    if not text or not more:
        return text or more
    if separator == AREA and text.endswith(".)"):  # `(pbk.). -- `: that stop is the abbreviation's
        return text + separator + more
    if separator.startswith("."):
        return closed(text) + separator[1:] + more
    return text + separator + more


def areas(parts: Iterable[str]) -> str:
    text = ""
    for part in parts:
        text = followed(text, AREA, part)
    return text


def joined(subfields: Iterable[Subfield], separators: Mapping[str, str], default: str = " ") -> str:
    """`separators` go before a code, or between two (`np`). A mark that the source has wins over them."""
    text = previous = ""
    for code, value in subfields:
        value = " ".join(value.split())
        if not value or code.isdigit():
            continue
        separator = separators.get(previous + code) or separators.get(code, default)
        if value[0] in _MARKS and text:
            text, value = text.rstrip(_MARKS + " ") + value[0], value[1:].lstrip()
        text, previous = _attached(text, separator, value) if text else value, code
    return text.rstrip(_MARKS + " ")


def _attached(text: str, separator: str, value: str) -> str:
    mark = text[-1]
    if separator == " -- ":
        return without_closing(text) + separator + value
    if mark in _MARKS:
        own = ", " if mark == "," else f" {mark} "
        # A comma that is left over from an earlier order of subfields gives way to the mark that belongs here.
        return (
            text.rstrip(_MARKS + " ")
            + (separator if mark == "," and separator[:2] in (" :", " ;", " /") else own)
            + value
        )
    if value[0] == "(" or (mark == "-" and separator == ", "):
        return f"{text} {value}"
    if mark == "." and separator != " " and separator[0] != ".":
        text = without_closing(text)
    return followed(text, separator, value)
