"""From BIBES to MARC 21."""

import re
from collections.abc import Callable, Iterator

from codelists.iso import language_to_marc
from codelists.text import Text
from worksheets.checks import numbers
from worksheets.crosswalk import Conversion, Loss
from worksheets.manual import Context
from worksheets.manuals.bibes import family, fixed, headings, holdings, markup, wording
from worksheets.manuals.bibes.check_copies import read_date
from worksheets.manuals.bibes.markup import shown
from worksheets.manuals.bibes.wording import texts, with_stops
from worksheets.manuals.marc21.filing import nonfiling
from worksheets.manuals.marc21.holdings import write_copies
from worksheets.manuals.marc21.hosts import host_entry
from worksheets.manuals.marc21.punctuation import punctuate
from worksheets.record import Field, Record, Subfield, numeric_order

ISSUED_BY = "Editada por "
_TITLE = re.compile(r"(.*?)(?:( [:;=]) (.*?))?(?: / (.*))?", re.DOTALL)
_PHYSICAL = re.compile(r"(.*?)(?: ?: (.*?))?(?: ?; (.*?))?(?: \+ (.*))?", re.DOTALL)
_CODED: dict[str, Callable[[str], object]] = {
    "6": lambda code: code in (family.SERIAL, family.ARTICLE, family.PART),
    "9": lambda code: code == "in",
    "64": language_to_marc,
    "97": read_date,
}

_NO_PLACE = Text("MARC 21 no tiene dónde poner este dato.", "MARC 21 has no place for this.")
_INTERNAL = Text("Es de uso interno y no se comparte.", "It is internal, and is not shared.")
_AUTHORITY = Text(
    "En MARC 21 este dato va en el registro de autoridad.", "In MARC 21 this belongs in the authority record."
)
_NOT_UNDERSTOOD = Text("El valor no es válido.", "The value is not valid.")
_NOT_AT_HAND = Text(
    "El registro vinculado no está disponible: solo pasa su número.",
    "The linked record is not at hand: only its number is carried.",
)
_MOTHER_WINS = Text("El título se toma del registro madre.", "The title is taken from the mother record.")


def to_marc21(original: Record, context: Context) -> Conversion:
    mother = family.mother(original, context)
    record = family.completed(original, mother)
    fields = [*_description(record, context, mother), *_notes(record), *_entries(record, context)]
    punctuated = punctuate(Record(field for field in fields if field.subfields))
    ordered = sorted(dict.fromkeys([*punctuated, *_links(record, context)]), key=lambda field: _rank(field.tag))
    marc = write_copies(Record(ordered), holdings.read_copies(original))
    return Conversion(marc, tuple(_losses(original, context, marc)))


def _rank(tag: str) -> tuple[int, int]:
    """Subjects keep the cataloguer's order."""
    return numeric_order("650" if tag in ("600", "651") else tag)


def _description(record: Record, context: Context, mother: Record | None) -> Iterator[Field]:
    yield fixed.leader(record)
    yield fixed.fixed_data(record, mother if family.level(record) in (family.ARTICLE, family.PART) else None)
    yield from map(_isbn, texts(record, "47"))
    for issn in texts(record, "35"):
        yield Field.of("022", "  ", ("y" if numbers.issn_fault(issn) else "a", issn))
    if library := record.value("1"):
        yield Field.of("040", "  ", ("a", library), ("b", "spa"), ("c", library))
    if len(languages := [own for code in record.values("64") if (own := language_to_marc(code.lower()))]) > 1:
        yield Field.of("041", "  ", *(("a", code) for code in languages))
    if (main := record.first("15")) and main.text:
        yield headings.name_entry(main, record, context.manual.code_list("functions"), "1")
    yield from _title(record)
    edition, _, reviser = shown(record.value("41")).partition(" / ")
    yield Field.of("250", "  ", ("a", with_stops(edition)), ("b", reviser))
    yield Field.of("260", "  ", *wording.imprint_parts(record))
    yield Field.of("300", "  ", *zip("abce", _parts(_PHYSICAL, with_stops(shown(record.value("20")))), strict=True))
    yield Field.of("310", "  ", ("a", record.value("33")))
    for series in record.all("25"):
        parts = (("a", ""), ("v", "n"), ("a", "s"), ("v", "u"))
        yield Field.of("490", "0 ", *((code, shown(series.get(own))) for code, own in parts))


def _parts(pattern: re.Pattern[str], text: str) -> tuple[str, ...]:
    match = pattern.fullmatch(text)
    assert match  # every part of these patterns is optional
    return match.groups("")


def _isbn(text: str) -> Field:
    number = numbers.number_in(text)
    if not number:
        return Field.of("020", "  ", ("z", text))
    qualifier = text.replace(number, "", 1).removeprefix("ISBN").strip(" ():")
    return Field.of(
        "020", "  ", ("a" if numbers.normal_isbn(number) else "z", numbers.compact(number)), ("q", qualifier)
    )


def _title(record: Record) -> Iterator[Field]:
    first = record.value("18") or record.value("30")
    # A statement built from headings is no transcription, so it goes only where nothing else could say the same.
    from_names = wording.has_second_work(record) or any(name.values("vy") for name in wording.names_of(record))
    proper, mark, rest, statement = _parts(_TITLE, wording.title_area(record.without("4"), from_names))
    carrier = shown(record.value("4"))
    start = (("a", proper), ("h", f"[{carrier}]{mark}")) if carrier else (("a", proper + mark),)
    indicators = f"{int(bool(record.value('15')))}{_nonfiling(first, record)}"
    yield Field.of("245", indicators, *start, ("b", rest), ("c", statement))
    if markup.is_spelled_out(first):
        spelled = wording.title_proper(markup.filed(first))
        yield Field.of("246", "3 ", ("a", spelled[:1].upper() + spelled[1:]))


