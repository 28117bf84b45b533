"""The headings of a MARC 21 record."""

from itertools import groupby

from worksheets.display.description import Heading
from worksheets.display.joining import joined, without_closing
from worksheets.record import Field

_SUBDIVISIONS = dict.fromkeys("vxyz", " -- ")
_WORK = dict.fromkeys("tklfsp", ". ") | {"m": ", ", "r": ", ", "np": ", ", "o": " ; "}
_PERSON = _WORK | {"c": ", ", "d": ", ", "n": ", "}
_BODY = _WORK | {"b": ". "}
_MEETING = _WORK | {"e": ". "}
_TITLE = _WORK | {"n": ". ", "b": " : "}
_SEPARATORS = {"00": _PERSON, "10": _BODY, "11": _MEETING}
_IN_SUBJECTS = {kind: own | _SUBDIVISIONS for kind, own in _SEPARATORS.items()} | {"30": _TITLE | _SUBDIVISIONS}
_IN_SERIES = {kind: own | {"v": " ; "} for kind, own in _SEPARATORS.items()}
_NON_FILING = {"130": 0, "630": 0, "730": 0, "740": 0, "240": 1, "245": 1, "440": 1, "830": 1}


def heading(field: Field) -> Heading:
    """Without roles, links and control subfields."""
    tag, kind = field.tag, field.tag[1:]
    if tag[0] == "6":
        separators, hidden = _IN_SUBJECTS.get(kind, _SUBDIVISIONS), "iuh"
    elif tag[0] in "48":
        separators, hidden = _IN_SERIES.get(kind) or _TITLE | {"v": " ; "}, "iuhwxy"
    else:
        separators, hidden = _SEPARATORS.get(kind, _TITLE), "iuhx"
    hidden += "j" if kind == "11" else "e"
    subfields = [pair for pair in field.subfields if not pair[0] or pair[0] not in hidden]
    if kind in ("10", "11") and len(subfields) > 1:
        subfields = _with_qualifiers(subfields)
    return filed(without_closing(joined(subfields, separators)), field)


def filed(text: str, field: Field) -> Heading:
    """The heading that files after the characters that the field's indicator skips."""
    at = _NON_FILING.get(field.tag)
    count = "" if at is None else field.indicators[at : at + 1]
    return Heading(text, text[int(count) :]) if count and count in "123456789" else Heading(text)


def _with_qualifiers(subfields: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """The number, date and place of a meeting, or what else qualifies a body, share one pair of parentheses."""
    end = next((at for at, (code, _) in enumerate(subfields) if code in ("t", "k")), len(subfields))
    named: list[tuple[str, str]] = []
    for qualifies, run in groupby(subfields[:end], lambda pair: pair[0] in ("n", "d", "c", "g")):
        pairs = list(run)
        if qualifies and named and not any("(" in value or ")" in value for _, value in pairs):
            text = " : ".join(filter(None, (without_closing(value.strip()) for _, value in pairs)))
            named[-1] = (named[-1][0], without_closing(named[-1][1]))
            pairs = [("n", f"({text})")] if text else []
        named += pairs
    return named + subfields[end:]
