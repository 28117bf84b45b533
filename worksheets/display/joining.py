"""Joining subfields with ISBD's marks, whether or not they bring their own."""

import re
from collections.abc import Iterable, Mapping

from worksheets.record import Subfield

AREA = ". -- "
_MARKS = ":;/=,"  # and `+`, where it stands apart from the word: `C++` is a name
_FINAL = (".", "?", "!", "…", '."', ".»", '?"', '!"', ".)")
_ABBREVIATED = (
    "abr ago al ampl approx aprox aug aum ave bros ca cia co col comp coord corp corr cía dept dic dir dr dra ed edic "
    "eds ene enl etc feb hnos il ill illus impr in inc jr jul jun lám ltd ltda min mr mrs no nov nro núm oct plg pp "
    "prol pról pub reimp reimpr rev sep sept sr sra st trad univ vol vols "
    "aufl bd cm diagr diagrs doc facsim facsims fasc fig figs fot fr front gráf gráfs ilus ing lic láms mm mús pag "
    "pl port ports pág págs rep retr retrs sd seg supl suppl tab tr var bdg enc hbk pbk rúst"
)
_ABBREVIATIONS = frozenset(_ABBREVIATED.split())
_LAST_WORD = re.compile(r"(?:(?<=\d)|\b)([^\W\d_]+)\.$")
_ABBREVIATED_SERIES = re.compile(r"(?:\d\w{0,2}\.?|new|nueva) ser\.$")  # elsewhere `ser` is a Spanish word
_TWO_STOPS = re.compile(r"(?<=[^\d\s.])\.\.(?= |$)")


def _without_marks(text: str) -> str:
    text = text.rstrip(_MARKS + " ")
    while text.endswith(" +"):
        text = text[:-1].rstrip(_MARKS + " ")
    return text


def without_closing(text: str) -> str:
    """Without the mark or full stop that only leads to the next element. An abbreviation keeps its stop."""
    text = _without_marks(text)
    if not text.endswith(".") or text.endswith("..") or _ends_abbreviated(text):
        return text
    return _without_marks(text[:-1])


def _ends_abbreviated(text: str) -> bool:
    last = _LAST_WORD.search(text[-8:]) if text[-2:-1].isalpha() else None
    word = last[1].lower() if last else ""
    return len(word) == 1 or word in _ABBREVIATIONS or (word == "ser" and bool(_ABBREVIATED_SERIES.search(text)))


def closed(text: str) -> str:
    """With one full stop at its end, unless a stronger mark or an open date is there."""
    text = _without_marks(text)
    return text if not text or text.endswith(_FINAL) or _is_open(text) else text + "."


def _is_open(text: str) -> bool:
    """`1958-` and `v. 1-` are; `Fundación Bariloche -FB-` and `Kangi--` are not."""
    return text.endswith("-") and not text[-2:-1].isalpha() and not text.endswith("--")


def followed(text: str, separator: str, more: str) -> str:
    """`separator` is written in full, as ` : ` or `. -- `. A full stop is never doubled."""
    if not text or not more:
        return text or more
    if separator == AREA and text.endswith(".)"):  # `(pbk.). -- `: that stop is the abbreviation's
        return text + separator + more
    if separator == AREA and _is_open(text := text.removesuffix(" --")):
        return f"{text} {separator}{more}"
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
        if code.isdigit() or not (value := " ".join(value.split())):
            continue
        if ".." in value:
            value = _TWO_STOPS.sub(".", value)
        if text:
            separator = separators.get(previous + code) or separators.get(code, default)
            value = _attached(text, separator, value)
        text, previous = value, code
    return _without_marks(text)


def _attached(text: str, separator: str, value: str) -> str:
    if value[0] in _MARKS or value[:2] in ("+", "+ ") or (value[0] == "+" and separator == " + "):
        text, value = f"{_without_marks(text)} {value[0]}", value[1:].lstrip(_MARKS + " ")
    elif value[:2] in (".", ". "):
        text, value = closed(text), value[2:]
    if not value:
        return text
    mark = text[-1]
    if separator == " -- ":
        return without_closing(text).removesuffix("--").rstrip() + separator + value
    if mark in _MARKS or text.endswith(" +") or (mark == "+" and separator == " + "):
        # A comma that is left over from an earlier order of subfields gives way to the mark that belongs here.
        if mark != ",":
            separator = f" {mark} "
        elif separator[:2] not in (" :", " ;", " /", " +"):
            separator = ", "
        return _without_marks(text[:-1]) + separator + value
    # A qualifier follows its name without a mark; other title information in parentheses keeps its own.
    if (value[0] == "(" and separator[:2] not in (" :", " ;", " /", " +")) or (mark == "-" and separator == ", "):
        return f"{text} {value}"
    if mark == "." and separator != " " and separator[0] != ".":
        text = without_closing(text)
    return followed(text, separator, value)
