"""A MARC 21 record from another library's catalogue, and what of it becomes a record here."""

import re

from worksheets import manuals, templates
from worksheets.crosswalk import Conversion, convert
from worksheets.definitions import Worksheet
from worksheets.errors import InputError
from worksheets.formats.base import Reader
from worksheets.formats.encodings import MARC8, UTF8, Decoding, known_encoding
from worksheets.formats.iso2709 import Iso2709Reader
from worksheets.formats.marcxml import XmlReader
from worksheets.manual import Desk, Manual
from worksheets.record import LEADER, Field, Record

# Control numbers, shelf marks, notes on a copy, holdings, and every block that MARC 21 leaves to each library.
_THEIRS = re.compile(r"00[1345]|01[06]|035|[056]9[0-9]|541|56[123]|583|85[0-5]|86[3-8]|87[6-8]|9[0-9]{2}|.*[^0-9].*")
_MOST_FIELDS = 1000


def from_marcxml(text: str) -> Record | None:
    return _read(XmlReader, text.encode(), Decoding(UTF8))


def from_iso2709(data: bytes, encoding: str = "") -> Record | None:
    """What follows the record's end is ignored."""
    decoding = Decoding(known_encoding(encoding), chosen=True) if encoding else Decoding(UTF8, usual=MARC8)
    return _read(Iso2709Reader, data.partition(b"\x1d")[0] + b"\x1d", decoding)


def _read(reader: type[Reader], data: bytes, decoding: Decoding) -> Record | None:
    """Nothing for what is damaged or, like UNIMARC, has no title where MARC 21 has it."""
    try:
        record = reader([], manuals.get(manuals.HUB).notation).parse(data, decoding)
    except InputError:
        return None
    return record if "245" in record and len(record.fields) <= _MOST_FIELDS else None


def shareable(marc: Record) -> Record:
    """The description, without what holds only in the library that made it. $5 names one; $9 is its own link."""
    kept = (field for field in marc if field.tag == LEADER or not (_THEIRS.fullmatch(field.tag) or field.get("5")))
    return Record(own for field in kept if (own := field.without("9")).subfields)


def in_manual(marc: Record, manual: Manual, desk: Desk) -> Conversion:
    """A new record of this library, dated today, which credits its source in 040 and has no copies."""
    hub, record = manuals.get(manuals.HUB), shareable(marc)
    if (source := record.first("040")) and desk.library and desk.library not in source.values("ad")[-1:]:
        record = record.replaced(source, source.with_subfields((*source.subfields, ("d", desk.library))))
    if leader := record.first(LEADER):  # whatever it came in, it is Unicode now
        record = record.replaced(leader, Field.plain(LEADER, f"{leader.text[:9]}a{leader.text[10:]}"))
    record, losses = convert(record, hub.context(record), manual)
    return Conversion(manual.renew(manual.received(record.without(*manual.copy_tags), desk), desk), losses)


def on_worksheet(record: Record, manual: Manual, worksheet: Worksheet, desk: Desk) -> Record:
    """With the worksheet's presets wherever the record is silent."""
    old, new = manual.context(record), manual.context(record, worksheet)
    result = record if old.worksheet is worksheet else templates.moved_to(record, old, new, desk)
    for field in [field for field in templates.presets(new, desk) if field.tag not in result]:
        result = result.added(field, manual.tag_order)
    return result
