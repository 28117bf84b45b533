"""Reading CQL 1.1 and 1.2 into the catalogue's own query."""

import re
from collections import deque

from catalog.search.reading import LONGEST_QUERY, MOST_WORDS
from catalog.search.tree import And, Not, Or, Query
from catalog.sharing.sru.diagnostics import Problem, SruError
from catalog.sharing.sru.indexes import CONTEXT_SETS, clause
from worksheets.indexing.words import words
from worksheets.record import nfc

MOST_OPERATORS = 30
DEEPEST = 8  # levels of parentheses, and changes of operator, each of which nests what went before

_TOKEN = re.compile(r'"(?:[^"\\]|\\.)*"|==|<>|<=|>=|[()=<>/"]|[^\s()=<>"/]+', re.DOTALL)
_SYMBOLS = frozenset({"=", "==", "<>", "<", ">", "<=", ">="})
_BOOLEANS = frozenset({"and", "or", "not", "prox"})
_NO_RELATION = frozenset({"", "(", ")", "/", "sortby", *_BOOLEANS})
# They ask for what is done anyway.
_HARMLESS_MODIFIERS = frozenset({"relevant", "ignorecase", "ignoreaccents", "masked", "word"})

Prefixes = dict[str, str]  # from a prefix in the query to its usual name


def parse(text: str) -> Query:
    if len(text) > LONGEST_QUERY or len(words(text)) > MOST_WORDS:
        raise SruError(Problem.TOO_MANY_CHARACTERS_IN_QUERY, LONGEST_QUERY)
    parser = _Parser(nfc(text))
    query = parser.query({}, 0)
    if parser.next == "sortby":
        raise SruError(Problem.SORT_NOT_SUPPORTED)
    if parser.next:
        unmatched = parser.next == ")"
        problem = Problem.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES if unmatched else Problem.QUERY_SYNTAX_ERROR
        raise SruError(problem, parser.next)
    if _depth(query) > DEEPEST:
        raise SruError(Problem.TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY, DEEPEST)
    return query


class _Parser:
    def __init__(self, text: str) -> None:
        self.tokens: deque[str] = deque(_TOKEN.findall(text))
        self.operators = 0
        if '"' in self.tokens:
            raise SruError(Problem.INVALID_OR_UNSUPPORTED_USE_OF_QUOTES)

    @property
    def next(self) -> str:
        return self.tokens[0].lower() if self.tokens else ""

    def take(self, token: str) -> bool:
        return self.next == token and bool(self.tokens.popleft())

    def term(self) -> str:
        """Its backslashes stay, since they tell a literal `*` from a mask."""
        if self.next in ("", "(", ")", "/", *_SYMBOLS):
            raise SruError(Problem.QUERY_SYNTAX_ERROR, f"A term is missing before {self.next or 'the end'}")
        token = self.tokens.popleft()
        return token[1:-1] if token[0] == '"' else token

    def query(self, prefixes: Prefixes, depth: int) -> Query:
        """All the operators have one precedence, and group from the left."""
        while self.take(">"):
            first = self.term()
            prefix, uri = (first.lower(), self.term()) if self.take("=") else ("", first)
            prefixes = {**prefixes, prefix: next((name for name, own in CONTEXT_SETS.items() if own == uri), uri)}
        query = self.clause(prefixes, depth)
        while (operator := self.next) in _BOOLEANS:
            self.tokens.popleft()
            self.operators += 1
            if operator == "prox":
                raise SruError(Problem.PROXIMITY_NOT_SUPPORTED)
            if self.take("/"):
                raise SruError(Problem.UNSUPPORTED_BOOLEAN_MODIFIER, self.term())
            if self.operators > MOST_OPERATORS:
                raise SruError(Problem.TOO_MANY_BOOLEAN_OPERATORS_IN_QUERY, MOST_OPERATORS)
            right = self.clause(prefixes, depth)
            kind = Or if operator == "or" else And
            left = query.parts if isinstance(query, kind) else (query,)
            query = kind((*left, Not(right) if operator == "not" else right))
        return query

    def clause(self, prefixes: Prefixes, depth: int) -> Query:
        if self.take("("):
            query = self.query(prefixes, depth + 1) if depth < DEEPEST else None
            if query is None or not self.take(")"):
                raise SruError(Problem.INVALID_OR_UNSUPPORTED_USE_OF_PARENTHESES)
            return query
        first = self.term()
        if self.next in _NO_RELATION:
            return clause("cql", "serverChoice", "=", first)
        relation = self.tokens.popleft().strip('"').lower().removeprefix("cql.")
        while self.take("/"):
            if (modifier := self.term()).lower().removeprefix("cql.") not in _HARMLESS_MODIFIERS:
                raise SruError(Problem.UNSUPPORTED_RELATION_MODIFIER, modifier)
        prefix, _, name = first.rpartition(".")
        return clause(prefixes.get(prefix.lower(), prefix.lower()), name, relation, self.term())


def _depth(query: Query) -> int:
    if isinstance(query, And | Or):
        return 1 + max(map(_depth, query.parts))
    return _depth(query.part) if isinstance(query, Not) else 0
