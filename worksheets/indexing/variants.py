"""Headings that are likely to be one and the same, found without comparing every pair."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from rapidfuzz.distance import OSA

from codelists.text import Text
from worksheets.indexing.words import STOP_WORDS, words

ACCENTS = Text("Cambian los acentos, las mayúsculas o la puntuación", "Accents, capitals or punctuation differ")
ORDER = Text("Las mismas palabras en otro orden", "The same words in another order")
FILLER = Text("Cambian solo palabras accesorias", "Only incidental words differ")
PLURAL = Text("Singular y plural", "Singular and plural")
SOUND = Text("Suenan igual", "They sound the same")
FULLER = Text("Una forma es más completa que la otra", "One form is fuller than the other")
SLIP = Text("Cambia una letra", "One letter differs")

_TRADE = frozenset("ed edit editorial editora editores ediciones edicion srl sac ltda cia inc ltd".split())  # noqa: SIM905
_COMPANY = re.compile(r" (?:s a c|s a|s r l|s l|sa)$")
_PLURAL = re.compile(r"(?<=\w{3})(?:es|s|e)\b")
_SOUNDS = re.compile(r"c(?=[ei])|g(?=[ei])|qu|ll|(?<!c)h|[vzyk]")
_SOUND = {"c": "s", "g": "j", "qu": "c", "ll": "i", "h": "", "v": "b", "z": "s", "y": "i", "k": "c"}
_NUMBERS = re.compile(r"\d+|\b(?:[ivx]+|\w)\b")  # with initials: what one character tells apart
_NEIGHBOURS = 3
_SHORTEST_WITH_A_SLIP = 8
_LARGEST_FAMILY = 60


class Pair(NamedTuple):
    first: str
    second: str
    reason: Text


def likely_variants(kind: str, texts: Sequence[str]) -> list[Pair]:
    """The surest reasons first. Of each pair, the one that comes first in `texts` is first."""
    keys = [" ".join(words(text)) for text in texts]
    standing: dict[str, int] = {}  # one heading stands for all those with its key
    found = {(standing[key], at): ACCENTS for at, key in enumerate(keys) if standing.setdefault(key, at) != at}
    signatures: list[tuple[Text, Callable[[str], str]]] = [(ORDER, lambda key: " ".join(sorted(key.split())))]
    if kind != "name":
        signatures += [(FILLER, _without_filler), (PLURAL, lambda key: _PLURAL.sub("", key))]
    signatures.append((SOUND, lambda key: _SOUNDS.sub(lambda match: _SOUND[match[0]], key)))
    searches = [(reason, _sharing(standing, signature)) for reason, signature in signatures]
    if kind == "name":
        searches.append((FULLER, _fuller_names(texts, standing.values())))
    for reason, pairs in (*searches, (SLIP, _slips(standing))):
        for pair in sorted((min(pair), max(pair)) for pair in pairs):
            found.setdefault(pair, reason)
    return [Pair(texts[first], texts[second], reason) for (first, second), reason in found.items()]


def _sharing(standing: dict[str, int], signature: Callable[[str], str]) -> Iterator[tuple[int, int]]:
    firsts: dict[str, int] = {}
    for key, at in standing.items():
        if (own := signature(key)) and firsts.setdefault(own, at) != at:
            yield firsts[own], at


def _without_filler(key: str) -> str:
    return " ".join(word for word in _COMPANY.sub("", key).split() if word not in STOP_WORDS and word not in _TRADE)


def _slips(standing: dict[str, int]) -> Iterator[tuple[int, int]]:
    """Neighbours in order from the front, and from the back for a slip near the start."""
    long = [key for key in standing if len(key) >= _SHORTEST_WITH_A_SLIP]
    for keys in (sorted(long), sorted(long, key=lambda key: key[::-1])):
        for step in range(1, _NEIGHBOURS + 1):
            for one, other in zip(keys, keys[step:], strict=False):
                if OSA.distance(one, other, score_cutoff=1) == 1 and _NUMBERS.findall(one) == _NUMBERS.findall(other):
                    yield standing[one], standing[other]


def _fuller_names(texts: Sequence[str], places: Iterable[int]) -> Iterator[tuple[int, int]]:
    """`Borges, J. L.` and `Borges, Jorge Luis`; `Vargas, Mario` and `Vargas Llosa, Mario`."""
    families = defaultdict(list)
    for at in places:
        surnames, _, forenames = map(words, texts[at].partition(","))
        if surnames and forenames:
            families[surnames[0], forenames[0][0]].append((at, surnames, forenames))
    for family in families.values():
        family.sort(key=lambda member: member[1:])
        for n, (at, surnames, forenames) in enumerate(family):
            for other, more_surnames, other_forenames in family[n + 1 : n + _LARGEST_FAMILY]:
                if more_surnames[: len(surnames)] != surnames:
                    break
                if _agree(forenames, other_forenames) if surnames == more_surnames else forenames == other_forenames:
                    yield at, other


def _agree(forenames: list[str], others: list[str]) -> bool:
    pairs = zip(forenames, others, strict=False)
    return all(one == other or one == other[0] or other == one[0] for one, other in pairs)
