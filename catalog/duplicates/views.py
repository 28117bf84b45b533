import time
from typing import NamedTuple

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts.permissions import require_library, role_required
from catalog.duplicates import asking, merging, pairs
from catalog.duplicates.forms import Known, PairForm
from catalog.models import Entry, Role, Status
from catalog.models.duplicates import Fingerprint
from catalog.printing.preview import card_preview
from catalog.site.http import Request, fragment_or_page, go_to, paginate
from catalog.storage.analysis import Analysis
from catalog.storage.contexts import context_for, worksheets_of
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.likeness.comparing import Likeness

_HITS = 6
_WORKSHEETS = 4
_PAIRING_SECONDS = 1.0  # of one request, while the list catches up with an import


class Listed(NamedTuple):
    sides: list[asking.Hit]  # the one to keep first
    likeness: Likeness | None


@require_safe
def ask(request: Request) -> HttpResponse:
    known, manual = Known(request.GET), manuals.get(require_library(request.user).manual)
    typed = [known.get(name, "") for name in ("isbn", "title", "author")]
    hits = asking.like_typed(request.user, typed[0], typed[1], typed[2], _HITS + 1) if known.is_enough else []
    context = {
        "known": known,
        "query": urlencode(known),
        "words": " ".join(typed[1:]).strip() or typed[0],
        "hits": hits[:_HITS],
        "more": len(hits) > _HITS,
        "manual": manual,
        "offered": worksheets_of(manual)[:_WORKSHEETS],
    }
    return fragment_or_page(request, "duplicates/_answer.html", "duplicates/ask.html", context)


@require_safe
@role_required(Role.SUPERVISOR)
def pair_list(request: Request) -> HttpResponse:
    form = PairForm(request.GET if "kept" in request.GET else None)
    if form.is_valid():
        return redirect("duplicates:merge", form.cleaned_data["kept"], form.cleaned_data["other"])
    progress = _progress() if pairs.pair_some() else {}
    dismissed = "distinct" in request.GET
    listed = pairs.distinct_pairs(request.user) if dismissed else pairs.likely_pairs(request.user)
    page = paginate(request, listed.values_list("first", "second"))
    context = {"form": form, "page": page, "pairs": _listed(list(page)), "dismissed": dismissed, **progress}
    return render(request, "duplicates/list.html", context)


def _listed(shown: list[tuple[int, int]]) -> list[Listed]:
    numbers = [number for pair in shown for number in pair]
    profiles = pairs.profiles_of(numbers)
    hits = {hit.entry.number: hit for hit in asking.hits_of(numbers, profiles)}
    return [
        Listed(
            sorted((hits[number] for number in pair), key=lambda hit: hit.entry.status != Status.APPROVED),
            pairs.likeness_of(profiles, *pair),
        )
        for pair in shown
        if set(pair) <= hits.keys()
    ]


def _progress() -> dict[str, int]:
    total = Fingerprint.objects.count()
    return {"total": total, "done": total - pairs.unpaired().count()}


@require_POST
@role_required(Role.SUPERVISOR)
def catch_up(request: Request) -> HttpResponse:
    until = time.monotonic() + _PAIRING_SECONDS
    while pairs.pair_some():
        if time.monotonic() > until:
            return render(request, "duplicates/_progress.html", _progress())
    return go_to(request, reverse("duplicates:list"))


@require_POST
@role_required(Role.SUPERVISOR)
def set_distinct(request: Request, one: int, other: int, distinct: bool) -> HttpResponse:
    pairs.set_distinct(request.user, get_object_or_404(Entry, pk=one), get_object_or_404(Entry, pk=other), distinct)
    said = _("Records %(one)d and %(other)d are not duplicates.") if distinct else _("The decision was taken back.")
    messages.success(request, said % {"one": one, "other": other})
    return redirect(f"{reverse('duplicates:list')}?{urlencode({'page': request.POST.get('page', 1)})}")


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.SUPERVISOR)
def merge(request: Request, kept: int, other: int) -> HttpResponse:
    entries = Entry.objects.select_related("library")
    merger = merging.Merger(get_object_or_404(entries, pk=kept), get_object_or_404(entries, pk=other))
    versions = request.POST.get("versions", "")
    sent = {key for name, keys in request.POST.lists() if name.startswith("take") for key in keys}
    chosen = sent if versions == merger.versions else merger.advised
    context: dict[str, object] = {"merger": merger, "chosen": chosen, "manual": merger.kept.manual}
    try:
        if request.method == "POST" and not request.htmx:
            batch = merging.merge(request.user, kept, other, sent, versions)
            messages.success(request, _("%s. It can be undone under Batch changes.") % batch.description)
            return redirect("duplicates:list")
    except InputError as error:
        context["refusal"] = error.message
    try:
        record, entry = merger.result(chosen), merger.kept
        result = Analysis(record, context_for(record, entry.manual, entry.worksheet_id), entry.library.severities)
        context |= {"result": result, "card": card_preview(result.description, entry.manual.style)}
    except InputError as error:
        context |= {"obstacle": error.message, "refusal": None}
    context["likeness"] = pairs.likeness_of(pairs.profiles_of([kept, other]), kept, other)
    context["may_merge"] = all(request.user.works_in(own.library_id) for own in (merger.kept, merger.other))
    return fragment_or_page(request, "duplicates/_result.html", "duplicates/merge.html", context)
