"""Precision and recall of duplicate matching, on real MARC 21 records that this program alters.

    python benchmarks/duplicates.py FILE... [--seed N] [--show N]

The method and the figures are in docs/duplicates.md.
"""

import argparse
import re
import time
from collections import Counter
from collections.abc import Callable, Iterator
from pathlib import Path
from random import Random

from codelists.text import fold
from worksheets import manuals
from worksheets.checks.numbers import normal_isbn
from worksheets.crosswalk import convert
from worksheets.display.describing import describe_marc21
from worksheets.formats.items import Entry
from worksheets.formats.reading import open_source
from worksheets.likeness.blocks import Blocks
from worksheets.likeness.comparing import Relation, compare, may_be_duplicates
from worksheets.likeness.profile import Profile, keys_of, profile_of
from worksheets.record import Field, Record

HUB = manuals.get(manuals.HUB)
Alteration = Callable[[Record, Random], Record]  # returns the record as it was where it does not apply

_LONG_WORD = re.compile(r"[^\W\d_]{4,}")
_YEAR = re.compile(r"(?:1[5-9]|20)\d\d")


def edited(record: Record, tags: str, codes: str, edit: Callable[[str], str]) -> Record:
    def changed(field: Field) -> Field:
        pairs = [(code, edit(value) if code and code in codes else value) for code, value in field.subfields]
        return field.with_subfields(pair for pair in pairs if pair[1])

    return Record(changed(field) if field.tag in tags.split() else field for field in record)


def mistyped(text: str, chance: Random) -> str:
    words = list(_LONG_WORD.finditer(text))
    if not words:
        return text
    word = chance.choice(words)
    at, letter = chance.randrange(word.start(), word.end() - 1), chance.choice("abcdeilmnorstu")
    two = text[at : at + 2]
    return text[:at] + chance.choice([two[1], letter + two, letter + two[1], two[::-1]]) + text[at + 2 :]


def abbreviated(text: str, chance: Random) -> str:
    words = [word for word in _LONG_WORD.findall(text) if len(word) > 7]
    return text.replace(word := chance.choice(words), word[:4] + ".", 1) if words else text


def initials(name: str) -> str:
    surname, comma, given = name.partition(", ")
    return surname + comma + " ".join(f"{word[0]}." for word in given.split())


def through_a_manual(record: Record, chance: Random) -> Record:
    """Only books: some manuals cannot describe anything else."""
    if record.leader[6:8] not in ("am", "tm"):
        return record
    manual = manuals.get(chance.choice(["bibes", "fcc"]))
    own = convert(record, HUB.context(record), manual).record
    return manual.to_marc21(own, manual.context(own)).record


def later(record: Record, chance: Random) -> Record:
    years = chance.randint(1, 9)
    return edited(record, "260 264", "c", lambda text: _YEAR.sub(lambda year: str(int(year[0]) + years), text))


def next_edition(record: Record, chance: Random) -> Record:
    number = re.search(r"\d+", record.value("250", "a"))
    statement = Field.of("250", "  ", ("a", f"{int(number[0]) + 1 if number else 2}a ed."))
    result = later(record, chance)
    return record if result == record else result.without("250").added(statement)


def other_volume(record: Record, chance: Random) -> Record:
    title = record.first("245")
    return record.replaced(title, title.with_value("n", f"Tomo {chance.randint(41, 60)}")) if title else record


def other_material(record: Record, chance: Random) -> Record:
    leader = record.leader
    kind = "a" if leader[6] == "g" else "g"
    return record.without("LDR", "020").added(Field.plain("LDR", leader[:6] + kind + leader[7:]))


def other_publisher(record: Record, chance: Random) -> Record:
    result = edited(record, "260 264", "b", lambda _: "Quimantú")
    return record if result == record else result.without("020", "022")


def other_author(record: Record, chance: Random) -> Record:
    return edited(record.without("700"), "100", "a", lambda _: "Ñuflo, Eva") if "100" in record else record


def sequel(record: Record, chance: Random) -> Record:
    word = chance.choice(["Nuevos", "Problemas de", "Más", "Beyond"])
    return edited(record, "245", "a", lambda text: f"{word} {text}").without("020", "022")


def reused_isbn(record: Record, chance: Random) -> Record:
    return edited(record, "245", "ab", lambda text: " ".join(word[::-1] for word in text.split()))


def unnumbered(alter: Alteration) -> Alteration:
    def both(record: Record, chance: Random) -> Record:
        result = alter(record, chance)
        return record if result == record else result.without("020", "022")

    return both


def several(record: Record, chance: Random) -> Record:
    for alter in chance.sample(list(SLIPS.values()), 3):
        record = alter(record, chance)
    return record


