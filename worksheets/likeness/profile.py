"""What identifies the thing that a record describes, and the keys under which to look for its like."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

from worksheets.checks.numbers import compact, normal_isbn, number_in
from worksheets.display.description import Description, Heading
from worksheets.likeness.words import numerals, plain_words, title_words
from worksheets.record import Field, Record

ISBN, ISSN = "b", "s"  # what a standard number starts with in a profile
FINE_BITS = 31

_LONGEST = 300  # characters read of any element
_MOST_NUMBERS = 6
_SUBTITLE = re.compile(r"[:=]| / ")
PART_WORDS = frozenset({"t", "tomo", "tome", "vol", "volumen", "volume", "parte", "part", "pt", "libro", "book"})
PART_WORDS |= {"n", "no", "nro", "num", "numero", "bd", "band", "fasc", "fasciculo"}
_V_FOR_VOLUME = re.compile(r"\b[vV]\.? ?(?=[0-9]|[IVX]+\b)")
_VOLUME = re.compile(r"\b(?:v|vol|volumen|t|tomo)\b\.? ?([0-9]+|[IVX]+)\b(?![-,] ?[0-9IVX])", re.IGNORECASE)
_NAMES_A_VOLUME = re.compile(r"\b(?:v|t|vol|volumen?|tom[oe]|parte?)\b", re.IGNORECASE)
_PAGES = re.compile(r"([0-9]{1,5})\]?(?:, ?\[[0-9]+\])? ?(?:p|h|l|f|s\b)", re.IGNORECASE)
_YEAR = re.compile(r"(?<![0-9])(?:1[0-9]|20)[0-9]{2}(?![0-9])")
_PLAIN_ISSN = re.compile(r"[0-9]{4}-[0-9]{3}[0-9X]")
_REPRINT = re.compile(r"\S*\s*\b(?:reimp|impr|print|reprint|tir)\w*", re.IGNORECASE)
_TRADE = "editorial editora editores editor ediciones edicion edit ed eds editions libreria press publishing publishers"
_TRADE += " pub co company inc ltd sa srl books s n sn editeur identificado not identified publisher"
_NOT_A_NAME = frozenset(_TRADE.split())
_NOBODY = (["anonimo"], ["anonymous"], ["varios"], ["varios", "autores"], ["autores", "varios"], ["vv", "aa"])
_TYPES = {"t": "a", "d": "c", "f": "e", "j": "i", " ": "a", "": "a"}


class Profile(NamedTuple):
    """Each element is folded words between spaces; an unknown one is empty."""

    title: str = ""
    subtitle: str = ""
    part: str = ""  # the volume's number and name
    author: str = ""
    coauthors: str = ""  # their surnames
    material: str = ""
    edition: str = ""
    year: str = ""
    publisher: str = ""
    pages: str = ""
    series_number: str = ""
    host: str = ""
    numbers: str = ""  # ISBNs in 13 digits, and ISSNs

    @property
    def is_serial(self) -> bool:
        return self.material[1:2] == "s"

    def packed(self) -> str:
        return "\t".join(self)

    @classmethod
    def unpacked(cls, text: str) -> Profile:
        return cls._make(text.split("\t"))


class Keys(NamedTuple):
    """The high bits of a key name a block of records worth comparing; the low bits are equal only among twins."""

    work: int  # title and author: also finds other editions and volumes
    title: int  # title and year: survives a wrong or missing author
    author: int  # author and year: survives a mistyped title
    numbers: tuple[int, ...]


def profile_of(marc: Record, description: Description) -> Profile:
    title, subtitle, part = _title(marc)
    imprint = marc.value("260", "b") or marc.value("264", "b")
    date = _YEAR.search(marc.value("260", "c") or marc.value("264", "c"))
    pages = _PAGES.findall(marc.value("300", "a")[:_LONGEST])
    author, coauthors = _authors(marc)
    series = marc.value("490", "v") or marc.value("440", "v")
    return Profile(
        title,
        subtitle,
        part,
        author,
        coauthors,
        _material(marc),
        _edition(description.edition[:_LONGEST]),
        date[0] if date else description.year[:4],
        _publisher(imprint[:_LONGEST]),
        str(max(map(int, pages))) if pages else "",
        " ".join(filter(str.isdigit, title_words(series[:_LONGEST]))) if series else "",
        " ".join(title_words(description.host[:_LONGEST])) if description.host else "",
        _numbers(marc),
    )


def typed_profile(isbn: str, title: str, author: str) -> Profile:
    """Of an item that is known only by these, and may be of any material."""
    given = (("020", isbn), ("100", author), ("245", title))
    marc = Record(Field.of(tag, "  ", ("a", text)) for tag, text in given if text)
    return profile_of(marc, Description(Heading(title), title))._replace(material="")


def keys_of(profile: Profile) -> Keys:
    title = profile.title.replace(" ", "")
    surname = profile.author.partition(" ")[0]
    # Numerals tell reports and volumes apart and are never taken for slips, so they can narrow a block.
    figures = "" if title.isalpha() else " ".join(numerals(profile.title))
    fine = crc32("\t".join(profile[:-1]).encode()) >> 1

    def key(block: str) -> int:
        return crc32(block.encode()) << FINE_BITS | fine

    maker = surname or profile.publisher.partition(" ")[0] or title[:4]
    return Keys(
        key(f"{title} {surname}"),
        key(f"{title} {profile.year}"),
        key(f"{maker} {profile.year} {figures}"),
        tuple(map(key, profile.numbers.split())),
    )


def _title(marc: Record) -> tuple[str, str, str]:
    field = marc.first("245")
    if field is None:
        return "", "", ""
    # Some manuals, and many cataloguers, write the subtitle and the volume in the title itself.
    proper, *rest = _SUBTITLE.split(field.get("a")[:_LONGEST], 1)
    title, part = _without_part(proper)
    other = f"{''.join(rest)} {field.get('b')[:_LONGEST]}".strip()
    subtitle, later_part = _without_part(other) if other else ([], [])
    if subtitle and later_part and not _NAMES_A_VOLUME.search(other):  # as in "actas del simposio no. 110"
        subtitle, later_part = subtitle + later_part, []
    if named := field.values("np"):
        words = title_words(_V_FOR_VOLUME.sub("vol ", " ".join(named)[:_LONGEST]))
        later_part += [word for word in words if word not in PART_WORDS]
    if not (part or later_part) and (volume := _VOLUME.match(marc.value("300", "a"))):
        part = title_words(volume[1])
    if not title:
        title, subtitle, part = (subtitle, [], part) if subtitle else (part, [], [])
    return " ".join(title), " ".join(subtitle), " ".join(part + later_part)


def _without_part(text: str) -> tuple[list[str], list[str]]:
    """The words of a title, and apart from them the number of a volume, as in "Física II" or "Obras, tomo 2"."""
    words = title_words(_V_FOR_VOLUME.sub("vol ", text))
    if not PART_WORDS.isdisjoint(words):
        for at, word in enumerate(words[:-1]):
            if word in PART_WORDS and words[at + 1].isdigit():
                return words[:at], words[at + 1 :]
        if len(words) > 1 and words[-1] in PART_WORDS and words[-2].isdigit():
            return words[:-2], words[-2:-1]
    if len(words) > 1 and words[-1].isdigit() and len(words[-1]) < 3 and not words[-2].isdigit():
        return words[:-1], words[-1:]
    return words, []


def _authors(marc: Record) -> tuple[str, str]:
    by_tag = marc.by_tag
    fields = [field for tag in ("100", "110", "111", "700", "710", "711") if tag in by_tag for field in by_tag[tag]][:4]
    names = [plain_words(field.get("a")[:_LONGEST].partition("(")[0]) for field in fields]
    names = [words for name in names if name not in _NOBODY and (words := [w for w in name if not w.isdigit()])]
    if not names:
        return "", ""
    return " ".join(names[0]), " ".join([name[0] for name in names[1:]])


def _material(marc: Record) -> str:
    """The leader's type of record, then whether it is a serial, then whether it is online or a microform."""
    leader = marc.leader
    kind = _TYPES.get(leader[6:7], leader[6:7]).strip()
    form = marc.value("008")[23:24] if kind in "acim" else ""
    carrier = "e" if form in ("o", "q", "s") else "m" if form in ("a", "b", "c") else ""
    return kind + ("s" if leader[7:8] == "s" else "") + carrier


