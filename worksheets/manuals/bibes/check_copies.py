"""Checks on inventory numbers, withdrawals, dates of control and serial holdings."""

import re
from collections.abc import Iterator
from datetime import date

from codelists.text import Text
from worksheets.checks.rules import WARNING, Problem
from worksheets.edits import Edits, remove, replace
from worksheets.manual import Context
from worksheets.manuals.bibes.holdings import DIGITS, Withdrawal, same_number, split_inventory
from worksheets.record import Field, Record

_NOT_INVENTORY = Text(
    "«{value}» no es un inventario: son cinco dígitos y, si acaso, una letra de procedencia (00152D).",
    "“{value}” is not an inventory number: five digits and, at most, a letter for the source (00152D).",
)
_INVENTORY = Text(
    "El inventario lleva cinco dígitos y la letra en mayúscula: {right}.",
    "An inventory number has five digits, and its letter is a capital: {right}.",
)
_LONG = Text("El inventario {number} tiene más de cinco dígitos.", "Inventory number {number} has over five digits.")
_TWICE = Text("El inventario {number} figura dos veces.", "Inventory number {number} is there twice.")
_WITHDRAWAL = Text(
    "La baja se escribe inventario-fecha-motivo, así: {right}.",
    "A withdrawal is written number-date-reason, like this: {right}.",
)
_NO_DATE = Text("Falta la fecha de la baja (AAAAMMDD).", "The date of the withdrawal is missing (YYYYMMDD).")
_NO_REASON = Text("Falta el motivo de la baja.", "The reason for the withdrawal is missing.")
_NOT_HELD = Text("El inventario {number} no figura en el campo 2.", "Inventory number {number} is not in field 2.")
_DATE = Text(
    "«{value}» no es una fecha de ocho dígitos: año, mes y día (19951003).",
    "“{value}” is not a date of eight digits: year, month and day (19951003).",
)
_BOOK_MARK = Text("La signatura no tiene su parte librística.", "The call number has no book mark.")
_HOLDINGS = Text(
    "La existencia se escribe año, volumen y (números): 1992, vol 4 (1,3-5). Cada año o volumen va en otra línea.",
    "Holdings are written year, volume and (issues): 1992, vol 4 (1,3-5). Each year or volume has its own line.",
)
_ISSUE_ORDER = Text("Los números {issues} no van de menor a mayor.", "Issues {issues} are not in rising order.")
_HOLDINGS_LINE = re.compile(r"[0-9]{4}(?:[-/][0-9]{2,4})?(?:, [^()]+)? ?\(([^()]+)\)")


def read_date(text: str) -> date | None:
    """A date written YYYYMMDD or YYYY-MM-DD."""
    try:
        return date.fromisoformat(text) if re.fullmatch(r"[0-9]{8}|[0-9]{4}-[0-9]{2}-[0-9]{2}", text) else None
    except ValueError:
        return None


def _is_number(text: str) -> bool:
    return text.isascii() and text.isdecimal()


def _padded(number: str) -> str:
    return number.lstrip("0").zfill(DIGITS)


def retyped(field: Field, text: str) -> Edits:
    return replace(field, field.with_value("", text))


def inventory(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    number, letter = split_inventory(field.text)
    if not _is_number(number):
        if number:
            yield Problem(_NOT_INVENTORY.format(value=field.text))
    elif (right := _padded(number) + letter.upper()) != field.text:
        yield Problem(_INVENTORY.format(right=right), fix=retyped(field, right))
    elif len(number) > DIGITS:
        yield Problem(_LONG.format(number=number), severity=WARNING)


def repeated_numbers(record: Record, context: Context) -> Iterator[Problem]:
    seen: dict[tuple[str, str], Field] = {}
    for field in record.all("2", "92", "102"):
        number = Withdrawal.read(field.text).inventory if field.tag == "92" else split_inventory(field.text)[0]
        key = (field.tag, number.zfill(DIGITS))
        if number and key in seen:
            yield Problem(_TWICE.format(number=number), field, fix=remove(field) if seen[key] == field else ())
        seen.setdefault(key, field)


def withdrawal(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    number, day, reason = Withdrawal.read(field.text)
    when = read_date(day)
    if not _is_number(number):
        yield Problem(_WITHDRAWAL.format(right="02782-19960909-extravío"))
    elif not day:
        yield Problem(_NO_DATE, severity=WARNING)
    elif not when:
        yield Problem(_DATE.format(value=day))
    elif not field.text.startswith(str(Withdrawal(_padded(number), day.replace("-", ""), ""))):
        right = str(Withdrawal(_padded(number), day.replace("-", ""), reason))
        yield Problem(_WITHDRAWAL.format(right=right), fix=retyped(field, right))
    elif not reason:
        yield Problem(_NO_REASON, severity=WARNING)


def copy_not_held(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    number = Withdrawal.read(field.text).inventory
    if _is_number(number) and not any(same_number(number, split_inventory(own)[0]) for own in record.values("2")):
        yield Problem(_NOT_HELD.format(number=number))


def entry_date(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    when = read_date(field.text)
    if field.text and (not when or "-" in field.text):
        yield Problem(_DATE.format(value=field.text), fix=retyped(field, field.text.replace("-", "")) if when else ())


def book_mark(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    if field.text and not field.get("l"):
        yield Problem(_BOOK_MARK, code="l")


def serial_holdings(field: Field, record: Record, context: Context) -> Iterator[Problem]:
    match = _HOLDINGS_LINE.fullmatch(field.text)
    if not match:
        yield Problem(_HOLDINGS)
    elif re.fullmatch(r"[0-9]{1,9}(?:[-,] ?[0-9]{1,9})*", match[1]):
        issues = [int(number) for number in re.findall("[0-9]+", match[1])]
        if issues != sorted(set(issues)):
            yield Problem(_ISSUE_ORDER.format(issues=match[1]))
