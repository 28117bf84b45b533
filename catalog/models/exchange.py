from __future__ import annotations

from pathlib import Path

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from catalog.models.accounts import Library, User
from catalog.models.entries import Batch, Status
from catalog.models.jobs import Job
from worksheets.mappings.table import Table


class OnDuplicate(models.TextChoices):
    ADD = "add", _("Add it all the same")
    SKIP = "skip", _("Skip it")
    REPLACE = "replace", _("Replace the record that is there")
    COPY = "copy", _("Add it as a copy of that record")


class Import(models.Model):
    """One file on its way into the catalogue. `read` is also where it goes on after a crash."""

    name = models.CharField(max_length=200)
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")  # none for a command
    library = models.ForeignKey(Library, models.CASCADE, related_name="+")
    created_at = models.DateTimeField(default=timezone.now)
    finished_at = models.DateTimeField(null=True)
    fingerprint = models.CharField(max_length=64, blank=True)  # by which a command knows its unfinished run
    batch = models.OneToOneField(Batch, models.PROTECT, null=True, related_name="+")  # none until it starts
    job = models.ForeignKey(Job, models.SET_NULL, null=True, related_name="+")

    manual_id = models.CharField(max_length=40)
    worksheet_id = models.CharField(max_length=80, blank=True)
    encoding = models.CharField(max_length=40, blank=True)  # blank: as detected
    table = models.JSONField(null=True)  # a copy, so that editing a saved table does not change a running import
    status = models.CharField(max_length=10, choices=Status, default=Status.APPROVED)
    on_duplicate = models.CharField(max_length=10, choices=OnDuplicate, default=OnDuplicate.ADD)
    shift = models.BigIntegerField(null=True)  # added to the file's own numbers, where a block was reserved for them

    read = models.BigIntegerField(default=0)
    stored = models.BigIntegerField(default=0)
    skipped = models.BigIntegerField(default=0)
    rejected = models.BigIntegerField(default=0)
    duplicates = models.BigIntegerField(default=0)
    replaced = models.BigIntegerField(default=0)  # among the stored
    copied = models.BigIntegerField(default=0)  # among the stored
    with_errors = models.BigIntegerField(default=0)  # among the stored

    class Meta:
        ordering = ["-pk"]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("exchange:import", args=[self.pk])

    @property
    def folder(self) -> Path:
        """Holds the uploaded files until they are imported."""
        return Path(settings.TEJUELO_HOME, "imports", str(self.pk))

    @property
    def mapping(self) -> Table | None:
        return Table.from_json(self.table) if self.table else None


class ImportNote(models.Model):
    """What an import has to say of one record, or, at position 0, of the file."""

    class Kind(models.TextChoices):
        FILE = "file", _("About the file")
        REJECTED = "rejected", _("Set aside")
        DUPLICATE = "duplicate", _("Likely duplicates")
        LINK = "link", _("Doubtful links")
        REPAIRED = "repaired", _("Repaired")
        LOSS = "loss", _("Data without a place")

    run = models.ForeignKey(Import, models.CASCADE, related_name="notes", db_index=False)
    kind = models.CharField(max_length=10, choices=Kind)
    position = models.BigIntegerField()
    number = models.BigIntegerField(null=True)  # the catalogue's record that it became or joined
    message = models.TextField()
    data = models.BinaryField(null=True)  # a record that was set aside, as the file has it

    class Meta:
        indexes = [models.Index(fields=["run", "kind", "position"])]

    def __str__(self) -> str:
        return self.message


class SavedTable(models.Model):
    """An equivalence table that every library of the installation may use."""

    name = models.CharField(_("name"), max_length=80, unique=True)
    definition = models.JSONField()
    author = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    updated_at = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ["name"]

    def __str__(self) -> str:
        return self.name

    @property
    def table(self) -> Table:
        return Table.from_json(self.definition | {"name": self.name})
