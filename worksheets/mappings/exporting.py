"""A table in reverse: from a record to the library's own tags or columns."""

from collections.abc import Iterator

from codelists.text import Text
from worksheets import manuals
from worksheets.crosswalk import Conversion, Loss, convert
from worksheets.formats import marc
from worksheets.manual import Context
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import carries_isbd
from worksheets.mappings import keeping
from worksheets.mappings.table import TERMS, WHOLE, Row, Table
from worksheets.mappings.transforms import TRANSFORMS
from worksheets.record import LEADER, Field, Record, Subfield, numeric_order

_WIDTHS = {"year": 4, "language": 3, "country": 3}
_SECOND_HALVES = {"role": ", ", "size": "; "}  # what stood between the halves of a value that two rows share
_NO_ROW = Text("la tabla de equivalencias no le da destino", "the equivalence table has no place for it")


def reverse(table: Table, record: Record, context: Context) -> Conversion:
    manual = manuals.get(table.manual)
    record, kept = keeping.split_kept(record, context.manual)
    record, losses = convert(record, context, manual)
    rows = [row for row in table.rows if not (row.is_signal or row.append) and row.holds_for(record)]
    kept_tags = {field.tag for field in kept}
    fields = list(_from_positions([row for row in rows if not (row.keep and row.source in kept_tags)], record))
    positional = {row.place.tag for row in rows if row.place.position is not None}
    rest = []
    for field in record:
        if field.tag not in positional and (table.same_tags or field.tag not in (LEADER, "008")):
            made, left = _from_field(rows, _marked(field) if table.markup else field, carries_isbd(record))
            fields += made
            rest += [field.with_subfields(left)] if left else []
    fields = _with_kept(_joined(rows, fields), kept)
    if table.same_tags:
        fields += manual.to_isis(Record(rest))
    else:
        losses += tuple(Loss(field.tag, marc.content(field, manual.notation.delimiter), _NO_ROW) for field in rest)
    return Conversion(Record(sorted(fields, key=lambda field: numeric_order(field.tag))), losses)


def _marked(field: Field) -> Field:
    """A MARC title with its article in angle brackets, as ISIS files it."""
    skipped, title = field.indicators[1:], field.get("a")
    if field.tag != "245" or not "1" <= skipped <= "9":
        return field
    article = title[: int(skipped)].rstrip()
    return field.with_value("a", f"<{article}>{title[len(article) :]}")


def _from_positions(rows: list[Row], record: Record) -> Iterator[Field]:
    """Only for sources that no other row restores, since a position holds less than a subfield."""
    restored = {row.source for row in rows if row.place.position is None and record.value(*row.place[:2])}
    for row in rows:
        tag, _, position = row.place
        if position is not None and row.source not in restored and tag in record:
            width = _WIDTHS.get(row.transform) or max(map(len, row.values.values()), default=1)
            code = record.value(tag)[position : position + width].strip(" |")
            if code not in ("uuuu", "und", "xx") and (value := _original(row, code)):
                yield Field(row.source, "", ((row.part.strip(WHOLE), value),))


def _from_field(rows: list[Row], field: Field, punctuated: bool) -> tuple[list[Field], list[Subfield]]:
    """The source fields in a record's field, and the subfields that no row takes."""
    rows = [row for row in rows if row.place.position is None and _serves(row, field.tag)]
    rows = [row for row in rows if set(row.constants) <= set(field.subfields)]
    field = field.with_subfields(own for own in field.subfields if not any(own in row.constants for row in rows))
    if whole := next((row for row in rows if row.part == WHOLE and not row.place.code and not field.indicators), None):
        return [Field(whole.source, "", field.subfields)], []
    made: list[Field] = []
    left = []
    for code, value in field.subfields:
        fitting = [row for row in rows if row.place.code == code and value.startswith(row.prefix)]
        if not fitting:
            left.append((code, value))
            continue
        begun = {own.tag for own in made}
        indicators = field.indicators.replace(" ", "#")
        row = max(
            fitting, key=lambda row: (len(row.prefix + row.constant), row.source in begun, row.indicators == indicators)
        )
        text = value.removeprefix(row.prefix)
        part = (row.part.strip(WHOLE), _original(row, bare(text) if punctuated else text) or text)
        at = max((at for at, own in enumerate(made) if own.tag == row.source), default=None)
        if at is not None and row.transform in _SECOND_HALVES and (first := made[at].get(part[0])):
            made[at] = made[at].with_value(part[0], first + _SECOND_HALVES[row.transform] + part[1])
        elif at is None or made[at].get(part[0]):
            made.append(Field(row.source, "", (part,)))
        else:
            made[at] = made[at].with_value(*part)
    return made, left


def _serves(row: Row, tag: str) -> bool:
    return tag in (row.place.tag, row.later) or (row.place.tag, tag) == ("260", "264")


def _original(row: Row, value: str) -> str:
    if row.values:
        return next((old for old, new in row.values.items() if new == value), "")
    return TRANSFORMS[row.transform].back(value) if row.transform and value else value


def _joined(rows: list[Row], fields: list[Field]) -> list[Field]:
    """Without repeats, and with the values that a row split put together again."""
    splits = {row.source: row.split for row in rows if row.split and not row.part}
    record = Record(dict.fromkeys(fields))
    joined = [field for field in record if field.tag not in splits or field.subfields != (("", field.text),)]
    for source, split in splits.items():
        if texts := [field.text for field in record.all(source) if field.subfields == (("", field.text),)]:
            text = " ".join(f"<{text}>" for text in texts) if split == TERMS else f"{split[0]} ".join(texts)
            joined.append(Field.plain(source, text))
    return joined


def _with_kept(fields: list[Field], kept: list[Field]) -> list[Field]:
    """A kept field stands in for what was made from some of its parts, unless that has been edited since."""

    def is_within(field: Field) -> bool:
        return any(
            own.tag == field.tag and all(value in keeping.content(own) for _, value in field.subfields) for own in kept
        )

    return [field for field in fields if not is_within(field)] + kept
