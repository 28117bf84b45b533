"""Titles, to MARC 21 and back."""

import re
from collections.abc import Iterator

from worksheets.manuals.common.source import Source
from worksheets.manuals.common.wording import joined, wording
from worksheets.manuals.marc21.punctuation import bare
from worksheets.record import Field, Subfield

_SUBTITLE = re.compile(r"\s*:\s+")
_INVERTED = re.compile(r"(.+), (El|La|Los|Las|Lo|Un|Una|Le|Les|The)\.?")
_UNIFORM = dict(zip("ABCEF", "anpls", strict=True))


def to_marc(source: Source, key_title: str, has_main_entry: bool) -> Iterator[Field]:
    """`key_title` stands in for a serial that has no 200."""
    parts = [pair for field in source.defined("200") for pair in field.subfields]
    whole = Field("200", "", tuple((code, _in_direct_order(value)) for code, value in parts))
    parallels = [own.with_value("A", _in_direct_order(own.get("A"))) for own in source.defined("210")]
    statement = [pair for pair in whole.subfields if pair[0] in "AB"]
    supplied = whole.values("2")
    if not whole.get("A"):
        stand_in = supplied.pop(0) if supplied else whole.get("1")
        statement.insert(0, ("A", f"[{bare(stand_in).strip('[]')}]" if stand_in else key_title))
    yield _statement(statement, parallels)
    yield from (Field.of("242", "10", ("a", title)) for title in whole.values("1"))
    yield from (Field.of("246", "3 ", ("a", title)) for title in supplied)
    yield from (Field.of("246", "31", ("a", own.get("A"))) for own in parallels)
    yield from (Field.of("740", "02", ("a", _SUBTITLE.split(title)[0])) for title in whole.values("A")[1:])
    for field in source.defined("240"):
        subfields = [(_UNIFORM[code], value) for code, value in field.subfields if code in "ABC"]
        subfields += [("l", joined(" y ", field.values("E"))), ("s", field.get("F"))]
        yield Field.of("240", "10", *subfields) if has_main_entry else Field.of("130", "0 ", *subfields)


def _in_direct_order(title: str) -> str:
    """The manual files `El marino` as `Marino, El`."""
    match = _INVERTED.fullmatch(title)
    return f"{match[2]} {match[1]}" if match else title


def _statement(parts: list[Subfield], parallels: list[Field]) -> Field:
    """As in ISBD, all that follows the first statement of responsibility goes in $c."""
    first = next(at for at, (code, _) in enumerate(parts) if code == "A")
    parts = [parts[first], *parts[:first], *parts[first + 1 :]]
    split = next((at for at, (code, _) in enumerate(parts) if code == "B"), len(parts))
    proper, *subtitle = _SUBTITLE.split(parts[0][1], maxsplit=1)
    others = [(":", own) for own in subtitle] + [("=", own.get("A")) for own in parallels]
    others = [(mark, text) for mark, text in others + [(";", text) for _, text in parts[1:split]] if text]
    remainder = " ".join(f"{mark} {bare(text)}" for mark, text in others)
    responsibility, previous = "", ""
    for code, text in parts[split:]:
        responsibility = bare(responsibility) + {"BB": " ; ", "AA": " ; ", "BA": ". ", "AB": " / "}.get(
            previous + code, ""
        )
        responsibility, previous = responsibility + text, code
    responsibility = joined(" = ", (responsibility, *(joined(" ; ", own.values("B")) for own in parallels)))
    proper = f"{bare(proper)} {remainder[0]}" if remainder and proper else proper
    return Field.of("245", "00", ("a", proper), ("b", remainder[2:]), ("c", responsibility))


def from_marc(source: Source, key_title: str) -> Iterator[Field]:
    marc = source.record
    field = source.first("245", "abcnp")
    title, *parallels = wording(field, "abnp").split(" = ")
    several = any(value.endswith(";") for value in field.values("anp"))
    titles = title.split(" ; ") if several else [title]
    statements = [("B", own) for own in wording(field, "c").split(" ; ")]
    translated = [("1", wording(own)) for own in source.each("242", "abnp")]
    if title.startswith("[") and title.find("]") == len(title) - 1:
        supplied = "" if ("1", title[1:-1]) in translated else title[1:-1]
        yield Field.of("200", "", ("2", supplied), *statements, *translated)
    elif title != key_title or field.get("c") or translated:
        yield Field.of("200", "", *(("A", own) for own in titles), *statements, *translated)
    for variant in marc.all("246", "740"):
        words = wording(variant, "abnp")
        if variant.indicators[1:] == "1" and variant.tag == "246":
            source.take(variant, "abnp")
            parallels += [] if any(own.startswith(words) for own in parallels) else [words]
        elif words and words in wording(field):
            source.take(variant, "abnp")
    yield from (Field.of("210", "", ("A", own)) for own in parallels)
    uniform = source.first("130" if "130" in marc else "240", "npl", once="as")
    own_codes = {code: own for own, code in _UNIFORM.items()}
    if uniform.get("a"):
        yield Field.of("240", "", *((own_codes[code], bare(value)) for code, value in uniform.subfields))
    else:
        source.lose(uniform.tag, wording(uniform))
