"""Applying a table to a record as its file has it."""

import re
from dataclasses import dataclass

from codelists.text import Text, fold
from worksheets import manuals
from worksheets.crosswalk import Conversion, Loss, convert
from worksheets.manual import Manual
from worksheets.mappings import keeping
from worksheets.mappings.completing import blank_fields, completed
from worksheets.mappings.table import TERMS, WHOLE, Row, Table
from worksheets.mappings.transforms import TRANSFORMS, without_markup
from worksheets.record import LEADER, Field, Record, Subfield

_ONCE = ("041", "260", "264")  # MARC lets them repeat, but several languages or places belong in one
_KEPT = Text("sin equivalencia; se conserva en {tag}", "no equivalence; kept in {tag}")

Origin = tuple[str, int]  # a source, and which of its occurrences


@dataclass
class _Draft:
    tag: str
    indicators: str
    subfields: list[Subfield]
    origins: set[Origin]
    asked: str  # the tag that its row names, where `later` gave it another

    def has(self, code: str) -> bool:
        return any(own == code for own, _ in self.subfields)


def apply(table: Table, record: Record, manual: Manual) -> Conversion:
    own = manuals.get(table.manual)
    building = _Building(table, own, record)
    mapped, unplaced = building.record(), building.unplaced()
    mapped, losses = convert(mapped, own.context(mapped), manual)
    reason = _KEPT.format(tag=keeping.keeping_tag(manual))
    # What the crosswalk drops is the library's data too, except in the fixed fields that were made up here.
    made_up = () if table.same_tags else tuple(building.fixed)
    dropped = (loss for loss in losses if loss.value.strip() and loss.tag not in made_up)
    unplaced += [Field.plain(f"{own.id} {loss.tag}", loss.value) for loss in dropped]
    kept = tuple(Loss(field.tag, keeping.content(field), reason) for field in unplaced)
    return Conversion(keeping.with_kept(mapped, manual, unplaced), kept)


