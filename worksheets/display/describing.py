"""From a record of any manual to its description, by way of MARC 21."""

import dataclasses
import re
from collections.abc import Iterable, Sequence

from worksheets.display.call_numbers import call_number
from worksheets.display.description import Analytic, Description, Heading
from worksheets.display.headings import filed, heading
from worksheets.display.joining import areas, followed, joined, without_closing
from worksheets.display.notes import linked_item, notes
from worksheets.manual import Context
from worksheets.record import Field, Record, Subfield

_TITLE = {"b": " : ", "c": " / ", "n": ". ", "p": ". ", "np": ", ", "f": ", ", "aa": " ; "}
_EDITION = {"b": " / "}
_IMPRINT = {"a": " ; ", "b": " : ", "c": ", "}
_PHYSICAL = {"b": " : ", "c": " ; ", "e": " + ", "bb": ", ", "aa": ", "}
_SERIES = {"v": " ; ", "x": ", ", "a": ". ", "n": ". ", "p": ". ", "np": ", "}
_SCALE = {"b": " ; "}
_MAIN_ENTRIES = {"100": "person", "110": "body", "111": "body", "130": "title"}
_SUBJECTS = frozenset({"600", "610", "611", "630", "647", "648", "650", "651", "655"})
_FIELDS = frozenset(field.name for field in dataclasses.fields(Description))
_YEAR = re.compile(r"(?<!\d)(?:1\d|20)\d\d(?!\d)")


def describe(record: Record, context: Context) -> Description:
    return describe_converted(context.manual.to_marc21(record, context).record, record, context)


def describe_converted(marc: Record, record: Record, context: Context) -> Description:
    """For a caller that already has the record in MARC 21."""
    return context.manual.restyle(describe_marc21(marc), record, context)


def describe_marc21(marc: Record) -> Description:
    """What names the item is worked out now, and the rest when it is first read: an import reads none of it."""
    title, main = marc.first("245") or Field("245"), marc.first(*_MAIN_ENTRIES)
    main_entry, publication = heading(main) if main else None, _publication(marc)
    title_area, proper = _element(title.subfields, _TITLE), [pair for pair in title.subfields if pair[0] in "anp"]
    return _Deferred.of(
        marc,
        title=filed(title_area if len(proper) == len(title.subfields) else _element(proper, _TITLE), title),
        title_area=title_area,
        main_entry=main_entry if main_entry and main_entry.text else None,
        main_entry_kind=_MAIN_ENTRIES[main.tag] if main else "person",
        edition=", ".join(_elements(marc.all("250"), _EDITION)) if "250" in marc else "",
        publication=publication,
        host=" ; ".join(filter(None, map(without_closing, map(linked_item, marc.all("773"))))),
        call_number=call_number(marc),
        year=_year(marc, publication),
    )


class _Deferred(Description):
    """Python asks `__getattr__` only for a slot that is still empty."""

    __slots__ = ("_marc",)
    _marc: Record

    @classmethod
    def of(cls, marc: Record, **known: object) -> Description:
        description = cls.__new__(cls)
        object.__setattr__(description, "_marc", marc)
        for name, value in known.items():
            object.__setattr__(description, name, value)
        return description

    def __getattr__(self, name: str) -> object:
        if name not in _FIELDS:
            raise AttributeError(name)
        whole = _completed(self, self._marc)
        for field in _FIELDS:
            object.__setattr__(self, field, getattr(whole, field))
        return getattr(whole, name)


def _completed(named: Description, marc: Record) -> Description:
    main_entry, uniform, title = named.main_entry, marc.first("240"), marc.first("245")
    title_traced = bool(main_entry and title and title.indicators[:1] != "0")
    other_titles = [field for field in marc.all("246", "730", "740") if _traces_a_title(field)]
    return Description(
        title=named.title,
        title_area=named.title_area,
        main_entry=main_entry,
        main_entry_kind=named.main_entry_kind,
        uniform_title=heading(uniform).text if uniform and uniform.indicators[:1] != "0" else "",
        edition=named.edition,
        material_details=areas(_elements(marc.all("254", "255", "256", "362"), _SCALE)),
        publication=named.publication,
        physical=areas(_elements(marc.all("300"), _PHYSICAL) or _elements(marc.all("305"), {})),
        series=tuple(map(_unwrapped, _elements([f.without("lwyz") for f in marc.all("440", "490")], _SERIES))),
        host=named.host,
        notes=notes(marc),
        standard_numbers=_standard_numbers(marc),
        call_number=named.call_number,
        subjects=_headings([field for field in marc.fields if field.tag in _SUBJECTS]),
        persons=_headings(marc.all("700"), besides=main_entry),
        bodies=_headings(marc.all("710", "711"), besides=main_entry),
        other_titles=_headings(other_titles, besides=named.title if title_traced or not main_entry else None),
        series_entries=_headings(marc.all("440", "800", "810", "811", "830")),
        analytics=_analytics(marc, main_entry),
        title_traced=title_traced,
        class_number=(marc.value("082", "a").replace("/", "") or marc.value("080", "a")).strip(),
        dewey=bool(marc.value("082", "a")),
        year=named.year,
        thesis="502" in marc,
    )


