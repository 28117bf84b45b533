"""An export in the browser: at once where it is small and loses nothing, otherwise on the worker with a report."""

import io
from dataclasses import asdict, dataclass
from typing import Any

from django.utils import timezone
from django.utils.text import Truncator
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.exchange.exporting import Export
from catalog.exchange.reports import LossTally
from catalog.jobs import running
from catalog.models import Job, User
from catalog.search.selection import Selection
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats.delimited import BYTE_ORDER_MARK, csv_line
from worksheets.formats.writing import Target
from worksheets.mappings.table import Table

LOSSES_FILE = "losses.csv"

_AT_ONCE = 500  # records
_REPORTED_EVERY = 1000
_NOTHING = Text("La selección no tiene ningún registro.", "The selection has no records.")


@dataclass(frozen=True)
class Order:
    selection: str  # its query string
    format: str
    manual_id: str = ""  # blank: the records' own
    encoding: str = ""
    table: dict[str, Any] | None = None
    sender: str = ""
    internal: bool = True

    def resolve(self, actor: User | None) -> tuple[Export, Target]:
        export = Export.of(Selection(self.selection).entries(actor))
        if not export.numbers:
            raise InputError(_NOTHING)
        table = Table.from_json(self.table) if self.table else None
        return export, Target(self.format, self.manual_id or export.manual_id, self.encoding, table, self.sender)


def file_name(extension: str) -> str:
    return _("catalogue-%s") % f"{timezone.localdate()}.{extension}"


def at_once(actor: User, order: Order) -> tuple[str, io.BytesIO] | None:
    """The file's name and bytes, unless it would take long or there is something to tell."""
    export, target = order.resolve(actor)
    if len(export.numbers) > _AT_ONCE or target.notices:
        return None
    stream = io.BytesIO()
    with target.writer(stream) as writer:
        for _number, encoded in export.encoded(target, order.internal):
            if encoded.losses or encoded.refusal:
                return None
            writer.add(encoded)
    stream.seek(0)
    return file_name(writer.extension), stream


def start(actor: User, order: Order) -> Job:
    return running.start(actor, _("Export: %s") % Selection(order.selection).describe(), write_file, **asdict(order))


def _excerpt(value: str) -> str:
    return Truncator(value.replace("\0", "")).chars(90)


def write_file(job: Job, **choices: Any) -> running.Outcome:
    order = Order(**choices)
    export, target = order.resolve(job.owner)
    total, tally = len(export.numbers), LossTally()
    job.folder.mkdir(parents=True, exist_ok=True)
    partial, report = job.folder / f"{job.attempt}.part", job.folder / LOSSES_FILE
    with partial.open("wb") as stream, report.open("wb") as losses, target.writer(stream) as writer:
        losses.write(BYTE_ORDER_MARK + csv_line([_("Record"), _("Field"), _("Cause"), _("Content")]))
        for done, (number, encoded) in enumerate(export.encoded(target, order.internal), 1):
            writer.add(encoded)
            tally.add(encoded.losses)
            losses.writelines(csv_line([str(number), tag, str(why), value]) for tag, value, why in encoded.losses)
            if encoded.refusal:
                losses.write(csv_line([str(number), "", str(encoded.refusal), _("The whole record")]))
            if done % _REPORTED_EVERY == 0:
                running.advance(job, done, total)
    summary = [[loss.tag, _excerpt(loss.value), str(loss.reason), count] for loss, count in tally.commonest()]
    running.advance(job, total, total, {"losses": summary, "left_out": total - writer.count})
    name = file_name(writer.extension)
    partial.replace(job.folder / name)
    written = ngettext("%d record was exported.", "%d records were exported.", writer.count) % writer.count
    return running.Outcome("\n".join([written, *map(str, target.notices)]), name)
