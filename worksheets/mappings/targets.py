"""The places of a manual that a table's row may name, for whoever chooses among them."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cache

from codelists.text import Text
from worksheets.manual import Manual
from worksheets.mappings.guessing import usual_rows
from worksheets.mappings.table import Row

_POSITIONS = {
    "008/07": Text("Año, en los datos codificados", "Year, in the coded data"),
    "008/15": Text("País, en los datos codificados", "Country, in the coded data"),
    "008/35": Text("Idioma, en los datos codificados", "Language, in the coded data"),
    "LDR/06": Text("Tipo de material, en la cabecera", "Type of material, in the leader"),
    "LDR/07": Text("Nivel bibliográfico, en la cabecera", "Bibliographic level, in the leader"),
}
_PART = Text("{field}: {part}", "{field}: {part}")
_POSITION = Text("{field}, posición {position}", "{field}, position {position}")
_UNDEFINED = Text("El manual no lo define; se guarda igual", "Not defined by the manual; stored all the same")


@cache
def names(manual: Manual) -> dict[str, Text]:
    """By target. Those that columns most often go to come first."""
    found = dict(_POSITIONS) if manual.notation.indicators else {}
    for tag, field in manual.fields.items():
        for code, part in field.subfields.items():
            if not (field.obsolete or part.obsolete or field.positional):
                whole = len(field.subfields) == 1 or part.name == field.name or not part.name
                found[_target(manual, tag, code)] = (
                    field.name if whole else _PART.format(field=field.name, part=part.name)
                )
    usual = sorted(usual_rows()) if manual.notation.indicators else []
    return {target: found[target] for target in usual if target in found} | found


def name_of(row: Row, manual: Manual) -> Text:
    tag, code, position = row.place
    if position is None:
        return names(manual).get(_target(manual, tag, code)) or _UNDEFINED
    field = manual.fields.get(tag)
    return names(manual).get(row.target) or _POSITION.format(field=field.name if field else tag, position=position)


def _target(manual: Manual, tag: str, code: str) -> str:
    return f"{tag}{manual.notation.delimiter}{code}" if code else tag


def fresh_row(source: str, target: str, part: str, manual: Manual) -> Row:
    """A row with the options that its target usually needs, such as a second author's going to 700."""
    row = Row(source, target.replace(" ", ""), part)
    if not manual.notation.indicators:
        return row
    return replace(row, **usual_rows().get(row.target) or {"indicators": _usual_indicators(row.place.tag, manual)})


def _usual_indicators(tag: str, manual: Manual) -> str:
    """Those of the tag's usual row, so that its subfields meet in one field; otherwise the plainest that are valid."""
    for target, usual in usual_rows().items():
        if tag in (target[:3], usual.get("later")):
            return str(usual.get("indicators", ""))
    field = manual.fields.get(tag)
    allowed = [[code.code for code in own.codes] if own else [" "] for own in field.indicators] if field else []
    chosen = "".join(" " if " " in codes else codes[0] for codes in allowed)
    if tag[0] in "1678" and tag[1:] in ("10", "11"):
        chosen = f"2{chosen[1:]}"  # a name in direct order
    if tag[0] == "6" and allowed and "7" in allowed[1] and " " not in allowed[1]:
        chosen = f"{chosen[0]}4"  # a subject from no named list
    return chosen.replace(" ", "#") if allowed and chosen.strip() else ""


def rank_among(row: Row, others: Mapping[float, Row], manual: Manual) -> float:
    """Where a new row goes among ranked ones, so that subfields come out in the order that the manual lists them."""
    field = manual.fields.get(row.place.tag)
    codes = list(field.subfields) if field else []
    later = codes[codes.index(row.place.code) + 1 :] if row.place.code in codes else []
    follow = [rank for rank, own in others.items() if own.place.tag == row.place.tag and own.place.code in later]
    if not follow:
        return max(others, default=0) + 1
    return (min(follow) + max((rank for rank in others if rank < min(follow)), default=min(follow) - 2)) / 2
