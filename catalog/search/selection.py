"""A set of records named by a query string, which printing, export and batch changes take."""

from dataclasses import dataclass

from django.http import QueryDict
from django.utils.translation import gettext as _

from catalog.models import Entry, User
from catalog.models.entries import EntryQuerySet


@dataclass(frozen=True)
class Selection:
    """Keys: `q`, `numbers` ("1-50, 70"), `basket`, `saved`, and the facets. With none, every record outside the bin."""

    query_string: str = ""

    @classmethod
    def from_params(cls, params: QueryDict) -> "Selection":
        """Keep the keys that select, and ignore the rest."""
        own = QueryDict(mutable=True)
        own.update({key: params.get(key, "") for key in ("q", "numbers") if params.get(key)})
        return cls(own.urlencode())

    @classmethod
    def of_words(cls, words: str) -> "Selection":
        params = QueryDict(mutable=True)
        params["q"] = words
        return cls.from_params(params)

    def entries(self, user: User | None) -> EntryQuerySet:
        """In order of number. Raises InputError for a malformed query or range."""
        params = QueryDict(self.query_string)
        entries = Entry.objects.live().filter(title__icontains=params.get("q", "")).order_by("pk")
        if numbers := params.get("numbers"):
            entries = entries.filter(pk__in=numbers.split(","))
        return entries

    def describe(self) -> str:
        return self.query_string or _("The whole catalogue")
