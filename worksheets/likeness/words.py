"""Titles and names as words that can be compared."""

import re
from collections.abc import Sequence

from rapidfuzz.distance import OSA

from codelists.text import fold

_WORD = re.compile(r"[^\W_]+")
_ORDINAL = re.compile(r"0*([0-9]+)(?:a|o|e|d|ra|ro|er|era|da|do|ta|to|ma|mo|va|vo|na|no|st|nd|rd|th|re|eme)?")
_LINKS = "a al an and d da das de del der des di die do du e el en et for in l la las le les los of on the to un una y"
LINKING = frozenset(_LINKS.split())
_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"]
_SPELT = (
    "uno primer primera primero primeira one first premiere",
    "dos segunda segundo two second deuxieme",
    "tres tercer tercera tercero terceira three third troisieme",
    "cuatro cuarta cuarto four fourth",
    "cinco quinta quinto five fifth",
    "seis sexta sexto six sixth",
    "siete septima septimo seven seventh",
    "ocho octava octavo eight eighth",
    "nueve novena noveno nine ninth",
    "diez decima decimo ten tenth",
)
_READ_AS = (
    dict.fromkeys(LINKING, "")
    | {"x" * (n // 10) + _UNITS[n % 10]: str(n) for n in range(1, 40)}
    | {word: str(n) for n, spellings in enumerate(_SPELT, 1) for word in spellings.split()}
)
# One letter apart, and no slip of the finger.
_OPPOSITES = ({"micro", "macro"}, {"inter", "intra"}, {"infra", "intra"}, {"inmig", "emigr"}, {"immig", "emigr"})


def plain_words(text: str) -> list[str]:
    return _WORD.findall(fold(text))


def title_words(text: str) -> list[str]:
    """Without articles and linking words, and with every kind of numeral in figures."""
    found = _WORD.findall(fold(text))
    words = [own for word in found if (own := _READ_AS.get(word, word))]
    if found and len(found[-1]) == 1 and found[-1] in "adel":  # as in "Vitamina A"
        words.append(found[-1])
    return [_figures(word) if word[0] <= "9" else word for word in words] or found


def _figures(word: str) -> str:
    match = _ORDINAL.fullmatch(word)
    return match[1] if match else word


def is_slip(one: str, other: str) -> bool:
    """Whether a letter added, dropped, changed or transposed makes one word of the other."""
    return (
        max(len(one), len(other)) >= 4
        and OSA.distance(one, other, score_cutoff=1) <= 1
        and (one + other).isalpha()
        and {one[:5], other[:5]} not in _OPPOSITES
    )


def alike(one: str, other: str) -> bool:
    """The same word, mistyped or cut short."""
    if one == other or is_slip(one, other):
        return True
    short, long = (one, other) if len(one) < len(other) else (other, one)
    return len(short) >= 3 and long.startswith(short) and long.isalpha()


def same_words(one: Sequence[str], other: Sequence[str]) -> bool:
    """Whether two phrases differ only in spacing or in the spelling of a word or two."""
    if len(one) != len(other):
        return "".join(one) == "".join(other)
    differing = [pair for pair in zip(one, other, strict=True) if pair[0] != pair[1]]
    return len(differing) <= 1 + len(one) // 3 and all(alike(*pair) for pair in differing)


def starts_alike(one: Sequence[str], other: Sequence[str]) -> bool:
    shared = min(len(one), len(other))
    return same_words(one[:shared], other[:shared])


def numerals(phrase: str) -> list[str]:
    return [word for word in phrase.split() if not word.isalpha()]


def same_name(one: Sequence[str], other: Sequence[str]) -> bool:
    """Whether the shorter name is within the longer, in any order, with initials standing for names."""
    short, long = (one, list(other)) if len(one) <= len(other) else (other, list(one))
    in_full = False
    for word in sorted(short, key=len, reverse=True):
        found = next((own for own in long if own == word or is_slip(own, word)), None)
        in_full = in_full or (found is not None and len(word) > 1)
        found = found or next((own for own in long if own.startswith(word) or word.startswith(own)), None)
        if found is None:
            return False
        long.remove(found)
    return in_full
