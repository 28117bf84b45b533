"""A form for each kind of batch change. Its fields are the arguments of its operation."""

from collections.abc import Callable, Mapping
from typing import Any, ClassVar

from django import forms
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from worksheets.batches import operations
from worksheets.batches.operations import Operation
from worksheets.batches.positions import places
from worksheets.errors import InputError
from worksheets.manual import Manual

_LONGEST = 1000


def _tag(label: StrOrPromise, help_text: StrOrPromise = "") -> forms.CharField:
    return forms.CharField(label=label, max_length=5, help_text=help_text, widget=forms.TextInput({"list": "tags"}))


def _code(help_text: StrOrPromise) -> forms.CharField:
    return forms.CharField(label=_("Subfield"), max_length=2, required=False, help_text=help_text)


def _containing() -> forms.CharField:
    return forms.CharField(label=_("Only if it contains"), max_length=_LONGEST, required=False)


class ChangeForm(forms.Form):
    kind: ClassVar[str]
    title: ClassVar[StrOrPromise]
    make: ClassVar[Callable[..., Operation]]
    operation: Operation  # once it is valid

    def __init__(self, manual: Manual, data: Mapping[str, Any] | None = None) -> None:
        super().__init__(data)
        self.manual = manual

    def clean(self) -> None:
        if not self.errors:
            try:
                self.operation = type(self).make(self.manual, **self.cleaned_data)
            except InputError as error:
                raise forms.ValidationError(str(error.message)) from error

    def describe(self) -> str:
        raise NotImplementedError

    @property
    def _place(self) -> str:
        code = self.cleaned_data.get("code", "").removeprefix(delimiter := self.manual.notation.delimiter)
        return str(self.cleaned_data["tag"]) + (f" {delimiter}{code}" if code else "")

    @property
    def _condition(self) -> str:
        text = self.cleaned_data["containing"]
        return " " + gettext("where it contains “%s”") % text if text else ""


class ReplaceForm(ChangeForm):
    kind, title, make = "replace", _("Replace text"), operations.ReplaceText

    tag = _tag(_("Field"), _("Its tag. X stands for any digit, as in 6XX."))
    code = _code(_("Leave it blank for all of them."))
    old = forms.CharField(label=_("Look for"), max_length=_LONGEST, strip=False)
    new = forms.CharField(label=_("Replace with"), max_length=_LONGEST, strip=False, required=False)
    how = forms.ChoiceField(
        label=_("It has to be"),
        choices=[("words", _("Whole words")), ("part", _("Any part of the text")), ("whole", _("The whole subfield"))],
    )
    any_case = forms.BooleanField(label=_("In capitals or not"), required=False)

    def describe(self) -> str:
        return gettext("Replace “%(old)s” with “%(new)s” in %(place)s") % (self.cleaned_data | {"place": self._place})


class AddForm(ChangeForm):
    kind, title, make = "add", _("Add a field"), operations.AddField

    line = forms.CharField(label=_("Field, with its tag"), max_length=_LONGEST)
    only_if_missing = forms.BooleanField(label=_("Only to records that have no field with this tag"), required=False)

    def __init__(self, manual: Manual, data: Mapping[str, Any] | None = None) -> None:
        super().__init__(manual, data)
        self.fields["line"].help_text = f"{gettext('Example:')} {operations.example_line(manual)}"

    def describe(self) -> str:
        return gettext("Add the field %(line)s") % self.cleaned_data


class MoveForm(ChangeForm):
    kind, title, make = "move", _("Move a field"), operations.MoveField

    tag = _tag(_("Field"))
    to = _tag(_("New tag"))
    containing = _containing()

    def describe(self) -> str:
        return gettext("Move %(tag)s to %(to)s") % self.cleaned_data + self._condition


class RemoveForm(ChangeForm):
    kind, title, make = "remove", _("Remove a field"), operations.RemoveField

    tag = _tag(_("Field"), _("Its tag. X stands for any digit, as in 6XX."))
    code = _code(_("Leave it blank to remove the whole field."))
    containing = _containing()

    def describe(self) -> str:
        return gettext("Remove %s") % self._place + self._condition


class PositionForm(ChangeForm):
    kind, title, make = "position", _("Set a position"), operations.SetPosition

    place = forms.ChoiceField(label=_("Position"))
    value = forms.CharField(
        label=_("Value"),
        max_length=100,
        help_text=_("A code or its name. # is a blank."),
        widget=forms.TextInput({"list": "codes"}),
    )
    only_if_uncoded = forms.BooleanField(label=_("Only where it is blank or not coded"), required=False)

    def __init__(self, manual: Manual, data: Mapping[str, Any] | None = None) -> None:
        super().__init__(manual, data)
        place = self.fields["place"]
        assert isinstance(place, forms.ChoiceField)
        place.choices = [("", ""), *((key, own.label) for key, own in places(manual).items())]

    def describe(self) -> str:
        place = places(self.manual)[self.cleaned_data["place"]]
        return gettext("Set %(place)s to “%(value)s”") % (self.cleaned_data | {"place": place.label})


FORMS: dict[str, type[ChangeForm]] = {
    form.kind: form for form in (ReplaceForm, AddForm, MoveForm, RemoveForm, PositionForm)
}


def forms_for(manual: Manual) -> list[type[ChangeForm]]:
    return [form for form in FORMS.values() if form is not PositionForm or places(manual)]
