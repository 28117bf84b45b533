"""Plain MARC 21, and what the manuals that build on it share."""

from collections.abc import Collection, Sequence
from typing import ClassVar

from codelists import layouts
from codelists.positions import Layout
from codelists.text import Text
from worksheets.assists import Assist
from worksheets.checks.rules import Rule
from worksheets.copies import Copy
from worksheets.crosswalk import Conversion
from worksheets.definitions import Worksheet
from worksheets.manual import Context, Desk, Manual
from worksheets.manuals.marc21 import filing, holdings, hosts, isis, rda
from worksheets.manuals.marc21.assists import ASSISTS
from worksheets.manuals.marc21.punctuation import ISBD, Style
from worksheets.manuals.marc21.reading import with_codes
from worksheets.manuals.marc21.rules import RULES
from worksheets.notation import MARC
from worksheets.record import LEADER, Field, Record

_WORKSHEET_OF_TYPE = {
    kind: worksheet
    for worksheet, kinds in {
        "score": "cd",
        "map": "ef",
        "video": "g",
        "sound": "ij",
        "graphic": "k",
        "electronic": "m",
        "object": "or",
        "manuscript": "pt",
    }.items()
    for kind in kinds
}
_WORKSHEET_OF_LEVEL = {"a": "article", "b": "article", "s": "serial", "i": "serial"}


class Marc21(Manual):
    id = "marc21"
    name = Text("MARC 21", "MARC 21")
    about = Text(
        "El formato bibliográfico completo, para cualquier material y para registros de otras bibliotecas.",
        "The whole bibliographic format, for any material and for records from other libraries.",
    )
    notation = MARC
    rules: ClassVar[Sequence[Rule]] = RULES
    assists: ClassVar[Sequence[Assist]] = ASSISTS
    copy_tags = frozenset({holdings.TAG})
    punctuation: ClassVar[Style] = ISBD
    checklist: ClassVar[Sequence[Text]] = (
        Text(
            "El título y la responsabilidad están como en la fuente.", "Title and responsibility are as on the source."
        ),
        Text("La edición, el editor y la fecha son los del ejemplar.", "Edition, publisher and date are the item's."),
        Text("Los nombres siguen la forma ya usada en el catálogo.", "Names follow the form that the catalogue uses."),
        Text("Las materias y la clasificación responden al contenido.", "Subjects and class number suit the content."),
        Text("No hay otro registro de la misma edición.", "There is no other record of the same edition."),
    )

    # What a manual that extends this one may do in its own way

    def nonfiling(self, title: str, language: str) -> int:
        """The count of non-filing characters that the workbench supplies."""
        return filing.nonfiling(title, language)

    def accepted_nonfiling(self, title: str, language: str) -> Collection[int]:
        """The counts that are no fault, besides the one that `nonfiling` gives."""
        return filing.accepted_nonfiling(title, language)

    def country_code(self, marc_country: str) -> str:
        """What 008/15-17 holds for a country of MARC's list; nothing if it has no code here."""
        return marc_country

    def layout(self, field: Field, record: Record) -> Layout | None:
        return layouts.layout_for(field.tag, field.text, record.leader)

    def is_local(self, tag: str) -> bool:
        """9XX and X9X, except 490 and those that a manual built on this one defines."""
        if tag == "490" or "9" not in tag[:2] or len(tag) != 3:
            return False
        return not (self.extends and tag in self.fields and self.fields[tag].in_manual)

    def choose_worksheet(self, record: Record) -> Worksheet:
        kind, level = record.leader[6:7], record.leader[7:8]
        if kind in ("a", "t") and "502" in record:
            key = "thesis"
        else:
            key = _WORKSHEET_OF_TYPE.get(kind) or _WORKSHEET_OF_LEVEL.get(level, "book")
        return self.worksheets.get(key) or super().choose_worksheet(record)

    # Other manuals

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        return Conversion(record)

    def from_marc21(self, record: Record) -> Conversion:
        return Conversion(rda.supply_codes(record))

    def from_isis(self, record: Record) -> Record:
        return isis.from_isis(record)

    def to_isis(self, record: Record) -> Record:
        return isis.to_isis(record)

    # Saving

    def renew(self, record: Record, desk: Desk) -> Record:
        if leader := record.first(LEADER):
            record = record.replaced(leader, with_codes(leader, 5, "n"))
        if fixed := record.first("008"):
            record = record.replaced(fixed, with_codes(fixed, 0, f"{desk.now:%y%m%d}"))
        return record

    def stamp(self, record: Record, desk: Desk, number: int, new: bool) -> Record:
        """The time in 005 and, on a new record that has none, its number in 001. Nothing else changes."""
        if new and not record.value("001"):
            record = self._with_control_field(record, "001", str(number))
        return self._with_control_field(record, "005", f"{desk.now:%Y%m%d%H%M%S}.0")

    def _with_control_field(self, record: Record, tag: str, text: str) -> Record:
        old, new = record.first(tag), Field.plain(tag, text)
        return record.replaced(old, new) if old else record.added(new, self.tag_order)

    def with_bibliography_number(self, record: Record, number: str) -> Record:
        """A 015 whose $2 names another bibliography stays."""
        if own := next((field for field in record.all("015") if not field.get("2")), None):
            return record.replaced(own, own.with_value("a", number))
        return record.added(Field.of("015", "  ", ("a", number)), self.tag_order)

    def host_fields(self, host: Record) -> list[Field]:
        return [hosts.host_entry(host)]

    # Copies

    def copies(self, record: Record) -> list[Copy]:
        return holdings.read_copies(record)

    def with_copies(self, record: Record, copies: Sequence[Copy]) -> Record:
        return holdings.write_copies(record, copies)


MANUAL = Marc21()
