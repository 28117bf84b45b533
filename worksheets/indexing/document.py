"""All that one record is found by."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from worksheets.copies import Copy
from worksheets.crosswalk import Conversion
from worksheets.definitions import Worksheet
from worksheets.display.description import Description
from worksheets.indexing import tokens
from worksheets.indexing.facets import language_of, material_of
from worksheets.indexing.headings import headings_of
from worksheets.indexing.tokens import AUTHOR, INTERNAL, NOTE, PUBLISHER, SERIES, SUBJECT, TITLE, run, whole
from worksheets.indexing.words import LONGEST_KEY, STOP_WORDS, key, number_key, signed_words, standard_key, words
from worksheets.manual import Context, Manual
from worksheets.privacy import is_wholly_public, public_part
from worksheets.record import Field, Record

_ZONES = {
    TITLE: "130 210 222 240 242 243 245 246 247 730 740",
    AUTHOR: "100 110 111 700 710 711 720",
    SUBJECT: " ".join(map(str, range(600, 700))),
    SERIES: "400 410 411 440 490 800 810 811 830",
    tokens.CALL_NUMBER: "050 080 082 084 090 092 099",
    INTERNAL: "001 010 035 " + " ".join(map(str, range(900, 1000))),
    "": "LDR 003 005 006 007 008 040 041 042 043 044 336 337 338 942 952 999",  # codes, and copies, which come apart
}
_ZONE_OF_TAG = {tag: zone for zone, tags in _ZONES.items() for tag in tags.split()}
_ZONE_OF_CODE = {
    "245": {"c": AUTHOR, "h": NOTE},
    **{tag: {"b": PUBLISHER} for tag in ("260", "264")},
    **{tag: {"t": TITLE} for tag in ("700", "710", "711")},
    "505": {"t": TITLE, "r": AUTHOR},
}


class Document(NamedTuple):
    text: str  # of tokens
    terms: list[tuple[str, str]]  # (key, text) for the dictionary
    headings: list[tuple[str, str, str]]  # (kind, key, text)
    material: str
    language: str


def document_of(
    record: Record, context: Context, conversion: Conversion, description: Description, copies: Sequence[Copy]
) -> Document:
    marc, manual = conversion.record, context.manual
    headings = [(kind, own, text) for kind, text in headings_of(record, context) if (own := key(text))]
    prescribed = manual.dictionary_terms(record)
    title = words(description.title.text)
    if prescribed is None:
        terms = _usual_terms(description.title.text, title, headings, copies)
    else:
        terms = {own: text for _tag, text in prescribed if (own := key(text))}
    language = language_of(marc)
    lines = [
        run(tokens.STANDARD_NUMBER, _standard_numbers(marc)),
        run(tokens.INVENTORY, [own for copy in copies if (own := number_key(copy.inventory))]),
        run(tokens.HEADING, [tokens.heading_word(kind, text) for kind, _key, text in headings]),
        run(tokens.TERM, [whole(own.split()) for own in terms]),
    ]
    # A record whose parent is gone has to be found by itself.
    if manual.stands_alone(record) or not context.linked:
        shelved = [words(own) for own in {" ".join(description.call_number): 0, **{c.call_number: 0 for c in copies}}]
        lines += [
            run(tokens.LANGUAGE, [language] if language else []),
            run(tokens.WHOLE, [whole(own) for own in (title, words(description.title.filing), *shelved) if own]),
            run(tokens.SIGNED_TITLE, signed_words(description.title_area)),
            *(run(tokens.CALL_NUMBER, own) for own in shelved),
            *_field_lines(record, context, conversion),
        ]
    shown = [(own, _term_text(text)) for own, text in terms.items()]
    return Document(tokens.text_of(lines), shown, headings, material_of(marc), language)


def _term_text(text: str) -> str:
    text = text[:LONGEST_KEY].upper()
    return text if text.isprintable() else " ".join(text.replace("\0", "").split())


def _usual_terms(
    title: str, title_words: list[str], headings: Iterable[tuple[str, str, str]], copies: Sequence[Copy]
) -> dict[str, str]:
    """What BIBES prescribes, for the manuals that prescribe nothing."""
    terms = {word[:LONGEST_KEY]: word for word in title_words if word not in STOP_WORDS}
    terms.update((own, text) for _kind, own, text in headings)
    terms.update((own, text) for text in (title, *(copy.inventory for copy in copies)) if (own := key(text)))
    return terms


def _standard_numbers(marc: Record) -> list[str]:
    """Also the cancelled ones, which are printed in the item all the same."""
    values = [value for field in marc.all("020", "022") for value in field.values("alyz")]
    return [own for value in values if (own := standard_key(value))]


@lru_cache(maxsize=512)
def _internal_tags(manual: Manual, worksheet: Worksheet) -> frozenset[str]:
    definitions = {**manual.fields, **worksheet.fields}
    return frozenset(tag for tag, own in definitions.items() if own.internal) - manual.copy_tags - {"999"}


def _field_lines(record: Record, context: Context, conversion: Conversion) -> Iterator[str]:
    if internal := _internal_tags(context.manual, context.worksheet) & record.by_tag.keys():
        # No crosswalk is trusted to leave them out.
        conversion = context.manual.to_marc21(record.without(*internal), context)
        for field in record.all(*internal):
            yield run(INTERNAL, words(" ".join(value for _, value in field.subfields)))
    for field in conversion.record.fields:
        if not (zone := _ZONE_OF_TAG.get(field.tag, NOTE)):
            continue
        if _is_plain(field.tag):
            yield run(zone, words(" ".join([value for code, value in field.subfields if not code.isdigit()])))
        else:
            yield _line(field, zone)
    for loss in conversion.losses:
        yield run(INTERNAL, words(loss.value))


@lru_cache(maxsize=2048)
def _is_plain(tag: str) -> bool:
    """Whether all of such a field goes to one zone, as most do."""
    return tag not in _ZONE_OF_CODE and is_wholly_public(tag)


def _line(field: Field, zone: str) -> str:
    if zone != INTERNAL and (shown := public_part(field)) is not field:
        if shown is None:
            return _line(field, INTERNAL)
        hidden = field.with_subfields(pair for pair in field.subfields if pair not in shown.subfields)
        return _line(shown, zone) + _line(hidden, INTERNAL)
    if zone != INTERNAL and (zones := _ZONE_OF_CODE.get(field.tag)):
        return "".join([run(zones.get(c, zone), words(value)) for c, value in field.subfields if not c.isdigit()])
    return run(zone, words(" ".join([value for code, value in field.subfields if not code.isdigit()])))
