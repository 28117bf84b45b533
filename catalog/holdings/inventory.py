"""Inventory numbers: unique in a library, and the next one to offer."""

from collections import Counter
from collections.abc import Iterable
from string import digits

from django.db.models import QuerySet

from catalog.models import Entry, Library
from catalog.models.holdings import Holding
from codelists.text import Text
from worksheets.copies import Copy
from worksheets.errors import InputError
from worksheets.manual import Manual

LONGEST_KEY = 200  # PostgreSQL cannot index text of any length
NO_SERIAL = -1
Key = tuple[str, str, int]

TAKEN = Text(
    "El inventario {inventory} ya es de un ejemplar del registro {number} («{title}»). El siguiente libre es {free}.",
    "Inventory number {inventory} is already on a copy of record {number} (“{title}”). The next free one is {free}.",
)


def split(inventory: str) -> tuple[str, int]:
    """The series, and the number in it."""
    series = inventory.rstrip(digits)
    serial = inventory[len(series) :]
    if not 0 < len(serial) <= 18:
        return inventory.upper()[:LONGEST_KEY], NO_SERIAL
    return series.upper()[:LONGEST_KEY], int(serial)


def key_of(copy: Copy, library: Library) -> Key:
    """`library` is the record's."""
    return (copy.library[:LONGEST_KEY] or library.code, *split(copy.inventory))


def holders(key: Key) -> QuerySet[Holding]:
    return Holding.objects.filter(library_code=key[0], series=key[1], serial=key[2]).select_related("entry")


def next_free(library_code: str, manual: Manual, typed: Iterable[str] = ()) -> str:
    """The number after the highest of the series in use, and after those `typed` in a record not yet saved."""
    numbered = Holding.objects.filter(library_code=library_code, serial__gt=NO_SERIAL)
    series = "" if manual.inventory_digits else numbered.order_by("-pk").values_list("series", flat=True).first() or ""
    stored = numbered.filter(series=series).order_by("-serial").values_list("inventory", flat=True)[:1]
    highest = max((own for own in [*stored, *typed] if own and split(own)[0] == series), key=split, default="0")
    prefix = highest.rstrip(digits)
    return prefix + str(split(highest)[1] + 1).zfill(manual.inventory_digits or len(highest) - len(prefix))


def refuse_taken(entry: Entry, before: Iterable[Copy]) -> None:
    """Call it in the transaction that has just saved the entry. Doubles that an import brought are let be."""
    copies = {key_of(copy, entry.library): copy for copy in entry.manual.copies(entry.record)}
    now, earlier = (
        Counter(key_of(copy, entry.library) for copy in own if copy.inventory)
        for own in (entry.manual.copies(entry.record), before)
    )
    added = now - earlier
    # Of two saves with one number, the second waits here and then sees the first.
    list(Library.objects.select_for_update(no_key=True).filter(code__in={key[0] for key in added}).order_by("pk"))
    for key in added:
        if other := holders(key).exclude(entry=entry).first() or (now[key] > 1 and holders(key).first()):
            free = next_free(key[0], entry.manual)
            raise InputError(
                TAKEN.format(inventory=copies[key].inventory, number=other.entry_id, title=other.entry, free=free)
            )
