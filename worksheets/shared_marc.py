"""A public MARC 21 record as other systems get it."""

from collections.abc import Iterable

from worksheets.copies import Copy
from worksheets.record import Field, Record


def shared_marc(marc: Record, number: int, agency: str, copies: Iterable[Copy]) -> Record:
    """Its control number is its number here, and an 852 gives each library and shelf that has it."""
    earlier, source = marc.value("001").strip(), marc.value("003").strip()
    record = marc.without("001", "003").added(Field.plain("001", str(number))).added(Field.plain("003", agency))
    added = [Field.of("852", "  ", ("3", own.volume), ("a", own.library), ("h", own.call_number)) for own in copies]
    if earlier and source and (earlier, source) != (str(number), agency):
        added.append(Field.of("035", "  ", ("a", f"({source}){earlier}")))
    for field in dict.fromkeys(added):
        if field not in record.all(field.tag):
            record = record.added(field)
    return record
