"""Values that come from a list: coded subfields, and the positions of fixed fields."""

import re
from collections.abc import Iterator
from functools import lru_cache

from codelists.codes import CodeList
from codelists.positions import Layout, Position
from codelists.text import Text
from worksheets.checks.passes import Found
from worksheets.checks.rules import WARNING, Problem
from worksheets.definitions import SubfieldDefinition
from worksheets.edits import Edits, replace
from worksheets.record import Field

_UNKNOWN = Text(
    "«{value}» no está en la lista de {place} ({name}).", "“{value}” is not in the list for {place} ({name})."
)
_MEANT = Text("{message} Debe ser «{right}».", "{message} It should be “{right}”.")
_CHOICES = Text("{message} Valores: {choices}.", "{message} Values: {choices}.")
_OBSOLETE = Text(
    "El código «{value}» de {place} ({name}) ya no se usa.", "The code “{value}” in {place} ({name}) is no longer used."
)
_TOO_MANY = Text(
    "{place} ({name}) admite hasta {most} códigos, y tiene {count}.",
    "{place} ({name}) takes up to {most} codes, and has {count}.",
)
_LENGTH = Text(
    "{tag} debe tener {right} caracteres, y tiene {length}.", "{tag} must have {right} characters, and has {length}."
)
_INVALID = Text("{place} ({name}) no admite «{value}».", "{place} ({name}) cannot be “{value}”.")
_UNCODED = Text("En {tag} falta el código de {places}.", "{tag} lacks the code for {places}.")
_SIGN_FOR_BLANK = Text(
    "{tag} tiene el signo «{sign}» donde debe haber espacios en blanco.",
    "{tag} has the sign “{sign}” in place of blanks.",
)
_FEW_CHOICES = 16
_TYPED_BLANK = re.compile(r"[#^\\_\xa0]")


def shown(value: str) -> str:
    return value.replace(" ", "#")


def choices(codes: CodeList) -> str:
    return ", ".join(shown(code.code) for code in codes)


def check_codes(field: Field, index: int, subfield: SubfieldDefinition) -> Iterator[Found]:
    codes, value = subfield.codes, field.subfields[index][1]
    if codes is None or ((known := codes.get(value)) and not known.obsolete):
        return
    if subfield.code == "4" and value.startswith(("http://", "https://")):  # MARC lets a relator be a URI
        return
    words = {"place": f"{field.tag} {subfield.code}".strip(), "name": subfield.name}
    parts = _unpack(value, subfield, codes)
    if len(parts) > subfield.several:
        message = _TOO_MANY.format(most=subfield.several, count=len(parts), **words)
        yield "too-many-codes", Problem(message, field, code=subfield.code)
    for at, part in enumerate(parts):
        if known := codes.get(part):
            if known.obsolete:
                yield "obsolete-code", Problem(_OBSOLETE.format(value=part, **words), field, code=subfield.code)
            continue
        meant = codes.find(part) or codes.find(part.strip(" .,;:"))
        fix: Edits = ()
        if meant:
            mended = subfield.separator.join([*parts[:at], meant.code, *parts[at + 1 :]])
            fix = replace(field, field.with_value_at(index, mended))
        message = _advised(_UNKNOWN.format(value=part, **words), meant.code if meant else None, codes)
        yield "unknown-code", Problem(message, field, code=subfield.code, fix=fix)


def _unpack(value: str, subfield: SubfieldDefinition, codes: CodeList) -> list[str]:
    if subfield.several == 1 or value in codes:
        return [value]
    if subfield.separator:
        return [part.strip() for part in value.split(subfield.separator)]
    width = len(next(iter(codes)).code)
    parts = [value[at : at + width] for at in range(0, len(value), width)]
    return parts if all(part in codes for part in parts) or not codes.find(value) else [value]


def _advised(message: Text, right: str | None, codes: CodeList | None) -> Text:
    if right is not None:
        return _MEANT.format(message=message, right=right)
    if codes and len(codes) <= _FEW_CHOICES:
        return _CHOICES.format(message=message, choices=choices(codes))
    return message


