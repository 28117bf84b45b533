from django.db.models import QuerySet
from django.http import FileResponse, Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from catalog.jobs import pulse, running
from catalog.models import Job
from catalog.site.http import Request, fragment_or_page, paginate


def _visible(request: Request) -> QuerySet[Job]:
    return Job.objects.all() if request.user.is_admin else request.user.jobs.all()


@require_safe
def job_list(request: Request) -> HttpResponse:
    return render(request, "jobs/list.html", {"page": paginate(request, _visible(request).select_related("owner"))})


@require_safe
def job(request: Request, pk: int) -> HttpResponse:
    shown = get_object_or_404(_visible(request), pk=pk)
    context = {"job": shown, "no_worker": not shown.finished and not pulse.is_felt()}
    return fragment_or_page(request, "jobs/_progress.html", "jobs/job.html", context)


@require_POST
def resume(request: Request, pk: int) -> HttpResponse:
    failed = get_object_or_404(_visible(request), pk=pk, state=Job.State.FAILED)
    running.resume(failed)
    return redirect(failed)


@require_safe
def download(request: Request, pk: int) -> FileResponse:
    finished = get_object_or_404(_visible(request), pk=pk, state=Job.State.DONE)
    file = finished.folder / finished.file_name
    if not file.is_file():
        raise Http404(_("That file is no longer kept. Make it again."))
    return FileResponse(file.open("rb"), as_attachment=True, filename=finished.file_name)
