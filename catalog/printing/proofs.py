"""The first pages of an order, shown beside its form."""

from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from django.utils.safestring import SafeString

from catalog.models import User
from catalog.printing import press
from catalog.printing.calibration import label_outlines
from catalog.printing.order import CARD_STOCK, Order, Product
from catalog.printing.preview import card_picture, lacking_on, missing_characters, page_picture
from catalog.printing.run import Run
from codelists.text import Text
from worksheets.errors import InputError

_RECORDS_OF_CARDS, _RECORDS_OF_OTHERS = 3, 30
_MOST_CARDS = 8
_NO_SAMPLE = Text(
    "No hay muestra: los primeros {count} registros no dan nada de lo elegido. Los demás sí pueden darlo.",
    "There is no sample: the first {count} records give nothing of what is chosen. The others may.",
)


class Proof(NamedTuple):
    records: int  # in the whole order
    records_read: int
    pictures: list[SafeString]
    warnings: list[str]


def proof_of(actor: User, order: Order) -> Proof:
    """It records nothing."""
    limit = _RECORDS_OF_CARDS if order.product == Product.CARDS else _RECORDS_OF_OTHERS
    run = Run(actor, replace(order, mark_printed=False, write_numbers=False), limit=limit)
    on_cards = order.product == Product.CARDS and order.stock == CARD_STOCK
    try:
        pages = list(islice(press.pages(run), _MOST_CARDS if on_cards else 1))
    except InputError as error:
        if 0 < run.records_read < run.entries.count():  # the others may well have something to print
            raise InputError(_NO_SAMPLE.format(count=run.records_read)) from error
        raise
    outlines = next(label_outlines(run.settings.sheet(order.sheet))) if order.product == Product.LABELS else None
    pictures = [card_picture(page) if on_cards else page_picture(page, outlines) for page in pages]
    if lacking := lacking_on(pages):
        run.warnings.append(missing_characters(lacking))
    return Proof(run.entries.count(), run.records_read, pictures, run.warnings)
