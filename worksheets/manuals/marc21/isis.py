"""MARC 21 inside CDS/ISIS, which has neither leader nor indicators.

The indicators are a field's first two characters, and `#` is a blank. Leader position n is the one-character field
900 + n (Catalis) or 3000 + n (ABCD). Both are read; the first is written, since an ISO export has three-digit tags.
"""

from worksheets.notation import is_control_tag
from worksheets.record import LEADER, Field, Record

_LEADER = "00000nam a2200000   4500"
_POSITIONS = (5, 6, 7, 8, 9, 17, 18, 19)
_LEADER_TAGS = {str(base + position): position for base in (900, 3000) for position in _POSITIONS}


def from_isis(record: Record) -> Record:
    if LEADER in record:
        return record
    leader, fields = list(_LEADER), []
    for field in record:
        if field.tag in _LEADER_TAGS and len(field.subfields) == 1 and len(field.text) == 1:
            leader[_LEADER_TAGS[field.tag]] = field.text.replace("#", " ")
        else:
            fields.append(_from_isis(field))
    leader[9] = "a"  # whatever the base's code page was, the text is Unicode now
    fields.sort(key=lambda field: not is_control_tag(field.tag))
    return Record([Field.plain(LEADER, "".join(leader)), *fields])


def _from_isis(field: Field) -> Field:
    tag, text = field.tag.zfill(3), field.text
    if is_control_tag(tag):
        whole = "".join(f"^{code}{value}" if code else value for code, value in field.subfields)
        return Field.plain(tag, whole.replace("#", " ") if tag in ("006", "007", "008") else whole)
    subfields = tuple(subfield for subfield in field.subfields if subfield[0])
    if tag == "010":  # its number is padded with blanks
        subfields = tuple((code, value.replace("#", " ")) for code, value in subfields)
    if len(text.rstrip()) <= 2 and (subfields or text.strip("#") == ""):
        return Field(tag, text.replace("#", " ").ljust(2)[:2], subfields)
    return Field(tag, "  ", (("" if field.get("a") else "a", text), *subfields))


def to_isis(record: Record) -> Record:
    leader = record.leader.replace(" ", "#")
    positions = [Field.plain(str(900 + at), leader[at]) for at in _POSITIONS if at < len(leader)]
    return Record([*(_to_isis(field) for field in record if field.tag != LEADER), *positions])


def _to_isis(field: Field) -> Field:
    tag = field.tag.lstrip("0") or "0"
    if is_control_tag(field.tag):
        return Field.plain(tag, field.text.replace(" ", "#") if tag in ("6", "7", "8") else field.text)
    indicators = field.indicators.ljust(2).replace(" ", "#")
    return Field(tag, "", field.subfields).with_value("", indicators + field.text)
