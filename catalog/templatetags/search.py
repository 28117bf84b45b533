"""What the search's fragments need, wherever they are included."""

from typing import Any

from django import template

from catalog.models import Entry, User
from catalog.models.search import BasketItem
from catalog.search.selection import Selection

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
