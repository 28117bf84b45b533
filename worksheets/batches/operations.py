"""The operations of a batch change. Each refuses, when it is made, what it could not do."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from codelists.text import Text, fold
from worksheets.batches.positions import places
from worksheets.errors import InputError
from worksheets.manual import Manual
from worksheets.notation import is_control_tag
from worksheets.record import LEADER, Field, Record, Subfield, nfc

_BAD_TAG = Text("«{tag}» no es una etiqueta de {manual}.", "“{tag}” is not a tag of {manual}.")
_BAD_CODE = Text("«{code}» no es un código de subcampo.", "“{code}” is not a subfield code.")
_NOTHING_SOUGHT = Text("Escriba el texto que hay que buscar.", "Type the text to look for.")
_LEADER = Text(
    "La cabecera no se agrega, se mueve ni se quita: cambie sus posiciones.",
    "The leader cannot be added, moved or removed: set its positions.",
)
_ONE_FIELD = Text(
    "Escriba un solo campo, con su etiqueta y su contenido: {example}",
    "Type one field, with its tag and its content: {example}",
)
_SAME_TAG = Text("La etiqueta nueva es igual a la anterior.", "The new tag is the same as the old one.")
_OTHER_SHAPE = Text(
    "Un campo de control no puede pasar a ser un campo con subcampos, ni al revés.",
    "A control field cannot become a field with subfields, nor the reverse.",
)
_NO_POSITION = Text("Elija una posición de la lista.", "Choose a position from the list.")


def read_tag(typed: str, manual: Manual, *, pattern: bool = False) -> str:
    """The tag as the manual's records write it. In a pattern, X stands for any digit, as in 6XX."""
    typed = typed.strip()
    if defined := next((tag for tag in manual.fields if _same_tag(tag, typed)), None):
        return defined
    digit = "[0-9Xx]" if pattern else "[0-9]"
    if re.fullmatch(f"{digit}{{3}}|[A-Z]{{3}}" if manual.notation.indicators else f"{digit}{{1,5}}", typed):
        return typed.upper()
    raise InputError(_BAD_TAG.format(tag=typed[:20], manual=manual.name))


def _same_tag(tag: str, typed: str) -> bool:
    return bool(typed) and tag.lower().lstrip("0") == typed.lower().lstrip("0")


def _is_control(tag: str, manual: Manual) -> bool:
    return manual.notation.indicators and is_control_tag(tag)


@dataclass(frozen=True)
class Fields:
    """The fields with a tag, or only those of them that contain some text, whatever its case and accents."""

    tag: str
    containing: str = ""

    @cached_property
    def _has_tag(self) -> Callable[[str], object]:
        any_digit = self.tag.replace("X", "").isdecimal() or set(self.tag) == {"X"}
        return re.compile(self.tag.replace("X", "[0-9]") if any_digit else re.escape(self.tag)).fullmatch

    def __contains__(self, field: Field) -> bool:
        if not self._has_tag(field.tag):
            return False
        return not self.containing or fold(self.containing) in fold(" ".join(value for _, value in field.subfields))


class Operation:
    def __call__(self, record: Record) -> Record:
        raise NotImplementedError


class ReplaceText(Operation):
    """A subfield that ends up empty goes, and so does a field that is left with none."""

    def __init__(
        self, manual: Manual, tag: str, old: str, new: str, code: str = "", how: str = "part", any_case: bool = False
    ) -> None:
        self.manual, self.fields = manual, Fields(read_tag(tag, manual, pattern=True))
        self.code, self.new = code.strip().removeprefix(manual.notation.delimiter), nfc(new)
        if len(self.code) > 1:
            raise InputError(_BAD_CODE.format(code=code[:20]))
        if not old:
            raise InputError(_NOTHING_SOUGHT)
        around = {"part": "{}", "words": r"(?<!\w){}(?!\w)", "whole": r"\A{}\Z"}[how]
        self.sought = re.compile(around.format(re.escape(nfc(old))), re.IGNORECASE if any_case else 0)

    def __call__(self, record: Record) -> Record:
        return Record(
            new for field in record if (new := self._in_field(field, record) if field in self.fields else field)
        )

    def _in_field(self, field: Field, record: Record) -> Field | None:
        subfields = [new for subfield in field.subfields if (new := self._in_subfield(subfield))]
        changed = field.with_subfields(subfields)
        # Text of another length would shift every position after it.
        if len(changed.text) != len(field.text) and self.manual.layout(field, record):
            return field
        return changed if subfields or not field.subfields else None

    def _in_subfield(self, subfield: Subfield) -> Subfield | None:
        code, value = subfield
        if self.code and code.lower() != self.code.lower():
            return subfield
        changed = nfc(self.sought.sub(lambda _match: self.new, value))
        return subfield if changed == value else (code, changed) if changed.strip() else None


