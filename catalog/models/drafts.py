from django.db import models
from django.urls import reverse
from django.utils.translation import gettext

from catalog.models.accounts import User
from catalog.models.entries import Entry


class Draft(models.Model):
    """What is in an open editor. Once saved it stays as a receipt, so that a repeated Save makes no second record."""

    token = models.UUIDField(primary_key=True)
    owner = models.ForeignKey(User, models.CASCADE, related_name="drafts")
    entry = models.ForeignKey(Entry, models.CASCADE, null=True, related_name="drafts")
    title = models.TextField(blank=True)
    form_data = models.TextField()  # as the browser sends it
    sequence = models.BigIntegerField(default=0)  # counts changes, so that a late request never undoes a newer one
    pending = models.BooleanField(default=True)  # holds something that has not been saved
    saved_fields = models.JSONField(null=True)  # what its last Save sent
    updated_at = models.DateTimeField(auto_now=True)

    class Meta:
        ordering = ["-updated_at"]

    def __str__(self) -> str:
        return self.title or gettext("[Untitled]")

    def get_absolute_url(self) -> str:
        return reverse("editing:draft", args=[self.token])
