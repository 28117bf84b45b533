from typing import ClassVar

from django.db import models

from catalog.models.accounts import Library
from catalog.models.entries import Entry


class CohortColumns(models.Model):
    """What the dashboard groups by. Plain values, so that an import pays for no foreign keys."""

    library_id = models.BigIntegerField()
    cataloguer_id = models.BigIntegerField()  # 0 if imported
    manual_id = models.CharField(max_length=40)
    worksheet_id = models.CharField(max_length=80)
    edition = models.CharField(max_length=12)  # of the rules that judged

    class Meta:
        abstract = True


class Assessment(CohortColumns):
    """What one record adds to the totals. `catalog.quality.marks` writes and reads its text."""

    derived: ClassVar[bool] = True

    entry = models.OneToOneField(Entry, models.DO_NOTHING, primary_key=True, db_constraint=False)
    month = models.CharField(max_length=7)  # in which it was entered
    findings = models.TextField()
    tags = models.TextField()

    def __str__(self) -> str:
        return f"{self.pk} {self.findings}"


class Tally(CohortColumns):
    """Running totals of a cohort's assessments. A cohort may have several rows, which add up."""

    derived: ClassVar[bool] = True

    counts = models.TextField()  # a JSON object
    changed_on = models.DateField()

    class Meta:
        indexes = [models.Index(fields=["library_id", "cataloguer_id"])]

    def __str__(self) -> str:
        return f"{self.library_id} {self.manual_id} {self.worksheet_id}"


class Opening(models.Model):
    """How a library's catalogue stood before the first change of a day."""

    library = models.ForeignKey(Library, models.CASCADE, related_name="+")
    day = models.DateField()
    records = models.BigIntegerField()
    faulty = models.BigIntegerField()

    def __str__(self) -> str:
        return f"{self.day} {self.faulty}/{self.records}"
