from django.http import HttpResponse
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_safe

from catalog.models import Entry
from catalog.printing.card_layout import lay_out
from catalog.printing.pdf import write_pdf
from catalog.site.http import Request
from catalog.storage.indexing import analyse
from worksheets.display.cards import main_card


@require_safe
def card(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry.objects.live(), pk=number)
    response = HttpResponse(content_type="application/pdf")
    write_pdf(lay_out(main_card(analyse(entry).description, entry.manual.style)), response, str(entry))
    return response
