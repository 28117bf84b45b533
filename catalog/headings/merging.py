"""Renaming a heading across records. Merging is renaming several to one."""

from collections.abc import Sequence
from typing import NamedTuple

from django.db import transaction
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.accounts.permissions import require_role
from catalog.headings.references import checked_heading, refer_after_merge
from catalog.jobs.running import Outcome, advance, start
from catalog.models import Batch, Entry, Job, Role, User
from catalog.models.entries import EntryQuerySet
from catalog.search.engines import NUMBER
from catalog.search.matching import matching, newest
from catalog.search.tree import Heading, any_of
from catalog.storage import indexing, saving
from catalog.storage.contexts import context_of
from codelists.text import Text
from worksheets.edits import Edit
from worksheets.errors import InputError
from worksheets.indexing.renaming import renamed
from worksheets.merging import differences
from worksheets.record import Record

MOST_SOURCES = 50
PREVIEWED = 50
_STEP = 25  # records a transaction: short enough that people's saves get their turn

_NO_CHANGE = Text("Escriba una forma distinta de la actual.", "Type a form that differs from the present one.")
_TOO_MANY = Text(
    "Se pueden unir hasta {most} encabezamientos a la vez.", "Up to {most} headings can be merged at once."
)


class Renaming(NamedTuple):
    kind: str
    sources: Sequence[str]
    target: str

    def entries(self) -> EntryQuerySet:
        return matching(any_of(Heading(self.kind, source) for source in self.sources)).order_by(NUMBER)

    def applied(self, entry: Entry) -> Record:
        return renamed(entry.record, context_of(entry), self.kind, self.sources, self.target)

    def __str__(self) -> str:
        return f"{' | '.join(self.sources)} → {self.target}"


class Preview(NamedTuple):
    changes: list[tuple[Entry, list[Edit]]]  # the first ones
    records: int
    foreign: int  # of libraries that the actor does not work in, which stay as they are


def renaming(kind: str, sources: Sequence[str], target: str) -> Renaming:
    target = checked_heading(target)
    sources = [source for source in dict.fromkeys(sources) if source != target]
    if not sources:
        raise InputError(_NO_CHANGE)
    if len(sources) > MOST_SOURCES:
        raise InputError(_TOO_MANY.format(most=MOST_SOURCES))
    return Renaming(kind, sources, target)


def _within_reach(actor: User | None, change: Renaming) -> EntryQuerySet:
    return change.entries().filter(library__in=actor.workplaces) if actor else change.entries()


def preview(actor: User, change: Renaming) -> Preview:
    entries = _within_reach(actor, change)
    records = entries.count()
    changes = [(entry, differences(entry.record, change.applied(entry))) for entry in entries[:PREVIEWED]]
    return Preview(changes, records, change.entries().count() - records)


@transaction.atomic
def start_renaming(actor: User | None, change: Renaming, refer: bool = False, spared: Sequence[int] = ()) -> Job:
    """With `refer`, the old forms become see-references. The `spared` records keep theirs."""
    require_role(actor, Role.SUPERVISOR)
    title = _("Heading: %s") % str(change)
    batch = Batch.objects.create(kind="headings", description=title, author=actor)
    return start(actor, title, rename, batch_id=batch.pk, refer=refer, spared=list(spared), **change._asdict())


def rename(
    job: Job, batch_id: int, kind: str, sources: list[str], target: str, refer: bool, spared: list[int]
) -> Outcome:
    change, batch = Renaming(kind, sources, target), Batch.objects.get(pk=batch_id)
    occasion = saving.Occasion(reason=batch.description, batch=batch, housekeeping=True)
    waiting = _within_reach(job.owner, change).exclude(pk__in=spared).filter(pk__gt=job.checkpoint.get("after", -1))
    numbers = list(waiting.values_list("pk", flat=True))
    total = job.done + len(numbers)
    for at in range(0, len(numbers), _STEP):
        step = numbers[at : at + _STEP]
        with indexing.together():
            for number in step:
                saving.change(job.owner, number, change.applied, occasion)
            advance(job, job.done + len(step), total, {"after": step[-1]})
    gone = [source for source in sources if not newest(Heading(kind, source), 1)]
    refer_after_merge(kind, gone, target, batch, refer)
    changed, left = batch.revisions.count(), change.entries().count()
    message = ngettext("%d record was changed.", "%d records were changed.", changed) % changed
    if left:
        message += " " + ngettext("%d record keeps the old form.", "%d records keep the old form.", left) % left
    return Outcome(message, next_url=reverse("mending:batch", args=[batch.pk]))
