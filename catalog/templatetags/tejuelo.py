"""Tags and filters that every template has."""

from django import template

from catalog.models import Entry
from codelists.text import NO_TEXT, Text
from worksheets.controls import with_hashes
from worksheets.edits import Edit
from worksheets.manual import Context as RecordContext
from worksheets.manual import Manual
from worksheets.marking import Part, mark_changes
from worksheets.record import Field

register = template.Library()


@register.filter
def notation(field: Field, manual: Manual) -> str:
    """What follows a field's tag, as its manual writes it."""
    return manual.notation.write_content(field)


@register.filter
def marked(edit: Edit, manual: Manual) -> list[Part]:
    return mark_changes(*(notation(field, manual) if field else "" for field in edit))


@register.filter
def field_name(field: Field, context: RecordContext) -> Text:
    definition = context.definition(field.tag)
    return definition.name if definition else NO_TEXT


register.filter(with_hashes)


@register.filter
def entry_numbered(number: str) -> Entry | None:
    return Entry.objects.for_lists().filter(pk=number).first() if number.isdecimal() else None
