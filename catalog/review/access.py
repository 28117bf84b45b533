"""What every act of review begins with."""

from catalog.accounts.permissions import require_role
from catalog.models import Entry, Role, User
from catalog.storage import saving
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.record import nfc

LONGEST_TEXT = 2000

_IN_BIN = Text("Este registro está en la papelera.", "This record is in the bin.")
_CHANGED = Text(
    "El registro cambió mientras usted lo miraba, así que no se hizo nada. Esta es la versión actual.",
    "The record changed while you were looking at it, so nothing was done. This is the current version.",
)
_TOO_LONG = Text("El texto pasa de {most} caracteres.", "The text is over {most} characters long.")


def hold(actor: User, number: int) -> Entry:
    entry = saving.lock(number)
    saving.require_access(actor, entry.library_id)
    if entry.deleted_at:
        raise InputError(_IN_BIN)
    return entry


def hold_as_seen(actor: User, number: int, version: int) -> Entry:
    """A supervisor judges the version that was in front of her, and no other."""
    require_role(actor, Role.SUPERVISOR)
    entry = hold(actor, number)
    if entry.version != version:
        raise InputError(_CHANGED)
    return entry


def tidy(text: str) -> str:
    text = nfc(text.replace("\0", "").replace("\r\n", "\n").strip())
    if len(text) > LONGEST_TEXT:
        raise InputError(_TOO_LONG.format(most=LONGEST_TEXT))
    return text
