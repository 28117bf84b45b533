"""What a person keeps: saved searches, and a basket of records."""

from django.db import transaction

from catalog.models import User
from catalog.models.search import BasketItem, SavedSearch
from catalog.search.selection import Selection
from codelists.text import Text
from worksheets.errors import InputError

BASKET_HOLDS = 10_000
_LONGEST_NAME = 120

_NO_NAME = Text("Póngale un nombre a la búsqueda.", "Give the search a name.")
_NAME_TAKEN = Text("Ya tiene otra búsqueda llamada «{name}».", "You already have another search called “{name}”.")
_FULL = Text(
    "En la cesta caben {most} registros. Para más, imprima o exporte la búsqueda directamente.",
    "The basket holds {most} records. For more, print or export the search itself.",
)


def save_search(actor: User, name: str, selection: Selection) -> SavedSearch:
    name = " ".join(name.replace("\0", " ").split())[:_LONGEST_NAME]
    if not name:
        raise InputError(_NO_NAME)
    selection.facts(actor)  # a malformed one is refused now, and not each time that it is used
    if earlier := selection.saved_search:
        selection = Selection(earlier.query_string).changed(**selection.changed(saved="").params)
    saved, _new = actor.saved_searches.get_or_create(name=name, defaults={"query_string": selection.query_string})
    if saved.query_string != selection.query_string:
        raise InputError(_NAME_TAKEN.format(name=name))
    return saved


def forget_search(actor: User, pk: int) -> None:
    actor.saved_searches.filter(pk=pk).delete()


@transaction.atomic
def add_to_basket(actor: User, selection: Selection) -> int:
    """How many were not there yet."""
    held = set(actor.basket_items.filter(entry__deleted_at__isnull=True).values_list("entry_id", flat=True))
    new = set(selection.entries(actor).values_list("pk", flat=True)[: BASKET_HOLDS + 1]) - held
    if len(held) + len(new) > BASKET_HOLDS:
        raise InputError(_FULL.format(most=BASKET_HOLDS))
    BasketItem.objects.bulk_create([BasketItem(owner=actor, entry_id=n) for n in sorted(new)], ignore_conflicts=True)
    return len(new)


def remove_from_basket(actor: User, selection: Selection) -> None:
    items = actor.basket_items.all()
    if selection.params != {"basket": "1"}:
        items = items.filter(entry__in=selection.entries(actor))
    items.delete()
