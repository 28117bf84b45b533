"""An import in the browser: the upload waits in a folder while its choices are made, then goes to the worker."""

import re
import shutil
from collections.abc import Sequence
from datetime import timedelta
from pathlib import Path

from django.core.exceptions import PermissionDenied
from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from catalog.exchange import importing, tables
from catalog.exchange.storing import Step
from catalog.jobs import running
from catalog.models import Job, Library, User
from catalog.models.exchange import Import
from catalog.storage import undoing
from catalog.storage.saving import require_access
from codelists.text import Text
from worksheets import manuals
from worksheets.errors import InputError
from worksheets.formats import limits
from worksheets.formats.reading import Source, manual_of, open_source
from worksheets.mappings import shipped
from worksheets.mappings.suiting import is_foreign, suggestion

MOST_MEGABYTES = 1000
MOST_FILES = 99  # as many as an FCC file has volumes
KEPT_FOR = timedelta(days=7)

TOO_LARGE = Text(
    "Se admiten hasta {size} MB y {files} archivos por vez. Comprímalos en un .zip, o use «tejuelo import» en el "
    "servidor.",
    "Up to {size} MB and {files} files are taken at a time. Pack them in a .zip, or use “tejuelo import” on the "
    "server.",
).format(size=MOST_MEGABYTES, files=MOST_FILES)
_GONE = Text("El archivo ya no está en el servidor; súbalo otra vez.", "The file is no longer here; upload it again.")
_UNDONE = Text("Esta importación se deshizo, y no continúa.", "This import was undone, and does not go on.")


def upload(actor: User, library: Library, files: Sequence["UploadedFile[bytes]"]) -> Import:
    """Keep the files, and start from the manual and the table that lose the least of them."""
    require_access(actor, library.pk)
    if not files:
        raise InputError(tables.NO_FILE)
    if len(files) > MOST_FILES or sum(file.size or 0 for file in files) > MOST_MEGABYTES * limits.MEGABYTE:
        raise InputError(TOO_LARGE)
    for stale in Import.objects.filter(batch=None, created_at__lt=timezone.now() - KEPT_FOR):
        discard(stale)
    run = Import.objects.create(author=actor, library=library, manual_id=library.manual)
    try:
        shutil.rmtree(run.folder, ignore_errors=True)  # left by another catalogue that was restored over
        for at, file in enumerate(files):
            _keep(file, run.folder / f"{at:02}")
        _propose(run, source_of(run))
    except BaseException:
        discard(run)
        raise
    return run


def _keep(file: "UploadedFile[bytes]", folder: Path) -> None:
    """A folder each, so that files may share a name."""
    folder.mkdir(parents=True)
    name = re.sub(r"[^\w.() -]", "_", file.name or "")[-60:].strip(". ") or "_"
    with (folder / name).open("wb") as stream:
        stream.writelines(file.chunks())


def _propose(run: Import, source: Source) -> None:
    manual = manual_of(source.reader.tags, source.manual)
    run.name, run.manual_id = source.name[:200], manual.id
    run.status = importing.usual_status(run.author, run.library, source)
    if name := suggestion(source):
        table = shipped.get(name)
        if manual.notation.indicators or manual.id == table.manual:
            run.table = table.to_json()
            run.manual_id = manual.id if table.manual == manuals.HUB else table.manual
        elif is_foreign(source):
            run.table, run.manual_id = table.to_json(), table.manual
    run.save()


def source_of(run: Import, detect: bool = False) -> Source:
    if not (paths := sorted(run.folder.glob("*/*"))):
        raise InputError(_GONE)
    return open_source(paths, manuals.get(run.manual_id), None if detect else run.encoding, run.mapping)


def discard(run: Import) -> None:
    shutil.rmtree(run.folder, ignore_errors=True)
    run.delete()


def start(run: Import) -> None:
    source = source_of(run)
    source.require_records()
    with transaction.atomic():
        # A second click finds it begun.
        if Import.objects.select_for_update().filter(pk=run.pk, batch=None).first() is None:
            return
        importing.begin(run, source)
        job = running.start(run.author, _("Import of %s") % run.name, import_upload, import_id=run.pk)
        Import.objects.filter(pk=run.pk).update(job=job)


def import_upload(job: Job, import_id: int) -> running.Outcome:
    run = Import.objects.get(pk=import_id)
    if run.batch and run.batch.undone_at:
        raise InputError(_UNDONE)
    if run.finished_at is None:
        source = source_of(run)

        def advance(step: Step) -> None:
            running.advance(job, step.arrivals[-1].offset, source.size)

        for _step in importing.carry_out(run, source, advance):
            pass
    shutil.rmtree(run.folder, ignore_errors=True)
    counts = {key: getattr(run, key) for key in ("read", "stored", "skipped", "rejected")}
    message = _("Read: %(read)d. Stored: %(stored)d. Skipped: %(skipped)d. Set aside: %(rejected)d.") % counts
    return running.Outcome(message, next_url=run.get_absolute_url())


def may_undo(actor: User, run: Import) -> bool:
    is_still = run.batch is not None and run.batch.undone_at is None and (run.job is None or run.job.finished)
    return is_still and actor.works_in(run.library_id) and (actor.is_supervisor or run.author_id == actor.pk)


def start_undoing(actor: User, run: Import) -> Job:
    if run.batch is None or not may_undo(actor, run):
        raise PermissionDenied(_("An import is undone once, after it stops, by its author or a supervisor."))
    shutil.rmtree(run.folder, ignore_errors=True)
    return undoing.start_undoing(actor, run.batch, run.get_absolute_url())
