"""Keeps each record's profile and keys. Pairs are looked for later, so that an import does not wait for them."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from django.db.models import Q

from catalog.models.duplicates import Fingerprint, LikelyPair, NumberKey
from catalog.storage.analysis import Analysis
from catalog.storage.bulk import insert_rows
from catalog.storage.indexing import Indexed
from worksheets.likeness.profile import Keys, Profile, keys_of, profile_of

_COLUMNS = ("entry_id", "profile", "work_key", "title_key", "author_key", "paired")


class Print(NamedTuple):
    packed: str
    keys: Keys

    @property
    def profile(self) -> Profile:
        return Profile.unpacked(self.packed)


def print_of(profile: Profile) -> Print | None:
    return Print(profile.packed(), keys_of(profile)) if profile.title or profile.numbers else None


def extract(analysis: Analysis) -> Print | None:
    if not analysis.context.manual.stands_alone(analysis.record):
        return None
    return print_of(profile_of(analysis.marc, analysis.description))


def add(items: Sequence[Indexed]) -> None:
    prints: list[tuple[int, Print]] = [(item.number, item.data) for item in items if item.data]
    insert_rows(Fingerprint, _COLUMNS, [(number, own.packed, *own.keys[:3], False) for number, own in prints])
    if keys := [(number, key) for number, own in prints for key in own.keys.numbers]:
        insert_rows(NumberKey, ("entry_id", "key"), keys)


def remove(numbers: Collection[int]) -> None:
    pairs = LikelyPair.objects.filter(Q(first__in=numbers) | Q(second__in=numbers))
    if partners := {number for pair in pairs.values_list("first", "second") for number in pair}:
        # They may be duplicates of one another too, and have been paired only through these.
        Fingerprint.objects.filter(pk__in=partners).update(paired=False)
        pairs.delete()
    Fingerprint.objects.filter(pk__in=numbers).delete()
    NumberKey.objects.filter(entry__in=numbers).delete()
