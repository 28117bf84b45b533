"""The positions of MARC 21's leader, 006, 007 and 008."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import codelists
from codelists.codes import Code, CodeList
from codelists.files import read_yaml
from codelists.positions import Layout, Position
from codelists.text import Text

FILL = "|"
MATERIALS = ("books", "computer", "maps", "music", "continuing", "visual", "mixed")
CATEGORIES = "acdfghkmoqrstvz"

_TYPES = {
    "books": "at",
    "computer": "m",
    "maps": "ef",
    "music": "cdij",
    "continuing": "s",
    "visual": "gkor",
    "mixed": "p",
}
_MATERIAL_OF_TYPE = {code: kind for kind, codes in _TYPES.items() for code in codes}
_SHIFT_IN_006 = 17
_NOT_CODED = Text("Sin codificar", "Not coded")
_FORMER = Text("Código en desuso", "Former code")
_KIND = Text("Tipo de material", "Type of material")
_UNCHOSEN = Text("Elija el tipo de material", "Choose the type of material")


def material(leader: str) -> str:
    """Which kind of 008 a record with this leader has."""
    if leader[6:7] == "a" and leader[7:8] in ("b", "i", "s"):
        return "continuing"
    return _MATERIAL_OF_TYPE.get(leader[6:7], "books")


def layout_for(tag: str, value: str, leader: str) -> Layout | None:
    """A 006 or 007 of no known kind has a layout too, which offers only the choice of kind."""
    if tag == "008":
        return layout("008-" + material(leader))
    if tag == "007":
        return layout("007-" + value[0] if value and value[0] in CATEGORIES else "007")
    if tag == "006":
        return layout("006-" + _MATERIAL_OF_TYPE[value[0]] if value[:1] in _MATERIAL_OF_TYPE else "006")
    return layout("leader") if tag == "LDR" else None


@cache
def layout(layout_id: str) -> Layout:
    """`leader`, `008-maps`, `006-maps`, `007-a` and so on."""
    tag, _, kind = layout_id.partition("-")
    if tag == "leader":
        data = _file("leader")["leader"]
        return Layout(layout_id, Text.parse(data["name"]), 24, _positions(data, fillable=False))
    if not kind:
        return Layout(layout_id, _UNCHOSEN, 1, (_first_position(tag, " "),))
    data = _file("007" if tag == "007" else "008")[kind]
    name, own = Text.parse(data["name"]), _positions(data)
    if tag == "007":
        return Layout(layout_id, name, int(data["length"]), (_first_position(tag, kind), *own))
    if tag == "006":
        shifted = (replace(position, start=position.start - _SHIFT_IN_006) for position in own)
        return Layout(layout_id, name, 18, (_first_position(tag, _TYPES[kind][0]), *shifted))
    return Layout(layout_id, name, 40, tuple(sorted((*_common_to_008(), *own), key=lambda position: position.start)))


@cache
def _file(name: str) -> dict[str, Any]:
    return read_yaml(Path(__file__).with_name(f"{name}.yaml"))


@cache
def _common_to_008() -> tuple[Position, ...]:
    return _positions(_file("008")["all"])


def _first_position(tag: str, default: str) -> Position:
    return Position(0, 1, _KIND, default, _kinds(tag))


@cache
def _kinds(tag: str) -> CodeList:
    if tag == "007":
        return CodeList.parse({category: data["name"] for category, data in _file("007").items()})
    types = _file("leader")["leader"]["positions"]["06"]["codes"]
    return CodeList.parse(types | {"s": _file("008")["continuing"]["name"]})


def _positions(data: Mapping[str, Any], fillable: bool = True) -> tuple[Position, ...]:
    return tuple(_position(span, entry, fillable) for span, entry in data["positions"].items())


def _position(span: str, data: Mapping[str, Any], fillable: bool) -> Position:
    default, several = data["default"].replace("#", " "), "several" in data
    fill = FILL * (1 if several else len(default)) if fillable else ""
    coded = data.keys() & {"codes", "also", "list"}
    return Position(
        start=int(span[:2]),
        length=len(default),
        name=Text.parse(data["name"]),
        default=default,
        codes=CodeList(lambda: _codes(data, fill)) if coded else None,
        several=several,
        pattern=data.get("pattern", ""),
        computed="computed" in data,
    )


def _codes(data: Mapping[str, Any], fill: str) -> Iterable[Code]:
    entries = dict(data.get("codes", {}))
    for name in data.get("also", ()):
        entries |= _file("shared")[name]
    # The blank leads.
    yield from sorted(CodeList.parse(entries), key=lambda code: code.code.strip() != "")
    if "list" in data:
        yield from codelists.get(data["list"]).by_code.values()
    yield from (Code(code.replace("#", " "), _FORMER, obsolete=True) for code in data.get("obsolete", "").split())
    if fill:
        yield Code(fill, _NOT_CODED)
