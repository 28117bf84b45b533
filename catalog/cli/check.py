"""`tejuelo check`: the findings of each record in a file."""

import json
import sys
from argparse import ArgumentParser, Namespace
from collections import Counter

from catalog.cli import file_run, files
from catalog.cli.losses import LossReport
from codelists.text import Text
from worksheets.checks.rules import ERROR, HINT, WARNING
from worksheets.checks.running import check
from worksheets.manual import Context
from worksheets.record import Record

Line = tuple[str, str, str, str]  # tag, rule, severity, message: plain, so that it crosses processes cheaply

_JSON = Text("un objeto JSON por línea", "one JSON object a line")
_SEVERITIES: dict[str, Text] = {
    ERROR: Text("error", "error"),
    WARNING: Text("aviso", "warning"),
    HINT: Text("sugerencia", "hint"),
}
_RECORD = Text("Registro", "Record")
_SUMMARY = Text(
    "Registros: {records}. Errores: {errors}. Avisos: {warnings}. Sugerencias: {hints}.",
    "Records: {records}. Errors: {errors}. Warnings: {warnings}. Hints: {hints}.",
)


def configure(parser: ArgumentParser) -> None:
    files.add_file_argument(parser)
    parser.add_argument("--json", action="store_true", help=str(_JSON))


def run(options: Namespace) -> int:
    counts: Counter[str] = Counter()
    losses = LossReport()
    written = _as_json if options.json else _as_text
    with files.opened(options.file, options) as source:
        for outcome in file_run.outcomes(_findings, source, options.worksheet):
            lines: list[Line] = [("", "record-repaired", WARNING, str(repair)) for repair in outcome.repairs]
            if outcome.cause:
                lines.append(("", "record-unreadable", ERROR, str(outcome.cause)))
            lines += outcome.result or ()
            losses.add(outcome.position, outcome.losses)
            if lines:
                counts.update([line[2] for line in lines])
                sys.stdout.write("".join([written(outcome.position, line) for line in lines]))
    losses.finish()
    if not options.json:
        print(
            _SUMMARY.format(
                records=outcome.position, errors=counts[ERROR], warnings=counts[WARNING], hints=counts[HINT]
            )
        )
    return 1 if counts[ERROR] or source.faults else 0


def _findings(record: Record, context: Context) -> list[Line]:
    return [(found.tag, found.rule, found.severity.value, str(found.message)) for found in check(record, context)]


def _as_json(position: int, line: Line) -> str:
    tag, rule, severity, message = map(json.encoder.encode_basestring, line)
    return f'{{"record": {position}, "tag": {tag}, "rule": {rule}, "severity": {severity}, "message": {message}}}\n'


def _as_text(position: int, line: Line) -> str:
    tag, rule, severity, message = line
    return f"{_RECORD} {position}{', ' if tag else ''}{tag}: {_SEVERITIES[severity]}: {message} [{rule}]\n"
