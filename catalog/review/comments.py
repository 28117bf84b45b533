"""A supervisor's comments, and finding their fields after the record has changed."""

from typing import NamedTuple

from django.db import transaction
from django.utils import timezone

from catalog.models import Entry, User
from catalog.models.review import Comment
from catalog.review.access import hold_as_seen, tidy
from catalog.storage.contexts import context_of
from codelists.text import NO_TEXT, Text
from worksheets.errors import InputError
from worksheets.manual import Context
from worksheets.record import Record

_EMPTY = Text("El comentario está vacío.", "The comment is empty.")
_NO_FIELD = Text("Elija el campo que quiere comentar.", "Choose the field to comment on.")


class Placed(NamedTuple):
    comment: Comment
    name: Text
    occurrence: int | None  # in the record as it is now; none if it has no such field
    changed: bool  # since the comment was made


def open_comments(entry: Entry, context: Context | None = None) -> list[Placed]:
    comments = list(entry.comments.filter(resolved_at=None).select_related("author"))
    if not comments:
        return []
    record, context = entry.record, context or context_of(entry)
    return [_place(comment, record, context) for comment in comments]


def _place(comment: Comment, record: Record, context: Context) -> Placed:
    definition = context.definition(comment.tag)
    name, twins = definition.name if definition else NO_TEXT, record.all(comment.tag)
    if comment.field is None:
        return Placed(comment, name, 0 if twins else None, changed=bool(twins))
    was = Record.from_json([comment.field]).fields[0]
    if same := [at for at, field in enumerate(twins) if field == was]:
        return Placed(comment, name, min(same, key=lambda at: abs(at - comment.occurrence)), changed=False)
    return Placed(comment, name, min(comment.occurrence, len(twins) - 1) if twins else None, changed=True)


def missing_tags(record: Record, context: Context) -> list[str]:
    """The fields of its worksheet that the record lacks."""
    return list(dict.fromkeys(line.tag for line in context.worksheet.lines if line.tag not in record))


@transaction.atomic
def comment_on(actor: User, number: int, version: int, tag: str, occurrence: int, text: str) -> None:
    entry = hold_as_seen(actor, number, version)
    if not (text := tidy(text)):
        raise InputError(_EMPTY)
    twins = entry.record.all(tag)
    if not (0 <= occurrence < len(twins) or (not twins and not occurrence and context_of(entry).definition(tag))):
        raise InputError(_NO_FIELD)
    field = Record([twins[occurrence]]).to_json()[0] if twins else None
    if not entry.comments.filter(tag=tag, occurrence=occurrence, text=text, resolved_at=None).exists():
        entry.comments.create(tag=tag, occurrence=occurrence, field=field, text=text, author=actor)


@transaction.atomic
def resolve(actor: User, number: int, version: int, comment_id: int) -> None:
    comments = hold_as_seen(actor, number, version).comments
    comments.filter(pk=comment_id, resolved_at=None).update(resolved_at=timezone.now())
