from http import HTTPStatus
from typing import Any

from django.contrib import messages
from django.contrib.auth import login, update_session_auth_hash
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.core.exceptions import NON_FIELD_ERRORS
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST

from catalog.accounts import first_run, library_codes
from catalog.accounts.forms import FirstAccountForm, FirstLibraryForm, OwnPasswordForm, ProfileForm, SignInForm
from catalog.models import Library, User
from catalog.site.http import Request
from catalog.storage.saving import require_access


@login_not_required
@require_http_methods(["GET", "HEAD", "POST"])
def set_up(request: HttpRequest) -> HttpResponse:
    if not first_run.is_unclaimed():
        return redirect("editing:home")
    key = request.GET.get("key", "")
    if not first_run.is_claim_key(key):
        return render(request, "accounts/claim.html", {"wrong_key": bool(key)}, status=403 if key else 200)
    account = FirstAccountForm(request.POST or None)
    library = FirstLibraryForm(request.POST or None, prefix="library")
    if account.is_valid() and library.is_valid():
        admin = account.save(commit=False)
        first_run.claim(admin, library.instance)
        if library.cleaned_data["samples"]:
            first_run.add_sample_records(admin, library.instance)
        login(request, admin)
        if objection := library_codes.objection_to(library.instance):
            messages.warning(request, objection)
        return redirect("editing:home")
    imported = library.instance.entries.count() if library.instance.pk else 0
    context = {"account": account, "library": library, "key": key, "imported": imported}
    return render(request, "accounts/set_up.html", context)


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    form_class = SignInForm
    redirect_authenticated_user = True

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        return redirect("accounts:set-up") if first_run.is_unclaimed() else super().get(request, *args, **kwargs)

    def form_invalid(self, form: AuthenticationForm) -> HttpResponse:
        response = super().form_invalid(form)
        if form.has_error(NON_FIELD_ERRORS, "throttled"):
            response.status_code = HTTPStatus.TOO_MANY_REQUESTS
        return response


@require_http_methods(["GET", "HEAD", "POST"])
def profile(request: Request) -> HttpResponse:
    account = User.objects.get(pk=request.user.pk)  # a copy, so that a refused name is not shown as hers
    changes_password = "old_password" in request.POST
    details = ProfileForm(None if changes_password else request.POST or None, instance=account)
    password = OwnPasswordForm(account, request.POST if changes_password else None)
    # Only the form's own columns are written: an administrator may be changing the others.
    if details.is_valid():
        account.save(update_fields=list(details.fields))
        messages.success(request, _("Your details were saved."))
    elif password.is_valid():
        password.save(commit=False).save(update_fields=["password"])
        update_session_auth_hash(request, account)
        messages.success(request, _("Your password was changed, and your other sessions were closed."))
    else:
        return render(request, "accounts/profile.html", {"details": details, "password": password})
    return redirect("accounts:profile")


@require_POST
def switch_library(request: Request, pk: int) -> HttpResponseBase:
    library = get_object_or_404(Library, pk=pk)
    require_access(request.user, library.pk)
    User.objects.filter(pk=request.user.pk).update(last_library=library)
    return redirect("editing:home")
