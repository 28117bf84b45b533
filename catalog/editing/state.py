"""What an open editor is working on."""

import uuid
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

from django import forms
from django.core.exceptions import BadRequest
from django.http import QueryDict

from catalog.models import Entry, Library, User
from catalog.storage.analysis import Analysis
from catalog.storage.contexts import context_for, desk_of, find_worksheet
from catalog.storage.numbers import RECORDS, peek
from worksheets import manuals
from worksheets.assists import Proposal, complete
from worksheets.definitions import Worksheet
from worksheets.forms import AS_FORM, RecordForm
from worksheets.manual import Context, Desk, Manual
from worksheets.record import Record


class StateForm(forms.Form):
    token = forms.UUIDField()
    sequence = forms.IntegerField(min_value=0, max_value=2**53)
    manual = forms.ChoiceField(choices=lambda: [(manual_id, manual_id) for manual_id in manuals.ids()])
    worksheet = forms.CharField()
    library = forms.ModelChoiceField(Library.objects.all())
    entry = forms.ModelChoiceField(Entry.objects.all(), required=False)
    version = forms.IntegerField(required=False, min_value=1, max_value=2**31)
    assists = forms.CharField(required=False)
    touched = forms.CharField(required=False)

    def __init__(self, data: Mapping[str, Any] | None = None, **kwargs: Any) -> None:
        super().__init__(data, auto_id=False, **kwargs)
        for field in self.fields.values():
            field.widget = forms.HiddenInput()


@dataclass(frozen=True)
class Editor:
    actor: User
    library: Library
    manual: Manual
    worksheet: Worksheet
    token: uuid.UUID
    assists: frozenset[str]
    entry: Entry | None = None
    version: int | None = None  # of the entry when the editor opened
    sequence: int = 0
    # Indicators and positions set by hand, as "row:indicator:0" or "row:text:7:11"; assists yield to them.
    touched: tuple[str, ...] = ()

    @classmethod
    def for_new(cls, actor: User, library: Library, manual: Manual, worksheet: Worksheet) -> "Editor":
        return cls(actor, library, manual, worksheet, uuid.uuid4(), frozenset(a.id for a in manual.assists))

    @classmethod
    def for_entry(cls, actor: User, entry: Entry) -> "Editor":
        worksheet = entry.manual.context(entry.record, find_worksheet(entry.manual, entry.worksheet_id)).worksheet
        return cls(
            actor, entry.library, entry.manual, worksheet, uuid.uuid4(), frozenset(entry.assists), entry, entry.version
        )

    @classmethod
    def from_data(cls, actor: User, data: QueryDict) -> "Editor":
        form = StateForm(data)
        if not form.is_valid():
            raise BadRequest(form.errors.as_text())
        sent = form.cleaned_data
        manual = manuals.get(sent["manual"])
        worksheet = find_worksheet(manual, sent["worksheet"]) or manual.choose_worksheet(Record())
        assists, touched = frozenset(sent["assists"].split()), tuple(sent["touched"].split())
        opened = (sent["entry"], sent["version"], sent["sequence"], touched)
        return cls(actor, sent["library"], manual, worksheet, sent["token"], assists, *opened)

    @property
    def state_form(self) -> StateForm:
        return StateForm(
            initial={
                "token": self.token,
                "sequence": self.sequence,
                "manual": self.manual.id,
                "worksheet": self.worksheet.id,
                "library": self.library.pk,
                "entry": self.entry and self.entry.pk,
                "version": self.version,
                "assists": " ".join(sorted(self.assists)),
            }
        )

    @cached_property
    def desk(self) -> Desk:
        return desk_of(self.actor, self.library)

    @property
    def context(self) -> Context:
        return Context(self.manual, self.worksheet)

    @cached_property
    def base(self) -> Record:
        """The record as it was when the editor opened."""
        if self.entry is None:
            return Record()
        if self.version == self.entry.version:
            return self.entry.record
        revision = self.entry.revisions.filter(version=self.version or 0).first()
        if revision is None:
            raise BadRequest("no such version")
        return revision.record

    def read(self, data: QueryDict) -> RecordForm:
        form = RecordForm(data, self.context, self.desk)
        form.full_clean()
        return form

    def show(self, record: Record, mode: str = AS_FORM, text: str = "") -> RecordForm:
        return RecordForm.showing(record, self.context, self.desk, mode, text)


@dataclass(frozen=True)
class Outlook:
    """What saving now would store."""

    editor: Editor
    form: RecordForm

    @cached_property
    def context(self) -> Context:
        return context_for(self.form.record, self.editor.manual, self.editor.worksheet.id)

    @cached_property
    def assists(self) -> frozenset[str]:
        """Those that are switched on, less any that would undo what the cataloguer set by hand."""
        editor, typed = self.editor, self.form.record
        active = editor.assists
        if editor.touched:
            for proposal in complete(typed, self.context, active)[1]:
                if any(self._overrides(proposal, slot) for slot in editor.touched):
                    active -= {proposal.assist.id}
        return active

    def _overrides(self, proposal: Proposal, slot: str) -> bool:
        key, kind, *span = slot.split(":") if slot.count(":") == 3 else ("", "")
        if key not in self.form.row_keys or not all(map(str.isdecimal, span)):
            return False
        tag = self.form.record.fields[self.form.row_keys.index(key)].tag
        part = slice(*map(int, span))
        return any(
            old.indicators[part] != new.indicators[part] if kind == "indicator" else old.text[part] != new.text[part]
            for old, new in proposal.edits
            if old and new and old.tag == tag
        )

    @cached_property
    def completion(self) -> tuple[Record, list[Proposal]]:
        entry = self.editor.entry
        pristine = entry and self.form.record == self.editor.base and self.assists == set(entry.assists)
        return complete(self.form.record, self.context, () if pristine else self.assists)

    @property
    def record(self) -> Record:
        return self.completion[0]

    @cached_property
    def analysis(self) -> Analysis:
        editor, record = self.editor, self.record
        if editor.entry is None:
            record = editor.manual.stamp(record, editor.desk, peek(*RECORDS), new=True)
        elif record != editor.base:
            record = editor.manual.stamp(record, editor.desk, editor.entry.number, new=False)
        return Analysis(record, self.context, editor.library.severities)

    @property
    def settled_editor(self) -> Editor:
        """The editor for a page that is laid out again, where the rows get new keys."""
        return replace(self.editor, assists=self.assists, touched=(), sequence=self.editor.sequence + 1)
