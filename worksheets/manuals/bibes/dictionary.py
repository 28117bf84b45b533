"""The Diccionario de Términos: the fields that the manual marks "con valor de indización"."""

import re
from collections.abc import Iterator

from codelists.text import fold
from worksheets.manuals.bibes import holdings
from worksheets.manuals.bibes.family import edition_note
from worksheets.manuals.bibes.markup import marked_terms, shown
from worksheets.record import Field, Record

_WORDS = re.compile(r"\w+")
_STOP_WORDS = frozenset(
    "a al con de del e el en la las lo los o para por sin sobre su sus u un una unas unos y".split()  # noqa: SIM905
)


def significant_words(text: str) -> list[str]:
    return [word for word in _WORDS.findall(shown(text)) if fold(word) not in _STOP_WORDS]


def terms(record: Record) -> list[tuple[str, str]]:
    """Another edition gives only its inventory numbers, so that a search counts each work once."""
    fields = record.all("2") if edition_note(record) and "66" in record else record.fields
    corporate = record.value("9").upper() == "IN"
    return list(dict.fromkeys((field.tag, term) for field in fields for term in _terms(field, corporate) if term))


def _terms(field: Field, corporate: bool) -> Iterator[str]:
    tag = field.tag
    if tag == "2":
        yield holdings.split_inventory(field.text)[0]
    elif tag in ("17", "29") or (tag == "15" and corporate):
        # Word by word, so that a subordinate unit is found without knowing what it depends on.
        yield from significant_words(" ".join([field.text, *field.values("nos")]))
    elif tag in ("15", "16", "115", "116"):
        yield from map(shown, (field.text, *field.values("o")))
    elif tag in ("18", "118", "30", "130"):
        yield shown(field.text)
        yield from significant_words(field.text)
    elif tag in ("38", "138", "76", "80"):
        yield shown(field.text)
    elif tag == "68":
        yield from marked_terms(field.text)
