"""Supplying ISBD punctuation, whatever part of it was typed, and taking it away again."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

from codelists.text import fold
from worksheets.manuals.marc21 import marks
from worksheets.record import Field, Record

SEPARATORS = ":;/=+,"
_BLANKS_AND_MARKS = SEPARATORS + " \t\r\n\xa0"
# Endings after which a full stop or a comma would be one mark too many.
STAND_INS = {".": (".", "?", "!", "-", '."'), ",": ("-", ',"')}
_OPENING = re.compile(r"([:;/=+,])\s+(?=\S)")
_LAST_WORD = re.compile(r"[\w.]*$")
_ENDS_IN_ADDRESS = re.compile(r"(?://|www\.)\S+$")
_ABBREVIATIONS = frozenset(
    """abr act ago al ampl approx apr aprox ariz arr aug aum av ave bros ca calif cia co col colo cols comp comps conn
    coord coords corp corr dec dept depto diagr diagrs dic dir dra ed edic edit eds ene enl esq est etc facs
    facsim facsims feb fig figs fla fol fot fots geneal graf grafs hnos il ill illus ils ilus imp impr inc ing
    introd jan jul jun lam lams lic ltda mass mich min minn nov nro num oct okla op pag pags pleg port ports
    prof prol pseud pte pub publ reimp reimpr retr retrs rev seg sept ser seud sra sta sto supl suppl tab tabs
    tall tenn tip trad univ vda vol vols wash wis""".split()  # noqa: SIM905
)


@dataclass(frozen=True, eq=False)
class Style:
    """A manual's way with punctuation."""

    tight: str = ""  # the marks that take no space before them, besides the comma and the full stop
    supplies_full_stop: bool = True  # at the end of a field
    requires_full_stop: bool = True  # whether its absence is a finding
    marks: Mapping[str, Mapping[str, str]] = field(default_factory=dict)  # overrides, as in {"300": {"b": ":;"}}

    def between(self, tag: str, previous: str, code: str) -> str:
        """The marks that are right between two subfields, the usual one first."""
        own, usual = self.marks.get(tag, {}), marks.BEFORE.get(tag, {})
        pair = previous + code
        return "" if previous == "i" else own.get(pair) or usual.get(pair) or own.get(code) or usual.get(code, "")

    def written(self, mark: str) -> str:
        return mark if mark in ".," or mark in self.tight else f" {mark}"


ISBD = Style()


def bare(value: str) -> str:
    """A value without its closing punctuation. The full stop of an abbreviation or an initial stays."""
    value = _unseparated(value)
    if value.endswith(".") and not _abbreviated(value[:-1]):
        return _unseparated(value[:-1])
    return value


def _unseparated(value: str) -> str:
    if not value or value[-1].isalnum():
        return value
    if value[-1] == "/" and _ENDS_IN_ADDRESS.search(value):
        return value
    text = value.rstrip(_BLANKS_AND_MARKS)
    return text + "++" if value.startswith("++", len(text)) else text  # as in C++


def _abbreviated(text: str) -> bool:
    match = _LAST_WORD.search(text[-24:])
    word = match[0] if match else ""
    if word.endswith("."):
        return word.endswith("..")  # an ellipsis
    last = word.rpartition(".")[2]
    if not last.isalpha() or last in ("cm", "mm"):
        return False
    if len(last) == 1 or ("." in word and len(last) == 2 and not word.islower()):
        return True
    plain = fold(last)
    return plain in _ABBREVIATIONS or (plain.isascii() and not last.isupper() and not set(plain) & set("aeiouy"))


def punctuate(record: Record, style: Style = ISBD) -> Record:
    return Record(punctuate_field(own, style) for own in record)


