"""`tejuelo convert`: a file's records in another manual or format."""

from argparse import ArgumentParser, Namespace
from itertools import chain

from catalog.cli import file_run, files
from catalog.cli.losses import LossReport
from codelists.text import Text
from worksheets import manuals
from worksheets.formats.base import Tags
from worksheets.formats.reading import Source
from worksheets.formats.writing import FORMATS, Target

_OUTPUT_MAPPING = Text(
    "tabla de equivalencias que se aplica al revés al escribir", "equivalence table applied in reverse when writing"
)


def configure(parser: ArgumentParser) -> None:
    files.add_file_argument(parser)
    files.add_writing_options(parser)
    parser.add_argument("--output-mapping", metavar="MAPPING", help=str(_OUTPUT_MAPPING))


def run(options: Namespace) -> int:
    losses = LossReport()
    with files.opened(options.file, options) as source:
        manual = manuals.get(options.to) if options.to else source.manual
        encoding = options.output_encoding or _inherited_encoding(source, options.format)
        target = Target(options.format, manual.id, encoding, files.table_named(options.output_mapping))
        outcomes = file_run.outcomes(target.encode, source, options.worksheet)
        first = next(outcomes)  # nothing is written for a file that turns out unusable
        for notice in target.notices:
            files.tell(notice)
        with files.writing(target, options.output) as writer:
            for outcome in chain([first], outcomes):
                file_run.tell_reading(outcome, losses)
                if encoded := outcome.result:
                    writer.add(encoded)
                    losses.add(outcome.position, encoded.losses)
                    if encoded.refusal:
                        file_run.tell_left_out(outcome.position, encoded.refusal)
    losses.finish()
    return 1 if writer.count < outcome.position or source.faults else 0


def _inherited_encoding(source: Source, format_id: str) -> str:
    """From ISIS to ISIS, a base keeps its encoding."""
    keeps = source.reader.tags is Tags.ISIS and source.encoding in FORMATS[format_id].encodings
    return source.encoding if keeps else ""
