"""MARC 21's clerical work, and the guide's own."""

import re
from collections.abc import Callable

from codelists.text import Text, fold
from worksheets.assists import Assist
from worksheets.edits import Edits, replace
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import carriers, shelf_marks, tidying
from worksheets.manuals.bnp_especiales.checks import languages, shelving
from worksheets.manuals.bnp_especiales.materials import extent_of, material_of
from worksheets.manuals.marc21 import assists
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import set_codes
from worksheets.record import Record

_FORMS: dict[tuple[str, str], Callable[[str], str]] = {
    ("017", "a"): tidying.deposit_number,
    ("300", "c"): tidying.size,
    ("541", "d"): tidying.acquisition_date,
    ("541", "h"): tidying.price,
}
_COLOUR_AT_03 = ("k", "g", "v", "m")  # the categories of 007 that code colour alike
_SECONDS = {"hora": 3600, "minuto": 60, "segundo": 1}


def forms(record: Record, context: Context) -> Edits:
    def tidied(tag: str, code: str, value: str) -> str:
        right = _FORMS[tag, code](bare(value)) if (tag, code) in _FORMS else ""
        return tidying.in_place(value, right) if right else value

    edits: Edits = ()
    for field in record.all("017", "300", "541"):
        edits += replace(field, field.with_subfields((c, tidied(field.tag, c, value)) for c, value in field.subfields))
    return edits


def carrier(record: Record, context: Context) -> Edits:
    """Only a 338 or a 007 that is still the worksheet's preset follows the extent, and only within its medium."""
    named, presets = carriers.named_by_extent(record), material_of(context.worksheet).presets
    if named is None or named.physical[0] != presets.value("007")[:1]:
        return ()
    edits: Edits = ()
    if (field := record.first("338")) and field.values("ab") == [presets.value("338", "a")]:
        edits += replace(field, field.with_value("a", named.term))
    # The preset of a sound recording is a compact disc, and says more than the extent does.
    compact_disc = named.physical[:2] == "sd" and "analogico" not in fold(record.value("300", "b"))
    if (field := record.first("007")) and field.text == presets.value("007") and not compact_disc:
        edits += replace(field, field.with_value("", named.physical))
    return edits


def colour(record: Record, context: Context) -> Edits:
    details, field = fold(record.value("300", "b")), record.first("007")
    if field is None or field.text[:1] not in _COLOUR_AT_03 or len(field.text) < 4 or field.text[3] not in "bcmu":
        return ()
    coloured, plain = bool(re.search(r"\bcolor(?:es)?\b", details)), "blanco y negro" in details
    return set_codes(field, 3, "m" if coloured and plain else "c" if coloured else "b") if coloured or plain else ()


def running_time(record: Record, context: Context) -> Edits:
    """In whole minutes, rounded up; 000 stands for more than 999."""
    field, extent = record.first("008"), extent_of(record)
    if field is None or record.leader[6:7] != "g" or field.text[33:34] not in ("m", "v") or "cada" in extent:
        return ()
    seconds = sum(int(n) * _SECONDS[unit] for n, unit in re.findall(r"\b(\d{1,5}) (hora|minuto|segundo)", extent))
    minutes = -(-seconds // 60)
    return set_codes(field, 18, f"{minutes if minutes < 1000 else 0:03}") if minutes else ()


def shelf_prefix(record: Record, context: Context) -> Edits:
    """Among a material's prefixes, the one that the description calls for, in place of the preset one."""
    preset = material_of(context.worksheet).presets.value("084", "a")
    mark = next((mark for mark in shelf_marks.read(record) if mark.prefix == preset and not mark.has_number), None)
    right = shelving.called_for(mark, record)[0] if mark else ""
    return replace(mark.field, mark.field.with_value("a", right)) if mark and right else ()


def translation(record: Record, context: Context) -> Edits:
    translated = filter(languages.is_translation, record.all("041"))
    return sum((replace(field, field.with_indicator(1, "1")) for field in translated), ())


_OWN = (
    (
        "forms",
        "Forma de medidas, fechas y precios (017, 300, 541) | Form of sizes, dates and prices (017, 300, 541)",
        forms,
    ),
    ("carrier", "Soporte según la extensión (007, 338) | Carrier from the extent (007, 338)", carrier),
    ("colour", "Color según el 300 (007) | Colour from 300 (007)", colour),
    ("running-time", "Duración según el 300 (008) | Running time from 300 (008)", running_time),
    ("shelf-prefix", "Presignatura según la descripción (084) | Prefix from the description (084)", shelf_prefix),
    ("translation", "Indicador de traducción (041) | Translation indicator (041)", translation),
)
# The guide's 336-338 have no $b, which converting to MARC 21 supplies.
ASSISTS = (
    *(Assist(assist_id, Text.parse(name), propose) for assist_id, name, propose in _OWN),
    *(assist for assist in assists.ASSISTS if assist.id != "rda-codes"),
)
