"""From MARC 21 to MARC-BN."""

from collections.abc import Iterator

from codelists import iso
from worksheets.crosswalk import Conversion
from worksheets.manual import Manual
from worksheets.manuals.common import hub
from worksheets.manuals.common.source import Source
from worksheets.manuals.common.wording import contents_wording, joined, subject_wording, unmarked, wording
from worksheets.manuals.marc21 import holdings
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import MAIN_ENTRIES
from worksheets.manuals.marc_bn import codes, fixed
from worksheets.manuals.marc_bn.to_marc import CLASS_TAG, COPYRIGHT_OFFICE, REPRODUCTION, SUBJECTS
from worksheets.record import LEADER, Field, Record

_MOST_AREAS = 3
_OWN_NOTES = ("501", "502", "504", "520")
_WORK = "adfgklmnoprs"
_PHYSICAL = ("af", "b", "c", "e")


def from_marc21(marc: Record, manual: Manual) -> Conversion:
    source = Source(marc, "MARC-BN")
    source.text(LEADER)
    imprint = _imprint(source)
    fields = [
        *fixed.from_008(source, manual, imprint.get("c")),
        *_numbers(source),
        *_coded(source),
        *_classes(source),
        *_entries(source, manual),
        *_description(source),
        imprint,
        *_series(source),
        *_notes(source, manual),
        *_subjects(source),
    ]
    kept = dict.fromkeys(field for field in fields if field.subfields)
    record = Record(sorted(kept, key=lambda field: manual.tag_order(field.tag)))
    hub.take_copies(source)
    return Conversion(manual.with_copies(record, holdings.read_copies(marc)), source.losses())


def _plain(tag: str, text: str) -> Field:
    return Field.of(tag, "", ("a", text))


def _numbers(source: Source) -> Iterator[Field]:
    marc = source.record
    if not marc.value("015", "2"):  # otherwise it is another country's bibliography
        yield _plain("015", source.first("015", "", once="a").get("a"))
    if marc.value("017", "b") in ("", COPYRIGHT_OFFICE):
        yield _plain("017", source.first("017", "b", once="a").get("a"))
    for number, qualifiers in hub.take_isbns(source):
        yield _plain("020", f"{number} ({' ; '.join(qualifiers)})" if qualifiers else number)
    if marc.value("910", "a").replace("/", "").isalpha() and marc.value("910", "a").islower():
        yield _plain("910", source.first("910", "", once="a").get("a"))


def _coded(source: Source) -> Iterator[Field]:
    languages: dict[str, dict[str, None]] = {"a": {}, "b": {}, "h": {}}
    for field in source.each("041", "abh"):
        for code, value in field.subfields:
            for marc in codes.unpacked(value.lower(), 3):
                own = iso.language_from_marc(marc) or codes.OTHER_LANGUAGE
                if own == codes.OTHER_LANGUAGE and marc != "und":
                    source.has_no_code("041", marc)
                languages[code][own] = None
    if any(languages.values()):
        text = "".join(languages["a"]) or iso.language_from_marc(source.record.value("008")[35:38])
        others = ((code, "".join(languages[code])) for code in "bh")
        yield Field.of("041", "", ("a", text or codes.OTHER_LANGUAGE), *others)
    countries: dict[str, None] = {}
    for area in (area for field in source.each("043", "a") for area in field.values("a")):
        country = iso.country_of_area(area).lower()
        if country and (country in countries or len(countries) < _MOST_AREAS):
            countries[country] = None
        if country not in countries or iso.area_of_country(country) != area:
            source.has_no_code("043", area)
    yield _plain("043", "-".join(countries))


def _classes(source: Source) -> Iterator[Field]:
    marc = source.record
    shelved = next((tag for tag in ("092", "082") if marc.value(tag, "b" if tag == "082" else "a")), None)
    if shelved:
        parts = source.first(shelved, "", once="ab").values("ab")
        yield _plain("092", "/".join(parts if shelved == "092" else (part.replace("/", "") for part in parts)))
    number = source.first("082", "", once="a").get("a").replace("/", "").replace("'", "")
    if number and marc.value(CLASS_TAG, "a").removeprefix("T").strip() == number:
        yield Field.of("082", "", *source.first(CLASS_TAG, "", once="ab").subfields)
    elif number:
        yield _plain("082", "T" + number if "502" in marc else number)


def _entries(source: Source, manual: Manual) -> Iterator[Field]:
    marc = source.record
    main, conventional = marc.first(*MAIN_ENTRIES), wording(source.first("240", _WORK))
    country = ""
    if conventional and main and main.tag == "110" and main.indicators[:1] == "1":
        country = bare(main.get("a"))
    yield _plain("240", joined(". ", (country, f"[{conventional}]")) if conventional else "")
    for field in marc.all(*MAIN_ENTRIES, "700", "710", "711", "730"):
        tag = field.tag if field is main else "7" + field.tag[1:]
        if tag.endswith("30"):
            yield _plain(tag, wording(source.take(field, _WORK)))
            continue
        name, roles = hub.take_name(source, field)
        if name.get("a") and not (field is main and wording(name) == country):
            yield _name(source, tag, name, roles, manual)
        yield _plain("740", bare(source.take(field, "", once="t").get("t")))
    for field in source.each("246 740", "abnp"):
        yield _plain("740", wording(field))


