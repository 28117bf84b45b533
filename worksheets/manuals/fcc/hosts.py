"""The host of an analytic, to MARC 21's 773 and back."""

import re
from collections.abc import Iterator

from codelists.codes import CodeList
from worksheets.manuals.common import wording
from worksheets.manuals.common.source import Source
from worksheets.manuals.fcc import headings, imprint
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field

_KIND_OF_HOST = {"AS": "as", "AM": "am", "AAV": "gm"}  # 773 $7/2-3
_KIND_OF_NAME = {"00": "p", "10": "c", "11": "m"}  # 773 $7/0
_PAGES = re.compile(r"(?:^|, |\s)((?:pp?|p[aá]gs?|p[aá]ginas?)\.? ?[0-9ivx\[][^,]*)$", re.IGNORECASE)
_ISSUE_DATE = re.compile(r"(.*?) ?\(([^()]+)\)[,:]?")


def to_marc(source: Source, level: str, roles: CodeList) -> Field:
    def mirrored(tag: str) -> list[Field]:
        return [headings.as_own(field) for field in source.defined(tag)]

    record = source.record
    author = record.first("AAA", "AAB", "AAC")
    name = Field("700")
    if author:  # 773 has room for one name, and none for its role
        own = headings.as_own(source.take(author, "1234" + ("56" if author.tag == "AAC" else "")))
        name = headings.to_marc(own, roles)
    key = source.first("201", "", once="AB")
    titles = [wording.joined(" / ", (own.get("A"), wording.joined(" ; ", own.values("B")))) for own in mirrored("AAD")]
    kind = _KIND_OF_NAME[name.tag[1:]] + name.indicators[:1] if name.subfields else "nn"
    return Field.of(
        "773",
        "0 ",
        ("7", kind + _KIND_OF_HOST[level] if level in _KIND_OF_HOST else ""),
        ("a", wording.wording(name)),
        ("t", wording.joined(". ", dict.fromkeys([key.get("A"), *titles]))),
        ("p", key.get("B")),
        ("d", wording.wording(imprint.to_marc(mirrored("AAE"), mirrored("AAF")))),
        ("g", location(source, source.first("450", "", once="A").get("A"))),
        ("x", source.first("101", "", once="A").get("A")),
        *(("z", field.get("A")) for field in source.each("100", "", once="A")),
    )


def location(source: Source, issue_date: str = "") -> str:
    """490 and 450 as `Vol. 6, No. 3 (1981), p. 225-246`."""
    parts = source.defined("490")
    volume = wording.joined(", ", (value for field in parts for value in field.values("AC")))
    issue = f"{volume} ({issue_date})" if volume and issue_date else volume or issue_date
    pages = (own if not own[0].isdigit() else f"p. {own}" for field in parts for own in field.values("B"))
    return wording.joined(", ", (issue, *pages))


def level_of(host: Field | None, kind: str, level: str) -> str:
    """The FCC's level for a component part, from its 773 and its leader/06-07."""
    stated = host.get("7")[2:4] if host else ""
    if level == "b" or stated[1:] == "s" or (host and host.get("x")):
        return "AS"
    if kind in ("g", "i", "j") or stated[:1] in ("g", "i", "j"):
        return "AAV"
    return "AM" if stated[1:] == "m" or (host and host.values("az")) else "A"


def from_marc(source: Source, level: str) -> Iterator[Field]:
    serial = level == "AS"
    host = source.first("773", "g" if serial else "gz", once="7atdpx" if serial else "7atd")
    title, _, responsibility = bare(host.get("t")).partition(" / ")
    own = [*_author(host), *imprint.from_marc(imprint.parsed(bare(host.get("d").removesuffix("--").strip())))]
    if serial:
        yield Field.of("201", "", ("A", bare(host.get("t"))), ("B", host.get("p")))
        yield Field.of("101", "", ("A", bare(host.get("x"))))
    else:
        own.append(Field.of("200", "", ("A", title), ("B", responsibility)))
        yield from (Field.of("100", "", ("A", bare(number))) for number in host.values("z"))
    yield from filter(None, map(headings.as_host, own))
    where = wording.joined(", ", map(bare, host.values("g")))
    pages = _PAGES.search(where)
    volume = where[: pages.start()].rstrip(" ,") if pages else where
    if serial and (dated := _ISSUE_DATE.fullmatch(volume)):
        volume = dated[1]
        yield Field.of("450", "", ("A", dated[2]))
    yield Field.of("490", "", ("A", volume), ("B", pages[1] if pages else ""))


def _author(host: Field) -> Iterator[Field]:
    name = bare(host.get("a"))
    kind = host.get("7")[:1] or ("p" if "," in name else "c")
    if name and kind == "p":
        person, years = wording.life_dates(name)
        yield headings.from_marc(Field.of("700", "", ("a", person), ("d", years)), [])
    elif name:
        yield headings.from_marc(wording.meeting("711", name) if kind == "m" else wording.body("710", name), [])
