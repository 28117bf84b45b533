"""Creating and changing accounts and libraries. The actor is None for a command."""

from collections.abc import Iterable

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.translation import gettext as _

from catalog.accounts import first_run, library_codes, throttle
from catalog.accounts.permissions import require_role
from catalog.administration import audit
from catalog.models import Library, Role, User
from codelists.text import Text
from worksheets.errors import InputError

_LAST_ADMIN = Text(
    "Es la única cuenta activa de administración. Antes de cambiarla, dé ese rol a otra.",
    "This is the only active administrator. Give another account that role first.",
)
_HAS_RECORDS = Text(
    "La biblioteca tiene registros, quizá en la papelera, y no se puede eliminar.",
    "The library has records, perhaps in the bin, and cannot be removed.",
)


@transaction.atomic
def add_account(actor: User | None, account: User, libraries: Iterable[Library]) -> None:
    require_role(actor, Role.ADMIN)
    account.save()
    account.libraries.set(libraries)
    audit.note(actor, _("Created the account %(name)s: %(rights)s") % _described(account))


@transaction.atomic
def change_account(actor: User | None, account: User, libraries: Iterable[Library]) -> None:
    require_role(actor, Role.ADMIN)
    # Locked, so that two administrators cannot each step down trusting in the other.
    admins = User.objects.select_for_update(no_key=True).filter(role=Role.ADMIN, is_active=True).order_by("pk")
    if [admin.pk for admin in admins] == [account.pk] and not (account.is_admin and account.is_active):
        raise InputError(_LAST_ADMIN)
    before = _described(User.objects.get(pk=account.pk))
    account.save(update_fields=["username", "first_name", "last_name", "initials", "role", "is_active"])
    account.libraries.set(libraries)
    after = _described(account)
    if after["name"] != before["name"]:
        audit.note(actor, _("Renamed the account %(old)s to %(new)s") % {"old": before["name"], "new": after["name"]})
    if after["rights"] != before["rights"]:
        audit.note(
            actor, _("Changed the account %(name)s from “%(old)s” to “%(rights)s”") % {**after, "old": before["rights"]}
        )


def _described(account: User) -> dict[str, str]:
    rights = [account.get_role_display(), *account.libraries.values_list("code", flat=True)]
    return {"name": account.username, "rights": ", ".join(rights if account.is_active else [*rights, _("deactivated")])}


@transaction.atomic
def reset_password(actor: User | None, account: User, password: str) -> None:
    """It also ends the account's sessions, and its wait after too many wrong passwords."""
    require_role(actor, Role.ADMIN)
    account.set_password(password)
    account.save(update_fields=["password"])
    throttle.forgive(account.username)
    audit.note(actor, _("Gave the account %s a new password") % account.username)


@transaction.atomic
def save_library(actor: User | None, library: Library) -> None:
    require_role(actor, Role.ADMIN)
    before = Library.objects.filter(pk=library.pk).first()
    library.save(update_fields=["name", "code", "manual", "reviews"] if before else None)
    if before is None:
        audit.note(actor, _("Created the library %s") % _settings_of(library))
    elif (old := _settings_of(before)) != (new := _settings_of(library)):
        audit.note(actor, _("Changed the library “%(old)s” to “%(new)s”") % {"old": old, "new": new})


@transaction.atomic
def add_prescribed_libraries(actor: User, manual_id: str) -> int:
    require_role(actor, Role.ADMIN)
    first_run.take_turn()  # so that a double click finds them made
    missing = library_codes.without_a_library(manual_id)
    for code in missing:
        save_library(actor, Library(name=code.name.es, code=code.code, manual=manual_id))
    return len(missing)


def _settings_of(library: Library) -> str:
    review = _("with review") if library.reviews else _("without review")
    return f"{library.name} ({library.code}), {library.manual}, {review}"


@transaction.atomic
def set_reviews(actor: User, library: Library, reviews: bool) -> None:
    require_role(actor, Role.SUPERVISOR)
    if not actor.works_in(library.pk):
        raise PermissionDenied(_("You do not work in that library."))
    if Library.objects.filter(pk=library.pk).exclude(reviews=reviews).update(reviews=reviews):
        audit.note(actor, (_("Turned review on in %s") if reviews else _("Turned review off in %s")) % library)


@transaction.atomic
def remove_library(actor: User | None, library: Library) -> None:
    require_role(actor, Role.ADMIN)
    if library.entries.exists():
        raise InputError(_HAS_RECORDS)
    audit.note(actor, _("Removed the library %s") % _settings_of(library))
    library.delete()
