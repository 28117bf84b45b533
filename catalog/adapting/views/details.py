"""The small forms of a worksheet: its name, a section, a line, a local field, a local list."""

from collections.abc import Callable
from typing import Any

from django import forms
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.translation import gettext as _

from catalog.adapting import services
from catalog.adapting.forms import LineForm, LocalFieldForm, LocalListForm, NamingForm, PartForm
from catalog.adapting.views.worksheets import context_of, for_supervisors, get_or_post
from catalog.models import LocalWorksheet
from catalog.site.http import Request
from codelists.text import Text
from worksheets.adapting import changes, files
from worksheets.adapting.adaptation import Adaptation, LocalField, LocalList, Part
from worksheets.errors import InputError

Change = Callable[[Adaptation], None]

_LIST_TAKEN = Text("Ya hay una lista con ese nombre.", "There is already a list with that name.")


def _open(pk: int) -> tuple[LocalWorksheet, Adaptation]:
    stored = get_object_or_404(LocalWorksheet, pk=pk)
    return stored, files.from_data(stored.definition)


def _handle(
    request: Request, stored: LocalWorksheet, form: forms.Form, save: Change, remove: Change | None = None, **more: Any
) -> HttpResponse:
    if change := remove if "remove" in request.POST else save if form.is_valid() else None:
        try:
            with services.changing(request.user, stored.pk, request.POST.get("seen", "")) as own:
                change(own)
            return redirect(stored)
        except InputError as error:
            form.add_error(None, str(error.message))
    context = {"stored": stored, "form": form, "removable": remove is not None} | more
    return render(request, more.get("template", "adapting/detail.html"), context)


@get_or_post
@for_supervisors
def naming(request: Request, pk: int) -> HttpResponse:
    stored, present = _open(pk)
    form = NamingForm(request.POST or None, initial=vars(present))

    def save(own: Adaptation) -> None:
        own.name, own.about = form.cleaned_data["name"], form.cleaned_data["about"]

    return _handle(request, stored, form, save, title=_("Name and purpose"))


@get_or_post
@for_supervisors
def section(request: Request, pk: int, part: int | None = None) -> HttpResponse:
    stored, present = _open(pk)
    if part is not None and part >= len(present.parts):
        raise Http404
    old = Part(("", "")) if part is None else present.parts[part]
    form = PartForm(request.POST or None, initial={"name": str(old.title), "collapsed": old.collapsed})

    def save(own: Adaptation) -> None:
        name = form.cleaned_data["name"]
        new = Part(old.name if name == str(old.title) else (name, name), old.lines, form.cleaned_data["collapsed"])
        at = len(own.parts) if part is None else part
        own.parts[at : at + 1] = [new]

    return _handle(request, stored, form, save, title=_("Section"))


@get_or_post
@for_supervisors
def line(request: Request, pk: int, part: int, at: int) -> HttpResponse:
    stored, present = _open(pk)
    if part >= len(present.parts) or at >= len(present.parts[part].lines):
        raise Http404
    shown = present.parts[part].lines[at]
    definition = changes.require_defined(shown.tag, context_of(stored, present))
    form = LineForm(request.POST or None, present, shown, definition)
    more = {"title": f"{shown.tag} {definition.name}", "template": "adapting/line.html", "lists": present.lists}
    return _handle(request, stored, form, lambda own: form.apply(own, part, at), None, **more)


@get_or_post
@for_supervisors
def local_field(request: Request, pk: int, tag: str = "") -> HttpResponse:
    stored, present = _open(pk)
    if tag and tag not in present.fields:
        raise Http404
    form = LocalFieldForm(request.POST or None, vars(present.fields[tag]) if tag else {}, present, stored.manual, tag)

    def save(own: Adaptation) -> None:
        sent = dict(form.cleaned_data)
        changes.put_field(own, sent.pop("tag"), LocalField(**sent), stored.manual)

    remove = (lambda own: changes.remove_field(own, tag)) if tag else None
    return _handle(request, stored, form, save, remove, title=_("Local field"))


@get_or_post
@for_supervisors
def local_list(request: Request, pk: int) -> HttpResponse:
    stored, present = _open(pk)
    former = request.GET.get("name", "")
    if former and former not in present.lists:
        raise Http404
    form = LocalListForm(
        request.POST or None, initial={"name": former, **vars(present.lists[former])} if former else {}
    )

    def save(own: Adaptation) -> None:
        sent = form.cleaned_data
        if sent["name"] in own.lists.keys() - {former}:
            raise InputError(_LIST_TAKEN)
        changes.put_list(own, former, sent["name"], LocalList(sent["codes"], sent["open"]))

    remove = (lambda own: changes.put_list(own, former, "", None)) if former else None
    return _handle(request, stored, form, save, remove, title=_("Local code list"))
