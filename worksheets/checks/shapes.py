"""Judging a field by its shape: tag, indicators and subfield codes. Few shapes occur, so each is judged once."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import TYPE_CHECKING, NamedTuple

from codelists.text import Text
from worksheets.checks.coded import choices, shown
from worksheets.checks.rules import WARNING, Severity
from worksheets.definitions import FieldDefinition, IndicatorDefinition, SubfieldDefinition, Worksheet
from worksheets.edits import Edits, replace
from worksheets.record import Field

if TYPE_CHECKING:
    from worksheets.manual import Manual

_UNKNOWN_FIELD = Text("El campo {tag} no existe en este formato.", "Field {tag} does not exist in this format.")
_OBSOLETE_FIELD = Text("El campo {tag} ({name}) ya no se usa.", "Field {tag} ({name}) is no longer used.")
_FORBIDDEN = Text("El campo {tag} no se usa en la hoja «{name}».", "Field {tag} is not used in the worksheet “{name}”.")
_ORDINALS = {1: Text("primer", "first"), 2: Text("segundo", "second")}
_UNDEFINED_INDICATOR = Text(
    "El {nth} indicador de {tag} va en blanco, y tiene «{value}».",
    "The {nth} indicator of {tag} must be blank, and is “{value}”.",
)
_SIGN_FOR_BLANK = Text(
    "El {nth} indicador de {tag} tiene el signo «{value}» en lugar de un espacio en blanco.",
    "The {nth} indicator of {tag} has the sign “{value}” in place of a blank.",
)
_INVALID_INDICATOR = Text(
    "El {nth} indicador de {tag} ({name}) no admite «{value}». Valores: {choices}.",
    "The {nth} indicator of {tag} ({name}) cannot be “{value}”. Values: {choices}.",
)
_MISSING_INDICATOR = Text(
    "Falta el {nth} indicador de {tag} ({name}). Valores: {choices}.",
    "The {nth} indicator of {tag} ({name}) is missing. Values: {choices}.",
)
_OBSOLETE_INDICATOR = Text(
    "El valor «{value}» del {nth} indicador de {tag} ya no se usa. Valores: {choices}.",
    "The value “{value}” of the {nth} indicator of {tag} is no longer used. Values: {choices}.",
)
_LOOSE_TEXT = Text("El campo {tag} tiene texto fuera de los subcampos.", "Field {tag} has text outside its subfields.")
_UNKNOWN_SUBFIELD = Text("El campo {tag} no tiene subcampo {code}.", "Field {tag} has no subfield {code}.")
_OBSOLETE_SUBFIELD = Text("{tag} {code} ({name}) ya no se usa.", "{tag} {code} ({name}) is no longer used.")
_REPEATED_SUBFIELD = Text("{tag} {code} ({name}) no se puede repetir.", "{tag} {code} ({name}) cannot be repeated.")
_MISSING_SUBFIELD = Text("Al campo {tag} le falta {code} ({name}).", "Field {tag} lacks {code} ({name}).")
_FIRST_PART = Text("la primera parte", "its first part")


def _no_fix(field: Field) -> Edits:
    return ()


class Fault(NamedTuple):
    kind: str
    message: Text
    code: str = ""
    mend: Callable[[Field], Edits] = _no_fix
    severity: Severity | None = None


class Verdict(NamedTuple):
    """What is wrong with a shape, and which of the field's values remain to be looked at."""

    faults: tuple[Fault, ...]
    coded: tuple[tuple[int, SubfieldDefinition], ...] = ()
    positional: bool = False


