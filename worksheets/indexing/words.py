"""Cutting text into words, in the same way for records and for queries."""

import re

from codelists.text import fold
from worksheets.checks.numbers import compact, normal_isbn, number_in

LONGEST_KEY = 80

# Scripts written without spaces are found character by character, as a phrase.
_UNSPACED = "\u3040-\u30ff\u3400-\u9fff"
_WORD = re.compile(f"[{_UNSPACED}]|[^\\W_{_UNSPACED}]+")
_INVISIBLE = re.compile("[\u00ad\u200b-\u200f\u02b9-\u02bc]")  # soft hyphens, joiners, romanisation's primes
_PADDING = re.compile(r"(?<![0-9])0+(?=[0-9])")
_SIGN = re.compile('[+*^$"()]')
_SIGN_NAMES = {ord(sign): f" sign{ord(sign)} " for sign in '+*^$"()'}
_QUOTES = str.maketrans("“”«»„", '"""""')
STOP_WORDS = frozenset(
    "a al con de del e el en la las lo los o para por sin sobre su sus u un una unas unos y "  # noqa: SIM905
    "an and for in of on the to".split()
)


def _any_words(text: str) -> list[str]:
    return _WORD.findall(fold(_INVISIBLE.sub("", text)))


def _latin_byte(character: str) -> int:
    """What a Latin-1 character becomes: a letter, a digit, a space, or 0 where one byte will not do."""
    match _any_words(f"x{character}x"):
        case ["x", "x"]:
            return ord(" ")
        case [word] if len(word) == 3 and word.isascii():
            return ord(word[1])
    return 0


_LATIN = bytes(_latin_byte(chr(code)) for code in range(256))


def words(text: str) -> list[str]:
    """In lower case, without accents or punctuation."""
    try:
        # Five times as fast as the general way, and nearly all text is Latin-1.
        plain = text.encode("latin-1").translate(_LATIN)
    except UnicodeEncodeError:
        return _any_words(text)
    return _any_words(text) if 0 in plain else plain.decode().split()


def key(text: str) -> str:
    """What a term or a heading is sorted and looked up by."""
    return " ".join(words(text))[:LONGEST_KEY].rstrip()


def number_key(text: str) -> str:
    """An inventory number, however it is spaced or padded with zeros."""
    return "".join(_PADDING.sub("", word) for word in words(text))


def standard_key(text: str) -> str:
    """The ISBN in a text as 13 digits; or else the digits of an ISSN, or of an ISBN that is misprinted."""
    number = normal_isbn(text) or compact(number_in(text, (13, 10, 8))).lower()
    return number if len(number) >= 8 else ""


def plain_quotes(text: str) -> str:
    return text if text.isascii() else text.translate(_QUOTES)


def signed_words(text: str) -> list[str]:
    """The words, and among them the signs that a query would take for operators. Nothing if there are no such signs."""
    text = plain_quotes(text)
    return words(text.translate(_SIGN_NAMES)) if _SIGN.search(text) else []
