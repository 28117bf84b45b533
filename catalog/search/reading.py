"""What the text in the search box most likely means, given what the catalogue holds."""

import re

from catalog.headings.references import following_references
from catalog.search.lowering import phrase
from catalog.search.matching import newest
from catalog.search.parsing import parse
from catalog.search.scanning import QueryError
from catalog.search.tree import NOTHING, And, Index, Query, Words, all_of, any_of
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.indexing import tokens
from worksheets.indexing.words import plain_quotes, signed_words, standard_key, words
from worksheets.record import nfc

LONGEST_QUERY = 1000
MOST_WORDS = 120

_TOO_LONG = Text(
    "La búsqueda es demasiado larga: admite {characters} caracteres y {words} palabras.",
    "The search is too long: it may have {characters} characters and {words} words.",
)
_UNPRINTABLE = re.compile("[\x00-\x1f\ud800-\udfff]")
_STANDARD_NUMBER = re.compile(
    r"(?:is[bs]n(?:-1[03])?\s*:?\s*)?(?P<number>[0-9][-‐‑–. 0-9]{6,22}[0-9x])\s*(?:\([^()]*\)\s*)*[.:;]?", re.IGNORECASE
)
_TITLE_END = re.compile(r" / |\. -- ")


def read(text: str, *, public: bool = False) -> Query:
    """Raises InputError, which is a QueryError if it can point at a place."""
    text = plain_quotes(_UNPRINTABLE.sub(" ", nfc(text))).strip()
    if len(text) > LONGEST_QUERY or len(words(text)) > MOST_WORDS:
        raise InputError(_TOO_LONG.format(characters=LONGEST_QUERY, words=MOST_WORDS))
    number = _STANDARD_NUMBER.fullmatch(text)
    if number and len(standard_key(number["number"])) in (8, 10, 13):
        return any_of([Words(number["number"]), _literal(text)])
    try:
        query = parse(text)
    except QueryError:
        if _is_a_title(text, public):
            return _literal(text)
        raise
    if _is_plain(query):
        if " " in text and '"' not in text and not any(own.truncated for own in _plain_words(query)):
            return any_of([following_references(query), Words(text, Index.INVENTORY)])
    elif _is_a_title(text, public):
        return _literal(text)
    return following_references(query)


def _plain_words(query: Query) -> list[Words]:
    parts = query.parts if isinstance(query, And) else (query,)
    return [part for part in parts if isinstance(part, Words) and part.index is Index.ANY]


def _is_plain(query: Query) -> bool:
    return len(_plain_words(query)) == (len(query.parts) if isinstance(query, And) else 1)


def _literal(text: str) -> Query:
    return all_of(Words(chunk) for chunk in text.split() if words(chunk)) if words(text) else NOTHING


def _is_a_title(text: str, public: bool) -> bool:
    """Whether what looks like operators is part of a title here, as in `To be or not to be` or `2 + 2`."""
    title = _TITLE_END.split(text)[0]
    if len(words(title)) < 2:
        return False
    signed = signed_words(title)
    probe = phrase(tokens.SIGNED_TITLE, signed) if signed else phrase(tokens.TITLE, words(title))
    return bool(newest(And((probe, _literal(text))), 1, public=public))
