"""Copies, as fields 1, 2, 3 and 92 hold them. Fields 102 and 202 are ours, for what those cannot say."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from worksheets.copies import Copy
from worksheets.record import Field, Record

DIGITS = 5
COPY_TAGS = ("2", "92", "102", "202")
_NONE = "-"  # a call number that the copy lacks, or a withdrawal's unknown date
_INVENTORY = re.compile(r"([0-9]+) ?([A-Za-z]?)")
_WITHDRAWAL = re.compile(r"([^-]*)(?:-\s*([0-9]{4}-[0-9]{2}-[0-9]{2}|[0-9/]*)\s*(?:-|$))?-?(.*)", re.DOTALL)


class Withdrawal(NamedTuple):
    inventory: str
    date: str
    reason: str

    @classmethod
    def read(cls, text: str) -> "Withdrawal":
        match = _WITHDRAWAL.fullmatch(text)
        number, date, reason = (part.strip() for part in match.groups("")) if match else (text, "", "")
        return cls(split_inventory(number)[0], date, reason)

    def __str__(self) -> str:
        return f"{self.inventory}-{self.date}-{self.reason}" if self.reason else f"{self.inventory}-{self.date}"


def split_inventory(text: str) -> tuple[str, str]:
    """The number and the letter of its source."""
    match = _INVENTORY.fullmatch(text)
    return (match[1], match[2]) if match else (text, "")


def same_number(one: str, other: str) -> bool:
    return one.zfill(DIGITS) == other.zfill(DIGITS)


def call_number_lines(record: Record) -> tuple[str, ...]:
    return tuple(line for line in (record.value("3"), record.value("3", "l")) if line)


def call_number_field(call_number: str) -> Field:
    """The book mark is the last word, if that has a letter and something stands before it."""
    if match := re.fullmatch(r"(.*\S) ([^\W\d_]\S*)", call_number):
        return Field.of("3", "", ("", match[1]), ("l", match[2]))
    return Field.plain("3", call_number)


def read_copies(record: Record) -> list[Copy]:
    return [copy for copy, _ in _copies_with_fields(record)]


def write_copies(record: Record, copies: Sequence[Copy]) -> Record:
    copies = [own if own.withdrawn else replace(own, withdrawn_on="", withdrawal_reason="") for own in copies]
    if copies == read_copies(record):
        return record
    if copies and copies[0].library and "1" not in record and "2" not in record:
        record = record.added(Field.plain("1", copies[0].library))
    record = _with_shared_call_number(record, copies)
    held = _copies_with_fields(record)
    stray = [field for field in record.all("92", "102") if not any(field in fields for _, fields in held)]
    bare = record.without(*COPY_TAGS)
    written: list[Field] = []
    for copy in copies:
        unchanged = next((fields for own, fields in held if own == copy), None)
        written += next(
            fields
            for fields in (unchanged, _own_fields(copy, bare), [_other_copy_field(copy)])
            if fields and (fields[0].tag == "202" or _reads_back(copy, fields, bare, written))
        )
    numbers = [_number(field) for field in written if field.tag == "2"]
    stray = [field for field in stray if not any(same_number(_number(field), number) for number in numbers)]
    return _placed(bare, written + stray)


def describes_a_copy(field: Field, record: Record) -> bool:
    return any(field in fields for _, fields in _copies_with_fields(record))


def is_shelved_there(record: Record) -> bool:
    """Whether any copy has the call number of field 3."""
    return " ".join(call_number_lines(record)) in [copy.call_number for copy in read_copies(record)]


def owned_by(record: Record, library: str) -> Record:
    """The record in another library's name. Its copies stay with their owners."""
    if not library or library == record.value("1"):
        return record
    copies = [replace(copy, library=copy.library or library) for copy in read_copies(record)]
    return write_copies(record.without("1").added(Field.plain("1", library)), copies)


def _number(field: Field) -> str:
    return Withdrawal.read(field.text).inventory if field.tag == "92" else split_inventory(field.text)[0]


def _copies_with_fields(record: Record) -> list[tuple[Copy, list[Field]]]:
    library, call_number = record.value("1"), " ".join(call_number_lines(record))
    details = {(field.tag, _number(field).zfill(DIGITS)): field for field in reversed(record.all("92", "102"))}
    found = []
    for field in record.all("2", "202"):
        if field.tag == "202":
            found.append((_other_copy(field), [field]))
        elif field.text or field.get("b"):
            gone, more = (details.get((tag, _number(field).zfill(DIGITS))) for tag in ("92", "102"))
            copy = _own_copy(field, gone, more or Field("102"), library, call_number)
            found.append((copy, [own for own in (field, gone, more) if own]))
    return found


