"""The BIBES manual."""

from collections.abc import Sequence

from codelists.text import Text
from worksheets.copies import Copy
from worksheets.manual import Manual
from worksheets.manuals.bibes import holdings
from worksheets.notation import Notation
from worksheets.record import Record


class Bibes(Manual):
    id = "bibes"
    name = Text("Base BIBES", "BIBES")
    about = Text(
        "Bibliotecas escolares de Buenos Aires (1997): formato CEPAL abreviado, AACR2",
        "School libraries of Buenos Aires (1997): a shortened CEPAL format, AACR2",
    )
    notation = Notation("^", occurrence="%")
    copy_tags = frozenset(holdings.COPY_TAGS)
    inventory_digits = holdings.DIGITS

    def copies(self, record: Record) -> list[Copy]:
        return holdings.read_copies(record)

    def with_copies(self, record: Record, copies: Sequence[Copy]) -> Record:
        return holdings.write_copies(record, copies)


MANUAL = Bibes()
