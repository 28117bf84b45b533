"""Listings of copies, which are tables."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import pgettext

from catalog.models import Entry
from catalog.printing.inventories import inventory_key
from catalog.printing.listings.blocks import Block, Column, Part, Row
from catalog.printing.order import Product
from catalog.printing.run import Run
from catalog.printing.sorting import LAST, Sorter
from worksheets.copies import Copy
from worksheets.display.description import Description
from worksheets.display.filing import shelf_key
from worksheets.display.joining import areas, followed


class Register(NamedTuple):
    columns: str  # the names of its cells
    order: Callable[[Copy], Sequence[str]]
    takes: Callable[[Run, Copy], bool]


def _by_inventory(copy: Copy) -> tuple[str, str]:
    return copy.library, inventory_key(copy.inventory) or LAST


REGISTERS: dict[str, Register] = {
    Product.BYINV: Register(
        "inventory library author title_year call_number withdrawn record", _by_inventory, lambda run, copy: True
    ),
    Product.SHELF: Register(
        "call_number library author title_year inventory record",
        lambda copy: (copy.library, shelf_key(f"{copy.call_number} {copy.volume}") or LAST, *_by_inventory(copy)),
        lambda run, copy: not copy.withdrawn,
    ),
    Product.ACQUISITIONS: Register(
        "acquired inventory library author title publication call_number source",
        lambda copy: (copy.acquired or LAST, *_by_inventory(copy)),
        lambda run, copy: not copy.withdrawn and run.within_dates(copy.acquired),
    ),
    Product.WITHDRAWALS: Register(
        "withdrawn_on inventory library author title_year call_number reason",
        lambda copy: (copy.withdrawn_on or LAST, *_by_inventory(copy)),
        lambda run, copy: copy.withdrawn and run.within_dates(copy.withdrawn_on),
    ),
    Product.INVENTORY: Register(
        "inventory library acquired author title publication call_number source withdrawal",
        _by_inventory,
        lambda run, copy: run.within_dates(copy.acquired),
    ),
}


def register(run: Run) -> Iterator[Block]:
    own = REGISTERS[run.order.product]
    names, libraries, any_withdrawn = own.columns.split(), set(), False
    rows: Sorter[list[str]] = Sorter()
    for entry, analysis in run.records():
        for copy in run.copies(entry, analysis):
            if run.order.product == Product.ACQUISITIONS and not copy.acquired and entry.created_by_id:
                copy = replace(copy, acquired=timezone.localdate(entry.created_at).isoformat())
            if own.takes(run, copy):
                copy = replace(copy, call_number=copy.call_number or " ".join(analysis.description.call_number))
                cells = _cells(entry, analysis.description, copy)
                rows.add(own.order(copy), [cells[name] for name in names])
                libraries.add(copy.library)
                any_withdrawn |= copy.withdrawn
    needed = {"library": len(libraries) > 1, "withdrawn": any_withdrawn}
    shown = [at for at, name in enumerate(names) if needed.get(name, True)]
    columns = _columns()
    yield Part(columns=tuple(columns[names[at]] for at in shown))
    for row in run.filed(rows):
        yield Row(tuple(row[at] for at in shown))
    run.notes.append(_("Copies listed: %d.") % len(rows))


def _cells(entry: Entry, description: Description, copy: Copy) -> dict[str, str]:
    title = followed(description.title.text, ". ", copy.volume)
    withdrawal = " ".join(filter(None, [copy.withdrawn_on, copy.withdrawal_reason]))
    return {
        "inventory": copy.inventory,
        "library": copy.library,
        "call_number": copy.call_number,
        "author": description.main_entry.text if description.main_entry else "",
        "title": title,
        "title_year": f"{title} ({description.year})" if description.year else title,
        "publication": areas([description.edition, description.publication]),
        "source": copy.source,
        "acquired": copy.acquired,
        "withdrawn": _("Yes") if copy.withdrawn else "",
        "withdrawn_on": copy.withdrawn_on,
        "reason": copy.withdrawal_reason,
        "withdrawal": withdrawal or _("Yes") if copy.withdrawn else "",
        "record": str(entry.number),
    }


def _columns() -> dict[str, Column]:
    return {
        "inventory": Column(pgettext("column", "Inventory"), 15),
        "library": Column(pgettext("column", "Library"), 13),
        "call_number": Column(pgettext("column", "Call number"), 18),
        "author": Column(pgettext("column", "Author"), 26),
        "title": Column(pgettext("column", "Title"), 42),
        "title_year": Column(pgettext("column", "Title"), 44),
        "publication": Column(pgettext("column", "Edition and publication"), 30),
        "source": Column(pgettext("column", "Source"), 14),
        "acquired": Column(pgettext("column", "Acquired"), 13),
        "withdrawn": Column(pgettext("column", "Withdrawn"), 13),
        "withdrawn_on": Column(pgettext("column", "Withdrawn"), 14),
        "reason": Column(pgettext("column", "Reason"), 20),
        "withdrawal": Column(pgettext("column", "Withdrawn"), 14),
        "record": Column(pgettext("column", "Record"), 11),
    }
