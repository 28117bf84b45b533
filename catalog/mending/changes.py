"""What a batch does to each record, in a form that a job can carry."""

from collections.abc import Callable, Mapping
from typing import Any

from catalog.mending.forms import FORMS, ChangeForm
from catalog.models import Entry
from catalog.storage.analysis import OFF
from catalog.storage.contexts import context_for
from worksheets import manuals
from worksheets.checks.running import fix_all
from worksheets.record import Record

FIX = "fix"

Recipe = Mapping[str, Any]
Change = Callable[[Entry], Record]


def fixing(rule: str) -> Recipe:
    """Without a rule, every one that the record's library has not turned off."""
    return {"kind": FIX, "rule": rule}


def editing(form: ChangeForm) -> Recipe:
    return {"kind": form.kind, "manual": form.manual.id, "arguments": form.cleaned_data}


def change_of(recipe: Recipe) -> Change:
    if recipe["kind"] == FIX:
        return lambda entry: fixed(entry, recipe["rule"])
    manual = manuals.get(recipe["manual"])
    operation = FORMS[recipe["kind"]].make(manual, **recipe["arguments"])

    def change(entry: Entry) -> Record:
        record = entry.record
        # The same tag means something else in another manual, and no change may leave a record empty.
        changed = operation(record) if entry.manual is manual else record
        return changed if changed.fields else record

    return change


def fixed(entry: Entry, rule: str = "") -> Record:
    record, severities = entry.record, entry.library.severities
    rules = {own.id for own in entry.manual.rules if rule in ("", own.id) and severities.get(own.id) != OFF}
    return fix_all(record, context_for(record, entry.manual, entry.worksheet_id), rules)
