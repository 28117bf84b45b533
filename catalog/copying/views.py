from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import urlencode
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts.permissions import require_library, role_required
from catalog.copying import faults, offers, searching, targets, z3950
from catalog.copying.queries import queries_for
from catalog.duplicates.forms import Known
from catalog.models import Role
from catalog.models.copying import Target
from catalog.site.http import Request, fragment_or_page
from catalog.storage.contexts import worksheets_of
from worksheets import manuals
from worksheets.display.describing import describe_marc21
from worksheets.errors import InputError

_TRIED_WITH = "historia"
_LOSSES_NAMED = 15


@require_safe
def search(request: Request) -> HttpResponse:
    known, manual = Known(request.GET), manuals.get(require_library(request.user).manual)
    offered = list(Target.objects.filter(enabled=True))
    chosen = [target for target in offered if str(target.pk) in request.GET.getlist("in")] or offered
    outcomes = searching.search(chosen, known) if queries_for(known) else []
    context = {
        "known": known,
        "query": urlencode(known),
        "targets": offered,
        "chosen": chosen,
        "results": [(outcome, offers.offers_of(request.user, outcome.answer.records)) for outcome in outcomes],
        "offline": outcomes and all(outcome.fault == faults.UNREACHABLE for outcome in outcomes),
        "manual": manual,
        "hub": manuals.get(manuals.HUB),
        "worksheets": worksheets_of(manual),
    }
    return fragment_or_page(request, "copying/_results.html", "copying/search.html", context)


@require_POST
def take(request: Request) -> HttpResponse:
    sent = {name: request.POST.get(name, "").replace("\0", "") for name in ("text", "worksheet")}
    try:
        draft, losses = offers.take(request.user, sent["text"], sent["worksheet"])
    except InputError as error:
        messages.error(request, str(error.message))
        return redirect("copying:search")
    said = _("Copied from another catalogue. Check it against the item in hand, and add your copy.")
    if tags := list(dict.fromkeys(loss.tag for loss in losses)):
        said += " " + _("Your manual has no place for all of: %s.") % ", ".join(tags[:_LOSSES_NAMED])
    messages.info(request, said)
    return redirect(draft)


@require_safe
@role_required(Role.ADMIN)
def target_list(request: Request) -> HttpResponse:
    context = {"targets": Target.objects.all(), "no_yaz": None if z3950.is_available() else z3950.NEEDS_YAZ}
    return render(request, "copying/targets.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ADMIN)
def target(request: Request, pk: int | None = None) -> HttpResponse:
    stored = None if pk is None else get_object_or_404(Target, pk=pk)
    form = targets.TargetForm(request.POST if request.method == "POST" else None, instance=stored)
    context: dict[str, object] = {"form": form, "stored": stored, "words": request.POST.get("words", _TRIED_WITH)}
    if form.is_valid():
        if "try" not in request.POST:
            messages.success(request, _("“%s” was saved.") % targets.save(request.user, form))
            return redirect("copying:targets")
        words = request.POST.get("words", "")[:300]
        known = {"isbn": words} if queries_for({"isbn": words}) else {"title": words}
        (outcome,) = searching.search([form.instance], known if queries_for(known) else {"title": _TRIED_WITH})
        context |= {"outcome": outcome, "found": [describe_marc21(record) for record in outcome.answer.records[:3]]}
    return fragment_or_page(request, "copying/_trial.html", "copying/target.html", context)


@require_POST
@role_required(Role.ADMIN)
def delete_target(request: Request, pk: int) -> HttpResponse:
    targets.delete(request.user, get_object_or_404(Target, pk=pk))
    return redirect("copying:targets")