def _own_copy(field: Field, gone: Field | None, more: Field, library: str, call_number: str) -> Copy:
    number, letter = split_inventory(field.text)
    withdrawal = Withdrawal.read(gone.text if gone else "")
    return Copy(
        library=library,
        inventory=number,
        call_number="" if more.get("s") == _NONE else more.get("s") or call_number,
        volume=field.get("b"),
        source=letter or more.get("p"),
        acquired=more.get("f"),
        withdrawn=gone is not None,
        withdrawn_on=re.sub(r"^([0-9]{4})([0-9]{2})([0-9]{2})$", r"\1-\2-\3", withdrawal.date),
        withdrawal_reason=withdrawal.reason,
    )


def _other_copy(field: Field) -> Copy:
    return Copy(
        library=field.text,
        inventory=field.get("i"),
        call_number=field.get("s"),
        volume=field.get("b"),
        source=field.get("p"),
        acquired=field.get("f"),
        withdrawn=bool(field.get("x")),
        withdrawn_on=field.get("x").removeprefix(_NONE),
        withdrawal_reason=field.get("m"),
    )


def _other_copy_field(copy: Copy) -> Field:
    values = (copy.inventory, copy.call_number, copy.volume, copy.source, copy.acquired)
    withdrawn = (copy.withdrawn_on or _NONE) if copy.withdrawn else ""
    subfields = zip("isbpfxm", (*values, withdrawn, copy.withdrawal_reason), strict=True)
    return Field.of("202", "", ("", copy.library), *subfields)


def _belongs_in_2(copy: Copy, record: Record) -> bool:
    return copy.library == record.value("1") and copy.inventory.isascii() and copy.inventory.isdecimal()


def _own_fields(copy: Copy, record: Record) -> list[Field]:
    if not _belongs_in_2(copy, record):
        return []
    letter = copy.source if re.fullmatch("[A-Z]", copy.source) else ""
    fields = [Field.of("2", "", ("", copy.inventory + letter), ("b", copy.volume))]
    if copy.withdrawn:
        withdrawal = Withdrawal(copy.inventory, copy.withdrawn_on.replace("-", ""), copy.withdrawal_reason)
        fields.append(Field.plain("92", str(withdrawal)))
    call_number = "" if copy.call_number == " ".join(call_number_lines(record)) else copy.call_number or _NONE
    more = (("s", call_number), ("p", "" if letter else copy.source), ("f", copy.acquired))
    if any(value for _, value in more):
        fields.append(Field.of("102", "", ("", copy.inventory), *more))
    return fields


def _reads_back(copy: Copy, fields: list[Field], bare: Record, written: list[Field]) -> bool:
    """92 and 102 name a copy by its number, so a second copy with that number must not have or inherit them."""
    twins = [field for field in written if field.tag != "202" and same_number(_number(field), copy.inventory)]
    if twins and any(field.tag != "2" for field in twins + fields):
        return False
    return read_copies(Record([*bare.all("1", "3"), *fields])) == [copy]


def _with_shared_call_number(record: Record, copies: Sequence[Copy]) -> Record:
    """Field 3 follows the library's copies when none of them is shelved there any longer."""
    own = [copy.call_number for copy in copies if copy.library == record.value("1") and copy.call_number]
    if not own or " ".join(call_number_lines(record)) in own:
        return record
    return record.without("3").added(call_number_field(own[0]))


def _placed(record: Record, fields: list[Field]) -> Record:
    """The order of 2 and 202 is the copies' order, so a 202 leaves its place in the tags if a 2 follows it."""
    listed = [field for field in fields if field.tag in ("2", "202")]
    if count := max((at + 1 for at, field in enumerate(listed) if field.tag == "2"), default=0):
        at = record.added(listed[count - 1]).index(listed[count - 1])
        record = Record((*record.fields[:at], *listed[:count], *record.fields[at:]))
    for field in [field for field in fields if field.tag in ("92", "102")]:
        record = record.added(field)
    return Record((*record.fields, *listed[count:]))
