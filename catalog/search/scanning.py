"""Telling a query's operators from the punctuation and little words of a title."""

import re
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from codelists.text import Text, fold
from worksheets.errors import InputError
from worksheets.indexing.words import words

PREFIXES = {
    name: index
    for index, names in {
        "title": "titulo title ti",
        "author": "autor autora author au",
        "subject": "materia tema subject su",
        "series": "serie coleccion series",
        "publisher": "editorial editor publisher",
        "note": "nota note",
        "call_number": "signatura callnumber call",
        "standard_number": "isbn issn",
        "inventory": "inventario inventory inv",
        "record_number": "registro record mfn",
        "language": "idioma language",
        "term": "termino term",
        "year": "ano anio year",
    }.items()
    for name in names.split()
}

_AT = Text("{problem} (carácter {position}): {marked}", "{problem} (character {position}): {marked}")
_OPEN_QUOTE = Text("Estas comillas no se cierran", "These quotation marks are not closed")
_TAGS = Text(
    "Aquí los campos no se eligen por su número: use un prefijo, como titulo: o autor:",
    "Fields are not chosen by their tag here: use a prefix, such as title: or author:",
)
_PIECE = re.compile(
    r"""(?P<tags>(?<=\S)/\([0-9]{1,3}(?:,[0-9]{1,3})*\))
    | (?P<near>\([FfGg]\))
    | (?P<prefix>[^\W\d_]+):
    | "(?P<quoted>[^"]*)"(?P<quoted_cut>\$|\*(?![^\s)+^]))?
    | \+\++
    | (?P<sign>[()*+^"])
    | (?P<text>(?:[^\s()*+^"$/]|\$(?=\w)|/(?!\([0-9,]+\)))+)(?P<cut>\s?\$(?!\w)|\*(?![^\s)+^]))?
    """,
    re.VERBOSE,
)


class QueryError(InputError):
    """A malformed query. `before`, `culprit` and `after` are its text, cut at the place."""

    def __init__(self, problem: Text, query: str, start: int, end: int) -> None:
        self.problem = problem
        self.before, self.culprit, self.after = query[:start], query[start:end], query[end:]
        marked = f"{self.before[-40:]}→{self.culprit[:40]}←{self.after[:40]}"
        super().__init__(_AT.format(problem=problem, position=start + 1, marked=" ".join(marked.split())))


class Kind(Enum):
    TEXT = auto()
    QUOTED = auto()
    PREFIX = auto()
    OPEN = auto()
    CLOSE = auto()
    AND = auto()
    OR = auto()
    NOT = auto()
    SAME_OCCURRENCE = auto()
    SAME_FIELD = auto()


class Piece(NamedTuple):
    kind: Kind
    text: str
    start: int
    end: int
    truncated: bool = False


_SIGNS = {"(": Kind.OPEN, ")": Kind.CLOSE, "*": Kind.AND, "+": Kind.OR, "^": Kind.NOT}
_NEAR = {"(F)": Kind.SAME_OCCURRENCE, "(G)": Kind.SAME_FIELD}
OPERATOR_WORDS = {"and": Kind.AND, "y": Kind.AND, "or": Kind.OR, "o": Kind.OR, "not": Kind.NOT, "no": Kind.NOT}
_ENDS = (Kind.TEXT, Kind.QUOTED, Kind.CLOSE)
STARTS = (Kind.TEXT, Kind.QUOTED, Kind.OPEN, Kind.PREFIX)


def scan(query: str) -> list[Piece]:
    pieces = list(_pieces(query))
    for at, piece in enumerate(pieces):
        if piece.kind is Kind.TEXT and not piece.truncated and piece.text.lower() in OPERATOR_WORDS:
            following = pieces[at + 1] if at + 1 < len(pieces) else None
            if _is_operator(piece.text, pieces[at - 1] if at else None, following):
                pieces[at] = piece._replace(kind=OPERATOR_WORDS[piece.text.lower()])
    return pieces


def _pieces(query: str) -> Iterator[Piece]:
    for match in _PIECE.finditer(query):
        start, end = match.span()
        if match["tags"]:
            raise QueryError(_TAGS, query, start, end)
        if match["sign"] == '"':
            raise QueryError(_OPEN_QUOTE, query, start, end)
        if kind := _SIGNS.get(match["sign"]) or _NEAR.get((match["near"] or "").upper()):
            yield Piece(kind, match[0], start, end)
        elif index := PREFIXES.get(fold(match["prefix"] or "")):
            yield Piece(Kind.PREFIX, index, start, end)
        elif words(match["quoted"] or ""):
            yield Piece(Kind.QUOTED, match["quoted"], start, end, bool(match["quoted_cut"]))
        elif words(text := match["text"] or (match["prefix"] and match[0]) or ""):
            yield Piece(Kind.TEXT, text, start, end, bool(match["cut"]))


def _is_operator(word: str, before: Piece | None, after: Piece | None) -> bool:
    if before and before.kind is Kind.PREFIX:
        return False
    if word in ("AND", "OR", "NOT"):
        return bool(before or after)
    if after is None or after.kind not in STARTS:
        return False
    negates = OPERATOR_WORDS[word.lower()] is Kind.NOT
    # "a and not b", "a y no b"
    if not before or not (before.kind in _ENDS or (negates and before.kind in (Kind.AND, Kind.OR))):
        return False
    if word not in ("o", "no", "No"):
        return True
    # As in "El coronel no tiene quien le escriba", these are plain words unless the syntax around them says otherwise.
    return any(_is_syntax(piece) for piece in (before, after))


def _is_syntax(piece: Piece) -> bool:
    return piece.truncated or piece.kind in (Kind.QUOTED, Kind.OPEN, Kind.CLOSE, Kind.PREFIX)
