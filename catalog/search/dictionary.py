"""The Diccionario de Términos: every term in order, with its count of records."""

from collections.abc import Iterable
from typing import NamedTuple

from django.db.models import Max, Q, Sum

from catalog.models.search import TermTally
from worksheets.indexing.words import plain_quotes

PAGE_SIZE = 44
OPERATORS = ("*", "+", "^", "(F)")


class Term(NamedTuple):
    key: str
    text: str
    records: int

    @property
    def expression(self) -> str:
        """What searches for it."""
        return 'término:"{}"'.format(plain_quotes(self.text).replace('"', "'"))


class Stretch(NamedTuple):
    terms: list[Term]
    previous: str | None  # the keys that the neighbouring pages start at
    following: str | None


def terms(within: Q, limit: int, backwards: bool = False) -> list[Term]:
    # Of a term's spellings the greatest is the one with accents.
    rows = TermTally.objects.filter(within).values_list("key").annotate(shown=Max("text"), total=Sum("records"))
    return [Term(*row) for row in rows.filter(total__gt=0).order_by("-key" if backwards else "key")[:limit]]


def starting_at(key: str) -> Stretch:
    found = terms(Q(key__gte=key), PAGE_SIZE + 1)
    earlier = terms(Q(key__lt=key), PAGE_SIZE, backwards=True)
    return Stretch(
        found[:PAGE_SIZE], earlier[-1].key if earlier else None, found[-1].key if len(found) > PAGE_SIZE else None
    )


def starting_with(prefix: str) -> Q:
    """As a range, which both databases read from the index."""
    return Q(key__gte=prefix, key__lt=prefix + "\U0010ffff")


def extended(expression: str, operator: str, additions: Iterable[str]) -> str:
    """The expression with more terms. What it had is kept together, as when ISIS combines earlier searches."""
    expression = expression.strip()
    for addition in additions:
        if not expression or expression.endswith((*OPERATORS, "(")):
            expression = f"{expression} {addition}".strip()
        elif operator != "+" and _has_loose_alternatives(expression):
            expression = f"({expression}) {operator} {addition}"
        else:
            expression = f"{expression} {operator} {addition}"
    return expression


def _has_loose_alternatives(expression: str) -> bool:
    depth = 0
    for character in "".join(expression.split('"')[::2]):
        depth += (character == "(") - (character == ")")
        if character == "+" and not depth:
            return True
    return False
