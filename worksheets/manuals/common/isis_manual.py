"""A manual with some lettered tags and no field for copies."""

from collections.abc import Mapping, Sequence
from typing import ClassVar

from worksheets.copies import Copy
from worksheets.manual import Manual
from worksheets.manuals.marc21 import holdings
from worksheets.record import Field, Record, insertion_point


class IsisManual(Manual):
    """Its copies are in a 952 with Koha's subfield codes, one occurrence a copy."""

    isis_tags: ClassVar[Mapping[str, int]]  # the number that stands for each lettered tag in an ISIS base
    local_tags: ClassVar[range]
    copy_tags = frozenset({holdings.TAG})

    def is_local(self, tag: str) -> bool:
        return len(tag) == 3 and tag.isdecimal() and int(tag) in self.local_tags and tag not in self.fields

    def from_isis(self, record: Record) -> Record:
        lettered = {f"{number:03}": tag for tag, number in self.isis_tags.items()}
        fields = [self._in_own_case(lettered.get(own.tag.zfill(3), own.tag.zfill(3)), own) for own in record]
        # A base may store them anywhere; numbered fields keep their order.
        return Record(sorted(fields, key=lambda field: self.tag_order(field.tag)[0]))

    def to_isis(self, record: Record) -> Record:
        return Record(
            Field(str(self.isis_tags.get(field.tag, field.tag)).lstrip("0") or "0", "", _lower_case(field))
            for field in record
        )

    def copies(self, record: Record) -> list[Copy]:
        return holdings.read_copies(_as_koha(record))

    def with_copies(self, record: Record, copies: Sequence[Copy]) -> Record:
        written = [self._in_own_case(holdings.TAG, own) for own in holdings.write_copies(_as_koha(record), copies)]
        if written == list(record.all(holdings.TAG)):
            return record
        others = record.without(holdings.TAG).fields
        at = insertion_point([field.tag for field in others], holdings.TAG, self.tag_order)
        return Record((*others[:at], *written, *others[at:]))

    def _in_own_case(self, tag: str, field: Field) -> Field:
        upper = self.notation.upper_case_codes
        return Field(tag, "", tuple((code.upper() if upper else code, value) for code, value in field.subfields))


def _as_koha(record: Record) -> Record:
    return Record(Field(holdings.TAG, "  ", _lower_case(field)) for field in record.all(holdings.TAG))


def _lower_case(field: Field) -> tuple[tuple[str, str], ...]:
    return tuple((code.lower(), value) for code, value in field.subfields)
