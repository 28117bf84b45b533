"""What the editor asks of the server while it is open."""

from dataclasses import replace

from django.contrib import messages
from django.core.exceptions import BadRequest, PermissionDenied
from django.http import HttpResponse, JsonResponse
from django.shortcuts import get_object_or_404, render
from django.urls import reverse
from django.utils.html import format_html
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST
from django_htmx.http import reswap, retarget

from catalog.editing import drafts
from catalog.editing.preview import findings_of, preview_of
from catalog.editing.state import Editor, Outlook
from catalog.editing.views.opening import sheet_context
from catalog.holdings.findings import with_next_number
from catalog.models import Entry
from catalog.site.http import Request, go_to
from catalog.storage.contexts import find_worksheet
from catalog.storage.indexing import analyse
from catalog.storage.saving import ClashError
from worksheets import templates
from worksheets.edits import apply
from worksheets.errors import InputError
from worksheets.forms import AS_FORM, AS_TEXT
from worksheets.merging import differences
from worksheets.record import Record


def outlook_of(request: Request) -> Outlook:
    editor = Editor.from_data(request.user, request.POST)
    return Outlook(editor, editor.read(request.POST))


def _ask(request: Request, **context: object) -> HttpResponse:
    """Put a question or a problem above the form, which stays as it is."""
    response = render(request, "editing/_question.html", context)
    return retarget(reswap(response, "innerHTML"), "#question")


@require_POST
def preview(request: Request) -> HttpResponse:
    outlook = outlook_of(request)
    if outlook.form.errors:
        return render(request, "editing/_unreadable.html", {"form": outlook.form})
    return render(request, "editing/_preview.html", preview_of(outlook))


@require_POST
def keep_draft(request: Request) -> JsonResponse:
    draft = drafts.keep(outlook_of(request))
    return JsonResponse({"url": draft.get_absolute_url() if draft.pending else None})


@require_POST
def rearrange(request: Request) -> HttpResponse:
    """Lay the sheet out again: in the other view, on another worksheet, or with a fix, a copy or a host's data."""
    outlook, sent = outlook_of(request), request.POST
    if outlook.form.errors:
        return _ask(request, problem=outlook.form.non_field_errors().as_text().removeprefix("* "))
    editor, record = outlook.settled_editor, outlook.form.record
    if "fix" in sent:
        record = _fixed(outlook, sent.get("fix", ""))
    elif "next_inventory" in sent:
        record = with_next_number(replace(outlook.analysis, record=record), editor.library)
    elif "host" in sent:
        host = analyse(get_object_or_404(Entry.objects.live(), pk=_number(sent.get("host", ""))))
        record = templates.with_host(record, host.marc, editor.context)
    elif "to_worksheet" in sent:
        moved = replace(
            editor, worksheet=find_worksheet(editor.manual, sent.get("to_worksheet", "")) or editor.worksheet
        )
        record = templates.moved_to(record, editor.context, moved.context, editor.desk)
        if (edits := differences(outlook.form.record, record)) and "confirmed" not in sent:
            return _ask(request, worksheet=moved.worksheet, edits=edits, manual=editor.manual)
        editor = moved
    mode = AS_TEXT if sent.get("to_mode", sent.get("mode")) == AS_TEXT else AS_FORM
    return render(request, "editing/_sheet.html", sheet_context(editor, editor.show(record, mode)))


def _number(text: str) -> int:
    if not text.isdecimal():
        raise BadRequest("not a number")
    return int(text)


def _fixed(outlook: Outlook, key: str) -> Record:
    """A fix is made to what was typed where it can be, so that the assists' part stays theirs."""
    edits = next((item.finding.fix for item in findings_of(outlook) if item.key == key), ())
    for record in (outlook.form.record, outlook.record):
        if all(old is None or old in record.fields for old, _new in edits):
            return apply(record, edits, outlook.editor.manual.tag_order)
    return outlook.form.record


@require_POST
def save(request: Request) -> HttpResponse:
    outlook, sent = outlook_of(request), request.POST
    drafts.keep(outlook)
    if outlook.form.errors:
        return _ask(request, problem=outlook.form.non_field_errors().as_text().removeprefix("* "))
    entry, then, reason = outlook.editor.entry, sent.get("then", ""), sent.get("reason", "").replace("\0", "").strip()
    # An answer holds only for the version that it was asked about.
    answers = sent.dict() if entry and sent.get("clash_version") == str(entry.version) else {}
    keep_mine = {
        name.removeprefix("keep."): side == "mine" for name, side in answers.items() if name.startswith("keep.")
    }
    in_review = entry is not None and drafts.is_reviewing(request.user, entry)
    try:
        entry, changed = drafts.save(outlook, reason, keep_mine)
    except drafts.ReasonNeededError:
        return _ask(request, reason_for=entry, then=then)
    except ClashError as clash:
        return _ask(request, clash=clash, manual=outlook.editor.manual, reason=reason, then=then)
    except (InputError, PermissionDenied) as error:
        return _ask(request, problem=str(error))
    url = entry.get_absolute_url()
    if changed:
        saved = _("Record %(number)s saved:") % {"number": entry.number}
        messages.success(request, format_html('{} <a href="{}">{}</a>', saved, url, entry))
    else:
        messages.info(request, _("Nothing had changed, so nothing was saved."))
    if then == "next":
        url = reverse("editing:next", args=[entry.number])
    elif in_review and entry.created_by != request.user:
        url = reverse("review:record", args=[entry.number])  # she was correcting it, and has yet to judge it
    return go_to(request, url)
