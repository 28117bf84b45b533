"""Writing into each record the number that it has in the bibliography."""

from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from catalog.models import Batch, Entry
from catalog.printing.run import Run, some
from catalog.storage import saving
from worksheets.record import Record

_CHUNK = 50


def write_numbers(run: Run, numbers: Sequence[tuple[int, str]]) -> None:
    """As one batch, which can be undone. A record that already has its number is left as it is."""
    if not numbers:
        return
    description = _("Bibliography numbers %(first)s to %(last)s") % {"first": numbers[0][1], "last": numbers[-1][1]}
    batch = Batch.objects.create(kind="bibliography", description=description, author=run.actor)
    occasion = saving.Occasion(reason=description, batch=batch, housekeeping=True)
    written, refused = 0, []
    for at in range(0, len(numbers), _CHUNK):
        with transaction.atomic():
            for record, number in numbers[at : at + _CHUNK]:
                try:
                    with suppress(Entry.DoesNotExist):
                        written += bool(saving.change(run.actor, record, partial(_numbered, number), occasion))
                except PermissionDenied:
                    refused.append(record)
        run.on_progress(at, len(numbers))
    if not written:
        batch.delete()
    run.notes.append(_("Records that were given their number: %d.") % written)
    if unwritten := len(numbers) - written - len(refused):
        run.notes.append(_("Records that had it already, or whose manual has no field for it: %d.") % unwritten)
    if refused:
        run.warnings.append(_("Not numbered, because they belong to other libraries: records %s.") % some(refused))


def _numbered(number: str, entry: Entry) -> Record:
    return entry.manual.with_bibliography_number(entry.record, number)
