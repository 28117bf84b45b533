"""Keeping what is in an editor, and saving it exactly once."""

from collections.abc import Mapping
from datetime import timedelta
from urllib.parse import urlencode

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.accounts.permissions import require_library
from catalog.editing.state import Editor, Outlook
from catalog.holdings.inventory import refuse_taken
from catalog.models import Draft, Entry, Status, User
from catalog.storage import saving
from codelists.text import Text
from worksheets.definitions import Worksheet
from worksheets.errors import InputError
from worksheets.forms import AS_TEXT
from worksheets.manual import Manual
from worksheets.record import Record

RECEIPTS_KEPT = timedelta(days=30)

_EMPTY = Text("El registro está vacío: no hay nada que guardar.", "The record is empty: there is nothing to save.")
_IN_BIN = Text(
    "Este registro se envió a la papelera mientras lo editaba. Recupérelo y guarde de nuevo; lo escrito sigue aquí.",
    "This record was moved to the bin while you edited it. Recover it and save again; what you typed is still here.",
)
_CONVERTED = Text(
    "Este registro se convirtió a otro manual mientras lo editaba. Ábralo de nuevo; lo escrito queda en el borrador.",
    "This record was converted to another manual while you edited it. Open it again; your draft is kept.",
)


class ReasonNeededError(Exception):
    pass


def _held(editor: Editor) -> Draft:
    draft, _created = Draft.objects.select_for_update().get_or_create(
        token=editor.token, defaults={"owner": editor.actor, "entry": editor.entry, "sequence": -1}
    )
    if draft.owner_id != editor.actor.pk:
        raise PermissionDenied(_("This draft is someone else's."))
    return draft


@transaction.atomic
def keep(outlook: Outlook) -> Draft:
    editor, form = outlook.editor, outlook.form
    draft = _held(editor)
    if editor.sequence > draft.sequence:
        draft.sequence, draft.form_data = editor.sequence, form.sent.urlencode()
        draft.pending = editor.entry is None or bool(form.errors) or outlook.record != editor.base
        if not form.errors:
            draft.title = outlook.analysis.description.title.text
        draft.save()
    return draft


def open_draft(actor: User, manual: Manual, record: Record, worksheet: Worksheet | None = None) -> Draft:
    """A draft of a new record, for its owner to finish in the editor."""
    editor = Editor.for_new(actor, require_library(actor), manual, worksheet or manual.choose_worksheet(record))
    state = {name: value for name, value in editor.state_form.initial.items() if value is not None}
    data = urlencode({**state, "mode": AS_TEXT, "text": manual.notation.write(record), "reopen_as_form": "1"})
    title = Outlook(editor, editor.show(record)).analysis.description.title.text
    return Draft.objects.create(token=editor.token, owner=actor, form_data=data, title=title)


def is_reviewing(actor: User, entry: Entry) -> bool:
    return actor.is_supervisor and entry.status == Status.SUBMITTED


def needs_reason(actor: User, entry: Entry) -> bool:
    """Changing another cataloguer's record asks why, except when a supervisor corrects it in review."""
    return entry.created_by_id not in (None, actor.pk) and not is_reviewing(actor, entry)


@transaction.atomic
def save(outlook: Outlook, reason: str = "", keep_mine: Mapping[str, bool] | None = None) -> tuple[Entry, bool]:
    """The entry, and whether this editor has changed it."""
    editor, record = outlook.editor, outlook.record
    draft = _held(editor)
    if not record.fields:
        raise InputError(_EMPTY)
    repeated, held = draft.saved_fields is not None, []
    if draft.entry is None:
        entry = saving.create(
            editor.actor, editor.library, editor.manual, record, editor.worksheet.id, sorted(outlook.assists)
        )
        changed = True
    else:
        entry = saving.lock(draft.entry.pk)
        held = entry.manual.copies(entry.record)
        base = Record.from_json(draft.saved_fields) if draft.saved_fields is not None else editor.base
        changed = _change(outlook, entry, base, reason, keep_mine)
    draft.entry, draft.pending, draft.form_data = entry, False, ""
    draft.sequence = max(draft.sequence, editor.sequence)
    draft.saved_fields = record.to_json() if changed or repeated else None
    draft.save()
    editor.actor.drafts.filter(pending=False, updated_at__lt=timezone.now() - RECEIPTS_KEPT).delete()
    entry.refresh_from_db()
    refuse_taken(entry, held)
    return entry, changed or repeated


def _change(outlook: Outlook, entry: Entry, base: Record, reason: str, keep_mine: Mapping[str, bool] | None) -> bool:
    editor, record = outlook.editor, outlook.record
    if entry.deleted_at:
        raise InputError(_IN_BIN)
    if entry.manual is not editor.manual:
        raise InputError(_CONVERTED)
    switched = editor.worksheet.id != Editor.for_entry(editor.actor, entry).worksheet.id
    if (record != base or switched) and not reason and needs_reason(editor.actor, entry):
        raise ReasonNeededError
    revision = saving.change(
        editor.actor,
        entry.number,
        saving.edited_from(base, record, keep_mine),
        saving.Occasion(reason=reason),
        worksheet_id=editor.worksheet.id if switched else None,
        assists=sorted(outlook.assists),
    )
    return revision is not None