class AddField(Operation):
    """Never a twin of a field that is there, nor a second one where the manual allows one."""

    def __init__(self, manual: Manual, line: str, only_if_missing: bool = False) -> None:
        fields = manual.notation.read(line).fields
        if len(fields) != 1 or not any(value for _, value in fields[0].subfields):
            raise InputError(_ONE_FIELD.format(example=example_line(manual)))
        self.manual, self.field = manual, fields[0]._replace(tag=read_tag(fields[0].tag, manual))
        if self.field.tag == LEADER:
            raise InputError(_LEADER)
        if manual.notation.indicators and self.field.text and not _is_control(self.field.tag, manual):
            raise InputError(_ONE_FIELD.format(example=example_line(manual)))
        self.only_if_missing = only_if_missing or not _repeatable(self.field.tag, manual)

    def __call__(self, record: Record) -> Record:
        twins = record.all(self.field.tag)
        if self.field in twins or (twins and self.only_if_missing):
            return record
        return record.added(self.field, self.manual.tag_order)


class MoveField(Operation):
    """Gives fields another tag. One stays where it is if the new tag is taken and cannot be repeated."""

    def __init__(self, manual: Manual, tag: str, to: str, containing: str = "") -> None:
        self.manual, self.fields, self.to = manual, Fields(read_tag(tag, manual), containing), read_tag(to, manual)
        if LEADER in (self.fields.tag, self.to):
            raise InputError(_LEADER)
        if self.fields.tag == self.to:
            raise InputError(_SAME_TAG)
        if _is_control(self.fields.tag, manual) != _is_control(self.to, manual):
            raise InputError(_OTHER_SHAPE)

    def __call__(self, record: Record) -> Record:
        for field in [field for field in record if field in self.fields]:
            moved = self._moved(field)
            if moved in record.all(self.to):
                record = record.replaced(field, None)
            elif self.to not in record or _repeatable(self.to, self.manual):
                record = record.replaced(field, None).added(moved, self.manual.tag_order)
        return record

    def _moved(self, field: Field) -> Field:
        """An indicator that the new tag leaves undefined becomes a blank."""
        moved, definition = field._replace(tag=self.to), self.manual.fields.get(self.to)
        for number, indicator in enumerate(definition.indicators if definition else (), start=1):
            if indicator is None and not self.manual.is_local(self.to):
                moved = moved.with_indicator(number, " ")
        return moved


class RemoveField(Operation):
    """With `code`, only that subfield goes."""

    def __init__(self, manual: Manual, tag: str, code: str = "", containing: str = "") -> None:
        self.fields = Fields(read_tag(tag, manual, pattern=True), containing)
        self.code = code.strip().removeprefix(manual.notation.delimiter)
        if self.fields.tag == LEADER:
            raise InputError(_LEADER)
        if len(self.code) > 1:
            raise InputError(_BAD_CODE.format(code=code[:20]))

    def __call__(self, record: Record) -> Record:
        return Record(kept for field in record if (kept := self._rest(field) if field in self.fields else field))

    def _rest(self, field: Field) -> Field | None:
        rest = field.without(self.code.lower() + self.code.upper())
        return rest if self.code and (rest.subfields or rest == field) else None


class SetPosition(Operation):
    """Only where the position has that meaning: a book's audience is not written over a map's projection."""

    def __init__(self, manual: Manual, place: str, value: str, only_if_uncoded: bool = False) -> None:
        if place not in places(manual):
            raise InputError(_NO_POSITION)
        self.manual, self.place, self.only_if_uncoded = manual, places(manual)[place], only_if_uncoded
        self.value = self.place.read_value(value)

    def __call__(self, record: Record) -> Record:
        return Record(self._set(field, record) if field.tag == self.place.tag else field for field in record)

    def _set(self, field: Field, record: Record) -> Field:
        layout = self.manual.layout(field, record)
        position = layout and self.place.within(layout)
        if not layout or not position or (self.only_if_uncoded and position.read(field.text).strip(" |#")):
            return field
        return field.with_value("", layout.write(field.text, position, self.value))


def _repeatable(tag: str, manual: Manual) -> bool:
    return tag not in manual.fields or manual.fields[tag].repeatable


def example_line(manual: Manual) -> str:
    """A field as the manual writes it, to show how one is typed."""
    usable = (own for own in manual.fields.values() if own.example and own.repeatable and not own.positional)
    lines = sorted((f"{own.tag} {own.example}" for own in usable), key=lambda line: abs(len(line) - 34))
    return next((line for line in lines if len(manual.notation.read(line).fields) == 1), "500 …")
