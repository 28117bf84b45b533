"""Slowing down the guessing of passwords. The count is in the database, so every web process shares it."""

from datetime import timedelta

from django.db.models import Count, Q
from django.utils import timezone

from catalog.models.administration import SignInAttempt

WINDOW = timedelta(minutes=10)
MOST_FROM_ONE_COMPUTER = 5  # for one account
MOST_FOR_AN_ACCOUNT = 30
MOST_FOR_AN_ADDRESS = 100  # a whole classroom may share one


def admit(username: str, address: str) -> bool:
    """The attempt is stored before it is counted, so simultaneous ones see each other."""
    attempt = SignInAttempt.objects.create(username=username[:150], address=address[:64])
    same_name, same_address = Q(username=attempt.username), Q(address=attempt.address)
    recent = SignInAttempt.objects.filter(created_at__gt=timezone.now() - WINDOW).aggregate(
        both=Count("pk", filter=same_name & same_address),
        account=Count("pk", filter=same_name),
        computer=Count("pk", filter=same_address),
    )
    if (
        recent["both"] > MOST_FROM_ONE_COMPUTER
        or recent["account"] > MOST_FOR_AN_ACCOUNT
        or recent["computer"] > MOST_FOR_AN_ADDRESS
    ):
        attempt.delete()  # insisting does not lengthen the wait
        return False
    return True


def forgive(username: str) -> None:
    SignInAttempt.objects.filter(username=username).delete()
