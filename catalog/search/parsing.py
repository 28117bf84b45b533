"""From what is typed in the search box to a query.

From the loosest to the tightest: or; and, not; (G), (F); words side by side, which ISIS users type as one term.
"""

import re
from dataclasses import replace

from catalog.search.scanning import STARTS, Kind, Piece, QueryError, scan
from catalog.search.tree import NOTHING, Index, Leaf, Not, Query, Together, Words, Years, all_of, any_of, with_leaves
from codelists.text import Text

_DEEPEST = 8
_YEARS = re.compile(r"([0-9]{4})?(-)?([0-9]{4})?")
_WORD_INDEXES = (Index.TITLE, Index.AUTHOR, Index.SUBJECT, Index.SERIES, Index.PUBLISHER, Index.NOTE)

_NOTHING_AFTER = Text("Falta un término después de «{text}»", "A term is missing after “{text}”")
_NOTHING_BEFORE = Text("Falta un término antes de «{text}»", "A term is missing before “{text}”")
_NOT_CLOSED = Text("Este paréntesis no se cierra", "This parenthesis is not closed")
_NOT_OPENED = Text("Este paréntesis no se abrió", "This parenthesis was not opened")
_TOO_DEEP = Text("Hay demasiados paréntesis, unos dentro de otros", "There are too many parentheses within one another")
_NO_YEAR = Text("Escriba un año, como 1985, o dos, como 1980-1989", "Type a year, as 1985, or two, as 1980-1989")
_NESTED_FIELD = Text("(G) une solo dos términos simples", "(G) joins just two simple terms")


def parse(text: str) -> Query:
    """Raises QueryError."""
    parser = _Parser(text)
    if not parser.pieces:
        return NOTHING
    query = parser.alternatives("any", 0)
    if stray := parser.take(Kind.CLOSE):
        raise parser.error(_NOT_OPENED, stray)
    return query


class _Parser:
    def __init__(self, text: str) -> None:
        self.text = text
        self.pieces = scan(text)
        self.at = 0

    def peek(self, *kinds: Kind) -> bool:
        return self.at < len(self.pieces) and self.pieces[self.at].kind in kinds

    def take(self, *kinds: Kind) -> Piece | None:
        if not self.peek(*kinds):
            return None
        self.at += 1
        return self.pieces[self.at - 1]

    def error(self, problem: Text, piece: Piece) -> QueryError:
        return QueryError(problem.format(text=self.text[piece.start : piece.end]), self.text, piece.start, piece.end)

    def alternatives(self, index: str, depth: int) -> Query:
        parts = [self.conditions(index, depth)]
        while self.take(Kind.OR):
            parts.append(self.conditions(index, depth))
        return any_of(parts)

    def conditions(self, index: str, depth: int) -> Query:
        parts: list[Query] = []
        while not parts or self.take(Kind.AND) or self.peek(Kind.NOT):
            negated = self.take(Kind.NOT)
            part = self.neighbours(index, depth)
            parts.append(Not(part) if negated else part)
        return all_of(parts)

    def neighbours(self, index: str, depth: int) -> Query:
        parts = [self.run(index, depth)]
        if operator := self.take(Kind.SAME_FIELD):
            parts.append(self.run(index, depth))
            if self.peek(Kind.SAME_FIELD, Kind.SAME_OCCURRENCE) or self._has_parentheses(operator):
                raise self.error(_NESTED_FIELD, operator)
            return any_of(all_of(_within(part, own) for part in parts) for own in _WORD_INDEXES)
        while self.take(Kind.SAME_OCCURRENCE):
            parts.append(self.run(index, depth))
        if operator := self.take(Kind.SAME_FIELD):
            raise self.error(_NESTED_FIELD, operator)
        return Together(tuple(parts)) if len(parts) > 1 else parts[0]

    def _has_parentheses(self, operator: Piece) -> bool:
        """Each (G) repeats its terms for every field, so one within another would grow without end."""
        at = self.pieces.index(operator)
        return self.pieces[at - 1].kind is Kind.CLOSE or self.pieces[at + 1].kind is Kind.OPEN

    def run(self, index: str, depth: int) -> Query:
        parts = [self.item(index, depth)]
        while self.peek(*STARTS):
            parts.append(self.item(index, depth))
        return all_of(parts)

    def item(self, index: str, depth: int) -> Query:
        if prefix := self.take(Kind.PREFIX):
            index = prefix.text
        if piece := self.take(Kind.TEXT, Kind.QUOTED):
            return self.leaf(piece, index)
        if opening := self.take(Kind.OPEN):
            if depth == _DEEPEST:
                raise self.error(_TOO_DEEP, opening)
            query = self.alternatives(index, depth + 1)
            if not self.take(Kind.CLOSE):
                raise self.error(_NOT_CLOSED, opening)
            return query
        if self.at:
            raise self.error(_NOTHING_AFTER, self.pieces[self.at - 1])
        raise self.error(_NOT_OPENED if self.peek(Kind.CLOSE) else _NOTHING_BEFORE, self.pieces[0])

    def leaf(self, piece: Piece, index: str) -> Query:
        if index != "year":
            return Words(piece.text, Index(index), piece.truncated)
        if piece.truncated and re.fullmatch("[0-9]{1,4}", piece.text):
            return Years(int(piece.text.ljust(4, "0")), int(piece.text.ljust(4, "9")))
        match = _YEARS.fullmatch(piece.text)
        if not match or (match[3] and not match[2]):
            raise self.error(_NO_YEAR, piece)
        first, last = sorted((int(match[1] or 0), int(match[3] or (9999 if match[2] else match[1]))))
        return Years(first, last)


def _within(query: Query, index: Index) -> Query:
    def moved(leaf: Leaf) -> Query:
        return replace(leaf, index=index) if isinstance(leaf, Words) and leaf.index in (Index.ANY, Index.TERM) else leaf

    return with_leaves(query, moved)
