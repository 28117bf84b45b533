"""How two records are related, and why."""

from enum import IntEnum
from typing import NamedTuple

from codelists.text import Text
from worksheets.likeness.profile import ISBN, PART_WORDS, Profile
from worksheets.likeness.words import alike, numerals, same_name, same_words, starts_alike


class Relation(IntEnum):
    """From the closest to the most distant."""

    DUPLICATE = 1
    EDITION = 2
    VOLUME = 3
    MATERIAL = 4
    SHARED_NUMBER = 5
    NAMESAKE = 6

    @property
    def label(self) -> Text:
        return _LABELS[self]


_LABELS = {
    Relation.DUPLICATE: Text("Probable duplicado", "Likely duplicate"),
    Relation.EDITION: Text("Otra edición", "Other edition"),
    Relation.VOLUME: Text("Otro volumen", "Other volume"),
    Relation.MATERIAL: Text("Otro material", "Other material"),
    Relation.SHARED_NUMBER: Text("Número repetido", "Reused number"),
    Relation.NAMESAKE: Text("Mismo título", "Same title"),
}
_ELEMENTS = {
    "isbn": Text("ISBN", "ISBN"),
    "issn": Text("ISSN", "ISSN"),
    "title": Text("título", "title"),
    "spelling": Text("título (casi igual)", "title (nearly)"),
    "subtitle": Text("subtítulo", "subtitle"),
    "part": Text("volumen", "volume"),
    "author": Text("autor", "author"),
    "material": Text("tipo de material", "type of material"),
    "edition": Text("edición", "edition"),
    "year": Text("año", "year"),
    "publisher": Text("editorial", "publisher"),
    "pages": Text("páginas", "pages"),
    "series": Text("número de serie", "number in series"),
    "host": Text("documento fuente", "host item"),
}
_AGREE = Text("Coincide: {}.", "Same: {}.")
_DIFFER = Text("Difiere: {}.", "Different: {}.")
_NUMBERS = frozenset({"isbn", "issn"})
_PUBLICATION = frozenset({"edition", "year", "publisher", "pages", "series", "host"})


class Likeness(NamedTuple):
    relation: Relation
    same: tuple[str, ...]
    different: tuple[str, ...]

    @property
    def rank(self) -> tuple[int, int, int]:
        """Sorts the closest first."""
        return (self.relation, len(self.different), -len(self.same))

    @property
    def by_number(self) -> bool:
        return not _NUMBERS.isdisjoint(self.same)

    @property
    def reason(self) -> Text:
        said = [(form, names) for form, names in ((_AGREE, self.same), (_DIFFER, self.different)) if names]
        return Text(
            " ".join(form.es.format(", ".join(_ELEMENTS[name].es for name in names)) for form, names in said),
            " ".join(form.en.format(", ".join(_ELEMENTS[name].en for name in names)) for form, names in said),
        )


def compare(one: Profile, other: Profile) -> Likeness | None:
    """Nothing for unrelated records. An element that either lacks counts neither for nor against."""
    facts: dict[str, bool] = {}
    if one.numbers and other.numbers:
        facts["isbn" if one.numbers[0] == ISBN else "issn"] = not set(one.numbers.split()).isdisjoint(
            other.numbers.split()
        )
    by_number = any(facts.values())
    facts |= _titles(one, other, by_number)
    if not (by_number or facts.get("title") or facts.get("spelling")):
        return None
    if one.author and other.author:
        facts["author"] = _same_author(one, other)
    if not by_number and facts.get("author") is False:
        return None
    facts |= _publications(one, other)
    same = tuple([name for name, agrees in facts.items() if agrees])
    different = tuple([name for name, agrees in facts.items() if not agrees])
    relation = Relation.DUPLICATE if one == other else _relation(set(same), set(different), one, other)
    return Likeness(relation, same, different) if relation else None


def may_be_duplicates(one: Profile, other: Profile) -> bool:
    """A quick test that turns away most neighbours, and never a pair that `compare` would call duplicates."""
    if one.numbers and other.numbers:
        return not set(one.numbers.split()).isdisjoint(other.numbers.split())
    if one.year != other.year and one.year and other.year:
        return False
    if one.pages != other.pages and one.pages and other.pages and not _same_pages(one.pages, other.pages):
        return False
    # A slip leaves something of a title's first three letters.
    return one.part != other.part or not set(one.title[:3]).isdisjoint(other.title[:3]) or one == other


def _titles(one: Profile, other: Profile, by_number: bool) -> dict[str, bool]:
    if not (one.title and other.title):
        return {}
    facts = _main_titles(one, other, by_number)
    if one.part != other.part and _whole_title(one) == _whole_title(other):
        return {"title": True}  # the same words, divided otherwise
    if one.part or other.part:
        both = one.part and other.part and numerals(one.part) == numerals(other.part)
        facts["part"] = facts.get("part", True) and bool(both) and starts_alike(one.part.split(), other.part.split())
    return facts


def _whole_title(profile: Profile) -> list[str]:
    return [word for word in " ".join(profile[:3]).split() if word not in PART_WORDS]


