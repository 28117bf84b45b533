"""Error pages. Those for a server's fault use neither the database nor the session."""

import sys
from http import HTTPStatus

from django.core.exceptions import DisallowedHost, RequestDataTooBig, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.loader import render_to_string

from catalog.site.outages import outage_behind

_RETRY_SECONDS = 10


def _bare(template: str, status: HTTPStatus, **context: object) -> HttpResponse:
    return HttpResponse(render_to_string(f"errors/{template}.html", context), status=status)


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    if outage_behind(exception):  # Django takes a session that it could not save for one that was ended
        return server_error(request)
    return _bare(
        "400",
        HTTPStatus.BAD_REQUEST,
        unknown_host=isinstance(exception, DisallowedHost),
        too_big=isinstance(exception, RequestDataTooBig | TooManyFieldsSent | TooManyFilesSent),
    )


def forbidden(request: HttpRequest, exception: Exception) -> HttpResponse:
    return render(request, "errors/403.html", {"cause": str(exception)}, status=HTTPStatus.FORBIDDEN)


def stale_form(request: HttpRequest, reason: str = "") -> HttpResponse:
    context = {"wrong_origin": reason.startswith(("Origin", "Referer"))}
    return render(request, "errors/csrf.html", context, status=HTTPStatus.FORBIDDEN)


def not_found(request: HttpRequest, exception: Exception) -> HttpResponse:
    cause = exception.args[0] if exception.args else ""
    # Django's own causes, a list of routes or a model's name, are for programmers.
    ours = isinstance(cause, str) and not cause.endswith("matches the given query.")
    return render(request, "errors/404.html", {"cause": cause if ours else ""}, status=HTTPStatus.NOT_FOUND)


def server_error(request: HttpRequest) -> HttpResponse:
    outage = outage_behind(sys.exception())
    if outage is None:
        return _bare("500", HTTPStatus.INTERNAL_SERVER_ERROR)
    response = _bare("503", HTTPStatus.SERVICE_UNAVAILABLE, cause=outage.value)
    response.headers["Retry-After"] = str(_RETRY_SECONDS)
    return response
