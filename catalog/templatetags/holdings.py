from datetime import date
from typing import Any

from django import template
from django.utils.formats import date_format

from catalog.holdings.copies import may_change
from catalog.holdings.views import handle_of
from catalog.models import Entry, Library, User

register = template.Library()


@register.filter
def local_date(text: str) -> str:
    """What is no whole date, such as a year alone, stays as it was written."""
    try:
        return date_format(date.fromisoformat(text), "SHORT_DATE_FORMAT")
    except ValueError:
        return text


@register.simple_tag
def copies_of(entry: Entry, user: User) -> list[dict[str, Any]]:
    copies = entry.manual.copies(entry.record)
    names = {"": entry.library.name} | dict(Library.objects.values_list("code", "name"))
    allowed = {code: may_change(user, entry, copy) for code, copy in {copy.library: copy for copy in copies}.items()}
    return [
        {
            "copy": copy,
            "library": names.get(copy.library, copy.library),
            "source": known.name if (known := entry.manual.copy_sources.get(copy.source)) else copy.source,
            "handle": handle_of(copy) if allowed[copy.library] else "",
        }
        for copy in copies
    ]
