"""Taking a file into the catalogue, step by step, from wherever an earlier attempt stopped."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from itertools import islice

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.duplicates.matching import Match, duplicates_among
from catalog.exchange import joining, storing
from catalog.exchange.preparing import Arrival, Preparer
from catalog.exchange.processes import WithDjango
from catalog.exchange.storing import Note, Step
from catalog.models import Batch, Entry, Library, Status, User
from catalog.models.exchange import Import, ImportNote, OnDuplicate
from catalog.search import tallies
from catalog.storage import indexing, numbers
from catalog.storage.bulk import refresh_statistics
from catalog.storage.contexts import desk_of
from catalog.storage.saving import require_access
from worksheets.errors import InputError
from worksheets.formats.numbering import FileNumbers, may_link
from worksheets.formats.parallel import map_batches
from worksheets.formats.reading import Source

BATCH_KIND = "import"

_STEP = 1000  # records a transaction: more would keep a cataloguer's save waiting, fewer rewrite index pages too often
_JOINING_STEP = 25  # where each may be a whole save
_WORTH_STATISTICS = 1000  # records
_WORTH_SPREADING = 2 << 20  # bytes; below this, starting the workers takes longer than they save


def statuses_for(actor: User | None, library: Library) -> list[Status]:
    approves = actor is None or actor.is_supervisor or not library.reviews
    return [*([Status.APPROVED] if approves else []), Status.SUBMITTED, Status.DRAFT]


def choices_for(actor: User | None) -> list[OnDuplicate]:
    return [own for own in OnDuplicate if own != OnDuplicate.REPLACE or actor is None or actor.is_supervisor]


def usual_status(actor: User | None, library: Library, source: Source) -> Status:
    """What another library sends is reviewed before it joins the catalogue."""
    return Status.SUBMITTED if source.from_another_library else statuses_for(actor, library)[0]


@transaction.atomic
def begin(run: Import, source: Source) -> None:
    """Fix the choices: from here on the import can only go forward, or be undone."""
    require_access(run.author, run.library_id)
    if run.status not in statuses_for(run.author, run.library) or run.on_duplicate not in choices_for(run.author):
        raise PermissionDenied(_("Only a supervisor may approve or replace records."))
    run.batch = Batch.objects.create(kind=BATCH_KIND, description=_("Import of %s") % run.name, author=run.author)
    run.save()
    about = [*source.faults, *source.notices]
    storing.save_notes(run, [Note(ImportNote.Kind.FILE.value, 0, None, str(text)) for text in about])


def carry_out(run: Import, source: Source, within: Callable[[Step], None] | None = None) -> Iterator[Step]:
    """Each step once it is stored. `within` is called inside the step's transaction."""
    run.refresh_from_db()
    own_numbers = file_numbers(source)
    if own_numbers and not run.read and run.shift is None:
        _reserve(run, own_numbers)
    size = _STEP if run.on_duplicate in (OnDuplicate.ADD, OnDuplicate.SKIP) else _JOINING_STEP
    for arrivals in arriving(preparer(run, source, own_numbers, run.shift), size, after=run.read):
        matches = matches_of(arrivals)
        with indexing.together():
            step = storing.store(run, arrivals, matches)
            if within:
                within(step)
        run.read += len(arrivals)
        tallies.catch_up(at_least=tallies.SETTLED_AT_ONCE)
        yield step
    tallies.catch_up()
    if own_numbers and own_numbers.links:
        _mend_links(run, own_numbers)
    if run.read >= _WORTH_STATISTICS:
        refresh_statistics()
    Import.objects.filter(pk=run.pk).update(finished_at=timezone.now())
    run.refresh_from_db()


def file_numbers(source: Source) -> FileNumbers | None:
    """None for the usual file, whose records simply take the next numbers."""
    numbered = any(piece.number for piece in islice(source.pieces(), 10))
    return FileNumbers.of(source) if numbered or may_link(source) or source.from_another_library else None


def shift_for(own: FileNumbers, last_given: int) -> int | None:
    """MFNs are kept while they are free. Otherwise they all move past the last number, if anything needs them."""
    if own.has_mfns and own.lowest > last_given:
        return 0
    return last_given + 1 - own.lowest if own.links or own.source.from_another_library else None


@transaction.atomic
def _reserve(run: Import, own: FileNumbers) -> None:
    last_given = numbers.take(*numbers.RECORDS, 0) - 1
    run.refresh_from_db(fields=["shift"])
    if run.shift is None and (shift := shift_for(own, last_given)) is not None:
        numbers.take(*numbers.RECORDS, max(own.highest + shift - last_given, 0))
        run.shift = shift
        run.save(update_fields=["shift"])


def preparer(run: Import, source: Source, own_numbers: FileNumbers | None, shift: int | None) -> Preparer:
    desk = desk_of(run.author, run.library)
    numbered = None if shift is None else own_numbers
    return Preparer(source, run.worksheet_id, run.library.severities, desk, numbered, shift or 0)


def arriving(prepare: Preparer, size: int, after: int = 0) -> Iterator[list[Arrival]]:
    pieces = islice(prepare.source.pieces(), after, None)
    arrivals = map_batches(WithDjango(prepare), pieces, spread=prepare.source.size > _WORTH_SPREADING)
    while some := list(islice(arrivals, size)):
        yield some


def matches_of(arrivals: Sequence[Arrival]) -> dict[int, Match]:
    """By position. The `earlier` of each is a position too."""
    extracts = {own.position: own.prepared.extract for own in arrivals if own.prepared}
    positions = list(extracts)
    return {
        position: match if match.earlier is None else match._replace(earlier=positions[match.earlier])
        for position, match in zip(positions, duplicates_among(list(extracts.values())), strict=True)
        if match
    }


def _mend_links(run: Import, own: FileNumbers) -> None:
    if run.on_duplicate == OnDuplicate.ADD or run.shift is None:
        return
    planned = {piece.position: number + run.shift for number, piece in own.targets.items()}
    duplicates = run.notes.filter(kind=ImportNote.Kind.DUPLICATE).values_list("position", "number")
    joined = {planned[at]: number for at, number in duplicates.iterator() if at in planned and number}
    for number, links in own.links.items():
        if any(other + run.shift in joined for _tag, other in links):
            with suppress(Entry.DoesNotExist, InputError):  # it was a duplicate too, or the link would close a circle
                joining.follow_joined(run, number + run.shift, joined)
