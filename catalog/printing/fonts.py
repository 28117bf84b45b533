"""The embedded type: its widths, and the characters that it lacks."""

import threading
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from django.conf import settings

if TYPE_CHECKING:
    from reportlab.pdfbase.ttfonts import TTFont

ASCENT, DESCENT = 0.93, 0.24  # of the type size; the ascent leaves room for an accented capital
STAND_IN = "\N{REPLACEMENT CHARACTER}"
_READING = threading.Lock()  # a face has one read position, which the server's threads share


@cache
def font(bold: bool) -> "TTFont":
    from reportlab.pdfbase.ttfonts import TTFont  # slow to load, and most commands print nothing

    name = "DejaVuSerifCondensed-Bold" if bold else "DejaVuSerifCondensed"
    return TTFont(name, f"{settings.STATICFILES_DIRS[0]}/printing/{name}.ttf")


def subset(codes: list[int], bold: bool) -> tuple[bytes, dict[int, int]]:
    """A font with just these characters, and the number of each one's glyph in it."""
    face, numbers = font(bold).face, {0: 0}
    glyphs = {code: numbers.setdefault(face.charToGlyph[code], len(numbers)) for code in codes}
    with _READING:
        return face.makeSubset(codes), glyphs


@cache
def _widths(bold: bool) -> dict[str, float]:
    return {chr(code): own / 1000 for code, own in font(bold).face.charWidths.items() if ord(" ") <= code <= 0xFFFF}


@lru_cache(maxsize=50_000)
def _width(text: str, bold: bool) -> float:
    widths = _widths(bold)
    lacking = widths[STAND_IN]
    return sum(widths.get(character, lacking) for character in text)


def width(text: str, size: float, bold: bool = False) -> float:
    return _width(text, bold) * size


def missing(text: str, bold: bool = False) -> set[str]:
    return set() if text.isascii() and text.isprintable() else set(text).difference(_widths(bold))
