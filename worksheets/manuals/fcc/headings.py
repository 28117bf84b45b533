"""Names, to MARC 21 and back, and the fields of the host, which are the record's own under other codes."""

import re
from collections.abc import Iterable

import codelists
from codelists.codes import CodeList
from worksheets.manuals.common.wording import is_place, joined, name_indicators, wording
from worksheets.manuals.fcc import dates
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Subfield

NAMES = ("300", "310", "320")
# A host's tag: the tag that it mirrors, and the codes that 1, 2, 3... stand for.
_MIRRORS = {"AAA": ("300", "ABCDE"), "AAB": ("310", "ABCEF"), "AAC": ("320", "ABGHIJ"), "AAD": ("200", "AB")}
_MIRRORS |= {"AAE": ("400", "AB"), "AAF": ("440", "123456")}
_QUALIFIED = re.compile(r"(.+) \(([^()]+)\)")


def as_own(host: Field) -> Field:
    tag, codes = _MIRRORS[host.tag]
    return Field.of(tag, "", *((codes[int(code) - 1], value) for code, value in host.subfields))


def as_host(own: Field) -> Field | None:
    for tag, (mirrored, codes) in _MIRRORS.items():
        if mirrored == own.tag:
            return Field.of(tag, "", *((str(codes.index(c) + 1), v) for c, v in own.subfields if c and c in codes))
    return None


def role_codes(name: Field) -> list[str]:
    return name.values({"300": "E", "310": "F"}.get(name.tag, ""))


def main_entry(names: Iterable[Field]) -> Field | None:
    """The FCC marks none. It is the first name that has no role, since authors have none."""
    return next((name for name in names if name.get("A") and not role_codes(name)), None)


def to_marc(name: Field, roles: CodeList, main: bool = False) -> Field:
    first = "1" if main else "7"
    known = [role for code in role_codes(name) if (role := roles.get(code))]
    relators = codelists.get("relators")
    functions = [("e", role.name.es.lower()) for role in known]
    functions += [("4", role.synonyms[0]) for role in known if role.synonyms[0] in relators]
    if name.tag == "300":
        person = joined(", ", name.values("A") + name.values("B"))
        additions = [*(("c", own) for own in name.values("C")), ("d", name.get("D"))]
        return Field.of(first + "00", name_indicators(person), ("a", person), *additions, *functions)
    if name.tag == "310":
        units = name.values("A") + name.values("B") or [""]
        kind = "1 " if is_place(units[0]) else "2 "
        if qualifiers := joined(" : ", map(bare, name.values("C") + name.values("E"))):
            units[-1] = f"{bare(units[-1])} ({qualifiers})".strip()
        return Field.of(first + "10", kind, ("a", units[0]), *(("b", unit) for unit in units[1:]), *functions)
    when = joined(", ", (dates.written(name.get("H")), name.get("I")))
    parts = (("a", name.get("A")), ("n", name.get("J")), ("d", when), ("c", name.get("G")))
    return Field.of(first + "11", "2 ", *parts, *(("e", unit) for unit in name.values("B")))


def from_marc(name: Field, roles: list[str]) -> Field:
    """`roles` are codes of the FCC."""
    if name.tag.endswith("00"):
        surname, _, forenames = (part.strip() for part in bare(name.get("a")).partition(","))
        numeral = joined(" ", map(bare, name.values("b")))
        parts = [("A", surname), ("B", joined(" ", (forenames, numeral)))] if forenames else []
        titles = (("C", bare(title)) for title in name.values("c"))
        parts = [*(parts or [("A", joined(" ", (surname, numeral)))]), *titles, ("D", _enclosed(name, "d"))]
        return Field.of("300", "", *parts, *(("E", role) for role in roles))
    if name.tag.endswith("10"):
        units = [bare(unit) for unit in name.values("ab")]
        qualifiers: list[Subfield] = [("C", _enclosed(name, code)) for code in "ndc"]
        if match := _QUALIFIED.fullmatch(units[-1]):
            units[-1] = match[1]
            *others, last = match[2].split(" : ")
            qualifiers += [*(("C", other) for other in others), ("E" if is_place(last) else "C", last)]
        subordinate = (("B", unit) for unit in units[1:])
        return Field.of("310", "", ("A", units[0]), *subordinate, *qualifiers, *(("F", role) for role in roles))
    subordinate = (("B", bare(unit)) for unit in name.values("e"))
    parts = [("G", _enclosed(name, "c")), ("H", _enclosed(name, "d")), ("J", _enclosed(name, "n"))]
    meeting = Field.of("320", "", ("A", wording(name, "a")), *subordinate, *parts)
    return with_readable_dates(meeting)


def with_readable_dates(field: Field) -> Field:
    """Dates normalised where they can be, and otherwise in free form."""
    free_of, field = dates.FREE_FORM[field.tag], dates.normalised(field)
    return field.with_subfields(
        (code if dates.is_normal(value) else free_of.get(code, code), value) for code, value in field.subfields
    )


def _enclosed(name: Field, code: str) -> str:
    """One of the additions that share a pair of parentheses."""
    return joined(" ; ", (bare(value).strip("() :;") for value in name.values(code)))
