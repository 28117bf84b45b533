"""Into MARC 21 and back without knowing what the tags mean.

Each field travels whole in an 886, MARC's place for foreign fields. So that the record can be shown and found,
a guessed title goes in 245 and the text of every other field in a note.
"""

from codelists.text import Text
from worksheets import manuals
from worksheets.crosswalk import Conversion, Loss
from worksheets.formats import isis, marc
from worksheets.manuals.marc21.filing import nonfiling
from worksheets.mappings.transforms import without_markup
from worksheets.record import LEADER, Field, Record

_FOREIGN, _SOURCE = "886", "isis"
_LEADER = "00000nam a22000003  4500"
_FIXED = f"{'|' * 6}nuuuuuuuuxx {'|' * 17}und d"
_TITLE_TAGS = ("18", "24", "200", "20", "30")  # CEPAL, UNESCO's CDS, CCF, BIBUN, CEPAL's serials

_ADDED = Text(
    "se agregó o cambió en MARC 21, y la base ISIS no tiene dónde guardarlo",
    "added or changed in MARC 21, and the ISIS base has no place for it",
)


def to_marc21(record: Record) -> Record:
    holds_marc = record.value("245", "a")
    described = manuals.get(manuals.HUB).from_isis(record) if holds_marc else _described(record)
    foreign = (
        Field(_FOREIGN, "2 ", (("2", _SOURCE), ("a", field.tag), ("b", isis.write_field(field)))) for field in record
    )
    return Record([*described, *foreign])


def from_marc21(record: Record) -> Conversion:
    foreign = [field for field in record.all(_FOREIGN) if field.get("2") == _SOURCE and field.get("a")]
    if not foreign:
        return Conversion(manuals.get(manuals.HUB).to_isis(record))
    restored = Record(isis.read_field(field.get("a"), field.get("b")) for field in foreign)
    derived = set(to_marc21(restored))
    added = (field for field in record if field not in derived and field.tag != LEADER)
    return Conversion(restored, tuple(Loss(field.tag, marc.content(field), _ADDED) for field in added))


def _described(record: Record) -> Record:
    title = _title_field(record)
    fields = [Field.plain(LEADER, _LEADER), Field.plain("008", _FIXED)]
    if title:
        text = _shown(title)
        fields.append(Field.of("245", f"0{min(nonfiling(text, 'spa'), 9)}", ("a", text)))
    for tag in sorted(record.by_tag, key=manuals.get("isis").tag_order):
        if text := "; ".join(filter(None, (_shown(field) for field in record.all(tag) if field is not title))):
            fields.append(Field.of("500", "  ", ("a", f"[{tag}] {text}")))
    return Record(fields)


def _title_field(record: Record) -> Field | None:
    """The first with words where the usual formats keep a title; failing that, the first that reads like one."""
    wordy = Record(field for field in record if sum(map(str.isalpha, _shown(field))) > 2)
    tags = ("12", *_TITLE_TAGS) if "6" in record else _TITLE_TAGS  # CEPAL's analytic, beside its level
    phrases = (field for field in wordy if " " in _shown(field) and "," not in _shown(field)[:20])
    return wordy.first(*tags) or next(phrases, None) or next(iter(wordy), None)


def _shown(field: Field) -> str:
    values = (without_markup(value.replace("><", ">; <").replace("> <", ">; <")) for _, value in field.subfields)
    return ", ".join(filter(None, map(str.strip, values)))
