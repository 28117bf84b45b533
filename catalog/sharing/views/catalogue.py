"""The public catalogue."""

from collections import Counter
from typing import Any

from django.core.paginator import Paginator
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from catalog.models import Library
from catalog.models.sharing import Sharing
from catalog.sharing import finding, markup
from catalog.sharing.forms import SearchForm
from catalog.sharing.records import PublicRecord, public_records
from catalog.sharing.switch import while_sharing
from worksheets.display import isbd
from worksheets.dublin_core import full_title
from worksheets.errors import InputError
from worksheets.web_links import web_links

PAGE_SIZE = 20


@while_sharing
@require_safe
def search(request: HttpRequest, sharing: Sharing) -> HttpResponse:
    form = SearchForm(request.GET)
    context: dict[str, Any] = {"sharing": sharing, "form": form, "several_libraries": Library.objects.count() > 1}
    try:
        query = form.query()
    except InputError as error:
        return render(request, "sharing/search.html", context | {"error": error.message})
    facts = finding.found(query, form.cleaned_data.get("library"))
    total = facts.count()
    page = Paginator(range(total), PAGE_SIZE).get_page(request.GET.get("page"))
    records = (
        finding.best(facts, form.cleaned_data["q"], query, page.start_index() - 1, page.end_index()) if total else []
    )
    hits = [(own, full_title(own.description)) for own in records]
    return render(
        request, "sharing/search.html", context | {"query": query, "page": page, "total": total, "hits": hits}
    )


@while_sharing
@require_safe
def record(request: HttpRequest, sharing: Sharing, number: int) -> HttpResponse:
    own = _record(number)
    description, context = own.description, own.analysis.context
    main = [description.main_entry] if description.main_entry and description.main_entry_kind != "title" else []
    page = {
        "sharing": sharing,
        "record": own,
        "description": description,
        "title": full_title(description),
        "authors": [*main, *description.persons, *description.bodies],
        "subjects": list(dict.fromkeys(heading.text for heading in (*description.subjects, *description.topics))),
        "citation": isbd.brief(description),
        "web_links": web_links(own.marc),
        "shelves": _shelves(own),
        "related": public_records(sorted(context.linked)),
    }
    return render(request, "sharing/record.html", page)


@while_sharing
@require_safe
def marcxml(_request: HttpRequest, _sharing: Sharing, number: int) -> HttpResponse:
    response = markup.document(markup.as_marcxml(_record(number)))
    response.headers["Content-Disposition"] = f'attachment; filename="{number}.xml"'
    return response


def _record(number: int) -> PublicRecord:
    for own in public_records([number] if number < 2**63 else []):
        return own
    raise Http404


def _shelves(record: PublicRecord) -> list[tuple[str, str, str, int]]:
    """(library, call number, volume, copies)"""
    names = dict(Library.objects.values_list("code", "name"))
    counted = Counter(record.copies).items()
    return [(names.get(copy.library, copy.library), copy.call_number, copy.volume, count) for copy, count in counted]
