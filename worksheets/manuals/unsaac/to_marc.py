"""To plain MARC 21: each of the manual's departures is undone."""

import re
from collections.abc import Callable

from codelists import layouts
from worksheets import manuals
from worksheets.checks.rules import Problem
from worksheets.crosswalk import Conversion, Loss
from worksheets.edits import apply
from worksheets.manual import Context
from worksheets.manuals.marc21 import filing as marc_filing
from worksheets.manuals.marc21 import rda
from worksheets.manuals.marc21.checks.mending import obsolete_series
from worksheets.manuals.marc21.checks.titles import NONFILING_INDICATOR
from worksheets.manuals.marc21.punctuation import bare, punctuate
from worksheets.manuals.marc21.reading import carries_isbd, language_of
from worksheets.manuals.unsaac import filing, fixed
from worksheets.record import Field, Record

YEAR = re.compile(r"(?:1[4-9]|20)\d\d")


def to_marc(record: Record, context: Context) -> Conversion:
    language, losses = language_of(record), list[Loss]()
    fields = []
    for field in record:
        if field.tag == "008":
            value, lost = fixed.to_marc(field.text, layouts.material(record.leader) == "books")
            field, losses = field.with_value("", value), losses + lost
        elif field.tag in NONFILING_INDICATOR:
            field = _recounted(field, language)
        elif field.tag == "942" and (
            scheme := context.manual.code_list("class_schemes").find(field.get("2").strip("."))
        ):
            field = field.with_value("2", scheme.code)
        elif field.tag in _UNDO:
            field = _UNDO[field.tag](field)
        fields.append(field)
    marc = rda.supply_codes(Record(fields))
    for series in marc.all("440"):
        hub = manuals.get(manuals.HUB).context(marc)
        marc = apply(marc, obsolete_series(Problem(hub.manual.name, series), marc, hub).fix)
    return Conversion(punctuate(marc) if carries_isbd(marc) else marc, tuple(losses))


def _recounted(field: Field, language: str) -> Field:
    number, title = NONFILING_INDICATOR[field.tag], field.get("a")
    if field.indicators[number - 1 : number] != str(filing.nonfiling(title, language)):
        return field
    return field.with_indicator(number, str(marc_filing.nonfiling(title, language)))


def _without_slash(field: Field) -> Field:
    return field.with_subfields((code, value.rstrip("/ ") if code == "a" else value) for code, value in field.subfields)


def _call_number(field: Field) -> Field:
    """The year is part of the item number."""
    code = "d" if field.tag == "050" else "2"
    if (year := field.get(code)) and (code == "d" or YEAR.fullmatch(bare(year))):
        field = field.with_value("b", f"{field.get('b')} {year}".strip()).without(code)
    return _without_slash(field)


def _body(field: Field) -> Field:
    first = next((at for at, (code, _) in enumerate(field.subfields) if code == "a"), 0)
    units = [("b" if code == "a" and at > first else code, value) for at, (code, value) in enumerate(field.subfields)]
    return _joined(field.with_subfields(units), "u", "; ")


def _joined(field: Field, code: str, separator: str) -> Field:
    """One subfield, where the first stood, for all those with this code."""
    values = field.values(code)
    if len(values) < 2:
        return field
    first = [own for own, _ in field.subfields].index(code)
    text = separator.join([*map(bare, values[:-1]), values[-1]])
    others = field.without(code).subfields
    return field.with_subfields((*others[:first], (code, text), *others[first:]))


_UNDO: dict[str, Callable[[Field], Field]] = {
    "050": _call_number,
    "082": _call_number,
    "084": lambda field: _without_slash(field).with_indicator(1, " "),
    "110": _body,
    "300": lambda field: _joined(_joined(field, "b", ", "), "e", " + "),
    "600": lambda field: field.with_indicator(1, "3") if field.indicators[:1] == "2" else field,
}
