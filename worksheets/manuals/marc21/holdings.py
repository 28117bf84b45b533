"""Copies as Koha keeps them: one 952 each."""

import re
from collections.abc import Callable, Sequence

from worksheets.copies import Copy
from worksheets.record import Field, Record, insertion_point, numeric_order

TAG = "952"
_NEW = Field(TAG, "  ", (("0", "0"),))
_PLAIN = {"call_number": "o", "volume": "h", "source": "e", "acquired": "d"}
# Koha has no subfield for when and why a copy was withdrawn, so they go in a non-public note.
_WITHDRAWAL = re.compile(r"Baja(?: (\d{4}-\d\d-\d\d))?:(?: (.*))?", re.DOTALL)


def read_copies(record: Record) -> list[Copy]:
    return [_read(field) for field in record.all(TAG)]


def write_copies(record: Record, copies: Sequence[Copy]) -> Record:
    """The record holding just these copies. Subfields that `Copy` does not know stay with their copy."""
    old = record.all(TAG)
    fields = [_write(source, copy) for source, copy in zip(_sources(old, copies), copies, strict=True)]
    remaining = iter(fields)
    placed = [next(remaining, None) if field.tag == TAG else field for field in record]
    kept = [field for field in placed if field]
    at = insertion_point([field.tag for field in kept], TAG, numeric_order)
    return Record([*kept[:at], *remaining, *kept[at:]])


def _read(field: Field) -> Copy:
    get = dict(reversed(field.subfields)).get
    note = _withdrawal_note(field) if get("x") else None
    return Copy(
        library=get("a") or get("b", ""),
        inventory=get("p") or get("i", ""),
        call_number=get("o", ""),
        volume=get("h", ""),
        source=get("e", ""),
        acquired=get("d", ""),
        withdrawn=get("0", "") not in ("", "0"),
        withdrawn_on=note[1] or "" if note else "",
        withdrawal_reason=note[2] or "" if note else "",
    )


def _withdrawal_note(field: Field) -> re.Match[str] | None:
    return next(filter(None, map(_WITHDRAWAL.fullmatch, field.values("x"))), None)


def _sources(fields: Sequence[Field], copies: Sequence[Copy]) -> list[Field]:
    """The field that each copy comes from: an equal one, one with its number, or the one in its place."""
    free = {at: _read(field) for at, field in enumerate(fields)}
    found: dict[int, Field] = {}
    tests: tuple[Callable[[Copy, Copy, bool], object], ...] = (
        lambda old, new, same_place: old == new,
        lambda old, new, same_place: old.inventory and (old.library, old.inventory) == (new.library, new.inventory),
        lambda old, new, same_place: old.inventory and old.inventory == new.inventory,
        lambda old, new, same_place: same_place and len(fields) == len(copies),
    )
    for same in tests:
        for index, copy in enumerate(copies):
            if index not in found:
                at = next((at for at, old in free.items() if same(old, copy, at == index)), None)
                if at is not None:
                    found[index] = fields[at]
                    del free[at]
    return [found.get(index, _NEW) for index in range(len(copies))]


def _write(field: Field, copy: Copy) -> Field:
    old = _read(field)
    if copy.library != old.library:
        lent = field.get("b") not in ("", old.library) and copy.library
        field = _set(field, "a", copy.library)
        field = field if lent else _set(field, "b", copy.library)
    if copy.inventory != old.inventory:
        field = _set(field, "i" if field.get("i") and not field.get("p") else "p", copy.inventory)
    for name, code in _PLAIN.items():
        if getattr(copy, name) != getattr(old, name):
            field = _set(field, code, getattr(copy, name))
    if copy.withdrawn != old.withdrawn:
        field = field.with_value("0", "1" if copy.withdrawn else "0")
    if (copy.withdrawn_on, copy.withdrawal_reason) != (old.withdrawn_on, old.withdrawal_reason):
        kept = [(code, text) for code, text in field.subfields if code != "x" or not _WITHDRAWAL.fullmatch(text)]
        note = f"{f'Baja {copy.withdrawn_on}'.strip()}: {copy.withdrawal_reason}".strip()
        field = field.with_subfields(kept if note == "Baja:" else [*kept, ("x", note)])
    return field


def _set(field: Field, code: str, value: str) -> Field:
    return field.with_value(code, value) if value else field.without(code)
