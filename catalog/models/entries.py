from __future__ import annotations

from collections.abc import Collection

from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.models.accounts import Library, User
from worksheets import manuals
from worksheets.manual import Manual
from worksheets.record import Record


class Status(models.TextChoices):
    DRAFT = "draft", _("Draft")
    SUBMITTED = "submitted", _("Submitted")
    RETURNED = "returned", _("Returned")
    APPROVED = "approved", _("Approved")


class Content(models.Model):
    """A record, with the manual and worksheet that it was entered on."""

    manual_id = models.CharField(max_length=40)
    worksheet_id = models.CharField(max_length=80, blank=True)  # blank: the content chooses
    fields = models.JSONField()

    class Meta:
        abstract = True

    @property
    def manual(self) -> Manual:
        return manuals.get(self.manual_id)

    @property
    def record(self) -> Record:
        return Record.from_json(self.fields)


class EntryQuerySet(models.QuerySet["Entry"]):
    def numbered(self, numbers: Collection[int]) -> EntryQuerySet:
        """Django takes longer to spell a list out than the database to answer, so an unbroken run goes as a range."""
        if len(numbers) > 1 and max(numbers) - min(numbers) + 1 == len(set(numbers)):
            return self.filter(pk__range=(min(numbers), max(numbers)))
        return self.filter(pk__in=list(numbers))

    def live(self) -> EntryQuerySet:
        return self.filter(deleted_at__isnull=True)

    def for_lists(self) -> EntryQuerySet:
        return self.select_related("library").defer("fields")


class Entry(Content):
    """A record of the catalogue. Only `catalog.storage` writes it."""

    number = models.BigIntegerField(primary_key=True)
    library = models.ForeignKey(Library, models.PROTECT, related_name="entries")
    status = models.CharField(max_length=10, choices=Status, default=Status.DRAFT)
    version = models.PositiveIntegerField(default=1)
    approved_version = models.PositiveIntegerField(null=True)  # the revision that the public sees
    assists = models.JSONField(default=list)  # ids of those in force when it was last saved
    created_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="entries")  # none if imported
    created_at = models.DateTimeField(default=timezone.now)
    updated_at = models.DateTimeField(default=timezone.now)
    deleted_at = models.DateTimeField(null=True)

    # Derived at each save, for lists.
    title = models.TextField(blank=True)
    author = models.TextField(blank=True)
    publication = models.TextField(blank=True)
    year = models.CharField(max_length=4, blank=True)
    call_number = models.TextField(blank=True)
    errors = models.PositiveIntegerField(default=0)
    warnings = models.PositiveIntegerField(default=0)

    objects = EntryQuerySet.as_manager()

    class Meta:
        indexes = [
            models.Index(fields=["updated_at"]),
            # Covers the review queue, which would otherwise read every waiting record.
            models.Index(
                fields=["status", "library", "deleted_at", "number", "created_by", "errors"], name="entries_by_status"
            ),
            models.Index(fields=["deleted_at"], condition=models.Q(deleted_at__isnull=False), name="entries_in_bin"),
        ]

    def __str__(self) -> str:
        return self.title or gettext("[Untitled]")

    def get_absolute_url(self) -> str:
        return reverse("editing:record", args=[self.number])


class Batch(models.Model):
    """Changes to many records that are undone together: an import, a merge of headings, a batch change."""

    kind = models.CharField(max_length=20)
    description = models.TextField()
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    undone_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.description


class Revision(Content):
    """A record as one save left it."""

    class Action(models.TextChoices):
        CREATED = "created", _("Created")
        IMPORTED = "imported", _("Imported")
        EDITED = "edited", _("Edited")
        RESTORED = "restored", _("Earlier version restored")
        UNDONE = "undone", _("Change undone")
        BINNED = "binned", _("Moved to the bin")
        RECOVERED = "recovered", _("Taken out of the bin")

    entry = models.ForeignKey(Entry, models.CASCADE, related_name="revisions", db_index=False)
    version = models.PositiveIntegerField()
    action = models.CharField(max_length=10, choices=Action)
    reason = models.TextField(blank=True)
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="revisions")  # none for a command
    batch = models.ForeignKey(Batch, models.PROTECT, null=True, related_name="revisions")
    created_at = models.DateTimeField(default=timezone.now)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["entry", "version"], name="one_revision_a_version")]

    def __str__(self) -> str:
        return f"{self.entry_id} v{self.version}"


class Counter(models.Model):
    """The last number given out in a series: of records, or of a shelf prefix."""

    scope = models.CharField(max_length=40, blank=True)  # a manual's id; blank for record numbers
    prefix = models.CharField(max_length=80, blank=True)
    last = models.BigIntegerField(default=0)

    class Meta:
        constraints = [models.UniqueConstraint(fields=["scope", "prefix"], name="one_counter_a_series")]

    def __str__(self) -> str:
        return f"{self.prefix} {self.last}"