@lru_cache(maxsize=4096)
def _publisher(name: str) -> str:
    return " ".join([word for word in title_words(name) if word not in _NOT_A_NAME])


@lru_cache(maxsize=1024)
def _edition(statement: str) -> str:
    """Its number or, without one, the starts of its words. A printing is no edition."""
    words = title_words(_REPRINT.sub("", statement.partition(" / ")[0]))
    number = next((word for word in words if word.isdigit()), "")
    return number or " ".join([word[:3] for word in words if not word.startswith("ed")])


def _numbers(marc: Record) -> str:
    found = []
    if "020" in marc:
        found += [ISBN + number for text in marc.values("020", "a")[:_MOST_NUMBERS] if (number := isbn_key(text))]
    # On anything but the serial itself, an ISSN is that of a series or a host.
    if "022" in marc and marc.leader[7:8] == "s":
        found += [ISSN + number for text in marc.values("022", "a")[:_MOST_NUMBERS] if (number := _issn_key(text))]
    return " ".join(dict.fromkeys(found))


def _issn_key(text: str) -> str:
    digits = compact(text if _PLAIN_ISSN.fullmatch(text) else number_in(text[:_LONGEST], (8,)))
    return digits if len(digits) == 8 else ""


def isbn_key(text: str) -> str:
    """An ISBN in 13 digits. One that fails its check still identifies the book that it is misprinted in."""
    text = text[:_LONGEST]
    digits = normal_isbn(text) or compact(number_in(text))
    return digits if len(digits) in (10, 13) and len(set(digits[-10:-1])) > 1 else ""
