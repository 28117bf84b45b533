"""What stands beside the form: the card, the findings and the clerical work."""

from collections import Counter
from typing import Any, NamedTuple

from catalog.editing.state import Outlook
from catalog.holdings import findings as inventory
from catalog.models import Library
from catalog.models.printing import PrintSettings
from catalog.printing.preview import card_preview
from catalog.storage.analysis import Analysis
from catalog.storage.numbers import peek
from worksheets import manuals
from worksheets.checks.rules import Finding, Severity
from worksheets.display.isbd import isbd
from worksheets.record import Record


class Located(NamedTuple):
    finding: Finding
    key: str  # names it when its fix is asked for
    occurrence: int  # of its tag, from 0
    row: str = ""


def views_of(analysis: Analysis, library: Library | None = None) -> dict[str, Any]:
    """The context of editing/_views.html. The card is laid out as `library` prints it."""
    manual = analysis.context.manual
    return {
        "analysis": analysis,
        "manual": manual,
        "hub": manuals.get(manuals.HUB),
        "card": card_preview(analysis.description, manual.style, PrintSettings.of(library).card_format),
        "isbd": isbd(analysis.description, manual.style),
    }


def locate(findings: list[Finding], record: Record) -> list[Located]:
    """Errors first."""
    seen: Counter[str] = Counter()
    located = []
    for finding in findings:
        twins = record.all(finding.tag)
        occurrence = next((n for n, field in enumerate(twins) if field is finding.field), 0)
        name = f"{finding.rule}|{finding.tag}|{occurrence}|{finding.code}"
        seen[name] += 1
        located.append(Located(finding, f"{name}|{seen[name]}", occurrence))
    return sorted(located, key=lambda item: list(Severity).index(item.finding.severity))


def findings_of(outlook: Outlook) -> list[Located]:
    editor, form, analysis = outlook.editor, outlook.form, outlook.analysis
    findings = [*analysis.findings, *inventory.findings(analysis, editor.library, editor.entry)]
    rows: dict[str, list[str]] = {}
    for field, key in zip(form.record, form.row_keys, strict=False):
        rows.setdefault(field.tag, []).append(key)
    return [
        item._replace(row=next(iter(rows.get(item.finding.tag, [])[item.occurrence :]), ""))
        for item in locate(findings, analysis.record)
    ]


def preview_of(outlook: Outlook) -> dict[str, Any]:
    """The context of editing/_preview.html."""
    editor, form = outlook.editor, outlook.form
    prefix = editor.manual.awaited_prefix(outlook.record)
    layouts = {
        key: layout
        for field, key in zip(form.record, form.row_keys, strict=False)
        if (definition := outlook.context.definition(field.tag))
        and definition.positional
        and (layout := editor.manual.layout(field, form.record))
    }
    return views_of(outlook.analysis, editor.library) | {
        "editor": editor,
        "findings": findings_of(outlook),
        "proposals": outlook.completion[1],
        "awaited": prefix and {"prefix": prefix, "number": peek(editor.manual.id, prefix)},
        "layouts": layouts,
        "next_inventory": inventory.next_number(outlook.analysis, editor.library),
    }
