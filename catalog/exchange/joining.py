"""What becomes of a record that the catalogue already has: it replaces that one, or gives it its copies."""

from dataclasses import replace

from django.utils.translation import gettext as _

from catalog.holdings.copies import add_copies
from catalog.models import Entry, Revision
from catalog.models.exchange import Import
from catalog.storage import saving
from catalog.storage.loading import Prepared
from codelists.text import Text
from worksheets import manuals
from worksheets.copies import Copy
from worksheets.errors import InputError
from worksheets.links import PARENT, link_tags, links, with_link, without_link
from worksheets.record import Record

_NO_NEW_COPIES = Text("Ya tiene esos ejemplares.", "It has those copies already.")
_NO_PLACE_FOR_COPIES = Text(
    "Tiene ejemplares, que este manual no puede conservar.", "It has copies, which this manual cannot keep."
)


def replace_record(run: Import, number: int, incoming: Prepared) -> None:
    """The description is the file's. The copies and the links, which are this catalogue's own, stay."""
    manual = manuals.get(incoming.manual_id)

    def edit(entry: Entry) -> Record:
        record = incoming.record.without(*link_tags(manual))
        if entry.manual is manual:
            for field in entry.record:
                record = record.added(field, manual.tag_order) if field.tag in link_tags(manual) else record
        arriving = manual.copies(record)
        if kept := _missing_from(arriving, entry.manual.copies(entry.record), entry.library.code):
            try:
                return manual.with_copies(record, [*kept, *arriving])
            except NotImplementedError:
                raise InputError(_NO_PLACE_FOR_COPIES) from None
        return record

    occasion = saving.Occasion(Revision.Action.IMPORTED, run.name, run.batch, housekeeping=True)
    saving.change(run.author, number, edit, occasion, manual=manual, worksheet_id=incoming.worksheet_id)


def add_as_copy(run: Import, number: int, incoming: Prepared) -> None:
    """A record that lists no copies stands for one, in the importing library."""
    entry = saving.lock(number)
    listed = manuals.get(incoming.manual_id).copies(incoming.record) or [Copy()]
    copies = [replace(copy, library=copy.library or run.library.code) for copy in listed]
    held = entry.manual.copies(entry.record)
    new = [copy for copy in copies if not copy.inventory or _missing_from(held, [copy], entry.library.code)]
    if not new:
        raise InputError(_NO_NEW_COPIES)
    add_copies(run.author, number, new, batch=run.batch)


def _missing_from(held: list[Copy], copies: list[Copy], library: str) -> list[Copy]:
    def identity(copy: Copy) -> tuple[str, str]:
        return copy.library or library, copy.inventory.lstrip("0")

    known = set(map(identity, held))
    return [copy for copy in copies if identity(copy) not in known]


def follow_joined(run: Import, number: int, joined: dict[int, int]) -> None:
    """Mend links to records that never took their numbers: a part goes to the record that its parent joined."""

    def edit(entry: Entry) -> Record:
        record, manual = entry.record, entry.manual
        for tag, other in sorted(links(record, manual)):
            if other in joined:
                record = without_link(record, tag, other)
                if link_tags(manual)[tag].role == PARENT and joined[other] != number:
                    record = with_link(record, manual, tag, joined[other])
        return record

    occasion = saving.Occasion(reason=_("Links of an import"), batch=run.batch, housekeeping=True)
    saving.change(run.author, number, edit, occasion)
