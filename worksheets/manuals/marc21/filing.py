"""How many characters at the start of a title do not file."""

import re

from codelists.articles import leading_article
from codelists.text import fold

# An article that is part of a place's name files.
_PLACES = {
    "el": "agustino alamein alto bolson cairo calafate carmen dorado escorial ferrol hierro paso salvador",
    "la": "convencion coruna esperanza guaira guajira habana haya laguna libertad mancha matanza molina oroya palma "
    "pampa paz plata rioja rochelle serena spezia union victoria",
    "las": "condes palmas tunas vegas",
    "le": "havre mans",
    "los": "alamos angeles lagos mochis olivos rios teques",
}
_OTHER_LANGUAGES = ("spa", "eng", "fre", "ger", "ita", "por", "cat", "dut", "ara", "heb")
_PLAIN_WORDS = {"spa": ("a", "al", "de", "del", "e", "en", "es", "o", "y"), "eng": ("as", "i", "in", "of", "on", "to")}
_FIRST_WORDS = re.compile(r"\W*(\w+) (\w+)")


def nonfiling(title: str, language: str) -> int:
    """The count for an indicator, which holds one digit."""
    count = leading_article(title, "eng" if title.startswith("The ") else language)  # "The" is nothing else anywhere
    return count if 0 < count <= 9 and not starts_with_place(title) else 0


def accepted_nonfiling(title: str, language: str) -> set[int]:
    """The right counts. A title need not be in the language of its text, so another language's article may count."""
    count = nonfiling(title, language)
    if count or starts_with_plain_word(title, language):
        return {count}
    return {0} | {nonfiling(title, other) for other in _OTHER_LANGUAGES}


def starts_with_plain_word(title: str, language: str) -> bool:
    """True of `A la deriva` in Spanish: an article elsewhere, and none here."""
    words = _FIRST_WORDS.match(title)
    return bool(words and words[1].lower() in _PLAIN_WORDS.get(language, ()))


def starts_with_place(title: str) -> bool:
    """True of `La Paz en 1900`, and not of `La paz perpetua`."""
    words = _FIRST_WORDS.match(title)
    return bool(words and words[2].istitle() and fold(words[2]) in _PLACES.get(words[1].lower(), "").split())
