"""The table of ISBD punctuation: which mark goes before each subfield, and which fields end in a full stop.

A key is a subfield code, or two codes for "this one after that one". Its value lists the marks that are right
there, the usual one first; `_` is no mark. Pairs that the table omits are left as they were typed.
"""

_WORK = {"t": ".", "k": ".", "l": ".", "f": ".", "s": ".", "m": ",", "r": ",", "o": ";", "p": ".,", "np": ",."}
_SUBDIVISIONS = dict.fromkeys("vxyz", "_")
_PERSON = _WORK | {"b": "_", "c": ",_", "d": ",", "q": "_,", "e": ",", "j": ","}
_BODY = _WORK | {"b": ".", "e": ","}
_MEETING = _WORK | {"e": ".", "j": ","}
_IMPRINT = {"aa": ";=", "ba": ";=", "ca": ";", "b": ":=", "bb": ":=;", "c": ",", "cc": ","}
_SERIES = {"v": ";", "x": ","}
_TITLE = {"b": ":=;.", "n": ".", "p": ".", "np": ","}

BEFORE: dict[str, dict[str, str]] = {
    "100": _PERSON,
    "110": _BODY,
    "111": _MEETING,
    "130": _WORK,
    "240": _WORK,
    "245": _TITLE | {"c": "/", "h": "_"},
    "246": _TITLE,
    "250": {"b": "/=,"},
    "255": {"b": ";", "c": "_"},
    "260": _IMPRINT,
    "264": _IMPRINT,
    "300": {"b": ":", "c": ";", "e": "+", "bb": ",:", "cc": ",;+"},
    "440": _SERIES | {"n": ".", "p": ".", "np": ","},
    "490": _SERIES | {"aa": ".=", "va": ".=", "xa": ".="},
    "600": _PERSON | _SUBDIVISIONS,
    "610": _BODY | _SUBDIVISIONS,
    "611": _MEETING | _SUBDIVISIONS,
    "630": _WORK | _SUBDIVISIONS,
    "650": _SUBDIVISIONS,
    "651": _SUBDIVISIONS,
    "655": _SUBDIVISIONS,
    "700": _PERSON,
    "710": _BODY,
    "711": _MEETING,
    "730": _WORK,
    "800": _PERSON | {"v": ";"},
    "810": _BODY | {"v": ";"},
    "811": _MEETING | {"v": ";"},
    "830": _WORK | {"v": ";"},
}

NOTES = frozenset(
    ["500", "501", "502", "504", "505", "506", "508", "511", "515", "518", "520", "521", "525", "530", "538", "540"]
) | {"545", "546", "547", "550", "555", "561", "580", "588"}
FULL_STOP = (BEFORE.keys() | NOTES) - {"240", "246", "300", "440", "490"}

# Subfields that go in parentheses. Neighbours share one pair, as in a meeting's (3 : 1990 : Lima).
ENCLOSED = {"255": "c"} | {f"{n}00": "q" for n in "1678"} | {f"{n}11": "ndc" for n in "1678"}
