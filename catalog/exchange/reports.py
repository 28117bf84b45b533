"""What an import or an export has to tell, as files to download."""

import tempfile
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import IO

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from catalog.exchange.storing import Note
from catalog.models.exchange import Import, ImportNote
from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.formats.delimited import BYTE_ORDER_MARK, csv_line

_MOST_KINDS = 1000  # a reason may quote a value, so there is no end to them


class LossTally:
    """How many records lose something, by tag and reason, with the first example of each."""

    def __init__(self) -> None:
        self.counts: Counter[tuple[str, Text]] = Counter()
        self.examples: dict[tuple[str, Text], Loss] = {}

    def add(self, losses: Iterable[Loss]) -> None:
        for kind, loss in {(loss.tag, loss.reason): loss for loss in losses}.items():
            if kind in self.examples or len(self.examples) < _MOST_KINDS:
                self.examples.setdefault(kind, loss)
                self.counts[kind] += 1

    def commonest(self, most: int = 100) -> list[tuple[Loss, int]]:
        return [(self.examples[kind], count) for kind, count in self.counts.most_common(most)]


def heading() -> bytes:
    return BYTE_ORDER_MARK + csv_line([_("Position in the file"), _("Record"), _("Kind"), _("Detail")])


def line_of(note: Note | ImportNote) -> bytes:
    kind = str(ImportNote.Kind(note.kind).label)
    return csv_line([str(note.position or ""), str(note.number or ""), kind, note.message])


def report(run: Import) -> IO[bytes]:
    stream = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    stream.writelines(_lines(run.notes.all()))
    stream.seek(0)
    return stream


def set_aside(run: Import) -> IO[bytes]:
    """A zip with each record's bytes, named by its position, and the list of causes."""
    notes = run.notes.filter(kind=ImportNote.Kind.REJECTED)
    suffix = PurePath(run.name).suffix
    stream = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        with archive.open(_("causes.csv"), "w") as causes:
            causes.writelines(_lines(notes))
        for position, data in notes.order_by("position").values_list("position", "data").iterator(20):
            archive.writestr(f"{position:06}{suffix if suffix[1:].isalnum() else ''}", bytes(data or b""))
    stream.seek(0)
    return stream


def _lines(notes: QuerySet[ImportNote]) -> Iterator[bytes]:
    yield heading()
    yield from map(line_of, notes.defer("data").order_by("position", "pk").iterator())
