"""From the FCC to MARC 21."""

from collections.abc import Iterator

from codelists.places import country_of_place
from worksheets.crosswalk import Conversion
from worksheets.manual import Manual
from worksheets.manuals.common import hub, wording
from worksheets.manuals.common.source import Source
from worksheets.manuals.common.wording import joined
from worksheets.manuals.fcc import codes, headings, hosts, imprint, titles
from worksheets.manuals.marc21 import dates
from worksheets.record import Field, Record

NOTE_TAGS = {"A": "500", "1": "502", "2": "521", "3": "506", "4": "590"}  # by subfield of 500
SCHEMES = {"CDD": ("082", "04"), "CDU": ("080", "  "), "LC": ("050", " 4")}
PART = "Parte: "
_LEVELS = {"S": "s", "AS": "b", "A": "a", "AM": "a", "AAV": "a"}


def to_marc21(record: Record, manual: Manual) -> Conversion:
    source = Source(record, "MARC 21", manual)
    level, roles = codes.level(record), manual.code_list("roles")
    if level in manual.code_list("levels"):
        source.defined("NIB")
    leader = hub.leader(codes.record_type(record), _LEVELS.get(level, "m"))
    names = list(_names(source, manual))
    analytic = level in codes.ANALYTIC
    key_title = "" if analytic else record.value("201", "A")
    languages = list(_languages(source))
    fields = [
        leader,
        _fixed_data(record, leader, languages),
        Field.of("041", "0 ", *(("a", code) for code in languages if len(languages) > 1)),
        *_control(source),
        *_material(source, manual),
        *names,
        *titles.to_marc(source, key_title, any(name.tag < "2" for name in names)),
        *([hosts.to_marc(source, level, roles)] if analytic else _whole_item(source)),
        *_description(source),
        *_notes(source),
        *_classes(source),
        *_subjects(source),
    ]
    hub.take_copies(source, upper_case=True)
    return Conversion(hub.finished(fields, manual.copies(record)), source.losses())


def _languages(source: Source) -> Iterator[str]:
    for own in (value for field in source.defined("040") for value in field.values("A")):
        if code := codes.marc_language(own):
            yield code
        else:
            source.has_no_code("040", own)


def _fixed_data(record: Record, leader: Field, languages: list[str]) -> Field:
    """A part was published where and when its host was."""
    dated = record.all("440") or [field._replace(tag="440") for field in record.all("AAF")]
    valid = [field.with_subfields(pair for pair in field.subfields if pair[0] in tuple("123456")) for field in dated]
    statement, serial = imprint.to_marc((), valid).get("c"), codes.level(record) == "S"
    if not statement:
        years = dates.years(record.value("450", "A"))
        open_ended = record.value("450", "A").rstrip(" .").endswith("-")
        statement = "-".join([*years[:1], "" if open_ended else years[-1]]) if serial and years else "".join(years[:1])
    stated = dates.stated_dates(Record([leader, Field.of("260", "  ", ("c", statement))]))
    coded = "".join(stated) if stated else ("u" if serial else "n") + "u" * 8
    country = country_of_place(record.value("400", "A") or record.value("AAE", "1")) or "xx"
    language = languages[0] if languages else "und"
    return Field.plain("008", f"{hub.today()}{coded}{country:3}{codes.material_codes(record)}{language} d")


def _control(source: Source) -> Iterator[Field]:
    number, unit = source.text("001"), source.first("020", "", once="A").get("A")
    yield Field.of("001", "", ("", number))
    yield Field.of("003", "", ("", unit if number else ""))
    for field in source.defined("011"):
        yield Field.of("035", "  ", ("a", f"({field.get('B')}){field.get('A')}" if field.get("B") else field.get("A")))
    if unit:
        yield Field.of("040", "  ", ("a", unit), ("b", "spa"), ("c", unit))


