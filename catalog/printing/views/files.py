"""PDFs that need no form: one card, a blank worksheet, the calibration pages."""

from collections.abc import Iterable
from io import BytesIO

from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from catalog.models import Entry
from catalog.models.printing import PrintSettings
from catalog.printing import calibration
from catalog.printing.blank_sheets import blank_sheet
from catalog.printing.card_layout import lay_out
from catalog.printing.drawing import Page
from catalog.printing.pdf import write_pdf
from catalog.printing.sheets import imposed, to_be_cut
from catalog.site.http import Request
from catalog.storage.contexts import find_worksheet, worksheets_of
from catalog.storage.indexing import analyse
from worksheets import manuals
from worksheets.display.cards import main_card


def _pdf(pages: Iterable[Page], title: str, offset: tuple[float, float] = (0, 0)) -> FileResponse:
    out = BytesIO()
    write_pdf(pages, out, title, offset)
    out.seek(0)
    return FileResponse(out, filename=f"{slugify(title)}.pdf")


@require_safe
def card(request: Request, number: int) -> FileResponse:
    entry, settings = get_object_or_404(Entry.objects.live(), pk=number), PrintSettings.of(request.user.library)
    pages = lay_out(main_card(analyse(entry).description, entry.manual.style), settings.card_format)
    return _pdf(pages, _("Card of record %d") % number, settings.card_offset)


@require_safe
def blank_list(request: Request) -> HttpResponse:
    library = request.user.library
    own_first = sorted(manuals.every(), key=lambda manual: not library or manual.id != library.manual)
    shelves = [(manual, [own for own in worksheets_of(manual) if own.lines]) for manual in own_first]
    return render(
        request, "printing/blanks.html", {"tab": "blanks", "shelves": [shelf for shelf in shelves if shelf[1]]}
    )


@require_safe
def blank(request: Request, manual_id: str, worksheet_id: str) -> FileResponse:
    manual = manuals.get(manual_id) if manual_id in manuals.ids() else None
    worksheet = manual and worksheet_id.isprintable() and find_worksheet(manual, worksheet_id)
    if not manual or not worksheet:
        raise Http404
    return _pdf(blank_sheet(manual, worksheet, PrintSettings.of(request.user.library).paper), str(worksheet.name))


@require_safe
def calibration_page(request: Request, what: str) -> FileResponse:
    settings, title = PrintSettings.of(request.user.library), _("Calibration page")
    if what == "labels":
        return _pdf(calibration.label_outlines(settings.sheet()), title, settings.label_offset)
    page = calibration.card_page(settings.card_format)
    sheet = to_be_cut(settings.paper, settings.card_width, settings.card_height)
    return _pdf([page] if what == "card" else imposed([page] * len(sheet.places), sheet), title, settings.card_offset)
