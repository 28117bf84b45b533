"""A stored record: its page, its history, and the bin."""

from collections.abc import Callable

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from catalog.editing.drafts import needs_reason
from catalog.editing.preview import locate, views_of
from catalog.models import Entry, Revision, User
from catalog.site.http import Request, paginate
from catalog.storage import saving, undoing
from catalog.storage.contexts import worksheets_of
from catalog.storage.indexing import analyse
from catalog.storage.linking import related_entries
from worksheets import templates
from worksheets.errors import InputError
from worksheets.manual import Context
from worksheets.merging import compare
from worksheets.record import Record
from worksheets.web_links import web_links


@require_safe
def record(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry.objects.select_related("library", "created_by"), pk=number)
    analysis = analyse(entry)
    context = views_of(analysis, request.user.library) | {
        "entry": entry,
        "findings": locate(analysis.findings, analysis.record),
        "web_links": web_links(analysis.marc),
        "related": related_entries(entry),
        "child_worksheets": [w for w in worksheets_of(entry.manual) if templates.parent_tag(Context(entry.manual, w))],
        "may_edit": request.user.works_in(entry.library_id),
        "needs_reason": needs_reason(request.user, entry),
    }
    return render(request, "editing/record.html", context)


@require_safe
def history(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry, pk=number)
    revisions = entry.revisions.select_related("author", "batch").order_by("-version")
    later = get_object_or_404(revisions, version=_version(request, "to", entry.version))
    earlier = revisions.filter(version=_version(request, "from", later.version - 1)).first()
    before = earlier.record if earlier else Record()
    context = {
        "entry": entry,
        "revisions": revisions.defer("fields"),
        "earlier": earlier,
        "later": later,
        "restorable": [revision for revision in (earlier, later) if revision and revision.version < entry.version],
        "rows": [(edit, later.manual.fields.get(edit.tag)) for edit in compare(before, later.record)],
        "may_edit": request.user.works_in(entry.library_id) and not entry.deleted_at,
        "needs_reason": needs_reason(request.user, entry),
    }
    return render(request, "editing/history.html", context)


def _version(request: Request, name: str, default: int) -> int:
    given = request.GET.get(name, "")
    return int(given) if given.isdecimal() and len(given) < 9 else default


def _act(request: Request, entry: Entry, action: Callable[[User, str], object], done: str) -> HttpResponse:
    saving.require_access(request.user, entry.library_id)
    reason = request.POST.get("reason", "").replace("\0", "").strip()
    try:
        if not reason and needs_reason(request.user, entry):
            messages.error(request, _("This record is another cataloguer's: say why you are changing it."))
        else:
            action(request.user, reason)
            messages.success(request, done)
    except saving.ClashError as error:
        tags = ", ".join(clash.tag for clash in error.clashes)
        messages.error(request, _("That change cannot be undone alone, because later ones build on it. %s") % tags)
    except InputError as error:
        messages.error(request, str(error.message))
    return redirect(entry)


def _revision(number: int, version: int) -> Revision:
    return get_object_or_404(Revision, entry=number, version=version, entry__deleted_at=None)


@require_POST
def restore(request: Request, number: int, version: int) -> HttpResponse:
    revision = _revision(number, version)
    done = _("Version %d is the current one again.") % version
    return _act(request, revision.entry, lambda actor, reason: undoing.restore(actor, revision, reason), done)


@require_POST
def undo(request: Request, number: int, version: int) -> HttpResponse:
    revision = _revision(number, version)
    done = _("The change of version %d was undone; later ones remain.") % version
    return _act(request, revision.entry, lambda actor, reason: undoing.undo(actor, revision, reason=reason), done)


@require_POST
def delete(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry, pk=number)
    return _act(request, entry, lambda actor, why: saving.move_to_bin(actor, number, why), _("Moved to the bin."))


@require_POST
def recover(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry, pk=number)
    try:
        saving.recover(request.user, number)
        messages.success(request, _("The record is back in the catalogue."))
    except InputError as error:
        messages.error(request, str(error.message))
    return redirect(entry)


@require_safe
def bin_contents(request: Request) -> HttpResponse:
    entries = Entry.objects.for_lists().filter(deleted_at__isnull=False, library__in=request.user.workplaces)
    return render(request, "editing/bin.html", {"page": paginate(request, entries.order_by("-deleted_at", "-pk"))})
