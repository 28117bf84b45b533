"""Checking stored records again, on the worker, when what judges them has changed."""

from collections.abc import Collection

import orjson
from django.db import transaction
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.urls import reverse
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.jobs.running import Outcome, advance, start
from catalog.models import Entry, Job, Library, User
from catalog.models.quality import Assessment, Tally
from catalog.quality import edition, marks
from catalog.storage import indexing

_STEP = 100


def after_upgrade() -> Job | None:
    """Queue the records that other rules than today's have judged, unless that is under way."""
    tallies = Tally.objects.filter(edition=edition.current()).values_list("counts", flat=True)
    current = sum(orjson.loads(counts).get(marks.RECORDS, 0) for counts in tallies)
    live = Entry.objects.count() - Entry.objects.filter(deleted_at__isnull=False).count()
    with transaction.atomic():
        if current >= live or under_way().filter(arguments__edition=edition.current()).exists():
            return None
        return start(None, _("Check the catalogue with the new rules"), check_outdated, edition=edition.current())


def after_severities_change(actor: User | None, library: Library, rules: Collection[str] | None) -> Job:
    """With `rules`, only the records that have a finding of theirs can have changed."""
    title = _("Check the records of %s again") % library
    return start(actor, title, check_library, library_id=library.pk, rules=rules and sorted(rules))


def under_way() -> QuerySet[Job]:
    return Job.objects.filter(function__startswith=f"{__name__}.", state__in=[Job.State.WAITING, Job.State.RUNNING])


def check_outdated(job: Job, **_queued_for: str) -> Outcome:
    # Not NOT IN, which PostgreSQL answers in quadratic time once the list outgrows its working memory.
    judged = Exists(Assessment.objects.filter(pk=OuterRef("pk"), edition=edition.current()))
    outcome = _check(job, Entry.objects.live().filter(~judged))
    Tally.objects.exclude(edition=edition.current()).filter(counts="{}").delete()
    return outcome


def check_library(job: Job, library_id: int, rules: list[str] | None) -> Outcome:
    concerned = Q(*(Q(findings__contains=marks.of_rule(rule)) for rule in rules or ()), _connector=Q.OR)
    return _check(job, Assessment.objects.filter(concerned, library_id=library_id))


def _check(job: Job, records: QuerySet[Entry] | QuerySet[Assessment]) -> Outcome:
    numbers = list(records.filter(pk__gt=job.checkpoint.get("after", -1)).order_by("pk").values_list("pk", flat=True))
    total = job.done + len(numbers)
    for at in range(0, len(numbers), _STEP):
        step = numbers[at : at + _STEP]
        with transaction.atomic():
            indexing.reindex(step)
            advance(job, job.done + len(step), total, {"after": step[-1]})
    message = ngettext("%d record was checked again.", "%d records were checked again.", total) % total
    return Outcome(message, next_url=reverse("quality:dashboard"))
