"""From MARC 21 to the FCC."""

import re
from collections.abc import Iterator

from codelists.places import country_of_place
from codelists.text import Text
from worksheets.crosswalk import Conversion
from worksheets.manual import Manual
from worksheets.manuals.common import hub
from worksheets.manuals.common.source import Source
from worksheets.manuals.common.wording import contents_wording, joined, subject_wording, unmarked, wording
from worksheets.manuals.fcc import codes, headings, hosts, imprint, mending, titles
from worksheets.manuals.fcc.to_marc import NOTE_TAGS, PART, SCHEMES
from worksheets.manuals.marc21 import holdings
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import language_of, text_languages
from worksheets.record import LEADER, Field, Record

_OTHER_NUMBER = re.compile(r"\((.+?)\) ?(.+)")
_NOTE_CODES = {tag: code for code, tag in NOTE_TAGS.items()} | {"540": "3"}
_TITLE_ENTRY = Text(
    "El FCC no marca la entrada por título: este nombre, sin rol, pasa por autor principal.",
    "The FCC does not mark entry under title: this name, having no role, passes for the main author.",
)
_THESAURI = {"0": "LCSH", "2": "MeSH"}


def from_marc21(marc: Record, manual: Manual) -> Conversion:
    source = Source(marc, "FCC")
    level = _level(source)
    analytic = level in codes.ANALYTIC
    own_title = wording(marc.first("245") or Field("245"), "anp")
    key_title = (wording(source.first("222", "ab")) or own_title) if level == "S" else ""
    fields = [
        Field.of("NIB", "", ("1", level)),
        *_control(source),
        *_material(source, level, manual),
        *_names(source, manual),
        *titles.from_marc(source, key_title),
        *(hosts.from_marc(source, level) if analytic else ()),
        *(_serial(source, key_title) if level == "S" else ()),
        *(_numbers(source) if level in ("M", "AV") else ()),
        *(_publication(source, level) if level != "AS" else ()),
        *_description(source, analytic),
        *_notes(source, level),
        *_classes(source),
        *_subjects(source),
    ]
    kept = dict.fromkeys(field for field in fields if field.subfields)
    # Names keep their order, in which the main entry is first.
    record = Record(sorted(kept, key=lambda own: manual.tag_order("300" if own.tag in headings.NAMES else own.tag)))
    _account_for_008(source, record)
    if not marc.first("100", "110", "111") and (author := headings.main_entry(record.all(*headings.NAMES))):
        source.lose("245", author.get("A"), _TITLE_ENTRY)
    hub.take_copies(source)
    return Conversion(manual.with_copies(record, holdings.read_copies(marc)), source.losses())


def _level(source: Source) -> str:
    leader = source.text(LEADER)
    kind, level = leader[6:7], leader[7:8]
    if level in ("a", "b"):
        return hosts.level_of(source.record.first("773"), kind, level)
    if level in ("s", "i"):
        return "S"
    return "AV" if kind in ("g", "i", "j", "k", "o", "r") else "M"


def _control(source: Source) -> Iterator[Field]:
    marc = source.record
    yield Field.of("001", "", ("", source.text("001")))
    cataloguer = source.first("040", "", once="a").get("a") or marc.value("003")
    if marc.value("003") == cataloguer:
        source.text("003")
    for code, usual in (("b", "spa"), ("c", cataloguer)):
        if marc.value("040", code) == usual:
            source.first("040", "", once=code)
    yield Field.of("020", "", ("A", cataloguer))
    for field in marc.all("035"):
        if number := _OTHER_NUMBER.fullmatch(field.get("a").strip()):
            source.take(field, "", once="a")
            yield Field.of("011", "", ("A", number[2]), ("B", number[1]))
    for field in marc.all("041"):
        if text_languages(Record([field])):
            source.take(field, "ad")
    languages = [code for code in dict.fromkeys([language_of(marc), *text_languages(marc)]) if code.strip(" |")]
    for unknown in (code for code in languages if not codes.marc_language(code)):
        source.has_no_code("041", unknown)
    yield Field.of("040", "", *(("A", codes.own_language(code)) for code in languages if codes.marc_language(code)))


def _material(source: Source, level: str, manual: Manual) -> Iterator[Field]:
    def named(tag: str, list_name: str) -> list[str]:
        found = {own: manual.code_list(list_name).find(bare(own.get("a"))) for own in source.record.all(tag)}
        return [code.code for own, code in found.items() if code and source.take(own, "", once="a")]

    marc = source.record
    yield Field.of("050", "", *(("A", code) for code in named("340", "media") or codes.media(marc)))
    contents = named("380", "contents") or codes.contents(marc, level)
    yield Field.of("060", "", *(("A", code) for code in contents), ("1", codes.presentation(marc)))


def _account_for_008(source: Source, record: Record) -> None:
    fixed = source.text("008").ljust(40)
    if fixed[:6].strip(" |"):
        source.lose("008", f"00-05: {fixed[:6]}")
    place = record.value("400", "A") or record.value("AAE", "1")
    if fixed[15:18].strip(" |") not in ("", "xx", country_of_place(place)):
        source.lose("008", f"15-17: {fixed[15:18].strip()}")
    stated = " ".join(value for field in record.all("440", "450", "AAF") for _, value in field.subfields)
    for at in (7, 11):
        if (year := fixed[at : at + 4]).isdigit() and year != "9999" and year not in stated:
            source.lose("008", f"{at:02}-{at + 3}: {year}")
    if any(own not in " |0" + kept for own, kept in zip(fixed[18:35], codes.material_codes(record), strict=True)):
        source.has_no_code("008", "18-34: " + fixed[18:35].replace(" ", "#"))


