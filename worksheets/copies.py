"""The physical copies of a record. Their one source is the record's own fields."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Copy:
    library: str = ""  # the library's code
    inventory: str = ""
    call_number: str = ""
    volume: str = ""
    source: str = ""  # purchase, gift, exchange: a code of the manual's `copy_sources`, or free text
    acquired: str = ""  # YYYY-MM-DD
    withdrawn: bool = False
    withdrawn_on: str = ""  # YYYY-MM-DD
    withdrawal_reason: str = ""
