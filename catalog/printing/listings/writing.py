"""Making the listing that an order asks for, in its format."""

from collections.abc import Callable, Iterator
from datetime import date
from typing import IO

from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext as _

from catalog.printing.drawing import Page
from catalog.printing.listings import as_html, as_pdf, as_text, catalogues
from catalog.printing.listings.bibliography import bibliography
from catalog.printing.listings.blocks import Block, Listing
from catalog.printing.listings.registers import REGISTERS, register
from catalog.printing.order import DATED, Format, Product
from catalog.printing.run import Run

_MAKERS: dict[str, Callable[[Run], Iterator[Block]]] = {
    Product.BYAUT: catalogues.by_author,
    Product.BYTIT: catalogues.by_title,
    Product.BYMAT: catalogues.by_subject,
    Product.BIBLIOGRAPHY: bibliography,
    **dict.fromkeys(REGISTERS, register),
}
_WIDE = (Product.ACQUISITIONS, Product.INVENTORY)


def listing_pages(run: Run) -> Iterator[Page]:
    return as_pdf.pages(_listing(run), run.settings.paper)


def write_unpaged(run: Run, out: IO[bytes]) -> None:
    """In any format but PDF."""
    listing = _listing(run)
    if run.order.format == Format.XLSX:
        from catalog.printing.listings import as_workbook  # openpyxl is slow to load

        as_workbook.write(listing, out)
    else:
        lines = as_html.lines(listing) if run.order.format == Format.HTML else as_text.lines(listing)
        out.writelines(f"{line}\n".encode() for line in lines)


def _listing(run: Run) -> Listing:
    product = run.order.product
    return Listing(run.order.title, _subtitle(run), _MAKERS[product](run), wide=product in _WIDE)


def _subtitle(run: Run) -> str:
    """It names a library only if the listing is of that library's copies."""
    order = run.order
    parts = [
        str(run.library) if run.library and (order.own_copies or not run.several_libraries) else "",
        run.selection.describe()[:200] if order.selection else "",
        _("from the day %s") % _day(date.fromisoformat(order.since)) if order.since and order.product in DATED else "",
        _("until the day %s") % _day(date.fromisoformat(order.until)) if order.until and order.product in DATED else "",
        date_format(timezone.localdate()),
    ]
    return " · ".join(filter(None, parts))


def _day(day: date) -> str:
    return date_format(day, "SHORT_DATE_FORMAT")
