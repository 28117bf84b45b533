"""The Biblioteca Nacional del Perú's guide to special materials: MARC 21 with a worksheet for each material."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from codelists.text import Text
from worksheets.crosswalk import Conversion
from worksheets.definitions import Worksheet
from worksheets.display.description import HouseStyle
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import crosswalk, materials, shelf_marks
from worksheets.manuals.bnp_especiales.assists import ASSISTS
from worksheets.manuals.bnp_especiales.rules import RULES
from worksheets.manuals.marc21.manual import MANUAL as MARC21
from worksheets.manuals.marc21.manual import Marc21
from worksheets.manuals.marc21.punctuation import Style
from worksheets.record import Record

_CHECKLIST = (
    "La hoja y la presignatura son las del material. | The worksheet and the prefix are the material's.",
    "El título está como en la fuente, con sus erratas. | The title is as on the source, with its misprints.",
    "Lo tomado de fuera va entre corchetes y con nota. | What comes from elsewhere has brackets and a note.",
    "Solo hay 100 o 110 si el recurso nombra a su autor. | There is a 100 or 110 only if the item names its author.",
    "La extensión, el color y las medidas son los del ejemplar. | Extent, colour and size are the item's.",
    "El número de Depósito Legal es el impreso. | The legal deposit number is the printed one.",
    "Hay un 541 por cada ejemplar. | There is a 541 for each copy.",
    "Nombres y materias siguen las formas de la BNP. | Names and subjects follow the BNP's forms.",
)


class BnpEspeciales(Marc21):
    id = "bnp-especiales"
    name = Text("Materiales especiales (BNP)", "Special materials (BNP)")
    about = Text(
        "Carteles, volantes, fotografías, mapas, música, videos y objetos, según la guía de la Biblioteca Nacional "
        "del Perú (2026). MARC 21 y RDA.",
        "Posters, flyers, photographs, maps, music, videos and objects, by the guide of the National Library of Peru "
        "(2026). MARC 21 and RDA.",
    )
    extends = MARC21
    rules = RULES
    assists = ASSISTS
    checklist = tuple(map(Text.parse, _CHECKLIST))
    punctuation = Style(requires_full_stop=False, marks={"541": dict.fromkeys("adh", ";")})
    style = HouseStyle(note_order=("246", "500", "504", "505", "508", "511", "520", "521", "534", "538", "546"))

    def build_worksheet(self, key: str, data: Mapping[str, Any]) -> Worksheet:
        """A material's 084 offers its own prefixes, and its 300 has its model as the example."""
        settings = data.get("settings", {})
        fields: dict[str, Any] = {}
        if prefixes := settings.get("prefixes"):
            names = {code.code: f"{code.name.es} | {code.name.en}" for code in self.code_list("prefixes")}
            fields["084"] = {"subfields": {"a": {"codes": {prefix: names.get(prefix, prefix) for prefix in prefixes}}}}
        if model := settings.get("model"):
            fields["300"] = {"example": f"## {model}"}
        return super().build_worksheet(key, {**data, "fields": fields | data.get("fields", {})})

    def choose_worksheet(self, record: Record) -> Worksheet:
        return materials.best_suited(self.worksheets.values(), record)

    def accepted_nonfiling(self, title: str, language: str) -> Collection[int]:
        return {*super().accepted_nonfiling(title, language), *crosswalk.bracket_counts(title, language)}

    def to_marc21(self, record: Record, context: Context) -> Conversion:
        return Conversion(crosswalk.to_marc21(record))

    def from_marc21(self, record: Record) -> Conversion:
        return Conversion(crosswalk.from_marc21(record))

    def awaited_prefix(self, record: Record) -> str:
        mark = shelf_marks.awaiting(record)
        return mark.prefix if mark else ""

    def with_running_number(self, record: Record, number: int) -> Record:
        return shelf_marks.numbered(record, number)

    def running_numbers(self, record: Record) -> Iterable[tuple[str, int]]:
        return [(mark.prefix, number) for mark in shelf_marks.read(record) if (number := mark.running_number)]


MANUAL = BnpEspeciales()