class _Positions:
    """A layout, with one regular expression that accepts the values in which nothing is wrong."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.checked = [own for own in layout.positions if not own.computed and (own.codes or own.pattern)]
        pattern, at = "", 0
        for position in sorted(self.checked, key=lambda own: own.start):
            pattern += f".{{{max(position.start - at, 0)}}}(?:{_expression(position)})(?<=^.{{{position.end}}})"
            at = position.end
        self.accepts = re.compile(f"{pattern}.{{{max(layout.length - at, 0)}}}", re.DOTALL).fullmatch


def _expression(position: Position) -> str:
    codes = [
        re.escape(own.code if position.several else own.code.ljust(position.length)) for own in position.codes or ()
    ]
    if position.several:
        codes = [f"(?:{'|'.join([*codes, ' '])}){{{position.length}}}"]
    return "|".join([*codes, position.pattern] if position.pattern else codes)


_compiled: dict[int, _Positions] = {}  # by identity, as hashing a layout costs more than checking a field


def check_positions(field: Field, layout: Layout) -> Iterator[Found]:
    positions = _compiled.get(id(layout))
    if positions is None:
        if len(_compiled) > 256:
            _compiled.clear()
        positions = _compiled[id(layout)] = _Positions(layout)
    value = field.text
    if positions.accepts(value):
        return
    if len(value) != layout.length:
        yield "fixed-length", _wrong_length(field, layout)
    if sign := _TYPED_BLANK.search(value):
        value = _TYPED_BLANK.sub(" ", value)
        message = _SIGN_FOR_BLANK.format(tag=field.tag, sign=sign[0])
        yield (
            "invalid-position",
            Problem(message, field, fix=replace(field, field.with_value("", value)), severity=WARNING),
        )
    if not positions.accepts(value):
        yield from _position_problems(field, value, positions)


def _position_problems(field: Field, value: str, positions: _Positions) -> Iterator[Found]:
    uncoded = []
    for position in positions.checked:
        start, end = position.start, position.end
        if end > len(value) or not (fault := _position_fault(field.tag, positions, start, value[start:end])):
            continue
        kind, message, right = fault
        if kind == "invalid-position" and not value[start:end].strip(" |"):
            uncoded.append(position)
        else:
            fix = replace(field, field.with_value("", value[:start] + right + value[end:])) if right else ()
            yield kind, Problem(message, field, code=position.span, fix=fix)
    if uncoded:  # a gap misleads nobody, and a field with one often has a dozen
        places = Text(
            ", ".join(f"{own.span} ({own.name.es})" for own in uncoded),
            ", ".join(f"{own.span} ({own.name.en})" for own in uncoded),
        )
        message = _UNCODED.format(tag=field.tag, places=places)
        yield "invalid-position", Problem(message, field, code=uncoded[0].span, severity=WARNING)


def _wrong_length(field: Field, layout: Layout) -> Problem:
    value = field.text
    certain = not value[layout.length :].strip()
    fix = replace(field, field.with_value("", layout.complete(value)[: layout.length])) if certain else ()
    return Problem(_LENGTH.format(tag=field.tag, right=layout.length, length=len(value)), field, fix=fix)


@lru_cache(maxsize=8192)
def _position_fault(tag: str, positions: _Positions, start: int, value: str) -> tuple[str, Text, str] | None:
    """The kind of fault, its message, and the right value where that is certain."""
    position = next(own for own in positions.checked if own.start == start)
    valid = re.compile(_expression(position)).fullmatch
    if valid(value):
        return None
    words = {"place": f"{tag}/{position.span}", "name": position.name, "value": shown(value)}
    parts = (
        list(value.replace(" ", ""))
        if position.several
        else [value if value in (position.codes or ()) else value.rstrip()]
    )
    if position.codes and all(part in position.codes for part in parts):
        return "obsolete-code", _OBSOLETE.format(**words), ""
    plain = value.lower()
    right = next((own for own in (plain, plain.strip().ljust(position.length)) if valid(own)), "")
    message = _advised(_INVALID.format(**words), shown(right) or None, None if position.pattern else position.codes)
    return "invalid-position", message, right
