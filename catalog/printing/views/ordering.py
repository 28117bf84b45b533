"""Asking for cards, labels, a listing or the bibliography."""

from io import BytesIO

from django.http import FileResponse, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_safe

from catalog.models.printing import PrintSettings
from catalog.printing import press
from catalog.printing.forms import BibliographyForm, CardsForm, LabelsForm, ListingForm, OrderForm
from catalog.printing.order import Product
from catalog.printing.proofs import proof_of
from catalog.printing.run import Run
from catalog.search.selection import Selection
from catalog.site.http import Request
from worksheets.errors import InputError

FORMS: dict[str, type[OrderForm]] = {
    "cards": CardsForm,
    "labels": LabelsForm,
    "listings": ListingForm,
    "bibliography": BibliographyForm,
}


@require_http_methods(["GET", "HEAD", "POST"])
def order(request: Request, tab: str) -> HttpResponseBase:
    posted = request.method == "POST"
    form = FORMS[tab](request.user, request.POST if posted else None, initial={"queued": "queued" in request.GET})
    selection, problem = Selection(), ""
    try:
        selection = Selection.from_params(request.POST if posted else request.GET)
        if form.is_valid():
            return _carry_out(Run(request.user, form.order(selection)))
    except InputError as error:
        problem = str(error.message)
    return render(
        request, "printing/order.html", {"tab": tab, "form": form, "selection": selection, "problem": problem}
    )


def _carry_out(run: Run) -> HttpResponseBase:
    """A short run comes back at once, unless there is something to tell: a job's page has room for that."""
    if not press.is_long(run):
        out = BytesIO()
        press.produce(run, out)
        if not run.warnings:
            run.on_acceptance()
            out.seek(0)
            return FileResponse(out, as_attachment=True, filename=press.file_name(run.order))
    return redirect(press.start(run))


@require_safe
def proof(request: Request, tab: str) -> HttpResponse:
    form = FORMS[tab](request.user, request.GET)
    if not form.is_valid():
        problems = [f"{field.label}: {error}" for field in form for error in field.errors]
        return render(request, "printing/_proof.html", {"problem": " ".join(problems)})
    try:
        wanted = form.order(Selection.from_params(request.GET))
        context: dict[str, object] = {"proof": proof_of(request.user, wanted)}
    except InputError as error:
        return render(request, "printing/_proof.html", {"problem": str(error.message)})
    if wanted.product == Product.LABELS:
        context["sheet"] = PrintSettings.of(request.user.library).sheet(wanted.sheet)
    return render(request, "printing/_proof.html", context)
