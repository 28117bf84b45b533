from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy as _

from catalog.models import Entry
from worksheets.checks.numbers import isbn_fault
from worksheets.likeness.profile import isbn_key
from worksheets.record import nfc

_LONGEST = 300


class Known(dict[str, str]):
    """The ISBN, title and author by which a cataloguer looks for the item in her hand; only those that she gave."""

    def __init__(self, params: QueryDict) -> None:
        for name in ("isbn", "title", "author"):
            printable = "".join(own if own.isprintable() else " " for own in params.get(name, "")[:_LONGEST])
            if text := nfc(" ".join(printable.split())):
                self[name] = text

    @property
    def isbn_fault(self) -> str:
        return str(isbn_fault(self["isbn"]) or "") if "isbn" in self else ""

    @property
    def is_enough(self) -> bool:
        """Whether finding nothing means anything yet."""
        return bool(isbn_key(self.get("isbn", ""))) or len(self.get("title", "") + self.get("author", "")) >= 3


class PairForm(forms.Form):
    kept = forms.IntegerField(label=_("Record to keep"), min_value=1, max_value=2**53)
    other = forms.IntegerField(label=_("Its duplicate"), min_value=1, max_value=2**53)

    def clean(self) -> dict[str, Any]:
        for name, number in list(self.cleaned_data.items()):
            if not Entry.objects.live().filter(pk=number).exists():
                self.add_error(name, _("There is no record %d in the catalogue.") % number)
        return self.cleaned_data
