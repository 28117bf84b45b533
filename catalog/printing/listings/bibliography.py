"""The national bibliography: numbered entries by Dewey class, theses apart, and four indexes."""

import re
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from django.utils.translation import gettext as _

from catalog.printing.listings import numbering
from catalog.printing.listings.blocks import Block, Group, Item, Part
from catalog.printing.listings.catalogues import described, main_item
from catalog.printing.listings.classes import class_name
from catalog.printing.listings.indexes import Index
from catalog.printing.run import Run
from catalog.printing.sorting import LAST, Sorter
from worksheets.display import isbd
from worksheets.display.description import Description
from worksheets.display.filing import entry_key, heading_key, main_key

Cited = list[tuple[str, str]]
ClassNames = dict[tuple[bool, str], str]  # by whether it is of theses, and its number


class _Entry(NamedTuple):
    thesis: bool
    class_number: str
    item: Item
    cited: tuple[Cited, ...]  # for each index


def bibliography(run: Run) -> Iterator[Block]:
    entries, class_names = _gather(run)
    titles = (_("Index of names"), _("Index of corporate bodies"), _("Index of titles"), _("Index of subjects"))
    indexes = [Index(title) for title in titles]
    numbers: list[tuple[int, str]] = []
    last: _Entry | None = None
    for at, entry in enumerate(run.filed(entries), start=run.order.first_number):
        if last is None or entry.thesis != last.thesis:
            yield Part(_("Theses") if entry.thesis else "", text_columns=2)
        if last is None or entry[:2] != last[:2]:
            yield Group(_class_heading(entry, class_names))
        last, number = entry, f"{run.order.number_prefix}{at}"
        numbers.append((entry.item.record, number))
        for index, headings in zip(indexes, entry.cited, strict=True):
            index.cite(number, headings)
        yield entry.item._replace(number=number)
    if last is None:
        yield Part()
    for index in indexes:
        yield from index.blocks()
    if run.order.write_numbers:
        run.on_acceptance = lambda: numbering.write_numbers(run, numbers)


def _gather(run: Run) -> tuple[Sorter[_Entry], ClassNames]:
    entries: Sorter[_Entry] = Sorter()
    names: ClassNames = {}
    for record, own, style in described(run):
        number = _class_of(own)
        if own.class_name:
            names.setdefault((own.thesis, number), own.class_name)
        item = main_item(record, own, partial(isbd.run_on, style=style))
        key = (f"{own.thesis:d}", number or LAST, *main_key(own), own.year)
        entries.add(key, _Entry(own.thesis, number, item, _cited(own)))
    return entries, names


def _class_of(description: Description) -> str:
    """A class that the record names stands as typed. Another is cut to three figures, or if UDC to its main class."""
    number = description.class_number
    if description.class_name:
        return number
    match = re.search("[0-9]{1,3}" if description.dewey else "[0-9]", number)
    return match[0].ljust(3, "0") if match else ""


def _class_heading(entry: _Entry, names: ClassNames) -> str:
    number = entry.class_number
    if not number:
        return _("Unclassified").upper()
    name = names.get((entry.thesis, number)) or class_name(number)
    return f"{'T' * entry.thesis}{number} {name.upper()}"


def _cited(own: Description) -> tuple[Cited, ...]:
    persons, bodies = list(own.persons), list(own.bodies)
    if own.main_entry and own.main_entry_kind in ("person", "body"):
        (persons if own.main_entry_kind == "person" else bodies).append(own.main_entry)
    return (
        [(entry_key(name), name.text) for name in persons],
        [(entry_key(name), name.text) for name in bodies],
        [(heading_key(title), title.text) for title in (own.title, *own.other_titles) if title.text],
        [(entry_key(subject), subject.text) for subject in (*own.subjects, *own.topics)],
    )
