import secrets
from typing import Any

from django.contrib import messages
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts.permissions import role_required
from catalog.mending import batches, changes, previewing, targets
from catalog.mending.changes import Recipe
from catalog.mending.forms import ChangeForm, forms_for
from catalog.mending.running import start_batch
from catalog.mending.targets import Targets
from catalog.models import Batch, Revision, Role
from catalog.models.quality import Tally
from catalog.quality.listing import rule_name
from catalog.quality.scope import Scope
from catalog.quality.totals import Totals
from catalog.review.queue import whole_number
from catalog.search.selection import Selection
from catalog.site.http import Request, paginate
from worksheets import manuals
from worksheets.batches.positions import places
from worksheets.errors import InputError
from worksheets.manual import Manual

supervisors_only = role_required(Role.SUPERVISOR)
previewed_then_posted = require_http_methods(["GET", "HEAD", "POST"])


def _start(request: Request, description: str, recipe: Recipe, chosen: Targets) -> HttpResponse:
    if not chosen.numbers:
        messages.warning(request, _("There is no record to change."))
        return redirect(request.get_full_path())
    token = request.POST.get("token", "").replace("\0", "")[:40]
    return redirect(start_batch(request.user, description, recipe, chosen, token))


def _token() -> str:
    # It starts with a letter, or SQLite would compare one that is all digits as a number.
    return f"t{secrets.token_hex(8)}"


@previewed_then_posted
@supervisors_only
def fix(request: Request) -> HttpResponse:
    scope, rule = Scope.of(request.user, request.GET), request.GET.get("rule", "").replace("\0", "")[:80]
    description = _("Fix: %s") % rule_name(rule, scope) if rule else _("Apply every certain fix")
    recipe, chosen = changes.fixing(rule), targets.with_a_fix(scope, rule)
    if request.method == "POST":
        return _start(request, description, recipe, chosen)
    page = paginate(request, chosen.numbers, previewing.SHOWN)
    found = [(kind.fixable, n) for kind, n in Totals(scope).all.findings() if rule in ("", kind.rule)]
    context = {
        "scope": scope,
        "description": description,
        "targets": chosen,
        "fixable": sum(n for fixable, n in found if fixable),
        "by_hand": sum(n for fixable, n in found if not fixable),
        "page": page,
        "preview": previewing.preview(changes.change_of(recipe), list(page)),
        "token": _token(),
    }
    return render(request, "mending/fix.html", context)


def _manuals(request: Request) -> list[Manual]:
    """Those that the user's libraries have records in, her library's first."""
    user = request.user
    tallies = Tally.objects.filter(library_id__in=[library.pk for library in user.workplaces]).exclude(counts="{}")
    own = user.library.manual if user.library else manuals.HUB
    used = sorted(set(tallies.values_list("manual_id", flat=True)) or {own}, key=lambda used: (used != own, used))
    return [manuals.get(manual_id) for manual_id in used]


def _form(request: Request, offered: list[Manual]) -> ChangeForm:
    asked = request.GET.get("tags_of") or request.GET.get("manual")
    manual = next((own for own in offered if own.id == asked), offered[0])
    kinds = forms_for(manual)
    kind = next((own for own in kinds if own.kind == request.GET.get("kind")), kinds[0])
    return kind(manual, request.GET if "preview" in request.GET else None)


@previewed_then_posted
@supervisors_only
def change(request: Request) -> HttpResponse:
    """The address holds the whole change, so what is posted is what was previewed."""
    offered, selection = _manuals(request), Selection.from_params(request.GET)
    form = _form(request, offered)
    context: dict[str, Any] = {"form": form, "selection": selection, "manuals": offered}
    if form.is_valid():
        try:
            chosen = targets.of_selection(request.user, selection, form.manual)
        except InputError as error:
            form.add_error(None, str(error.message))
        else:
            description, recipe = f"{form.describe()} ({selection.describe()[:200]})", changes.editing(form)
            if request.method == "POST":
                return _start(request, description, recipe, chosen)
            skipped = min(whole_number(request.GET.get("skip")) or 0, len(chosen.numbers))
            preview = previewing.preview(changes.change_of(recipe), chosen.numbers[skipped:])
            context |= {"description": description, "targets": chosen, "preview": preview, "skipped": skipped}
    kinds = [(own.kind, own.title) for own in forms_for(form.manual)]
    return render(request, "mending/change.html", context | {"kinds": kinds, "token": _token()})


@require_safe
@supervisors_only
def codes(request: Request, manual_id: str) -> HttpResponse:
    """The values that a position can take, as options of a list."""
    known = places(manuals.get(manual_id)) if manual_id in manuals.ids() else {}
    place = known.get(request.GET.get("place", ""))
    return render(request, "mending/_codes.html", {"codes": list(place.position.codes or ()) if place else []})


@require_safe
@supervisors_only
def batch_list(request: Request) -> HttpResponse:
    page = paginate(request, Batch.objects.select_related("author"))
    sizes = dict(Revision.objects.filter(batch__in=list(page)).values_list("batch").annotate(Count("pk")))
    return render(
        request, "mending/batches.html", {"page": page, "rows": [(own, sizes.get(own.pk, 0)) for own in page]}
    )


@require_safe
def batch(request: Request, pk: int) -> HttpResponse:
    shown = get_object_or_404(Batch.objects.select_related("author"), pk=pk)
    page = paginate(request, shown.revisions.order_by("pk").values_list("pk", flat=True))
    revisions = Revision.objects.filter(pk__in=list(page)).select_related("entry").defer("entry__fields")
    context = {
        "batch": shown,
        "page": page,
        "changes": batches.changes_of(revisions.order_by("pk")),
        "at_work": batches.job_at_work(shown),
        "may_undo": batches.may_undo(request.user, shown),
    }
    return render(request, "mending/batch.html", context)


@require_POST
def undo(request: Request, pk: int) -> HttpResponse:
    get_object_or_404(Batch, pk=pk)
    try:
        return redirect(batches.start_undoing(request.user, pk))
    except InputError as error:
        messages.error(request, str(error.message))
        return redirect("mending:batch", pk)
