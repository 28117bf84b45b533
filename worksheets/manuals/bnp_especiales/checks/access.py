"""Access points: who gets the main entry, designators, series and subjects."""

import re
from collections.abc import Iterator

from codelists.text import Text, fold
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import Edits, add, remove, replace
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import crosswalk
from worksheets.manuals.bnp_especiales.materials import material_of
from worksheets.manuals.marc21 import rda
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import SERIES_ENTRIES
from worksheets.record import Field, Record

_UNDER_TITLE = Text(
    "Los videos y las películas entran por el título, salvo los musicales: este {tag} va en {added}.",
    "Videos and films are entered under title, except music videos: this {tag} belongs in {added}.",
)
_NOT_AUTHOR = Text(
    "En este material, una entidad o un congreso solo es punto de acceso principal si figura como autor. "
    "Si no, va en {added}.",
    "For this material, a body or meeting is the main entry only if it is named as author. "
    "Otherwise it goes in {added}.",
)
_NOT_NAMED = Text(
    "El material gráfico entra por el título, salvo que nombre a su autor, y 245 no tiene mención de responsabilidad.",
    "Graphic material is entered under title unless it names its author, and 245 has no statement of responsibility.",
)
_NO_DESIGNATOR = Text(
    "Falta el designador de relación ($e) de «{name}».", "“{name}” lacks a relationship designator ($e)."
)
_RESPELLED = Text("El designador «{typed}» se escribe «{right}».", "The designator “{typed}” is written “{right}”.")
_SHORTENED = Text("El designador «{typed}» va sin abreviar.", "The designator “{typed}” is written in full.")
_UNLISTED = Text("El designador «{typed}» no está en la lista de la guía.", "“{typed}” is not on the guide's list.")
_TRACED = Text(
    "La serie se recupera en {tag}: el primer indicador de 490 es 1.",
    "The series is traced in {tag}: the first indicator of 490 is 1.",
)
_NO_STATEMENT = Text("El {tag} recupera una serie que ningún 490 menciona.", "No 490 states the series of this {tag}.")
_NO_SUBJECT = Text("El registro no tiene ninguna materia.", "The record has no subject.")
_THESAURUS = Text(
    "Las materias de la BNP llevan 8 en el segundo indicador.", "The BNP's subjects have 8 as their second indicator."
)
_DASH = Text(
    "Los guiones entre subencabezamientos no se escriben: los pone el catálogo.",
    "Dashes between subdivisions are not typed: the catalogue supplies them.",
)
_OTHER_FORM = Text(
    "El subencabezamiento «{form}» es de otro material; el de «{name}» es «{right}».",
    "The subdivision “{form}” is another material's; that of “{name}” is “{right}”.",
)
_ABBREVIATED = {
    "arr": "arreglista",
    "aut": "autor",
    "coaut": "autor",
    "dib": "dibujante",
    "dir": "director",
    "ed": "editor",
    "fot": "fotógrafo",
    "il": "ilustrador",
    "ilus": "ilustrador",
    "imp": "impresor",
    "prod": "productor",
    "prol": "prologuista",
    "tr": "traductor",
    "trad": "traductor",
    "comp": "",  # a compiler or a composer
    "coord": "",
    "colab": "",
}
_SHEET_FORMS = ("carteles", "dipticos", "pliegos", "rotafolios", "tripticos", "volantes")
_DASHES = re.compile(r"^\s*[-–—]+\s*(?=[^\W\d])|(?<![\d?\s–—-])\s*[-–—]+\s*$|(?<=\d)\s+[-–—]+\s*$")


def _roles(field: Field) -> str:
    return fold(" ".join(field.values("j" if field.tag == "111" else "e")))


def _as_added_entry(field: Field, record: Record) -> Edits:
    if "240" in record:  # it would be left without its name
        return ()
    title = record.first("245")
    moved = remove(field) + add(field._replace(tag=f"7{field.tag[1:]}"))
    return moved + (replace(title, title.with_indicator(1, "0")) if title else ())


def main_entry(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    entry, roles, added = material_of(context.worksheet).entry, _roles(field), f"7{field.tag[1:]}"
    if entry == "title":
        performer = re.search(r"interprete|cantante|grupo musical", f"{roles} {fold(field.get('a'))}")
        if not performer and "prm" not in rda.types(record, "336"):
            fix = _as_added_entry(field, record) if re.search(r"director|productor|guionista|edit", roles) else ()
            yield Problem(_UNDER_TITLE.format(tag=field.tag, added=added), fix=fix)
    elif entry == "ephemera" and field.tag != "100":
        if "edit" in roles and "autor" not in roles:
            yield Problem(_NOT_AUTHOR.format(added=added), fix=_as_added_entry(field, record))
        elif "autor" not in roles:
            yield Problem(_NOT_AUTHOR.format(added=added), severity=HINT if record.value("245", "c") else None)
    elif entry and field.tag == "100" and not record.value("245", "c"):
        yield Problem(_NOT_NAMED, severity=HINT)


def designator_present(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """The guide's own examples often leave a body without one."""
    if field.get("a") and not field.values("et"):
        message = _NO_DESIGNATOR.format(name=bare(" ".join(field.values("ab"))))
        yield Problem(message, code="e", severity=None if field.tag[1] == "0" else HINT)


def designator_form(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    listed = context.manual.code_list("designators")
    for at, (code, value) in enumerate(field.subfields):
        typed = value.strip(" .,")
        if code != "e" or not typed or typed in listed:
            continue
        known = listed.find(typed)
        if right := known.code if known else _ABBREVIATED.get(fold(typed)):
            mended = field.with_value_at(at, value.replace(typed, right).replace(f"{right}.,", f"{right},"))
            message = _RESPELLED.format(typed=typed, right=right)
            yield Problem(message, code="e", fix=replace(field, mended), severity=HINT if known else None)
        elif fold(typed) in _ABBREVIATED:
            yield Problem(_SHORTENED.format(typed=typed), code="e")
        else:
            yield Problem(_UNLISTED.format(typed=typed), code="e", severity=HINT)


def series_stated(record: Record, context: Context) -> Iterator[Problem]:
    entry, statements = record.first(*SERIES_ENTRIES), record.all("490")
    if entry is None or any(field.indicators[:1] == "1" for field in statements):
        return
    if statements:
        fix = replace(statements[0], statements[0].with_indicator(1, "1")) if len(statements) == 1 else ()
        yield Problem(_TRACED.format(tag=entry.tag), statements[0], code="ind1", fix=fix)
    else:
        yield Problem(_NO_STATEMENT.format(tag=entry.tag), entry)


def subject_present(record: Record, context: Context) -> Iterator[Problem]:
    if not record.first(*crosswalk.SUBJECTS):
        yield Problem(_NO_SUBJECT, tag="650")


def thesaurus(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.indicators[1:] in tuple("0123456"):
        yield Problem(_THESAURUS, code="ind2")


def typed_dashes(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    subfields = [(code, _DASHES.sub("", value) if code.isalpha() else value) for code, value in field.subfields]
    if fix := replace(field, field.with_subfields(subfields)):
        yield Problem(_DASH, fix=fix)


def form_subdivision(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """Only among printed sheets, since a photograph or a disc may well reproduce posters."""
    right = material_of(context.worksheet).form
    if fold(right) in _SHEET_FORMS and fold(right) not in [fold(bare(form)) for form in field.values("v")]:
        for form in map(bare, field.values("v")):
            if fold(form) in _SHEET_FORMS:
                yield Problem(_OTHER_FORM.format(form=form, name=context.worksheet.name, right=right), code="v")
