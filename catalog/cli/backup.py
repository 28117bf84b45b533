"""`tejuelo backup`"""

import argparse
from pathlib import Path

from django.conf import settings
from django.db import connection

from catalog.backups.saving import back_up
from catalog.cli.progress import Progress
from codelists.text import Text
from worksheets.errors import InputError

_FILE = Text("el archivo que se escribe", "the file to write")
_NO_FOLDER = Text("No existe la carpeta «{path}».", "There is no folder “{path}”.")
_NOT_A_FILE = Text("«{path}» no es un archivo: indique el nombre de uno.", "“{path}” is not a file: name one.")
_OWN_FILE = Text("«{path}» es parte de la instalación.", "“{path}” is part of the installation.")
_DONE = Text("Respaldo guardado en {path}. Registros: {records}.", "Backed up to {path}. Records: {records}.")


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help=str(_FILE))


def run(options: argparse.Namespace) -> int:
    path: Path = options.file.resolve()
    if not path.parent.is_dir():
        raise InputError(_NO_FOLDER.format(path=path.parent))
    if path.exists() and not path.is_file():
        raise InputError(_NOT_A_FILE.format(path=options.file))
    database = connection.settings_dict["NAME"]
    if str(path) in (str(settings.TEJUELO_HOME / "secret-key"), *(f"{database}{end}" for end in ("", "-wal", "-shm"))):
        raise InputError(_OWN_FILE.format(path=options.file))
    with Progress(1) as bar:

        def show(done: int, total: int) -> None:
            bar.total = total
            bar.show(done, done)

        header = back_up(path, show)
    print(_DONE.format(path=options.file, records=header.records))
    return 0
