"""What the search's fragments need, wherever they are included."""

import re
from collections.abc import Container
from functools import lru_cache
from typing import Any

from django import template
from django.utils.html import format_html, format_html_join

from catalog.models import Entry, User
from catalog.models.search import BasketItem
from catalog.search.selection import Selection
from catalog.search.tree import Query, Words, wanted_leaves
from worksheets.indexing.facets import MATERIALS
from worksheets.indexing.words import STOP_WORDS, words

register = template.Library()


@register.filter
def in_basket_of(entry: Entry, user: User) -> bool:
    return BasketItem.objects.filter(owner=user, entry=entry).exists()


@register.filter
def basket_size(user: User) -> int:
    return user.basket_items.filter(entry__deleted_at__isnull=True).count()


@register.simple_tag
def choice_of(selection: Selection | None) -> dict[str, Any]:
    """Which of the chooser's options stands for a selection. What none can express is offered whole, as `given`."""
    params = selection.params if selection else {}
    if "blank" in params:
        return {"chosen": params["blank"]}
    only = next(iter(params), "all")
    simple = len(params) <= 1 and only in ("all", "numbers", "q", "saved", "basket")
    return {"chosen": only, **params} if simple else {"chosen": "given"}


@register.filter
def among(number: int, numbers: Container[int]) -> bool:
    return number in numbers


@register.filter
def material_badge(material: str) -> str:
    """Books are the rule, and go unmarked."""
    return "" if material == "book" else format_html('<span class="badge">{}</span>', MATERIALS[material])


@register.filter
def highlighted(text: str, query: Query | None) -> str:
    """With the words that were searched for marked."""
    whole, starts = _sought(query)
    parts, done = [], 0
    for match in re.finditer(r"\w+", text) if whole or starts else ():
        word = "".join(words(match[0]))
        if word in whole or word.startswith(starts):
            parts.append((text[done : match.start()], match[0]))
            done = match.end()
    return format_html("{}{}", format_html_join("", "{}<mark>{}</mark>", parts), text[done:]) if parts else text


@lru_cache(maxsize=32)
def _sought(query: Query | None) -> tuple[set[str], tuple[str, ...]]:
    leaves = [leaf for leaf in wanted_leaves(query) if isinstance(leaf, Words)] if query else []
    starts = tuple(word for leaf in leaves if leaf.truncated for word in words(leaf.text)[-1:])
    return {word for leaf in leaves for word in words(leaf.text)} - STOP_WORDS, starts
