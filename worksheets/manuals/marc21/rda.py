"""Content, media and carrier types: fields 336, 337 and 338."""

import re
from functools import lru_cache

import codelists
from codelists.text import fold
from worksheets.record import Field, Record

LISTS = {"336": "rda_content", "337": "rda_media", "338": "rda_carrier"}
SOURCES = {"336": "rdacontent", "337": "rdamedia", "338": "rdacarrier"}

# Wordings that Peruvian practice uses besides those of the code lists, folded.
_WORDINGS = {
    "336": {
        "audio": "snd",
        "imagen en movimiento bidimensional": "tdi",
        "imagen tactil cartografica": "crt",
        "notacion de movimientos": "ntv",
        "programa para computadora": "cop",
    },
    "337": {"estereografica": "e", "proyectada": "g"},
    "338": {
        "carrete de cinta sonora": "st",
        "cartucho sonoro": "sg",
        "cilindro sonoro": "se",
        "cinta de casete de computadora": "cf",
        "cinta sonora": "ss",
        "pista de sonido": "si",
        "rollo de microforma": "hj",
        "rollo sonoro": "sq",
    },
}
# ISBD's content forms, as in `Imagen (fija ; visual)`: the first line whose words are all there gives the code.
_CONTENT_FORMS = (
    ("imagen cartografica movimiento", "crm"),
    ("imagen cartografica tactil", "crt"),
    ("imagen cartografica", "cri"),
    ("imagen movimiento tridimensional", "tdm"),
    ("imagen movimiento", "tdi"),
    ("imagen tactil", "tci"),
    ("imagen fija", "sti"),
    ("objeto cartografico tactil", "crn"),
    ("objeto cartografico", "crf"),
    ("objeto tactil", "tcf"),
    ("objeto", "tdf"),
    ("musica notada tactil", "tcm"),
    ("musica notada", "ntm"),
    ("musica interpretada", "prm"),
    ("texto tactil", "tct"),
    ("texto visual", "txt"),
)


@lru_cache(maxsize=1024)
def code_of_term(tag: str, term: str) -> str:
    if found := codelists.get(LISTS[tag]).find(term.strip(" .")):
        return found.code
    words = re.findall(r"\w+", fold(term))
    if tag == "336" and "(" in term:
        return next((code for form, code in _CONTENT_FORMS if set(form.split()) <= set(words)), "")
    return _WORDINGS[tag].get(" ".join(words), "")


def is_rda(field: Field) -> bool:
    """False where $2 names another vocabulary."""
    return field.get("2").lower().startswith("rda") or not field.get("2")


def term_codes(field: Field) -> list[str]:
    """The code of each term; none unless all the terms are known."""
    codes = [code_of_term(field.tag, term) for term in field.values("a")]
    return codes if all(codes) and is_rda(field) else []


def types(record: Record, tag: str) -> list[str]:
    """The codes that a record states in 336, 337 or 338, by term or by code."""
    return [code for field in record.all(tag) if is_rda(field) for code in term_codes(field) or field.values("b")]


def with_codes(field: Field) -> Field:
    """The field with a $b after each term, and no other."""
    codes = term_codes(field)
    if not codes or codes == field.values("b"):
        return field
    following = iter(codes)
    subfields = []
    for code, value in field.without("b").subfields:
        subfields += [(code, value), ("b", next(following))] if code == "a" else [(code, value)]
    return field.with_subfields(subfields)


def with_source(field: Field) -> Field:
    """The field with the $2 of its RDA terms."""
    source = SOURCES[field.tag]
    return field.with_value("2", source) if term_codes(field) and not field.get("2").startswith(source) else field


def supply_codes(record: Record) -> Record:
    """The record with $b in each 336, 337 and 338 that has only terms."""
    return Record(with_codes(field) if field.tag in LISTS and not field.get("b") else field for field in record)
