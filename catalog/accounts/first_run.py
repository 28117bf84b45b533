"""Claiming a new installation."""

from pathlib import Path

from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.utils.crypto import constant_time_compare, salted_hmac
from django.utils.translation import gettext as _

from catalog.models import Counter, Library, Role, User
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


@transaction.atomic
def claim(admin: User, library: Library) -> None:
    # Holding a counter's row makes two simultaneous claims take turns.
    Counter.objects.select_for_update().get_or_create(scope=numbers.RECORDS[0], prefix=numbers.RECORDS[1])
    if not is_unclaimed():
        raise PermissionDenied(_("This installation already has an administrator."))
    library.save()
    admin.role = Role.ADMIN
    admin.save()
    admin.libraries.add(library)


def add_sample_records(actor: User, library: Library) -> None:
    """The samples are MARC 21, and go through the crosswalk to the library's own manual."""
    hub, manual, desk = manuals.get(manuals.HUB), manuals.get(library.manual), desk_of(actor, library)
    for text in _SAMPLES.read_text(encoding="utf-8").split("\n\n"):
        sample = fill_placeholders(hub.notation.read(text), desk)
        record = manual.renew(convert(sample, hub.context(sample), manual).record, desk)
        assists = [assist.id for assist in manual.assists]
        saving.create(actor, library, manual, complete(record, manual.context(record), assists)[0], assists=assists)
