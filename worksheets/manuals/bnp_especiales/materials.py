"""What a worksheet's settings say of its material, and which material a record describes."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from codelists.text import fold
from worksheets.definitions import Worksheet
from worksheets.manuals.bnp_especiales import shelf_marks
from worksheets.manuals.marc21 import rda
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Record

_VISUAL = ("g", "k", "o", "r")
# Leader/06 and 008/23, and the category of 007 that says the same.
_FORMS_OF_TEXT = {"af": "f"} | dict.fromkeys(("aa", "ab", "ac"), "h") | dict.fromkeys(("ao", "aq", "as"), "c")


@dataclass(frozen=True, slots=True)
class Material:
    types: str  # the values of leader/06 that suit it, the usual one first; none for any
    categories: str  # the same for 007/00
    prefixes: tuple[str, ...]  # none where the cataloguer chooses
    extents: tuple[re.Pattern[str], ...]  # the units that 300 $a counts, its own name first
    entry: str  # who gets the main entry: `title`, `graphic` or `ephemera`; nothing for the usual rule
    form: str  # its form subdivision
    carriers: tuple[str, ...]  # the codes of its preset 338
    presets: Record


@lru_cache(maxsize=256)
def material_of(worksheet: Worksheet) -> Material:
    settings, presets = worksheet.settings, Record(worksheet.lines)
    return Material(
        types=settings.get("types", ""),
        categories=settings.get("categories", ""),
        prefixes=tuple(settings.get("prefixes", ())),
        extents=tuple(map(unit_pattern, settings.get("extents", ()))),
        entry=settings.get("entry", ""),
        form=presets.value("650", "v"),
        carriers=tuple(rda.types(presets, "338")),
        presets=presets,
    )


def unit_pattern(unit: str) -> re.Pattern[str]:
    """Matches a folded extent that counts this unit, in the singular or the plural."""
    return re.compile(r"[\W\d]*" + " ".join(f"{word}(?:e?s)?" for word in unit.split()) + r"\b")


def extent_of(record: Record) -> str:
    return fold(record.value("300", "a"))


def best_suited(worksheets: Iterable[Worksheet], record: Record) -> Worksheet:
    """The description outweighs the shelf prefix, so that a wrong prefix is found and not believed."""
    kind, physical, fixed, extent = record.leader[6:7], record.value("007"), record.value("008"), extent_of(record)
    prefixes = {mark.prefix for mark in shelf_marks.read(record)}
    carriers = set(rda.types(record, "338"))
    forms = {fold(bare(form)) for field in record if field.tag[:1] == "6" for form in field.values("v")}

    def fit(worksheet: Worksheet) -> int:
        material = material_of(worksheet)
        own_physical, own_fixed = material.presets.value("007"), material.presets.value("008")
        units = [unit for unit in material.extents if unit.match(extent)]
        evidence = (
            (40, kind and kind in material.types),
            (2, kind and kind == material.types[:1] != "a"),  # text alone makes nothing braille or a microform
            (4, material.categories and material.categories == _FORMS_OF_TEXT.get(kind + fixed[23:24])),
            (2, carriers.intersection(material.carriers) - {"nb", "nc"}),  # most materials are sheets or volumes
            (12, units),
            (1, units and units[0] is material.extents[0]),
            (1, extent and extent.startswith(extent_of(material.presets) or "\0")),
            (7, prefixes.intersection(material.prefixes)),
            (4, material.form and fold(bare(material.form)) in forms),
            (6, physical and physical[0] == own_physical[:1] != "z"),
            (1, physical and physical[:2] == own_physical[:2]),
            (1, physical[:1] == "m" and physical[12:13] == own_physical[12:13]),  # a nitrate base
            (1, kind in _VISUAL and fixed[33:34] == own_fixed[-7:-6]),  # the type of visual material
        )
        return sum(weight for weight, holds in evidence if holds)

    return max(worksheets, key=fit)
