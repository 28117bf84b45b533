from dataclasses import replace
from hashlib import sha256

from django import forms
from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils import timezone
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from catalog.accounts.permissions import require_library, role_required
from catalog.holdings import copies, counters, inventory
from catalog.holdings.forms import CopyForm, CounterForm, WithdrawalForm
from catalog.models import Counter, Entry, Role
from catalog.site.http import Request
from catalog.storage.contexts import desk_of
from catalog.storage.indexing import analyse
from worksheets import manuals, templates
from worksheets.copies import Copy
from worksheets.errors import InputError
from worksheets.manual import Context

get_or_post = require_http_methods(["GET", "POST"])


def handle_of(copy: Copy) -> str:
    """Names a copy in an address by its content, so that a stale page never acts on another one."""
    return sha256(repr(copy).encode()).hexdigest()[:12]


def _find(request: Request, number: int, handle: str) -> tuple[Entry, Copy | None]:
    entry = get_object_or_404(Entry.objects.live(), pk=number)
    copy = next((copy for copy in entry.manual.copies(entry.record) if handle_of(copy) == handle), None)
    if copy is None:
        messages.warning(request, _("That copy has changed since you saw it. This is how the record stands now."))
    elif not copies.may_change(request.user, entry, copy):
        raise PermissionDenied(_("This copy belongs to a library that you do not work in."))
    return entry, copy


def _put(request: Request, form: forms.Form, entry: Entry, old: Copy | None, new: Copy, done: str) -> bool:
    try:
        copies.put(request.user, entry.number, old, new)
    except InputError as error:
        form.add_error(None, str(error.message))
        return False
    messages.success(request, done)
    return True


@get_or_post
def add_copy(request: Request, number: int) -> HttpResponse:
    entry, library = get_object_or_404(Entry.objects.live(), pk=number), require_library(request.user)
    analysis = analyse(entry)
    siblings = [copy for copy in analysis.copies if (copy.library or entry.library.code) == library.code]
    offered = Copy(
        library.code,
        inventory.next_free(library.code, entry.manual),
        siblings[-1].call_number if siblings else " ".join(analysis.description.call_number),
        acquired=timezone.localdate().isoformat(),
    )
    form = CopyForm(request.POST or None, offered, entry.manual, request.user.workplaces)
    if form.is_valid() and _put(request, form, entry, None, form.result, _("The copy was added.")):
        return redirect("holdings:add-copy", number) if "another" in request.POST else redirect(entry)
    return render(request, "holdings/copy.html", {"entry": entry, "form": form})


@get_or_post
def edit_copy(request: Request, number: int, handle: str) -> HttpResponse:
    entry, copy = _find(request, number, handle)
    if copy is None:
        return redirect(entry)
    form = CopyForm(request.POST or None, copy, entry.manual, request.user.workplaces)
    if form.is_valid() and _put(request, form, entry, copy, form.result, _("The copy was saved.")):
        return redirect(entry)
    return render(request, "holdings/copy.html", {"entry": entry, "form": form, "handle": handle})


@get_or_post
def withdraw(request: Request, number: int, handle: str) -> HttpResponse:
    entry, copy = _find(request, number, handle)
    if copy is None:
        return redirect(entry)
    form = WithdrawalForm(request.POST or None, initial={"withdrawn_on": timezone.localdate()})
    if form.is_valid():
        when, why = form.cleaned_data["withdrawn_on"].isoformat(), form.cleaned_data["withdrawal_reason"]
        withdrawn = replace(copy, withdrawn=True, withdrawn_on=when, withdrawal_reason=why)
        if _put(request, form, entry, copy, withdrawn, _("The copy was withdrawn.")):
            return redirect(entry)
    return render(request, "holdings/withdraw.html", {"entry": entry, "form": form, "copy": copy})


@require_POST
def reinstate(request: Request, number: int, handle: str) -> HttpResponse:
    entry, copy = _find(request, number, handle)
    if copy:
        back = replace(copy, withdrawn=False, withdrawn_on="", withdrawal_reason="")
        _at_once(request, entry, copy, back, _("The copy is back in the collection."))
    return redirect(entry)


@require_POST
def remove(request: Request, number: int, handle: str) -> HttpResponse:
    entry, copy = _find(request, number, handle)
    if copy:
        _at_once(request, entry, copy, None, _("The copy was removed. The record's history still has it."))
    return redirect(entry)


def _at_once(request: Request, entry: Entry, old: Copy, new: Copy | None, done: str) -> None:
    try:
        copies.put(request.user, entry.number, old, new)
        messages.success(request, done)
    except InputError as error:
        messages.error(request, str(error.message))


@get_or_post
@role_required(Role.SUPERVISOR)
def running_numbers(request: Request) -> HttpResponse:
    library = require_library(request.user)
    manual, desk = manuals.get(library.manual), desk_of(request.user, library)
    form = CounterForm(request.POST or None, initial=request.GET.dict())
    if form.is_valid():
        try:
            start = {"prefix": form.cleaned_data["series"], "number": form.cleaned_data["number"]}
            counters.set_next(request.user, manual, **start)
            messages.success(request, _("%(prefix)s goes on with number %(number)s.") % start)
            return redirect("holdings:counters")
        except InputError as error:
            form.add_error("number", str(error.message))
    fresh = (templates.presets(Context(manual, worksheet), desk) for worksheet in manual.worksheets.values())
    last = dict.fromkeys(filter(None, map(manual.awaited_prefix, fresh)), 0)
    last |= dict(Counter.objects.filter(scope=manual.id).values_list("prefix", "last"))
    series = [(prefix, last[prefix] + 1) for prefix in sorted(last)]
    return render(request, "holdings/counters.html", {"form": form, "manual": manual, "series": series})
