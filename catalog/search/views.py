from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_POST, require_safe

from catalog.headings.references import references_behind
from catalog.models import Entry
from catalog.search import dictionary, facets, keeping, ranking
from catalog.search.results import Results, search
from catalog.search.selection import Selection
from catalog.search.spelling import suggestions
from catalog.site.http import Request
from worksheets.errors import InputError
from worksheets.indexing.words import key

_VALUES_IN_VIEW = 6


def _address(selection: Selection, order: str = "") -> str:
    params = [selection.query_string, f"sort={order}" if order in ranking.ORDERS else ""]
    return f"{reverse('search:results')}?{'&'.join(filter(None, params))}".rstrip("?")


@require_safe
def results(request: Request) -> HttpResponse:
    selection, order = Selection.from_params(request.GET), request.GET.get("sort", "")
    limits = [(label, _address(selection.changed(**{own: ""}), order)) for own, label in selection.labels().items()]
    context: dict[str, Any] = {
        "selection": selection,
        "limits": [limit for own, limit in zip(selection.params, limits, strict=True) if own != "q"],
        "tab": "basket" if "basket" in selection.params else "results",
    }
    try:
        found = search(selection, request.user, order, request.GET.get("page", ""))
    except InputError as error:
        return render(request, "search/results.html", context | {"error": error})
    context |= {
        "results": found,
        "page": found.page,
        "orders": [pair for pair in ranking.ORDERS.items() if selection.query or pair[0] != ranking.RELEVANCE],
        "facets": _facet_links(selection, found, order),
        "in_basket": set(request.user.basket_items.filter(entry__in=found.entries).values_list("entry_id", flat=True)),
        "references": references_behind(selection.query) if selection.query else [],
    }
    if not found.entries:
        context["suggestions"] = suggestions(selection, request.user)
        if context["limits"] and selection.query:
            unlimited = Selection.of_words(selection.params["q"])
            context["unlimited"] = {"selection": unlimited, "records": unlimited.facts(request.user).count()}
    return render(request, "search/results.html", context)


def _facet_links(selection: Selection, found: Results, order: str) -> list[dict[str, Any]]:
    groups = []
    for own, values in found.facets.items():
        links = [(value, _address(selection.changed(**{own: value.value}), order)) for value in values]
        if len(links) > 1 or (links and own not in selection.params):
            shown = len(links) if len(links) <= _VALUES_IN_VIEW + 1 else _VALUES_IN_VIEW
            groups.append({"name": facets.NAMES[own], "links": links[:shown], "more": links[shown:]})
    return groups


@require_safe
def terms(request: Request) -> HttpResponse:
    """The dictionary. Each button sends the expression so far, and gets it back with the term that it adds."""
    params = request.GET
    operator = params.get("operator", "")
    operator = operator if operator in dictionary.OPERATORS else dictionary.OPERATORS[0]
    selection = Selection.of_words(dictionary.extended(params.get("q", ""), operator, params.getlist("add")[:1]))
    start = key(params.get("turn", params.get("start", "") if "go" in params else params.get("at", "")))
    context: dict[str, Any] = {"selection": selection, "operator": operator, "at": start, "tab": "terms"}
    context["start"] = "" if "turn" in params else params.get("start", "")
    try:
        context["records"] = selection.facts(request.user).count() if selection.query else None
    except InputError as error:
        context["error"] = error
    return render(request, "search/dictionary.html", context | {"stretch": dictionary.starting_at(start)})


@require_safe
def saved_searches(request: Request) -> HttpResponse:
    searches = [(saved, Selection(saved.query_string)) for saved in request.user.saved_searches.all()]
    return render(request, "search/saved.html", {"searches": searches, "tab": "saved"})


@require_POST
def save_search(request: Request) -> HttpResponse:
    selection = Selection.from_params(request.GET)
    try:
        saved = keeping.save_search(request.user, request.POST.get("name", ""), selection)
        messages.success(request, _("The search is saved as “%s”.") % saved)
    except InputError as error:
        messages.error(request, str(error.message))
    return redirect(_address(selection))


@require_POST
def forget_search(request: Request, pk: int) -> HttpResponse:
    keeping.forget_search(request.user, pk)
    return redirect("search:saved")


@require_POST
def fill_basket(request: Request) -> HttpResponse:
    selection = Selection.from_params(request.GET)
    try:
        if "remove" in request.POST:
            keeping.remove_from_basket(request.user, selection)
        else:
            added = keeping.add_to_basket(request.user, selection)
            text = ngettext("%d record was added to the basket.", "%d records were added to the basket.", added)
            messages.success(request, text % added)
    except InputError as error:
        messages.error(request, str(error.message))
    return redirect(_address(selection))


@require_POST
def toggle_basket(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry.objects.live().for_lists(), pk=number)
    selection, wanted = Selection.from_params({"numbers": number}), "remove" not in request.POST
    context: dict[str, Any] = {"entry": entry, "held": wanted, "small": "small" in request.POST}
    try:
        (keeping.add_to_basket if wanted else keeping.remove_from_basket)(request.user, selection)
    except InputError as error:
        context |= {"held": False, "error": error.message}
    return render(request, "search/_basket_toggled.html", context) if request.htmx else redirect(entry)
