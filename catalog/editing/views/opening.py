"""Opening the editor: on a new record, a stored one, or a draft."""

from typing import Any
from uuid import UUID

from django.http import Http404, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from catalog.accounts.permissions import require_library
from catalog.editing.preview import preview_of
from catalog.editing.state import Editor, Outlook
from catalog.editing.views.starting import manual_or_404
from catalog.models import Entry
from catalog.site.http import Request
from catalog.storage.contexts import context_of, find_worksheet, worksheets_of
from catalog.storage.saving import require_access
from worksheets import templates
from worksheets.forms import AS_FORM, AS_TEXT, RecordForm
from worksheets.links import with_link


def sheet_context(editor: Editor, form: RecordForm) -> dict[str, Any]:
    """The context of editing/_sheet.html."""
    return {
        "editor": editor,
        "form": form,
        "manual": editor.manual,
        "worksheets": list({w.id: w for w in [*worksheets_of(editor.manual), editor.worksheet]}.values()),
        "has_host": templates.describes_a_host(editor.context),
    }


def _page(request: Request, editor: Editor, form: RecordForm, **more: Any) -> HttpResponse:
    context = sheet_context(editor, form) | preview_of(Outlook(editor, form)) | more
    return render(request, "editing/editor.html", context)


@require_safe
@never_cache
def new(request: Request, manual_id: str, worksheet_id: str) -> HttpResponse:
    manual = manual_or_404(manual_id)
    worksheet = find_worksheet(manual, worksheet_id)
    if worksheet is None:
        raise Http404
    editor = Editor.for_new(request.user, require_library(request.user), manual, worksheet)
    record = templates.presets(editor.context, editor.desk)
    record = templates.with_known(record, request.GET.dict(), editor.context)
    parent, tag = request.GET.get("parent", ""), templates.parent_tag(editor.context)
    if tag and parent.isdecimal() and len(parent) < 16:
        record = with_link(record, manual, tag, int(parent))
    return _page(request, editor, editor.show(record))


@require_safe
@never_cache
def next_after(request: Request, number: int) -> HttpResponse:
    saved = get_object_or_404(Entry, pk=number)
    library = saved.library if request.user.works_in(saved.library_id) else require_library(request.user)
    editor = Editor.for_new(request.user, library, saved.manual, context_of(saved).worksheet)
    return _page(request, editor, editor.show(templates.next_after(saved.record, editor.context, editor.desk)))


@require_safe
@never_cache
def new_from(request: Request, number: int) -> HttpResponse:
    original = get_object_or_404(Entry, pk=number)
    editor = Editor.for_new(
        request.user, require_library(request.user), original.manual, context_of(original).worksheet
    )
    record = templates.made_from(original.record, editor.context, editor.desk)
    return _page(request, editor, editor.show(record), original=original)


@require_safe
@never_cache
def edit(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry.objects.live(), pk=number)
    require_access(request.user, entry.library_id)
    editor = Editor.for_entry(request.user, entry)
    unfinished = entry.drafts.filter(owner=request.user, pending=True).first()
    return _page(request, editor, editor.show(entry.record), unfinished=unfinished)


@require_safe
@never_cache
def draft(request: Request, token: UUID) -> HttpResponse:
    kept = get_object_or_404(request.user.drafts, token=token)
    if not kept.pending:
        return redirect("editing:edit", kept.entry_id) if kept.entry_id else redirect("editing:home")
    data = QueryDict(kept.form_data)
    editor = Editor.from_data(request.user, data)
    form = editor.read(data)
    editor = Outlook(editor, form).settled_editor
    mode = AS_TEXT if data.get("mode") == AS_TEXT and "reopen_as_form" not in data else AS_FORM
    return _page(request, editor, editor.show(form.record, mode, data.get("text", "")), kept=kept)
