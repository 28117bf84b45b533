"""Finding the records that are like given ones."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from catalog.duplicates import index
from catalog.duplicates.candidates import candidates
from catalog.storage import indexing
from worksheets.likeness.blocks import Blocks
from worksheets.likeness.comparing import Likeness, Relation, compare, may_be_duplicates
from worksheets.likeness.profile import Profile


class Match(NamedTuple):
    """Either a stored record, or an earlier one among those that were asked about."""

    number: int | None
    earlier: int | None
    reason: str  # in the active language


def duplicates_among(extracts: Sequence[indexing.Extract]) -> list[Match | None]:
    """Each record's likeliest duplicate. One that is stored goes before one that is earlier in the sequence."""
    part = indexing.indexers().index(index)
    prints: dict[int, index.Print] = {at: own.parts[part] for at, own in enumerate(extracts) if own.parts[part]}
    profiles = {at: own.profile for at, own in prints.items()}
    matches: list[Match | None] = [None] * len(extracts)
    blocks = Blocks()
    for (at, own), stored in zip(prints.items(), candidates([own.keys for own in prints.values()]), strict=True):
        earlier = blocks.add(own.keys, at)
        if stored and (found := _likeliest(profiles[at], stored)):
            matches[at] = Match(found[0], None, str(found[1].reason))
        elif earlier and (found := _likeliest(profiles[at], {other: profiles[other] for other in earlier})):
            matches[at] = Match(None, found[0], str(found[1].reason))
    return matches


def _likeliest(profile: Profile, others: Mapping[int, Profile]) -> tuple[int, Likeness] | None:
    """Nothing is closer than a twin, so a file that is imported again costs one comparison a record."""
    twins = [number for number, other in others.items() if other == profile]
    return next(iter(duplicates_in(profile, {min(twins): profile} if twins else others)), None)


def ranked(profile: Profile, others: Mapping[int, Profile]) -> list[tuple[int, Likeness]]:
    """The related ones, closest and then oldest first."""
    found = [(number, likeness) for number, other in others.items() if (likeness := compare(profile, other))]
    return sorted(found, key=lambda pair: (pair[1].rank, pair[0]))


def duplicates_in(profile: Profile, others: Mapping[int, Profile]) -> list[tuple[int, Likeness]]:
    likely = {number: other for number, other in others.items() if may_be_duplicates(profile, other)}
    return [pair for pair in ranked(profile, likely) if pair[1].relation is Relation.DUPLICATE] if likely else []
