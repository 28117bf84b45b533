"""What a file would bring, shown before anything is stored."""

from collections import Counter
from dataclasses import dataclass, field
from itertools import islice

from django.utils.safestring import SafeString
from django.utils.translation import gettext as _

from catalog.exchange import rehearsing, reports, staging
from catalog.exchange.preparing import Preparer
from catalog.exchange.storing import Note
from catalog.jobs import running
from catalog.models import Job
from catalog.models.exchange import Import, ImportNote
from catalog.models.printing import PrintSettings
from catalog.printing.preview import card_preview
from catalog.storage.analysis import Analysis
from worksheets.checks.rules import Finding, Severity
from worksheets.crosswalk import Loss
from worksheets.formats import limits
from worksheets.formats.items import Entry
from worksheets.formats.reading import Source

SAMPLED = 300
_CARDS, _FINDINGS, _NOTES = 2, 8, 20
_COUNTED_WITHIN = 64 * limits.MEGABYTE


@dataclass
class Preview:
    total: int | None  # None where counting would keep the page waiting
    counts: Counter[str]
    cards: list[tuple[int, SafeString]] = field(default_factory=list)
    findings: list[tuple[Finding, int]] = field(default_factory=list)  # one of each rule, and how many records have it
    losses: list[tuple[Loss, int]] = field(default_factory=list)
    notes: list[tuple[str, int, list[Note]]] = field(default_factory=list)  # a kind's name, its count, the first

    @property
    def is_whole(self) -> bool:
        return self.total == self.counts["read"]


def preview_of(run: Import, source: Source) -> Preview:
    source.require_records()
    prepare = rehearsing.rehearsal_preparer(run, source)
    (step,) = rehearsing.rehearse(run, prepare, SAMPLED)
    total = sum(1 for _piece in source.pieces()) if source.size < _COUNTED_WITHIN else None
    preview = Preview(total, step.counts)
    readable = {own.position for own in step.arrivals if own.prepared}
    _analyse(preview, prepare, readable, PrintSettings.of(run.library))
    losses = reports.LossTally()
    for arrival in step.arrivals:
        losses.add(arrival.losses)
    preview.losses = losses.commonest()
    for kind in ImportNote.Kind:
        if kind != ImportNote.Kind.LOSS and (notes := [note for note in step.notes if note.kind == kind]):
            preview.notes.append((str(kind.label), len(notes), notes[:_NOTES]))
    return preview


def _analyse(preview: Preview, prepare: Preparer, positions: set[int], printing: PrintSettings) -> None:
    examples: dict[str, Finding] = {}
    counts: Counter[str] = Counter()
    for item in islice(prepare.source, SAMPLED):
        if isinstance(item, Entry) and item.position in positions:
            record, context, _number, _remarks = prepare.received(item)
            analysis = Analysis(record, context, prepare.severities)
            found = {finding.rule: finding for finding in analysis.findings}
            examples = found | examples
            counts.update(found.keys())
            if len(preview.cards) < _CARDS:
                card = card_preview(analysis.description, context.manual.style, printing.card_format)
                preview.cards.append((item.position, card))
    worst = sorted(counts, key=lambda rule: (list(Severity).index(examples[rule].severity), -counts[rule]))
    preview.findings = [(examples[rule], counts[rule]) for rule in worst[:_FINDINGS]]


def start_rehearsal(run: Import) -> Job:
    return running.start(run.author, _("Dry run of %s") % run.name, rehearse_upload, import_id=run.pk)


def rehearse_upload(job: Job, import_id: int) -> running.Outcome:
    """The whole file, where the page shows only its beginning."""
    run = Import.objects.filter(pk=import_id).first() or Import(pk=import_id)
    source = staging.source_of(run)
    counts: Counter[str] = Counter()
    job.folder.mkdir(parents=True, exist_ok=True)
    name = _("report.csv")
    with (job.folder / name).open("wb") as stream:
        stream.write(reports.heading())
        for step in rehearsing.rehearse(run, rehearsing.rehearsal_preparer(run, source)):
            counts += step.counts
            stream.writelines(map(reports.line_of, step.notes))
            running.advance(job, step.arrivals[-1].offset, source.size)
    message = _(
        "Nothing was stored. Records in the file: %(read)d. Likely duplicates: %(duplicates)d. "
        "Unreadable: %(rejected)d. With cataloguing errors: %(with_errors)d."
    )
    return running.Outcome(message % counts, name, run.get_absolute_url())
