from typing import Any

from django.contrib.auth import login
from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from catalog.accounts import first_run
from catalog.accounts.forms import FirstAccountForm, FirstLibraryForm
from catalog.models import Library, User
from catalog.site.http import Request
from catalog.storage.saving import require_access


@login_not_required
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
        return redirect("editing:home")
    return render(request, "accounts/set_up.html", {"account": account, "library": library})


class SignIn(LoginView):
    template_name = "accounts/sign_in.html"
    redirect_authenticated_user = True

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> Any:
        return redirect("accounts:set-up") if first_run.is_unclaimed() else super().get(request, *args, **kwargs)


@require_POST
def switch_library(request: Request, pk: int) -> HttpResponseBase:
    library = get_object_or_404(Library, pk=pk)
    require_access(request.user, library.pk)
    User.objects.filter(pk=request.user.pk).update(last_library=library)
    return redirect("editing:home")
