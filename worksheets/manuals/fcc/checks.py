"""The FCC's own checks: the obligation matrix, dates, and what the codes say of one another."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import replace
from worksheets.manuals.fcc import codes, dates
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_OTHER_LEVEL = Text(
    "El nivel es {level}, pero la hoja es «{name}»: cambie de hoja o de nivel.",
    "The level is {level}, but the worksheet is “{name}”: change one or the other.",
)
_VAGUE_LEVEL = Text(
    "Si sabe de qué es parte, prefiera AM, AS o AAV.", "If you know what it is part of, prefer AM, AS or AAV."
)
_FORBIDDEN = Text(
    "{tag} @{code} no se usa en la hoja «{name}».", "{tag} @{code} is not used in the worksheet “{name}”."
)
_INCOMPLETE = Text(
    "A {tag} le falta @{code} ({name}): anótelo si se conoce.", "{tag} lacks @{code} ({name}): enter it if it is known."
)
_NO_TITLE = Text(
    "Falta el título. Si el documento no tiene, redacte un título asignado (@2).",
    "There is no title. If the item has none, supply one (@2).",
)
_NEEDLESS_TITLE = Text(
    "El título asignado es para documentos sin título propio.", "A supplied title is for items with none of their own."
)
_PAGES = Text(
    "Las páginas dentro de otro documento son de una analítica: ¿es AM el nivel?",
    "Pages within another item belong to an analytic: is the level AM?",
)
_NOT_NORMAL = Text(
    "«{value}» no es una fecha normalizada: AAAAMMDD, con ceros por el mes y el día que falten, como 19840000.",
    "“{value}” is not a normalised date: YYYYMMDD, with zeros for a missing month and day, as in 19840000.",
)
_COULD_BE_NORMAL = Text(
    "Esta fecha puede ir normalizada, en el subcampo de su tipo.",
    "This date can be normalised, in the subfield of its kind.",
)
_ESPERANTO = Text("«Esp» es el esperanto; el español es «Spa».", "“Esp” is Esperanto; Spanish is “Spa”.")
_PRESENTATION = Text(
    "El contenido «{content}» no suele tener la forma de presentación «{presentation}».",
    "The content “{content}” does not usually have the presentation “{presentation}”.",
)
_NO_THESIS_NOTE = Text(
    "Es una tesis y falta la nota de tesis (500 @1).", "It is a thesis and has no thesis note (500 @1)."
)
_NO_THESIS_CODE = Text(
    "Hay nota de tesis, y falta el contenido 03 (Tesis).", "There is a thesis note, and no content 03 (Theses)."
)
_PRICE = Text("El precio se anota cuando no hay ISBN ni ISSN.", "The price is given when there is no ISBN or ISSN.")

# Each group of subfields needs one of its codes.
_DUE = {"400": ("A", "B"), "AAE": ("1", "2"), "460": ("A",), "320": ("G", "HI"), "AAC": ("3", "45")}
_PRESENTED_AS = {"70": "03", "71": "03", "88": "07", "89": "07", "82": "05", "86": "05", "87": "05"}


def level(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    own, worksheet = field.get("1"), context.worksheet
    if own in context.manual.code_list("levels") and own.lower() != (worksheet.base or worksheet.id):
        if (worksheet.base or worksheet.id) in context.manual.worksheets:
            yield Problem(_OTHER_LEVEL.format(level=own, name=worksheet.name), code="1")
    elif own == "A":
        yield Problem(_VAGUE_LEVEL, code="1", severity=HINT)


def forbidden_subfields(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for code in context.worksheet.settings.get("forbidden_subfields", {}).get(field.tag, ""):
        if field.get(code):
            yield Problem(_FORBIDDEN.format(tag=field.tag, code=code, name=context.worksheet.name), code=code)


def due_subfields(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.tag == "460" and codes.level(record) in codes.ANALYTIC:
        return
    for group in _DUE[field.tag]:
        if not any(field.values(group)):
            name = context.manual.fields[field.tag].subfields[group[0]].name
            yield Problem(_INCOMPLETE.format(tag=field.tag, code=group[0], name=name), code=group[0])


def title(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    titled = any(any(own.values("A12")) for own in record.all("200")) or (
        codes.level(record) == "S" and "201" in record
    )
    if not titled:
        yield Problem(_NO_TITLE, code="A")


def supplied_title(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.get("2") and record.value("200", "A"):
        yield Problem(_NEEDLESS_TITLE, code="2")


def pages_of_a_whole(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.get("B") and codes.level(record) == "M":
        yield Problem(_PAGES, code="B")


def normal_dates(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    mended = dates.normalised(field)
    wrong = [pair for pair in field.subfields if pair[0] in dates.FREE_FORM[field.tag] and pair[1]]
    wrong = [(code, value) for code, value in wrong if not dates.is_normal(value)]
    for code, value in wrong:
        fix = replace(field, mended) if (code, value) not in mended.subfields else ()
        yield Problem(_NOT_NORMAL.format(value=value), code=code, fix=fix)
    if not wrong and mended != field:
        yield Problem(_COULD_BE_NORMAL, fix=replace(field, mended), severity=HINT)


def esperanto(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if "Esp" in field.values("A"):
        yield Problem(_ESPERANTO, code="A")


def presentation(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    form, contents = context.manual.code_list("presentations").get(field.get("1")), field.values("A")
    if form and len(contents) == 1 and _PRESENTED_AS.get(contents[0], form.code) != form.code:
        content = context.manual.code_list("contents").by_code[contents[0]]
        yield Problem(_PRESENTATION.format(content=content.name, presentation=form.name), code="1")


def thesis(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    coded, note = codes.THESIS in field.values("A"), record.value("500", "1")
    if coded and not note and codes.level(record) not in codes.ANALYTIC:
        yield Problem(_NO_THESIS_NOTE, tag="500")
    elif not coded and note.lower().startswith("tesis"):
        at = len(field.values("A"))
        added = field.with_subfields((*field.subfields[:at], ("A", codes.THESIS), *field.subfields[at:]))
        yield Problem(_NO_THESIS_CODE, code="A", fix=replace(field, added))


def price(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if record.first("100", "101"):
        yield Problem(_PRICE)
