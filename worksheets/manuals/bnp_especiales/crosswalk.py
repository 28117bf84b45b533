"""The guide's few departures from plain MARC 21, undone and made again."""

from worksheets.manuals.marc21 import filing, rda
from worksheets.manuals.marc21.punctuation import punctuate_field
from worksheets.manuals.marc21.reading import carries_isbd, language_of
from worksheets.record import Field, Record

AGENCY = "pelibn"
OWN_HEADING = "8"  # the second indicator of a subject from the library's own list
SUBJECTS = ("600", "610", "611", "630", "650", "651", "655")
_MANUFACTURE = {"e": "a", "f": "b", "g": "c"}


def to_marc21(record: Record) -> Record:
    return rda.supply_codes(Record(_standard(field, record) for field in record))


def _standard(field: Field, record: Record) -> Field:
    if field.tag in SUBJECTS and field.indicators[1:] == OWN_HEADING:
        return field.with_indicator(2, "7").with_value("2", field.get("2") or AGENCY)
    if field.tag == "245" and field.indicators[1:].isdecimal():
        title, language = field.get("a"), language_of(record)
        if int(field.indicators[1:]) in bracket_counts(title, language):
            return field.with_indicator(2, str(filing.nonfiling(title, language)))
    return field


def bracket_counts(title: str, language: str) -> set[int]:
    """The non-filing counts of a title in brackets: the guide's text counts the bracket, and its example does not."""
    if not title.startswith("["):
        return set()
    article = filing.nonfiling(title[1:], language)
    return {article, article + 1}


def from_marc21(record: Record) -> Record:
    return Record(own for field in record for own in _local(field, record))


def _local(field: Field, record: Record) -> list[Field]:
    if field.tag in SUBJECTS and field.indicators[1:] == "7" and field.get("2") == AGENCY:
        return [field.with_indicator(2, OWN_HEADING).without("2")]
    if field.tag in rda.LISTS and field.values("b") and field.values("b") == rda.term_codes(field):
        return [field.without("b")]
    if field.tag == "260" and not field.get("6"):
        return as_264(field, record)
    return [field]


def as_264(field: Field, record: Record) -> list[Field]:
    """A 260 as RDA has it: the publisher in one 264 and the printer in another."""
    sequence = field.indicators[:1] if field.indicators[:1] in ("2", "3") else " "
    printer = [(_MANUFACTURE[code], text.strip("() .")) for code, text in field.subfields if code in _MANUFACTURE]
    statements = [
        Field.of("264", f"{sequence}1", *field.without("efg").subfields),
        Field.of("264", f"{sequence}3", *printer),
    ]
    return [punctuate_field(own) if printer and carries_isbd(record) else own for own in statements if own.subfields]
