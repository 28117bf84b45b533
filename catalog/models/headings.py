from django.db import models
from django.utils.translation import gettext_lazy as _

from catalog.models.entries import Batch
from catalog.models.search import Tally


class Kind(models.TextChoices):
    NAME = "name", _("Names")
    SUBJECT = "subject", _("Subjects")
    SERIES = "series", _("Series titles")
    PUBLISHER = "publisher", _("Publishers")


class HeadingTally(Tally):
    kind = models.CharField(max_length=10, choices=Kind)

    class Meta:
        indexes = [models.Index(fields=["kind", "key", "text"])]


class SeeReference(models.Model):
    """From a form that is not used to the heading that is."""

    kind = models.CharField(max_length=10, choices=Kind)
    source = models.TextField()
    target = models.TextField()
    key = models.TextField()  # of the source
    sorted_key = models.TextField(db_index=True)  # its words in any order
    # The merges that made it and that withdrew it. Each counts until it is undone.
    made_by = models.ForeignKey(Batch, models.PROTECT, null=True, related_name="+")
    withdrawn_by = models.ForeignKey(Batch, models.PROTECT, null=True, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["kind", "source", "target"], name="one_reference_a_pair")]

    def __str__(self) -> str:
        return f"{self.source} → {self.target}"


class DistinctHeadings(models.Model):
    """Two headings that look alike and, a supervisor has said, are not the same."""

    kind = models.CharField(max_length=10, choices=Kind)
    first = models.TextField()
    second = models.TextField()

    class Meta:
        constraints = [models.UniqueConstraint(fields=["kind", "first", "second"], name="one_verdict_a_pair")]

    def __str__(self) -> str:
        return f"{self.first} ≠ {self.second}"
