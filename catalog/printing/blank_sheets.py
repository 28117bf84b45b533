"""A worksheet as a paper form, to be filled in by hand."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from catalog.printing.drawing import MM, PAPERS, Line, Page, Run
from catalog.printing.flow import Flow, Strip, paragraph, rule, side_by_side, title_block
from codelists.positions import Layout
from worksheets.definitions import FieldDefinition, Worksheet
from worksheets.manual import Context, Manual
from worksheets.record import Field, Record

_SIZE = 8
_WRITING = 7 * MM  # the height of a handwritten line
_BOX = 4.6 * MM
_NAMES, _ANSWERS = 11 * MM, 70 * MM  # where these columns start
_MOST_BOXES = 12


def blank_sheet(manual: Manual, worksheet: Worksheet, paper: str) -> Iterator[Page]:
    flow = Flow(PAPERS[paper], str(worksheet.name), str(manual.name))
    width, record = flow.width(), Record(worksheet.lines)
    context = Context(manual, worksheet)
    signed = [*_answer(_("Cataloguer and date"), "", width), Strip(12)]
    yield from flow.begin([*title_block(flow.title, flow.subtitle, width), *signed])
    for section in worksheet.sections:
        heading = [*paragraph(str(section.name), 10.5, 0, width, bold=True), rule(width, 1.5, 3)]
        for line in section.lines:
            definition = context.definition(line.tag)
            if definition is None:
                continue
            layout = manual.layout(line, record) if definition.positional else None
            strips = _positions(definition, line, layout, width) if layout else _field(definition, line, manual, width)
            yield from flow.add([*heading, *strips], 12 if heading else 3)
            heading = []
    yield from flow.end()


def _title(definition: FieldDefinition, right: float) -> list[Strip]:
    name = f"{definition.name} (R)" if definition.repeatable else str(definition.name)
    return side_by_side(
        paragraph(definition.tag, _SIZE, 0, _NAMES, bold=True), paragraph(name, _SIZE, _NAMES, right, bold=True)
    )


def _field(definition: FieldDefinition, line: Field, manual: Manual, width: float) -> list[Strip]:
    subfields = [(definition.subfields.get(code), code, default) for code, default in line.subfields]
    if len(subfields) == 1 and not any(definition.indicators):
        own, _code, default = subfields[0]
        lines = 3 if own and own.long else 2 if definition.repeatable else 1
        return _ruled(_title(definition, _ANSWERS - 2 * MM), default, width, lines)
    strips = [Strip(4), *_title(definition, width)]
    for number, indicator in enumerate(definition.indicators, start=1):
        if indicator:
            label = _("Ind. %(number)d: %(name)s") % {"number": number, "name": indicator.name}
            strips += _boxed(label, line.indicators[number - 1 : number].ljust(1))
    for own, code, default in subfields:
        label = f"{manual.notation.delimiter + code if code else ''} {own.name if own else ''}"
        strips += _answer(label, default, width, 3 if own and own.long else 1)
    return strips


def _positions(definition: FieldDefinition, line: Field, layout: Layout, width: float) -> list[Strip]:
    strips = [Strip(4), *_title(definition, width)]
    for position in layout.positions:
        if not position.computed:
            label, value = f"{position.span} {position.name}", position.read(line.text)
            strips += _boxed(label, value) if position.length <= _MOST_BOXES else _answer(label, value.strip(), width)
    return strips


def _label(text: str) -> list[Strip]:
    return paragraph(text, _SIZE, _NAMES, _ANSWERS - 2 * MM, hang=8)


def _answer(label: str, default: str, width: float, lines: int = 1) -> list[Strip]:
    return _ruled(_label(label), default, width, lines)


def _ruled(label: list[Strip], default: str, width: float, lines: int) -> list[Strip]:
    """The label, and lines to write on. What the worksheet fills in by itself is there already."""
    text = side_by_side(label, paragraph(default, _SIZE, _ANSWERS, width))
    space = max(_WRITING - sum(strip.height for strip in text), 3)
    underline = Line(_ANSWERS, 0, width, 0)
    more = [Strip(_WRITING, lines=[underline._replace(y=_WRITING, to_y=_WRITING)])] * (lines - 1)
    return [Strip(space), *text, Strip(0, lines=[underline]), *more]


def _boxed(label: str, value: str) -> list[Strip]:
    """A box for each character."""
    boxes = Page(0, 0)
    for n, character in enumerate(value):
        boxes.frame(_ANSWERS + n * _BOX, -2, _BOX, _BOX)
        boxes.runs.append(Run(0, _SIZE, character.strip(), _SIZE).centred_on(_ANSWERS + (n + 0.5) * _BOX))
    return [Strip(4), *side_by_side(_label(label), [Strip(_BOX - 2, boxes.runs, boxes.lines)])]