def _material(source: Source, manual: Manual) -> Iterator[Field]:
    """The leader and 008 have few of these codes, so 340 and 380 name them all, unless they are the plainest."""
    for tag, marc_tag, name, plainest in (("050", "340", "media", codes.PAPER), ("060", "380", "contents", "02")):
        values = source.first(tag, "A").values("A")
        for value in values if values != [plainest] else ():
            if code := manual.code_list(name).get(value):
                yield Field.of(marc_tag, "  ", ("a", code.name.es))
            else:
                source.has_no_code(tag, value)
    presentation = source.first("060", "", once="1").get("1")
    if presentation == codes.SPECIMEN or presentation not in manual.code_list("presentations"):
        source.has_no_code("060", presentation)


def _names(source: Source, manual: Manual) -> Iterator[Field]:
    roles, names = manual.code_list("roles"), source.defined(*headings.NAMES)
    main = headings.main_entry(names)
    for name in names:
        yield headings.to_marc(name, roles, name is main)
        for code in headings.role_codes(name):
            if code not in roles:
                source.has_no_code(name.tag, code)


def _whole_item(source: Source) -> Iterator[Field]:
    """The fields that, in an analytic, describe the host instead."""
    yield from (hub.isbn_field(field.get("A"), field.values("C")) for field in source.defined("100"))
    yield from (hub.issn_field(field.get("A")) for field in source.defined("101"))
    for field in source.defined("201"):
        yield Field.of("210", "0 ", ("a", field.get("B")))
        yield Field.of("222", " 0", ("a", field.get("A")))
    yield from (Field.of("362", "0 ", ("a", field.get("A"))) for field in source.defined("450"))
    if where := hosts.location(source):
        yield Field.of("500", "  ", ("a", PART + where))


def _description(source: Source) -> Iterator[Field]:
    for field in source.defined("260"):
        yield Field.of("250", "  ", ("a", field.get("A")), ("b", joined(" ; ", field.values("B"))))
    yield imprint.to_marc(source.defined("400"), source.defined("440"))
    for field in source.defined("460"):
        details, additions = joined(", ", field.values("B")), joined(" + ", field.values("D"))
        yield Field.of("300", "  ", ("a", field.get("A")), ("b", details), ("c", field.get("C")), ("e", additions))
    for field in source.defined("465"):
        when = joined(", ", field.values("C"))
        price = joined(" ", (joined(", ", field.values("A")), f"({when})" if when else ""))
        yield Field.of("020", "  ", *(("q", binding) for binding in field.values("B")), ("c", price))
    for field in source.defined("480"):
        statement = joined(" / ", (field.get("A"), joined(" ; ", field.values("B"))))
        yield Field.of("490", "0 ", ("a", statement), ("x", field.get("D")), ("v", field.get("C")))
    frequencies = source.defined("520")
    for field in frequencies:
        yield Field.of("310" if field is frequencies[-1] else "321", "  ", ("a", field.get("A")), ("b", field.get("B")))


def _notes(source: Source) -> Iterator[Field]:
    for field in source.defined("500", "510", "530", "600"):
        for code, text in field.subfields:
            if field.tag == "530":
                yield wording.contents_note(text)
            else:
                yield Field.of({"510": "580", "600": "520"}.get(field.tag) or NOTE_TAGS[code], "  ", ("a", text))


def _classes(source: Source) -> Iterator[Field]:
    for field in source.defined("610"):
        scheme = field.get("B")
        for notation in field.values("A"):
            if known := SCHEMES.get(scheme.upper()):
                # A slash within a CDU number joins two classes; the book number starts with a letter.
                number, slash, book = notation.partition("/")
                apart = slash and (known[0] != "080" or book[:1].isalpha())
                yield Field.of(*known, *((("a", number), ("b", book)) if apart else (("a", notation),)))
            else:
                yield Field.of("084", "  ", ("a", notation), ("2", scheme))


def _subjects(source: Source) -> Iterator[Field]:
    for field in source.defined("620"):
        thesaurus = field.get("B")
        indicator = {"": "4", "LCSH": "0", "MESH": "2"}.get(thesaurus.upper(), "7")
        for parts in filter(None, map(wording.subject_parts, field.values("A"))):
            tag, named = "651" if wording.is_place(parts[0]) else "650", thesaurus if indicator == "7" else ""
            yield Field.of(tag, " " + indicator, ("a", parts[0]), *wording.subdivisions(parts[1:]), ("2", named))
