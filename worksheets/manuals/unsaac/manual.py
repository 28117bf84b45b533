"""The UNSAAC's manual: MARC 21 and RDA for books and theses, with departures of its own."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from codelists import iso, layouts
from codelists.positions import Layout
from codelists.text import Text
from worksheets.crosswalk import Conversion
from worksheets.definitions import Worksheet
from worksheets.display.description import Description
from worksheets.display.headings import filed
from worksheets.manual import Context, Desk
from worksheets.manuals.marc21.manual import MANUAL as MARC21
from worksheets.manuals.marc21.manual import Marc21
from worksheets.manuals.unsaac import filing, fixed, theses, wording
from worksheets.manuals.unsaac.assists import ASSISTS
from worksheets.manuals.unsaac.from_marc import from_marc
from worksheets.manuals.unsaac.rules import RULES
from worksheets.manuals.unsaac.to_marc import to_marc
from worksheets.record import Field, Record

_CHECKLIST = (
    "No hay otro registro de esta edición; si lo hay, solo se añade el ejemplar. "
    "| There is no other record of this edition; if there is, only the copy is added.",
    "Los datos se tomaron del propio documento, y lo demás va entre corchetes. "
    "| The data come from the item itself, and the rest is in square brackets.",
    "El título y la edición están como en la fuente, con sus erratas explicadas en nota. "
    "| Title and edition are as on the source, with misprints explained in a note.",
    "La descripción llega al segundo nivel, con la puntuación de la ISBD. "
    "| The description is of the second level, with ISBD punctuation.",
    "Están los nombres y las materias por los que se buscará la obra. "
    "| The names and subjects by which the work will be sought are there.",
    "En caso de duda, se cotejó con el registro de otra biblioteca. "
    "| Where in doubt, it was compared with another library's record.",
    "Un registro ajeno solo se cambió por una errata, un dato repetido o uno que faltaba o estaba mal puesto. "
    "| Another's record was changed only for a typo, or for repeated, missing or misplaced data.",
)


class Unsaac(Marc21):
    id = "unsaac"
    name = Text("UNSAAC: libros y tesis", "UNSAAC: books and theses")
    about = Text(
        "Políticas de catalogación descriptiva de la Universidad Nacional de San Antonio Abad del Cusco (2021).",
        "Descriptive cataloguing policies of the Universidad Nacional de San Antonio Abad del Cusco (2021).",
    )
    extends = MARC21
    libraries = "branches"
    rules = RULES
    assists = ASSISTS
    punctuation = wording.STYLE
    checklist = tuple(map(Text.parse, _CHECKLIST))

    def nonfiling(self, title: str, language: str) -> int:
        return filing.nonfiling(title, language)

    def accepted_nonfiling(self, title: str, language: str) -> Collection[int]:
        return filing.accepted_nonfiling(title, language)

    def country_code(self, marc_country: str) -> str:
        return iso.country_from_marc(marc_country, alpha3=True)

    def layout(self, field: Field, record: Record) -> Layout | None:
        if field.tag == "008":
            return fixed.layout("008-" + layouts.material(record.leader))
        return super().layout(field, record)

    def choose_worksheet(self, record: Record) -> Worksheet:
        return self.worksheets["tesis" if theses.is_thesis(record) else "libro"]

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        return to_marc(record, context)

    def from_marc21(self, record: Record) -> Conversion:
        return from_marc(record, self.code_list("branches"))

    def restyle(self, description: Description, record: Record, context: Context) -> Description:
        """The title files by this manual's count, which MARC 21 does not carry."""
        title = record.first("245")
        return replace(description, title=filed(description.title.text, title)) if title else description

    # Saving

    def renew(self, record: Record, desk: Desk) -> Record:
        """A thesis made from another keeps the prefix, and awaits a number of its own."""
        for mark in theses.shelf_marks(record):
            record = record.replaced(mark, mark.without("b"))
        return super().renew(record, desk)

    def stamp(self, record: Record, desk: Desk, number: int, new: bool) -> Record:
        """Also a 945, unless the last one is already hers, and her branch in a 040 that names none."""
        record = super().stamp(record, desk, number, new)
        if (source := record.first("040")) and not source.get("c") and desk.library in self.code_list("branches"):
            record = record.replaced(source, source.with_value("c", desk.library))
        last = record.values("945", "a")[-1:]
        if not desk.initials or [own.casefold() for own in last] == [desk.initials.casefold()]:
            return record
        return record.added(Field.of("945", "  ", ("a", desk.initials), ("d", f"{desk.now:%Y-%m-%d}")), self.tag_order)

    def awaited_prefix(self, record: Record) -> str:
        mark = theses.unnumbered(record)
        return theses.prefix_of(mark) if mark else ""

    def with_running_number(self, record: Record, number: int) -> Record:
        mark = theses.unnumbered(record)
        return record.replaced(mark, mark.with_value("b", f"{number:04}")) if mark else record

    def running_numbers(self, record: Record) -> Iterable[tuple[str, int]]:
        numbers = [(theses.prefix_of(mark), mark.get("b").strip(" .")) for mark in theses.shelf_marks(record)]
        return [(prefix, int(number)) for prefix, number in numbers if theses.NUMBER.fullmatch(number)]


MANUAL = Unsaac()
