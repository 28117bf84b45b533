"""The MARC-BN manual."""

from dataclasses import replace
from functools import cached_property

from codelists.codes import CodeList
from codelists.text import Text
from worksheets.crosswalk import Conversion
from worksheets.display.description import Description, Heading, HouseStyle
from worksheets.edits import apply
from worksheets.manual import Context, Desk
from worksheets.manuals.common.isis_manual import IsisManual
from worksheets.manuals.marc_bn import from_marc, to_marc
from worksheets.manuals.marc_bn.assists import ASSISTS, setting
from worksheets.manuals.marc_bn.codes import ANNEXES
from worksheets.manuals.marc_bn.rules import RULES
from worksheets.notation import Notation
from worksheets.record import Field, Record


class MarcBn(IsisManual):
    id = "marc-bn"
    name = Text("MARC-BN", "MARC-BN")
    about = Text(
        "Monografías de la Biblioteca Nacional del Perú (1990): etiquetas MARC sin indicadores, AACR2",
        "Monographs at the National Library of Peru (1990): MARC tags with no indicators, AACR2",
    )
    notation = Notation("^")
    rules = RULES
    assists = ASSISTS
    style = HouseStyle(
        collation_runs_on=True,
        note_order=("500", "501", "502", "520", "504", "505"),
        call_number_after_notes=True,
        subjects_between_slashes=True,
        added_entries_traced=False,
    )
    isis_tags = {f"f{letter}": 801 + n for n, letter in enumerate("abcdefghijklmno")}
    local_tags = range(900, 1000)
    checklist = tuple(
        map(
            Text.parse,
            (
                "El título y la responsabilidad están como en la portada. | Title and responsibility are as printed.",
                "El asiento principal es el que corresponde por las RCA2. | The main entry is the one AACR2 calls for.",
                "Coautores y entidades tienen su asiento para los índices. | Joint authors and bodies have entries.",
                "Los campos fijos fg a fm responden a la obra. | The fixed fields fg to fm suit the work.",
                "Un epígrafe geográfico tiene su país en 043. | A geographic heading has its country in 043.",
                "La clase de 082 es una de las de la Bibliografía. | The class in 082 is one of the bibliography's.",
            ),
        )
    )

    @cached_property
    def lists(self) -> dict[str, CodeList]:
        return super().lists | ANNEXES

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        return to_marc.to_marc21(record, self)

    def from_marc21(self, record: Record) -> Conversion:
        return from_marc.from_marc21(record, self)

    def restyle(self, description: Description, record: Record, context: Context) -> Description:
        """The card has the call number on one line and the subjects as they were typed."""
        group, call_number = record.value("082", "a"), record.value("092", "a")
        return replace(
            description,
            call_number=(call_number,) if call_number else (),
            subjects=tuple(Heading(field.get("a")) for field in record.all(*to_marc.SUBJECTS) if field.get("a")),
            class_number=group.removeprefix("T").strip() or description.class_number,
            class_name=record.value("082", "b"),
            thesis=group.startswith("T") or "502" in record,
        )

    def renew(self, record: Record, desk: Desk) -> Record:
        return apply(record, setting(record, {"fa": f"{desk.now:%y%m%d}"}), self.tag_order)

    def stamp(self, record: Record, desk: Desk, number: int, new: bool) -> Record:
        """Whoever enters a record is its typist, and its cataloguer too unless 910 names another."""
        if not record.value("fa"):
            record = self.renew(record, desk)
        own, typed = desk.initials.lower(), record.value("910", "a").lower()
        if not own or (typed and not new):
            return record
        return self._with_first(record, "910", typed if typed == own or "/" in typed else f"{typed}/{own}".lstrip("/"))

    def with_bibliography_number(self, record: Record, number: str) -> Record:
        return self._with_first(record, "015", number)

    def _with_first(self, record: Record, tag: str, value: str) -> Record:
        if field := record.first(tag):
            return record.replaced(field, field.with_value("a", value))
        return record.added(Field.of(tag, "", ("a", value)), self.tag_order)


MANUAL = MarcBn()
