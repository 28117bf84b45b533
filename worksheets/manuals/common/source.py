"""A record being converted: whatever is never taken from it is a loss."""

import re

from codelists.text import Text
from worksheets.crosswalk import Loss
from worksheets.manual import Manual
from worksheets.notation import MARC
from worksheets.record import Field, Record

_OPENING_MARK = re.compile(r"^[:/+,]\s+(?=\S)")  # punctuation that was typed after the delimiter
_NO_PLACE = Text("{target} no tiene dónde poner este dato.", "{target} has no place for this.")
_NO_CODE = Text("{target} no tiene un código para este valor.", "{target} has no code for this value.")


class Source:
    def __init__(self, record: Record, target: str, manual: Manual | None = None) -> None:
        """`manual` is the record's own; without one, the record is MARC 21."""
        self.record = record
        self._target = target
        self._definitions = manual.fields if manual else {}
        self._notation = manual.notation if manual else MARC
        self._taken: dict[Field, set[int]] = {}
        self._lost: list[Loss] = []

    def take(self, field: Field, codes: str, once: str = "") -> Field:
        """The field with only these subfields: all with one of `codes`, and the first with each of `once`."""
        taken, wanted, kept = self._taken.setdefault(field, set()), set(codes + once), []
        for index, (code, value) in enumerate(field.subfields):
            if code in wanted and value.strip():
                taken.add(index)
                kept.append((code, _OPENING_MARK.sub("", value.strip())))
                if code in once:
                    wanted.remove(code)
        return field.with_subfields(kept)

    def each(self, tags: str, codes: str, once: str = "") -> list[Field]:
        """Take from every field with one of these tags, which spaces separate."""
        return [own for field in self.record.all(*tags.split()) if (own := self.take(field, codes, once)).subfields]

    def first(self, tag: str, codes: str, once: str = "") -> Field:
        """Take from the first field with a tag. Without one, the result is empty."""
        return self.take(self.record.first(tag) or Field(tag), codes, once)

    def defined(self, *tags: str) -> list[Field]:
        """Take what the manual allows of these fields: no unknown subfield, and no repeat that it forbids."""
        fields = []
        for field in self.record.all(*tags):
            definition = self._definitions[field.tag]
            if definition.repeatable or field is self.record.first(field.tag):
                repeatable = "".join(code for code, own in definition.subfields.items() if own.repeatable)
                once = "".join(code for code, own in definition.subfields.items() if not own.repeatable)
                fields.append(self.take(field, repeatable, once))
        return [field for field in fields if field.subfields]

    def text(self, tag: str) -> str:
        """Take a field that has no subfields."""
        field = self.record.first(tag)
        if field is None or not field.subfields or field.subfields[0][0]:
            return ""
        self._taken.setdefault(field, set()).add(0)
        return field.text

    def has_no_code(self, tag: str, value: str) -> None:
        self.lose(tag, value, _NO_CODE.format(target=self._target))

    def lose(self, tag: str, value: str, reason: Text | None = None) -> None:
        if value.strip():
            self._lost.append(Loss(tag, value, reason or _NO_PLACE.format(target=self._target)))

    def losses(self) -> tuple[Loss, ...]:
        reason, losses = _NO_PLACE.format(target=self._target), []
        for field in self.record:
            taken = self._taken.get(field, ())
            if left := [pair for index, pair in enumerate(field.subfields) if index not in taken and pair[1].strip()]:
                losses.append(Loss(field.tag, self._notation.write_content(field.with_subfields(left)), reason))
        return (*losses, *self._lost)
