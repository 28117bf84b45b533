"""What someone asks to have printed."""

from collections.abc import Sequence
from dataclasses import dataclass

from django.db.models import TextChoices
from django.utils.translation import gettext_lazy as _

from worksheets.display.card_sets import Kind

FULL_SET = tuple(kind.value for kind in Kind if kind != Kind.REFERENCE)
CARD_STOCK = "card"


class Product(TextChoices):
    CARDS = "cards", _("Catalogue cards")
    LABELS = "labels", _("Spine and inventory labels")
    BYAUT = "byaut", _("Listing by author")
    BYTIT = "bytit", _("Listing by title")
    BYMAT = "bymat", _("Listing by subject")
    BYINV = "byinv", _("Listing by inventory number")
    SHELF = "shelf", _("Shelf list")
    ACQUISITIONS = "acquisitions", _("New acquisitions")
    WITHDRAWALS = "withdrawals", _("Withdrawals")
    INVENTORY = "inventory", _("Inventory book")
    BIBLIOGRAPHY = "bibliography", _("National bibliography")


DATED = (Product.ACQUISITIONS, Product.WITHDRAWALS, Product.INVENTORY)


class Format(TextChoices):
    PDF = "pdf", "PDF"
    HTML = "html", _("Web page")
    TEXT = "txt", _("Plain text")
    XLSX = "xlsx", _("Spreadsheet (XLSX)")


class Arrangement(TextChoices):
    DIVIDED = "divided", _("By drawer: authors, titles, subjects, shelf list")
    DICTIONARY = "dictionary", _("In one alphabet, and the shelf list apart")
    RECORD = "record", _("Each record's cards together")


class Labels(TextChoices):
    BOTH = "both", _("Both for each copy")
    SPINE = "spine", _("Spine labels")
    BARCODE = "barcode", _("Inventory labels with a barcode")


@dataclass(frozen=True)
class Order:
    """Plain values, so that a job can keep it. Each product reads those that concern it."""

    product: str
    selection: str = ""  # a Selection's query string
    library: int | None = None  # whose settings and queue apply
    own_copies: bool = False  # leave out the copies of other libraries
    format: str = Format.PDF.value

    kinds: Sequence[str] = FULL_SET
    arrangement: str = Arrangement.DIVIDED.value
    stock: str = CARD_STOCK  # or a paper
    queued: bool = False  # only the records whose cards are due
    mark_printed: bool = False

    labels: str = Labels.BOTH.value
    sheet: str = ""  # the library's usual one
    start: int = 1
    inventories: str = ""  # "100-120, P45"

    since: str = ""  # YYYY-MM-DD
    until: str = ""

    heading: str = ""  # in place of the listing's own title
    first_number: int = 1
    number_prefix: str = ""
    write_numbers: bool = False

    @property
    def title(self) -> str:
        return self.heading or str(Product(self.product).label)
