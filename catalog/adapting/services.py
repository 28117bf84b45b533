"""Storing a library's own worksheets. Nothing here changes a record."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from django.db import transaction
from django.utils.text import slugify
from django.utils.translation import gettext as _

from catalog.accounts.permissions import require_role
from catalog.administration import audit
from catalog.jobs.running import Outcome, advance, start
from catalog.models import Entry, Job, LocalWorksheet, Role, User
from catalog.storage.indexing import reindex
from codelists.text import Text
from worksheets.adapting import files
from worksheets.adapting.adaptation import Adaptation
from worksheets.errors import InputError

_STEP = 200
_STALE = Text(
    "La hoja cambió desde que abrió esta página. Así está ahora; repita el cambio.",
    "The worksheet has changed since you opened this page. This is how it stands; make the change again.",
)


@transaction.atomic
def create(actor: User, file: files.WorksheetFile) -> LocalWorksheet:
    require_role(actor, Role.SUPERVISOR)
    taken = set(LocalWorksheet.objects.filter(manual_id=file.manual.id).values_list("key", flat=True))
    # The prefix keeps it apart from any worksheet that a later version of the manual may add.
    stem = f"local-{slugify(file.adaptation.name)[:60]}".rstrip("-")
    key = next(key for n in count(1) if (key := stem if n == 1 else f"{stem}-{n}") not in taken)
    audit.note(actor, _("Added the worksheet “%s”.") % file.adaptation.name)
    definition = files.to_data(file.adaptation)
    return LocalWorksheet.objects.create(manual_id=file.manual.id, key=key, base=file.base, definition=definition)


@contextmanager
def changing(actor: User, pk: int, seen: str | None = None) -> Iterator[Adaptation]:
    """Stores what the block makes of the adaptation. A change that names places by position passes the stamp `seen`."""
    require_role(actor, Role.SUPERVISOR)
    with transaction.atomic():
        stored = LocalWorksheet.objects.select_for_update().get(pk=pk)
        if seen not in (None, stored.stamp):
            raise InputError(_STALE)
        before, adaptation = files.from_data(stored.definition), files.from_data(stored.definition)
        yield adaptation
        stored.definition = files.to_data(adaptation)
        stored.save()
        in_use = Entry.objects.filter(manual_id=stored.manual_id, worksheet_id=stored.key)
        if _checked_by(before) != _checked_by(adaptation) and in_use.exists():
            title = _("Check the records of “%s” again") % adaptation.name
            start(actor, title, recheck, manual_id=stored.manual_id, key=stored.key)


def _checked_by(own: Adaptation) -> tuple[object, ...]:
    return own.required, own.fields, own.lists, own.choices, own.tags


def recheck(job: Job, manual_id: str, key: str) -> Outcome:
    numbers = Entry.objects.filter(manual_id=manual_id, worksheet_id=key).order_by("pk").values_list("pk", flat=True)
    total = numbers.count()
    while step := list(numbers.filter(pk__gt=job.checkpoint.get("after", 0))[:_STEP]):
        with transaction.atomic():
            reindex(step)
            advance(job, job.done + len(step), total, {"after": step[-1]})
    return Outcome(_("The findings are up to date."))


def set_retired(actor: User, stored: LocalWorksheet, retired: bool) -> None:
    require_role(actor, Role.SUPERVISOR)
    stored.retired = retired
    stored.save(update_fields=["retired"])
    act = _("Stopped offering the worksheet “%s”.") if retired else _("Offered the worksheet “%s” again.")
    audit.note(actor, act % files.from_data(stored.definition).name)
