from django.http import HttpResponse

from catalog.jobs import pulse
from catalog.models import Job
from catalog.site.http import Request, fragment_or_page


def progress_of(request: Request, job: Job) -> HttpResponse:
    """The bar asks its own page again, which turns into the outcome when the job ends."""
    context = {"job": job, "no_worker": not pulse.is_felt()}
    return fragment_or_page(request, "exchange/_running.html", "exchange/running.html", context)
