"""The queue of cards that are due."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from catalog.accounts.permissions import require_library
from catalog.models import Entry, Status
from catalog.printing import queue
from catalog.site.http import Request, paginate


@require_safe
def due(request: Request) -> HttpResponse:
    library = require_library(request.user)
    entries = queue.due(library, Entry.objects.live())
    page = paginate(request, entries.for_lists().order_by("-pk"))
    printed = queue.printed_by(library).filter(entry__in=[entry.number for entry in page])
    dates = dict(printed.values_list("entry", "printed_at"))
    context = {
        "tab": "queue",
        "page": page,
        "rows": [(entry, dates.get(entry.number)) for entry in page],
        "approved": entries.filter(status=Status.APPROVED).count(),
        "last_run": queue.last_run(library),
    }
    return render(request, "printing/queue.html", context)


@require_POST
def dismiss(request: Request, number: int | None = None) -> HttpResponse:
    entries = Entry.objects.live() if number is None else Entry.objects.live().filter(pk=number)
    count = queue.dismiss(request.user, require_library(request.user), entries)
    messages.success(request, _("Records taken off the queue: %d.") % count)
    return redirect("printing:queue")


@require_POST
def put_back(request: Request) -> HttpResponse:
    """The form names the run, so that a second click does not return the one before it."""
    library = require_library(request.user)
    last = queue.last_run(library)
    count = queue.put_back(request.user, library, last) if last and request.POST.get("run") == last.isoformat() else 0
    messages.success(request, _("Records returned to the queue: %d.") % count)
    return redirect("printing:queue")
