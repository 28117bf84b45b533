"""A library's print settings."""

from django.contrib import messages
from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from catalog.accounts.permissions import require_library, role_required
from catalog.administration import audit
from catalog.models import Role
from catalog.models.printing import PrintSettings
from catalog.printing.calibration import SAMPLE
from catalog.printing.forms import SettingsForm
from catalog.printing.preview import card_preview
from catalog.site.http import Request, fragment_or_page
from worksheets import manuals


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.SUPERVISOR)
def settings(request: Request) -> HttpResponse:
    """Through htmx it only shows what the values would do."""
    library = require_library(request.user)
    form = SettingsForm(request.POST if request.method == "POST" else None, instance=PrintSettings.of(library))
    if form.is_valid() and not request.htmx:
        form.save()
        audit.note(request.user, _("Changed the print settings of %s") % library)
        messages.success(request, _("The print settings have been saved."))
        return redirect("printing:settings")
    style = manuals.get(library.manual).style
    sample = "" if form.errors else card_preview(SAMPLE, style, form.instance.card_format)
    context = {"tab": "settings", "form": form, "sample": sample}
    return fragment_or_page(request, "printing/_sample.html", "printing/settings.html", context)
