"""What to ask another catalogue, in CQL and in PQF. Only letters and figures of the user's reach either."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from stdnum import isbn

from catalog.models.copying import Target
from codelists.text import fold
from worksheets.likeness.profile import isbn_key
from worksheets.likeness.words import LINKING
from worksheets.record import Record

MOST_RECORDS = 10  # from each catalogue
MOST_BYTES = 2_000_000  # of one answer

_WORD = re.compile(r"[^\W_]+")
_MOST_WORDS = {"title": 6, "author": 2}
_LONGEST_WORD = 40  # bytes
_CQL_INDEXES = {"isbn": "bath.isbn", "title": "dc.title", "author": "dc.creator"}
_USE_ATTRIBUTES = {"isbn": "7", "title": "4", "author": "1003"}


class Query(NamedTuple):
    operator: str  # "and" or "or"
    terms: list[tuple[str, str]]  # (isbn, title or author; one word)

    def cql(self, target: Target) -> str:
        indexes = _indexes(target, _CQL_INDEXES)
        return f" {self.operator} ".join(f'{indexes[name]}="{word}"' for name, word in self.terms)

    def pqf(self, target: Target) -> str:
        indexes = _indexes(target, _USE_ATTRIBUTES)
        terms = " ".join(f'@attr 1={indexes[name]} "{word}"' for name, word in self.terms)
        return f"@{self.operator} " * (len(self.terms) - 1) + terms


class Answer(NamedTuple):
    total: int
    records: list[Record]  # MARC 21
    unread: int = 0  # records that were sent damaged or in another format


def _indexes(target: Target, defaults: Mapping[str, str]) -> dict[str, str]:
    own = {"isbn": target.isbn_index, "title": target.title_index, "author": target.author_index}
    return {name: own[name] or default for name, default in defaults.items()}


def queries_for(known: Mapping[str, str]) -> list[Query]:
    """By ISBN and then, in case that finds nothing, by words."""
    by_number = [("isbn", form) for form in _isbn_forms(known.get("isbn", ""))]
    by_words = [(name, word) for name, most in _MOST_WORDS.items() for word in _words(known.get(name, ""))[:most]]
    return [query for query in (Query("or", by_number), Query("and", by_words)) if query.terms]


def _isbn_forms(text: str) -> list[str]:
    """Catalogues index an ISBN as it was typed: in 13 or 10 digits, with or without hyphens."""
    number = isbn_key(text)
    if not number or not isbn.is_valid(number):
        return [number] if number else []
    forms = [number, isbn.to_isbn10(number)] if number.startswith("978") else [number]
    return list(dict.fromkeys(forms + [isbn.format(form) for form in forms]))


def _words(text: str) -> list[str]:
    """Some catalogues refuse a query for an article, so those go only when there is nothing else."""
    words = [word for word in dict.fromkeys(_WORD.findall(text)) if len(word.encode()) <= _LONGEST_WORD]
    return [word for word in words if len(word) > 1 and fold(word) not in LINKING] or words
