from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar

from django.core.exceptions import PermissionDenied
from django.utils.translation import gettext as _

from catalog.models import Library, Role, User
from catalog.site.http import Request

Arguments = ParamSpec("Arguments")
Response = TypeVar("Response")


def require_role(actor: User | None, role: Role) -> None:
    if actor and not actor.has_role(role):
        raise PermissionDenied(_("This needs the role “%s”.") % role.label)


def require_library(actor: User) -> Library:
    """The library that the actor is working in."""
    if actor.library is None:
        raise PermissionDenied(_("Your account has no library yet. Ask an administrator to give it one."))
    return actor.library


class role_required:
    """Decorates a view."""

    def __init__(self, role: Role) -> None:
        self.role = role

    def __call__(
        self, view: Callable[Concatenate[Request, Arguments], Response]
    ) -> Callable[Concatenate[Request, Arguments], Response]:
        @wraps(view)
        def guarded(request: Request, /, *args: Arguments.args, **kwargs: Arguments.kwargs) -> Response:
            require_role(request.user, self.role)
            return view(request, *args, **kwargs)

        return guarded
