"""A MARC 21 record being converted: whatever is never taken from it is a loss."""

from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.manuals.bibes import headings, markup
from worksheets.notation import MARC
from worksheets.record import Field, Record, Subfield

_NO_PLACE = Text("BIBES no tiene dónde poner este dato.", "BIBES has no place for this.")
_BRACKETS = Text(
    "En BIBES los angulares son marcas: se cambiaron por ‹ y ›.",
    "In BIBES angle brackets are marks: they were changed to ‹ and ›.",
)


class Source:
    def __init__(self, marc: Record) -> None:
        self.marc = marc
        self.lost: list[Loss] = []
        self._taken: dict[Field, str] = {}

    def take(self, field: Field, codes: str) -> list[Subfield]:
        self._taken[field] = self._taken.get(field, "") + codes
        return [(code, markup.literal(value.strip())) for code, value in field.subfields if code and code in codes]

    def wording(self, field: Field, codes: str) -> str:
        return headings.wording(field.with_subfields(self.take(field, codes)), codes)

    def give_up(self, field: Field, subfields: list[Subfield]) -> None:
        """Report subfields that were taken along with others of their code, and not used."""
        if subfields:
            self.lost.append(Loss(field.tag, "".join(f"${code}{value}" for code, value in subfields), _NO_PLACE))

    def was_taken(self, field: Field) -> bool:
        return field in self._taken

    def losses(self) -> tuple[Loss, ...]:
        losses = []
        for field in self.marc:
            if field not in self._taken:
                losses.append(Loss(field.tag, MARC.write_content(field), _NO_PLACE))
                continue
            subfields = [(code, value) for code, value in field.subfields if code and value]
            if left := [f"${code}{value}" for code, value in subfields if code not in self._taken[field]]:
                losses.append(Loss(field.tag, "".join(left), _NO_PLACE))
            taken = (value for code, value in subfields if code in self._taken[field])
            losses += [Loss(field.tag, value, _BRACKETS) for value in taken if markup.literal(value) != value]
        return (*losses, *self.lost)
