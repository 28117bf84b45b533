"""The inputs that a row needs, worked out from its definition."""

from typing import NamedTuple

from codelists.codes import CodeList
from codelists.positions import Layout, Position
from codelists.text import NO_TEXT, Text
from worksheets.definitions import FieldDefinition, SubfieldDefinition
from worksheets.manual import Context
from worksheets.record import Field, Record
from worksheets.sheet import Row
from worksheets.templates import meanings

LONGEST_MENU = 40  # a longer list is searched by typing
_LONG_VALUE = 90
_UNDEFINED = Text("Sin definir en este manual", "Not defined in this manual")
_INDICATOR = Text("Indicador {number}", "Indicator {number}")


class Option(NamedTuple):
    value: str
    label: str
    selected: bool


class Control(NamedTuple):
    code: str
    name: Text
    value: str
    kind: str  # text, long, menu, search, several, link or positions
    default: str = ""  # what a repetition starts with
    options: tuple[Option, ...] = ()
    meaning: str = ""  # of the code in a searched list
    definition: SubfieldDefinition | None = None
    width: str = "normal"


class Indicator(NamedTuple):
    name: Text
    value: str
    options: tuple[Option, ...]  # none where there is nothing to choose


class Picker(NamedTuple):
    position: Position
    value: str
    kind: str  # text, menu, search or several
    options: tuple[Option, ...]
    meaning: str


class RowControls(NamedTuple):
    key: str
    at: int | None
    tag: str
    name: Text
    definition: FieldDefinition | None
    controls: list[Control]
    indicators: list[Indicator]
    layout: Layout | None
    pickers: list[Picker]
    required: bool

    @property
    def repeatable(self) -> bool:
        return self.definition is None or self.definition.repeatable

    @property
    def meanings(self) -> str:
        return "\n".join(meanings(self.layout)) if self.layout else ""

    @property
    def labels_repeat_name(self) -> bool:
        return len(self.controls) == 1 and self.controls[0].name == self.name


def with_hashes(value: str) -> str:
    """Blanks in a positional field, made visible."""
    return value.replace("#", "♯").replace(" ", "#")


def without_hashes(value: str) -> str:
    return value.replace("#", " ").replace("♯", "#")


def row_controls(key: str, row: Row, record: Record, context: Context) -> RowControls:
    field = row.field
    definition = context.definition(field.tag)
    layout = context.manual.layout(field, record) if definition and definition.positional else None
    line = next((line for line in context.worksheet.lines if line.tag == field.tag), None)
    defaults = line if line and not line.subfields[0][1] else Field(field.tag)
    controls = [
        control(code, value, definition, defaults.get(code), leads=n == 0)
        for n, (code, value) in enumerate(field.subfields)
    ]
    return RowControls(
        key=key,
        at=row.at,
        tag=field.tag,
        name=definition.name if definition else _UNDEFINED,
        definition=definition,
        controls=controls,
        indicators=[_indicator(number, value, definition) for number, value in enumerate(field.indicators, start=1)],
        layout=layout,
        pickers=pickers(field.text, layout) if layout else [],
        required=any(field.tag == group[0] for group in context.worksheet.required),
    )


def control(code: str, value: str, field: FieldDefinition | None, default: str = "", leads: bool = False) -> Control:
    definition = field.subfields.get(code) if field else None
    plain = Control(code, definition.name if definition else NO_TEXT, value, "text", default, definition=definition)
    if field and not code and field.positional:
        return plain._replace(kind="positions", value=with_hashes(value), width="full")
    if field and not code and field.link:
        return plain._replace(kind="link", width="full")
    if definition and definition.codes is not None:
        return _coded(plain, definition, definition.codes, leads)
    if len(value) > _LONG_VALUE or (definition and definition.long):
        return plain._replace(kind="long", width="full")
    return plain._replace(width="wide" if leads or len(value) > 22 else "normal")


def _coded(plain: Control, definition: SubfieldDefinition, codes: CodeList, leads: bool) -> Control:
    if definition.open or len(codes) > LONGEST_MENU:
        width = "full" if definition.long or len(plain.value) > _LONG_VALUE else "wide" if leads else "normal"
        return plain._replace(kind="search", meaning=_meaning(plain.value, codes), width=width)
    if definition.several > 1:
        chosen = plain.value.split(definition.separator) if definition.separator else list(plain.value)
        return plain._replace(kind="several", options=_ticks(codes, chosen), width="full")
    return plain._replace(kind="menu", options=(Option("", "", not plain.value), *_menu(codes, plain.value)))


def _meaning(value: str, codes: CodeList) -> str:
    known = codes.get(value)
    return str(known.name) if known and str(known.name) != value else ""


def _menu(codes: CodeList, value: str) -> tuple[Option, ...]:
    """The name comes first so that typing it finds the option. A value outside the list stays on offer."""
    options = [Option(code.code, _label(code.code, str(code.name)), code.code == value) for code in codes]
    if value and not any(option.selected for option in options):
        options.insert(0, Option(value, f"{with_hashes(value)} (?)", True))
    return tuple(options)


def _label(code: str, name: str) -> str:
    return name if name == code else f"{name} ({with_hashes(code)})"


def _ticks(codes: CodeList, chosen: list[str]) -> tuple[Option, ...]:
    return tuple(Option(c.code, _label(c.code, str(c.name)), c.code in chosen) for c in codes if c.code.strip(" |"))


def _indicator(number: int, value: str, field: FieldDefinition | None) -> Indicator:
    definition = field.indicators[number - 1] if field and number <= len(field.indicators) else None
    if definition:
        return Indicator(definition.name, value, _menu(definition.codes, value))
    free = CodeList.parse(list(" 0123456789" if field is None else " " if value != " " else ""))
    options = tuple(o._replace(label=with_hashes(o.value)) for o in _menu(free, value)) if len(free) else ()
    return Indicator(_INDICATOR.format(number=number), value, options)


def pickers(value: str, layout: Layout) -> list[Picker]:
    return [_picker(position, position.read(value)) for position in layout.positions if not position.computed]


def _picker(position: Position, value: str) -> Picker:
    codes = position.codes
    if codes is None:
        return Picker(position, value.rstrip(), "text", (), "")
    if position.several:
        return Picker(position, value, "several", _ticks(codes, list(value)), "")
    if position.pattern or len(codes) > LONGEST_MENU:
        return Picker(position, value.rstrip(), "search", (), _meaning(value, codes) or _meaning(value.rstrip(), codes))
    options = _menu(codes, value if value in codes else value.rstrip() or value)
    return Picker(position, value, "menu", tuple(o._replace(value=o.value.ljust(position.length)) for o in options), "")
