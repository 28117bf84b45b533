from django.contrib import messages
from django.db.models import Count
from django.http import HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.accounts import managing
from catalog.accounts.permissions import role_required
from catalog.administration.forms import LibraryForm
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
    return render(request, "administration/libraries.html", {"page": page, "rows": rows})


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
