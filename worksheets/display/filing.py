"""Keys that put headings and call numbers in order when compared character by character."""

import re

from codelists.text import fold
from worksheets.display.description import Description, Heading
from worksheets.record import nfc

_WORDS = re.compile(r"[^\W_]+")
_NUMBER = re.compile(r"\d+")
_SHELF_PARTS = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+")
_UNSEEN = re.compile(r"['’ʼ]|[.,](?<=\d.)(?=\d{3}\b)")  # apostrophes, and the mark of thousands
# A UDC number files alone first, then related to another, then with auxiliaries of language, place and form.
_UDC_SIGNS = {":": "~1", "=": "~2", "(": "~3", "-": "~4"}
_SUBDIVISION = re.compile(r" --? ")
_ENYE = "\U000f0000"  # a private character, which keeps ñ apart while accents are folded


def _letters(text: str) -> str:
    """Ñ is a letter of its own, after every word in n."""
    if text.isascii():
        return text.lower()
    return fold(nfc(text).lower().replace("ñ", _ENYE)).replace(_ENYE, "nŋ")


def _by_value(digits: str) -> str:
    digits = digits.lstrip("0")
    return f"{len(digits):02}{digits}"


def filing_key(text: str) -> str:
    """Word by word, blind to case, accents and punctuation; numbers by their value, before letters."""
    words = _WORDS.findall(_UNSEEN.sub("", _letters(text)))
    return _NUMBER.sub(lambda match: _by_value(match[0]), " ".join(words))


def heading_key(heading: Heading) -> str:
    return filing_key(heading.filing or heading.text)


def entry_key(heading: Heading) -> str:
    """For a name or a subject: `García, Zoe` before `García Márquez`, `Perú -- Historia` before `Perú antiguo`."""
    first, *subdivisions = _SUBDIVISION.split(heading.filing or heading.text)
    return "\x02".join(["\x03".join(map(filing_key, first.split(",", 1))), *map(filing_key, subdivisions)])


def main_key(description: Description) -> tuple[str, ...]:
    """By author and then title; without an author, by title."""
    title = heading_key(description.title)
    return (entry_key(description.main_entry), title) if description.main_entry else (title, "")


def initial(key: str) -> str:
    """The letter that a key files under."""
    return "Ñ" if key.startswith("nŋ") else key[0].upper() if key[:1].isalpha() else "0-9"


def shelf_key(call_number: str) -> str:
    """A class number and the figures of an author mark are decimal fractions; a running number is a whole one."""
    text = _letters(call_number)
    parts: list[str] = []
    for n, match in enumerate(_SHELF_PARTS.finditer(text)):
        part = match[0]
        parts.append(_figures(part, text[match.start() - 1] if n else "", parts) if part[0].isdigit() else part)
    return " ".join(parts)


def _figures(figures: str, mark_before: str, earlier: list[str]) -> str:
    whole, _, decimals = figures.partition(".")
    fraction = figures.replace(".", "")
    if not earlier:
        return fraction if len(whole) <= 3 else f":{_by_value(whole)}{decimals}"  # no class has four whole figures
    if mark_before == "(" or (mark_before in _UDC_SIGNS and not any(map(str.isalpha, earlier))):
        return _UDC_SIGNS[mark_before] + fraction
    if mark_before.isalpha() and not all(map(str.isalpha, earlier)):
        return fraction
    return _by_value(whole) + decimals
