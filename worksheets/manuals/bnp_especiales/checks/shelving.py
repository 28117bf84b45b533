"""The shelf mark against the material (section 5.4)."""

import re
from collections.abc import Iterator

from codelists.text import Text
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import replace
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import shelf_marks
from worksheets.manuals.bnp_especiales.materials import extent_of, material_of
from worksheets.manuals.marc21 import dates
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Record

_UNKNOWN = Text("«{mark}» no empieza por una presignatura de la guía.", "“{mark}” starts with no prefix of the guide.")
_OTHER_MATERIAL = Text(
    "La presignatura {prefix} no es la de «{name}», que lleva {right}.",
    "The prefix {prefix} is not that of “{name}”, which takes {right}.",
)
_FORM = Text("La signatura se escribe «{right}».", "The shelf mark is written “{right}”.")
_NOT_A_NUMBER = Text(
    "Tras {prefix} va un número correlativo, y no «{number}». Deje la presignatura sola para recibir el siguiente.",
    "{prefix} is followed by a running number, not “{number}”. Leave the prefix alone to get the next one.",
)
_NO_CLASS = Text(
    "Escriba el número de clasificación tras {prefix}: este material no lleva número correlativo.",
    "Type the class number after {prefix}: this material takes no running number.",
)
_SUITED = Text("A «{stated}» le corresponde {right}, no {prefix}.", "“{stated}” calls for {right}, not {prefix}.")
_CENTURIES = {"15": "A", "16": "B", "17": "C", "18": "D", "19": "E"}
_VIDEOS = {"videocasete": "V", "vcd": "VCD", "blu-ray": "B-R", "dvd": "DVD"}
_THICK_SCORE = 50  # pages; a score of just so many may take either prefix


def prefix(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    mark, own = shelf_marks.parse(field, record), material_of(context.worksheet).prefixes
    if mark is None or mark.kind == "collection" or mark.prefix in own:
        return
    # A number already given may be on the item's label, so only a bare prefix is replaced.
    fix = replace(field, field.with_value("a", own[0])) if len(own) == 1 and not mark.has_number else ()
    if not mark.kind:
        yield Problem(_UNKNOWN.format(mark=field.get("a")), code="a", fix=fix)
    elif own:
        message = _OTHER_MATERIAL.format(prefix=mark.prefix, name=context.worksheet.name, right=", ".join(own))
        yield Problem(message, code="a", fix=fix)


def form(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    mark = shelf_marks.parse(field, record)
    if mark is None or not mark.kind:
        return
    if fix := replace(field, field.with_value("a", mark.written)):
        yield Problem(_FORM.format(right=mark.written), code="a", fix=fix)
    if mark.kind == "running" and mark.number and mark.running_number is None:
        yield Problem(_NOT_A_NUMBER.format(prefix=mark.prefix, number=mark.number), code="a")


def class_number(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    mark = shelf_marks.parse(field, record)
    if mark and mark.kind == "classed" and not mark.number and not field.get("b"):
        yield Problem(_NO_CLASS.format(prefix=mark.prefix), code="a")


def called_for(mark: shelf_marks.ShelfMark, record: Record) -> tuple[str, str]:
    """Where a material has several prefixes: the one that the description settles, and the words that settle it."""
    extent, stated = extent_of(record), bare(record.value("300", "a"))
    if mark.prefix in _VIDEOS.values():
        return next((own for word, own in _VIDEOS.items() if word in extent), ""), stated
    if mark.prefix in ("M", "P", "XM", "XP") and (unit := re.match(r"[\W\d]*(m(?=apa)|p(?=lano))", extent)):
        return mark.prefix[:-1] + unit[1].upper(), stated
    if mark.prefix in ("Mu", "cMu") and (pages := re.search(r"\b(\d{1,5}) paginas", extent)):
        return "" if int(pages[1]) == _THICK_SCORE else "Mu" if int(pages[1]) > _THICK_SCORE else "cMu", stated
    if mark.kind == "classed" and mark.prefix in tuple("ABCDEF") and (coded := dates.stated_dates(record)):
        # A year that ends in 00 belongs to either century, and a guessed date leaves a manuscript undated.
        guessed = mark.prefix == "F" and "[" in record.value("264", "c")
        if coded.type == "s" and not coded.first.endswith("00") and not guessed:
            return _CENTURIES.get(coded.first[:2], ""), coded.first
    return "", ""


def choice(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    mark = shelf_marks.parse(field, record)
    if mark is None or mark.prefix not in material_of(context.worksheet).prefixes:
        return
    right, stated = called_for(mark, record)
    if right and right != mark.prefix:
        fix = () if mark.has_number else replace(field, field.with_value("a", right))
        severity = HINT if right in ("M", "XM") else None  # RDA counts plans as maps too
        message = _SUITED.format(stated=stated, right=right, prefix=mark.prefix)
        yield Problem(message, code="a", fix=fix, severity=severity)
