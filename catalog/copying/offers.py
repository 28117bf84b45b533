"""Records found elsewhere, as a cataloguer weighs them and takes one."""

from collections.abc import Sequence
from typing import NamedTuple

from django.utils.safestring import SafeString

from catalog.accounts.permissions import require_library
from catalog.duplicates.asking import Hit, closest_to_each
from catalog.editing.drafts import open_draft
from catalog.models import Draft, User
from catalog.printing.preview import card_preview
from catalog.storage.contexts import desk_of, find_worksheet
from codelists.text import Text
from worksheets import manuals, received
from worksheets.crosswalk import Loss
from worksheets.definitions import Worksheet
from worksheets.display.describing import describe_marc21
from worksheets.display.description import Description
from worksheets.errors import InputError
from worksheets.likeness.profile import profile_of
from worksheets.record import Record

_EMPTY = Text("El registro para copiar está vacío.", "The record to copy is empty.")


class Offer(NamedTuple):
    marc: Record
    text: str  # tagged; the page sends it back, so nothing is stored or fetched again
    description: Description
    card: SafeString
    here: Hit | None
    worksheet: Worksheet
    losses: tuple[Loss, ...]


def offers_of(actor: User, found: Sequence[Record]) -> list[Offer]:
    library = require_library(actor)
    hub, manual, desk = manuals.get(manuals.HUB), manuals.get(library.manual), desk_of(actor, library)
    records = [received.shareable(record) for record in found]
    descriptions = [describe_marc21(record) for record in records]
    hits = closest_to_each(list(map(profile_of, records, descriptions)))
    offers = []
    for marc, description, hit in zip(records, descriptions, hits, strict=True):
        own, losses = received.in_manual(marc, manual, desk)
        card = card_preview(description, manual.style)
        offers.append(
            Offer(marc, hub.notation.write(marc), description, card, hit, manual.choose_worksheet(own), losses)
        )
    return offers


def take(actor: User, text: str, worksheet_id: str) -> tuple[Draft, tuple[Loss, ...]]:
    """Open a tagged MARC 21 record as a draft in the manual of the actor's library."""
    library = require_library(actor)
    manual, desk = manuals.get(library.manual), desk_of(actor, library)
    marc = manuals.get(manuals.HUB).notation.read(text)
    if not marc.fields:
        raise InputError(_EMPTY)
    record, losses = received.in_manual(marc, manual, desk)
    worksheet = find_worksheet(manual, worksheet_id) or manual.choose_worksheet(record)
    return open_draft(actor, manual, received.on_worksheet(record, manual, worksheet, desk), worksheet), losses
