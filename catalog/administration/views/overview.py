from http import HTTPStatus

from django.contrib.auth.decorators import login_not_required
from django.db import Error
from django.db.models import Q
from django.http import HttpRequest, HttpResponse, JsonResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from catalog.accounts.permissions import role_required
from catalog.administration.condition import condition
from catalog.jobs import pulse
from catalog.models import Counter, Role
from catalog.models.administration import Act
from catalog.site.http import Request, paginate, sought_words


@require_safe
@role_required(Role.SUPERVISOR)
def home(request: Request) -> HttpResponse:
    return render(request, "administration/home.html", {"condition": condition() if request.user.is_admin else None})


@require_safe
@role_required(Role.ADMIN)
def log(request: Request) -> HttpResponse:
    acts = Act.objects.select_related("actor")
    for word in sought_words(request):
        acts = acts.filter(Q(text__icontains=word) | Q(actor__username__iexact=word))
    return render(request, "administration/log.html", {"page": paginate(request, acts, 50)})


@login_not_required
@require_safe
@never_cache
def health(request: HttpRequest) -> JsonResponse:
    """The status says whether this process can serve; a missing worker is reported, and is not its fault."""
    try:
        Counter.objects.exists()
    except Error:
        return JsonResponse({"database": False, "worker": pulse.is_felt()}, status=HTTPStatus.SERVICE_UNAVAILABLE)
    return JsonResponse({"database": True, "worker": pulse.is_felt()})