def _name(source: Source, tag: str, name: Field, roles: list[str], manual: Manual) -> Field:
    functions = [("e", _role(role, manual)) for role in roles]
    if tag not in ("700", "710"):
        source.lose(name.tag, ", ".join(roles))
        functions = []
    if tag.endswith("00"):
        parts = [(code, joined(" ", map(bare, name.values(code)))) for code in "ab"]
        titles = (("c", bare(title)) for title in name.values("c"))
        return Field.of(tag, "", *parts, *titles, ("d", joined(" ", map(bare, name.values("d")))), *functions)
    if tag == "111":
        parts = [(code, joined(" ; ", (bare(value).strip("() :") for value in name.values(code)))) for code in "ndc"]
        return Field.of(tag, "", ("a", wording(name, "ae")), *parts)
    return Field.of(tag, "", ("a", wording(name)), *functions)


def _role(term: str, manual: Manual) -> str:
    """The manual's abbreviation if it has one, and never a bare relator code."""
    if own := manual.code_list("roles").find(term.rstrip(".")):
        return own.code
    relator = manual.code_list("relators").get(term)
    return relator.name.es.lower() if relator else term


def _description(source: Source) -> Iterator[Field]:
    title = source.first("245", "abcnp")
    proper, rest = wording(title, "anp"), wording(title, "b")
    opening = next((value[-1] for code, value in title.subfields if code in "anp" and value[-1] in "=;"), "")
    if opening and rest:  # a parallel or further title belongs with the title proper
        proper, _, rest = f"{proper} {opening} {rest}".partition(" : ")
    yield Field.of("245", "", ("a", proper or rest), ("b", rest if proper else ""), ("c", wording(title, "c")))
    for edition in hub.take_editions(source, every=False):
        yield Field.of("250", "", *zip("ab", edition, strict=False))
    physical = source.first("300", "abcef")
    parts = (
        (code[0], joined(", " if code != "af" else " ", map(unmarked, physical.values(code)))) for code in _PHYSICAL
    )
    yield Field.of("300", "", *parts)


def _imprint(source: Source) -> Field:
    parts = hub.take_imprint(source, "abcef")
    printing = dict.fromkeys("ef", "")
    for code, value in parts:
        if code in printing:
            printing[code] = joined(" ; ", (printing[code], value.strip("() ")))
    printer = next((field for field in source.record.all("264") if field.indicators[1:] == "3"), None)
    if printer and not any(printing.values()) and not all(pair in parts for pair in _bare(printer, "ab")):
        taken = source.take(printer, "", once="ab")
        printing = {"e": bare(taken.get("a")), "f": bare(taken.get("b"))}
    return Field.of("260", "", *(pair for pair in parts if pair[0] not in printing), *printing.items())


def _bare(field: Field, codes: str) -> list[tuple[str, str]]:
    return [(code, bare(value)) for code, value in field.subfields if code and code in codes]


def _series(source: Source) -> Iterator[Field]:
    """A statement keeps its words, and takes its subseries from the 830 that says the same."""
    marc = source.record
    entries = {wording(entry, "anp"): entry for entry in marc.all("830")}
    for field in marc.all("440", "490") or marc.all("830"):
        statement = source.take(field, "anp", once="v")
        words = wording(statement, "anp")
        if entry := entries.get(words) or entries.get(words.partition(" / ")[0]):
            taken = source.take(entry, "anp", once="v" if bare(entry.get("v")) == bare(statement.get("v")) else "")
            if words in entries:
                statement = taken.without("v").with_value("v", statement.get("v"))
        if titles := [bare(value) for value in statement.values("anp")]:
            subseries = (("p", title) for title in titles[1:])
            yield Field.of("440", "", ("a", titles[0]), *subseries, ("v", bare(statement.get("v"))))
        else:
            source.lose(field.tag, statement.get("v"))


def _notes(source: Source, manual: Manual) -> Iterator[Field]:
    for note in source.each(" ".join(hub.OTHER_NOTES), "abcdefghijklmnopqrstuvz"):
        text = " ".join(value for _, value in note.subfields)
        form = manual.code_list("reproductions").find(bare(text).removeprefix(REPRODUCTION))
        if form and text.startswith(REPRODUCTION) and source.record.value("008")[23:24] not in tuple(fixed.MARC_FORMS):
            yield Field.plain("fg", form.code)
        else:
            yield _plain(note.tag if note.tag in _OWN_NOTES else "500", hub.thesis_wording(note) or text)
    for note in source.each("505", "agrt"):
        yield _plain("505", contents_wording(note))


def _subjects(source: Source) -> Iterator[Field]:
    for field in source.each(hub.SUBJECTS, "abcdfklnpqtvxyz"):
        yield _plain(field.tag if field.tag in SUBJECTS else "650", " - ".join(subject_wording(field)).upper())
    for field in source.each("653", "a"):
        yield from (_plain("650", bare(term).upper()) for term in field.values("a"))
