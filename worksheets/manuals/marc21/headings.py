"""What follows from a record's headings: some indicators, and a first draft of the statement of responsibility."""

import re

from codelists.text import fold
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import MAIN_ENTRIES
from worksheets.record import Field, Record

PERSONS = ("100", "600", "700", "800")
_AUTHOR = re.compile(r"(co)?aut(h?ora?)?\.?$|$")
_NOT_RESPONSIBLE = re.compile(r"propietari|poseedor|owner|donante|donor|homenaj|honoree|dedicat|destinatari|addressee")
_NOT_RESPONSIBLE_CODES = {"fmo", "own", "dnr", "hnr", "dte", "rcp"}


def title_entry_indicator(record: Record) -> str:
    """245's first indicator: the title needs an added entry only when it is not the main entry."""
    return "1" if record.first(*MAIN_ENTRIES) else "0"


def name_indicator(field: Field) -> str:
    """A person's first indicator, where the form of the name settles it; otherwise nothing."""
    name = bare(field.get("a"))
    if not name or field.indicators[:1] in ("2", "3") or "famil" in name.lower():
        return ""
    if field.get("b"):
        return "0"
    if "," in name:
        return "1"
    return "" if field.get("c") else "0"  # a title may follow a forename or a lone surname


def responsibility(record: Record, semicolon: str) -> str:
    """The persons, forename first and grouped by function; without any, the body of the main entry."""
    groups: dict[str, list[str]] = {}
    for field in record.all("100", "700"):
        role = bare(field.get("e"))
        apart = _NOT_RESPONSIBLE.search(fold(role)) or field.get("4") in _NOT_RESPONSIBLE_CODES
        if (name := _direct_order(field)) and not field.get("t") and not apart:
            names = groups.setdefault("" if _AUTHOR.match(fold(role)) else role, [])
            names += [] if name in names else [name]
    if not groups:
        return _body(record.first("110"))
    return f"{semicolon} ".join(", ".join([role, *names] if role else names) for role, names in groups.items())


def _direct_order(field: Field) -> str:
    surname, _, forenames = bare(field.get("a")).partition(",")
    parts = (bare(forenames.strip()), surname.strip(), bare(field.get("b")))
    return " ".join(filter(None, parts))


def _body(field: Field | None) -> str:
    if field is None:
        return ""
    names = [bare(re.sub(r" \([^()]*\)", "", name)) for name in field.values("ab")]
    under_jurisdiction = field.indicators[:1] == "1" and len(names) > 1
    return ", ".join(filter(None, names[1:] if under_jurisdiction else names))
