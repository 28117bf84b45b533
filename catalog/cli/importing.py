"""`tejuelo import`: files into the catalogue. Run again after an interruption, it goes on where it stopped."""

import hashlib
import json
from argparse import ArgumentParser, Namespace
from collections import Counter
from collections.abc import Iterable
from contextlib import ExitStack, closing
from pathlib import Path

from catalog.cli import file_run, files
from catalog.cli.losses import LossReport
from catalog.cli.progress import Progress
from catalog.exchange import importing, rehearsing, tables
from catalog.exchange.seen import Seen
from catalog.exchange.storing import Step
from catalog.models import Library, Status
from catalog.models.exchange import Import, ImportNote, OnDuplicate
from codelists.text import Text
from worksheets.errors import InputError
from worksheets.formats.detection import grouped
from worksheets.formats.reading import Source

_COUNTS = ("read", "stored", "skipped", "rejected", "duplicates", "replaced", "copied")
_FIRST_CODE = "BIB"

_FILES = Text("los archivos; su formato se detecta", "the files; their format is detected")
_DRY_RUN = Text("informa qué pasaría, sin guardar nada", "report what would happen, and store nothing")
_ON_DUPLICATE = Text(
    "con un probable duplicado: añadirlo (por omisión), omitirlo, reemplazar el que hay o sumarlo como ejemplar",
    "with a likely duplicate: add it (default), skip it, replace the one that is there, or add it as a copy",
)
_JSON = Text("escribe los totales como un objeto JSON", "print the totals as one JSON object")
_LIBRARY = Text("código de la biblioteca, si hay varias", "the library's code, if there are several")
_STATUS = Text(
    "estado de los registros; por omisión approved, y submitted para un archivo FCC",
    "the records' status; default: approved, and submitted for an FCC file",
)
_FIRST_NAME = Text("Biblioteca", "Library")
_RESUMING = Text(
    "«{name}»: se continúa la importación interrumpida, tras el registro {position}.",
    "“{name}”: going on with the interrupted import, after record {position}.",
)
_SUMMARY = Text(
    "Leídos: {read}. Guardados: {stored}. Omitidos: {skipped}. Apartados: {rejected}. "
    "Probables duplicados: {duplicates}.",
    "Read: {read}. Stored: {stored}. Skipped: {skipped}. Set aside: {rejected}. Likely duplicates: {duplicates}.",
)
_NOTHING_STORED = Text("Fue un ensayo: no se guardó nada.", "It was a dry run: nothing was stored.")
_SET_ASIDE = Text(
    "Los registros apartados se descargan en Intercambio, en la página de esta importación.",
    "The records that were set aside can be downloaded under Exchange, on this import's page.",
)
_WHICH_LIBRARY = Text(
    "Indique la biblioteca con --library. Las hay: {known}.", "Name the library with --library. There are: {known}."
)


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("files", metavar="FILE", nargs="+", type=Path, help=str(_FILES))
    files.add_reading_options(parser)
    parser.add_argument("--dry-run", action="store_true", help=str(_DRY_RUN))
    parser.add_argument("--on-duplicate", choices=OnDuplicate.values, default="add", help=str(_ON_DUPLICATE))
    parser.add_argument("--library", metavar="CODE", help=str(_LIBRARY))
    parser.add_argument("--status", choices=("approved", "submitted", "draft"), help=str(_STATUS))
    parser.add_argument("--json", action="store_true", help=str(_JSON))


def run(options: Namespace) -> int:
    totals: Counter[str] = Counter()
    with ExitStack() as stack:
        paths = [files.regular_file(path, stack) for path in options.files]
        # All are opened first, so that an unusable one stops the command before anything is stored.
        sources = [stack.enter_context(files.opened(group, options, tables.find)) for group in grouped(paths)]
        for source in sources:
            source.require_records()
        library = _library(options.library, sources[0].manual_id)
        if library.pk is None and not options.dry_run:
            library = Library.objects.get_or_create(code=library.code, defaults=_settings_of(library))[0]
        seen = stack.enter_context(closing(Seen())) if options.dry_run else None
        for source in sources:
            if len(sources) > 1:
                files.tell(f"{source.name}:")
            totals += _take(source, library, options, seen)
    counts = {key: totals[key] for key in _COUNTS}
    if options.json:
        print(json.dumps(counts))
    else:
        print(_SUMMARY.format(**counts))
        if options.dry_run or totals["rejected"]:
            print(_NOTHING_STORED if options.dry_run else _SET_ASIDE)
    return 1 if totals["rejected"] or any(source.faults for source in sources) else 0


def _library(code: str | None, manual_id: str) -> Library:
    """In an installation without libraries, a new one that is not saved yet."""
    libraries = list(Library.objects.all())
    if not libraries:
        return Library(code=(code or _FIRST_CODE)[:30], name=str(_FIRST_NAME), manual=manual_id, reviews=False)
    chosen = [library for library in libraries if code is None or library.code == code]
    if len(chosen) != 1:
        raise InputError(_WHICH_LIBRARY.format(known=", ".join(library.code for library in libraries[:40])))
    return chosen[0]


def _settings_of(library: Library) -> dict[str, object]:
    return {"name": library.name, "manual": library.manual, "reviews": library.reviews}


def _take(source: Source, library: Library, options: Namespace, seen: Seen | None) -> Counter[str]:
    run = Import(
        name=source.name.encode(errors="replace").decode()[:200],
        library=library,
        manual_id=source.manual_id,
        worksheet_id=options.worksheet or "",
        encoding=source.encoding,
        table=source.mapping.to_json() if source.mapping else None,
        status=Status(options.status or importing.usual_status(None, library, source)),
        on_duplicate=options.on_duplicate,
    )
    files.tell_about(source)
    if options.dry_run:
        return _follow(rehearsing.rehearse(run, rehearsing.rehearsal_preparer(run, source), seen=seen), source)
    run.fingerprint = _fingerprint(run, source)
    if earlier := Import.objects.filter(fingerprint=run.fingerprint, finished_at=None, batch__undone_at=None).first():
        run = earlier
        files.tell(_RESUMING.format(name=run.name, position=run.read))
    else:
        importing.begin(run, source)
    _follow(importing.carry_out(run, source), source)
    return Counter({key: getattr(run, key) for key in _COUNTS})


def _fingerprint(run: Import, source: Source) -> str:
    """Of the bytes and of the choices: with others, it is another import."""
    choices = [run.library_id, run.manual_id, run.worksheet_id, run.encoding, run.table, run.status, run.on_duplicate]
    digest = hashlib.sha256(json.dumps(choices).encode())
    for part in source.reader.parts:
        with part.open() as stream:
            while chunk := stream.read(1 << 20):
                digest.update(chunk)
    return digest.hexdigest()


def _follow(steps: Iterable[Step], source: Source) -> Counter[str]:
    counts: Counter[str] = Counter()
    losses = LossReport()
    with Progress(source.size) as progress:
        for step in steps:
            counts += step.counts
            for note in step.notes:
                if note.kind == ImportNote.Kind.REJECTED:
                    file_run.tell_left_out(note.position, note.message)
                elif note.kind != ImportNote.Kind.LOSS:
                    file_run.tell_of_record(note.position, note.message)
            for arrival in step.arrivals:
                losses.add(arrival.position, arrival.losses)
            progress.show(step.arrivals[-1].offset, step.arrivals[-1].position)
    losses.finish()
    return counts
