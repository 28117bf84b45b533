"""The numbers by which a file's records know one another, and their way to a catalogue's numbers and back.

A master or an .id file keeps its MFNs. In any other file a link can only mean a position, which a deleted record
shifts, so it is believed only when the record there links back. A link that cannot be believed becomes `256?`,
which keeps the number in view and leads nowhere.
"""

from collections.abc import Callable
from dataclasses import dataclass, field

from codelists.text import Text
from worksheets.formats.items import Entry, Item, Piece
from worksheets.formats.reading import Source, manual_of
from worksheets.links import link_tags, linked_number, links
from worksheets.manual import Manual
from worksheets.record import Record

_HIGHEST_MFN = 10**9

_ABSENT = Text(
    "El campo {tag} enlaza con el registro {number}, que no está en el archivo; queda como «{number}?».",
    "Field {tag} links to record {number}, which is not in the file; it is left as “{number}?”.",
)
_DOUBTFUL = Text(
    "El campo {tag} enlaza con el registro {number}, pero el que ocupa esa posición no lo confirma en su campo "
    "{inverse}; queda como «{number}?». Un archivo .mst conserva los números.",
    "Field {tag} links to record {number}, but the one in that position does not confirm it in its field {inverse}; "
    "it is left as “{number}?”. An .mst file keeps the numbers.",
)
_ONE_SIDED = Text(
    "El campo {tag} enlaza con el MFN {number}, que no lo confirma en su campo {inverse}; se conserva.",
    "Field {tag} links to MFN {number}, which does not confirm it in its field {inverse}; it is kept.",
)


def relinked(record: Record, manual: Manual, new_number: Callable[[str, int], int | None]) -> Record:
    """The record with each link as `new_number(tag, number)` says; None puts it in doubt."""
    tags = link_tags(manual)
    fields = []
    for own in record:
        number = linked_number(own) if own.tag in tags else None
        new = new_number(own.tag, number) if number else number
        fields.append(own if new == number else own.with_value("", str(new or f"{number}?")))
    return Record(fields)


@dataclass
class FileNumbers:
    """What one pass over a file tells. Only the records at the ends of links are held."""

    source: Source
    has_mfns: bool = True
    lowest: int = 1
    highest: int = 0
    links: dict[int, set[tuple[str, int]]] = field(default_factory=dict)
    targets: dict[int, Piece] = field(default_factory=dict)

    @classmethod
    def of(cls, source: Source) -> "FileNumbers":
        found = cls(source)
        count = 0
        for piece in source.pieces():
            count += 1
            if piece.number and found.highest < piece.number < _HIGHEST_MFN:
                found.lowest, found.highest = found.lowest if found.highest else piece.number, piece.number
            elif not piece.fault:
                found.has_mfns = False
        if not found.has_mfns:
            found.lowest, found.highest = 1, count
        if may_link(source):
            found._gather_links()
        return found

    def _gather_links(self) -> None:
        for item in self.source:
            if isinstance(item, Entry) and (own := links(item.record, self.source.manual)):
                self.links[self.number_of(item)] = own
        if wanted := {number for own in self.links.values() for _, number in own}:
            pieces = (piece for piece in self.source.pieces() if self.number_of(piece) in wanted)
            self.targets = {self.number_of(own): own for own in pieces if isinstance(self.source.decode(own), Entry)}

    def number_of(self, item: Item | Piece) -> int:
        return item.number or 0 if self.has_mfns else item.position

    def resolve(self, entry: Entry, shift: int) -> tuple[Record, dict[int, Record], list[Text]]:
        """The record and those that it links to, in the catalogue's numbers, and what is amiss with its links."""
        own = self.number_of(entry)
        if own not in self.links:
            return entry.record, {}, []
        linked = {}
        for tag, number in self.links[own]:
            if self.believes(own, tag, number) and isinstance(other := self.source.decode(self.targets[number]), Entry):
                linked[number + shift] = self._shifted(other, shift)
        doubts = [doubt for link in sorted(self.links[own]) if (doubt := self._doubt(own, *link))]
        return self._shifted(entry, shift), linked, doubts

    def believes(self, own: int, tag: str, number: int) -> bool:
        return number != own and number in self.targets and (self.has_mfns or self._confirmed(own, tag, number))

    def _confirmed(self, own: int, tag: str, number: int) -> bool:
        return (link_tags(self.source.manual)[tag].inverse, own) in self.links.get(number, ())

    def _shifted(self, entry: Entry, shift: int) -> Record:
        own = self.number_of(entry)
        return relinked(
            entry.record, self.source.manual, lambda tag, n: n + shift if self.believes(own, tag, n) else None
        )

    def _doubt(self, own: int, tag: str, number: int) -> Text | None:
        if self.believes(own, tag, number):
            text = None if self._confirmed(own, tag, number) else _ONE_SIDED
        else:
            text = _DOUBTFUL if number in self.targets else _ABSENT
        return text and text.format(tag=tag, number=number, inverse=link_tags(self.source.manual)[tag].inverse)


def may_link(source: Source) -> bool:
    """A crosswalk carries no links, so only a file in the manual's own tags has them."""
    return bool(link_tags(source.manual)) and manual_of(source.reader.tags, source.manual) is source.manual
