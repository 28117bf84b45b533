"""What both crosswalks do alike on the MARC 21 side."""

import re
from collections.abc import Iterable, Iterator
from datetime import datetime

from codelists.text import Text
from worksheets.checks import numbers
from worksheets.copies import Copy
from worksheets.manuals.common.source import Source
from worksheets.manuals.common.wording import joined
from worksheets.manuals.marc21 import filing, headings, holdings
from worksheets.manuals.marc21.punctuation import bare, punctuate_field
from worksheets.manuals.marc21.reading import imprint, language_of
from worksheets.record import LEADER, Field, Record, Subfield, numeric_order

SUBJECTS = "600 610 611 630 647 648 650 651 655"
# The notes that have no field of their own, less those that are not for readers.
OTHER_NOTES = frozenset(map(str, range(500, 590))) - {"505", "541", "542", "561", "583", "584"}
_COPY_CODES = "abpiohed0x"
_NONFILING = {"130": 1, "630": 1, "730": 1, "740": 1, "222": 2, "240": 2, "242": 2, "245": 2, "830": 2}
_NOT_VALID = Text("El número no es válido, o es de otra edición.", "The number is not valid, or is another edition's.")


def leader(kind: str, level: str) -> Field:
    return Field.plain(LEADER, f"00000n{kind}{level} a2200000 a 4500")


def today() -> str:
    """008/00-05 for a record with no entry date: MARC 21 allows neither blanks nor fill characters there."""
    return f"{datetime.now().astimezone():%y%m%d}"


def finished(fields: Iterable[Field], copies: list[Copy]) -> Record:
    """A MARC 21 record in order, punctuated, and with the indicators that follow from its content."""
    draft = Record(sorted((field for field in fields if field.subfields), key=_rank))
    language, entry = language_of(draft), headings.title_entry_indicator(draft)

    def completed(field: Field) -> Field:
        if number := _NONFILING.get(field.tag):
            field = field.with_indicator(number, str(filing.nonfiling(field.get("a"), language)))
        return _punctuated(field.with_indicator(1, entry) if field.tag == "245" else field)

    return holdings.write_copies(Record(dict.fromkeys(map(completed, draft))), copies)


def _rank(field: Field) -> tuple[int, int]:
    """Subjects keep the order that the cataloguer gave them."""
    return numeric_order("600" if field.tag.startswith("6") else field.tag)


def _punctuated(field: Field) -> Field:
    """AACR2 writes `cm.` as an abbreviation, and RDA's punctuation would take its full stop away."""
    result = punctuate_field(field)
    if field.tag == "300" and field.get("c").endswith("m.") and result.get("c").endswith("m +"):
        return result.with_value("c", f"{field.get('c')} +")
    return result


def isbn_field(text: str, qualifiers: Iterable[str] = ()) -> Field:
    """A 020 from an ISBN as people write it. A wrong one goes in $z."""
    number = numbers.number_in(text)
    rest = text.partition(number)[2].strip(" ().:;") if number else ""
    value = numbers.compact(number) or text
    notes = [("q", qualifier) for qualifier in (rest, *qualifiers)]
    return Field.of("020", "  ", ("z" if numbers.isbn_fault(text) else "a", value), *notes)


def issn_field(text: str) -> Field:
    return Field.of("022", "  ", ("y" if numbers.issn_fault(text) else "a", text))


def take_isbns(source: Source) -> Iterator[tuple[str, list[str]]]:
    """Each ISBN of a MARC 21 record, and its qualifiers."""
    for field in source.record.all("020"):
        if number := numbers.number_in(field.get("a")):
            taken = source.take(field, "q", once="a")
            notes = [taken.get("a").partition(number)[2], *taken.values("q")]
            yield number, [text for note in notes if (text := bare(note.strip()).strip("() "))]
        for wrong in source.take(field, "z").values("z"):
            source.lose("020", wrong, _NOT_VALID)


def take_imprint(source: Source, codes: str = "abc") -> list[Subfield]:
    """The parts of the statement of publication, with any copyright date at the end of its date."""
    field = imprint(source.record)
    parts = list(_each_in_its_brackets(source.take(field, codes))) if field else []
    date = joined(", ", (value for code, value in parts if code == "c"))
    for notice in source.record.all("264"):
        if notice.indicators[1:] == "4" and (year := re.search("[0-9]{4}", notice.get("c"))):
            source.take(notice, "", once="c")
            date = joined(", ", (date, f"c{year[0]}"))
    return [*(pair for pair in parts if pair[0] != "c"), ("c", re.sub(r"© ?", "c", date))]


def _each_in_its_brackets(field: Field) -> Iterator[Subfield]:
    """`[Lima : Alfa, 1985]` is one bracket in MARC 21, and three where each part stands alone."""
    inside = False
    for code, value in field.subfields:
        text = "[" * inside + bare(value)
        inside = text.count("[") > text.count("]")
        yield code, text + "]" * inside


def take_editions(source: Source, every: bool) -> Iterator[list[str]]:
    """The statement and then the responsibility, of every 250 or of the first."""
    for field in source.record.all("250")[: None if every else 1]:
        yield [bare(value) for value in source.take(field, "", once="ab").values("ab")]


def take_copies(source: Source, upper_case: bool = False) -> None:
    """Mark as carried the subfields of each 952 that a `Copy` holds."""
    for field in source.record.all(holdings.TAG):
        own = field.with_subfields((code.lower(), value) for code, value in field.subfields)
        (copy,) = holdings.read_copies(Record([own]))
        (written,) = holdings.write_copies(Record(), [copy])
        held = {value for _, value in written.subfields}
        codes = [code for code in _COPY_CODES if code == "0" or own.get(code) in held]
        source.take(field, "", once="".join(codes).upper() if upper_case else "".join(codes))


def before_title(name: Field) -> Field:
    """A name heading without the title of a work that may follow it."""
    codes = [code for code, _ in name.subfields]
    return name.with_subfields(name.subfields[: codes.index("t")]) if "t" in codes else name


def take_name(source: Source, field: Field) -> tuple[Field, list[str]]:
    """The name in a 1XX or 7XX, and its roles other than author."""
    kind = field.tag[1:]
    role = "j" if kind == "11" else "e"
    codes = {"00": "abcd", "10": "abcdn", "11": "acden"}[kind]
    present = {code for code, _ in before_title(field).subfields}
    after = {code for code, _ in field.subfields[len(before_title(field).subfields) :]}
    name = source.take(field, "".join(present & set(codes) - after), once="".join(present & set(codes) & after))
    roles = source.take(field, role + "4")
    terms = [bare(term) for term in roles.values(role) or roles.values("4")]
    return name, [term for term in terms if term and not _is_author(term)]


def _is_author(term: str) -> bool:
    return term.lower().rstrip(".") in (
        "autor",
        "autora",
        "aut",
        "author",
        "coautor",
        "coautora",
        "joint author",
        "cre",
    )


def thesis_wording(note: Field) -> str:
    """A 502 that comes in parts, as the one sentence that both manuals want; nothing for any other note."""
    if note.tag != "502" or note.get("a") or not note.get("c"):
        return ""
    degree = joined(" ", ("Tesis", f"({bare(note.get('b'))})" if note.get("b") else ""))
    return joined(", ", (f"{degree}--{bare(note.get('c'))}", *map(bare, note.without("bc").values("dgo"))))