def _element(subfields: Iterable[Subfield], separators: dict[str, str]) -> str:
    return without_closing(joined(subfields, separators))


def _elements(fields: Sequence[Field], separators: dict[str, str]) -> list[str]:
    return [text for field in fields if (text := _element(field.subfields, separators))]


def _unwrapped(series: str) -> str:
    return series[1:-1] if series[0] == "(" and series.find(")") == len(series) - 1 else series


def _headings(fields: Sequence[Field], besides: Heading | None = None) -> tuple[Heading, ...]:
    """Each once, and not the one that has a card already."""
    taken = ("", besides.text if besides else "")
    return tuple({own.text: own for own in map(heading, fields) if own.text not in taken}.values())


def _traces_a_title(field: Field) -> bool:
    return field.indicators[:1] in ("1", "3") if field.tag == "246" else field.indicators[1:] != "2"


def _publication(marc: Record) -> str:
    """The publishers or, failing them, the producers; then the printer in parentheses."""
    imprints = marc.all("260", "264") if "264" in marc else marc.all("260")
    if not imprints:  # older records of films and discs have fields of their own
        return " ; ".join(_elements(marc.all("261") or marc.all("262"), {}))
    if len(imprints) == 1 and imprints[0].indicators[1:] != "4" and not imprints[0].values("efg"):
        return _element(imprints[0].subfields, _IMPRINT)
    by_function: dict[str, list[Field]] = {}
    for field in imprints:
        by_function.setdefault(field.indicators[1:].strip() or "1" if field.tag == "264" else "1", []).append(field)
    function = next((own for own in "1023" if own in by_function), "")
    statements = by_function.get(function, [])
    text = " ; ".join(_elements([field.without("efg") for field in statements], _IMPRINT))
    copyright_dates = [without_closing(date) for field in by_function.get("4", ()) for date in field.values("c")]
    text = followed(text, ", ", ", ".join(copyright_dates))
    printers = [
        field.with_subfields(
            ("abc"["efg".index(c)], v.strip("() .")) for c, v in field.subfields if c in ("e", "f", "g")
        )
        for field in statements
    ]
    printed = " ; ".join(_elements(printers + (by_function.get("3", []) if function != "3" else []), _IMPRINT))
    return f"{text} ({printed})".lstrip() if printed else text


def _standard_numbers(marc: Record) -> tuple[str, ...]:
    numbers = []
    for field in marc.all("020", "022"):
        if number := without_closing(field.get("a").strip()):
            qualifiers = " ; ".join(
                filter(None, (without_closing(own.strip()).strip("() ") for own in field.values("q")))
            )
            label = "ISBN" if field.tag == "020" else "ISSN"
            numbers.append(f"{label} {number} ({qualifiers})" if qualifiers else f"{label} {number}")
    return tuple(numbers)


def _analytics(marc: Record, main_entry: Heading | None) -> tuple[Analytic, ...]:
    analytics = []
    for field in marc.all("700", "710", "711", "730", "740"):
        if field.indicators[1:] != "2":
            continue
        codes = [code for code, _ in field.subfields]
        if field.tag in ("730", "740"):
            analytics.append(Analytic(main_entry if field.tag == "740" else None, heading(field)))
        elif "t" in codes:
            at = codes.index("t")
            author, title = field.subfields[:at], field.subfields[at:]
            analytics.append(Analytic(heading(field.with_subfields(author)), heading(field.with_subfields(title))))
    return tuple(analytic for analytic in analytics if analytic.title.text)


def _year(marc: Record, publication: str) -> str:
    match = _YEAR.search(publication) or _YEAR.match(marc.value("008")[7:11])
    return match[0] if match else ""
