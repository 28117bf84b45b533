import secrets
from typing import Any

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from catalog.accounts.permissions import require_library, role_required
from catalog.models import Entry, Role, Status
from catalog.quality import marks, recomputing, severities, tables, trend
from catalog.quality.listing import LARGEST_SAMPLE, Listing
from catalog.quality.scope import Scope
from catalog.quality.totals import Totals, share
from catalog.quality.workbook import workbook
from catalog.review.queue import whole_number
from catalog.site.http import Request, paginate
from catalog.storage.analysis import OFF
from catalog.storage.indexing import analyse
from worksheets.checks.rules import ERROR, HINT, WARNING
from worksheets.errors import InputError

_ROWS_SHOWN = 12
_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
supervisors_only = role_required(Role.SUPERVISOR)


def _overview(request: Request) -> dict[str, Any]:
    scope = Scope.of(request.user, request.GET)
    totals = Totals(scope)
    counts = totals.all
    days = next((own for own in trend.PERIODS if own == whole_number(request.GET.get("days"))), min(trend.PERIODS))
    series = trend.points(totals, days) if scope.is_whole_libraries else []
    return {
        "scope": scope,
        "record_count": counts.records,
        "faulty": counts.records - counts.clean,
        "clean_share": share(counts.clean, counts.records),
        "severities": counts.by_severity(),
        "fixable": sum(n for kind, n in counts.findings() if kind.fixable),
        "waiting": totals.in_review[Status.SUBMITTED].total(),
        "returned": totals.in_review[Status.RETURNED].total(),
        "tables": tables.tables(totals),
        "days": days,
        "trend": trend.chart(series) if len(series) > 1 else None,
        "recomputing": recomputing.under_way().exists(),
    }


@require_safe
@supervisors_only
def dashboard(request: Request) -> HttpResponse:
    context = _overview(request) | {"rows_shown": _ROWS_SHOWN, "unfolded": request.GET.get("all")}
    return render(request, "quality/dashboard.html", context)


@require_safe
@supervisors_only
def report(request: Request) -> HttpResponse:
    return render(request, "quality/report.html", _overview(request))


@require_safe
@supervisors_only
def spreadsheet(request: Request) -> HttpResponse:
    name = _("quality-%s.xlsx") % timezone.localdate().isoformat()
    headers = {"Content-Disposition": content_disposition_header(True, name)}
    return HttpResponse(workbook(Totals(Scope.of(request.user, request.GET))), _XLSX, headers=headers)


def _rows(listing: Listing, numbers: list[int]) -> list[tuple[Entry, list[Any]]]:
    entries = Entry.objects.filter(pk__in=numbers).select_related("library", "created_by").order_by("pk")
    if not listing.asked.keys() & {"rule", "fixable", "severity", "at"}:
        return [(entry, []) for entry in entries.defer("fields")]
    return [(entry, list(filter(listing.concerns, analyse(entry).findings))) for entry in entries]


@require_safe
@supervisors_only
def records(request: Request) -> HttpResponse:
    listing = Listing.of(Scope.of(request.user, request.GET), request.GET)
    page = paginate(request, listing.numbers())
    rule = listing.asked.get("rule")
    fixable = rule and Totals(listing.scope).all[marks.WITH_FIX + rule]
    context = {
        "listing": listing,
        "scope": listing.scope,
        "page": page,
        "rows": _rows(listing, list(page)),
        "fix_url": fixable and listing.scope.url("mending:fix", rule=rule),
    }
    return render(request, "quality/records.html", context)


@require_safe
@supervisors_only
def sample(request: Request) -> HttpResponse:
    listing = Listing.of(Scope.of(request.user, request.GET), request.GET)
    size, seed = whole_number(request.GET.get("size")) or 20, whole_number(request.GET.get("seed"))
    if seed is None:
        # The draw gets an address, so that it can be reloaded, printed and shown to someone else.
        return redirect(listing.scope.url("quality:sample", **listing.asked, size=size, seed=secrets.randbelow(10**6)))
    numbers = listing.sample(size, seed)
    context = {
        "listing": listing,
        "scope": listing.scope,
        "rows": _rows(listing, numbers),
        "numbers": ",".join(map(str, numbers)),
        "population": listing.numbers().count(),
        "size": min(size, LARGEST_SAMPLE),
        "largest": LARGEST_SAMPLE,
        "seed": seed,
    }
    return render(request, "quality/sample.html", context)


@require_http_methods(["GET", "HEAD", "POST"])
@supervisors_only
def rules(request: Request) -> HttpResponse:
    scope = Scope(request.user, whole_number(request.GET.get("library")) or require_library(request.user).pk)
    (library,) = scope.libraries
    if request.method == "POST":
        try:
            job = severities.set_severities(request.user, library, request.POST.dict())
        except InputError as error:
            messages.error(request, str(error.message))
        else:
            messages.success(request, _("The rules are saved.") if job else _("Nothing was changed."))
            return redirect(job or request.get_full_path())
    counts, names = Totals(scope).all, {ERROR: _("Error"), WARNING: _("Warning"), HINT: _("Hint")}
    rows = [
        (rule, names[rule.severity], library.severities.get(rule.id, ""), counts[marks.WITH_RULE + rule.id])
        for rule in severities.rules_in_use(library).values()
    ]
    choices = [*names.items(), (OFF, _("Turned off"))]
    return render(request, "quality/rules.html", {"library": library, "scope": scope, "rows": rows, "choices": choices})
