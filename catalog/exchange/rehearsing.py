"""What an import would do, found without writing to the catalogue."""

import os
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import IO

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


def rehearse(run: Import, prepare: Preparer, most: int | None = None) -> Iterator[Step]:
    """The steps of the whole file, or of its first `most` records."""
    steps = [list(map(prepare, islice(prepare.source.pieces(), most)))] if most else importing.arriving(prepare, _STEP)
    with tempfile.TemporaryFile() as spool:
        seen = _Seen(spool)
        for arrivals in steps:
            yield _rehearsed(run, arrivals, seen)


def _rehearsed(run: Import, arrivals: Sequence[Arrival], seen: "_Seen") -> Step:
    step = Step(arrivals, Counter(read=len(arrivals)), [])
    matches = importing.matches_of(arrivals)
    for own in arrivals:
        match, earlier = matches.get(own.position), seen.add(own)
        number = match.number if match else None
        if match and number:
            message = storing.like_record(number, match.reason)
        elif earlier:
            message = _("Like the one in position %s of this file.") % earlier[0] + f" {earlier[1].rstrip('.')}."
        else:
            message = ""
        if message:
            storing.count_duplicate(step, own, run.on_duplicate)
            step.notes.append(
                Note(ImportNote.Kind.DUPLICATE.value, own.position, number, storing.title_of(own) + message)
            )
        else:
            storing.count_single(step, own)
        step.notes.extend(storing.notes_of(own, None))
    return step


class _Seen:
    """Stands in for the catalogue, where a real import finds the file's earlier records. Profiles wait on disk."""

    def __init__(self, spool: IO[bytes]) -> None:
        self.spool = spool
        self.blocks = Blocks()
        self.part = indexing.indexers().index(index)

    def add(self, arrival: Arrival) -> tuple[int, str] | None:
        """The position of an earlier duplicate, and why it is one."""
        own: index.Print | None = arrival.prepared.extract.parts[self.part] if arrival.prepared else None
        if own is None:
            return None
        place = self.spool.seek(0, os.SEEK_END)
        self.spool.write(f"{arrival.position} {own.packed}\n".encode())
        earlier = dict(map(self._profile_at, self.blocks.add(own.keys, place)))
        found = duplicates_in(own.profile, earlier) if earlier else []
        return (found[0][0], str(found[0][1].reason)) if found else None

    def _profile_at(self, place: int) -> tuple[int, Profile]:
        self.spool.seek(place)
        position, _space, packed = self.spool.readline().decode().removesuffix("\n").partition(" ")
        return int(position), Profile.unpacked(packed)