class Shapes:
    def __init__(self, manual: Manual, worksheet: Worksheet) -> None:
        self._manual, self._worksheet = manual, worksheet
        self._definitions = {tag: own for tag, own in manual.fields.items() if not manual.is_local(tag)}
        self._definitions.update(worksheet.fields)
        self.unrepeatable = frozenset(tag for tag, own in self._definitions.items() if not own.repeatable)
        self.verdict = lru_cache(maxsize=8192)(self._judge)

    def _judge(self, tag: str, indicators: str, codes: tuple[str, ...], linked: str) -> Verdict | None:
        """None where all is well. MARC's 880 takes the shape of the field that it is `linked` to."""
        if tag in self._worksheet.forbidden:
            return Verdict((Fault("forbidden-field", _FORBIDDEN.format(tag=tag, name=self._worksheet.name)),))
        alternate = tag == "880" and self._manual.notation.indicators
        definition = self._definitions.get(linked if alternate else tag)
        if definition is None:
            unknown = Fault("unknown-field", _UNKNOWN_FIELD.format(tag=tag))
            return None if alternate or self._manual.is_local(tag) else Verdict((unknown,))
        if definition.obsolete:
            return Verdict((Fault("obsolete-field", _OBSOLETE_FIELD.format(tag=definition.tag, name=definition.name)),))
        label = f"{tag} ({linked})" if alternate else tag
        faults = [
            fault
            for number, indicator in enumerate(definition.indicators, start=1)
            for fault in _indicator_faults(label, number, indicators.ljust(2)[number - 1], indicator)
        ]
        faults += self._subfield_faults(label, tuple(c for c in codes if c != "6" or not alternate), definition)
        subfields = [(index, definition.subfields.get(code)) for index, code in enumerate(codes)]
        coded = tuple((index, own) for index, own in subfields if own and own.codes and not own.open)
        if indicators[1:] == "7" and "2" in codes:  # MARC's way to say that the codes are from the list named in $2
            coded = tuple((index, own) for index, own in coded if own.code.isdigit())
        positional = definition.positional and "" in codes
        return Verdict(tuple(faults), coded, positional) if faults or coded or positional else None

    def _subfield_faults(self, tag: str, codes: tuple[str, ...], definition: FieldDefinition) -> Iterator[Fault]:
        for code in dict.fromkeys(codes):
            own = definition.subfields.get(code)
            if own is None:
                if code != "9" or not self._manual.notation.indicators:  # MARC leaves $9 to each library
                    yield self._unknown_subfield(tag, code, codes, definition)
            elif own.obsolete:
                yield self._subfield_fault("obsolete-subfield", _OBSOLETE_SUBFIELD, tag, own)
            elif not own.repeatable and codes.count(code) > 1:
                yield self._subfield_fault("repeated-subfield", _REPEATED_SUBFIELD, tag, own)
        misnamed = {_meant(code, definition) for code in codes if code not in definition.subfields}
        for code, own in definition.subfields.items():
            if own.required and code not in codes and code not in misnamed:
                yield self._subfield_fault("missing-subfield", _MISSING_SUBFIELD, tag, own)

    def _subfield_fault(self, kind: str, message: Text, tag: str, own: SubfieldDefinition) -> Fault:
        code = self._manual.notation.delimiter + own.code if own.code else _FIRST_PART
        return Fault(kind, message.format(tag=tag, code=code, name=own.name), own.code)

    def _unknown_subfield(self, tag: str, code: str, codes: tuple[str, ...], definition: FieldDefinition) -> Fault:
        meant = _meant(code, definition)
        certain = meant in definition.subfields and meant not in codes
        message = _UNKNOWN_SUBFIELD if code else _LOOSE_TEXT
        return Fault(
            "unknown-subfield",
            message.format(tag=tag, code=self._manual.notation.delimiter + code),
            code,
            partial(_recode, code, meant) if certain else _no_fix,
        )


def _meant(code: str, definition: FieldDefinition) -> str:
    """The subfield that an undefined one most likely is: its other case or, for loose text, the first."""
    return code.swapcase() if code else next(iter(definition.subfields))


def _indicator_faults(tag: str, number: int, value: str, indicator: IndicatorDefinition | None) -> Iterator[Fault]:
    words = {"tag": tag, "nth": _ORDINALS[number], "value": shown(value)}
    place, blank = f"ind{number}", partial(_blank_indicator, number)
    if value in "#\\_" and (indicator is None or " " in indicator.codes):
        yield Fault("invalid-indicator", _SIGN_FOR_BLANK.format(**words), place, blank, WARNING)
        return
    if indicator is None:
        if value != " ":
            # Many of these were defined once, and no program reads them now.
            yield Fault("invalid-indicator", _UNDEFINED_INDICATOR.format(**words), place, blank, WARNING)
        return
    words |= {"name": indicator.name, "choices": choices(indicator.codes)}
    only_blank = [code.code for code in indicator.codes] == [" "]
    mend = blank if only_blank else _no_fix
    if (code := indicator.codes.get(value)) is None:
        message = _MISSING_INDICATOR if value == " " else _INVALID_INDICATOR
        yield Fault("invalid-indicator", message.format(**words), place, mend)
    elif code.obsolete:
        message = _MISSING_INDICATOR if value == " " else _OBSOLETE_INDICATOR
        yield Fault("obsolete-indicator", message.format(**words), place, mend)


def _blank_indicator(number: int, field: Field) -> Edits:
    return replace(field, field.with_indicator(number, " "))


def _recode(old: str, new: str, field: Field) -> Edits:
    return replace(field, field.with_subfields((new if code == old else code, text) for code, text in field.subfields))
