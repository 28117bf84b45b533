"""How much a decoded text looks like a catalogue's, judged by its characters outside ASCII."""

import re
import unicodedata
from functools import lru_cache

_BEYOND_ASCII = re.compile(r"[^\0-\x7f]")
_SUBFIELD_CODE = re.compile(r"[\x1f^$][0-9a-z]|@[0-9A-Z]")
_WEIGHTS = {"áéíóúñ": 3.0, "üçãõâêôàèöä": 2.0, "ëïîûùìòåøæß": 1.0}
_OPENING, _ORDINAL, _PUNCTUATION = "¿¡", "ºª°", "«»“”‘’–—…·©®§£€´\xa0"
IMPLAUSIBLE = -4.0


def plausibility(text: str) -> float:
    """The mean over those characters: 3 for Spanish letters in their place, below 0 for debris."""
    text = unicodedata.normalize("NFC", _SUBFIELD_CODE.sub(" ", f" {text} "))
    scores = [_score(text[match.start() - 1 : match.end() + 1]) for match in _BEYOND_ASCII.finditer(text)]
    return sum(scores) / len(scores) if scores else 0.0


@lru_cache(maxsize=8192)
def _score(neighbourhood: str) -> float:
    before, character, after = neighbourhood[0], neighbourhood[1], neighbourhood[2]
    if character in _OPENING:
        return IMPLAUSIBLE if before.isalpha() or after.isspace() else 2.5
    if character in _ORDINAL:
        return 2.0 if before.isdigit() or before in "Nn." or not after.isalpha() else -1.0
    if character in "£€©" and after.isdigit():
        return 2.0
    if character in _PUNCTUATION:
        if before.isalpha() and after.isalpha():
            return 0.5 if character in "’´·–—" else -2.0
        return 0.5 if character == "\xa0" else 1.0
    if character.isalpha():
        return _letter_score(before, character, after)
    if unicodedata.combining(character):
        return 0.5 if character >= "\u0360" else -0.5
    is_debris = unicodedata.category(character)[0] == "C" or "\u2500" <= character <= "\u25ff" or character == "\ufffd"
    return IMPLAUSIBLE if is_debris or (before.isalpha() and after.isalpha()) else -0.5


def _letter_score(before: str, letter: str, after: str) -> float:
    if letter.isupper() and before.islower():
        return -3.0
    is_extended_latin = "Ā" <= letter <= "ſ" or "Ḁ" <= letter <= "ỹ"
    weight = next((weight for letters, weight in _WEIGHTS.items() if letter.lower() in letters), 0.5)
    weight += 0.5 * is_extended_latin
    if "À" <= after <= "ÿ" and letter.lower() not in "çñ":
        return min(weight, 0.0)  # accented letters seldom touch, but MARC-8 stacks its diacritics
    if letter.islower() and before.isupper() and after.isupper():
        return weight - 1.5  # DOS lacked most accented capitals, so people did type «EDUCACIóN»
    if not before.isalpha() and not after.isalpha():
        return min(weight, 1.0)
    return weight - 0.5 if letter.isupper() and after.islower() else weight
