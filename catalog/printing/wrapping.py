"""Breaking text into lines."""

import re

from catalog.printing import fonts

# White space parts words, except a no-break space. A unit stays with its number, and ISBD's marks with their word.
_WORDS = re.compile(r"[\S\xa0]+(?:(?<=[\d\]]) (?:[phv]\.|[cm]m\b|min\b)\S*)?(?: (?:--|[:;/=+])(?= |$))?")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b-\u200f\u202a-\u202e\ufeff\ufffe\uffff]")
_BREAKS = "/-.,?&=_"


def visible(text: str) -> str:
    """Without control characters, soft hyphens and marks of direction."""
    return _INVISIBLE.sub("", text)


def wrap(text: str, size: float, first: float, others: float, bold: bool = False) -> list[str]:
    """Lines no wider than `first`, then than `others`. A word wider than a line is divided; nothing is dropped."""
    lines: list[str] = []
    line, room, space = "", first, fonts.width(" ", size, bold)
    for word in _WORDS.findall(visible(text)):
        needed = fonts.width(word, size, bold)
        if line and space + needed <= room:
            line, room = f"{line} {word}", room - space - needed
            continue
        if line:
            lines.append(line)
            room = others
        if needed > room:
            *whole, word = _divided(word, size, room, others, bold)
            lines += whole
            needed, room = fonts.width(word, size, bold), others if whole else room
        line, room = word, room - needed
    return [*lines, line] if line else lines


def _divided(word: str, size: float, room: float, others: float, bold: bool) -> list[str]:
    """After a mark where there is one, as in a web address."""
    parts, start, after_mark, used = [], 0, 0, 0.0
    for at, character in enumerate(word):
        used += fonts.width(character, size, bold)
        while used > room and at > start:
            end = after_mark if after_mark > start + (at - start) // 2 else at
            parts.append(word[start:end])
            start, room, used = end, others, fonts.width(word[end : at + 1], size, bold)
        if character in _BREAKS:
            after_mark = at + 1
    return [*parts, word[start:]]


def abridged(text: str, size: float, room: float, bold: bool = False) -> str:
    """One line of a text that is printed in full elsewhere."""
    whole = wrap(text, size, room, room, bold)
    if len(whole) <= 1:
        return "".join(whole)
    room -= fonts.width("…", size, bold)
    return "".join(wrap(whole[0], size, room, room, bold)[:1]).rstrip(" ,.:;/") + "…"
