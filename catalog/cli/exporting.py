"""`tejuelo export`: the catalogue, or what a search finds, in any manual and format."""

from argparse import ArgumentParser, Namespace

from catalog.cli import file_run, files
from catalog.cli.losses import LossReport
from catalog.cli.progress import Progress
from catalog.exchange import tables
from catalog.exchange.exporting import Export
from catalog.models import Library
from catalog.search.selection import Selection
from codelists.text import Text
from worksheets import manuals
from worksheets.formats.writing import Target

_QUERY = Text("solo los registros que encuentra esta búsqueda", "only the records that this search finds")
_MAPPING = Text(
    "tabla de equivalencias (incluida, guardada o un archivo), que se aplica al revés",
    "equivalence table (shipped, saved or a file), applied in reverse",
)
_WITHOUT_INTERNAL = Text(
    "omite los campos que el manual reserva al personal", "leave out the fields that the manual keeps to the staff"
)
_SENDER = Text(
    "para fcc: código de la biblioteca que envía; por omisión, el de la única que haya",
    "for fcc: the sending library's code; by default that of the only one",
)
_NOTHING = Text("No hay registros que exportar.", "There are no records to export.")


def configure(parser: ArgumentParser) -> None:
    parser.add_argument("--query", metavar="Q", help=str(_QUERY))
    files.add_writing_options(parser)
    parser.add_argument("--mapping", "--output-mapping", help=str(_MAPPING))
    parser.add_argument("--without-internal", action="store_true", help=str(_WITHOUT_INTERNAL))
    parser.add_argument("--sender", metavar="CODE", help=str(_SENDER))


def run(options: Namespace) -> int:
    export = Export.of((Selection.of_words(options.query) if options.query else Selection()).entries(None))
    codes = list(Library.objects.values_list("code", flat=True)[:2])
    target = Target(
        options.format,
        manuals.get(options.to or export.manual_id).id,
        options.output_encoding,
        files.table_named(options.mapping, tables.find),
        options.sender or (codes[0] if len(codes) == 1 else ""),
    )
    for notice in target.notices if export.numbers else [_NOTHING]:
        files.tell(notice)
    losses = LossReport()
    with files.writing(target, options.output) as writer, Progress(len(export.numbers)) as progress:
        for done, (number, encoded) in enumerate(export.encoded(target, not options.without_internal), 1):
            writer.add(encoded)
            losses.add(number, encoded.losses)
            if encoded.refusal:
                file_run.tell_left_out(number, encoded.refusal)
            progress.show(done, done)
    losses.finish()
    return 1 if writer.count < len(export.numbers) else 0
