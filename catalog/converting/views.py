from django import forms
from django.contrib import messages
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods

from catalog.converting.conversions import Prospect, convert_entry
from catalog.editing.drafts import needs_reason
from catalog.editing.preview import locate, views_of
from catalog.models import Entry
from catalog.site.http import Request
from catalog.storage.saving import require_access
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.manual import Manual


class ConfirmationForm(forms.Form):
    version = forms.IntegerField()
    reason = forms.CharField(required=False)


@require_http_methods(["GET", "POST"])
def preview(request: Request, number: int) -> HttpResponse:
    entry = get_object_or_404(Entry.objects.live(), pk=number)
    targets = {manual.id: manual for manual in manuals.every() if manual is not entry.manual and manual.for_new_records}
    own = request.user.library.manual if request.user.library else ""
    target = targets.get(request.GET.get("to") or (own if own in targets else next(iter(targets))))
    if target is None:
        raise Http404
    if request.method == "POST" and _convert(request, entry, target):
        return redirect(entry)
    prospect = Prospect(request.user, entry, target)
    context = views_of(prospect.analysis, request.user.library) | {
        "entry": entry,
        "targets": targets.values(),
        "losses": prospect.conversion.losses,
        "findings": locate(prospect.analysis.findings, prospect.analysis.record),
        "may_edit": request.user.works_in(entry.library_id),
        "needs_reason": needs_reason(request.user, entry),
    }
    return render(request, "converting/preview.html", context)


def _convert(request: Request, entry: Entry, target: Manual) -> bool:
    require_access(request.user, entry.library_id)
    form = ConfirmationForm(request.POST)
    form.fields["reason"].required = needs_reason(request.user, entry)
    if not form.is_valid():
        messages.error(request, _("This record is another cataloguer's: say why you are changing it."))
        return False
    try:
        convert_entry(request.user, entry.number, target, **form.cleaned_data)
    except InputError as error:
        messages.error(request, str(error.message))
        return False
    messages.success(request, _("Converted to %s. The history keeps the record as it was.") % target.name)
    return True
