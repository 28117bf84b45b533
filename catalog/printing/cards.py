"""Printing card sets in filing order."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from hashlib import blake2b

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.headings.references import see_references
from catalog.printing import queue
from catalog.printing.card_layout import lay_out
from catalog.printing.drawing import Page
from catalog.printing.order import CARD_STOCK, Arrangement
from catalog.printing.queue import Printed
from catalog.printing.run import Run
from catalog.printing.sheets import imposed, to_be_cut
from catalog.printing.sorting import Sorter
from codelists.text import Text
from worksheets.copies import Copy
from worksheets.display.call_numbers import card_lines
from worksheets.display.card_sets import Drawer, Filed, Kind, card_set, reference_card
from worksheets.display.cards import Card, card_text
from worksheets.display.description import Description, Heading
from worksheets.display.filing import filing_key
from worksheets.errors import InputError

_DRAWERS = {drawer: str(at) for at, drawer in enumerate(Drawer)}
_REFERENCE_DRAWERS = {"name": Drawer.AUTHORS, "subject": Drawer.SUBJECTS, "series": Drawer.TITLES}
_NO_CARDS = Text(
    "Esos registros no dan fichas de los tipos elegidos.", "Those records have no cards of the chosen kinds."
)
_UNCHANGED = Text(
    "No hay nada que imprimir: lo que cambió en esos registros no figura en sus fichas.",
    "There is nothing to print: what changed in those records is not on their cards.",
)


def card_pages(run: Run) -> Iterator[Page]:
    cards, settings = _laid_out(run), run.settings
    if run.order.stock == CARD_STOCK:
        return cards
    return imposed(cards, to_be_cut(run.order.stock, settings.card_width, settings.card_height))


def _laid_out(run: Run) -> Iterator[Page]:
    cards, printed = _gather(run)
    count, card_format = 0, run.settings.card_format
    for card in run.filed(cards):
        pages = lay_out(card, card_format)
        count += len(pages)
        yield from pages
    run.notes.insert(0, ngettext("%d card.", "%d cards.", count) % count)
    if run.order.mark_printed and (library := run.library):
        run.on_acceptance = lambda: queue.mark(run.actor, library, printed)


def _gather(run: Run) -> tuple[Sorter[Card], list[Printed]]:
    order, library = run.order, run.library
    kinds = {Kind(kind) for kind in order.kinds}
    earlier = dict(queue.printed_by(library).values_list("entry", "fingerprint")) if order.queued and library else {}
    references = _references() if Kind.REFERENCE in kinds else {}
    cards: Sorter[Card] = Sorter()
    printed: list[Printed] = []
    unchanged: list[Printed] = []
    for entry, analysis in run.records():
        manual, copies = entry.manual, run.copies(entry, analysis)
        description = analysis.description
        if library and order.own_copies and entry.library_id != library.pk:
            description = _shelved_at(description, copies)
        # Another edition kept under its mother has copies of its own, but no entries.
        own_kinds = kinds if manual.stands_alone(analysis.record) else kinds & {Kind.SHELF}
        filed = list(card_set(description, manual.style, copies, own_kinds))
        state = Printed(entry.number, entry.version, _fingerprint(filed) if order.queued or order.mark_printed else "")
        if earlier.get(entry.number) == state.fingerprint:
            unchanged.append(state)
            continue
        printed.append(state)
        for one in (*filed, *_references_to(description, references)):
            cards.add(_place(one, order.arrangement), one.card)
    if unchanged and library and order.mark_printed:
        queue.catch_up(library, unchanged)
        run.notes.append(_("Left out, because their cards read as they did when printed: %d.") % len(unchanged))
    if not len(cards):
        raise InputError(_UNCHANGED if unchanged and not printed else _NO_CARDS)
    return cards, printed


def _shelved_at(description: Description, copies: Sequence[Copy]) -> Description:
    """On another library's record, the card points to this library's shelf."""
    own = next((copy.call_number for copy in copies if copy.call_number and not copy.withdrawn), "")
    return replace(description, call_number=card_lines(own)) if own else description


def _fingerprint(filed: Collection[Filed]) -> str:
    return blake2b("\f".join(card_text(one.card) for one in filed).encode(), digest_size=16).hexdigest()


def _place(filed: Filed, arrangement: str) -> tuple[str, ...]:
    if arrangement == Arrangement.RECORD:
        return ()
    if arrangement == Arrangement.DICTIONARY and filed.drawer != Drawer.SHELF_LIST:
        return ("0", filed.key[0], _DRAWERS[filed.drawer], *filed.key[1:])
    return (_DRAWERS[filed.drawer], *filed.key)


def _references() -> dict[tuple[Drawer, str], list[Filed]]:
    """By the drawer and the heading that they send the reader to."""
    found: dict[tuple[Drawer, str], list[Filed]] = {}
    for kind, unused, used in see_references():
        if drawer := _REFERENCE_DRAWERS.get(kind):
            found.setdefault((drawer, filing_key(used)), []).append(reference_card(drawer, unused, used))
    return found


def _references_to(description: Description, waiting: dict[tuple[Drawer, str], list[Filed]]) -> Iterator[Filed]:
    """Each once, and only to a heading that the run has, so that none leads nowhere."""
    if not waiting:
        return
    own = description
    headings: dict[Drawer, Sequence[Heading]] = {
        Drawer.AUTHORS: [*filter(None, [own.main_entry]), *own.persons, *own.bodies],
        Drawer.SUBJECTS: own.subjects,
        Drawer.TITLES: own.series_entries,
    }
    for drawer, used in headings.items():
        for heading in used:
            # A reference to a subject serves its subdivisions, and one to a series all its numbers.
            for text in (heading.text, re.split(r" --? | ; ", heading.text)[0]):
                yield from waiting.pop((drawer, filing_key(text)), ())
