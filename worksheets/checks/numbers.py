"""Standard numbers. The sums are done here because importing and calling stdnum would double the cost of a check."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator
from operator import mul
from typing import TYPE_CHECKING

from codelists.text import Text
from worksheets.checks.rules import FieldCheck, Problem
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_NUMBER = re.compile(r"(?<!ISBN-)(?<!ISBN-1)[0-9](?:[-‐‑–. ]?[0-9])*(?:[-‐‑– ]?[Xx](?![^\W\d]))?")
_SEPARATORS = str.maketrans("x", "X", "-‐‑–. ")
_NO_NUMBER = Text("«{value}» no es un {kind}.", "“{value}” is not an {kind}.")
_LENGTH = Text(
    "El {kind} {number} tiene {count} cifras, y debe tener {right}.",
    "The {kind} {number} has {count} digits, and must have {right}.",
)
_PREFIX = Text("El ISBN {number} debe empezar por 978 o 979.", "The ISBN {number} must start with 978 or 979.")
_CHECK_DIGIT = Text(
    "El {kind} {number} no cuadra con su dígito de control, que sería {digit}: compruebe todas las cifras.",
    "The {kind} {number} does not agree with its check digit, which would be {digit}: check every digit.",
)


def number_in(text: str, lengths: tuple[int, ...] = (13, 10)) -> str:
    """The first number in a text, as it is written there. In `8437604947 2 v.` it ends at the space."""
    match = _NUMBER.search(text)
    if not match:
        return ""
    words = match[0].split(" ")
    candidates = (" ".join(words[:count]) for count in range(len(words), 0, -1))
    return next((own for own in candidates if len(compact(own)) in lengths), match[0])


def compact(number: str) -> str:
    return number if number.isdigit() else number.translate(_SEPARATORS)


def _modulus_11(digits: str) -> str:
    return "0123456789X"[-sum(map(mul, map(int, digits), range(len(digits) + 1, 1, -1))) % 11]


def ean_check_digit(digits: str) -> str:
    """The digit that completes an EAN, a UPC or a 13-digit ISBN."""
    return str(-(3 * sum(map(int, digits[::-2])) + sum(map(int, digits[-2::-2]))) % 10)


def _isbn_check_digit(digits: str) -> str:
    return _modulus_11(digits[:9]) if len(digits) == 10 else ean_check_digit(digits[:12])


def normal_isbn(text: str) -> str:
    """The 13 digits of the valid ISBN in a text, or nothing."""
    digits = compact(number_in(text))
    if len(digits) not in (10, 13) or digits[-1] != _isbn_check_digit(digits):
        return ""
    if len(digits) == 10:
        return f"978{digits[:9]}{ean_check_digit('978' + digits[:9])}"
    return digits if digits.startswith(("978", "979")) else ""


def isbn_fault(text: str) -> Text | None:
    number = number_in(text)
    digits = compact(number)
    if not digits:
        return _NO_NUMBER.format(kind="ISBN", value=text)
    if len(digits) not in (10, 13):
        return _LENGTH.format(kind="ISBN", number=number, count=len(digits), right=Text("10 o 13", "10 or 13"))
    if len(digits) == 13 and not digits.startswith(("978", "979")):
        return _PREFIX.format(number=number)
    digit = _isbn_check_digit(digits)
    return None if digits[-1] == digit else _CHECK_DIGIT.format(kind="ISBN", number=number, digit=digit)


def issn_fault(text: str) -> Text | None:
    number = number_in(text, (8,))
    digits = compact(number)
    if not digits:
        return _NO_NUMBER.format(kind="ISSN", value=text)
    if len(digits) != 8:
        return _LENGTH.format(kind="ISSN", number=number, count=len(digits), right=8)
    digit = _modulus_11(digits[:7])
    return None if digits[-1] == digit else _CHECK_DIGIT.format(kind="ISSN", number=number, digit=digit)


def _check(code: str, fault_of: Callable[[str], Text | None]) -> FieldCheck:
    def check(field: Field, record: Record, context: Context) -> Iterator[Problem]:
        for own, value in field.subfields:
            if own == code and value and (fault := fault_of(value)):
                yield Problem(fault, code=code)

    return check


def isbn(code: str) -> FieldCheck:
    """Check the length and check digit of the ISBN in this subfield. Hyphens and qualifiers may be there."""
    return _check(code, isbn_fault)


def issn(code: str) -> FieldCheck:
    return _check(code, issn_fault)