def _nonfiling(title: str, record: Record) -> int:
    """MARC 21 counts opening signs only together with an article."""
    count, words = markup.skipped(title), shown(title)
    if count <= 9 and any(map(str.isalpha, words[:count])):
        return max(count, nonfiling(words, wording.language(record)))
    return nonfiling(words, wording.language(record))


def _notes(record: Record) -> Iterator[Field]:
    for note in texts(record, "68"):
        yield Field.of("500", "  ", ("a", note))
    yield Field.of("505", "0 ", ("a", " -- ".join(texts(record, "168"))))
    for body in record.all("29"):
        if body.text and body.get("n"):
            yield Field.of("550", "  ", ("a", shown(f"{ISSUED_BY}{body.text} ({body.get('n')})")))
    for heading in texts(record, "80"):
        yield headings.subject_entry(heading)
    for topic in texts(record, "76"):
        yield Field.of("653", "  ", ("a", topic))
    for line in texts(record, "34"):
        yield Field.of("866", " 0", ("a", line))


def _entries(record: Record, context: Context) -> Iterator[Field]:
    functions = context.manual.code_list("functions")
    for name in record.all("16", "17", "29", "115", "116"):
        if name.text:
            entry = headings.name_entry(name, record, functions)
            if name.tag in ("115", "116") and record.first("118", "168"):
                entry = entry.with_indicator(2, "2")
            if name.tag == "115" and (title := wording.title_proper(markup.filed(record.value("118")))):
                entry = entry.with_value("t", title[0].upper() + title[1:])
            yield entry
    titles = [field for field in record.all("18") or record.all("30") if field.text]
    for field in [*titles[1:], *record.all("118")]:
        title = shown(field.text)
        yield Field.of("740", f"{_nonfiling(field.text, record)}2", ("a", title))


def _links(record: Record, context: Context) -> Iterator[Field]:
    link, mother = record.first("66"), family.mother(record, context)
    number, issue = ("w", link.text if link else ""), ("g", shown(record.value("31")))
    if link and family.edition_note(record) is None and family.level(record) != family.MONOGRAPH:
        yield Field.of("773", "0 ", *_citation(mother, context), issue, number)
    elif link:
        yield Field.of("775", "1 ", *_citation(mother, context), number)
    if not mother:
        for title in texts(record, "130") or ([""] if issue[1] and not link else []):
            yield Field.of("773", "0 ", ("t", title), issue)
    for child_link in record.all("67"):
        child = family.linked(child_link, context)
        tag = "775" if child is None or family.edition_note(child) else "774"
        yield Field.of(tag, "1 ", *_citation(child and family.completed(child), context), ("w", child_link.text))


def _citation(record: Record | None, context: Context) -> tuple[Subfield, ...]:
    return host_entry(Record(_description(record, context, None))).subfields if record else ()


def _losses(record: Record, context: Context, marc: Record) -> Iterator[Loss]:
    words = " ".join(value for field in marc.all("245", "505") for _, value in field.subfields)
    for field in record:
        definition = context.manual.fields.get(field.tag)
        content = context.manual.notation.write_content(field)
        if reason := _whole_field_lost(field, record, context):
            yield Loss(field.tag, content, reason)
        elif definition:
            seen = set()
            for code, value in field.subfields:
                if value and (code in seen or code not in definition.subfields):
                    yield Loss(field.tag, value, _NO_PLACE)
                elif value and (reason := _subfield_lost(field, code, record, words)):
                    yield Loss(field.tag, value, reason)
                seen.add(code)


def _whole_field_lost(field: Field, record: Record, context: Context) -> Text | None:
    definition, tag = context.manual.fields.get(field.tag), field.tag
    if definition is None or (not definition.repeatable and tag != "25" and field is not record.first(tag)):
        return _NO_PLACE
    if definition.internal:
        return _INTERNAL
    if (tag in _CODED and not _CODED[tag](field.text.lower())) or (not field.text and tag not in ("2", "25", "202")):
        return _NOT_UNDERSTOOD
    if definition.link and not family.linked(field, context):
        return _NOT_AT_HAND
    if tag == "130" and family.mother(record, context):
        return _MOTHER_WINS
    unused = (
        (tag in ("30", "100", "101") and "18" in record)
        or (tag == "101" and "100" in record)
        or (tag in ("92", "102") and not holdings.describes_a_copy(field, record))
        or (tag == "3" and not holdings.is_shelved_there(record))
    )
    return _NO_PLACE if unused else None


def _subfield_lost(field: Field, code: str, record: Record, words: str) -> Text | None:
    if (field.tag, code) == ("1", "n"):
        return _INTERNAL
    if field.tag in ("15", "16", "17", "29", "115", "116"):
        if code in ("o", "p", "s") or code == ("d" if headings.is_body(field, record) else "l"):
            return _AUTHORITY
        if (code == "v" and shown(field.get("v")) not in words) or (code == "y" and "y otros" not in words):
            return _NO_PLACE
    return _NO_PLACE if code == "r" and shown(field.get("r")) not in words else None
