"""The titles, names and contents of a MARC 21 record, which BIBES sorts into a first and a second work."""

import re
from collections.abc import Iterator
from itertools import takewhile

from codelists.codes import CodeList
from codelists.text import fold
from worksheets.manuals.bibes import family, fixed, headings, markup, wording
from worksheets.manuals.bibes.check_text import CARRIER_LENGTH
from worksheets.manuals.bibes.source import Source
from worksheets.manuals.marc21.filing import starts_with_place
from worksheets.manuals.marc21.punctuation import bare, punctuate_field
from worksheets.manuals.marc21.reading import language_of
from worksheets.record import Field, Record

_NAME_CODES = {"00": "abcdeq4t", "10": "abcden4t", "11": "acdejnq4t"}
_DESIGNATION = re.compile(r"\s*\[?([^\]]*)\]?(.*)", re.DOTALL)


def titles_and_names(source: Source, level: str, functions: CodeList) -> list[Field]:
    marc = source.marc
    parts = [title for field in marc.all("740") if field.indicators[1:] == "2" and (title := _marked(source, field))]
    area, carrier = _title_area(source)
    titles = _titles(area, parts, "30" if level == family.SERIAL else "18", "505" in marc)
    if titles[0].text:
        titles[0] = titles[0].with_value("", _filing_form(titles[0].text, source))
    second_work = any(title.tag == "118" for title in titles)
    names, works = _names(source, level, functions, second_work)
    known = {_key(title.text) for title in titles}
    others: dict[str, Field] = {}
    for title in [*parts, *(markup.with_start_marked(title, language_of(marc)) for title, _ in works)]:
        if _key(title) not in known:
            others.setdefault(_key(title), Field.plain("118", title))
    contents = list(_contents(source))
    if others and not contents and not second_work:  # without 168 they would read as a second work
        authors = {_key(title): name for title, name in works}
        lines = (wording.joined(markup.shown(own.text), " / ", authors.get(key, "")) for key, own in others.items())
        contents = [Field.plain("168", line) for line in lines]
    titles = [_without_built_statement(title, Record(names)) for title in titles]
    return [*names, *titles, *others.values(), *contents, Field.plain("4", carrier), *_variants(source)]


def _key(title: str) -> str:
    return fold(wording.title_proper(markup.filed(title)))


def _skipping(title: str, count: str, source: Source) -> str:
    """A count that ends inside a word is a mistake, and is not followed."""
    if count.isdecimal() and int(count) and not title[int(count) - 1 : int(count)].isalnum():
        return markup.with_skipped(title, int(count))
    return title if starts_with_place(title) else markup.with_start_marked(title, language_of(source.marc))


def _marked(source: Source, field: Field) -> str:
    return _skipping(source.wording(field, "anp"), field.indicators[:1], source)


def _title_area(source: Source) -> tuple[str, str]:
    carrier = fixed.CARRIERS.get(source.marc.leader[6:7], "")
    field = source.marc.first("245")
    if field is None:
        return "", carrier
    designation = _DESIGNATION.fullmatch(field.get("h"))
    if designation and 0 < len(bare(designation[1])) <= CARRIER_LENGTH:
        carrier = markup.literal(bare(designation[1]))
        source.take(field, "h")
    area = ""
    for code, value in punctuate_field(field.with_subfields(_statement(field, source))).subfields:
        closing = re.search(r"(?: ?[:;=/]|\.)$", value) if code == "h" else None
        area += (closing[0] if closing else "") if code == "h" else f" {value}"
    return bare(area.strip()), carrier


def _statement(field: Field, source: Source) -> list[tuple[str, str]]:
    """The designation stays for now, as it carries the mark that the next subfield needs."""
    taken = iter(source.take(field, "abcfgknps"))
    return [
        (code, value) if code == "h" else next(taken) for code, value in field.subfields if code in set("abcfgknpsh")
    ]


