"""Adding, changing and withdrawing copies. Anyone may do so for her own library, on any library's record."""

from collections.abc import Callable, Sequence

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from catalog.holdings.inventory import refuse_taken
from catalog.models import Batch, Entry, Library, Revision, User
from catalog.storage import saving
from codelists.text import Text
from worksheets.copies import Copy
from worksheets.errors import InputError

_GONE = Text(
    "Alguien cambió o quitó este ejemplar mientras tanto. Vuelva al registro para ver cómo quedó.",
    "Someone changed or removed this copy meanwhile. Go back to the record to see how it stands.",
)
_IN_BIN = Text("El registro {number} está en la papelera.", "Record {number} is in the bin.")


def may_change(actor: User | None, entry: Entry, copy: Copy) -> bool:
    """A copy whose code is no library's here, as imported ones may be, is in the care of the record's library."""
    if actor is None or actor.is_admin or copy.library in [library.code for library in actor.workplaces]:
        return True
    return actor.works_in(entry.library_id) and not Library.objects.filter(code=copy.library).exists()


def add_copies(actor: User | None, number: int, copies: Sequence[Copy], batch: Batch | None = None) -> Revision | None:
    """For an import: the copies are taken as they come."""
    return _rewrite(actor, number, lambda held: [*held, *copies], batch)


@transaction.atomic
def put(actor: User, number: int, old: Copy | None, new: Copy | None) -> None:
    """Add a copy (no `old`), remove one (no `new`), or put one in the place of the other."""
    entry = saving.lock(number)
    if not all(may_change(actor, entry, copy) for copy in (old, new) if copy):
        raise PermissionDenied(_("This copy belongs to a library that you do not work in."))
    held = entry.manual.copies(entry.record)
    if old and old not in held:
        raise InputError(_GONE)
    at = held.index(old) if old else len(held)
    _rewrite(actor, number, lambda held: [*held[:at], *([new] if new else []), *held[at + 1 :]])
    entry.refresh_from_db()
    refuse_taken(entry, held)


@transaction.atomic
def _rewrite(
    actor: User | None, number: int, change: Callable[[list[Copy]], list[Copy]], batch: Batch | None = None
) -> Revision | None:
    if saving.lock(number).deleted_at:
        raise InputError(_IN_BIN.format(number=number))
    return saving.change(
        actor,
        number,
        lambda entry: entry.manual.with_copies(entry.record, change(entry.manual.copies(entry.record))),
        saving.Occasion(batch=batch, housekeeping=True, any_library=True),
    )
