from __future__ import annotations

from typing import Any

from django import forms
from django.contrib.auth.forms import BaseUserCreationForm
from django.utils.translation import gettext_lazy as _

from catalog.models import Library, User
from worksheets import manuals


class FirstAccountForm(BaseUserCreationForm[User]):
    class Meta:
        model = User
        fields = ["first_name", "last_name", "username"]
        help_texts = {"username": ""}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs.pop("autofocus", None)
        self.fields["first_name"].widget.attrs["autofocus"] = True
        self.fields["password1"].help_text = _("At least 8 characters, and not only digits.")
        self.fields["password2"].help_text = ""


class FirstLibraryForm(forms.ModelForm[Library]):
    samples = forms.BooleanField(label=_("Add a few sample records to try things on"), required=False)

    class Meta:
        model = Library
        fields = ["name", "code", "manual", "reviews"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, initial={"manual": manuals.HUB, "reviews": False}, **kwargs)
