from django.db import models
from django.utils import timezone
from django.utils.translation import pgettext_lazy

from catalog.models.accounts import User
from catalog.models.entries import Entry


class Step(models.Model):
    """One move of a record through review."""

    class Action(models.TextChoices):
        SUBMITTED = "submitted", pgettext_lazy("step", "Submitted")
        RETURNED = "returned", pgettext_lazy("step", "Returned")
        APPROVED = "approved", pgettext_lazy("step", "Approved")

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="steps")
    version = models.PositiveIntegerField()
    action = models.CharField(max_length=10, choices=Action)
    note = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    # Whom a return goes to; nobody for an imported record, which goes to its whole library.
    recipient = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        indexes = [models.Index(fields=["action", "created_at"])]

    def __str__(self) -> str:
        return f"{self.entry_id} v{self.version} {self.action}"


class Comment(models.Model):
    """A supervisor's remark on one field, or on the lack of it."""

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="comments")
    tag = models.TextField()
    occurrence = models.PositiveIntegerField(default=0)
    field = models.JSONField(null=True)  # as it stood then; none if it was missing
    text = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    resolved_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.text


class Waiver(models.Model):
    """An error that does not block approval for as long as its field stays as it is."""

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="waivers")
    key = models.CharField(max_length=32)  # see `catalog.review.waivers.key_of`
    tag = models.TextField(blank=True)
    message = models.TextField()
    reason = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    withdrawn_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.reason
