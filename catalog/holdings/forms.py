from dataclasses import replace
from typing import Any, cast

from django import forms
from django.utils.translation import gettext_lazy as _

from catalog.models import Library
from catalog.site.inputs import LineField
from catalog.storage.numbers import HIGHEST
from worksheets.copies import Copy
from worksheets.manual import Manual


def _date_input() -> forms.DateInput:
    return forms.DateInput({"type": "date"}, format="%Y-%m-%d")


class CopyForm(forms.Form):
    library = forms.ChoiceField(label=_("Library"))
    inventory = LineField(label=_("Inventory number"), max_length=60, required=False)
    call_number = LineField(label=_("Call number"), max_length=200, required=False)
    volume = LineField(label=_("Volume"), max_length=60, required=False)
    source = forms.ChoiceField(label=_("Source"), required=False)
    acquired = forms.DateField(label=_("Acquired on"), required=False, widget=_date_input())

    def __init__(self, data: Any, copy: Copy, manual: Manual, libraries: list[Library]) -> None:
        super().__init__(data, initial={name: getattr(copy, name) for name in self.base_fields})
        self.copy, self.manual = copy, manual
        self._offer("library", {library.code: library.name for library in libraries})
        self._offer("source", {"": ""} | {code.code: str(code.name) for code in manual.copy_sources})
        self.fields["library"].required = bool(copy.library)
        self.fields["inventory"].widget.attrs["autofocus"] = True
        if copy.acquired and not _is_iso_date(copy.acquired):
            self.fields["acquired"] = LineField(label=self.fields["acquired"].label, max_length=60, required=False)

    def _offer(self, name: str, choices: dict[str, str]) -> None:
        """An imported value that no list has stays among the choices."""
        own = getattr(self.copy, name)
        cast(forms.ChoiceField, self.fields[name]).choices = (choices | {own: choices.get(own, own)}).items()

    def clean_inventory(self) -> str:
        typed: str = self.cleaned_data["inventory"]
        return typed.zfill(self.manual.inventory_digits) if typed.isdecimal() else typed

    @property
    def result(self) -> Copy:
        changed: dict[str, Any] = {name: str(value or "") for name, value in self.cleaned_data.items()}
        return replace(self.copy, **changed)


def _is_iso_date(text: str) -> bool:
    try:
        return str(forms.DateField(input_formats=["%Y-%m-%d"]).clean(text)) == text
    except forms.ValidationError:
        return False


class WithdrawalForm(forms.Form):
    withdrawal_reason = LineField(
        label=_("Reason"), max_length=200, help_text=_("Lost, worn out, out of date, given away…")
    )
    withdrawn_on = forms.DateField(label=_("Date"), widget=_date_input())

    withdrawal_reason.widget.attrs["autofocus"] = True


class CounterForm(forms.Form):
    series = LineField(label=_("Prefix"), max_length=80, widget=forms.TextInput({"list": "prefixes"}))
    number = forms.IntegerField(label=_("Next number"), min_value=1, max_value=HIGHEST - 1)
