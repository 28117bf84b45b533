"""The BIBES manual."""

from collections.abc import Iterable, Sequence

from codelists.text import Text
from worksheets.copies import Copy
from worksheets.crosswalk import Conversion
from worksheets.definitions import Worksheet
from worksheets.display.description import Description
from worksheets.manual import Context, Desk, Manual
from worksheets.manuals.bibes import dictionary, family, from_marc, holdings, house_style, libro, to_marc
from worksheets.manuals.bibes.assists import ASSISTS
from worksheets.manuals.bibes.rules import RULES
from worksheets.notation import Notation
from worksheets.record import Field, Record

_WORKSHEET_OF_LEVEL = {family.SERIAL: "serie", family.ARTICLE: "anase", family.PART: "anam"}


class Bibes(Manual):
    id = "bibes"
    name = Text("Base BIBES", "BIBES")
    about = Text(
        "Bibliotecas escolares de Buenos Aires (1997): formato CEPAL abreviado, AACR2.",
        "School libraries of Buenos Aires (1997): a shortened CEPAL format, AACR2.",
    )
    notation = Notation("^", occurrence="%")
    rules = RULES
    assists = ASSISTS
    copy_tags = frozenset(holdings.COPY_TAGS)
    inventory_digits = holdings.DIGITS
    checklist = (
        Text("El autor principal es el que eligen las AACR2.", "The main author is the one that AACR2 chooses."),
        Text(
            "Quien figura en la mención de responsabilidad está también en 15, 16 o 17, con su función.",
            "Everyone in the statement of responsibility is also in 15, 16 or 17, with a function.",
        ),
        Text(
            "Nombres, iniciales y acentos están como en el diccionario de términos.",
            "Names, initials and accents are as in the dictionary.",
        ),
        Text(
            "Los encabezamientos (80) salen de la lista de epígrafes, y los temas (76) cubren el resto.",
            "The headings (80) come from the subject list, and the topics (76) cover the rest.",
        ),
        Text(
            "La signatura y el inventario coinciden con los del ejemplar.",
            "The call number and inventory number are those on the item.",
        ),
        Text(
            "Si la obra no está en español, consta su idioma.", "If the work is not in Spanish, its language is given."
        ),
        Text(
            "Si ya había otra edición de la obra, esta se cargó como registro hijo.",
            "If the catalogue had another edition of the work, this one was entered as its child.",
        ),
    )

    def choose_worksheet(self, record: Record) -> Worksheet:
        """The level's own worksheet or, for a book, the shortest one that has every field of the record."""
        if family.edition_note(record) and "18" not in record:
            return self.worksheets["hijos"]
        if key := _WORKSHEET_OF_LEVEL.get(family.level(record)):
            return self.worksheets[key]
        tags = record.by_tag.keys() & self.fields.keys() - {"102", "202"}
        for key in ("bibes", "madre", "conte" if "168" in tags else "semi", "semi", "conte"):
            if tags <= {line.tag for line in self.worksheets[key].lines}:
                return self.worksheets[key]
        return self.worksheets["total"]

    def is_local(self, tag: str) -> bool:
        return tag.isascii() and tag.isdecimal() and 300 <= int(tag) <= 599

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        return to_marc.to_marc21(record, context)

    def from_marc21(self, record: Record) -> Conversion:
        return from_marc.from_marc21(record, self)

    def from_isis(self, record: Record) -> Record:
        return libro.migrated(record)

    def restyle(self, description: Description, record: Record, context: Context) -> Description:
        return house_style.restyle(description, record, context)

    def dictionary_terms(self, record: Record) -> Iterable[tuple[str, str]]:
        return dictionary.terms(record)

    def stands_alone(self, record: Record) -> bool:
        return not (family.edition_note(record) and "66" in record)

    def renew(self, record: Record, desk: Desk) -> Record:
        library = desk.library or record.value("1")
        record = record.without("1", "97").added(Field.plain("97", f"{desk.now:%Y%m%d}"))
        return record.added(Field.plain("1", library)) if library else record

    def stamp(self, record: Record, desk: Desk, number: int, new: bool) -> Record:
        """A new record gets whichever it lacks of the library, the operator and the date. Later saves add nothing."""
        if not new:
            return record
        if not record.value("97"):
            record = record.without("97").added(Field.plain("97", f"{desk.now:%Y%m%d}"))
        old = record.first("1")
        file = old or Field("1")
        for code, value in (("", desk.library), ("n", desk.initials)):
            if value and not file.get(code):
                file = file.with_value(code, value)
        if not file.text:
            return record
        return record.replaced(old, file) if old else record.added(file)

    def received(self, record: Record, desk: Desk) -> Record:
        return holdings.owned_by(record, desk.library)

    def copies(self, record: Record) -> list[Copy]:
        return holdings.read_copies(record)

    def with_copies(self, record: Record, copies: Sequence[Copy]) -> Record:
        return holdings.write_copies(record, copies)


MANUAL = Bibes()
