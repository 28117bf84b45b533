"""Where the running numbers of a shelf prefix go on."""

from django.db import transaction

from catalog.accounts.permissions import require_role
from catalog.administration import audit
from catalog.models import Counter, Entry, Role, User
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.manual import Manual
from worksheets.record import Record

_IN_USE = Text(
    "{prefix} ya llega hasta el {highest}: el siguiente no puede ser menor que {lowest}.",
    "{prefix} already reaches {highest}: the next number cannot be lower than {lowest}.",
)
_SET = Text("Fijó en {number} el siguiente número de {prefix}.", "Set the next number of {prefix} to {number}.")


@transaction.atomic
def set_next(actor: User, manual: Manual, prefix: str, number: int) -> None:
    require_role(actor, Role.SUPERVISOR)
    counter, _created = Counter.objects.select_for_update().get_or_create(scope=manual.id, prefix=prefix)
    if number <= counter.last and number <= (highest := _highest_in_use(manual, prefix)):
        raise InputError(_IN_USE.format(prefix=prefix, highest=highest, lowest=highest + 1))
    counter.last = number - 1
    counter.save()
    audit.note(actor, str(_SET.format(prefix=prefix, number=number)))


def _highest_in_use(manual: Manual, prefix: str) -> int:
    """The bin counts, because its records may come back."""
    stored = Entry.objects.filter(manual_id=manual.id).values_list("fields", flat=True).iterator()
    taken = (pair for fields in stored for pair in manual.running_numbers(Record.from_json(fields)))
    return max((number for own, number in taken if own == prefix), default=0)
