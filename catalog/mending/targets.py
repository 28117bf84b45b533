"""Which of the chosen records a batch may touch."""

from typing import NamedTuple

from django.utils.translation import ngettext

from catalog.models import User
from catalog.quality.listing import Listing
from catalog.quality.scope import Scope
from catalog.search.selection import Selection
from worksheets.manual import Manual


class Targets(NamedTuple):
    numbers: list[int]
    of_other_libraries: int = 0
    of_other_manuals: int = 0

    @property
    def left(self) -> str:
        """What to say of the rest."""
        libraries, manuals = self.of_other_libraries, self.of_other_manuals
        foreign = ngettext(
            "%d record is left as it is, because you do not work in its library.",
            "%d records are left as they are, because you do not work in their libraries.",
            libraries,
        )
        unlike = ngettext(
            "%d record is left as it is, because it follows another manual.",
            "%d records are left as they are, because they follow another manual.",
            manuals,
        )
        return " ".join(text % count for text, count in ((foreign, libraries), (unlike, manuals)) if count)


def of_selection(actor: User, selection: Selection, manual: Manual) -> Targets:
    rows = list(selection.entries(actor).values_list("pk", "library_id", "manual_id"))
    workplaces = {library.pk for library in actor.workplaces}
    own = [(number, manual_id) for number, library_id, manual_id in rows if library_id in workplaces]
    numbers = [number for number, manual_id in own if manual_id == manual.id]
    return Targets(numbers, len(rows) - len(own), len(own) - len(numbers))


def with_a_fix(scope: Scope, rule: str) -> Targets:
    return Targets(list(Listing(scope, {"fixable": "1", "rule": rule} if rule else {"fixable": "1"}).numbers()))
