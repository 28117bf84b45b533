"""The records that wait for a supervisor, and those that have come back to a cataloguer."""

from dataclasses import dataclass
from urllib.parse import urlencode

from django.db.models import OuterRef, Q, Subquery
from django.http import QueryDict
from django.urls import reverse

from catalog.models import Entry, Status, User
from catalog.models.entries import EntryQuerySet
from catalog.models.review import Step

IMPORTED = 0  # in the place of a cataloguer's id
SHELVES = (Status.SUBMITTED, Status.RETURNED, Status.DRAFT)


def whole_number(text: object) -> int | None:
    """A parameter that any database can take as an integer."""
    return int(text) if isinstance(text, str) and text.isdecimal() and len(text) < 17 else None


@dataclass(frozen=True)
class Queue:
    """In order of number, which a correction does not disturb."""

    user: User
    status: Status = Status.SUBMITTED
    library: int | None = None
    cataloguer: int | None = None

    @classmethod
    def of(cls, user: User, query_string: str) -> "Queue":
        params = QueryDict(query_string)
        status = next((own for own in SHELVES if own == params.get("status")), Status.SUBMITTED)
        return cls(user, status, whole_number(params.get("library")), whole_number(params.get("cataloguer")))

    @property
    def query_string(self) -> str:
        status = None if self.status == Status.SUBMITTED else self.status.value
        params = {"status": status, "library": self.library, "cataloguer": self.cataloguer}
        return urlencode({key: value for key, value in params.items() if value is not None})

    @property
    def suffix(self) -> str:
        """What keeps an address within this queue."""
        return f"?{self.query_string}" if self.query_string else ""

    def url(self, number: int | None = None) -> str:
        """Of one record within this queue, or of its list."""
        path = reverse("review:queue") if number is None else reverse("review:record", args=[number])
        return path + self.suffix

    def entries(self) -> EntryQuerySet:
        libraries = [own for own in self.user.workplaces if self.library in (None, own.pk)]
        entries = Entry.objects.live().filter(status=self.status, library__in=libraries).order_by("pk")
        return entries if self.cataloguer is None else entries.filter(created_by=self.cataloguer or None)

    def after(self, number: int) -> int | None:
        """The next record; after the last, the first of those that were passed over."""
        others = self.entries().exclude(pk=number).values_list("pk", flat=True)
        return others.filter(pk__gt=number).first() or others.first()

    def before(self, number: int) -> int | None:
        return self.entries().filter(pk__lt=number).values_list("pk", flat=True).last()


def returned_to(user: User) -> EntryQuerySet:
    """A record that was returned to nobody in particular goes to everyone in its library."""
    returns = Step.objects.filter(entry=OuterRef("pk"), action=Status.RETURNED).order_by("-pk")
    entries = Queue(user, Status.RETURNED).entries().alias(recipient=Subquery(returns.values("recipient")[:1]))
    return entries.filter(Q(recipient=user.pk) | Q(recipient__isnull=True))
