"""The options and the output of the commands that read or write files."""

import os
import shutil
import sys
import tempfile
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import IO, TYPE_CHECKING

from codelists.text import Text
from worksheets import manuals
from worksheets.definitions import Worksheet
from worksheets.errors import InputError
from worksheets.formats.base import Writer
from worksheets.formats.reading import Source, open_source
from worksheets.manual import Manual

if TYPE_CHECKING:
    from worksheets.formats.writing import Target
    from worksheets.mappings.table import Table

    TableFinder = Callable[[str], Table | None]

_FILE = Text(
    "el archivo; su formato se detecta (- es la entrada estándar)",
    "the file; its format is detected (- is standard input)",
)
_MANUAL = Text("manual de los registros: {ids} (por omisión, marc21)", "the records' manual: {ids} (default: marc21)")
_WORKSHEET = Text("hoja de trabajo; por omisión, según el contenido", "worksheet; by default the content chooses")
_ENCODING = Text("codificación, si la detectada no es la correcta", "encoding, if the detected one is wrong")
_MAPPING = Text(
    "tabla de equivalencias: cepal, catalis, abcd-marc, libro o un archivo",
    "equivalence table: cepal, catalis, abcd-marc, libro or a file",
)
_TO = Text("manual al que se convierte", "the manual to convert to")
_FORMAT = Text("formato que se escribe", "the format to write")
_OUTPUT = Text("archivo que se escribe; por omisión, la salida estándar", "the file to write; default: standard output")
_OUTPUT_ENCODING = Text(
    "para isis: cp850 (por omisión), cp1252, cp437 o utf-8", "for isis: cp850 (default), cp1252, cp437 or utf-8"
)
_NO_WORKSHEET = Text(
    "El manual {manual} no tiene la hoja «{id}». Las hay: {known}.",
    "The manual {manual} has no worksheet “{id}”. There are: {known}.",
)
_DOUBTFUL = Text(
    "La codificación es dudosa; se usa la primera. Si otra se lee mejor, indíquela:",
    "The encoding is doubtful; the first is used. If another reads better, give it:",
)
_NO_COLUMNS = Text(
    "No se reconoce ninguna columna de «{name}»: llámelas Título, Autor, Editorial, Año… o use --mapping.",
    "No column of “{name}” is recognised: call them Title, Author, Publisher, Year… or use --mapping.",
)
_VOLUME = Text("El volumen {number} está en {path}.", "Volume {number} is in {path}.")
_NOT_FOUND = Text("No existe el archivo «{path}».", "There is no file “{path}”.")
_IS_FOLDER = Text("«{path}» es una carpeta, no un archivo.", "“{path}” is a folder, not a file.")


def add_file_argument(parser: ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help=str(_FILE))
    add_reading_options(parser)


def add_reading_options(parser: ArgumentParser) -> None:
    parser.add_argument("--manual", help=str(_MANUAL.format(ids=", ".join(manuals.ids()))))
    parser.add_argument("--worksheet", help=str(_WORKSHEET))
    parser.add_argument("--encoding", help=str(_ENCODING))
    parser.add_argument("--mapping", help=str(_MAPPING))


def add_writing_options(parser: ArgumentParser) -> None:
    from worksheets.formats.writing import FORMATS

    parser.add_argument("--to", metavar="MANUAL", help=str(_TO))
    parser.add_argument("--format", required=True, choices=FORMATS, help=str(_FORMAT))
    parser.add_argument("-o", "--output", metavar="OUT", type=Path, help=str(_OUTPUT))
    parser.add_argument("--output-encoding", default="", help=str(_OUTPUT_ENCODING))


def table_named(name: str | None, saved: "TableFinder | None" = None) -> "Table | None":
    if not name:
        return None
    from worksheets.mappings import shipped

    return (saved(name) if saved else None) or shipped.load(name)


def worksheet_named(manual: Manual, name: str | None) -> Worksheet | None:
    if name and name not in manual.worksheets:
        raise InputError(_NO_WORKSHEET.format(manual=manual.id, id=name, known=", ".join(manual.worksheets)))
    return manual.worksheets[name] if name else None


@contextmanager
def opened(paths: Path | Sequence[Path], options: Namespace, saved: "TableFinder | None" = None) -> Iterator[Source]:
    """The source that the reading options describe. Without --manual, a table's own manual is the default."""
    table = table_named(options.mapping, saved)
    manual = manuals.get(options.manual or (table.manual if table else manuals.HUB))
    worksheet_named(manual, options.worksheet)
    with ExitStack() as stack:
        files = [regular_file(path, stack) for path in ([paths] if isinstance(paths, Path) else paths)]
        source = open_source(files, manual, options.encoding, table)
        if source.mapping and not table and not source.mapping.rows:
            raise InputError(_NO_COLUMNS.format(name=files[0].name))
        yield source


def regular_file(path: Path, stack: ExitStack) -> Path:
    """A file is read more than once, so a pipe is copied first."""
    if path.is_file():
        return path
    if str(path) != "-" and (path.is_dir() or not path.exists()):
        raise InputError((_IS_FOLDER if path.is_dir() else _NOT_FOUND).format(path=path))
    copy = Path(stack.enter_context(tempfile.TemporaryDirectory()), path.name)
    with copy.open("wb") as stream:
        shutil.copyfileobj(sys.stdin.buffer if str(path) == "-" else stack.enter_context(path.open("rb")), stream)
    return copy


def tell(message: object) -> None:
    print(f"\r\x1b[K{message}" if sys.stderr.isatty() else message, file=sys.stderr)


def tell_about(source: Source) -> None:
    """Say on standard error what is doubtful or wrong about the file as a whole."""
    for message in (*source.faults, *source.notices):
        tell(message)
    if source.choices:
        tell(_DOUBTFUL)
    for choice in source.choices:
        tell(f"  --encoding {choice.encoding:10} {' | '.join(choice.samples[:2])}")


@contextmanager
def writing(target: "Target", path: Path | None) -> Iterator[Writer]:
    """A writer to `path` or standard output. Further FCC volumes go beside `path`, numbered."""
    if path is None or str(path) == "-":
        with target.writer(sys.stdout.buffer) as writer:
            yield writer
        sys.stdout.buffer.flush()
        return
    with ExitStack() as stack:

        def open_volume(number: int) -> IO[bytes]:
            volume = path.with_stem(f"{path.stem}-{number:02}")
            tell(_VOLUME.format(number=number, path=volume))
            return stack.enter_context(_replacing(volume))

        with target.writer(stack.enter_context(_replacing(path)), open_volume) as writer:
            yield writer


@contextmanager
def _replacing(path: Path) -> Iterator[IO[bytes]]:
    """The file takes its name only when it is whole, so a failure leaves what was there."""
    if path.exists() and not path.is_file():
        with path.open("wb") as stream:
            yield stream
        return
    path = path.resolve()
    partial = path.with_name(f"{path.name}.{os.getpid()}.part")
    try:
        with partial.open("wb") as stream:
            yield stream
        partial.replace(path)
    finally:
        partial.unlink(missing_ok=True)
