"""Giving a heading a new form in a record, whatever its manual."""

from collections.abc import Collection, Mapping
from itertools import permutations

from worksheets.definitions import SubfieldDefinition
from worksheets.indexing.headings import Use, bare, heading_subfields, uses
from worksheets.manual import Context
from worksheets.record import Field, Record, Subfield

# A main entry needs no added entry for the same name. Other fields repeat a heading on purpose, as 490 and 830 do.
_MAIN_AND_ADDED = frozenset({("100", "700"), ("110", "710"), ("111", "711"), ("15", "16")})
_ROLES = ("e", "4")  # in MARC's names of persons and bodies


def renamed(record: Record, context: Context, kind: str, sources: Collection[str], target: str) -> Record:
    """Punctuation, roles and subdivisions stay. A record that comes to have the heading twice keeps one."""
    definitions = heading_subfields(context)
    fields: dict[int, Field] = dict(enumerate(record.fields))
    holders = []  # the places of the fields that have the target
    for at, field in enumerate(record.fields):
        own = {code: s for code, s in definitions.get(field.tag, {}).items() if s.heading == kind}
        found = list(uses(field, own))
        if changing := [use for use in found if use.text in sources and use.text != target]:
            for use in reversed(changing):
                fields[at] = _reworded(fields[at], use, own, target)
            fields[at] = _without_repeats(fields[at], own, target)
        if changing or any(use.text == target for use in found):
            holders.append(at)
    changed = {at for at in holders if fields[at] != record.fields[at]}
    for first, second in permutations(holders, 2):
        both_left = first in fields and second in fields
        if both_left and changed & {first, second} and (one := _as_one(fields[first], fields[second], kind)):
            fields[first] = one
            del fields[second]
    return Record(fields.values())


def _reworded(field: Field, use: Use, definitions: Mapping[str, SubfieldDefinition], target: str) -> Field:
    code, old = field.subfields[use.at]
    if not (rest_code := definitions[code].heading_with):
        closes = bool(field.indicators) and all(own.isdigit() for own, _ in field.subfields[use.at + 1 :])
        return field.with_value_at(use.at, _punctuated(target, old, closes))
    surname, _, forenames = target.partition(", ")
    subfields: list[Subfield] = []
    for at, subfield in enumerate(field.subfields):
        if at == use.at:
            subfields += [(code, surname), (rest_code, forenames)] if forenames else [(code, surname)]
        elif at != use.rest_at:
            subfields.append(subfield)
    return field.with_subfields(subfields)


def _punctuated(text: str, old: str, closes_the_field: bool) -> str:
    """`text` with the marks that ended `old`. The stop of a final initial was also the field's."""
    blanks, old = old[len(old.rstrip()) :], " ".join(old.split())
    marks = old[len(bare(old)) :] or ("." if closes_the_field and old.endswith(".") else "")
    return text + (marks.removeprefix(".") if text.endswith((".", "?", "!", ")", "-")) else marks) + blanks


def _without_repeats(field: Field, definitions: Mapping[str, SubfieldDefinition], target: str) -> Field:
    """The last one stays, for it has the right mark before what follows. A publisher's other place keeps its own."""
    places = [use.at for use in uses(field, definitions) if use.text == target]
    codes = [code for code, _ in field.subfields]
    repeated = {at for at in places[:-1] if set(codes[at : places[-1]]) == {codes[at]}}
    return field.with_subfields(pair for at, pair in enumerate(field.subfields) if at not in repeated)


def _as_one(kept: Field, other: Field, kind: str) -> Field | None:
    """The field that says all that both say, if `other` adds nothing but a role."""
    if kept.tag != other.tag and (kind != "name" or (kept.tag, other.tag) not in _MAIN_AND_ADDED):
        return None
    if kind == "publisher" and kept.indicators != other.indicators:
        return None
    mine, theirs = _content(kept), _content(other)
    if kind != "name":
        # A subdivision or a number makes another heading; a source or an authority's number does not.
        same = [pair for pair in mine if not pair[0].isdigit()] == [pair for pair in theirs if not pair[0].isdigit()]
        return kept if same and set(theirs) <= set(mine) else None
    if ("t" in dict(mine)) != ("t" in dict(theirs)):
        return None  # a person, and one of her works
    added = [pair for pair in theirs if pair not in mine]
    has_roles = bool(kept.indicators) and not kept.tag.endswith("11")
    if added and not (has_roles and all(code in _ROLES for code, _ in added)):
        return None
    for code, role in added:
        kept = _with_role(kept, code, role)
    return kept


def _content(field: Field) -> list[Subfield]:
    return [(code, bare(value)) for code, value in field.subfields]


def _with_role(field: Field, code: str, role: str) -> Field:
    if code.isdigit():
        return field.with_subfields((*field.subfields, (code, role)))
    last = max(at for at, (own, _) in enumerate(field.subfields) if not own.isdigit())
    own, value = field.subfields[last]
    punctuated = value.endswith(".")
    before = (own, bare(value) + ",") if punctuated else (own, value)
    added = (code, role + "." if punctuated and not role.endswith(".") else role)
    return field.with_subfields((*field.subfields[:last], before, added, *field.subfields[last + 1 :]))
