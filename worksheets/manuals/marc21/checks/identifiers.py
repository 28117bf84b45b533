"""The form of standard numbers, class numbers and addresses."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks import numbers
from worksheets.checks.rules import Problem
from worksheets.edits import replace
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_ISBN_FORM = Text("En 020 $a el ISBN se escribe así: «{right}».", "In 020 $a the ISBN is written thus: “{right}”.")
_ISSN_FORM = Text("En 022 $a el ISSN se escribe así: «{right}».", "In 022 $a the ISSN is written thus: “{right}”.")
_BARCODE = Text(
    "«{number}» no es un {kind} válido: debe tener {length} cifras y cuadrar con la última.",
    "“{number}” is not a valid {kind}: it must have {length} digits and agree with the last.",
)
_DEWEY = Text(
    "«{number}» no parece un número de Dewey: tres cifras y, si siguen más, un punto.",
    "“{number}” does not look like a Dewey number: three digits and, if more follow, a point.",
)
_ADDRESS = Text(
    "«{address}» no es una dirección completa: debe empezar por https:// o similar y no llevar espacios.",
    "“{address}” is not a whole address: it must start with https:// or the like and have no spaces.",
)
_PLAIN_ISBN = re.compile(r"\d{9}(?:\d{4}|[\dX])(?: |\.?$)")
_PLAIN_ISSN = re.compile(r"\d{4}-\d{3}[\dX]")
_BARCODES = {"1": ("UPC", 12), "3": ("EAN", 13)}
_DEWEY_NUMBER = re.compile(r"[\[(]?(?:[A-Za-z]{0,3}[ )]?\d{3}(?![\d,])|[^\W\d]+\W*$|92\b)")
_URI = re.compile(r"[A-Za-z][A-Za-z0-9+.-]*:\S+")
_LABEL = re.compile(r"(?i)\s*(?:IS[BS]N(?:-1[03])?:?)?\s*")


def isbn_form(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    value = field.get("a")
    if value and not _PLAIN_ISBN.match(value) and not numbers.isbn_fault(value):
        number = numbers.number_in(value)
        before, _, after = value.partition(number)
        right = f"{numbers.compact(number)} {after.strip()}".strip()
        fix = replace(field, field.with_value("a", right)) if _LABEL.fullmatch(before) else ()
        yield Problem(_ISBN_FORM.format(right=right), code="a", fix=fix)


def issn_form(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    value = field.get("a")
    if value and not _PLAIN_ISSN.match(value) and not numbers.issn_fault(value):
        number = numbers.number_in(value, (8,))
        before, _, after = value.partition(number)
        digits = numbers.compact(number)
        right = f"{digits[:4]}-{digits[4:]}"
        fix = replace(field, field.with_value("a", right + after)) if _LABEL.fullmatch(before) else ()
        yield Problem(_ISSN_FORM.format(right=right), code="a", fix=fix)


def barcode(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.indicators[:1] in _BARCODES and (value := field.get("a")):
        kind, length = _BARCODES[field.indicators[0]]
        digits = numbers.compact(numbers.number_in(value, (length,)))
        if len(digits) != length or digits[-1] != numbers.ean_check_digit(digits[:-1]):
            yield Problem(_BARCODE.format(number=value, kind=kind, length=length), code="a")


def dewey(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    number = field.get("a")
    if number and not _DEWEY_NUMBER.match(number.replace("/", "").strip()):
        yield Problem(_DEWEY.format(number=number), code="a")


def address(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    for code, value in field.subfields:
        if code == "u" and value and not _URI.fullmatch(value.strip()):
            yield Problem(_ADDRESS.format(address=value[:80]), code="u")
