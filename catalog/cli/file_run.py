"""Going through a file's records, as `check`, `show` and `convert` do."""

import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any, Generic, NamedTuple, TypeVar

from catalog.cli import files
from catalog.cli.losses import LossReport
from catalog.cli.progress import Progress
from codelists.text import Text
from worksheets import links
from worksheets.crosswalk import Loss
from worksheets.formats import limits
from worksheets.formats.items import Entry, Item, Piece, Rejection
from worksheets.formats.parallel import map_source
from worksheets.formats.reading import Source
from worksheets.manual import Context
from worksheets.record import Record

Result = TypeVar("Result")

_LINKED_WITHIN = 32 * limits.MEGABYTE

_ABOUT_RECORD = Text("Registro {position}: {message}", "Record {position}: {message}")
_SET_ASIDE = Text("Registro {position}, omitido: {cause}", "Record {position}, left out: {cause}")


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
    source.require_records()
    files.tell_about(source)
    with Progress(source.size) as progress:
        shares_terminal = sys.stdout.isatty()
        for outcome in results:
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
        tell_of_record(outcome.position, repair)
    losses.add(outcome.position, outcome.losses)


def tell_of_record(position: int, message: Text | str) -> None:
    files.tell(_ABOUT_RECORD.format(position=position, message=message))


def tell_left_out(position: int, cause: Text | str) -> None:
    files.tell(_SET_ASIDE.format(position=position, cause=cause))
