from __future__ import annotations

from typing import Any

from django import forms
from django.contrib.auth.forms import SetPasswordForm, UserCreationForm
from django.utils.translation import gettext_lazy as _

from catalog.accounts.forms import PASSWORD_HELP
from catalog.models import Library, Role, User


class _LibrariesField(forms.ModelMultipleChoiceField[Library]):
    def clean(self, value: Any) -> Any:
        try:
            return super().clean(value)
        except OverflowError:  # Django hands SQLite a list of keys without checking their size
            raise forms.ValidationError(self.error_messages["invalid_list"], "invalid_list") from None


class AccountForm(forms.ModelForm[User]):
    class Meta:
        model = User
        fields = ["username", "first_name", "last_name", "initials", "role", "libraries", "is_active"]
        field_classes = {"libraries": _LibrariesField}
        widgets = {"libraries": forms.CheckboxSelectMultiple}
        labels = {"is_active": _("May sign in")}
        help_texts = {
            "username": "",
            "role": _(
                "A cataloguer writes records. A supervisor also reviews them and sets the rules. "
                "An administrator also manages accounts and backups, and works in every library."
            ),
            "is_active": _("Untick it when someone leaves. Her name stays on her work."),
        }

    def clean_username(self) -> str:
        name: str = self.cleaned_data["username"]
        if User.objects.filter(username__iexact=name).exclude(pk=self.instance.pk).exists():
            raise forms.ValidationError(_("Another account has that name."))
        return name

    def clean(self) -> dict[str, Any]:
        super().clean()
        chosen = self.cleaned_data
        if chosen.get("is_active", True) and chosen.get("role") != Role.ADMIN and not chosen.get("libraries"):
            self.add_error("libraries", _("Choose at least one library."))
        return chosen


class NewAccountForm(AccountForm, UserCreationForm[User]):
    class Meta(AccountForm.Meta):
        fields = ["username", "first_name", "last_name", "initials", "role", "libraries"]

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["password1"].help_text = PASSWORD_HELP
        self.fields["password2"].help_text = ""


class NewPasswordForm(SetPasswordForm):  # type: ignore[type-arg]
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["new_password1"].help_text = PASSWORD_HELP
        self.fields["new_password2"].help_text = ""
