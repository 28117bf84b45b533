"""Where cataloguing starts: the home page and the gallery of worksheets."""

from itertools import groupby
from uuid import UUID

from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST, require_safe

from catalog.accounts.permissions import require_library
from catalog.models import Entry
from catalog.site.http import Request
from catalog.storage.contexts import find_worksheet, worksheets_of
from worksheets import manuals
from worksheets.manual import Manual

_SHORTCUTS = 5
_RECENT = 8


def manual_or_404(manual_id: str) -> Manual:
    if manual_id not in manuals.ids():
        raise Http404
    return manuals.get(manual_id)


@require_safe
def home(request: Request) -> HttpResponse:
    user, library = request.user, request.user.library
    touched = user.revisions.filter(batch=None).order_by("-pk").values_list("entry_id", flat=True)[: _RECENT * 5]
    recent = list(Entry.objects.live().for_lists().filter(pk__in=list(touched)).order_by("-updated_at")[:_RECENT])
    context: dict[str, object] = {"library": library, "drafts": user.drafts.filter(pending=True), "entries": recent}
    if library:
        manual = manuals.get(library.manual)
        offered = worksheets_of(manual)
        used = [find_worksheet(manual, entry.worksheet_id) for entry in recent if entry.manual is manual]
        shortcuts = dict.fromkeys(worksheet for worksheet in [*used, *offered] if worksheet in offered)
        context |= {"manual": manual, "worksheets": list(shortcuts)[:_SHORTCUTS]}
    return render(request, "editing/home.html", context)


@require_safe
def gallery(request: Request) -> HttpResponse:
    manual = manual_or_404(request.GET.get("manual") or require_library(request.user).manual)
    worksheets = worksheets_of(manual)
    order = list(dict.fromkeys(worksheet.group for worksheet in worksheets))
    by_group = groupby(sorted(worksheets, key=lambda w: order.index(w.group)), key=lambda w: w.group)
    groups = [(group, list(members)) for group, members in by_group]
    offered = [own for own in manuals.every() if own.for_new_records or own is manual]
    return render(request, "editing/gallery.html", {"manual": manual, "manuals": offered, "groups": groups})


@require_POST
def discard_draft(request: Request, token: UUID) -> HttpResponse:
    draft = get_object_or_404(request.user.drafts, token=token)
    # The row stays, so that an autosave still on its way does not bring the draft back.
    draft.pending, draft.form_data = False, ""
    draft.save()
    return redirect("editing:home")
