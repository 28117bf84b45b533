"""The physical description, and whether the codes speak of the worksheet's material."""

import re
from collections.abc import Iterator

from codelists.text import Text, fold
from worksheets.checks.rules import Problem
from worksheets.edits import replace
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import carriers, tidying
from worksheets.manuals.bnp_especiales.materials import material_of
from worksheets.manuals.marc21 import rda
from worksheets.manuals.marc21.checks import materials
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Record

_EXPECTED = Text("Falta el campo {tag} ({name}).", "Field {tag} ({name}) is missing.")
_TYPE = Text(
    "El tipo de registro «{code}» (cabecera/06) no es el de «{name}», que lleva «{right}».",
    "The type of record “{code}” (leader/06) is not that of “{name}”, which takes “{right}”.",
)
_CATEGORY = Text(
    "El 007 es de «{category}», y el material es «{name}».",
    "The 007 is for “{category}”, and the material is “{name}”.",
)
_CARRIER = Text(
    "La extensión dice «{extent}», y {tag} describe otro soporte.",
    "The extent says “{extent}”, and {tag} describes another carrier.",
)
_NO_EXTENT = Text("Falta la extensión (300 $a).", "The extent (300 $a) is missing.")
_MISPLACED_SIZE = Text("Las dimensiones van en $c.", "Dimensions belong in $c.")
_SIZE = Text("Las dimensiones se escriben «{right}».", "The dimensions are written “{right}”.")
_NO_UNIT = Text(
    "A las dimensiones les falta la unidad: cm, mm o plg.", "The dimensions lack their unit: cm, mm or plg."
)
_SCALE = Text(
    "La escala se escribe «Escala 1:10 000», «Varias escalas» o «Escala no especificada».",
    "The scale is written “Escala 1:10 000”, “Varias escalas” or “Escala no especificada”.",
)
_CORE = ("007", "084", "264", "300", "336", "337", "338")
_SIZE_IN_TEXT = re.compile(r" ?; ?(?=\d[\d x.,/]*(?:cm|mm|plg)\b)")


def expected(record: Record, context: Context) -> Iterator[Problem]:
    """A preset is no certain fix, since it may not describe this item."""
    material = material_of(context.worksheet)
    tags = [*_CORE, *["255"] * (material.types[:1] == "e")]
    excused = {"264": "260" in record, "007": material.categories[:1] in ("", "z", "t", "q")}
    for tag in tags:
        if tag not in record and not excused.get(tag) and (definition := context.definition(tag)):
            yield Problem(_EXPECTED.format(tag=tag, name=definition.name), tag=tag)


def record_type(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    code, types = field.text[6:7], material_of(context.worksheet).types
    if code not in types and types:
        yield Problem(_TYPE.format(code=code, name=context.worksheet.name, right=types[0]), code="06")


def category(record: Record, context: Context) -> Iterator[Problem]:
    """MARC 21's own check and, where that is content, the worksheet's. An unspecified 007 suits anything."""
    problems = list(materials.category_against_record(record, context))
    yield from problems
    suited, fields = material_of(context.worksheet).categories, record.all("007")
    if suited and fields and not problems and all(field.text[:1] not in f"{suited}z" for field in fields):
        layout = context.manual.layout(fields[0], record)
        name = layout.name if layout else fields[0].text[:1]
        yield Problem(_CATEGORY.format(category=name, name=context.worksheet.name), fields[0])


def carrier(record: Record, context: Context) -> Iterator[Problem]:
    named = carriers.named_by_extent(record)
    if named is None:
        return
    extent, stated = bare(record.value("300", "a")), rda.types(record, "338")
    if stated and rda.code_of_term("338", named.term) not in stated:
        yield Problem(_CARRIER.format(extent=extent, tag="338"), record.first("338"))
    alike = [field for field in record.all("007") if field.text[:1] == named.physical[0]]
    if alike and named.physical[0] != "c" and all(own.text[1:2] not in f"{named.physical[1]}uz|" for own in alike):
        yield Problem(_CARRIER.format(extent=extent, tag="007"), alike[0], code="01")


def description(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if not field.get("a"):
        yield Problem(_NO_EXTENT, code="a")
    for at, (code, value) in enumerate(field.subfields):
        words = bare(value)
        if code in ("a", "b") and not field.get("c") and (match := _SIZE_IN_TEXT.search(value)):
            if value.count("(", 0, match.start()) == value.count(")", 0, match.start()):
                parts = [(code, f"{value[: match.start()]} ;"), ("c", value[match.end() :])]
                mended = field.with_subfields([*field.subfields[:at], *parts, *field.subfields[at + 1 :]])
                yield Problem(_MISPLACED_SIZE, code=code, fix=replace(field, mended))
        elif code == "c" and (right := tidying.size(words)) not in ("", words):
            mended = field.with_value_at(at, tidying.in_place(value, right))
            yield Problem(_SIZE.format(right=right), code=code, fix=replace(field, mended))
        elif code == "c" and words.isdecimal():
            yield Problem(_NO_UNIT, code=code)


def scale(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    statement = field.get("a")
    if "escala" not in fold(statement) or statement.rstrip(" .;").endswith(":"):
        ratio = re.match(r"\[?1 ?: ?\d", statement)
        fix = replace(field, field.with_value("a", f"Escala {statement}")) if ratio else ()
        yield Problem(_SCALE, code="a", fix=fix)
