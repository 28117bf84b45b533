from django.contrib import messages
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.utils.translation import ngettext
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts import library_codes, managing
from catalog.accounts.forms import LibraryForm
from catalog.accounts.permissions import role_required
from catalog.models import Entry, Library, Role
from catalog.site.http import Request, paginate
from worksheets import manuals


@require_safe
@role_required(Role.SUPERVISOR)
def library_list(request: Request) -> HttpResponse:
    page = paginate(request, request.user.workplaces, 100)
    counted = Entry.objects.live().filter(library__in=list(page)).values_list("library").annotate(Count("pk"))
    records = dict(counted)
    rows = [(library, records.get(library.pk, 0)) for library in page]
    in_use = sorted({library.manual for library in request.user.workplaces}) if request.user.is_admin else []
    missing = [(manuals.get(own), len(codes)) for own in in_use if (codes := library_codes.without_a_library(own))]
    return render(request, "administration/libraries.html", {"page": page, "rows": rows, "missing": missing})


@require_POST
@role_required(Role.ADMIN)
def add_prescribed(request: Request, manual_id: str) -> HttpResponse:
    added = managing.add_prescribed_libraries(request.user, manual_id)
    messages.success(request, ngettext("%d library was added.", "%d libraries were added.", added) % added)
    return redirect("administration:libraries")


@require_http_methods(["GET", "HEAD", "POST"])
@role_required(Role.ADMIN)
def edit(request: Request, pk: int | None = None) -> HttpResponse:
    own = request.user.library
    library = Library(manual=own.manual if own else manuals.HUB) if pk is None else get_object_or_404(Library, pk=pk)
    context = {"name": library.name, "removable": pk is not None and not library.entries.exists()}
    form = LibraryForm(request.POST or None, instance=library)
    if not form.is_valid():
        return render(request, "administration/library.html", {"form": form, **context})
    managing.save_library(request.user, library)
    messages.success(request, _("The library %s was saved.") % library)
    if objection := library_codes.objection_to(library):
        messages.warning(request, objection)
    return redirect("administration:libraries")


@require_POST
@role_required(Role.SUPERVISOR)
def set_reviews(request: Request, pk: int) -> HttpResponse:
    library, reviews = get_object_or_404(Library, pk=pk), request.POST.get("reviews") == "1"
    managing.set_reviews(request.user, library, reviews)
    if reviews:
        messages.success(request, _("From now on, the records of %s wait for a supervisor's approval.") % library)
    else:
        messages.success(request, _("From now on, the records of %s are approved as they are saved.") % library)
    return redirect("administration:libraries")


@require_POST
@role_required(Role.ADMIN)
def remove(request: Request, pk: int) -> HttpResponse:
    library = get_object_or_404(Library, pk=pk)
    managing.remove_library(request.user, library)
    messages.success(request, _("The library %s was removed.") % library)
    return redirect("administration:libraries")
