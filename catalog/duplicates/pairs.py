"""The supervisors' list of likely duplicates."""

from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet

from catalog.accounts.permissions import require_role
from catalog.duplicates.candidates import candidates
from catalog.duplicates.matching import duplicates_in
from catalog.models import Entry, Role, User
from catalog.models.duplicates import DistinctPair, Fingerprint, LikelyPair
from catalog.storage.saving import require_access
from worksheets.likeness.comparing import Likeness, compare
from worksheets.likeness.profile import Profile, keys_of

STEP = 500  # records paired in one transaction
_PAIRS_A_RECORD = 3  # a hundred twins need not make five thousand pairs


def unpaired() -> QuerySet[Fingerprint]:
    return Fingerprint.objects.filter(paired=False)


def pair_some() -> bool:
    """Look for the duplicates of records that have changed since they were last paired. True if more may be left."""
    if not unpaired().exists():
        return False
    with transaction.atomic():
        rows = unpaired().select_for_update(skip_locked=True).order_by("pk").values_list("pk", "profile")[:STEP]
        profiles = {number: Profile.unpacked(packed) for number, packed in rows}
        distinct = set(_involving(DistinctPair.objects.all(), list(profiles)).values_list("first", "second"))
        pairs = set()
        for number, near in zip(profiles, candidates(list(map(keys_of, profiles.values()))), strict=True):
            near.pop(number, None)
            found = [(min(number, other), max(number, other)) for other, _ in duplicates_in(profiles[number], near)]
            pairs |= distinct.intersection(found)
            pairs.update([pair for pair in found if pair not in distinct][:_PAIRS_A_RECORD])
        new = [LikelyPair(first_id=first, second_id=second) for first, second in sorted(pairs)]
        LikelyPair.objects.bulk_create(new, ignore_conflicts=True)
        Fingerprint.objects.filter(pk__in=list(profiles)).update(paired=True)
    return len(profiles) == STEP


def _involving(pairs: QuerySet[DistinctPair], numbers: list[int]) -> QuerySet[DistinctPair]:
    return pairs.filter(Q(first__in=numbers) | Q(second__in=numbers))


def _seen_by(user: User) -> Q:
    live = Q(first__deleted_at=None, second__deleted_at=None)
    own = Q(first__library__in=user.workplaces) | Q(second__library__in=user.workplaces)
    return live if user.is_admin else live & own


def likely_pairs(user: User) -> QuerySet[LikelyPair]:
    """Those with a record of one of her libraries, the latest first."""
    dismissed = DistinctPair.objects.filter(first=OuterRef("first"), second=OuterRef("second"))
    return LikelyPair.objects.filter(_seen_by(user), ~Exists(dismissed)).order_by("-second_id", "-first_id")


def distinct_pairs(user: User) -> QuerySet[DistinctPair]:
    return DistinctPair.objects.filter(_seen_by(user)).order_by("-pk")


def distinct_from(number: int) -> set[int]:
    pairs = _involving(DistinctPair.objects.all(), [number]).values_list("first", "second")
    return {own for pair in pairs for own in pair} - {number}


def profiles_of(numbers: list[int]) -> dict[int, Profile]:
    rows = Fingerprint.objects.filter(pk__in=numbers).values_list("pk", "profile")
    return {number: Profile.unpacked(packed) for number, packed in rows}


def likeness_of(profiles: dict[int, Profile], one: int, other: int) -> Likeness | None:
    return compare(profiles[one], profiles[other]) if one in profiles and other in profiles else None


def set_distinct(actor: User | None, one: Entry, other: Entry, distinct: bool) -> None:
    """Say that two records are not duplicates, or take that back. It outlasts their edits."""
    require_role(actor, Role.SUPERVISOR)
    if actor and not actor.works_in(one.library_id):
        require_access(actor, other.library_id)
    first, second = sorted((one.number, other.number))
    if distinct and first != second:
        DistinctPair.objects.get_or_create(first_id=first, second_id=second, defaults={"decided_by": actor})
    else:
        DistinctPair.objects.filter(first=first, second=second).delete()
