"""The manual's non-filing count, which also skips the numerals and punctuation that open a title."""

import re

from worksheets.manuals.marc21 import filing

_MARKS = re.compile(r"[^\w$#@%&+]*")
_ARABIC = r"\d+(?:[.,/–-]\d+)*"
_ROMAN = r"(?=[IVXL])(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})"  # beyond 99 they are mostly letters: C, CD, MI
_NUMERAL = re.compile(rf"(?:{_ARABIC}|{_ROMAN})[.,:;)°º]* +[^\w$#@%&+]*(?=\w)")
_LETTER_OR_NUMERAL = re.compile(r"\W*[IVXL]\b")


def nonfiling(title: str, language: str) -> int:
    """The longest such start that fits in one digit and leaves a word to file on."""
    article = filing.nonfiling(title, language)
    if title[:1].isspace():  # a stray space is mended, not counted
        return article
    marks = _MARKS.match(title, article)
    start = marks.end() if marks else article
    numeral = _NUMERAL.match(title, start)
    if numeral and (title[start] == "L" or language == "eng") and _LETTER_OR_NUMERAL.match(title, start):
        numeral = None  # an initial, or the English pronoun
    counts = (numeral.end() if numeral else 0, start if start < len(title) else 0, article)
    return next((count for count in counts if 0 < count <= 9), 0)


def accepted_nonfiling(title: str, language: str) -> set[int]:
    """Where the manual skips more than MARC 21 only its count is right.

    Either will do for a numeral that may be a letter, and for the bracket of a supplied title.
    """
    count, usual = nonfiling(title, language), filing.nonfiling(title, language)
    if count == usual or _LETTER_OR_NUMERAL.match(title, usual) or title[:count] == "[":
        return {count} | filing.accepted_nonfiling(title, language)
    return {count} | (filing.accepted_nonfiling(title, language) - {0, usual})
