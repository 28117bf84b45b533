from __future__ import annotations

from typing import ClassVar

from django.db import models
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models.expressions import Combinable
from django.db.models.functions import Cast, Concat
from django.urls import reverse

from catalog.models.accounts import User
from catalog.models.entries import Entry

_SPACE = models.Value(" ", models.TextField())


class KeyField(models.TextField):
    """Text that sorts by code point on both databases, whatever the server's locale."""

    def db_type(self, connection: BaseDatabaseWrapper) -> str:
        return 'text COLLATE "C"' if connection.vendor == "postgresql" else "text"


class RowNumberField(models.OneToOneField):
    """In SQLite only an `integer` primary key is the row's own id, which saves an index and a look-up in it."""

    def db_type(self, connection: BaseDatabaseWrapper) -> str | None:
        return "integer" if connection.vendor == "sqlite" else super().db_type(connection)


def _spaced(*values: str | Combinable) -> Concat:
    return Concat(*(part for own in values for part in (Cast(own, models.TextField()), _SPACE)))


class SearchText(models.Model):
    """An entry's tokens. The migration `search_index` puts each database's full-text index on them."""

    derived: ClassVar[bool] = True

    entry = RowNumberField(Entry, models.CASCADE, primary_key=True, db_constraint=False, related_name="search_text")
    text = models.TextField()
    counted = models.TextField()  # its terms and headings, packed, to be discounted when it changes

    def __str__(self) -> str:
        return str(self.pk)


class SearchFacts(models.Model):
    """What results are counted and sorted by: narrow, because a search may read a third of the table."""

    derived: ClassVar[bool] = True

    entry = RowNumberField(Entry, models.CASCADE, primary_key=True, db_constraint=False, related_name="search_facts")
    # Copies of the entry's, whose own row is large. A trigger of the migration `search_index` keeps them in step.
    status = models.CharField(max_length=10)
    library_id = models.BigIntegerField()
    manual = models.CharField(max_length=40)
    material = models.CharField(max_length=12)
    language = models.CharField(max_length=3)
    year = models.SmallIntegerField()  # 0 if unknown
    title_length = models.SmallIntegerField()
    title_key = KeyField()
    author_key = KeyField()
    shelf_key = KeyField()
    # Every facet in one text: grouping by it is several times as fast as by six columns.
    profile = models.GeneratedField(
        expression=_spaced("status", "library_id", "manual", "material", "language", models.F("year") / 10 * 10),
        output_field=KeyField(),
        db_persist=True,
    )

    class Meta:
        indexes = [models.Index(fields=["profile"])]

    def __str__(self) -> str:
        return str(self.pk)


class Tally(models.Model):
    """Part of a count of records: the count is the sum of a text's rows.

    Writers add rows instead of updating a shared one, so that no save waits for an import or deadlocks with it.
    """

    derived: ClassVar[bool] = True

    key = KeyField()
    text = KeyField()
    records = models.IntegerField()

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return str(self.text)


class TermTally(Tally):
    """A term of the dictionary."""

    class Meta:
        indexes = [models.Index(fields=["key"])]


class TallyNote(models.Model):
    """The terms and headings that a record has gained or lost, until the tallies take them in."""

    derived: ClassVar[bool] = True

    number = models.BigIntegerField(db_index=True)
    counted = models.TextField()
    gained = models.BooleanField()

    def __str__(self) -> str:
        return str(self.number)


class SavedSearch(models.Model):
    owner = models.ForeignKey(User, models.CASCADE, related_name="saved_searches", db_index=False)
    name = models.CharField(max_length=120)
    query_string = models.TextField()

    class Meta:
        ordering = ["name"]
        constraints = [models.UniqueConstraint(fields=["owner", "name"], name="one_saved_search_a_name")]

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return f"{reverse('search:results')}?{self.query_string}"


class BasketItem(models.Model):
    owner = models.ForeignKey(User, models.CASCADE, related_name="basket_items", db_index=False)
    entry = models.ForeignKey(Entry, models.CASCADE, related_name="+")

    class Meta:
        constraints = [models.UniqueConstraint(fields=["owner", "entry"], name="once_in_a_basket")]

    def __str__(self) -> str:
        return str(self.entry_id)
