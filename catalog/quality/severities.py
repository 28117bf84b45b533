"""A library's own severities for the rules."""

from collections.abc import Iterable, Mapping

from django.db import transaction
from django.utils.translation import gettext as _

from catalog.accounts.permissions import require_role
from catalog.administration import audit
from catalog.models import Job, Library, Role, User
from catalog.models.quality import Tally
from catalog.quality import recomputing
from catalog.storage.analysis import OFF
from catalog.storage.saving import require_access
from codelists.text import Text
from worksheets import manuals
from worksheets.checks.rules import Rule, Severity
from worksheets.errors import InputError

AS_IN_MANUAL = ""

_UNKNOWN = Text("«{value}» no es una gravedad.", "“{value}” is not a severity.")


def rules_of(manual_ids: Iterable[str]) -> dict[str, Rule]:
    """Where manuals share an id, the first one's rule."""
    rules: dict[str, Rule] = {}
    for manual_id in manual_ids:
        for rule in manuals.get(manual_id).rules:
            rules.setdefault(rule.id, rule)
    return rules


def rules_in_use(library: Library) -> dict[str, Rule]:
    """Those of the library's manual, then those of any other that it has records in."""
    used = Tally.objects.filter(library_id=library.pk).values_list("manual_id", flat=True).distinct()
    return rules_of([library.manual, *sorted(used)])


@transaction.atomic
def set_severities(actor: User | None, library: Library, chosen: Mapping[str, str]) -> Job | None:
    """Rules that `chosen` does not name stay as they are. Returns the recomputation, if anything changed."""
    require_role(actor, Role.SUPERVISOR)
    require_access(actor, library.pk)
    library = Library.objects.select_for_update(no_key=True).get(pk=library.pk)
    before, known = library.severities, rules_in_use(library)
    changes = {rule: value for rule, value in chosen.items() if rule in known and value != before.get(rule, "")}
    for value in changes.values():
        if value not in (AS_IN_MANUAL, OFF, *Severity):
            raise InputError(_UNKNOWN.format(value=value[:40]))
    if not changes:
        return None
    library.severities = {rule: value for rule, value in (before | changes).items() if value != AS_IN_MANUAL}
    library.save(update_fields=["severities"])
    listed = ", ".join(f"{rule} → {value or _('as in the manual')}" for rule, value in changes.items())
    audit.note(actor, _("Changed the rules of %(library)s: %(changes)s") % {"library": library, "changes": listed})
    switched_on = any(before.get(rule) == OFF for rule in changes)
    return recomputing.after_severities_change(actor, library, None if switched_on else changes)