def _main_titles(one: Profile, other: Profile, by_number: bool) -> dict[str, bool]:
    mine, theirs = one.title.split(), other.title.split()
    if one.title == other.title or same_words(mine, theirs):
        facts = {"title" if one.title == other.title else "spelling": True}
        if one.subtitle and other.subtitle and not starts_alike(one.subtitle.split(), other.subtitle.split()):
            numbered = numerals(one.subtitle) and numerals(other.subtitle) not in ([], numerals(one.subtitle))
            facts["part" if numbered else "subtitle"] = False
        return facts
    mine, theirs = mine + one.subtitle.split(), theirs + other.subtitle.split()
    if same_words(mine, theirs):
        return {"title" if mine == theirs else "spelling": True}
    if by_number and _mostly_within(*sorted((mine, theirs), key=len)):
        return {"spelling": True}
    return {"title": False}


def _mostly_within(short: list[str], long: list[str]) -> bool:
    missing = [word for word in short if not any(alike(word, own) for own in long)]
    return len(missing) * 4 <= len(short) and all(word.isalpha() for word in missing)


def _same_author(one: Profile, other: Profile) -> bool:
    if one.author == other.author:
        return True
    mine, theirs = one.author.split(), other.author.split()
    return same_name(mine, theirs) or mine[0] in other.coauthors.split() or theirs[0] in one.coauthors.split()


def _publications(one: Profile, other: Profile) -> dict[str, bool]:
    facts = {}
    if one.material and other.material not in ("", one.material):
        facts["material"] = False
    if one.edition and other.edition:
        facts["edition"] = one.edition == other.edition
    elif (one.edition or other.edition) not in ("", "1") and one.year and other.year not in ("", one.year):
        facts["edition"] = False  # a first edition seldom says so
    if one.year and other.year:
        facts["year"] = one.year == other.year
    if one.publisher and other.publisher:
        # Each office of a ministry has its own "Memoria", so under such a title the whole name must agree.
        generic = one.is_serial and other.is_serial and " " not in one.title + other.title
        facts["publisher"] = _same_publisher(one.publisher, other.publisher) and not (
            generic and abs(one.publisher.count(" ") - other.publisher.count(" ")) > 1
        )
    if one.pages and other.pages:
        facts["pages"] = _same_pages(one.pages, other.pages)
    if one.series_number and other.series_number and one.series_number != other.series_number:
        facts["series"] = False
    if one.host or other.host:
        facts["host"] = bool(one.host and other.host) and starts_alike(one.host.split(), other.host.split())
    return facts


def _same_pages(one: str, other: str) -> bool:
    fewer, more = sorted((int(one), int(other)))
    return more - fewer <= min(4, more // 25)


def _same_publisher(one: str, other: str) -> bool:
    if one == other:
        return True
    short, long = sorted((one.split(), other.split()), key=lambda words: (len(words), len("".join(words)), words))
    if "".join(short) in ("".join(long), "".join(word[0] for word in long)):
        return True
    named = [word for word in short if len(word) > 1] or short
    return 2 * sum(any(alike(word, own) for own in long) for word in named) > len(named)


def _relation(same: set[str], different: set[str], one: Profile, other: Profile) -> Relation | None:
    if same & _NUMBERS:
        return _with_one_number(same, different)
    support = same & _PUBLICATION
    # A serial has no pages and seldom an author: its title does more to name it, unless that is just "Boletín".
    named_serial = (
        one.is_serial and other.is_serial and ("publisher" in same or (" " in one.title and " " in other.title))
    )
    vouched = same & {"author", "publisher", "host"} or {"year", "pages"} <= same or (named_serial and "year" in same)
    if not vouched:
        return Relation.NAMESAKE if "title" in same else None
    if "subtitle" in different:
        return Relation.NAMESAKE if "title" in same else None
    if "material" in different:
        return Relation.MATERIAL
    if "part" in different or different & {"series", "year", "publisher"} == {"series"}:
        return Relation.VOLUME
    # An edition that only one record states was left out of the other only if the rest bears that out.
    unstated = "edition" not in same and (one.edition or other.edition) not in ("", "1")
    if different or (unstated and one.year and other.year and len(support) < 2):
        return Relation.EDITION
    needed = ("author" not in same) * (1 if named_serial else 2) + ("title" not in same)
    return Relation.DUPLICATE if len(support) >= needed else Relation.NAMESAKE


def _with_one_number(same: set[str], different: set[str]) -> Relation:
    if "title" in different:
        return Relation.SHARED_NUMBER
    # The parts of a set often share its ISBN and title, and differ in the subtitle.
    if "part" in different or ("subtitle" in different and ("pages" not in same or "author" in different)):
        return Relation.VOLUME
    if "author" in different and different & _PUBLICATION:
        return Relation.SHARED_NUMBER
    if "material" in different:
        return Relation.MATERIAL
    # Another year alone, under one ISBN, is another printing.
    if "edition" in different or {"year", "pages"} <= different:
        return Relation.EDITION
    return Relation.DUPLICATE
