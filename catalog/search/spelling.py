"""Other searches to try when one finds nothing."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from django.db.models import Q
from rapidfuzz import process
from rapidfuzz.distance import OSA

from catalog.models import User
from catalog.models.search import SearchText, TermTally
from catalog.search.dictionary import starting_with
from catalog.search.matching import newest
from catalog.search.scanning import OPERATOR_WORDS
from catalog.search.selection import Selection
from catalog.search.tree import Words, any_of
from worksheets.errors import InputError
from worksheets.indexing.tokens import PUBLIC_WORDS
from worksheets.indexing.words import STOP_WORDS, words

_MOST_WORDS = 12
_OFFERED = 3
_MOST_TERMS = 5000
_RECORDS_READ = 100
_TYPED_WORD = re.compile(r"(?<![\w#])[^\W\d_]{3,}(?![\w:$*])")
_SPANISH_OPERATOR = re.compile(r"(?<=\s)(?:o|no)(?=\s)")
# Letters that sound alike in Spanish. Other slips are looked for after a word's first letter.
_ALIKE = {letter: group for group in ("bv", "gj", "iy", "sz", "kq") for letter in group} | {"c": "cskz", "s": "scz"}


class Suggestion(NamedTuple):
    text: str
    selection: Selection
    records: int


def suggestions(selection: Selection, user: User | None) -> list[Suggestion]:
    """Each finds something within the selection's other limits."""
    text = selection.params.get("q", "")
    if not text or len(words(text)) > _MOST_WORDS:
        return []
    found = (_tried(selection.changed(q=own), user) for own in dict.fromkeys(_alternatives(text)) if own != text)
    return list(islice(filter(None, found), _OFFERED))


def _tried(selection: Selection, user: User | None) -> Suggestion | None:
    try:
        records = selection.facts(user).count()
    except InputError:
        return None
    return Suggestion(selection.params["q"], selection, records) if records and "q" in selection.params else None


def _alternatives(text: str) -> Iterator[str]:
    respelled = _TYPED_WORD.sub(lambda match: _respelled(match[0]), text)
    yield respelled
    if _SPANISH_OPERATOR.search(text):
        yield _SPANISH_OPERATOR.sub(lambda match: match[0].upper(), text)
    if text[-1].isalpha() and len(text.split()[-1]) > 2:
        yield f"{text}$"
    chunks = respelled.split()
    for at, chunk in enumerate(chunks):
        rest = " ".join(chunks[:at] + chunks[at + 1 :])
        if chunk.lower() not in OPERATOR_WORDS and words(chunk) and set(words(rest)) - STOP_WORDS:
            yield rest


def _respelled(typed: str) -> str:
    word = "".join(words(typed))
    if not word or word in OPERATOR_WORDS or newest(Words(typed), 1):
        return typed
    known = _in_records(word)
    slips = 1 if len(word) < 7 else 2
    return _nearest(word, known, 1) or _nearest(word, known + _in_the_dictionary(word), slips) or typed


def _nearest(word: str, known: Counter[str], slips: int) -> str:
    near = process.extract(word, list(known), scorer=OSA.distance, score_cutoff=slips, limit=None)
    return min(near, key=lambda found: (found[1], -known[found[0]], found[0]))[0] if near else ""


def _in_records(word: str) -> Counter[str]:
    """The words of some records that have one with nearly this beginning: forenames and notes begin no term."""
    starts = {word[: 4 if len(word) > 5 else 3], "h" + word[:3], word[1:5], word[0] + word[2:5]}
    starts |= {letter + word[1:4] for letter in _ALIKE.get(word[0], "")}
    query = any_of(Words(start, truncated=True) for start in sorted(starts) if len(start) > 2)
    texts = SearchText.objects.filter(pk__in=newest(query, _RECORDS_READ)).values_list("text", flat=True)
    return Counter(token[1:] for text in texts for token in set(text.split()) if token[0] in PUBLIC_WORDS)


def _in_the_dictionary(word: str) -> Counter[str]:
    """The words of the dictionary's terms that begin somewhat like this one, by how many terms have them."""
    starts = {letter + word[1:2] for letter in _ALIKE.get(word[0], "")} | {word[:2], "h" + word[0], word[1:3]}
    starts |= {word[0] + second for second in word[2:3]} | {word[1:2] + word[0]}
    keys: list[str] = []
    # The whole letter goes last, for in a large catalogue it is cut short.
    for within in (Q(*map(starting_with, sorted(starts)), _connector=Q.OR), starting_with(word[0])):
        keys += TermTally.objects.filter(within).order_by("key").values_list("key", flat=True).distinct()[:_MOST_TERMS]
    return Counter(" ".join(set(keys)).split())
