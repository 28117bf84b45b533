from __future__ import annotations

from django import forms
from django.conf import settings
from django.contrib import messages
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts import first_run
from catalog.accounts.permissions import role_required
from catalog.administration import audit
from catalog.backups import restoring, shelf, uploading
from catalog.jobs import pulse
from catalog.models import Role
from catalog.models.administration import BackupSchedule
from catalog.site.http import Request, fragment_or_page, go_to


class ScheduleForm(forms.ModelForm[BackupSchedule]):
    class Meta:
        model = BackupSchedule
        fields = ["days", "hour", "keep"]


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ADMIN)
def home(request: Request) -> HttpResponse:
    plan = shelf.schedule()
    due = shelf.next_due(plan)
    form = ScheduleForm(request.POST or None, instance=plan)
    if form.is_valid():
        shelf.change_schedule(request.user, plan)
        messages.success(request, _("The schedule was saved."))
        return redirect("backups:home")
    context = {"backups": shelf.contents(), "folder": settings.TEJUELO_BACKUPS, "failure": shelf.last_failure()}
    restorable = restoring.is_empty(request.user.pk)
    restore = {"restorable": restorable, "state": uploading.state() if restorable else None}
    return render(request, "backups/home.html", {"form": form, "due": due, **context, **restore})


@require_POST
@role_required(Role.ADMIN)
def make(request: Request) -> HttpResponse:
    return redirect(shelf.start(request.user))


def _shelved(name: str) -> shelf.Shelved:
    for backup in shelf.contents():
        if backup.path.name == name:
            return backup
    raise Http404(_("That backup is no longer kept."))


@require_safe
@role_required(Role.ADMIN)
def download(request: Request, name: str) -> FileResponse:
    backup = _shelved(name)
    audit.note(request.user, _("Downloaded the backup %s") % name)
    return FileResponse(backup.path.open("rb"), as_attachment=True, content_type="application/octet-stream")


@require_POST
@role_required(Role.ADMIN)
def remove(request: Request, name: str) -> HttpResponse:
    shelf.remove(request.user, _shelved(name))
    messages.success(request, _("The backup was removed."))
    return redirect("backups:home")


@require_POST
@role_required(Role.ADMIN)
def restore_here(request: Request) -> HttpResponse:
    if "backup" not in request.FILES:
        return redirect("backups:home")
    uploading.start(request.user, request.FILES.getlist("backup")[0])
    # Its progress is followed by the key, because her session ends with her account.
    return redirect(reverse("backups:restore", query={"key": first_run.claim_key()}))


@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
def restore(request: Request) -> HttpResponse:
    """For whoever holds the installation's key. It takes a file only while there is no account."""
    key = request.GET.get("key", "")
    if not first_run.is_claim_key(key):
        return go_to(request, reverse("accounts:set-up"))
    # In this order: a restore that ends between the two must not look interrupted.
    state = uploading.state()
    if not first_run.is_unclaimed() and (state is None or state.failure):
        if request.user.is_authenticated:
            return go_to(request, reverse("backups:home"))
        messages.success(request, _("The catalogue is ready. Sign in with one of its accounts."))
        return go_to(request, reverse("accounts:sign-in"))
    if "backup" in request.FILES:
        uploading.start(None, request.FILES.getlist("backup")[0])
        return redirect(request.get_full_path())
    context = {"state": state, "key": key, "has_records": not restoring.is_empty(), "no_worker": not pulse.is_felt()}
    return fragment_or_page(request, "backups/_restoring.html", "backups/restore.html", context)