def punctuate_field(field: Field, style: Style = ISBD) -> Field:
    tag = field.tag
    if tag not in marks.BEFORE and tag not in marks.NOTES and tag not in style.marks:
        return field
    codes, values = [code for code, _ in field.subfields], [value for _, value in field.subfields]
    shown = [at for at, code in enumerate(codes) if is_shown(tag, code) and has_wording(values[at])]
    if not shown:
        return field
    _enclose(codes, values, shown, marks.ENCLOSED.get(tag, ""), style)
    for before, at in pairwise(shown):
        if accepted := style.between(tag, codes[before], codes[at]):
            values[before], values[at] = separated(values[before], values[at], accepted, style)
    values[shown[-1]] = closed(field, values[shown[-1]], style.supplies_full_stop)
    return field.with_subfields(zip(codes, values, strict=True))


def has_wording(value: str) -> bool:
    return bool(value.strip(_BLANKS_AND_MARKS + "."))


def is_shown(tag: str, code: str) -> bool:
    """Whether a subfield is part of the field's wording, as links, sources and codes are not."""
    return code.isalpha() and code != "w" and (code, tag[0]) != ("u", "5") and (code, tag[0]) != ("x", "8")


def separated(value: str, following: str, accepted: str, style: Style) -> tuple[str, str]:
    """Two values with one of the `accepted` marks between them: the typed one if it is right, or else the usual one."""
    if opening := _OPENING.match(following):  # the mark was typed after the delimiter
        value, following = f"{_unseparated(value)} {opening[1]}", following.lstrip(_BLANKS_AND_MARKS)
    return _marked(value, following, accepted, style), following


def _marked(value: str, following: str, accepted: str, style: Style) -> str:
    typed, text = value.rstrip()[-1:], _unseparated(value)
    if typed in accepted and typed in SEPARATORS and text != value.rstrip():
        mark = typed
    else:
        mark = "_" if "_" in accepted and following.startswith("(") else accepted[0]
        # A full stop that stood before another mark was meant, and one that stood alone only closed the field.
        if mark == "_" or (mark != "." and typed == "."):
            text = _without_full_stop(text)
    if mark == "_" or text.endswith(STAND_INS.get(mark, ())):
        return text
    return text + style.written(mark)


def _without_full_stop(text: str) -> str:
    while (shorter := bare(text)) != text:
        text = shorter
    return text


def closed(field: Field, value: str, full_stop: bool) -> str:
    """The last value of a field: no mark that announces more, and a full stop where the field takes one."""
    text = _unseparated(value)
    if field.tag in marks.NOTES and value.rstrip().endswith(":"):
        return value  # it introduces an address or the next note
    return f"{text}." if full_stop and lacks_full_stop(field, text) else text


def lacks_full_stop(field: Field, value: str) -> bool:
    tag, indicators = field.tag, field.indicators
    if tag not in marks.FULL_STOP or value.endswith((".", "?", "!", "…", "-", ">", '."', '?"', '!"', ".»", ".”")):
        return False
    if tag in ("245", "250", "255"):
        return True
    if tag in marks.NOTES:
        incomplete = tag == "505" and indicators[:1] == "1"
        return not (incomplete or value.endswith((".)", ".]", ":")) or _ENDS_IN_ADDRESS.search(value))
    if tag in ("260", "264"):
        return indicators[1:] != "4" and bool(field.get("c")) and not value.endswith((")", "]"))
    return not value.endswith((")", "]")) and (tag[0] != "6" or indicators[1:] != "7")


def _enclose(codes: list[str], values: list[str], shown: list[int], enclosed: str, style: Style) -> None:
    title = codes.index("t") if "t" in codes else len(codes)
    group = [at for at in shown[1:] if codes[at] in enclosed and at < title]
    if not group or shown[shown.index(group[0]) :][: len(group)] != group:
        return
    inner = [_unenclosed(values[at]) for at in group]
    if not all(inner) or any(text.count("(") != text.count(")") for text in inner):
        return
    before = shown[shown.index(group[0]) - 1]
    values[before] = _without_full_stop(values[before])
    for at, text in zip(group, inner, strict=True):
        values[at] = ("(" if at == group[0] else "") + text + (")" if at == group[-1] else style.written(":"))


def _unenclosed(value: str) -> str:
    text = _without_full_stop(value).removeprefix("(")
    return _unseparated(text[:-1] if text.endswith(")") and text.count(")") > text.count("(") else text)
