"""What an import would do, found without writing to the catalogue."""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, nullcontext
from itertools import islice

from catalog.exchange import importing, storing
from catalog.exchange.preparing import Arrival, Preparer
from catalog.exchange.seen import Seen
from catalog.exchange.storing import Note, Step
from catalog.models.exchange import Import, ImportNote
from catalog.storage import numbers
from worksheets.formats.reading import Source

_STEP = 400


def rehearsal_preparer(run: Import, source: Source) -> Preparer:
    own_numbers = importing.file_numbers(source)
    shift = importing.shift_for(own_numbers, numbers.peek(*numbers.RECORDS) - 1) if own_numbers else None
    return importing.preparer(run, source, own_numbers, shift)


def rehearse(run: Import, prepare: Preparer, most: int | None = None, seen: Seen | None = None) -> Iterator[Step]:
    """The steps of the whole file, or of its first `most` records. Files that go together share what is `seen`."""
    steps = [prepare(list(islice(prepare.source.pieces(), most)))] if most else importing.arriving(prepare, _STEP)
    with nullcontext(seen) if seen else closing(Seen()) as memory:
        memory.files.append(run.name)
        for arrivals in steps:
            yield _rehearsed(run, arrivals, memory)


def _rehearsed(run: Import, arrivals: Sequence[Arrival], seen: Seen) -> Step:
    step = Step(arrivals, Counter(read=len(arrivals)), [])
    matches = importing.matches_of(arrivals)
    for own in arrivals:
        match, message = matches.get(own.position), seen.add(own)
        number = match.number if match else None
        if match and number:
            message = storing.like_record(number, match.reason)
        if message:
            storing.count_duplicate(step, own, run.on_duplicate)
            step.notes.append(
                Note(ImportNote.Kind.DUPLICATE.value, own.position, number, storing.title_of(own) + message)
            )
        else:
            storing.count_single(step, own)
        step.notes.extend(storing.notes_of(own, None))
    return step
