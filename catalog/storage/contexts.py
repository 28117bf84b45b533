"""Finding a stored record's worksheet, linked records and desk."""

from datetime import datetime
from functools import lru_cache

from django.utils import timezone

from catalog.models import Entry, Library, LocalWorksheet, User
from catalog.models.entries import Content
from worksheets.adapting.files import from_data
from worksheets.definitions import Worksheet
from worksheets.links import linked_numbers
from worksheets.manual import Context, Desk, Manual
from worksheets.record import Record


def worksheets_of(manual: Manual) -> list[Worksheet]:
    """What a cataloguer may choose from: the installation's own worksheets, then the manual's."""
    own = LocalWorksheet.objects.filter(manual_id=manual.id, retired=False).order_by("key")
    return [*(_built(manual, *row) for row in own.values_list("pk", "updated_at")), *manual.worksheets.values()]


def find_worksheet(manual: Manual, key: str) -> Worksheet | None:
    if not key or key in manual.worksheets:
        return manual.worksheets.get(key)
    row = LocalWorksheet.objects.filter(manual_id=manual.id, key=key).values_list("pk", "updated_at").first()
    return _built(manual, *row) if row else None


@lru_cache(maxsize=256)
def _built(manual: Manual, pk: int, _updated_at: datetime) -> Worksheet:
    stored = LocalWorksheet.objects.get(pk=pk)
    return from_data(stored.definition).build(manual, stored.base, stored.key)


def context_for(record: Record, manual: Manual, worksheet_id: str = "") -> Context:
    linked = {}
    if numbers := linked_numbers(record, manual):
        rows = Entry.objects.live().filter(pk__in=numbers, manual_id=manual.id).values_list("pk", "fields")
        linked = {number: Record.from_json(fields) for number, fields in rows}
    return manual.context(record, find_worksheet(manual, worksheet_id), linked)


def context_of(stored: Content) -> Context:
    """The context of an entry or a revision."""
    return context_for(stored.record, stored.manual, stored.worksheet_id)


def desk_of(actor: User | None, library: Library) -> Desk:
    return Desk(timezone.localtime(), library.code, library.name, actor.signature if actor else "")
