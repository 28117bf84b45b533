"""What an import would do, found without writing to the catalogue."""

import os
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import closing, nullcontext
from itertools import islice

from django.utils.translation import gettext as _

from catalog.duplicates import index
from catalog.duplicates.matching import duplicates_in
from catalog.exchange import importing, storing
from catalog.exchange.preparing import Arrival, Preparer
from catalog.exchange.storing import Note, Step
from catalog.models.exchange import Import, ImportNote
from catalog.storage import indexing, numbers
from worksheets.formats.reading import Source
from worksheets.likeness.blocks import Blocks
from worksheets.likeness.profile import Profile

_STEP = 400


def rehearsal_preparer(run: Import, source: Source) -> Preparer:
    own_numbers = importing.file_numbers(source)
    shift = importing.shift_for(own_numbers, numbers.peek(*numbers.RECORDS) - 1) if own_numbers else None
    return importing.preparer(run, source, own_numbers, shift)


def rehearse(run: Import, prepare: Preparer, most: int | None = None, seen: "Seen | None" = None) -> Iterator[Step]:
    """The steps of the whole file, or of its first `most` records. Files that go together share what is `seen`."""
    steps = [list(map(prepare, islice(prepare.source.pieces(), most)))] if most else importing.arriving(prepare, _STEP)
    with nullcontext(seen) if seen else closing(Seen()) as memory:
        memory.files.append(run.name)
        for arrivals in steps:
            yield _rehearsed(run, arrivals, memory)


def _rehearsed(run: Import, arrivals: Sequence[Arrival], seen: "Seen") -> Step:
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


class Seen:
    """Stands in for the catalogue, where a real import finds the earlier records. Profiles wait on disk."""

    def __init__(self) -> None:
        self.files: list[str] = []  # the last is being read
        self.spool = tempfile.TemporaryFile()  # noqa: SIM115 (see `close`)
        self.blocks = Blocks()
        self.part = indexing.indexers().index(index)

    def close(self) -> None:
        self.spool.close()

    def add(self, arrival: Arrival) -> str:
        """Which earlier record it duplicates and why, or nothing."""
        own: index.Print | None = arrival.prepared.extract.parts[self.part] if arrival.prepared else None
        if own is None:
            return ""
        place = self.spool.seek(0, os.SEEK_END)
        self.spool.write(f"{len(self.files)} {arrival.position} {own.packed}\n".encode())
        earlier = {at: Profile.unpacked(self._line(at)[2]) for at in self.blocks.add(own.keys, place)}
        if not earlier or not (found := duplicates_in(own.profile, earlier)):
            return ""
        file, position, _packed = self._line(found[0][0])
        if int(file) == len(self.files):
            which = _("Like the one in position %s of this file.") % position
        else:
            names = {"position": position, "file": self.files[int(file) - 1]}
            which = _("Like the one in position %(position)s of %(file)s.") % names
        return f"{which} {str(found[0][1].reason).rstrip('.')}."

    def _line(self, place: int) -> list[str]:
        self.spool.seek(place)
        return self.spool.readline().decode().removesuffix("\n").split(" ", 2)