SLIPS: dict[str, Alteration] = {
    "typo in the title": lambda r, c: edited(r, "245", "a", lambda text: mistyped(text, c)),
    "typo in the author": lambda r, c: edited(r, "100 110", "a", lambda text: mistyped(text, c)),
    "capitals, no accents": lambda r, c: edited(r, "100 110 245 260 264", "ab", lambda text: fold(text).upper()),
    "a title word abbreviated": lambda r, c: edited(r, "245", "a", lambda text: abbreviated(text, c)),
    "initials for forenames": lambda r, c: edited(r, "100", "a", initials),
    "no subtitle": lambda r, c: edited(r, "245", "b", lambda _: ""),
    "no author": lambda r, c: r.without("100", "110", "111", "700", "710", "711"),
    "no publisher": lambda r, c: edited(r, "260 264", "b", lambda _: ""),
    "no year": lambda r, c: edited(r, "260 264", "c", lambda _: "").without("008"),
    "no edition statement": lambda r, c: r.without("250"),
}
DUPLICATES: dict[str, Alteration] = {
    "ISBN in another form": lambda r, c: edited(r, "020", "a", lambda text: f"{normal_isbn(text) or text} (rústica)"),
    "no ISBN or ISSN": lambda r, c: r.without("020", "022"),
    **{name: unnumbered(alter) for name, alter in SLIPS.items()},
    "through BIBES or FCC and back": unnumbered(through_a_manual),
    "three slips at once": unnumbered(several),
}
OTHERS: dict[str, Alteration] = {
    "next edition": unnumbered(next_edition),
    "next edition, same ISBN": lambda r, c: next_edition(r, c) if "020" in r else r,
    "another year": unnumbered(later),
    "another publisher": other_publisher,
    "another volume, same ISBN if any": other_volume,
    "another material": other_material,
    "a longer title by the same author": sequel,
    "another author, same title": unnumbered(other_author),
    "another title, same ISBN": lambda r, c: reused_isbn(r, c) if "020" in r else r,
}


def records_of(paths: list[Path]) -> Iterator[Record]:
    for path in paths:
        yield from (item.record for item in open_source(path, HUB) if isinstance(item, Entry))


def profile(record: Record) -> Profile:
    return profile_of(record, describe_marc21(record))


class Catalogue:
    """The originals, under the keys and limits that the database uses."""

    def __init__(self, records: list[Record]) -> None:
        descriptions = [describe_marc21(record) for record in records]
        started = time.process_time()
        self.profiles = list(map(profile_of, records, descriptions))
        keys = list(map(keys_of, self.profiles))
        self.seconds = time.process_time() - started
        self.blocks = Blocks()
        self.pairs = [
            (other, at)
            for at, own in enumerate(keys)
            for other in self._duplicates(self.profiles[at], self.blocks.add(own, at))
        ]

    def duplicates_of(self, record: Record) -> set[int]:
        own = profile(record)
        return self._duplicates(own, self.blocks.near(keys_of(own)))

    def _duplicates(self, own: Profile, near: set[int]) -> set[int]:
        found = {at: compare(own, self.profiles[at]) for at in near if may_be_duplicates(own, self.profiles[at])}
        return {at for at, likeness in found.items() if likeness and likeness.relation is Relation.DUPLICATE}


def measure(records: list[Record], seed: int, show: int) -> None:
    catalogue, chance = Catalogue(records), Random(seed)
    paired = {at for pair in catalogue.pairs for at in pair}
    sources = [at for at in range(len(records)) if at not in paired and catalogue.profiles[at].title]
    print(f"{len(records):,} records; {len(catalogue.pairs)} pairs reported among them unaltered")
    print(f"profile and keys: {catalogue.seconds / len(records) * 1000:.3f} ms of CPU a record\n")
    for one, other in chance.sample(catalogue.pairs, min(show, len(catalogue.pairs))):
        print("unaltered:", *catalogue.profiles[one], "\n      and:", *catalogue.profiles[other], sep="|")
    print("| alteration | is a duplicate | records | matched to its original | matched to another |")
    print("|---|---|--:|--:|--:|")
    totals: Counter[str] = Counter()
    for name, alter in (DUPLICATES | OTHERS).items():
        altered = {at: own for at in sources if (own := alter(records[at], chance)) != records[at]}
        found = {at: catalogue.duplicates_of(record) for at, record in altered.items()}
        own, strays = sum(at in hits for at, hits in found.items()), sum(len(hits - {at}) for at, hits in found.items())
        right = name in DUPLICATES
        totals.update(true=own * right, false=strays + own * (not right), wanted=len(found) * right)
        print(f"| {name} | {'yes' if right else 'no'} | {len(found):,} | {own / (len(found) or 1):.1%} | {strays} |")
        for at in [at for at, hits in found.items() if (at in hits) != right][:show]:
            print("original:", *catalogue.profiles[at], "\n altered:", *profile(altered[at]), sep="|")
    print(f"\nprecision {totals['true'] / (totals['true'] + totals['false'] or 1):.1%}", end=", ")
    print(f"recall {totals['true'] / (totals['wanted'] or 1):.1%}")


def main() -> None:
    parser = argparse.ArgumentParser(description="Precision and recall of duplicate matching on altered records.")
    parser.add_argument("files", nargs="+", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--show", type=int, default=0, metavar="N", help="print N mistakes of each kind")
    options = parser.parse_args()
    records = list(records_of(options.files))
    if not records:
        parser.error("the files hold no records")
    measure(records, options.seed, options.show)


if __name__ == "__main__":
    main()
