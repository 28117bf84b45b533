"""`tejuelo show`: each record of a file as ISBD or as its main card."""

from argparse import ArgumentParser, Namespace

from catalog.cli import file_run, files
from catalog.cli.losses import LossReport
from codelists.text import Text
from worksheets.display.cards import card_text, main_card
from worksheets.display.describing import describe
from worksheets.display.isbd import isbd
from worksheets.manual import Context
from worksheets.record import Record

_AS = Text("descripción ISBD o ficha principal (por omisión)", "ISBD description or main card (default)")


def configure(parser: ArgumentParser) -> None:
    files.add_file_argument(parser)
    parser.add_argument("--as", dest="form", choices=("isbd", "card"), default="card", help=str(_AS))


def run(options: Namespace) -> int:
    work, between = (_card, f"\n{'_' * 60}\n\n") if options.form == "card" else (_isbd, "\n")
    losses = LossReport()
    shown = 0
    with files.opened(options.file, options) as source:
        for outcome in file_run.outcomes(work, source, options.worksheet):
            file_run.tell_reading(outcome, losses)
            if outcome.result is not None:
                print(between * bool(shown) + outcome.result.rstrip("\n"))
                shown += 1
    losses.finish()
    return 1 if shown < outcome.position or source.faults else 0


def _isbd(record: Record, context: Context) -> str:
    return isbd(describe(record, context), context.manual.style)


def _card(record: Record, context: Context) -> str:
    return card_text(main_card(describe(record, context), context.manual.style))
