"""The editor of equivalence tables: over an uploaded file, with its samples and cards, or over a saved table alone."""

import json
from dataclasses import replace
from itertools import islice
from typing import Any

from django.contrib import messages
from django.core.exceptions import BadRequest
from django.http import Http404, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from catalog.editing.preview import views_of
from catalog.exchange import staging, tables
from catalog.exchange.table_form import Group, Line, TableForm
from catalog.models.exchange import Import, SavedTable
from catalog.site.http import Request
from catalog.storage.analysis import Analysis
from worksheets.errors import InputError
from worksheets.formats.items import Entry
from worksheets.formats.reading import Source
from worksheets.mappings import targets
from worksheets.mappings.guessing import guess_by_names
from worksheets.mappings.profile import Column, profile
from worksheets.mappings.table import Table
from worksheets.mappings.transforms import TRANSFORMS

_BROWSED = 2000  # records that the card can be taken from


@require_http_methods(["GET", "HEAD", "POST"])
def table_of_import(request: Request, pk: int) -> HttpResponse:
    run = get_object_or_404(Import, pk=pk, author=request.user, batch=None)
    try:
        source = staging.source_of(run)
    except InputError:
        return redirect(run)
    if not source.mappable:
        raise Http404
    if request.method != "POST":
        columns = profile(source)
        table = _starting_table(source, columns, "blank" in request.GET)
        form, name = TableForm.of(table), table.name if SavedTable.objects.filter(name=table.name).exists() else ""
    else:
        form, name = _posted(request)
        if request.htmx:
            context = {"form": form, "transforms": TRANSFORMS, "oob": True}
            return render(request, "exchange/_table_update.html", context | _card(request, source, form))
        if table_in_use := _accepted(request, form, name):
            Import.objects.filter(pk=run.pk, batch=None).update(table=table_in_use.to_json())
            return redirect(run)
        columns = profile(source)
    return _editor(request, form, name, columns, {"run": run, "wanted": source.manual} | _card(request, source, form))


def _starting_table(source: Source, columns: list[Column], blank: bool) -> Table:
    if blank:
        return Table(source.manual_id)
    return source.mapping or guess_by_names(columns)


@require_http_methods(["GET", "HEAD", "POST"])
def saved_table(request: Request, pk: int) -> HttpResponse:
    saved = get_object_or_404(SavedTable, pk=pk)
    form, name = _posted(request) if request.method == "POST" else (TableForm.of(saved.table), saved.name)
    if request.method == "POST" and request.htmx:
        return render(request, "exchange/_table_update.html", {"form": form, "transforms": TRANSFORMS, "oob": True})
    if request.method == "POST" and name in ("", saved.name):
        tables.require_change(request.user, saved)
    if request.method == "POST" and _accepted(request, form, name or saved.name):
        return redirect("exchange:home")
    may_change = tables.may_change(request.user, saved)
    if not may_change and request.method != "POST":
        name = _("%s (copy)") % saved.name[:70]
    return _editor(request, form, name, [], {"saved": saved})


def _posted(request: Request) -> tuple[TableForm, str]:
    try:
        return TableForm.read(request.POST), tables.plain_name(request.POST.get("name", ""))
    except InputError as error:
        raise BadRequest(str(error.message)) from error


def _accepted(request: Request, form: TableForm, name: str) -> Table | None:
    """The table, saved if it has a name; or nothing, and a message that says why."""
    if not form.is_valid:
        messages.error(request, _("Some rows are not valid yet. Each says what is wrong."))
        return None
    table = replace(form.table, name=name)
    if name:
        try:
            tables.save(request.user, name, table)
        except InputError as error:
            messages.error(request, str(error.message))
            return None
        messages.success(request, _("The table “%s” is saved, for importing and exporting.") % name)
    return table


def _editor(request: Request, form: TableForm, name: str, columns: list[Column], own: dict[str, Any]) -> HttpResponse:
    groups = form.groups(columns)
    context = {
        "form": form,
        "name": name,
        "groups": groups[: len(columns)] or groups,
        "absent": groups[len(columns) :] if columns else [],
        "targets": targets.names(form.manual),
        "transforms": TRANSFORMS,
    }
    return render(request, "exchange/table.html", context | own)


def _card(request: Request, source: Source, form: TableForm) -> dict[str, Any]:
    """The asked record, or the file's last, as the table that is being typed makes it."""
    asked = request.POST.get("position", "")
    position = min(int(asked), _BROWSED) if asked.isdecimal() and len(asked) < 10 else 1
    piece = None
    for piece in islice(source.pieces(), max(position, 1)):  # noqa: B007 (the last one is wanted)
        pass
    item = replace(source, mapping=form.table).decode(piece) if piece else None
    if not isinstance(item, Entry):
        return {"position": position, "cause": item.cause if item else ""}
    analysis = Analysis(item.record, source.manual.context(item.record), {})
    return views_of(analysis, request.user.library) | {"position": item.position, "unplaced": item.losses}


@require_safe
def new_line(request: Request) -> HttpResponse:
    source, codes = request.GET.get("source", "").strip(), request.GET.get("parts", "")[:80]
    if not source:
        return HttpResponse(status=204)
    group = Group(Column(source, "", 0, (), dict.fromkeys(codes, ())), [Line(source)])
    context = {"group": group, "line": group.lines[0], "transforms": TRANSFORMS, "is_new": True}
    return render(request, "exchange/_group.html" if "group" in request.GET else "exchange/_line.html", context)


@require_safe
def download(request: Request, pk: int) -> HttpResponse:
    saved = get_object_or_404(SavedTable, pk=pk)
    text = json.dumps(saved.table.to_json(), ensure_ascii=False, indent=1)
    disposition = content_disposition_header(True, f"{saved.name}.json") or ""
    return HttpResponse(text, content_type="application/json", headers={"Content-Disposition": disposition})


@require_POST
def take_in(request: Request) -> HttpResponse:
    try:
        saved = tables.take_in(request.user, request.FILES.get("file"))
        messages.success(request, _("The table “%s” is saved, for importing and exporting.") % saved.name)
    except InputError as error:
        messages.error(request, str(error.message))
    return redirect("exchange:home")


@require_POST
def delete(request: Request, pk: int) -> HttpResponse:
    saved = get_object_or_404(SavedTable, pk=pk)
    tables.delete(request.user, saved)
    messages.success(request, _("The table “%s” was deleted.") % saved.name)
    return redirect("exchange:home")