def _titles(area: str, parts: list[str], tag: str, has_contents: bool) -> list[Field]:
    """The title area, cut where an analytical entry shows that another work's title starts."""
    pieces, marked = [], ""
    for part in parts:
        separators = r" ; " if has_contents else r" ; |\. "
        if cut := re.search(rf"({separators})(?={re.escape(markup.shown(part))}(?:$| [/;]|\. ))", area):
            pieces.append(_title(tag, area[: cut.start()], marked))
            area, marked, tag = area[cut.end() :], part, "118" if cut[1] == ". " else tag
    return [*pieces, _title(tag, area, marked)]


def _title(tag: str, words: str, marked: str) -> Field:
    title, _, statement = words.partition(" / ")
    if tag == "30":
        return Field.plain(tag, marked or words)
    return Field.of(tag, "", ("", marked or title), ("r", statement))


def _filing_form(title: str, source: Source) -> str:
    """A variant that only spells out the leading numeral becomes `<20=veinte>`."""
    if numeral := re.match(r"([0-9][0-9.]*)( .+|)$", wording.title_proper(title)):
        for variant in source.marc.all("246"):
            words = bare(variant.get("a"))
            spelled = words.removesuffix(numeral[2])
            if words.endswith(numeral[2]) and re.fullmatch(r"[^\W\d]+(?: [^\W\d]+)*", spelled):
                source.take(variant, "a")
                return f"<{numeral[1]}={spelled.lower()}>{title[len(numeral[1]) :]}"
    statement = source.marc.first("245")
    return _skipping(title, statement.indicators[1:] if statement else "", source)


def _without_built_statement(title: Field, names: Record) -> Field:
    built = wording.responsibility(wording.names_of(names, second=title.tag == "118"))
    return title.without("r") if title.get("r").rstrip(".") == built.rstrip(".") else title


def _names(
    source: Source, level: str, functions: CodeList, second_work: bool
) -> tuple[list[Field], list[tuple[str, str]]]:
    """The names, and (title, name) for each work that an entry names."""
    fields: list[Field] = []
    works = []
    for entry in source.marc.all("100", "110", "111", "700", "710", "711"):
        personal, analytical = entry.tag[1:] == "00", entry.indicators[1:] == "2"
        tags = {field.tag for field in fields}
        if entry.tag[0] == "1" and "15" not in tags:
            tag = "15"
            fields += [] if personal else [Field.plain("9", "IN")]
        elif analytical and second_work and entry.get("t") and "115" not in tags:
            tag = "115"
        elif personal:
            tag = "116" if analytical else "16"
        else:
            tag = "29" if level == family.SERIAL and not entry.values("e4j") else "17"
        codes = _NAME_CODES[entry.tag[1:]].removesuffix("" if analytical else "t")
        before_title = sum(code in set(codes) for code, _ in takewhile(lambda own: own[0] != "t", entry.subfields))
        taken = source.take(entry, codes)
        source.give_up(entry, taken[before_title + (analytical and bool(entry.get("t"))) :])
        name = headings.name_field(tag, entry.with_subfields(taken[:before_title]), functions)
        if not (tag == "16" and name._replace(tag="15") in fields):  # the main author, entered again for a work
            fields.append(name)
        if analytical and entry.get("t"):
            works.append((markup.literal(bare(entry.get("t"))), name.text))
    return fields, works


def _contents(source: Source) -> Iterator[Field]:
    for field in source.marc.all("505"):
        text = " ".join(value for _, value in source.take(field, "agrt"))
        yield from (Field.plain("168", bare(part.strip())) for part in re.split(r"\s*--\s*", text))


def _variants(source: Source) -> Iterator[Field]:
    """Other forms of the title become notes, marked for the dictionary."""
    for field in source.marc.all("130", "240", "246", "730", "740"):
        if not source.was_taken(field) and (title := source.wording(field, "abnp")):
            label = "Título uniforme" if field.tag in ("130", "240") else "Otro título"
            label = (source.wording(field, "i") if field.tag == "246" else "") or label
            yield Field.plain("68", f"{label}: {title}" if re.search("[<>=]", title) else f"{label}: <{title}>")
