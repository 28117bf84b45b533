from django.http import FileResponse, Http404, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_safe

from catalog.exchange import downloads
from catalog.exchange.forms import ExportForm
from catalog.exchange.views.waiting import progress_of
from catalog.models import Job
from catalog.search.selection import Selection
from catalog.site.http import Request, go_to
from worksheets.errors import InputError


@require_http_methods(["GET", "HEAD", "POST"])
def export(request: Request) -> HttpResponseBase:
    form = ExportForm(request.POST or None)
    selection = Selection.from_params(request.POST or request.GET)
    if form.is_valid():
        try:
            order = form.order(request.user, selection)
            if file := downloads.at_once(request.user, order):
                return FileResponse(file[1], as_attachment=True, filename=file[0])
            return redirect("exchange:exported", downloads.start(request.user, order).pk)
        except InputError as error:
            form.add_error(None, str(error.message))
    return render(request, "exchange/export.html", {"form": form, "selection": selection})


def _own_export(request: Request, pk: int) -> Job:
    return get_object_or_404(request.user.jobs, pk=pk, function=f"{downloads.__name__}.{downloads.write_file.__name__}")


@require_safe
def exported(request: Request, pk: int) -> HttpResponse:
    job = _own_export(request, pk)
    if not job.finished:
        return progress_of(request, job)
    return go_to(request, request.path) if request.htmx else render(request, "exchange/exported.html", {"job": job})


@require_safe
def losses(request: Request, pk: int) -> FileResponse:
    file = _own_export(request, pk).folder / downloads.LOSSES_FILE
    if not file.is_file():
        raise Http404(_("That file is no longer kept. Make it again."))
    return FileResponse(file.open("rb"), as_attachment=True, filename=_("report.csv"))
