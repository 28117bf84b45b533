"""Going through a file's records, as `check`, `show` and `convert` do."""

import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import chain, islice
from typing import Any, Generic, NamedTuple, TypeVar

from catalog.cli import files
from catalog.cli.losses import LossReport
from catalog.cli.progress import Progress
from codelists.text import Text
from worksheets import links
from worksheets.crosswalk import Loss
from worksheets.errors import InputError
from worksheets.formats import limits
from worksheets.formats.items import Entry, Item, Piece, Rejection
from worksheets.formats.parallel import map_source
from worksheets.formats.reading import Source
from worksheets.manual import Context
from worksheets.record import Record

Result = TypeVar("Result")

_LINKED_WITHIN = 32 * limits.MEGABYTE
_LEADING_REJECTIONS = 1000

_ABOUT_RECORD = Text("Registro {position}: {message}", "Record {position}: {message}")
_SET_ASIDE = Text("Registro {position}, omitido: {cause}", "Record {position}, left out: {cause}")
_NONE_READABLE = Text(
    "No se pudo leer ningún registro de «{name}» ({format}). {cause}",
    "No record of “{name}” ({format}) could be read. {cause}",
)
_NO_RECORDS = Text("«{name}» no contiene registros.", "“{name}” holds no records.")


class Outcome(NamedTuple, Generic[Result]):
    position: int
    offset: int
    result: Result | None = None
    repairs: tuple[Text, ...] = ()
    losses: tuple[Loss, ...] = ()
    cause: Text | None = None  # why the record could not be read


@dataclass
class Contexts:
    """Gives a record the others that it links to, where the file numbers its records and is small enough to hold."""

    source: Source
    worksheet: str | None
    numbered: dict[int, Piece] | None = field(default=None, init=False)

    def of(self, record: Record) -> Context:
        manual = self.source.manual
        worksheet = manual.worksheets[self.worksheet] if self.worksheet else None
        return manual.context(record, worksheet, self._linked(record) if links.link_tags(manual) else None)

    def _linked(self, record: Record) -> dict[int, Record]:
        numbers = links.linked_numbers(record, self.source.manual)
        if not numbers or self.source.size > _LINKED_WITHIN:
            return {}
        if self.numbered is None:
            self.numbered = {piece.number: piece for piece in self.source.pieces() if piece.number}
        items = {number: self.source.decode(self.numbered[number]) for number in numbers & self.numbered.keys()}
        return {number: item.record for number, item in items.items() if isinstance(item, Entry)}


def outcomes(
    work: Callable[[Record, Context], Result], source: Source, worksheet: str | None
) -> Iterator[Outcome[Result]]:
    """`work` done on each record, with progress shown. A file with nothing readable is an InputError."""
    results = map_source(partial(_outcome, work, Contexts(source, worksheet)), source)
    leading = []
    for outcome in islice(results, _LEADING_REJECTIONS):
        leading.append(outcome)
        if not outcome.cause:
            break
    name = source.reader.parts[0].name
    if not leading:
        raise InputError(source.faults[0] if source.faults else _NO_RECORDS.format(name=name))
    if leading[-1].cause and len(leading) < _LEADING_REJECTIONS:
        raise InputError(_NONE_READABLE.format(name=name, format=source.format_name, cause=leading[0].cause))
    files.tell_about(source)
    with Progress(source.size) as progress:
        shares_terminal = sys.stdout.isatty()
        for outcome in chain(leading, results):
            if shares_terminal and outcome.result:
                progress.clear()
            yield outcome
            progress.show(outcome.offset, outcome.position)


def _outcome(work: Callable[[Record, Context], Result], contexts: Contexts, item: Item) -> Outcome[Result]:
    if isinstance(item, Rejection):
        return Outcome(item.position, item.offset, cause=item.cause)
    return Outcome(item.position, item.offset, work(item.record, contexts.of(item.record)), item.repairs, item.losses)


def tell_reading(outcome: Outcome[Any], losses: LossReport) -> None:
    """Say on standard error what went amiss in reading a record."""
    if outcome.cause:
        tell_left_out(outcome.position, outcome.cause)
    for repair in outcome.repairs:
        files.tell(_ABOUT_RECORD.format(position=outcome.position, message=repair))
    losses.add(outcome.position, outcome.losses)


def tell_left_out(position: int, cause: Text) -> None:
    files.tell(_SET_ASIDE.format(position=position, cause=cause))
