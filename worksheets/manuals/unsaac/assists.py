"""MARC 21's assists, with the manual's own where its practice differs."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

from codelists.text import Text, fold
from worksheets.assists import Assist
from worksheets.edits import Edit, Edits, add, apply, replace
from worksheets.manuals.common.checks import as_assist
from worksheets.manuals.marc21 import assists as marc
from worksheets.manuals.marc21 import headings
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import imprint, language_of, manual_of, with_codes
from worksheets.manuals.unsaac import fixed, theses, wording
from worksheets.record import Field, Record

if TYPE_CHECKING:
    from worksheets.manual import Context

_MONTHS = "enero febrero marzo abril mayo junio julio agosto se?p?tiembre octubre noviembre diciembre".split()  # noqa: SIM905
_DETAILED = re.compile(r"(?:([12]?\d|3[01]) de )?([a-z]+),? (?:del? )?(\d{4})")
_BEFORE_CHRIST = re.compile(r"\d ?a\.? ?(?:de )?c\b")
_SUPPLIED_YEAR = re.compile(r"\[\d{4}\??\]")
_YEAR = re.compile(r"[©c]? ?(\d{4})")


def responsibility(record: Record, context: Context) -> Edits:
    """Here the function follows the names: `Ana Paz; Luis Vera, Eva Roca, editores`."""
    title = record.first("245")
    if title is None or not title.get("a") or title.get("c"):
        return ()
    groups: dict[str, dict[str, None]] = {}
    for field in record.all("100", "700"):
        if credit := headings.responsibility(Record([field]), ""):
            name = headings.responsibility(Record([field.without("e")]), "")
            groups.setdefault(credit.removesuffix(name).strip(", "), {})[name] = None
    credits = [", ".join([*names, _for_all(role, len(names))] if role else names) for role, names in groups.items()]
    statement = "; ".join(credits) or headings.responsibility(record, ";")
    return replace(title, title.with_value("c", statement)) if statement else ()


def _for_all(role: str, count: int) -> str:
    noun, space, rest = role.partition(" ")
    ending = "es" if noun.endswith("or") else "s" if noun.endswith(("ora", "ista", "afo", "afa", "nte")) else ""
    return noun + ending + space + rest if count > 1 else role


def with_marc_dates(record: Record) -> Record:
    """The record with 008/06-14 as MARC 21 would have them, for the code that the two manuals share."""
    field = record.first("008")
    if field is None or len(field.text) < 15:
        return record
    return record.replaced(field, with_codes(field, 6, fixed.dates_to_marc(field.text[6:15])))


def coded_dates(record: Record, context: Context) -> Edits:
    field, statement = record.first("008"), imprint(record)
    if field is None or statement is None or len(field.text) < 15:
        return ()
    plain = with_marc_dates(record)
    usual = apply(plain, marc.coded_dates(plain, context)).value("008")[6:15]
    dates = _own_dates([fold(bare(value)) for value in statement.values("c")], usual)
    if dates is None and usual == plain.value("008")[6:15] and field.text[6] != "n":
        return ()
    return replace(field, with_codes(field, 6, dates or fixed.dates_from_marc(usual)))


def _own_dates(stated: list[str], usual: str) -> str | None:
    """The forms that the manual's table codes and MARC 21's assist does not."""
    first, second = [*stated, "", ""][:2]
    if _BEFORE_CHRIST.search(first):
        return "b" + " " * 8
    if usual[0] != "s":
        return None
    if notice := _YEAR.fullmatch(second):
        return f"t{usual[1:5]}{notice[1]}"
    if day := _DETAILED.fullmatch(first):
        month = next((n for n, name in enumerate(_MONTHS, start=1) if re.fullmatch(name, day[2])), None)
        return f"e{day[3]}{month:02}{day[1].zfill(2) if day[1] else '  '}" if month else None
    return f"q{usual[1:]}" if _SUPPLIED_YEAR.fullmatch(first) else None


def coded_illustrations(record: Record, context: Context) -> Edits:
    """Tables count as illustrations, and engravings take the letter that MARC 21 gives to forms."""

    def in_marc_words(details: str) -> str:
        details = re.sub(r"\bform\w*", "", fold(details)).replace("grabado", "formulario")
        return re.sub(r"\btablas?\b(?! geneal)", "dibujo", details)

    reworded = Record(
        field.with_subfields((code, in_marc_words(value)) for code, value in field.subfields)
        if field.tag == "300"
        else field
        for field in record
    )
    return marc.coded_illustrations(reworded, context)


def imprint_codes(context: Context) -> str:
    return "ac" if theses.on_worksheet(context) else "abc"


def unidentified(record: Record, context: Context) -> Edits:
    field = imprint(record)
    if field is None or (field.tag, field.indicators[1:]) != ("264", "1"):
        return ()
    return replace(field, wording.completed_imprint(wording.unidentified(field), imprint_codes(context)))


def school(record: Record, context: Context) -> Edits:
    note = record.first("502")
    heading = theses.school(note) if note and "710" not in record else None
    return add(heading) if heading else ()


def series_nonfiling(record: Record, context: Context) -> Edits:
    def counted(field: Field) -> Field:
        count = manual_of(context).nonfiling(field.get("a"), language_of(record))
        return field.with_indicator(2, str(count)) if count else field

    return tuple(Edit(field, new) for field in record.all("440") if (new := counted(field)) != field)


def nonfiling(record: Record, context: Context) -> Edits:
    return marc.nonfiling(record, context) + series_nonfiling(record, context)


def punctuation(record: Record, context: Context) -> Edits:
    if record.leader[18:19] in ("c", "n"):
        return ()
    return tuple(Edit(field, new) for field in record if (new := wording.punctuated(field)) != field)


_OWN = {
    "responsibility": responsibility,
    "dates": coded_dates,
    "illustrations": coded_illustrations,
    "nonfiling": nonfiling,
    "punctuation": punctuation,
}
ASSISTS = (
    as_assist("isbn", "ISBN sin guiones (020) | ISBN without hyphens (020)", "020", wording.plain_isbn),
    as_assist("slash", "Barra de la signatura | Slash in the call number", "050 082 084", wording.with_slash),
    Assist("unidentified", Text("Datos no identificados (264)", "Unidentified data (264)"), unidentified),
    as_assist("thesis-note", "La palabra «Tesis» (502) | The word “Tesis” (502)", "502", theses.named_note),
    Assist("school", Text("Facultad y escuela según el 502 (710)", "Faculty and school from 502 (710)"), school),
    *(own._replace(propose=_OWN.get(own.id, own.propose)) for own in marc.ASSISTS if own.id != "rda-codes"),
)
