"""What a file's tags or columns hold, for whoever writes its table."""

from collections import Counter
from itertools import islice
from typing import NamedTuple

from worksheets.formats import fdt
from worksheets.formats.items import Entry
from worksheets.formats.reading import Source
from worksheets.formats.sheets import SheetReader
from worksheets.mappings import keeping
from worksheets.record import numeric_order

_SAMPLES, _SAMPLE_LENGTH = 4, 120


class Column(NamedTuple):
    source: str  # the tag or header
    name: str  # what the base's .fdt calls the tag
    records: int  # how many of those read have it
    samples: tuple[str, ...]
    parts: dict[str, tuple[str, ...]]  # samples by subfield code; the text before any has the empty code


def profile(source: Source, most: int = 2000) -> list[Column]:
    """From the first `most` records: a sheet's columns in their order, a base's tags by number."""
    is_sheet = isinstance(source.reader, SheetReader)
    counts = Counter(dict.fromkeys(source.reader.columns, 0)) if isinstance(source.reader, SheetReader) else Counter()
    samples: dict[str, list[str]] = {}
    parts: dict[str, dict[str, list[str]]] = {}
    for item in map(source.as_filed, islice(source.pieces(), most)):
        if isinstance(item, Entry):
            counts.update(list(item.record.by_tag))
            for field in item.record:
                _sample(samples.setdefault(field.tag, []), keeping.content(field))
                for code, value in field.subfields:
                    _sample(parts.setdefault(field.tag, {}).setdefault(code, []), value)
    names = {tag: name for part in source.field_tables for tag, name in fdt.field_names(part).items()}
    return [
        Column(
            tag,
            names.get(tag, ""),
            counts[tag],
            tuple(samples.get(tag, ())),
            {code: tuple(values) for code, values in sorted(parts.get(tag, {}).items()) if values},
        )
        for tag in (counts if is_sheet else sorted(counts, key=numeric_order))
    ]


def _sample(samples: list[str], value: str) -> None:
    if len(samples) < _SAMPLES and value.strip() and value[:_SAMPLE_LENGTH] not in samples:
        samples.append(value[:_SAMPLE_LENGTH])
