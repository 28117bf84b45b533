from django.db import models
from django.urls import reverse

from worksheets import manuals
from worksheets.manual import Manual


class LocalWorksheet(models.Model):
    """A worksheet that a supervisor derived from one of a manual's."""

    manual_id = models.CharField(max_length=40)
    key = models.SlugField(max_length=80)
    base = models.CharField(max_length=80)
    definition = models.JSONField()  # an Adaptation, as worksheets/adapting/files.py writes it
    retired = models.BooleanField(default=False)  # no longer offered, though its records still open on it
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["manual_id", "key"], name="one_worksheet_a_key")]

    def __str__(self) -> str:
        return str(self.definition["name"])

    def get_absolute_url(self) -> str:
        return reverse("adapting:worksheet", args=[self.pk])

    @property
    def manual(self) -> Manual:
        return manuals.get(self.manual_id)

    @property
    def stamp(self) -> str:
        """Differs after each change."""
        return self.updated_at.isoformat()
