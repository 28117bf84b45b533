"""What can be put right without asking: each serves a rule's fix and an assist."""

import re

from worksheets.manuals.common.checks import each_value
from worksheets.manuals.common.wording import life_dates, subject_parts
from worksheets.manuals.marc_bn.codes import unpacked
from worksheets.record import Field

_LOPSIDED_HYPHEN = re.compile(r"(?<=[^\W\d])(?: -|- )(?=\w)")


def _separated(heading: str) -> str:
    return " - ".join(subject_parts(_LOPSIDED_HYPHEN.sub(" - ", heading))) or heading


in_capitals = each_value("a", str.upper)
in_lower_case = each_value("a", str.lower)
with_separators = each_value("a", _separated)


def as_subject(field: Field) -> Field:
    return in_capitals(with_separators(field))


def with_dates_apart(field: Field) -> Field:
    name, years = life_dates(field.get("a"))
    if not years or field.get("d"):
        return field
    named = field.with_value("a", name)
    return named.with_subfields(
        (*named.without("e").subfields, ("d", years), *(("e", role) for role in named.values("e")))
    )


def without_repeats(field: Field) -> Field:
    separator, width = {"041": ("", 2), "043": ("-", 0)}.get(field.tag, ("", 1))
    return field.with_subfields(
        (code, separator.join(dict.fromkeys(value.split(separator) if separator else unpacked(value, width))))
        for code, value in field.subfields
    )
