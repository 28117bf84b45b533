"""The embedded font, and breaking text into lines that fit."""

from collections.abc import Iterator
from functools import cache, lru_cache
from importlib.resources import files

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

NAME = "Tejuelo Serif"
POINT = 25.4 / 72  # in millimetres


@cache
def font() -> TTFont:
    loaded = TTFont(NAME, str(files("fontpkg_noto_serif") / "files" / "NotoSerif[wdth,wght].ttf"))
    pdfmetrics.registerFont(loaded)
    return loaded


@lru_cache(maxsize=50_000)
def _unit_width(text: str) -> float:
    return float(font().stringWidth(text, POINT))


def width(text: str, size: float) -> float:
    """In millimetres, at a size in points."""
    return _unit_width(text) * size


def lacking(text: str) -> set[str]:
    """The characters that the font cannot draw."""
    drawn = font().face.charToGlyph
    return {character for character in set(text) if ord(character) not in drawn and not character.isspace()}


def words_of(text: str) -> list[str]:
    """Pieces that stay together on a line: ISBD's marks never start one."""
    words: list[str] = []
    for word in filter(None, text.replace("\n", " ").replace("\t", " ").split(" ")):
        if words and word in (":", ";", "/", "=", "+", "--"):
            words[-1] += " " + word.replace("--", "—")
        else:
            words.append(word)
    return words


def take_line(words: list[str], room: float, size: float) -> str:
    """Remove from `words` as many as fit. A word longer than the line is broken."""
    taken, used, space = 0, 0.0, width(" ", size)
    while taken < len(words) and used + width(words[taken], size) <= room:
        used += width(words[taken], size) + space
        taken += 1
    if taken:
        line, words[:taken] = " ".join(words[:taken]), []
        return line
    word, cut, used = words[0], 1, width(words[0][0], size)
    while cut < len(word) and (used := used + width(word[cut], size)) <= room:
        cut += 1
    words[:1] = [word[cut:]] if word[cut:] else []
    return word[:cut]


def wrap(text: str, room: float, size: float) -> Iterator[str]:
    words = words_of(text)
    while words:
        yield take_line(words, room, size)
