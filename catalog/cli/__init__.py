"""The `tejuelo` command. Each subcommand is a module here, with `configure(parser)` and `run(options)`.

Only the chosen one is imported, so those that need no database start without Django.
"""

import argparse
import io
import os
import sys
from collections.abc import Callable, Sequence
from importlib import import_module

from codelists.text import Text, follow_language
from worksheets.errors import InputError

# name: (module, needs the database, summary)
COMMANDS = {
    "serve": ("serve", True, Text("inicia el servidor web y el de tareas", "run the web server and the task worker")),
    "check": ("check", False, Text("revisa los registros de un archivo", "check the records of a file")),
    "show": ("show", False, Text("muestra un archivo como ISBD o fichas", "show a file as ISBD or cards")),
    "convert": ("convert", False, Text("convierte a otro manual o formato", "convert to another manual or format")),
    "import": ("importing", True, Text("incorpora archivos al catálogo", "add files to the catalogue")),
    "export": ("exporting", True, Text("escribe el catálogo en un archivo", "write the catalogue to a file")),
    "search": ("search", True, Text("busca en el catálogo", "search the catalogue")),
    "print": ("printing", True, Text("imprime fichas, tejuelos y listados", "print cards, labels and listings")),
    "backup": ("backup", True, Text("respalda toda la instalación", "back up the whole installation")),
    "restore": ("restore", True, Text("restaura un respaldo", "restore a backup")),
    "user": ("user", True, Text("administra las cuentas", "manage accounts")),
    "worker": ("worker", True, Text("inicia solo un servidor de tareas", "run a task worker alone")),
}
UNUSABLE_INPUT = 2
INTERRUPTED = 130


def language() -> str:
    return "en" if os.environ.get("TEJUELO_LANGUAGE", "").startswith("en") else "es"


def main(arguments: Sequence[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    follow_language(language)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        return _run(arguments)
    except BrokenPipeError:
        # The reader has gone, as `head` does; keep Python from complaining again when it flushes at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except InputError as error:
        print(f"tejuelo: {error.message}", file=sys.stderr)
    except OSError as error:
        print(
            f"tejuelo: {error.filename}: {error.strerror}" if error.filename else f"tejuelo: {error}", file=sys.stderr
        )
    except KeyboardInterrupt:
        return INTERRUPTED
    return UNUSABLE_INPUT


def _run(arguments: Sequence[str]) -> int:
    parser = argparse.ArgumentParser(prog="tejuelo")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    parsers = {
        name: commands.add_parser(name, help=str(summary), description=str(summary))
        for name, (_, _, summary) in COMMANDS.items()
    }
    if not arguments or arguments[0] not in COMMANDS:
        parser.parse_args(arguments or ["--help"])
    module, needs_database, _ = COMMANDS[arguments[0]]
    if needs_database:
        import_module("catalog.site.startup").set_up_django(language())
    command = import_module(f"catalog.cli.{module}")
    command.configure(parsers[arguments[0]])
    options = parser.parse_args(arguments)
    run: Callable[[argparse.Namespace], int] = command.run
    if not needs_database:
        return run(options)
    startup = import_module("catalog.site.startup")
    with startup.outages_explained():
        startup.prepare_database()
        return run(options)
