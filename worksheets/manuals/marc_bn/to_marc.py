"""From MARC-BN to MARC 21."""

import re
from collections.abc import Callable, Iterable, Iterator

from codelists import iso
from worksheets.crosswalk import Conversion
from worksheets.manual import Manual
from worksheets.manuals.common import hub, wording
from worksheets.manuals.common.source import Source
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc_bn import codes, fixed
from worksheets.record import Field, Record

CLASS_TAG = "982"  # local: 082 as it was typed, since MARC 21's has no room for the T or the topic
COPYRIGHT_OFFICE = "Dirección de Derechos de Autor"
REPRODUCTION = "Forma de reproducción: "
SUBJECTS = ("600", "610", "611", "630", "650", "651")
CONVENTIONAL_TITLE = re.compile(r"(?:([^\[\]]+?)\.? ?)?\[([^\[\]]+)\]\.?")
_MAIN_ENTRIES = ("100", "110", "111", "130")
_AS_TYPED = ("015", "092", "250", "300", "500", "501", "502", "504", "520", "910")


def to_marc21(record: Record, manual: Manual) -> Conversion:
    source = Source(record, "MARC 21", manual)
    names = list(_names(source))
    fields = [
        hub.leader("a", "m"),
        fixed.to_008(source, manual),
        *_numbers(source),
        *_coded(source),
        *names,
        *_conventional_title(source, names),
        *(Field.of("245", "00", *_in_order(field, "abc")) for field in source.defined("245")),
        *(Field.of(field.tag, "  ", *field.subfields) for field in source.defined(*_AS_TYPED)),
        *map(_imprint, source.defined("260")),
        *(own for field in source.defined("440") for own in _series(field)),
        *_reproduction(record, manual),
        *(wording.contents_note(field.get("a")) for field in source.defined("505")),
        *filter(None, map(_subject, source.defined(*SUBJECTS))),
        *(Field.of("740", "0 ", *field.subfields) for field in source.defined("740")),
    ]
    hub.take_copies(source)
    return Conversion(hub.finished(fields, manual.copies(record)), source.losses())


def _in_order(field: Field, order: str) -> list[tuple[str, str]]:
    return sorted(field.subfields, key=lambda pair: order.index(pair[0]))


def _numbers(source: Source) -> Iterator[Field]:
    for field in source.defined("017"):
        yield Field.of("017", "  ", *field.subfields, ("b", COPYRIGHT_OFFICE))
    for field in source.defined("020"):
        yield hub.isbn_field(field.get("a"))
    for field in source.defined("082"):
        number = field.get("a").removeprefix("T").strip()
        yield Field.of("082", "04", ("a", number))
        if field.get("b") or number != field.get("a"):
            yield Field.of(CLASS_TAG, "  ", *field.subfields)


def _coded(source: Source) -> Iterator[Field]:
    def converted(tag: str, typed: Iterable[str], convert: Callable[[str], str]) -> Iterator[str]:
        for code in typed:
            if marc := convert(code.strip().lower()):
                yield marc
            else:
                source.has_no_code(tag, code)

    for field in source.defined("041"):
        languages = [
            (code, language)
            for code, value in _in_order(field, "abh")
            for language in converted("041", codes.unpacked(value), codes.marc_language)
        ]
        yield Field.of("041", "1 " if field.get("h") else "0 ", *languages)
    for field in source.defined("043"):
        areas = converted("043", field.get("a").split("-"), iso.area_of_country)
        yield Field.of("043", "  ", *(("a", area) for area in areas))


def _names(source: Source) -> Iterator[Field]:
    """Of several main entries, the first stays and the others become added entries."""
    main = next(iter(source.defined(*_MAIN_ENTRIES)), None)
    for field in source.defined(*_MAIN_ENTRIES, "700", "710", "711", "730"):
        kind, name = field.tag[1:], field.get("a")
        tag = ("1" if field == main else "7") + kind
        if kind == "00":
            indicators = "0 " if field.get("b") else wording.name_indicators(name)
            yield Field.of(tag, indicators, *_in_order(field, "abcde"))
        elif kind == "10":
            yield wording.body(tag, name, *field.without("a").subfields)
        elif kind == "30":
            yield Field.of(tag, "0 ", ("a", name))
        elif field.values("ndc"):
            yield Field.of(tag, "2 ", *_in_order(field, "andc"))
        else:
            yield wording.meeting(tag, name)


def _conventional_title(source: Source, names: list[Field]) -> Iterator[Field]:
    """In MARC 21 the country is a heading, and the title in brackets stands under it."""
    main = next((field for field in names if field.tag in _MAIN_ENTRIES), None)
    for field in source.defined("240"):
        match = CONVENTIONAL_TITLE.fullmatch(field.get("a"))
        country, title = (match[1] or "", match[2]) if match else ("", field.get("a"))
        if main and main.tag == "130":
            yield Field.of("710" if country else "730", "1 ", ("a", country), ("t" if country else "a", title))
        elif main or country:
            if not main or bare(main.get("a")) != country:
                yield Field.of("710" if main else "110", "1 ", ("a", country))
            yield Field.of("240", "10", ("a", title))
        else:
            yield Field.of("130", "0 ", ("a", title))


def _imprint(field: Field) -> Field:
    place, printer = (wording.unmarked(field.get(code)).strip("()") for code in "ef")
    if place and printer:
        printing = [("e", f"({place} :"), ("f", f"{printer})")]
    else:
        printing = [(code, f"({value})") for code, value in (("e", place), ("f", printer)) if value]
    return Field.of("260", "  ", *field.without("cef").subfields, ("c", field.get("c")), *printing)


def _series(field: Field) -> Iterator[Field]:
    traced = field.with_value("a", field.get("a").partition(" / ")[0])
    statement = wording.wording(field, "ap")
    yield Field.of("490", "1 " if field.get("a") else "0 ", ("a", statement), ("v", field.get("v")))
    if field.get("a"):
        yield Field.of("830", " 0", *_in_order(traced, "apv"))


def _reproduction(record: Record, manual: Manual) -> Iterator[Field]:
    form = manual.code_list("reproductions").get(record.value("fg"))
    if form and form.code not in fixed.MARC_FORMS:
        yield Field.of("500", "  ", ("a", REPRODUCTION + form.name.es.lower()))


def _subject(field: Field) -> Field | None:
    parts = wording.subject_parts(field.get("a"))
    if not parts:
        return None
    head, more = parts[0], list(wording.subdivisions(parts[1:]))
    if field.tag == "600":
        name, years = wording.life_dates(head)
        return Field.of("600", wording.name_indicators(name, "4"), ("a", name), ("d", years), *more)
    if field.tag == "610":
        return wording.body("610", head, *more, second="4")
    if field.tag == "611":
        return wording.meeting("611", head, *more, second="4")
    return Field.of(field.tag, " 4", ("a", head), *more)
