from django.db import models


class LocalWorksheet(models.Model):
    """A worksheet that a supervisor derived from one of a manual's."""

    manual_id = models.CharField(max_length=40)
    key = models.SlugField(max_length=80)
    base = models.CharField(max_length=80)
    definition = models.JSONField()  # as an entry of a manual's worksheets.yaml
    retired = models.BooleanField(default=False)  # no longer offered, though its records still open on it
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["manual_id", "key"], name="one_worksheet_a_key")]

    def __str__(self) -> str:
        return self.key
