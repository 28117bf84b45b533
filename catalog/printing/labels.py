"""Printing a label, or two, for each copy."""

from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.models import Library
from catalog.printing.drawing import MM, Page
from catalog.printing.inventories import inventory_key
from catalog.printing.label_layout import inventory_label, spine_label
from catalog.printing.order import Labels
from catalog.printing.run import Run, some
from catalog.printing.sheets import Sheet, imposed
from catalog.printing.sorting import Sorter
from codelists.text import Text
from worksheets.copies import Copy
from worksheets.display.filing import shelf_key
from worksheets.errors import InputError

_NO_LABELS = Text(
    "No hay nada que etiquetar: ningún ejemplar de esa selección tiene la signatura o el inventario que hace falta.",
    "There is nothing to label: no copy in that selection has the call number or inventory number that is needed.",
)
_NO_PLACE = Text(
    "Esa hoja tiene {count} etiquetas: no se puede empezar por la {start}.",
    "That sheet has {count} labels, so printing cannot start at number {start}.",
)


class _Labelled(NamedTuple):
    call_number: str
    inventory: str
    caption: str


def label_pages(run: Run) -> Iterator[Page]:
    sheet, start = run.settings.sheet(run.order.sheet), run.order.start
    if not 1 <= start <= len(sheet.places):
        raise InputError(_NO_PLACE.format(count=len(sheet.places), start=start))
    return imposed(_laid_out(run, _gather(run), sheet), sheet, start)


def _gather(run: Run) -> Sorter[_Labelled]:
    spines, barcodes = run.order.labels != Labels.BARCODE, run.order.labels != Labels.SPINE
    names = dict(Library.objects.values_list("code", "name"))
    found: Sorter[_Labelled] = Sorter()
    unshelved: dict[int, None] = {}
    unnumbered: dict[int, None] = {}
    for entry, analysis in run.records():
        copies = run.copies(entry, analysis)
        if not analysis.copies and not run.order.inventories and run.is_own(entry) and not analysis.description.host:
            copies = [Copy(entry.library.code)]  # catalogued, and not yet accessioned
        for copy in copies:
            if copy.withdrawn:
                continue
            shelf = copy.call_number.strip() or " ".join(analysis.description.call_number)
            if shelf and copy.volume and not shelf.endswith(f" {copy.volume}"):
                shelf = f"{shelf} {copy.volume}"
            own = _Labelled(shelf * spines, copy.inventory.strip() * barcodes, names.get(copy.library, copy.library))
            if spines and not own.call_number:
                unshelved[entry.number] = None
            if barcodes and not own.inventory:
                unnumbered[entry.number] = None
            if own.call_number or own.inventory:
                found.add((copy.library, shelf_key(own.call_number), inventory_key(own.inventory)), own)
    if not len(found):
        raise InputError(_NO_LABELS)
    if unshelved:
        run.warnings.append(_("No spine label, for want of a call number: records %s.") % some(unshelved))
    if unnumbered:
        run.warnings.append(_("No barcode, for want of an inventory number: records %s.") % some(unnumbered))
    return found


def _laid_out(run: Run, copies: Sorter[_Labelled], sheet: Sheet) -> Iterator[Page]:
    width, height, count, barless = sheet.width * MM, sheet.height * MM, 0, []
    for copy in run.filed(copies):
        count += bool(copy.call_number) + bool(copy.inventory)
        if copy.call_number:
            yield spine_label(copy.call_number, width, height, run.settings.label_type_size)
        if copy.inventory:
            label = inventory_label(copy.inventory, copy.caption, width, height)
            barless += [] if label.bars else [copy.inventory]
            yield label
    run.notes.append(ngettext("%d label.", "%d labels.", count) % count)
    if barless:
        run.warnings.append(
            _("Printed without bars, being too long for this label or having a letter that Code 128 lacks: %s.")
            % some(dict.fromkeys(barless))
        )
