"""The manual's own 008, and its way to and from MARC 21's."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import Any

import codelists
from codelists import iso, layouts
from codelists.codes import Code, CodeList
from codelists.files import read_yaml
from codelists.positions import Layout, Position
from codelists.text import Text
from worksheets.crosswalk import Loss

BOOKS = "008-books"
NO_COUNTRY = "xx"  # ISO 3166 has no code for an unknown place, so MARC's stays
_NO_CODE = Text("008/{span} no tiene ese código en el otro manual.", "008/{span} has no such code in the other manual.")
_UNKNOWN_PLACE = Text("Lugar no identificado", "Place not identified")
_NOT_CODED = Text("Sin codificar", "Not coded")


@cache
def layout(layout_id: str) -> Layout:
    """Other materials than books keep MARC's 18-34, of which the manual says nothing."""
    marc, tables = layouts.layout(layout_id), read_yaml(Path(__file__).with_name("008.yaml"))

    def own(position: Position) -> Position:
        if position.span == "15-17":
            return replace(position, codes=CodeList(_countries))
        applies = position.span in tables and (layout_id == BOOKS or not 18 <= position.start <= 34)
        return _narrowed(position, tables[position.span]) if applies else position

    return replace(marc, positions=tuple(map(own, marc.positions)))


def _countries() -> Iterator[Code]:
    for country in codelists.get("iso_countries").by_code.values():
        if alpha3 := iso.alpha3(country.code):
            yield replace(country, code=alpha3)
    yield Code(NO_COUNTRY, _UNKNOWN_PLACE)
    yield Code(layouts.FILL * 3, _NOT_CODED)


def _narrowed(position: Position, table: Mapping[str, Any]) -> Position:
    kept = [code.replace("#", " ") for code in table["only"].split()]
    codes = [own for code in kept if position.codes and (own := position.codes.get(code))]
    codes += [*CodeList.parse(table.get("own", {})), Code(layouts.FILL, _NOT_CODED)]
    return replace(position, codes=CodeList(lambda: codes), default=table.get("default", position.default))


def dates_to_marc(dates: str) -> str:
    """Positions 06-14. The manual's `q` also serves a supplied year and an unknown one."""
    kind, first, second = dates[:1], dates[1:5], dates[5:]
    if kind == "q" and not first.strip(" u"):
        return "nuuuuuuuu"
    if kind in ("q", "i") and not second.strip():
        return f"s{first}    " if kind == "q" else f"i{first}9999"
    return dates


def dates_from_marc(dates: str) -> str:
    kind = dates[:1]
    if kind == "p":
        return f"s{dates[1:5]}    "
    return {"n": "q", "k": "i", "c": "i", "d": "i", "u": "i"}.get(kind, kind) + dates[1:]


def to_marc(value: str, is_book: bool) -> tuple[str, list[Loss]]:
    codes, losses = list(value.ljust(40)), []
    codes[6:15] = dates_to_marc("".join(codes[6:15]))
    if (country := value[15:18].strip(" |")) not in ("", NO_COUNTRY):
        marc = iso.country_to_marc(country) if len(country) == 3 else ""
        if not marc and country not in codelists.get("countries"):
            losses.append(_loss("15-17", country))
            marc = NO_COUNTRY
        codes[15:18] = (marc or country).ljust(3)
    if is_book:
        if "k" in codes[18:22]:
            codes[18:22] = _packed("".join(codes[18:22]).replace("k", "a"))
        codes[22] = codes[22].replace("0", " ")
        contents, form = "".join(codes[24:28]), codes[33]
        if form == "c":
            contents, codes[33] = contents + "6", "u"
        if "n" in contents:
            contents = contents.replace("n", "")
            if codes[33] in "0eu |":
                codes[33] = "e"
            else:
                losses.append(_loss("24-27", "n"))
        if contents != "".join(codes[24:28]):
            codes[24:28] = _packed(contents)
            losses += [_loss("24-27", code) for code in contents.strip(" |") if code not in [*codes[24:28], " "]]
    return "".join(codes), losses


def from_marc(value: str, layout_id: str) -> tuple[str, list[Loss]]:
    own = layout(layout_id)
    codes, losses = list(layouts.layout(layout_id).complete(value.replace("#", " "))), []
    if codes[6] == "p":
        losses.append(_loss("11-14", "".join(codes[11:15])))
    codes[6:15] = dates_from_marc("".join(codes[6:15]))
    if (country := "".join(codes[15:18]).strip(" |")) not in ("", NO_COUNTRY):
        alpha3 = iso.country_from_marc(country, alpha3=True)
        if iso.country_to_marc(alpha3) != country:
            losses.append(_loss("15-17", country))
        codes[15:18] = (alpha3 or NO_COUNTRY).ljust(3)
    if layout_id == BOOKS:
        codes[22] = codes[22].replace(" ", "0")
        if "6" in codes[24:28]:
            losses += [_loss("33", codes[33])] if codes[33] not in "u| " else []
            codes[24:28], codes[33] = _packed("".join(codes[24:28]).replace("6", "")), "c"
    result = "".join(codes)
    for position, marc in zip(own.positions, layouts.layout(layout_id).positions, strict=True):
        if position.codes and position is not marc and position.start > 17:
            given, other_meaning = position.read(result), {"18-21": "k", "24-27": "n"}.get(position.span)
            if lost := [code for code in given if code not in position.codes or code == other_meaning]:
                losses += [_loss(position.span, code) for code in lost if code != " "]
                kept = "".join(code for code in given if code not in lost)
                result = own.write(result, position, _packed(kept) if position.several else layouts.FILL)
    return result, losses


def _packed(codes: str) -> str:
    return "".join(sorted(set(codes) - {" ", layouts.FILL}))[:4].ljust(4)


def _loss(span: str, value: str) -> Loss:
    return Loss("008", value, _NO_CODE.format(span=span))
