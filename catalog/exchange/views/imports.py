from typing import Any

from django.contrib import messages
from django.db.models import Count, Max, Min, Q
from django.http import FileResponse, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts.permissions import require_library
from catalog.exchange import preview, reports, staging, tables
from catalog.exchange.forms import ImportForm
from catalog.exchange.views.waiting import progress_of
from catalog.models import Revision
from catalog.models.exchange import Import, ImportNote, SavedTable
from catalog.site.http import Request, fragment_or_page, go_to, paginate
from worksheets.errors import InputError
from worksheets.formats import encodings, limits


@require_http_methods(["GET", "HEAD", "POST"])
def home(request: Request) -> HttpResponse:
    error = None
    if request.method == "POST":
        try:
            return redirect(staging.upload(request.user, require_library(request.user), request.FILES.getlist("files")))
        except InputError as refusal:
            error = refusal.message
    runs = Import.objects.filter(Q(batch__isnull=False) | Q(author=request.user)).defer("table")
    context = {
        "error": error,
        "page": paginate(request, runs.select_related("author", "library", "batch", "job"), 15),
        "tables": [(own, tables.may_change(request.user, own)) for own in SavedTable.objects.defer("definition")],
        "most_megabytes": staging.MOST_MEGABYTES,
        "most_bytes": str(staging.MOST_MEGABYTES * limits.MEGABYTE),
        "unpacked_megabytes": limits.UNPACKED_BYTES // limits.MEGABYTE,
        "too_large": staging.TOO_LARGE,
    }
    return render(request, "exchange/home.html", context, status=400 if error else 200)


@require_http_methods(["GET", "HEAD", "POST"])
def one_import(request: Request, pk: int) -> HttpResponse:
    run = get_object_or_404(Import.objects.filter(Q(batch__isnull=False) | Q(author=request.user)), pk=pk)
    if run.batch_id:
        return go_to(request, run.get_absolute_url()) if request.method == "POST" else _outcome(request, run)
    form = ImportForm(run, request.POST or None)
    try:
        if form.is_valid():
            form.save()
            if "start" in request.POST:
                staging.start(run)
                return redirect(run)
            if "rehearse" in request.POST:
                return redirect(preview.start_rehearsal(run))
            form = ImportForm(run)
        context = _findings(run)
    except InputError as error:
        context = {"error": error.message, "mappable": bool(run.table)}
    return fragment_or_page(
        request, "exchange/_staged.html", "exchange/staged.html", {"run": run, "form": form} | context
    )


def _findings(run: Import) -> dict[str, Any]:
    source = staging.source_of(run)
    detected = staging.source_of(run, detect=True) if run.encoding else source
    offered = {choice.encoding for choice in detected.choices}
    context: dict[str, Any] = {
        "source": source,
        "other_encodings": {key: name for key, name in encodings.NAMES.items() if key not in offered},
        "mappable": source.mappable,
        "encoding": encodings.name_of(source.encoding),
        "readings": detected.choices,
        "unmapped": source.mapping is not None and not source.mapping.rows and not source.mapping.same_tags,
    }
    try:
        return context | {"preview": preview.preview_of(run, source)}
    except InputError as error:
        return context | {"error": error.message}


def _outcome(request: Request, run: Import) -> HttpResponse:
    if run.job and not run.job.finished:
        return progress_of(request, run.job)
    if request.htmx:
        return go_to(request, run.get_absolute_url())
    counts = dict(run.notes.values_list("kind").annotate(Count("pk")).order_by())
    kinds = [(kind, counts[kind]) for kind in ImportNote.Kind if kind in counts and kind != ImportNote.Kind.FILE]
    shown = next((kind for kind, _count in kinds if kind == request.GET.get("kind")), kinds[0][0] if kinds else "")
    context = {
        "run": run,
        "about": run.notes.filter(kind=ImportNote.Kind.FILE),
        "kinds": kinds,
        "shown": shown,
        "page": paginate(request, run.notes.filter(kind=shown).defer("data").order_by("position", "pk")),
        "numbers": Revision.objects.filter(batch=run.batch, version=1).aggregate(low=Min("entry"), high=Max("entry")),
        "may_undo": staging.may_undo(request.user, run),
    }
    return render(request, "exchange/outcome.html", context)


@require_POST
def discard(request: Request, pk: int) -> HttpResponse:
    staging.discard(get_object_or_404(Import, pk=pk, author=request.user, batch=None))
    messages.success(request, _("The file was discarded. Nothing of it was stored."))
    return redirect("exchange:home")


@require_POST
def undo(request: Request, pk: int) -> HttpResponse:
    return redirect(staging.start_undoing(request.user, get_object_or_404(Import, pk=pk)))


@require_safe
def report(request: Request, pk: int) -> FileResponse:
    run = get_object_or_404(Import, pk=pk, batch__isnull=False)
    return FileResponse(reports.report(run), as_attachment=True, filename=_("report.csv"))


@require_safe
def set_aside(request: Request, pk: int) -> FileResponse:
    run = get_object_or_404(Import, pk=pk, rejected__gt=0)
    return FileResponse(reports.set_aside(run), as_attachment=True, filename=_("set-aside.zip"))
