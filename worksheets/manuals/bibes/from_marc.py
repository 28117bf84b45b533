"""From MARC 21 to BIBES."""

import re
from collections.abc import Iterator
from dataclasses import replace

from codelists.iso import language_from_marc
from codelists.text import Text
from worksheets.checks import numbers
from worksheets.copies import Copy
from worksheets.crosswalk import Conversion, Loss
from worksheets.manual import Manual
from worksheets.manuals.bibes import family, fixed, headings, holdings, markup
from worksheets.manuals.bibes.check_copies import read_date
from worksheets.manuals.bibes.check_text import UNKNOWN
from worksheets.manuals.bibes.marc_titles import titles_and_names
from worksheets.manuals.bibes.source import Source
from worksheets.manuals.bibes.to_marc import ISSUED_BY
from worksheets.manuals.bibes.wording import joined, without_stops
from worksheets.manuals.marc21.holdings import read_copies
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import imprint, language_of
from worksheets.record import LEADER, Field, Record, numeric_order

_SUBJECTS = ("600", "610", "611", "630", "648", "650", "651", "655")
_PUBLIC_NOTES = {"362", *map(str, range(500, 590))} - {"505", "541", "561", "583", "584"}
_ISSUED_BY = re.compile(rf"{ISSUED_BY}(.+?) \((.+)\)")
_NO_CODE = Text("BIBES no tiene un código para este valor.", "BIBES has no code for this value.")


def from_marc21(marc: Record, manual: Manual) -> Conversion:
    source = Source(marc)
    level = _level(marc)
    fields = [
        *titles_and_names(source, level, manual.code_list("functions")),
        *_publication(source),
        *_series(source),
        *_numbers(source, level),
        *_serial_data(source, level),
        *_host(source, level),
        *_subjects(source),
        *_control(source, level),
    ]
    fields = [*_issuing_bodies(source, fields), *_notes(source)]
    kept = dict.fromkeys(field for field in fields if field.text)
    record = _with_copies(Record(sorted(kept, key=lambda field: numeric_order(field.tag))), source, manual)
    codes = marc.value("008")[18:35]
    if codes.strip(" |0") and codes != fixed.material_codes(record):
        source.lost.append(Loss("008", codes.replace(" ", "#"), _NO_CODE))
    return Conversion(record, source.losses())


def _level(marc: Record) -> str:
    code = marc.leader[7:8]
    if code in ("a", "b"):
        host = marc.first("773")
        in_serial = host and (host.get("x") or host.get("7")[3:4] == "s" or (host.get("g") and not host.values("adz")))
        return family.ARTICLE if code == "b" or in_serial else family.PART
    return family.SERIAL if code == "s" else family.MONOGRAPH


def _control(source: Source, level: str) -> Iterator[Field]:
    marc = source.marc
    for field in marc.all(LEADER, "008", "041"):
        source.take(field, "a")
    yield Field.plain("6", level)
    entered = marc.value("008")[:6]
    if read_date(entered := ("20" if entered < "69" else "19") + entered):
        yield Field.plain("97", entered)
    packed = (value[at : at + 3] for value in marc.values("041", "a") for at in range(0, len(value), 3))
    codes = [code for code in dict.fromkeys([language_of(marc), *packed]) if code.strip(" |")]
    for code in codes if codes != ["spa"] else ():
        yield Field.plain("64", language_from_marc(code))
        if not language_from_marc(code):
            source.lost.append(Loss("008", code, _NO_CODE))


def _publication(source: Source) -> Iterator[Field]:
    marc = source.marc
    if edition := marc.first("250"):
        yield Field.plain("41", without_stops(source.wording(edition, "ab")))
    if physical := marc.first("300"):
        yield Field.plain("20", without_stops(source.wording(physical, "abcefg")))
    statement = imprint(marc)
    if statement is None:
        return
    tags, dates = {"a": "39", "b": "38"}, []
    previous = ""
    for code, value in source.take(statement, "abc"):
        text = _unbracketed(bare(value))
        if code == "a" and previous in ("b", "c") and all(_known(statement, own) > 1 for own in "ab"):
            tags = {"a": "139", "b": "138"}
        if code == "c":
            dates.append(text.replace("©", "c").replace("c ", "c"))
        elif not UNKNOWN.fullmatch(text):
            yield Field.plain(tags[code], text)
        previous = code
    dates = [date for date in dates if date and not UNKNOWN.fullmatch(date)]
    if len(dates) == 2 and tags["a"] == "139":
        yield Field.plain("143", dates.pop())
    for notice in marc.all("264"):
        if notice.indicators[1:] == "4":
            dates += [f"c{year}" for year in re.findall("[0-9]{4}", source.wording(notice, "c"))]
    yield Field.plain("43", ", ".join(dates))


def _known(statement: Field, code: str) -> int:
    return sum(not UNKNOWN.fullmatch(bare(value)) for value in statement.values(code))


def _unbracketed(text: str) -> str:
    """One pair of square brackets may span several subfields: each gets its own."""
    opened = text.count("[") - text.count("]")
    return text + "]" if opened > 0 else "[" + text if opened < 0 else text


