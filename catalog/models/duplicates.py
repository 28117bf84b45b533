from typing import ClassVar

from django.db import models
from django.utils import timezone

from catalog.models.accounts import User
from catalog.models.entries import Entry
from catalog.models.search import RowNumberField


class Fingerprint(models.Model):
    """What a record is matched on: see `worksheets.likeness.profile`."""

    derived: ClassVar[bool] = True

    entry = RowNumberField(Entry, models.CASCADE, primary_key=True, db_constraint=False, related_name="+")
    profile = models.TextField()
    work_key = models.BigIntegerField()
    title_key = models.BigIntegerField()
    author_key = models.BigIntegerField()
    paired = models.BooleanField(default=False)  # its likely pairs have been looked for

    class Meta:
        indexes = [
            # With the entry, so that both databases give the oldest of many twins, and from the index alone.
            *(models.Index(fields=[key, "entry"]) for key in ("work_key", "title_key", "author_key")),
            models.Index(fields=["entry"], condition=models.Q(paired=False), name="fingerprints_to_pair"),
        ]

    def __str__(self) -> str:
        return self.profile


class NumberKey(models.Model):
    """The key of one of a record's standard numbers."""

    derived: ClassVar[bool] = True

    entry = models.ForeignKey(Entry, models.CASCADE, db_constraint=False, related_name="+")
    key = models.BigIntegerField()

    class Meta:
        indexes = [models.Index(fields=["key", "entry"])]

    def __str__(self) -> str:
        return str(self.key)


class Pair(models.Model):
    """Two records, the lower number first."""

    first = models.ForeignKey(Entry, models.CASCADE, db_index=False, related_name="+")
    second = models.ForeignKey(Entry, models.CASCADE, related_name="+")

    class Meta:
        abstract = True
        constraints = [models.UniqueConstraint(fields=["first", "second"], name="one_%(class)s")]

    def __str__(self) -> str:
        return f"{self.first_id}, {self.second_id}"


class LikelyPair(Pair):
    derived: ClassVar[bool] = True


class DistinctPair(Pair):
    """A supervisor has said that these are not duplicates."""

    decided_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    decided_at = models.DateTimeField(default=timezone.now)
