"""One step of an import: a few hundred records, their notes and the checkpoint, all stored or none."""

from collections import Counter
from collections.abc import Sequence
from textwrap import shorten
from typing import NamedTuple

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import F
from django.utils.translation import gettext as _

from catalog.duplicates.matching import Match
from catalog.exchange import joining
from catalog.exchange.preparing import Arrival
from catalog.models import Status
from catalog.models.exchange import Import, ImportNote, OnDuplicate
from catalog.storage import numbers
from catalog.storage.bulk import insert_rows
from catalog.storage.loading import Prepared, load
from codelists.text import Text
from worksheets.errors import InputError

Kind = ImportNote.Kind

_TAKEN_OVER = Text(
    "Otro proceso está importando este mismo archivo, y este se detiene.",
    "Another process is importing this same file, and this one stops.",
)


class Note(NamedTuple):
    kind: str
    position: int
    number: int | None
    message: str
    data: bytes | None = None


class Step(NamedTuple):
    """What became of some records. The keys of `counts` are fields of Import."""

    arrivals: Sequence[Arrival]
    counts: Counter[str]
    notes: list[Note]


def store(run: Import, arrivals: Sequence[Arrival], matches: dict[int, Match]) -> Step:
    """`matches` are by position, and their `earlier` is a position too. The caller holds a transaction."""
    if not Import.objects.filter(pk=run.pk, read=run.read).update(read=run.read + len(arrivals)):
        raise InputError(_TAKEN_OVER)
    new = [
        (own, own.prepared)
        for own in arrivals
        if own.prepared and (run.on_duplicate == OnDuplicate.ADD or own.position not in matches)
    ]
    first = numbers.take(*numbers.RECORDS, len(new)) if run.shift is None else 0
    became = {own.position: own.number or first + at for at, (own, _prepared) in enumerate(new)}
    load(run.author, run.library, {became[own.position]: ready for own, ready in new}, Status(run.status), run.batch)
    step = Step(arrivals, Counter(read=len(arrivals)), [])
    for own in arrivals:
        if own.prepared and (match := matches.get(own.position)):
            original = match.number or became[match.earlier or 0]
            outcome, message = _settle(run, original, own.prepared)
            became.setdefault(own.position, original)
            count_duplicate(step, own, outcome)
            said = f"{title_of(own)}{like_record(original, match.reason)} {message}"
            step.notes.append(Note(Kind.DUPLICATE.value, own.position, became[own.position], said))
        else:
            count_single(step, own)
        step.notes.extend(notes_of(own, became.get(own.position)))
    save_notes(run, step.notes)
    Import.objects.filter(pk=run.pk).update(**{key: F(key) + n for key, n in step.counts.items() if key != "read"})
    return step


def _settle(run: Import, original: int, prepared: Prepared) -> tuple[str, str]:
    """Do with a duplicate what was chosen; one that cannot be joined is skipped, and the message says why."""
    if run.on_duplicate == OnDuplicate.ADD:
        return OnDuplicate.ADD, _("Added all the same.")
    if run.on_duplicate == OnDuplicate.SKIP:
        return OnDuplicate.SKIP, _("Skipped.")
    try:
        with transaction.atomic():
            if run.on_duplicate == OnDuplicate.REPLACE:
                joining.replace_record(run, original, prepared)
                return OnDuplicate.REPLACE, _("That record was replaced.")
            joining.add_as_copy(run, original, prepared)
            return OnDuplicate.COPY, _("Added to it as a copy.")
    except (InputError, PermissionDenied) as error:
        return OnDuplicate.SKIP, f"{error} " + _("Skipped.")


def title_of(arrival: Arrival) -> str:
    title = arrival.prepared.extract.summary.title if arrival.prepared else ""
    return f"«{shorten(title, 80, placeholder='…')}». " if title else ""


def like_record(number: int, reason: str) -> str:
    return _("Like record %s of the catalogue.") % number + f" {reason.rstrip('.')}."


def count_single(step: Step, arrival: Arrival) -> None:
    step.counts["stored" if arrival.prepared else "rejected"] += 1
    if arrival.prepared and arrival.prepared.extract.summary.errors:
        step.counts["with_errors"] += 1


def count_duplicate(step: Step, arrival: Arrival, outcome: str) -> None:
    step.counts["duplicates"] += 1
    if outcome == OnDuplicate.SKIP:
        step.counts["skipped"] += 1
    elif outcome == OnDuplicate.COPY:
        step.counts.update(["stored", "copied"])
    else:
        count_single(step, arrival)
        step.counts["replaced"] += outcome == OnDuplicate.REPLACE


def notes_of(arrival: Arrival, number: int | None) -> list[Note]:
    notes = [Note(kind, arrival.position, number, message, arrival.data) for kind, message in arrival.remarks]
    if arrival.losses:
        lines = "\n".join(f"{tag}: {str(reason).rstrip('.')}: «{value}»" for tag, value, reason in arrival.losses)
        notes.append(Note(Kind.LOSS.value, arrival.position, number, lines))
    return notes


def save_notes(run: Import, notes: Sequence[Note]) -> None:
    if notes:
        rows = [(run.pk, *note._replace(message=note.message.replace("\0", ""))) for note in notes]
        insert_rows(ImportNote, ("run_id", *Note._fields), rows)
