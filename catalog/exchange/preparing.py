"""All that an import does to a record without the database, and therefore on every core."""

import logging
from dataclasses import dataclass, replace
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.models.exchange import ImportNote
from catalog.storage.analysis import Analysis
from catalog.storage.loading import Prepared, prepare
from worksheets import manuals
from worksheets.crosswalk import Loss
from worksheets.formats.items import Entry, Piece, Rejection
from worksheets.formats.numbering import FileNumbers
from worksheets.formats.reading import Source
from worksheets.manual import Context, Desk
from worksheets.record import Record

Kind = ImportNote.Kind

logger = logging.getLogger(__name__)


class Arrival(NamedTuple):
    """One record of the file: prepared, or else set aside with its bytes."""

    position: int
    offset: int
    prepared: Prepared | None
    number: int | None = None  # already reserved for it
    remarks: tuple[tuple[str, str], ...] = ()  # (kind of note, message)
    losses: tuple[Loss, ...] = ()
    data: bytes | None = None


@dataclass(frozen=True)
class Preparer:
    source: Source
    worksheet_id: str
    severities: dict[str, str]
    desk: Desk
    numbers: FileNumbers | None = None  # where the records' numbers follow from the file's
    shift: int = 0

    def __call__(self, pieces: list[Piece]) -> list[Arrival]:
        try:
            return self._arrivals(pieces)
        except Exception as error:
            # One record that trips a rule must not keep a whole catalogue out.
            if len(pieces) > 1:
                return [arrival for piece in pieces for arrival in self([piece])]
            logger.exception("Record %s could not be prepared", pieces[0].position)
            return [_set_aside(pieces[0], _("It stopped because of an unexpected error: %s") % error)]

    def _arrivals(self, pieces: list[Piece]) -> list[Arrival]:
        items = [self.source.decode(piece) for piece in pieces]
        received = [self.received(item) for item in items if isinstance(item, Entry)]
        analyses = [Analysis(record, context, self.severities) for record, context, _number, _remarks in received]
        results = zip(analyses, prepare(analyses, self.worksheet_id), received, strict=True)
        arrivals = []
        for piece, item in zip(pieces, items, strict=True):
            if isinstance(item, Rejection):
                arrivals.append(_set_aside(piece, str(item.cause)))
                continue
            analysis, prepared, (record, _context, number, remarks) = next(results)
            if "\\u0000" in prepared.fields and (clean := _without_nul(record)) != record:
                remarks.append((Kind.REPAIRED.value, _("Null characters, which a database cannot hold, were removed.")))
                [prepared] = prepare([replace(analysis, record=clean)], self.worksheet_id)
            arrivals.append(Arrival(item.position, item.offset, prepared, number, tuple(remarks), item.losses))
        return arrivals

    def received(self, item: Entry) -> tuple[Record, Context, int | None, list[tuple[str, str]]]:
        """The record as it will be stored. It changes only where it holds numbers of the sender's catalogue."""
        manual = manuals.get(self.source.manual_id)
        remarks = [(Kind.REPAIRED.value, str(repair)) for repair in item.repairs]
        record, linked, number = item.record, None, None
        if self.numbers:
            number = self.numbers.number_of(item) + self.shift
            record, linked, doubts = self.numbers.resolve(item, self.shift)
            remarks += [(Kind.LINK.value, str(doubt)) for doubt in doubts]
            if self.source.from_another_library and (taken := manual.received(record, self.desk)) != record:
                record = manual.stamp(taken, self.desk, number, new=False)
        return record, manual.context(record, manual.worksheets.get(self.worksheet_id), linked), number, remarks


def _set_aside(piece: Piece, cause: str) -> Arrival:
    return Arrival(piece.position, piece.offset, None, remarks=((Kind.REJECTED.value, cause),), data=piece.data)


def _without_nul(record: Record) -> Record:
    return Record(
        field._replace(
            tag=field.tag.replace("\0", "0"),
            indicators=field.indicators.replace("\0", " "),
            subfields=tuple((code.replace("\0", " "), value.replace("\0", "")) for code, value in field.subfields),
        )
        for field in record
    )
