"""Pieces of the form, and what type-ahead offers."""

import secrets
from collections.abc import Iterable

from django.http import Http404, HttpResponse, JsonResponse
from django.shortcuts import render
from django.utils.translation import gettext as _
from django.views.decorators.http import require_POST, require_safe

from catalog.editing.views.starting import manual_or_404
from catalog.editing.views.typing import outlook_of
from catalog.search.results import completions
from catalog.site.http import Request
from catalog.storage.contexts import find_worksheet
from codelists.codes import Code, CodeList
from worksheets import templates
from worksheets.controls import control, row_controls, without_hashes
from worksheets.definitions import FieldDefinition
from worksheets.manual import Context
from worksheets.notation import NotationError
from worksheets.record import Field, Record
from worksheets.sheet import Row, new_row

_OFFERED = 12


def _context(request: Request) -> Context:
    manual = manual_or_404(request.GET.get("manual", ""))
    return manual.context(Record(), find_worksheet(manual, request.GET.get("worksheet", "")))


def _offer(items: Iterable[tuple[str, object, object]]) -> JsonResponse:
    """What type-ahead lists: the value to enter, its label, and a detail."""
    return JsonResponse({"items": [{"value": v, "label": str(label), "detail": str(more)} for v, label, more in items]})


@require_POST
def row(request: Request) -> HttpResponse:
    outlook = outlook_of(request)
    editor = outlook.editor
    added = new_row(request.POST.get("add", ""), editor.context, editor.desk)
    controls = row_controls(f"n{secrets.token_hex(4)}", added, outlook.form.record, editor.context)
    return render(request, "editing/_row.html", {"row": controls, "manual": editor.manual})


@require_POST
def pickers(request: Request) -> HttpResponse:
    """A positional row for its present layout. With `adapt`, positions that changed their meaning start afresh."""
    outlook, key = outlook_of(request), request.POST.get("key", "")
    editor, record = outlook.editor, outlook.form.record
    sent = outlook.form.row(key)
    if "adapt" in request.POST and (layout := editor.manual.layout(sent.field, record)):
        value = templates.adapted(sent.field.text, layout, request.POST.get("adapt", "").split("\n"))
        sent = Row(sent.field.with_value("", value), sent.at)
    controls = row_controls(key, sent, record, editor.context)
    return render(request, "editing/_row.html", {"row": controls, "manual": editor.manual})


@require_safe
def subfield(request: Request) -> HttpResponse:
    context, tag = _context(request), request.GET.get("tag", "")
    added = control(request.GET.get("code", "")[:1], "", context.definition(tag))
    row = {"key": request.GET.get("key", ""), "tag": tag}
    return render(request, "editing/_subfield.html", {"control": added, "row": row, "manual": context.manual})


@require_safe
def suggest_fields(request: Request) -> JsonResponse:
    context, typed = _context(request), request.GET.get("q", "").strip()
    definitions = sorted({**context.manual.fields, **context.worksheet.fields}.values(), key=lambda d: not d.in_manual)
    fields = CodeList(lambda: (Code(d.tag, d.name, d.obsolete) for d in definitions))
    items: list[tuple[str, object, object]] = [(f.code, f.name, f.code) for f in fields.search(typed, _OFFERED)]
    if _is_tag(typed, context) and typed not in [item[0] for item in items]:
        items.append((typed, known.name if (known := fields.get(typed)) else _("Local field"), typed))
    return _offer(items)


def _is_tag(typed: str, context: Context) -> bool:
    try:
        return typed.isdecimal() and bool(context.manual.notation.read_line(typed))
    except NotationError:
        return False


@require_safe
def suggest_subfields(request: Request) -> JsonResponse:
    context, typed = _context(request), request.GET.get("q", "").strip()
    definition = context.definition(request.GET.get("tag", ""))
    known = CodeList(
        lambda: (Code(s.code, s.name, s.obsolete) for s in definition.subfields.values()) if definition else ()
    )
    delimiter = context.manual.notation.delimiter
    items: list[tuple[str, object, object]] = [
        (code.code, code.name, code.code and delimiter + code.code)
        for code in known.search(typed.lstrip(delimiter), 40)
    ]
    if len(typed) == 1 and typed.isalnum() and typed not in [item[0] for item in items]:
        items.append((typed, _("Local subfield"), delimiter + typed))
    return _offer(items)


@require_safe
def suggest_codes(request: Request) -> JsonResponse:
    context, typed = _context(request), request.GET.get("q", "")
    definition = context.definition(request.GET.get("tag", ""))
    if definition is None:
        raise Http404
    codes, separator = _code_list(request, definition, context)
    earlier = ""
    if separator is not None:
        # Several codes share the input: the last word is the one being looked for.
        earlier, _space, typed = typed.replace(separator or " ", " ").rpartition(" ")
        earlier = earlier.replace(" ", separator) + separator if earlier else ""
    found = codes.search(typed, _OFFERED) if codes else []
    return _offer((earlier + code.code, code.name, "" if code.code == code.name.es else code.code) for code in found)


def _code_list(request: Request, definition: FieldDefinition, context: Context) -> tuple[CodeList | None, str | None]:
    """The list, and its separator if it packs several codes."""
    if "start" in request.GET:
        # The positional fields decide one another's layouts, so the page sends them all.
        record = Record(Field.plain(line[:3], without_hashes(line[3:])) for line in request.GET.getlist("positional"))
        layout = context.manual.layout(
            Field.plain(definition.tag, without_hashes(request.GET.get("value", ""))), record
        )
        positions = layout.positions if layout else ()
        return next((p.codes for p in positions if str(p.start) == request.GET["start"]), None), None
    own = definition.subfields.get(request.GET.get("code", ""))
    return (own.codes, own.separator if own.several > 1 else None) if own else (None, None)


@require_safe
def suggest_records(request: Request) -> JsonResponse:
    manual_id = request.GET.get("manual", "") if "same_manual" in request.GET else ""
    entries = completions(request.GET.get("q", ""), _OFFERED, manual_id)
    return _offer((str(e.number), e, " · ".join(filter(None, [e.author, e.year, f"#{e.number}"]))) for e in entries)
