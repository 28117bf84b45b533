"""Carrying out an order, at once or on the worker."""

from collections.abc import Iterator
from dataclasses import asdict
from typing import IO, Any

from django.utils import timezone
from django.utils.text import slugify
from django.utils.translation import gettext as _
from django.utils.translation import ngettext

from catalog.accounts.permissions import require_role
from catalog.jobs import running
from catalog.models import Job, Role
from catalog.printing.cards import card_pages
from catalog.printing.drawing import Page
from catalog.printing.labels import label_pages
from catalog.printing.listings.writing import listing_pages, write_unpaged
from catalog.printing.order import Format, Order, Product
from catalog.printing.pdf import Written, write_pdf
from catalog.printing.preview import missing_characters
from catalog.printing.run import Run
from catalog.storage.saving import require_access

MOST_AT_ONCE = 100  # records; more go to the worker


def pages(run: Run) -> Iterator[Page]:
    if run.order.product == Product.CARDS:
        return card_pages(run)
    return label_pages(run) if run.order.product == Product.LABELS else listing_pages(run)


def produce(run: Run, out: IO[bytes]) -> None:
    """Write the file. `run.on_acceptance` then records what handing it over implies."""
    _check(run)
    if run.order.format == Format.PDF:
        offsets: dict[str, tuple[float, float]] = {
            Product.CARDS: run.settings.card_offset,
            Product.LABELS: run.settings.label_offset,
        }
        written = write_pdf(pages(run), out, run.order.title, offsets.get(run.order.product, (0, 0)))
    else:
        write_unpaged(run, out)
        written = Written(pages=0)
    summary = [ngettext("%d record.", "%d records.", run.records_read) % run.records_read, *run.notes]
    if written.pages:
        summary.append(ngettext("%d page.", "%d pages.", written.pages) % written.pages)
    run.notes[:] = summary
    if written.missing:
        run.warnings.append(missing_characters(written.missing))


def file_name(order: Order) -> str:
    return f"{slugify(Product(order.product).label)}-{timezone.localdate()}.{order.format}"


def is_long(run: Run) -> bool:
    return len(run.numbers) > MOST_AT_ONCE or run.order.write_numbers


def start(run: Run) -> Job:
    _check(run)
    return running.start(run.actor, run.order.title, on_the_worker, order=asdict(run.order))


def on_the_worker(job: Job, order: dict[str, Any]) -> running.Outcome:
    """After a crash it starts afresh: nothing is recorded before the file is whole."""
    run = Run(job.owner, Order(**order), lambda done, total: running.advance(job, done, total))
    name = file_name(run.order)
    job.folder.mkdir(parents=True, exist_ok=True)
    with (job.folder / name).open("wb") as out:
        produce(run, out)
    run.on_acceptance()
    warnings = [_("Warning: %s") % warning for warning in run.warnings]
    return running.Outcome("\n".join([" ".join(run.notes), *warnings]), name)


def _check(run: Run) -> None:
    if run.order.write_numbers:
        require_role(run.actor, Role.SUPERVISOR)
    if run.library and (run.order.mark_printed or run.order.queued):
        require_access(run.actor, run.library.pk)
