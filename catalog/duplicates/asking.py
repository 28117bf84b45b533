"""Do we have it? The stored records that are like one that is typed, shown or found elsewhere."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from django.db.models import Count
from rapidfuzz import fuzz

from catalog.duplicates.candidates import candidates
from catalog.duplicates.matching import ranked
from catalog.duplicates.pairs import distinct_from, profiles_of
from catalog.models import Entry, User
from catalog.models.holdings import Holding
from catalog.search.selection import Selection
from catalog.storage.analysis import Analysis
from worksheets.errors import InputError
from worksheets.likeness.comparing import Likeness, Relation
from worksheets.likeness.profile import Profile, keys_of, profile_of, typed_profile
from worksheets.likeness.words import plain_words

_NEAR = 30  # records read for each key when one record is asked about
_SEARCHED = 150
_MOST_WORDS = 12
_CLOSE_TITLE = 80  # out of 100
_OPERATORS = frozenset({"and", "or", "not", "y", "o", "no"})


class Hit(NamedTuple):
    entry: Entry
    profile: Profile
    likeness: Likeness | None  # none for one that a search by words found
    copies: list[tuple[str, int]]  # how many each library has

    @property
    def is_duplicate(self) -> bool:
        return self.likeness is not None and self.likeness.relation is Relation.DUPLICATE

    @property
    def is_certain(self) -> bool:
        return self.is_duplicate and self.likeness is not None and self.likeness.by_number

    @property
    def edition_number(self) -> str:
        return self.profile.edition if self.profile.edition.isdigit() else ""


Found = tuple[int, Profile, Likeness | None]


def like_record(analysis: Analysis, entry: Entry | None, most: int) -> list[Hit]:
    """`entry` is the stored record that is being analysed, if there is one."""
    profile = profile_of(analysis.marc, analysis.description)
    if not (profile.title or profile.numbers) or not analysis.context.manual.stands_alone(analysis.record):
        return []
    near = candidates([keys_of(profile)], _NEAR)[0]
    if entry:
        near.pop(entry.number, None)
    found = ranked(profile, near)
    if entry and found:
        distinct = distinct_from(entry.number)
        found = [
            (number, own)
            for number, own in found
            if own.relation is not Relation.NAMESAKE and not (own.relation is Relation.DUPLICATE and number in distinct)
        ]
    return _hits([(number, near[number], likeness) for number, likeness in found[:most]])


def closest_to_each(profiles: Sequence[Profile]) -> list[Hit | None]:
    """The record here that is each one's duplicate or, failing that, another edition of it."""
    closest: list[Found | None] = []
    for profile, near in zip(profiles, candidates(list(map(keys_of, profiles))), strict=True):
        found = [pair for pair in ranked(profile, near) if pair[1].relation <= Relation.EDITION]
        closest.append((found[0][0], near[found[0][0]], found[0][1]) if found else None)
    hits = {(hit.entry.number, hit.likeness): hit for hit in _hits(list(filter(None, closest)))}
    return [hits.get((own[0], own[2])) if own else None for own in closest]


def like_typed(user: User, isbn: str, title: str, author: str, most: int) -> list[Hit]:
    """The title may be unfinished or mistyped, so a search by words adds to what the keys find."""
    profile = typed_profile(isbn, title, author)
    near = candidates([keys_of(profile)], _NEAR)[0] if profile.title or profile.numbers else {}
    by_words = _searched(user, f"{author} {title}") or _searched(user, title)
    by_author = _searched(user, author) if title and author and not by_words else {}
    near |= by_words | by_author
    found: dict[int, Likeness | None] = dict(ranked(profile, near))
    closeness = {number: _closeness(profile, near[number]) for number in by_words | by_author}
    for number in sorted(closeness, key=lambda number: (-closeness[number], len(near[number].title), number)):
        if closeness[number] >= _CLOSE_TITLE:
            found.setdefault(number, None)
    return _hits([(number, near[number], likeness) for number, likeness in list(found.items())[:most]])


def _closeness(typed: Profile, stored: Profile) -> float:
    wanted, whole = " ".join(typed[:3]).strip(), " ".join(stored[:3])
    if not wanted:
        return fuzz.partial_token_set_ratio(typed.author, f"{stored.author} {stored.coauthors}")
    return max(fuzz.partial_ratio(wanted, whole) * (len(whole) >= len(wanted)), fuzz.token_set_ratio(wanted, whole))


def _searched(user: User, text: str) -> dict[int, Profile]:
    words = [word for word in plain_words(text) if word not in _OPERATORS and len(word) > 1][-_MOST_WORDS:]
    if sum(map(len, words)) < 3:
        return {}
    try:
        entries = Selection.of_words(" ".join(words) + "*" * (len(words[-1]) > 2)).entries(user)
        return profiles_of(list(entries.values_list("pk", flat=True)[:_SEARCHED]))
    except InputError:
        return {}


def hits_of(numbers: Iterable[int], profiles: Mapping[int, Profile]) -> list[Hit]:
    return _hits([(number, profiles.get(number, Profile()), None) for number in numbers])


def _hits(found: Sequence[Found]) -> list[Hit]:
    if not found:
        return []
    numbers = [number for number, _, _ in found]
    entries, copies = Entry.objects.live().for_lists().in_bulk(numbers), _copies_of(numbers)
    return [Hit(entries[n], profile, likeness, copies.get(n, [])) for n, profile, likeness in found if n in entries]


def _copies_of(numbers: Iterable[int]) -> dict[int, list[tuple[str, int]]]:
    held = Holding.objects.filter(entry__in=list(numbers), withdrawn=False).values_list("entry", "library_code")
    copies: dict[int, list[tuple[str, int]]] = {}
    for number, library, count in held.annotate(count=Count("pk")).order_by("library_code"):
        copies.setdefault(number, []).append((library, count))
    return copies
