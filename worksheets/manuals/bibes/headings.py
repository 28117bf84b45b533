"""Names and subjects, to MARC 21 and back."""

import re

from codelists.codes import CodeList
from codelists.places import country_of_place
from codelists.text import fold
from worksheets.manuals.bibes.markup import shown
from worksheets.manuals.marc21.punctuation import bare, punctuate_field
from worksheets.record import Field, Record

_CORPORATE = re.compile(
    r"\b(?:universidad|ministerio|secretaria|municipalidad|instituto|fundacion|asociacion|biblioteca|academia|museo"
    r"|consejo|comision|facultad|sociedad|naciones unidas|unesco|unicef|direccion|escuela|congreso)\b"
)
# A full stop opens a subordinate unit unless it closes an initial or a title such as "Gral.".
_UNIT = re.compile(r"(?<=[\w)\"»]{3})(?<!Gral)(?<!Prof)(?<!Pcia)(?<!Dra)(?<!Ing)(?<!Sta)\. (?![^(]*\))")
_QUALIFIER = re.compile(r"(.+) \(([^()]+)\)")
_SUBDIVISION = re.compile(r"(?<![0-9\s-])\s*-+\s*(?=[^\s-])|(?<=[0-9])\s*-+\s*(?=[^\W\d])")
_PERIOD = re.compile(r"[0-9]{3,4}\b|siglos? ")
_AUTHOR = ("autor", "autora", "aut", "author", "coautor", "joint author")


def looks_corporate(name: str) -> bool:
    return "," not in name and bool(_CORPORATE.search(fold(name)))


def is_body(field: Field, record: Record) -> bool:
    if field.tag == "15":
        return record.value("9").upper() == "IN"
    return field.tag in ("17", "29") or (
        field.tag == "115" and (looks_corporate(field.text) or any(field.values("lps")))
    )


def name_entry(field: Field, record: Record, functions: CodeList, series: str = "7") -> Field:
    """The 1XX or 7XX for a name. `series` is the tag's first digit."""
    name, function = shown(field.get("n") or field.text), field.get("f")
    known = functions.find(function.rstrip(".")) if function else None
    role = ("e", known.name.es if known else function)
    if not is_body(field, record):
        return Field.of(series + "00", "1 " if "," in name else "0 ", ("a", name), ("d", field.get("d")), role)
    first, *units = _UNIT.split(name)
    jurisdiction = _is_place(first)
    first = f"{first} ({field.get('l')})" if field.get("l") else first
    return Field.of(series + "10", "1 " if jurisdiction else "2 ", ("a", first), *(("b", own) for own in units), role)


def name_field(tag: str, entry: Field, functions: CodeList) -> Field:
    """The BIBES name in the name part of a 1XX or 7XX."""
    personal, meeting = entry.tag[1:] == "00", entry.tag[1:] == "11"
    roles = [bare(role).rstrip(".") for role in entry.values("j" if meeting else "e") or entry.values("4")]
    known = ((role, functions.find(role)) for role in roles if role and fold(role) not in _AUTHOR)
    function = ", ".join(dict.fromkeys(code.code if code else role for role, code in known))
    if personal:
        return Field.of(tag, "", ("", wording(entry, "abcq")), ("f", function), ("d", bare(entry.get("d"))))
    name, place = wording(entry, "acdenq" if meeting else "abcdn"), ""
    if (qualified := _QUALIFIER.fullmatch(name)) and not entry.values("bcdn") and country_of_place(qualified[2]):
        name, place = qualified[1], qualified[2]
    return Field.of(tag, "", ("", name), ("f", function), ("l", place))


def wording(field: Field, codes: str) -> str:
    """These subfields as one text, with the punctuation between them and none at the end."""
    kept = field.with_subfields((code, value.strip()) for code, value in field.subfields if code and code in codes)
    return bare(" ".join(punctuate_field(kept).values(codes)))


def subject_entry(heading: str) -> Field:
    first, *rest = (part.strip() for part in _SUBDIVISION.split(shown(heading)))
    subdivisions = [("y" if _PERIOD.match(fold(part)) else "z" if _is_place(part) else "x", part) for part in rest]
    if "," in first and any(fold(part).startswith(("biografia", "critica e")) for part in rest):
        return Field.of("600", "14", ("a", first), *subdivisions)
    return Field.of("651" if _is_place(first) else "650", " 4", ("a", first), *subdivisions)


def _is_place(words: str) -> bool:
    return "," not in words and bool(country_of_place(words.partition("(")[0]))


def subject_heading(entry: Field) -> str:
    parts = (wording(entry, "abcdnqt"), *map(bare, entry.values("vxyz")))
    return "-".join(filter(None, parts)).upper()
