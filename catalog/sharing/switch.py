"""Turning sharing on and off."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.utils.translation import gettext as _

from catalog.accounts.permissions import require_role
from catalog.administration import audit
from catalog.models import Role, User
from catalog.models.sharing import Sharing

_ROW = 1


def stored() -> Sharing | None:
    return Sharing.objects.filter(pk=_ROW).first()


@transaction.atomic
def turn_on(actor: User | None, name: str, email: str, namespace: str) -> None:
    """Or, if it is on, change what it says of itself."""
    require_role(actor, Role.ADMIN)
    before = stored()
    Sharing(_ROW, enabled=True, name=name, email=email, namespace=namespace).save()
    if not (before and before.enabled):
        audit.note(actor, _("Turned on the public catalogue, OAI-PMH and SRU"))
    elif (before.name, before.email, before.namespace) != (name, email, namespace):
        audit.note(actor, _("Changed the details of the public catalogue: %s") % f"{name}, {email}, {namespace}")


@transaction.atomic
def turn_off(actor: User | None) -> None:
    require_role(actor, Role.ADMIN)
    if Sharing.objects.filter(enabled=True).update(enabled=False):
        audit.note(actor, _("Turned off the public catalogue, OAI-PMH and SRU"))


def while_sharing(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponse]:
    """A view for anyone, which does not exist while sharing is off. It gets the settings after the request."""

    @login_not_required
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        sharing = stored()
        if not (sharing and sharing.enabled):
            raise Http404
        return view(request, sharing, **arguments)

    return guarded
