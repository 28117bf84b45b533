"""Finding the table that a file needs, where it came without one."""

from itertools import islice

from codelists.text import Text
from worksheets.formats.base import Tags
from worksheets.formats.items import Entry
from worksheets.formats.reading import Source
from worksheets.formats.sheets import SheetReader
from worksheets.record import Record

_SAMPLED = 20

_GUESSED = Text("Columnas reconocidas, en MARC 21: {rows}.", "Columns recognised, in MARC 21: {rows}.")
_NOT_MARC = Text(
    "Esta base ISIS no parece estar en MARC 21. Elija su manual (isis la conserva tal cual) o una tabla de "
    "equivalencias{example}.",
    "This ISIS base does not seem to be in MARC 21. Choose its manual (isis keeps it as it is) or an equivalence "
    "table{example}.",
)
_EXAMPLE = Text("; le conviene {name}", "; {name} suits it")


def suit(source: Source) -> None:
    if source.mapping:
        return
    if isinstance(source.reader, SheetReader):
        from worksheets.mappings.guessing import guess

        source.mapping = guess(source.reader.columns)
        places = {row.source: row.target for row in reversed(source.mapping.rows)}
        rows = ", ".join(f"{name} → {places[name]}" for name in source.reader.columns if name in places)
        source.notices.extend([_GUESSED.format(rows=rows)] if rows else [])
    elif source.manual.notation.indicators and not any("245" in record for record in _sample(source)):
        name = suggestion(source)
        source.notices.append(_NOT_MARC.format(example=_EXAMPLE.format(name=name) if name else ""))


def suggestion(source: Source) -> str:
    records = _sample(source) if source.reader.tags is Tags.ISIS else []

    def most_have(*tags: str) -> bool:
        return sum(all(tag in record for tag in tags) for record in records) * 2 > len(records)

    if most_have("245"):
        return "catalis" if most_have("905", "907") else "abcd-marc"
    return "cepal" if most_have("4", "6") else "libro" if most_have("18", "83") else ""


def is_foreign(source: Source) -> bool:
    """Whether most records have a tag that the manual neither defines nor leaves to each library."""
    manual, records = source.manual, [source.manual.from_isis(record) for record in _sample(source)]
    foreign = [any(tag not in manual.fields and not manual.is_local(tag) for tag in own.by_tag) for own in records]
    return sum(foreign) * 2 > len(records)


def _sample(source: Source) -> list[Record]:
    items = map(source.as_filed, islice(source.pieces(), _SAMPLED))
    return [item.record for item in items if isinstance(item, Entry)]
