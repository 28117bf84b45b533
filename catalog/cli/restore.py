"""`tejuelo restore`"""

import argparse
from pathlib import Path

from django.utils import timezone

from catalog.backups import archive
from catalog.backups.restoring import restore
from catalog.cli.progress import Progress
from codelists.text import Text
from worksheets.errors import InputError

_FILE = Text("un archivo hecho con «tejuelo backup»", "a file made by “tejuelo backup”")
_CHECK = Text("solo comprueba que el archivo está entero", "only check that the file is whole")
_NOT_FOUND = Text("No existe el archivo «{path}».", "There is no file “{path}”.")
_WHOLE = Text(
    "El respaldo del {date} está entero. Registros: {records}.", "The backup of {date} is whole. Records: {records}."
)
_DONE = Text(
    "Se restauró el respaldo del {date}. Registros: {records}.", "Restored the backup of {date}. Records: {records}."
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help=str(_FILE))
    parser.add_argument("--check", action="store_true", help=str(_CHECK))


def run(options: argparse.Namespace) -> int:
    if not options.file.is_file():
        raise InputError(_NOT_FOUND.format(path=options.file))
    with Progress(1) as bar:

        def show(done: int, total: int) -> None:
            bar.total = total
            bar.show(done, done)

        header = archive.verify(options.file) if options.check else restore(options.file, show)
    date = f"{timezone.localtime(header.made_at):%Y-%m-%d %H:%M}"
    print((_WHOLE if options.check else _DONE).format(date=date, records=header.records))
    return 0
