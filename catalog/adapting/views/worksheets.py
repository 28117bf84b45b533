"""The list of own worksheets, and the arrangement of one."""

from typing import Any

from django.core.exceptions import BadRequest
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_GET, require_http_methods, require_POST

from catalog.accounts.permissions import require_library, role_required
from catalog.adapting import services
from catalog.adapting.forms import DeriveForm, UploadForm
from catalog.models import LocalWorksheet, Role
from catalog.site.http import Request, fragment_or_page
from worksheets import manuals
from worksheets.adapting import changes, files
from worksheets.adapting.adaptation import Adaptation
from worksheets.errors import InputError
from worksheets.manual import Context

for_supervisors = role_required(Role.SUPERVISOR)
get_or_post = require_http_methods(["GET", "POST"])


def context_of(stored: LocalWorksheet, own: Adaptation) -> Context:
    return Context(stored.manual, own.build(stored.manual, stored.base, stored.key))


@get_or_post
@for_supervisors
def listing(request: Request) -> HttpResponse:
    manual = manuals.get(require_library(request.user).manual)
    uploading = "upload" in request.POST
    first = f"{manual.id}/{next(iter(manual.worksheets))}"
    derive = DeriveForm(None if uploading else request.POST or None, initial={"base": first})
    upload = UploadForm(request.POST, request.FILES) if uploading else UploadForm()
    if derive.is_valid():
        manual_id, base = derive.cleaned_data["base"].split("/")
        chosen = manuals.get(manual_id)
        adaptation = Adaptation.of(chosen.worksheets[base], derive.cleaned_data["name"])
        return redirect(services.create(request.user, files.WorksheetFile(chosen, base, adaptation)))
    if upload.is_valid():
        try:
            file = files.read(upload.cleaned_data["file"].read(files.LARGEST_FILE + 1))
            return redirect(services.create(request.user, file))
        except InputError as error:
            upload.add_error("file", str(error.message))
    stored = LocalWorksheet.objects.order_by("retired", "manual_id", "key")
    return render(request, "adapting/list.html", {"stored": stored, "derive": derive, "upload": upload})


@get_or_post
@for_supervisors
def worksheet(request: Request, pk: int) -> HttpResponse:
    stored = get_object_or_404(LocalWorksheet, pk=pk)
    outcome: dict[str, Any] = {}
    if request.method == "POST":
        try:
            with services.changing(request.user, pk, request.POST.get("seen", "")) as own:
                outcome["focus"] = _arrange(own, request, context_of(stored, own))
        except InputError as error:
            outcome["problem"] = error.message
        stored.refresh_from_db()
    own = files.from_data(stored.definition)
    required = {tag for group in own.required for tag in group}
    context = {"stored": stored, "own": own, "context": context_of(stored, own), "required": required} | outcome
    return fragment_or_page(request, "adapting/_parts.html", "adapting/worksheet.html", context)


def _arrange(own: Adaptation, request: Request, context: Context) -> str:
    """Do what a button says, as "verb part [line]", and return the id of what should have the focus."""
    verb, *places = request.POST.get("do", "").split() or [""]
    step = -1 if verb == "up" else 1
    try:
        match verb, [abs(int(place)) for place in places]:
            case "up" | "down", [part, at]:
                return "{}-{}-{}".format(verb, *changes.move_line(own, part, at, step))
            case "up" | "down", [part]:
                return f"{verb}-{changes.move_part(own, part, step)}"
            case "remove", [part, at]:
                changes.remove_line(own, part, at)
            case "remove", [part] if len(own.parts) > 1:
                changes.remove_part(own, part)
            case "add", [part]:
                changes.add_line(own, part, request.POST.get(f"tag-{part}", "").strip(), context)
            case _:
                raise BadRequest("unknown step")
    except (ValueError, IndexError) as error:
        raise BadRequest("no such place") from error
    return f"add-{min(part, len(own.parts) - 1)}"


@require_GET
@for_supervisors
def download(request: Request, pk: int) -> HttpResponse:
    stored = get_object_or_404(LocalWorksheet, pk=pk)
    content = files.write(files.WorksheetFile(stored.manual, stored.base, files.from_data(stored.definition)))
    disposition = content_disposition_header(True, f"{stored.key}.json") or ""
    return HttpResponse(content, "application/json", headers={"Content-Disposition": disposition})


@require_POST
@for_supervisors
def retire(request: Request, pk: int) -> HttpResponse:
    stored = get_object_or_404(LocalWorksheet, pk=pk)
    services.set_retired(request.user, stored, "again" not in request.POST)
    return redirect(stored)
