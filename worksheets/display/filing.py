"""Keys that put headings and call numbers in order when compared character by character."""

import re

from codelists.text import fold
from worksheets.display.description import Description, Heading
from worksheets.record import nfc

_WORDS = re.compile(r"[^\W_]+")
_NUMBER = re.compile(r"\d+")
_SHELF_PARTS = re.compile(r"\d+(?:\.\d+)*|[^\W\d_]+")
_APOSTROPHES = re.compile("['’ʼ]")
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
    words = _WORDS.findall(_APOSTROPHES.sub("", _letters(text)))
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
        if part[0].isdigit() and n and text[match.start() - 1] == "(":
            part = "~" + part.replace(".", "")  # a UDC auxiliary follows every book of the plain number
        elif part[0].isdigit():
            follows_a_letter = text[match.start() - 1 : match.start()].isalpha()
            is_fraction = n == 0 or (follows_a_letter and n > 1 and any(own[0].isdigit() for own in parts))
            whole, _, decimals = part.partition(".")
            part = part.replace(".", "") if is_fraction else _by_value(whole) + decimals
        parts.append(part)
    return " ".join(parts)
