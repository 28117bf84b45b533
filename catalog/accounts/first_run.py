"""Claiming a new installation."""

from pathlib import Path

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.translation import gettext as _

from catalog.administration import audit
from catalog.models import Library, Role, User
from catalog.storage import numbers, saving
from catalog.storage.contexts import desk_of
from worksheets import manuals
from worksheets.assists import complete
from worksheets.crosswalk import convert
from worksheets.templates import fill_placeholders

_SAMPLES = Path(__file__).with_name("sample_records.txt")


def is_unclaimed() -> bool:
    return not User.objects.exists()


def claim_key() -> str:
    """Known only to whoever can read the server's console or its secret."""
    return salted_hmac("first run", "", algorithm="sha256").hexdigest()[:20]


def is_claim_key(key: str) -> bool:
    return constant_time_compare(key.strip(), claim_key())


def take_turn() -> None:
    """Until the transaction ends, nobody else claims the installation, restores into it or adds a record."""
    numbers.take(*numbers.RECORDS, count=0)


@transaction.atomic
def first_library(code: str = "BIB") -> Library:
    """For a command that needs a library: the oldest, made now if there is none."""
    take_turn()
    library = Library.objects.order_by("pk").first()
    if library is None:
        library = Library(name=_("Library"), code=code, manual=manuals.HUB, reviews=False)
        library.full_clean()
        library.save()
    return library


@transaction.atomic
def claim(admin: User, library: Library) -> None:
    take_turn()
    if not is_unclaimed():
        raise PermissionDenied(_("This installation already has an administrator."))
    library.save()
    admin.role = Role.ADMIN
    admin.save()
    admin.libraries.add(library)
    audit.note(admin, _("Set up the installation, with the library %s") % library)


def add_sample_records(actor: User, library: Library) -> None:
    """The samples are MARC 21, and go through the crosswalk to the library's own manual."""
    hub, manual, desk = manuals.get(manuals.HUB), manuals.get(library.manual), desk_of(actor, library)
    for text in _SAMPLES.read_text(encoding="utf-8").split("\n\n"):
        sample = fill_placeholders(hub.notation.read(text), desk)
        record = manual.renew(convert(sample, hub.context(sample), manual).record, desk)
        assists = [assist.id for assist in manual.assists]
        saving.create(actor, library, manual, complete(record, manual.context(record), assists)[0], assists=assists)
