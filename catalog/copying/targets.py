"""Setting the catalogues that may be searched, which only an administrator does."""

import re
from typing import Any
from urllib.parse import urlsplit

from django import forms
from django.db import transaction
from django.utils.translation import gettext as _

from catalog.accounts.permissions import require_role
from catalog.administration.audit import note
from catalog.models import Role, User
from catalog.models.copying import Target

_HOST = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]*|[0-9a-f:]+")
_Z3950 = re.compile(r"(?:[A-Za-z0-9][A-Za-z0-9._-]*|\[[0-9a-fA-F:]+\]):([0-9]{1,5})/[\w.+/$-]+", re.ASCII)
_NAME = re.compile(r"[\w.:/#-]*", re.ASCII)
_NAMES = ("isbn_index", "title_index", "author_index", "schema")
_USUAL = ("name", "protocol", "address", "enabled")


class TargetForm(forms.ModelForm[Target]):
    class Meta:
        model = Target
        fields = [*_USUAL, "seconds", *_NAMES, "encoding", "username", "password"]
        widgets = {
            "username": forms.TextInput({"autocomplete": "off"}),
            "password": forms.PasswordInput({"autocomplete": "new-password"}),
        }

    @property
    def usual(self) -> list[forms.BoundField]:
        return [self[name] for name in _USUAL]

    @property
    def advanced(self) -> list[forms.BoundField]:
        return [field for field in self if field.name not in _USUAL]

    def clean(self) -> dict[str, Any]:
        data = self.cleaned_data
        if "address" in data and data.get("protocol") == Target.Protocol.Z3950:
            match = _Z3950.fullmatch(data["address"])
            if not match or not 0 < int(match[1]) < 2**16:
                self.add_error("address", _("Write a Z39.50 address as server:port/database."))
        elif "address" in data and not _is_web_address(data["address"]):
            self.add_error("address", _("Write an SRU address as http:// or https://, the server and the database."))
        for name in _NAMES:
            if not _NAME.fullmatch(data.get(name, "")):
                self.add_error(name, _("Write one name or number, without spaces or quotation marks."))
        if not data.get("username"):
            data["password"] = ""
        elif not data.get("password"):  # it is never shown, so blank means unchanged
            data["password"] = self.instance.password
        return data


def _is_web_address(address: str) -> bool:
    try:
        parts = urlsplit(address)
        usable = parts.port != 0 and parts.username is None and _HOST.fullmatch(parts.hostname or "")
    except ValueError:
        return False
    return parts.scheme in ("http", "https") and bool(usable) and address.isprintable() and " " not in address


@transaction.atomic
def save(actor: User, form: TargetForm) -> Target:
    require_role(actor, Role.ADMIN)
    target = form.save()
    address = target.address.partition("?")[0]
    note(actor, _("Set the catalogue “%(name)s” for copying: %(address)s") % {"name": target, "address": address})
    return target


@transaction.atomic
def delete(actor: User, target: Target) -> None:
    require_role(actor, Role.ADMIN)
    note(actor, _("Removed the catalogue “%s” for copying") % target)
    target.delete()