def _series(source: Source) -> Iterator[Field]:
    statements = source.marc.all("440", "490") or source.marc.all("830")
    for statement in statements[:1]:
        parts = {"": "", "n": "", "s": "", "u": ""}
        for code, value in source.take(statement, "anpv"):
            in_subseries = bool(parts["s"])
            key = ("u" if in_subseries else "n") if code == "v" else ("s" if parts[""] else "")
            parts[key] = joined(parts[key], ". ", bare(value))
        yield Field.of("25", "", *parts.items())
    for statement in statements[1:]:
        yield Field.plain("68", joined("Serie", ": ", source.wording(statement, "anpv")))


def _numbers(source: Source, level: str) -> Iterator[Field]:
    for field in source.marc.all("020"):
        if number := numbers.number_in(field.get("a")):
            words = " ".join(value for _, value in source.take(field, "aq")).replace(number, "", 1)
            qualifier = bare(words.removeprefix("ISBN")).strip(" ()")
            yield Field.plain("47", _hyphenated(number) + (f" ({qualifier})" if qualifier else ""))
    if level == family.SERIAL and (issn := next((own for own in source.marc.all("022") if own.get("a")), None)):
        yield Field.plain("35", source.wording(issn, "a"))


def _hyphenated(number: str) -> str:
    from stdnum import isbn  # slow to import, and most commands never get here

    return str(isbn.format(number)) if numbers.normal_isbn(number) and number.isalnum() else number


def _serial_data(source: Source, level: str) -> Iterator[Field]:
    if level == family.SERIAL:
        stated = source.marc.first("310")
        frequency = source.wording(stated, "ab") if stated else fixed.frequency(source.marc.value("008"))
        yield Field.plain("33", frequency.lower())
        for field in source.marc.all("866"):
            yield from (Field.plain("34", bare(line)) for _, line in source.take(field, "a"))


def _host(source: Source, level: str) -> Iterator[Field]:
    """A record number of another catalogue means nothing here, so a host is named and never linked."""
    for at, host in enumerate(source.marc.all("773")):
        if level == family.ARTICLE and at == 0:
            yield Field.plain("130", markup.with_start_marked(source.wording(host, "t"), language_of(source.marc)))
            yield Field.plain("31", source.wording(host, "g"))
        elif parts := [bare(value) for _, value in source.take(host, "atbdg")]:
            yield Field.plain("68", "En: " + ". ".join(part.rstrip(".") for part in parts))


def _subjects(source: Source) -> Iterator[Field]:
    for field in source.marc.all(*_SUBJECTS):
        yield Field.plain("80", headings.subject_heading(field.with_subfields(source.take(field, "abcdnqtvxyz"))))
    for field in source.marc.all("653"):
        yield from (Field.plain("76", bare(value)) for _, value in source.take(field, "a"))


def _issuing_bodies(source: Source, fields: list[Field]) -> list[Field]:
    """A note that `to_marc21` wrote gives back the name as it appears on the serial."""
    appears = {}
    bodies = [field.text for field in fields if field.tag == "29"]
    for note in source.marc.all("550"):
        if (match := _ISSUED_BY.fullmatch(bare(note.get("a")))) and match[2] in bodies:
            source.take(note, "a")
            appears[match[2]] = match[1]
    return [
        Field.of("29", "", ("", appears[field.text]), ("n", field.text), *field.subfields[1:])
        if field.tag == "29" and field.text in appears
        else field
        for field in fields
    ]


def _notes(source: Source) -> Iterator[Field]:
    for field in source.marc:
        if field.tag in _PUBLIC_NOTES and not source.was_taken(field):
            yield Field.plain("68", source.wording(field, "abcdefghijklmnopqrstuvz3"))


def _with_copies(record: Record, source: Source, manual: Manual) -> Record:
    marc = source.marc
    copies = [copy for copy in read_copies(marc) if copy != Copy()]
    for field in marc.all("952"):
        source.take(field, "abpohed0" + "x" * all(note.startswith("Baja") for note in field.values("x")))
    libraries = [copy.library for copy in copies if copy.library]
    agency = marc.first("040")
    if agency and agency.get("a") and (agency.get("a") in libraries or not libraries):
        source.take(agency, "ab" + "c" * (agency.get("c") == agency.get("a")))
        record = record.added(Field.plain("1", agency.get("a")))
    sources = manual.copy_sources
    copies = [replace(own, source=code.code) if (code := sources.find(own.source)) else own for own in copies]
    record = holdings.write_copies(record, copies)
    shelf = next((field for field in marc.all("852", "090", "092", "080", "082", "084") if field.values("ah")), None)
    if shelf:
        codes = "hi" if shelf.tag == "852" else "ab"
        proposed = Field.of("3", "", ("", shelf.get(codes[0]).strip()), ("l", shelf.get(codes[1]).strip()))
        if proposed.text and (not record.first("3") or record.first("3") == proposed):
            used = list(zip(codes, (proposed.text, proposed.get("l")), strict=True))
            source.give_up(shelf, [own for own in source.take(shelf, codes) if own not in used])
            return record.without("3").added(proposed)
    return record
