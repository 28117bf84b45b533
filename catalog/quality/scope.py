"""The part of the catalogue that the dashboard is looking at."""

from dataclasses import dataclass
from functools import cached_property
from urllib.parse import urlencode

from django.core.exceptions import PermissionDenied
from django.db.models import Q, QuerySet
from django.http import QueryDict
from django.urls import reverse
from django.utils.translation import gettext as _

from catalog.models import Entry, Library, User
from catalog.models.quality import Assessment
from catalog.review.queue import IMPORTED, whole_number
from catalog.storage.contexts import find_worksheet
from worksheets import manuals


@dataclass(frozen=True)
class Scope:
    """Without a library, all those that the user works in."""

    user: User
    library: int | None = None
    cataloguer: int | None = None
    manual: str = ""
    worksheet: str = ""

    @classmethod
    def of(cls, user: User, params: QueryDict) -> "Scope":
        manual = params.get("manual", "")
        manual = manual if manual in manuals.ids() else ""
        worksheet = params.get("worksheet", "").replace("\0", "")[:80] if manual else ""
        return cls(user, whole_number(params.get("library")), whole_number(params.get("cataloguer")), manual, worksheet)

    @cached_property
    def params(self) -> dict[str, object]:
        own = {key: getattr(self, key) for key in ("library", "cataloguer", "manual", "worksheet")}
        return {key: value for key, value in own.items() if value not in (None, "")}

    @cached_property
    def libraries(self) -> list[Library]:
        own = [library for library in self.user.workplaces if self.library in (None, library.pk)]
        if self.library is not None and not own:
            raise PermissionDenied(_("You do not work in that library."))
        return own

    @property
    def is_whole_libraries(self) -> bool:
        return self.params.keys() <= {"library"}

    def condition(self) -> Q:
        """For a tally or an assessment."""
        narrowing = {f"{key}_id": value for key, value in self.params.items() if key != "library"}
        return Q(library_id__in=[library.pk for library in self.libraries], **narrowing)

    def assessments(self) -> QuerySet[Assessment]:
        return Assessment.objects.filter(self.condition())

    def entries(self, status: str) -> QuerySet[Entry]:
        """Only a manual or a worksheet needs more than the index of statuses."""
        entries = Entry.objects.live().filter(status=status, library__in=self.libraries)
        if self.cataloguer is not None:
            entries = entries.filter(created_by=self.cataloguer or None)
        return entries.filter(pk__in=self.assessments().values("pk")) if self.manual else entries

    def url(self, route: str, **more: object) -> str:
        params = {key: value for key, value in (self.params | more).items() if value is not None}
        return f"{self._path(route)}?{urlencode(params)}".removesuffix("?")

    def records(self, **more: object) -> str:
        return self.url("quality:records", **more)

    def _path(self, route: str) -> str:
        if route not in self._paths:
            self._paths[route] = reverse(route)
        return self._paths[route]

    @cached_property
    def _paths(self) -> dict[str, str]:
        return {}

    def describe(self) -> str:
        several = len(self.libraries) > 3
        parts = [_("All my libraries") if several else ", ".join(map(str, self.libraries))]
        if self.cataloguer is not None:
            parts.append(cataloguer_names([self.cataloguer])[self.cataloguer])
        if self.manual:
            parts.append(worksheet_name(self.manual, self.worksheet))
        return " · ".join(filter(None, parts))


def cataloguer_names(ids: list[int]) -> dict[int, str]:
    names = {user.pk: str(user) for user in User.objects.filter(pk__in=ids)} | {IMPORTED: _("Imported records")}
    return {pk: names.get(pk, str(pk)) for pk in ids}


def worksheet_name(manual_id: str, worksheet_id: str) -> str:
    manual = manuals.get(manual_id)
    worksheet = find_worksheet(manual, worksheet_id)
    return f"{worksheet.name if worksheet else worksheet_id} ({manual.name})" if worksheet_id else str(manual.name)
