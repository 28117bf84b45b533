"""What the editor says of inventory numbers, which takes the whole catalogue to know."""

from collections.abc import Iterator
from dataclasses import replace

from catalog.holdings import inventory
from catalog.models import Entry, Library
from catalog.storage.analysis import Analysis
from worksheets.checks.rules import ERROR, Finding
from worksheets.copies import Copy
from worksheets.edits import Edits
from worksheets.merging import differences
from worksheets.record import Record

_MOST_LOOKED_UP = 20  # a serial may have thousands of copies, and this runs as one types


def findings(analysis: Analysis, library: Library, entry: Entry | None) -> Iterator[Finding]:
    copies = analysis.copies
    for at, copy in list(enumerate(copies))[-_MOST_LOOKED_UP:]:
        key = inventory.key_of(copy, library)
        if copy.inventory and (other := inventory.holders(key).exclude(entry_id=entry.pk if entry else 0).first()):
            free = inventory.next_free(key[0], analysis.context.manual, [own.inventory for own in copies])
            fix = _edits(analysis, [*copies[:at], replace(copy, inventory=free), *copies[at + 1 :]])
            field = next((old for old, _new in fix if old), None)
            message = inventory.TAKEN.format(
                inventory=copy.inventory, number=other.entry_id, title=other.entry, free=free
            )
            yield Finding("inventory-taken", ERROR, field.tag if field else "", field, "", message, "", fix)


def next_number(analysis: Analysis, library: Library) -> str:
    """The library's next inventory number, on a worksheet that has a place for copies."""
    manual = analysis.context.manual
    if not any(line.tag in manual.copy_tags for line in analysis.context.worksheet.lines):
        return ""
    return inventory.next_free(library.code, manual, [copy.inventory for copy in _own(analysis, library)])


def with_next_number(analysis: Analysis, library: Library) -> Record:
    """Number the library's first copy that has none, or else add one."""
    copies, own, free = list(analysis.copies), _own(analysis, library), next_number(analysis, library)
    if unnumbered := next((copy for copy in own if not copy.inventory), None):
        copies[copies.index(unnumbered)] = replace(unnumbered, inventory=free)
    elif free:
        call_number = own[-1].call_number if own else " ".join(analysis.description.call_number)
        copies.append(Copy(library.code, free, call_number))
    return analysis.context.manual.with_copies(analysis.record, copies)


def _own(analysis: Analysis, library: Library) -> list[Copy]:
    return [copy for copy in analysis.copies if copy.library in ("", library.code)]


def _edits(analysis: Analysis, copies: list[Copy]) -> Edits:
    return tuple(differences(analysis.record, analysis.context.manual.with_copies(analysis.record, copies)))
