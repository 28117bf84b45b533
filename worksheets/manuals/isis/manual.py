from collections.abc import Sequence
from typing import ClassVar

from codelists.text import Text
from worksheets.checks import structure
from worksheets.checks.rules import Rule
from worksheets.copies import Copy
from worksheets.crosswalk import Conversion
from worksheets.errors import InputError
from worksheets.formats.isis import NOTATION
from worksheets.manual import Context, Manual
from worksheets.manuals.isis import crosswalk
from worksheets.record import Record

_NO_COPIES = Text(
    "No se sabe en qué campo guarda los ejemplares esta base: conviértala con una tabla de equivalencias.",
    "Which field holds this base's copies is unknown: convert it with an equivalence table.",
)


class Isis(Manual):
    id = "isis"
    name = Text("Base ISIS sin formato conocido", "ISIS base of no known format")
    about = Text(
        "Conserva una base CDS/ISIS etiqueta por etiqueta, sin interpretarla.",
        "Keeps a CDS/ISIS base tag for tag, without interpreting it.",
    )
    notation = NOTATION
    for_new_records = False
    rules: ClassVar[Sequence[Rule]] = structure.RULES

    def is_local(self, tag: str) -> bool:
        return tag.isdecimal()

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        return Conversion(crosswalk.to_marc21(record))

    def from_marc21(self, record: Record) -> Conversion:
        return crosswalk.from_marc21(record)

    def with_copies(self, record: Record, copies: Sequence[Copy]) -> Record:
        if copies:
            raise InputError(_NO_COPIES)
        return record


MANUAL = Isis()
