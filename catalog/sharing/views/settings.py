import re

from django.contrib import messages
from django.http import HttpResponse
from django.http.request import split_domain_port
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST

from catalog.accounts.permissions import role_required
from catalog.models import Role
from catalog.models.sharing import DOMAIN_NAME, Sharing
from catalog.sharing import finding, switch
from catalog.sharing.forms import SharingForm
from catalog.sharing.site import Site
from catalog.sharing.sru.explain import host_port_database
from catalog.site.http import Request

KOHA_FIELDS = {
    "title": "dc.title",
    "author": "dc.creator",
    "subject": "dc.subject",
    "isbn": "bath.isbn",
    "issn": "bath.issn",
    "stdid": "bath.standardIdentifier",
    "dewey": "bath.deweyClassification",
    "controlnumber": "rec.id",
    "publicationyear": "dc.date",
    "srchany": "cql.anywhere",
}


@role_required(Role.ADMIN)
def settings(request: Request) -> HttpResponse:
    sharing = switch.stored() or _suggested(request)
    form = SharingForm(request.POST if request.method == "POST" else None, instance=sharing)
    if form.is_valid():
        switch.turn_on(request.user, **form.cleaned_data)
        messages.success(
            request, _("The changes were saved.") if sharing.enabled else _("The catalogue is now public.")
        )
        return redirect("sharing:settings")
    site = Site(request, sharing)
    context = {
        "form": form,
        "enabled": sharing.enabled,
        "total": finding.found().count(),
        "addresses": {route: site.address(route) for route in ("search", "oai", "sru")},
        "koha": dict(zip(("host", "port", "database"), map(str, host_port_database(site)), strict=True)),
        "koha_fields": KOHA_FIELDS,
    }
    return render(request, "sharing/settings.html", context)


@role_required(Role.ADMIN)
@require_POST
def turn_off(request: Request) -> HttpResponse:
    switch.turn_off(request.user)
    messages.success(request, _("The catalogue is no longer public."))
    return redirect("sharing:settings")


def _suggested(request: Request) -> Sharing:
    host = split_domain_port(request.get_host())[0]
    namespace = host if re.fullmatch(DOMAIN_NAME, host) else "tejuelo.local"
    return Sharing(name=str(request.user.library or ""), email=request.user.email, namespace=namespace)
