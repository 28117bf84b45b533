"""Where the item and its record come from: legal deposit, acquisition and cataloguing agency."""

import re
from collections.abc import Iterator

from codelists.text import Text, fold
from worksheets.checks.rules import HINT, Problem
from worksheets.edits import Edits, add, replace
from worksheets.manual import Context
from worksheets.manuals.bnp_especiales import crosswalk, tidying
from worksheets.manuals.marc21.checks import entries
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Record

_DEPOSIT = Text(
    "«{typed}» no tiene la forma de un número de Depósito Legal: año, guion y número, como 2025-18212.",
    "“{typed}” does not have the form of a legal deposit number: year, hyphen and number, as in 2025-18212.",
)
_NO_DEPOSIT = Text(
    "Ingresó por Depósito Legal: si lleva el número, regístrelo en 017.",
    "It came by legal deposit: if it bears the number, record it in 017.",
)
_AGENCY = Text(
    "En 040, ${code} debe ser «{right}», y es «{typed}».", "In 040, ${code} must be “{right}”, and is “{typed}”."
)
_NO_VALUE = Text("A 040 le falta ${code} «{right}».", "040 lacks ${code} “{right}”.")
_OTHER_AGENCY = Text(
    "040 ${code} nombra a «{typed}»; el código de la BNP es «{right}».",
    "040 ${code} names “{typed}”; the BNP's code is “{right}”.",
)
_METHOD = Text(
    "El modo de ingreso (541 $c) es Depósito Legal, Compra, Donación o Canje.",
    "The method of acquisition (541 $c) is Depósito Legal, Compra, Donación or Canje.",
)
_DATE = Text(
    "«{typed}» no es una fecha aaaammdd, como 20230216.", "“{typed}” is not a date as yyyymmdd, such as 20230216."
)
_PRICE = Text("El precio se escribe «{right}».", "The price is written “{right}”.")
_SOURCE = {"a": crosswalk.AGENCY, "b": "spa", "e": "rda", "c": crosswalk.AGENCY}
_MISTYPED_AGENCY = re.compile(r".?pe-?libn.?|bnp", re.IGNORECASE)
_USUAL_PRICE = re.compile(r"S/[ .] ?\d+\.\d\d")


def deposit_number(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """A number whose agency is named may be another country's."""
    if field.get("b") and not re.search(r"peru|bnp|pelibn", fold(field.get("b"))):
        return
    for at, (code, value) in enumerate(field.subfields):
        if code == "a" and (right := tidying.deposit_number(value)) != value.rstrip("."):
            fix = replace(field, field.with_value_at(at, right)) if right else ()
            yield Problem(_DEPOSIT.format(typed=value), code=code, fix=fix)


def deposit_recorded(record: Record, context: Context) -> Iterator[Problem]:
    if "017" not in record and any(fold(method).startswith("deposito legal") for method in record.values("541", "c")):
        yield Problem(_NO_DEPOSIT, tag="017")


def cataloguing_source(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    """Another agency gets a hint only, as the record may be a copy of theirs."""
    for code, right in _SOURCE.items():
        typed = field.get(code)
        if right in field.values(code):
            continue
        words, fix = {"code": code, "right": right, "typed": typed}, replace(field, field.with_value(code, right))
        if not typed:
            aacr2 = code == "e" and record.leader[18:19] == "a"  # saying RDA would not make it so
            yield Problem(_NO_VALUE.format(**words), code=code, fix=() if aacr2 else fix)
        elif code in "be":
            yield Problem(_AGENCY.format(**words), code=code, fix=fix if fold(typed).strip(" .") == right else ())
        elif _MISTYPED_AGENCY.fullmatch(typed):
            yield Problem(_AGENCY.format(**words), code=code, fix=fix)
        else:
            yield Problem(_OTHER_AGENCY.format(**words), code=code, severity=HINT)


def with_own_source(problem: Problem, record: Record, context: Context) -> Problem:
    return problem._replace(fix=add(Field.of("040", "  ", *_SOURCE.items()))) if problem.tag == "040" else problem


def acquisition(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    def written(code: str, right: str) -> Edits:
        return replace(field, field.with_value(code, tidying.in_place(field.get(code), right))) if right else ()

    method, day, price = (bare(field.get(code)) for code in "cdh")
    methods = context.manual.code_list("acquisition_methods")
    if method not in methods:
        known = methods.find(method)
        fix = written("c", known.code if known else "")
        yield Problem(_METHOD, code="c", fix=fix, severity=HINT if known else None)
    if day and (right := tidying.acquisition_date(day)) != day:
        yield Problem(_DATE.format(typed=day), code="d", fix=written("d", right))
    if not _USUAL_PRICE.fullmatch(price) and (right := tidying.price(price)):
        yield Problem(_PRICE.format(right=right), code="h", fix=written("h", right), severity=HINT)


def duplicates(record: Record, context: Context) -> Iterator[Problem]:
    """Each copy has its own 541, and copies that came together have equal ones."""
    return (problem for problem in entries.duplicates(record, context) if problem.field and problem.field.tag != "541")
