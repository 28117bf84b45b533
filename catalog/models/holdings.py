from typing import ClassVar

from django.db import models

from catalog.models.entries import Entry


class Holding(models.Model):
    """A copy, as its record's fields state it."""

    derived: ClassVar[bool] = True

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="holdings")
    library_code = models.TextField()  # the record's own library where the copy names none
    inventory = models.TextField(blank=True)
    call_number = models.TextField(blank=True)
    volume = models.TextField(blank=True)
    source = models.TextField(blank=True)
    acquired = models.TextField(blank=True)
    withdrawn = models.BooleanField(default=False)
    withdrawn_on = models.TextField(blank=True)
    withdrawal_reason = models.TextField(blank=True)
    # The inventory number in two parts, so that BC-7 and bc-007 are the same and BC-10 follows BC-9.
    series = models.TextField(blank=True)
    serial = models.BigIntegerField()

    class Meta:
        indexes = [models.Index(fields=["library_code", "series", "serial"])]

    def __str__(self) -> str:
        return f"{self.library_code} {self.inventory}"
