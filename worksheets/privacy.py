"""What of a record is for the staff alone."""

from functools import lru_cache

from worksheets import manuals
from worksheets.manual import Context
from worksheets.record import LEADER, Field, Record

# Prices, the data of items, and fields of other formats, which may hold anything.
_PRIVATE_TAGS = frozenset({"350", "359", "365", "876", "877", "878", "886", "887"})
_PRIVATE_UNLESS_MARKED = frozenset({"361", "541", "542", "561", "583"})  # public only with the first indicator 1
_PRIVATE_CODES = {
    **dict.fromkeys(("020", "024", "037"), "c"),  # prices
    "541": "h",
    **dict.fromkeys(("361", "526", "583", "852", "853", "854", "855", "856", "857"), "x"),  # non-public notes
    **dict.fromkeys(("863", "864", "865", "866", "867", "868"), "x"),
}


def without_internal(record: Record, context: Context) -> Record:
    """Without the fields that its manual or worksheet calls internal. Those of copies stay, for their call numbers."""
    tags = record.by_tag.keys() - context.manual.copy_tags
    internal = [tag for tag in tags if (definition := context.definition(tag)) and definition.internal]
    return record.without(*internal) if internal else record


def public_part(field: Field) -> Field | None:
    """What readers may see of a MARC 21 field: the very field if that is all of it."""
    tag = field.get("6")[:3] if field.tag == "880" else field.tag
    if not _may_be_public(tag) or (tag in _PRIVATE_UNLESS_MARKED and field.indicators[:1] != "1"):
        return None
    if (codes := _PRIVATE_CODES.get(tag)) and field.values(codes):
        rest = field.without(codes)
        return rest if rest.subfields else None
    return field


def is_wholly_public(tag: str) -> bool:
    """Whether `public_part` leaves every field with this tag as it is."""
    return tag != "880" and _may_be_public(tag) and tag not in _PRIVATE_UNLESS_MARKED and tag not in _PRIVATE_CODES


def public_marc(marc: Record) -> Record:
    return Record(filter(None, map(public_part, marc)))


def is_suppressed(marc: Record) -> bool:
    """Whether it carries Koha's mark for a record that the public catalogue must not show."""
    return marc.value("942", "n").strip().lower() not in ("", "0", "no", "n", "false")


@lru_cache(maxsize=2048)
def _may_be_public(tag: str) -> bool:
    """Nobody can tell what a local field holds, except for local call numbers and subjects."""
    if tag == LEADER or tag.startswith(("09", "69")):
        return True
    local = tag.startswith(("9", "59")) or tag not in manuals.get("marc21").fields
    return not local and tag not in _PRIVATE_TAGS
