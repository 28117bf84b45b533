"""Moving a record between draft, submitted, returned and approved."""

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.mending.changes import fixed
from catalog.models import Entry, Status, User
from catalog.models.entries import EntryQuerySet
from catalog.review import waivers
from catalog.review.access import hold, hold_as_seen, tidy
from catalog.storage import saving
from codelists.text import Text
from worksheets.edits import apply
from worksheets.errors import InputError
from worksheets.record import Record

_BLOCKED = Text(
    "Hay errores que impiden aprobar ({tags}). Corríjalos, o admita cada uno con un motivo.",
    "Errors block the approval ({tags}). Correct them, or waive each one with a reason.",
)
_SAY_WHY = Text(
    "Para devolver un registro, comente algún campo o escriba una nota.",
    "To return a record, comment on a field or write a note.",
)
_NO_REVIEW = Text(
    "Esta biblioteca no revisa sus registros: corríjalo usted.",
    "This library does not review its records: correct it yourself.",
)


@transaction.atomic
def submit(actor: User, number: int, note: str = "") -> Entry:
    """In a library that has turned review off since the record was saved, this publishes it."""
    entry = hold(actor, number)
    if entry.status in (Status.DRAFT, Status.RETURNED):
        _move(actor, entry, Status.SUBMITTED if entry.library.reviews else Status.APPROVED, tidy(note))
    return entry


def drafts_of(actor: User) -> EntryQuerySet:
    return Entry.objects.live().filter(created_by=actor, status=Status.DRAFT, library__in=actor.workplaces)


def submit_drafts(actor: User) -> int:
    numbers = list(drafts_of(actor).values_list("pk", flat=True))
    for number in numbers:
        submit(actor, number)
    return len(numbers)


@transaction.atomic
def approve(actor: User, number: int, version: int) -> None:
    entry = hold_as_seen(actor, number, version)
    if entry.status == Status.APPROVED:
        return
    if blocking := [judged.finding for judged in waivers.judge(entry) if judged.blocks]:
        raise InputError(_BLOCKED.format(tags=", ".join(dict.fromkeys(own.tag or own.rule for own in blocking))))
    _move(actor, entry, Status.APPROVED)


@transaction.atomic
def send_back(actor: User, number: int, version: int, note: str = "") -> None:
    """An approved record may be returned too, after an audit; the public keeps seeing it."""
    entry = hold_as_seen(actor, number, version)
    note = tidy(note)
    if not entry.library.reviews:
        raise InputError(_NO_REVIEW)
    if not note and not entry.comments.filter(resolved_at=None).exists():
        raise InputError(_SAY_WHY)
    repeated = entry.status == Status.RETURNED and entry.steps.filter(version=version, note=note, action=entry.status)
    if not repeated:
        _move(actor, entry, Status.RETURNED, note, _responsible(entry))


@transaction.atomic
def correct(actor: User, number: int, version: int, key: str) -> None:
    """Apply one finding's certain fix."""

    def edit(entry: Entry) -> Record:
        return apply(entry.record, finding.fix, entry.manual.tag_order)

    finding = waivers.find(hold_as_seen(actor, number, version), key).finding
    saving.change(actor, number, edit, saving.Occasion(reason=_("Corrected in review: %s") % finding.message))


@transaction.atomic
def correct_all(actor: User, number: int, version: int) -> None:
    hold_as_seen(actor, number, version)
    saving.change(actor, number, fixed, saving.Occasion(reason=_("Apply every certain fix")))


def _responsible(entry: Entry) -> int | None:
    """Whoever submitted the record, or else sent it back to review by editing it, or else entered it."""
    latest = entry.steps.exclude(action=Status.RETURNED).order_by("-pk").first()
    if latest and latest.action == Status.SUBMITTED:
        return latest.author_id
    if entry.approved_version and (edit := entry.revisions.filter(version=entry.approved_version + 1).first()):
        return edit.author_id or entry.created_by_id
    return entry.created_by_id


def _move(actor: User, entry: Entry, status: Status, note: str = "", recipient_id: int | None = None) -> None:
    # Harvesters ask for what has changed by `updated_at`, and an approval changes what they get.
    entry.status, entry.updated_at = status, timezone.now()
    if status == Status.APPROVED:
        entry.approved_version = entry.version
        entry.comments.filter(resolved_at=None).update(resolved_at=entry.updated_at)
    entry.save(update_fields=["status", "approved_version", "updated_at"])
    entry.steps.create(version=entry.version, action=status, note=note, author=actor, recipient_id=recipient_id)
