from typing import Any
from urllib.parse import urlencode

from django.contrib import messages
from django.http import HttpResponse, JsonResponse, QueryDict
from django.shortcuts import redirect, render
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts.permissions import role_required
from catalog.headings import browsing, merging, references
from catalog.models import Role
from catalog.models.headings import Kind
from catalog.site.http import Request, paginate
from worksheets.errors import InputError
from worksheets.indexing.headings import LONGEST_HEADING
from worksheets.indexing.words import key
from worksheets.marking import mark_changes

_PAIRS_A_PAGE = 12
_EXAMPLES = 2


def _kind(params: QueryDict) -> str:
    kind = params.get("kind", "")
    return kind if kind in Kind.values else Kind.NAME.value


def _texts(params: QueryDict, name: str) -> list[str]:
    texts = (text.replace("\0", "")[:LONGEST_HEADING] for text in params.getlist(name)[: merging.MOST_SOURCES + 2])
    return list(dict.fromkeys(filter(None, texts)))


def _page(request: Request, name: str, kind: str, context: dict[str, Any]) -> HttpResponse:
    return render(request, f"headings/{name}.html", {"kind": kind, "kinds": Kind.choices, "part": name, **context})


@require_safe
def suggest(request: Request) -> JsonResponse:
    def detail(row: browsing.Counted) -> str:
        records = ngettext("%d record", "%d records", row.records) % row.records
        return records + " · " + _("instead of %s") % row.led_from if row.led_from else records

    rows = browsing.completions(_kind(request.GET), request.GET.get("q", "")[:LONGEST_HEADING])
    return JsonResponse({"items": [{"value": row.text, "label": row.text, "detail": detail(row)} for row in rows]})


@require_safe
def listing(request: Request) -> HttpResponse:
    kind = _kind(request.GET)
    rows, previous, following = browsing.starting_at(kind, key(request.GET.get("at", request.GET.get("start", ""))))
    leading = references.in_force().filter(kind=kind, target__in=[row.text for row in rows]).order_by("sorted_key")
    listed = [(row, [own.source for own in leading if own.target == row.text]) for row in rows]
    return _page(request, "list", kind, {"rows": listed, "previous": previous, "following": following})


@require_safe
@role_required(Role.SUPERVISOR)
def variants(request: Request) -> HttpResponse:
    kind = _kind(request.GET)
    page = paginate(request, browsing.variants(kind), _PAIRS_A_PAGE)

    def side(own: browsing.Counted, other: browsing.Counted) -> dict[str, Any]:
        examples = own.selection.entries(request.user).for_lists()[:_EXAMPLES]
        return {"heading": own, "other": other, "parts": mark_changes(other.text, own.text), "examples": examples}

    pairs = [(pair, [side(pair.first, pair.second), side(pair.second, pair.first)]) for pair in page]
    return _page(request, "variants", kind, {"page": page, "pairs": pairs})


@require_POST
@role_required(Role.SUPERVISOR)
def keep_apart(request: Request) -> HttpResponse:
    kind, texts = _kind(request.POST), _texts(request.POST, "heading")
    if len(texts) == 2:
        browsing.keep_apart(request.user, kind, *texts)
    return redirect(f"{reverse('headings:variants')}?{urlencode({'kind': kind, 'page': request.POST.get('page', 1)})}")


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.SUPERVISOR)
def rename(request: Request) -> HttpResponse:
    """The address names the change, so that what is posted is what was previewed."""
    kind, sources = _kind(request.GET), _texts(request.GET, "heading")
    if not sources:
        messages.warning(request, _("Tick the headings to rename or merge."))
        return redirect(f"{reverse('headings:list')}?kind={kind}")
    rows = sorted(browsing.counted(kind, sources), key=lambda row: -row.records)
    target = request.GET.get("to", rows[0].text)
    context: dict[str, Any] = {"sources": rows, "target": target}
    if "to" in request.GET or len(sources) > 1:
        try:
            change = merging.renaming(kind, sources, target)
        except InputError as error:
            return _page(request, "rename", kind, context | {"error": error.message})
        if request.method == "POST":
            unticked = set(request.POST.getlist("shown")[: merging.PREVIEWED]) - set(request.POST.getlist("change"))
            spared = sorted(int(own) for own in unticked if own.isascii() and own.isdigit() and len(own) < 19)
            return redirect(merging.start_renaming(request.user, change, "refer" in request.POST, spared))
        context |= {
            "preview": merging.preview(request.user, change),
            "joined": browsing.counted(kind, [change.target])[0],
        }
    return _page(request, "rename", kind, context)


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.SUPERVISOR)
def see_references(request: Request) -> HttpResponse:
    kind, error = _kind(request.GET), None
    if request.method == "POST":
        try:
            references.add_reference(request.user, kind, request.POST.get("source", ""), request.POST.get("target", ""))
            return redirect(request.get_full_path())
        except InputError as refusal:
            error = refusal.message
    page = paginate(request, sorted(references.in_force().filter(kind=kind), key=lambda own: (own.key, own.pk)), 50)
    rows = list(zip(page, browsing.counted(kind, [own.target for own in page]), strict=True))
    return _page(request, "references", kind, {"page": page, "rows": rows, "error": error})


@require_POST
@role_required(Role.SUPERVISOR)
def remove_reference(request: Request, pk: int) -> HttpResponse:
    references.remove_reference(request.user, pk)
    return redirect(f"{reverse('headings:references')}?kind={_kind(request.POST)}")
