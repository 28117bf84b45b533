from django.contrib import messages
from django.contrib.auth import update_session_auth_hash
from django.db.models import Q
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts import managing
from catalog.accounts.permissions import role_required
from catalog.administration.forms import AccountForm, NewAccountForm, NewPasswordForm
from catalog.models import Role, User
from catalog.site.http import Request, paginate, sought_words
from worksheets.errors import InputError


@require_safe
@role_required(Role.ADMIN)
def account_list(request: Request) -> HttpResponse:
    accounts = User.objects.order_by("-is_active", "username").prefetch_related("libraries")
    for word in sought_words(request):
        in_library = Q(pk__in=User.objects.filter(libraries__code__iexact=word))
        named = Q(username__icontains=word) | Q(first_name__icontains=word) | Q(last_name__icontains=word)
        accounts = accounts.filter(named | in_library)
    return render(request, "administration/accounts.html", {"page": paginate(request, accounts, 50)})


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ADMIN)
def new(request: Request) -> HttpResponse:
    own = request.user.library
    form = NewAccountForm(request.POST or None, initial={"libraries": [own.pk] if own else []})
    if not form.is_valid():
        return render(request, "administration/new_account.html", {"form": form})
    managing.add_account(request.user, form.save(commit=False), form.cleaned_data["libraries"])
    messages.success(request, _("The account %s was created.") % form.instance.username)
    return redirect("administration:accounts")


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ADMIN)
def edit(request: Request, pk: int) -> HttpResponse:
    form = AccountForm(request.POST or None, instance=get_object_or_404(User, pk=pk))
    if form.is_valid():
        try:
            managing.change_account(request.user, form.instance, form.cleaned_data["libraries"])
        except InputError as error:
            form.add_error(None, str(error.message))
        else:
            messages.success(request, _("The account %s was saved.") % form.instance.username)
            stepped_down = pk == request.user.pk and not form.instance.is_admin
            return redirect("editing:home" if stepped_down else "administration:accounts")
    return _page(request, pk, form=form)


@require_POST
@role_required(Role.ADMIN)
def reset_password(request: Request, pk: int) -> HttpResponse:
    account = get_object_or_404(User, pk=pk)
    form = NewPasswordForm(account, request.POST)
    if not form.is_valid():
        return _page(request, pk, password=form)
    managing.reset_password(request.user, account, form.cleaned_data["new_password1"])
    if account == request.user:
        update_session_auth_hash(request, account)
    messages.success(request, _("%s has a new password.") % account.username)
    return redirect("administration:accounts")


def _page(request: Request, pk: int, **sent: object) -> HttpResponse:
    account = User.objects.get(pk=pk)
    context = {"account": account, "form": AccountForm(instance=account), "password": NewPasswordForm(account)}
    return render(request, "administration/account.html", context | sent)
