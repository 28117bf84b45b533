"""The equivalence tables at hand: those that come with the program, and those saved here."""

from dataclasses import replace
from itertools import chain, count
from pathlib import PurePath

from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.models import User
from catalog.models.exchange import SavedTable
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.mappings import shipped
from worksheets.mappings.table import Table

NO_FILE = Text("Elija un archivo.", "Choose a file.")
_RESERVED = Text(
    "«{name}» es el nombre de una tabla incluida en el programa; elija otro.",
    "“{name}” is the name of a table that comes with the program; choose another.",
)
_OTHERS = Text(
    "Ya hay una tabla «{name}», de otra persona; elija otro nombre.",
    "There is a table “{name}” already, of someone else's; choose another name.",
)
_GONE = Text("Ya no existe la tabla «{name}».", "The table “{name}” no longer exists.")


def choices() -> list[tuple[str, str]]:
    saved = [(name, name) for name in SavedTable.objects.values_list("name", flat=True)]
    return saved + [(name, str(title)) for name, title in shipped.TITLES.items()]


def find(name: str) -> Table | None:
    """A saved or a shipped table. Never a file, since the name may come from a browser."""
    if name in shipped.TITLES:
        return shipped.get(name)
    saved = SavedTable.objects.filter(name=name).first() if "\0" not in name else None
    return saved.table if saved else None


def named(name: str) -> Table:
    if table := find(name):
        return table
    raise InputError(_GONE.format(name=name))


def may_change(actor: User, saved: SavedTable) -> bool:
    """Its author, an administrator, or a supervisor of one of the author's libraries."""
    if actor.is_admin or saved.author_id == actor.pk:
        return True
    authors = saved.author.libraries.all() if saved.author else ()
    return actor.is_supervisor and any(actor.works_in(library.pk) for library in authors)


def require_change(actor: User, saved: SavedTable) -> None:
    if not may_change(actor, saved):
        raise PermissionDenied(_("A table is changed by its author or by a supervisor of the author's library."))


@transaction.atomic
def save(actor: User, name: str, table: Table) -> SavedTable:
    """Saving under a name that is taken replaces that table, for whoever may change it."""
    if name in shipped.TITLES:
        raise InputError(_RESERVED.format(name=name))
    definition = table.to_json()
    saved, new = SavedTable.objects.get_or_create(name=name, defaults={"author": actor, "definition": definition})
    if not new:
        if not may_change(actor, saved):
            raise InputError(_OTHERS.format(name=name))
        saved.definition, saved.updated_at = definition, timezone.now()
        saved.save()
    return saved


def take_in(actor: User, file: "UploadedFile[bytes] | None") -> SavedTable:
    """A table that another installation wrote. It never replaces one of these."""
    if file is None:
        raise InputError(NO_FILE)
    table = shipped.read(file, file.name or "")
    wanted = plain_name(table.name) or plain_name(PurePath(file.name or "").stem) or "1"
    names = chain([wanted], (f"{wanted[:70]} ({number})" for number in count(2)))
    name = next(name for name in names if not find(name))
    return save(actor, name, replace(table, name=name))


def plain_name(typed: str) -> str:
    return " ".join(typed.replace("\0", "").split())[:80]


def delete(actor: User, saved: SavedTable) -> None:
    require_change(actor, saved)
    saved.delete()
