from __future__ import annotations

from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, BaseUserCreationForm, PasswordChangeForm
from django.utils.translation import gettext_lazy as _

from catalog.accounts import library_codes, throttle
from catalog.models import Library, User
from worksheets import manuals

PASSWORD_HELP = _("At least 8 characters, and not only digits.")


class FirstAccountForm(BaseUserCreationForm[User]):
    class Meta:
        model = User
        fields = ["first_name", "last_name", "username"]
        help_texts = {"username": ""}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["username"].widget.attrs.pop("autofocus", None)
        self.fields["username"].widget.attrs["autocomplete"] = "username"
        self.fields["first_name"].widget.attrs["autofocus"] = True
        self.fields["password1"].help_text = PASSWORD_HELP
        self.fields["password2"].help_text = ""


class LibraryForm(forms.ModelForm[Library]):
    class Meta:
        model = Library
        fields = ["name", "manual", "code", "reviews"]
        help_texts = {"manual": _("For new records. Those that exist keep their own manual.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.prescribed_codes = library_codes.by_manual()
        self.fields["code"].widget.attrs["data-library-code"] = self["manual"].auto_id
        if self.instance.pk and self.instance.entries.exists():
            self.fields["code"].help_text = _("Changing it does not rewrite the records and copies that carry it.")

    def clean_code(self) -> str:
        code: str = self.cleaned_data["code"]
        if Library.objects.filter(code__iexact=code).exclude(pk=self.instance.pk).exists():
            raise forms.ValidationError(_("Another library has that code."))
        return code


class FirstLibraryForm(LibraryForm):
    samples = forms.BooleanField(label=_("Add a few sample records to try things on"), required=False)

    class Meta(LibraryForm.Meta):
        help_texts = {"manual": _("The rules and worksheets that you catalogue by. If in doubt, MARC 21.")}

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        # A command may have made the first library already, for records that it imported.
        library = Library.objects.order_by("pk").first() or Library(manual=manuals.HUB, reviews=False)
        super().__init__(*args, instance=library, **kwargs)


class SignInForm(AuthenticationForm):
    error_messages = {
        "invalid_login": _("The name or the password is wrong, or the account is deactivated. Capital letters matter."),
        "throttled": _(
            "Too many wrong passwords. Wait %(minutes)d minutes, or ask an administrator for a new password."
        ),
    }

    def clean(self) -> dict[str, Any]:
        if self.errors or self.request is None:
            return self.cleaned_data
        username = self.cleaned_data["username"]
        if not throttle.admit(username, self.request.META.get("REMOTE_ADDR", "")):
            minutes = throttle.WINDOW.seconds // 60
            raise forms.ValidationError(self.error_messages["throttled"], "throttled", {"minutes": minutes})
        cleaned = super().clean()
        throttle.forgive(username)
        return cleaned


class ProfileForm(forms.ModelForm[User]):
    class Meta:
        model = User
        fields = ["first_name", "last_name", "initials"]


class OwnPasswordForm(PasswordChangeForm):
    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.fields["old_password"].widget.attrs.pop("autofocus", None)
        self.fields["new_password1"].help_text = PASSWORD_HELP
        self.fields["new_password2"].help_text = ""