class _Building:
    def __init__(self, table: Table, manual: Manual, source: Record) -> None:
        self.table, self.manual, self.source = table, manual, source
        self.occurrences: dict[str, list[Field]] = {}
        for field in source:
            self.occurrences.setdefault(source_key(field.tag), []).append(field)
        self.placed: set[tuple[int, str]] = set()  # (id of a source field, its part)
        self.drafts: list[_Draft] = []
        self.fixed: dict[str, str] = {}
        if table.same_tags:
            taken = {(source_key(row.source), row.part) for row in table.rows}
            passed = [
                field
                for field in source
                if taken.isdisjoint((source_key(field.tag), code) for code, _ in ((WHOLE, ""), *field.subfields))
                and not (manual.notation.indicators and len(field.tag) > 3)
            ]
            self.placed = {(id(field), WHOLE) for field in passed}
            for tag, indicators, subfields in manual.from_isis(Record(passed)):
                self.drafts.append(_Draft(tag, indicators, list(subfields), set(), tag))
        elif manual.notation.indicators:
            self.fixed = blank_fields()

    def record(self) -> Record:
        for row in self.table.rows:
            fields = self.occurrences.get(source_key(row.source))
            if fields and (not row.when or row.holds_for(Record(Field.plain(*own) for own in self.fixed.items()))):
                self._follow(row, fields)
        fixed = [Field.plain(tag, text) for tag, text in self.fixed.items()]
        drafted = [Field(draft.tag, draft.indicators, tuple(draft.subfields)) for draft in self.drafts]
        if not self.table.same_tags:
            record = Record(sorted(fixed + drafted, key=lambda field: self.manual.tag_order(field.tag)))
            return completed(record) if self.manual.notation.indicators else record
        record = Record(drafted)
        for field in fixed:
            old = record.first(field.tag)
            record = record.replaced(old, field) if old else record.added(field, self.manual.tag_order)
        return record

    def unplaced(self) -> list[Field]:
        """Whole fields, where any part of them found no place: a part alone may mean nothing."""
        return [
            field
            for field in self.source
            if (id(field), WHOLE) not in self.placed
            and any(value.strip() and (id(field), code) not in self.placed for code, value in field.subfields)
        ]

    def _follow(self, row: Row, fields: list[Field]) -> None:
        found = [(at, field, self._values(row, field)) for at, field in enumerate(fields)]
        is_single = sum(len(values) for _, _, values in found) == 1
        count = 0
        for at, field, values in found:
            fits = bool(values) and all(values)
            for value in filter(None, values):
                if row.place.position is None:
                    self._put(row, field, value, (row.source, at), is_single)
                elif count or (row.place.tag == LEADER and len(value) > 1):
                    fits = False
                else:
                    self._set(row.place.tag, row.place.position, value)
                count += 1
            if fits and not row.keep and not row.is_signal:
                self.placed.add((id(field), row.part))

    def _values(self, row: Row, field: Field) -> list[str]:
        """The row's values in a field. One that it cannot use is empty."""
        texts = [value.strip() for code, value in field.subfields if row.part in (code, WHOLE) and value.strip()]
        texts = [" ".join(texts)] if texts and row.part == WHOLE else texts
        values = [value.strip() for text in texts for value in _split(text, row.split) if value.strip()]
        if self.table.markup:
            values = list(map(without_markup, values))
        if row.values:
            known = {fold(old): new for old, new in row.values.items()}
            values = [known.get(fold(value), known.get(WHOLE, "")) for value in values]
        return list(map(TRANSFORMS[row.transform].forward, values)) if row.transform else values

    def _set(self, tag: str, position: int, value: str) -> None:
        passed = next((draft.subfields[0][1] for draft in self.drafts if draft.tag == tag and draft.subfields), "")
        text = self.fixed.get(tag, passed).ljust(position)
        self.fixed[tag] = text[:position] + value.replace("#", " ") + text[position + len(value) :]

    def _put(self, row: Row, field: Field, value: str, origin: Origin, is_single: bool) -> None:
        tag, code, _ = row.place
        if row.part == WHOLE and not code and not self.manual.notation.indicators and not row.split:
            self._start(row, list(field.subfields), origin)
            return
        drafts = [draft for draft in self.drafts if draft.asked == tag]
        own = [draft for draft in drafts if origin in draft.origins]
        if row.append and (last := next((draft for draft in reversed(own or drafts) if draft.has(code)), None)):
            at = max(at for at, (own_code, _) in enumerate(last.subfields) if own_code == code)
            last.subfields[at] = (code, f"{last.subfields[at][1]}{row.append}{value}")
            return
        subfield = (code, row.prefix + value)
        hosts = self._hosts(row, drafts, own, is_single)
        for draft in hosts:
            draft.subfields.insert(len(draft.subfields) if code else 0, subfield)
            draft.origins.add(origin)
        if not hosts:
            self._start(row, [subfield], origin)

    def _hosts(self, row: Row, drafts: list[_Draft], own: list[_Draft], is_single: bool) -> list[_Draft]:
        """The fields already begun that a value joins, as a publisher joins its place."""
        tag, code, _ = row.place
        if own and not own[-1].has(code):
            return own[-1:]
        drafts = [draft for draft in drafts if row.indicators.replace("#", " ") in ("", draft.indicators)]
        others = [draft for draft in drafts if not row.later and all(name != row.source for name, _ in draft.origins)]
        if lacking := [draft for draft in others if not draft.has(code)]:
            return lacking if is_single and tag in self.manual.copy_tags else lacking[:1]
        definition = self.manual.fields.get(tag)
        is_shared = drafts and drafts[-1].subfields[:1] and drafts[-1].subfields[0][0] != code
        subfield = definition.subfields.get(code) if definition else None
        if definition and subfield and subfield.repeatable and (is_shared or not definition.repeatable or tag in _ONCE):
            return drafts[-1:]
        return []

    def _start(self, row: Row, subfields: list[Subfield], origin: Origin) -> None:
        asked = tag = row.place.tag
        rivals = {own.place.tag for own in self.table.rows if own.later and own.place.tag[0] == tag[0]}
        rivals = rivals if self.manual.notation.indicators and tag[0] == "1" else {tag}  # MARC has one main entry
        if row.later and any(draft.tag in rivals for draft in self.drafts):
            tag = row.later
        has_indicators = self.manual.notation.indicators and not tag.startswith("00")
        indicators = row.indicators.replace("#", " ").ljust(2) if has_indicators else ""
        draft = _Draft(tag, indicators, subfields + row.constants, {origin}, asked)
        order = self.manual.tag_order
        after = [at for at, own in enumerate(self.drafts) if self.table.same_tags and order(own.tag) > order(tag)]
        self.drafts.insert(after[0] if after else len(self.drafts), draft)


def source_key(source: str) -> str:
    return source.lstrip("0") if source.isdigit() else fold(source)


def _split(text: str, separators: str) -> list[str]:
    if separators == TERMS:
        return re.split("[<>]", text)
    return re.split(f"[{re.escape(separators)}\n]", text) if separators else [" ".join(text.splitlines())]
