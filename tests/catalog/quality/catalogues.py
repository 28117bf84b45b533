"""Records with known faults, and reading the dashboard."""

from catalog.models import Status
from catalog.quality.scope import Scope
from catalog.quality.totals import Totals
from catalog.storage import loading, numbers
from tests.factories import BOOK, as_imported

WRONG_ISBN = BOOK.replace("040 ##", "020 ## $a9789500301007\n040 ##")  # an error without a fix
SHOUTED_LANGUAGE = BOOK.replace("#spa#", "#SPA#")  # an error with a fix
NO_FULL_STOP = BOOK.replace("$cHoracio Quiroga.", "$cHoracio Quiroga")  # a hint with a fix


def load(library, records, status=Status.APPROVED, manual_id="marc21"):
    first = numbers.take(*numbers.RECORDS, len(records))
    prepared = [as_imported(record, manual_id, library.severities) for record in records]
    loading.load(None, library, dict(enumerate(prepared, first)), status)


def counts(user):
    return Totals(Scope(user)).all


def findings_by_rule(user):
    found = {}
    for kind, count in counts(user).findings():
        found[kind.rule] = found.get(kind.rule, 0) + count
    return found
