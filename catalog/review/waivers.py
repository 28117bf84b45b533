"""Which findings block approval, and letting one pass with a reason."""

import hashlib
from typing import NamedTuple

import orjson
from django.db import transaction
from django.utils import timezone

from catalog.editing.preview import locate
from catalog.holdings import findings as holdings
from catalog.models import Entry, User
from catalog.models.review import Waiver
from catalog.review.access import hold_as_seen, tidy
from catalog.storage.analysis import Analysis
from catalog.storage.indexing import analyse
from codelists.text import Text
from worksheets.checks.rules import ERROR, Finding
from worksheets.errors import InputError

_NO_REASON = Text("Diga por qué se admite este error.", "Say why this error is let pass.")
_GONE = Text("El registro ya no tiene esa observación.", "The record no longer has that finding.")


class Judged(NamedTuple):
    finding: Finding
    key: str
    waiver: Waiver | None

    @property
    def blocks(self) -> bool:
        return self.finding.severity == ERROR and self.waiver is None


def key_of(finding: Finding) -> str:
    """The same while the rule says the same of the same field, wherever that field moves.

    What a rule says of no field, such as which of several is missing, only its message tells apart.
    """
    about = [finding.rule, finding.tag, finding.code, finding.field, finding.message.en]
    return hashlib.sha256(orjson.dumps(about, default=tuple)).hexdigest()[:32]


def judge(entry: Entry, analysis: Analysis | None = None) -> list[Judged]:
    """The findings that the editor shows, errors first, each with its waiver."""
    analysis = analysis or analyse(entry)
    findings = [*analysis.findings, *holdings.findings(analysis, entry.library, entry)]
    keyed = [(item.finding, key_of(item.finding)) for item in locate(findings, analysis.record)]
    waivers = {}
    if any(finding.severity == ERROR for finding in findings):
        waivers = {waiver.key: waiver for waiver in entry.waivers.filter(withdrawn_at=None).select_related("author")}
    return [Judged(finding, key, waivers.get(key)) for finding, key in keyed]


def find(entry: Entry, key: str) -> Judged:
    for judged in judge(entry):
        if judged.key == key:
            return judged
    raise InputError(_GONE)


@transaction.atomic
def waive(actor: User, number: int, version: int, key: str, reason: str) -> None:
    entry = hold_as_seen(actor, number, version)
    if not (reason := tidy(reason)):
        raise InputError(_NO_REASON)
    if (judged := find(entry, key)).blocks:
        message = str(judged.finding.message)
        entry.waivers.create(key=key, tag=judged.finding.tag, message=message, reason=reason, author=actor)


@transaction.atomic
def withdraw(actor: User, number: int, version: int, key: str) -> None:
    """The error blocks again; the waiver stays in the record's history."""
    waivers = hold_as_seen(actor, number, version).waivers
    waivers.filter(key=key, withdrawn_at=None).update(withdrawn_at=timezone.now())
