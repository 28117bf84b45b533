"""Record numbers as people type them: `1-50, 70, 200-`."""

import re

from django.db.models import Q

from codelists.text import Text
from worksheets.errors import InputError

MOST_NUMBERS = 10_000
MOST_RANGES = 200

_DASH = re.compile(r"\s*[-–]\s*")
_RANGE = re.compile(r"#?([0-9]{1,18})(?:(-)#?([0-9]{1,18})?)?")
_LARGEST = 2**63 - 1
_NO_RANGE = Text(
    "«{text}» no es un número de registro ni un intervalo. Escriba, por ejemplo: 1-50, 70",
    "“{text}” is neither a record number nor a range. Type, for instance: 1-50, 70",
)
_TOO_MANY = Text(
    "Se admiten hasta {numbers} números sueltos y {ranges} intervalos.",
    "There may be up to {numbers} single numbers and {ranges} ranges.",
)


def numbered(text: str) -> Q:
    singles, ranges = [], []
    for part in re.findall(r"[^\s,;]+", _DASH.sub("-", text)):
        if not (match := _RANGE.fullmatch(part)):
            raise InputError(_NO_RANGE.format(text=part[:30]))
        if match[2]:
            first, last = sorted((int(match[1]), int(match[3] or _LARGEST)))
            ranges.append(Q(pk__gte=first, pk__lte=last))  # a key that is a relation has no `range`
        else:
            singles.append(int(match[1]))
    if len(singles) > MOST_NUMBERS or len(ranges) > MOST_RANGES:
        raise InputError(_TOO_MANY.format(numbers=MOST_NUMBERS, ranges=MOST_RANGES))
    return Q(Q(pk__in=singles), *ranges, _connector=Q.OR)
