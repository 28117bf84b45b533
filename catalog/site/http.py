"""What views share."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from django.core.paginator import Page, Paginator
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django_htmx.http import HttpResponseClientRedirect
from django_htmx.middleware import HtmxDetails

from catalog.models import User


class Request(HttpRequest):
    """A request that has passed the middleware, from someone who is signed in."""

    user: User
    htmx: HtmxDetails


def fragment_or_page(request: Request, fragment: str, page: str, context: Mapping[str, Any]) -> HttpResponse:
    wants_fragment = request.htmx and not request.htmx.history_restore_request
    response = render(request, fragment if wants_fragment else page, context)
    response.headers["Vary"] = "HX-Request"
    return response


def go_to(request: Request, url: str) -> HttpResponse:
    """Redirect the whole page, also from an htmx request."""
    return HttpResponseClientRedirect(url) if request.htmx else redirect(url)


def paginate(request: HttpRequest, items: Sequence[Any] | QuerySet[Any, Any], size: int = 25) -> Page[Any]:
    return Paginator(items, size).get_page(request.GET.get("page"))


def sought_words(request: HttpRequest) -> list[str]:
    """What was typed in the filter box of a short list."""
    return request.GET.get("q", "").replace("\0", " ")[:200].split()[:10]
