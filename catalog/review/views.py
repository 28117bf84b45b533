from collections.abc import Callable
from datetime import datetime
from functools import partial

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from catalog.accounts.permissions import role_required
from catalog.models import Entry, Role, Status, User
from catalog.review import approving_many, comments, waivers, workflow
from catalog.review.access import LONGEST_TEXT
from catalog.review.examining import examine
from catalog.review.queue import SHELVES, Queue, whole_number
from catalog.site.http import Request, paginate
from worksheets.errors import InputError

_PAGE = 50
supervisors_only = role_required(Role.SUPERVISOR)


def _queue(request: Request) -> Queue:
    return Queue.of(request.user, request.GET.urlencode())


@require_POST
def submit(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry, pk=number)
    try:
        published = workflow.submit(request.user, number, request.POST.get("note", "")).status == Status.APPROVED
        messages.success(request, _("The record is published.") if published else _("Sent for review."))
    except InputError as error:
        messages.error(request, str(error.message))
    return redirect(entry)


@require_POST
def submit_drafts(request: Request) -> HttpResponse:
    count = workflow.submit_drafts(request.user)
    messages.success(request, ngettext("%d draft was sent.", "%d drafts were sent.", count) % count)
    return redirect("editing:home")


@require_safe
@supervisors_only
def queue(request: Request) -> HttpResponse:
    own, seen_at = _queue(request), timezone.now()
    page = paginate(request, own.entries().values_list("pk", flat=True), _PAGE)
    context = {
        "queue": own,
        "page": page,
        "entries": Entry.objects.for_lists().select_related("created_by").filter(pk__in=list(page)).order_by("pk"),
        "shelves": SHELVES,
        "cataloguers": User.objects.filter(libraries__in=request.user.workplaces).distinct().order_by("username"),
        "without_errors": own.entries().filter(errors=0).count(),
        "seen_at": seen_at.isoformat(),
    }
    return render(request, "review/queue.html", context)


@require_POST
@supervisors_only
def approve_ticked(request: Request) -> HttpResponse:
    pairs = [text.partition(":") for text in request.POST.getlist("seen")[:_PAGE]]
    versions = {whole_number(number) or 0: whole_number(version) or 0 for number, _colon, version in pairs}
    numbers = _queue(request).entries().filter(pk__in=versions).values_list("pk", flat=True)
    if versions:
        approved = approving_many.approve_each(request.user, [(number, versions[number]) for number in numbers])
        level = messages.SUCCESS if approved == len(versions) else messages.WARNING
        messages.add_message(request, level, approving_many.report(approved, len(versions)))
    else:
        messages.error(request, _("Tick the records to approve."))
    return redirect(_queue(request).url())


@require_POST
@supervisors_only
def approve_all(request: Request) -> HttpResponse:
    try:
        seen_at = min(datetime.fromisoformat(request.POST.get("seen_at", "")), timezone.now())
        return redirect(approving_many.start_approving(_queue(request), timezone.localtime(seen_at)))
    except (TypeError, ValueError, OverflowError) as error:
        raise BadRequest from error


@require_safe
@supervisors_only
def record(request: Request, number: int) -> HttpResponse:
    return _record_page(request, number)


def _record_page(request: Request, number: int, unsent: str = "") -> HttpResponse:
    entry = get_object_or_404(Entry.objects.select_related("library", "created_by"), pk=number)
    if entry.deleted_at:
        return redirect(entry)
    own = _queue(request)
    before, after = own.before(number), own.after(number)
    context = examine(entry) | {
        "queue": own,
        "previous_url": before and own.url(before),
        "next_url": after and own.url(after),
        "may_judge": request.user.works_in(entry.library_id),
        "longest": LONGEST_TEXT,
        "unsent": unsent,
    }
    return render(request, "review/record.html", context)


def _act(request: Request, number: int, action: Callable[[User, int, int], None], done: str = "") -> HttpResponse:
    """With a message for `done`, the record is dealt with and the next one comes up."""
    get_object_or_404(Entry, pk=number)
    own = _queue(request)
    try:
        action(request.user, number, whole_number(request.POST.get("version")) or 0)
    except InputError as error:
        messages.error(request, str(error.message))
        return _record_page(request, number, unsent=_text(request))
    if done:
        messages.success(request, done % number)
    return redirect(own.url(own.after(number) if done else number))


def _text(request: Request) -> str:
    return request.POST.get("text", "").replace("\0", "")


@require_POST
@supervisors_only
def approve(request: Request, number: int) -> HttpResponse:
    return _act(request, number, workflow.approve, _("Record %d is approved."))


@require_POST
@supervisors_only
def send_back(request: Request, number: int) -> HttpResponse:
    return _act(request, number, partial(workflow.send_back, note=_text(request)), _("Record %d was returned."))


@require_POST
@supervisors_only
def comment(request: Request, number: int) -> HttpResponse:
    occurrence, _colon, tag = request.POST.get("field", "").partition(":")
    action = partial(comments.comment_on, tag=tag, occurrence=whole_number(occurrence) or 0, text=_text(request))
    return _act(request, number, action)


@require_POST
@supervisors_only
def resolve(request: Request, number: int) -> HttpResponse:
    return _act(request, number, partial(comments.resolve, comment_id=whole_number(request.POST.get("comment")) or 0))


def _finding(request: Request) -> str:
    return request.POST.get("finding", "").replace("\0", "")


@require_POST
@supervisors_only
def waive(request: Request, number: int) -> HttpResponse:
    return _act(request, number, partial(waivers.waive, key=_finding(request), reason=_text(request)))


@require_POST
@supervisors_only
def withdraw_waiver(request: Request, number: int) -> HttpResponse:
    return _act(request, number, partial(waivers.withdraw, key=_finding(request)))


@require_POST
@supervisors_only
def correct(request: Request, number: int) -> HttpResponse:
    """One finding, or without one, all that have a certain fix."""
    key = _finding(request)
    return _act(request, number, partial(workflow.correct, key=key) if key else workflow.correct_all)
