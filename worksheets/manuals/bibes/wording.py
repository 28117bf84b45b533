"""The areas of a description as the manual words them, and how to read them back."""

import re
from collections.abc import Sequence

from codelists.iso import language_to_marc
from worksheets.manuals.bibes.markup import shown
from worksheets.record import Field, Record

_ABBREVIATIONS = "p|h|v|vol|vols|t|il|ils|col|son|min|seg|ed|aum|corr|rev|act|ampl|reimp|lám|láms|fot|gráf|retr|diagr"
_WITH_STOP = re.compile(rf"(?<![^\W\d])({_ABBREVIATIONS}|cm|mm|[0-9]+[aª]|[0-9]+(?:ra|da|ta))\.(?![.\w])")
_WITHOUT_STOP = re.compile(rf"(?<!\w)({_ABBREVIATIONS})(?![.\w'’-])")


def language(record: Record) -> str:
    """The MARC code of the record's first language."""
    code = record.value("64").lower()
    return (language_to_marc(code) or "und") if code else "spa"


def without_stops(text: str) -> str:
    """`3a. ed.` as the manual prefers it: `3a ed`."""
    return _WITH_STOP.sub(r"\1", text)


def with_stops(text: str) -> str:
    return _WITHOUT_STOP.sub(r"\1.", text)


def texts(record: Record, *tags: str) -> list[str]:
    return [text for field in record.all(*tags) if (text := shown(field.text))]


def title_proper(title: str) -> str:
    return re.split(" [:=] ", title, maxsplit=1)[0]


def has_second_work(record: Record) -> bool:
    return bool(record.value("118")) and not record.value("168")


def responsibility(names: Sequence[Field]) -> str:
    return " ; ".join(_mention(name) for name in names if name.text)


def _mention(name: Field) -> str:
    words = ", ".join(filter(None, (name.get("v") or name.text, name.get("f"))))
    return shown(words) + (" ... y otros" if name.get("y") else "")


def names_of(record: Record, second: bool = False) -> list[Field]:
    """Who is responsible for the first or the second work, the main author first."""
    return [name for tag in (("115", "116") if second else ("15", "16")) for name in record.all(tag)]


def title_area(record: Record, from_names: bool = True) -> str:
    """With `from_names`, a work that has no statement of responsibility gets one from its authors' fields."""
    works = [(record.all("18") or record.all("30"), names_of(record))]
    if has_second_work(record):
        works.append((record.all("118"), names_of(record, second=True)))
    area, designation = "", record.value("4")
    for fields, names in works:
        titles = [field for field in fields if field.text]
        built = responsibility(names) if from_names and not any(title.get("r") for title in titles) else ""
        separator = ". "
        for title in titles:
            words = shown(title.text)
            if designation and not area:
                proper = title_proper(words)
                words = f"{proper} [{shown(designation)}]{words[len(proper) :]}"
            statement = shown(title.get("r")) or (built if title is titles[-1] else "")
            area = joined(area, separator, joined(words, " / ", statement))
            separator = ". " if statement else " ; "
    return area


def joined(first: str, separator: str, second: str) -> str:
    if not first or not second:
        return first or second
    return first + (separator[1:] if separator[0] == "." and first.endswith(".") else separator) + second


def imprint_parts(record: Record) -> list[tuple[str, str]]:
    """Places (a), publishers (b) and dates (c), in the order in which they print."""
    first = [("a", "39"), ("b", "38")]
    second = [("a", "139"), ("b", "138")]
    order = [*first, ("c", "43"), *second, ("c", "143")] if record.value("143") else [*first, *second, ("c", "43")]
    return [(code, text) for code, tag in order for text in texts(record, tag)]


def imprint(record: Record) -> str:
    area = ""
    for code, text in imprint_parts(record):
        area = joined(area, {"a": " ; ", "b": " : ", "c": ", "}[code], text)
    return area


def series(field: Field) -> str:
    main, sub = (joined(field.get(name), " ; ", field.get(number)) for name, number in (("", "n"), ("s", "u")))
    return shown(joined(main, ". ", sub))


def contained_works(record: Record) -> list[tuple[str, str]]:
    """(title, who is responsible) for each work that the contents note names."""
    groups = (text.partition(" / ") for text in texts(record, "168"))
    return [(title.strip(), who) for titles, _, who in groups for title in titles.split(" ; ") if title.strip()]