def _names(source: Source, manual: Manual) -> Iterator[Field]:
    marc = source.record
    for field in (*marc.all("100", "110", "111"), *marc.all("700", "710", "711")):
        if not bare(hub.before_title(field).get("a").strip()):
            continue
        name, terms = hub.take_name(source, field)
        roles = {term: manual.code_list("roles").find(term.rstrip(".")) for term in terms}
        for term, role in roles.items():
            if role is None or field.tag.endswith("11"):
                source.has_no_code(field.tag, f"{term} ({wording(name)})")
        yield headings.from_marc(name, list(dict.fromkeys(role.code for role in roles.values() if role)))


def _serial(source: Source, key_title: str) -> Iterator[Field]:
    yield Field.of("101", "", ("A", source.first("022", "", once="a").get("a")))
    if key_title:
        yield Field.of("201", "", ("A", key_title), ("B", " ".join(source.first("210", "ab").values("ab"))))
    numbering = bare(source.first("362", "", once="a").get("a"))
    yield Field.of("450", "", ("A", numbering or dict(hub.take_imprint(source))["c"]))
    for field in (*source.each("321", "", once="ab"), *source.each("310", "", once="ab")):
        yield Field.of("520", "", ("A", bare(field.get("a"))), ("B", bare(field.get("b"))))


def _numbers(source: Source) -> Iterator[Field]:
    for number, qualifiers in hub.take_isbns(source):
        yield mending.with_hyphens(Field.of("100", "", ("A", number), *(("C", own) for own in qualifiers)))
    for field in source.record.all("020"):
        if field.get("c"):
            price = source.take(field, "" if field.get("a") else "q", once="c")
            yield Field.of("465", "", ("A", bare(price.get("c"))), *(("B", bare(own)) for own in price.values("q")))


def _publication(source: Source, level: str) -> Iterator[Field]:
    for parts in hub.take_editions(source, every=True):
        yield Field.of("260", "", *zip("AB", parts, strict=False))
    for field in imprint.from_marc(hub.take_imprint(source)):
        if field.tag == "400" or level != "S":  # a serial's dates are in 450
            yield field
        elif source.record.value("362", "a"):
            source.lose("260", dict(hub.take_imprint(source))["c"])


def _description(source: Source, analytic: bool) -> Iterator[Field]:
    physical = source.first("300", "abcef")
    extent, size = joined(" ", map(unmarked, physical.values("af"))), joined(", ", map(unmarked, physical.values("c")))
    details, additions = (map(unmarked, physical.values(code)) for code in "be")
    yield Field.of(
        "460", "", ("A", extent), *(("B", own) for own in details), ("C", size), *(("D", o) for o in additions)
    )
    marc = source.record
    for field in marc.all("440", "490") or marc.all("830"):
        series = source.take(field, "anp", once="v" if analytic else "vx")
        title, _, responsibility = wording(series, "anp").partition(" / ")
        for entry in marc.all("830"):
            if wording(entry, "anp") == title:
                source.take(entry, "anp", once="v" if bare(entry.get("v")) == bare(series.get("v")) else "")
        parts = (("C", bare(series.get("v"))), ("D", bare(series.get("x"))))
        yield Field.of("480", "", ("A", title), ("B", responsibility), *parts)


def _notes(source: Source, level: str) -> Iterator[Field]:
    for note in source.each(" ".join({*hub.OTHER_NOTES, "590"}), "abcdefghijklmnopqrstuvz"):
        text = hub.thesis_wording(note) or " ".join(value for _, value in note.subfields)
        if text.startswith(PART) and level in ("M", "AV"):
            yield Field.of("490", "", ("A", bare(text.removeprefix(PART))))
        elif note.tag in ("520", "534", "580"):
            yield Field.of("600" if note.tag == "520" else "510", "", ("A", text))
        else:
            yield Field.of("500", "", (_NOTE_CODES.get(note.tag, "A"), text))
    for note in source.each("505", "agrt"):
        yield Field.of("530", "", ("A", contents_wording(note)))


def _classes(source: Source) -> Iterator[Field]:
    for scheme, (tag, _) in SCHEMES.items():
        for field in source.each(tag, "", once="ab"):
            number = field.get("a").replace("/", "").replace("'", "") if tag == "082" else field.get("a")
            yield Field.of("610", "", ("A", joined("/", (number, field.get("b")))), ("B", scheme))
    for field in source.each("084 090 092", "", once="ab2"):
        if notation := joined("/", field.values("ab")):
            yield Field.of("610", "", ("A", notation), ("B", field.get("2")))


def _subjects(source: Source) -> Iterator[Field]:
    by_thesaurus: dict[str, dict[str, None]] = {}
    for field in source.each(hub.SUBJECTS + " 653", "abcdfklnpqtvxyz", once="2"):
        heading = field.without("2")
        terms = map(bare, heading.values("a")) if field.tag == "653" else ["--".join(subject_wording(heading))]
        thesaurus = field.get("2") or ("" if field.tag == "653" else _THESAURI.get(field.indicators[1:], ""))
        by_thesaurus.setdefault(thesaurus, {}).update(dict.fromkeys(filter(None, terms)))
    for thesaurus, descriptors in by_thesaurus.items():
        if descriptors:
            yield Field.of("620", "", *(("A", term) for term in descriptors), ("B", thesaurus))
