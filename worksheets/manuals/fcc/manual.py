"""The FCC manual."""

from dataclasses import replace
from functools import cached_property

from codelists.codes import CodeList
from codelists.text import Text
from worksheets.crosswalk import Conversion
from worksheets.definitions import Worksheet
from worksheets.display.description import Description
from worksheets.manual import Context, Desk
from worksheets.manuals.common.isis_manual import IsisManual
from worksheets.manuals.fcc import codes, from_marc, headings, to_marc
from worksheets.manuals.fcc.rules import ASSISTS, RULES
from worksheets.notation import Notation
from worksheets.record import Field, Record


class Fcc(IsisManual):
    id = "fcc"
    name = Text("FCC", "FCC")
    about = Text(
        "Formato Común de Comunicación para Colombia (1988): un subconjunto del CCF de la UNESCO",
        "Colombia's Common Communication Format (1988): a subset of UNESCO's CCF",
    )
    notation = Notation("@", upper_case_codes=True)
    rules = RULES
    assists = ASSISTS
    isis_tags = {"NIB": 900} | {f"AA{letter}": 901 + n for n, letter in enumerate("ABCDEF")}
    local_tags = range(910, 1000)
    checklist = tuple(
        map(
            Text.parse,
            (
                "El nivel y el tipo de material son los del documento. | Level and type of material are the item's.",
                "El título está como en la fuente. | The title is as on the source.",
                "Quien no es autor tiene su rol, y el autor no. | Everyone but the authors has a role.",
                "Constan el ISBN, la edición y la serie, si los hay. | ISBN, edition and series are there, if any.",
                "En una analítica, AAA-AAF describen el todo. | In an analytic, AAA-AAF describe the host.",
                "Los descriptores son del tesauro que se cita. | The descriptors are from the thesaurus named.",
            ),
        )
    )

    @cached_property
    def lists(self) -> dict[str, CodeList]:
        own = super().lists
        return own | {"languages": codes.languages(own["printed_languages"])}

    def choose_worksheet(self, record: Record) -> Worksheet:
        if stated := self.worksheets.get(codes.level(record).lower()):
            return stated
        if record.first("AAD", "AAE"):
            return self.worksheets["as" if record.first("201", "101") else "am"]
        return self.worksheets["s" if record.first("201", "101") else "m"]

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        return to_marc.to_marc21(record, self)

    def from_marc21(self, record: Record) -> Conversion:
        return from_marc.from_marc21(record, self)

    def restyle(self, description: Description, record: Record, context: Context) -> Description:
        """The call number is 610 as it was typed."""
        notation = record.value("610", "A")
        return replace(
            description,
            call_number=(notation,) if notation else description.call_number,
            thesis=description.thesis or codes.THESIS in record.values("060", "A"),
        )

    def renew(self, record: Record, desk: Desk) -> Record:
        source = Field.of("020", "", ("A", desk.library), ("B", desk.library_name))
        return record.without("020").added(source, self.tag_order) if desk.library else record

    def stamp(self, record: Record, desk: Desk, number: int, new: bool) -> Record:
        if record.value("001"):
            return record
        return record.without("001").added(Field.plain("001", str(number)), self.tag_order)

    def received(self, record: Record, desk: Desk) -> Record:
        """The sender's number moves to 011, which leaves 001 for this library's. Its own records keep theirs."""
        number, sender = record.value("001"), record.value("020", "A")
        if not number or not sender or sender == desk.library:
            return record
        former, record = Field.of("011", "", ("A", number), ("B", sender)), record.without("001")
        return record if former in record.all("011") else record.added(former, self.tag_order)

    def host_fields(self, host: Record) -> list[Field]:
        own = self.from_marc21(host).record
        if codes.level(own) == "S":
            kept, mirrored = own.all("101", "201"), own.all("400")
        else:  # a host has no subfield for a supplied title
            titles = [field.with_value("A", field.get("A") or field.get("2")) for field in own.all("200")]
            kept, mirrored = own.all("100")[:1], [*titles, *own.without("200")]
        fields = [*kept, *(field for field in map(headings.as_host, mirrored) if field and field.subfields)]
        return sorted(fields, key=lambda field: self.tag_order(field.tag))


MANUAL = Fcc()
