"""`tejuelo print`: cards, labels and listings."""

import sys
from argparse import ArgumentParser, Namespace
from datetime import date
from pathlib import Path
from shutil import copyfileobj
from tempfile import TemporaryFile
from typing import Any

from catalog.cli.progress import Progress
from catalog.models import Library
from catalog.printing import press
from catalog.printing.drawing import PAPERS
from catalog.printing.order import CARD_STOCK, FULL_SET, Arrangement, Format, Labels, Order, Product
from catalog.printing.run import SCALE, Run
from catalog.printing.sheets import LABEL_SHEETS, OWN_SHEET
from catalog.search.selection import Selection
from codelists.text import Text
from worksheets.display.card_sets import Kind
from worksheets.errors import InputError

_HELP = {
    "output": ".pdf o, para un listado, .html, .txt o .xlsx | .pdf or, for a listing, .html, .txt or .xlsx",
    "query": "solo los registros de esta búsqueda | only the records that this search finds",
    "numbers": "solo estos registros, como 1-50,70 | only these records, as 1-50,70",
    "library": "usa los ajustes y los ejemplares de esta biblioteca | use this library's settings and copies",
    "inventories": "solo estos inventarios, como 100-120,P45 | only these inventory numbers, as 100-120,P45",
    "kinds": "fichas: qué tipos (sin indicarlo, todos menos reference) | cards: which (default: all but reference)",
    "arrangement": "fichas: su orden | cards: their order",
    "stock": "fichas: una por página, o varias en papel para cortar | cards: one a page, or several on paper to be cut",
    "queued": "fichas: solo las pendientes, que dejan de estarlo | cards: only those due, leaving the queue",
    "labels": "etiquetas: tejuelos, códigos de barras o ambos | labels: spine labels, barcodes or both",
    "sheet": "etiquetas: la hoja | labels: the sheet",
    "start": "etiquetas: primer lugar libre de la hoja | labels: the first free place on the sheet",
    "since": "adquisiciones, bajas, inventario: desde AAAA-MM-DD | acquisitions, withdrawals, inventory: from a day",
    "until": "y hasta AAAA-MM-DD | and until YYYY-MM-DD",
    "heading": "listados: su título | listings: their title",
    "first-number": "bibliografía: número del primer asiento | bibliography: the number of the first entry",
    "number-prefix": "bibliografía: lo que precede a cada número | bibliography: what goes before each number",
    "write-numbers": "bibliografía: anota cada número en su registro | bibliography: write each number into its record",
}
_NO_LIBRARY = Text("No hay una biblioteca con el código «{code}».", "No library has the code “{code}”.")
_WHICH_QUEUE = Text(
    "Indique con --library de qué biblioteca son las fichas pendientes.", "Say with --library whose cards are due."
)
_ONLY_PDF = Text("Las fichas y las etiquetas solo salen en PDF.", "Cards and labels come only as PDF.")


def configure(parser: ArgumentParser) -> None:
    def option(name: str, *short: str, **how: Any) -> None:
        parser.add_argument(*short, f"--{name}", help=str(Text.parse(_HELP[name])), **how)

    parser.add_argument("product", choices=Product.values)
    option("output", "-o", type=Path, required=True, metavar="OUT")
    for name in ("query", "numbers", "library", "inventories"):
        option(name, default="")
    option("kinds", nargs="+", choices=[kind.value for kind in Kind], default=FULL_SET)
    option("arrangement", choices=Arrangement.values, default=Arrangement.DIVIDED.value)
    option("stock", choices=[CARD_STOCK, *PAPERS], default=CARD_STOCK)
    option("queued", action="store_true")
    option("labels", choices=Labels.values, default=Labels.BOTH.value)
    option("sheet", choices=[*LABEL_SHEETS, OWN_SHEET])
    option("start", type=int, default=1)
    option("since", type=date.fromisoformat)
    option("until", type=date.fromisoformat)
    option("heading", default="")
    option("first-number", type=int, default=1)
    option("number-prefix", default="")
    option("write-numbers", action="store_true")


def run(options: Namespace) -> int:
    order = _order(options)
    # What is at OUT stays there until the new file is whole.
    with Progress(SCALE) as progress, TemporaryFile(dir=_beside(options.output)) as draft:
        work = Run(None, order, lambda done, total: progress.show(done * SCALE // total, work.records_read))
        press.produce(work, draft)
        draft.seek(0)
        with options.output.open("wb") as out:
            copyfileobj(draft, out)
        work.on_acceptance()
    print(" ".join(work.notes), *work.warnings, sep="\n", file=sys.stderr)
    return 0


def _beside(path: Path) -> Path | None:
    """Fails at once if there is no such folder."""
    path.parent.stat()
    return path.parent if path.is_file() or not path.exists() else None


def _order(options: Namespace) -> Order:
    suffix = options.output.suffix.lower().removeprefix(".")
    file_format = suffix if suffix in Format.values else Format.PDF.value
    if file_format != Format.PDF and options.product in (Product.CARDS, Product.LABELS):
        raise InputError(_ONLY_PDF)
    library = _library(options.library)
    queued = options.queued and options.product == Product.CARDS
    if queued and library is None:
        raise InputError(_WHICH_QUEUE)
    same = "product kinds arrangement stock labels start inventories heading first_number number_prefix write_numbers"
    return Order(
        selection=Selection.from_params({"q": options.query, "numbers": options.numbers}).query_string,
        library=library.pk if library else None,
        own_copies=bool(options.library),
        format=file_format,
        queued=queued,
        mark_printed=queued,
        sheet=options.sheet or "",
        since=str(options.since or ""),
        until=str(options.until or ""),
        **{name: getattr(options, name) for name in same.split()},
    )


def _library(code: str) -> Library | None:
    """The one named, or else the only one that there is."""
    found = list(Library.objects.filter(code=code) if code else Library.objects.all()[:2])
    if code and not found:
        raise InputError(_NO_LIBRARY.format(code=code))
    return found[0] if len(found) == 1 else None
