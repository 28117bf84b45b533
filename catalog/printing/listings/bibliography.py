"""The national bibliography: numbered entries by Dewey class, theses apart, and four indexes."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from django.utils.translation import gettext as _
from django.utils.translation import pgettext_lazy

from catalog.printing.listings import numbering
from catalog.printing.listings.blocks import Block, Group, Item, Part
from catalog.printing.listings.catalogues import described, main_item
from catalog.printing.listings.indexes import Index
from catalog.printing.run import Run
from catalog.printing.sorting import LAST, Sorter
from worksheets.display import isbd
from worksheets.display.description import Description
from worksheets.display.filing import entry_key, heading_key, main_key

Cited = list[tuple[str, str]]
_MAIN_CLASSES = (
    pgettext_lazy("class", "General works"),
    pgettext_lazy("class", "Philosophy"),
    pgettext_lazy("class", "Religion"),
    pgettext_lazy("class", "Social sciences"),
    pgettext_lazy("class", "Language"),
    pgettext_lazy("class", "Pure sciences"),
    pgettext_lazy("class", "Applied sciences"),
    pgettext_lazy("class", "Arts"),
    pgettext_lazy("class", "Literature"),
    pgettext_lazy("class", "History and geography"),
)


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


def _gather(run: Run) -> tuple[Sorter[_Entry], dict[str, str]]:
    entries: Sorter[_Entry] = Sorter()
    names: dict[str, str] = {}
    for record, own, style in described(run):
        number = _class_of(own)
        if own.class_name:
            names.setdefault(number, own.class_name)
        item = main_item(record, own, isbd.run_on(own, style))
        key = (f"{own.thesis:d}", number or LAST, *main_key(own), own.year)
        entries.add(key, _Entry(own.thesis, number, item, _cited(own)))
    return entries, names


def _class_of(description: Description) -> str:
    """A class that the record names stands as typed. A full shelf number is cut to its three figures."""
    number = description.class_number
    if description.class_name:
        return number
    return match[0].ljust(3, "0") if (match := re.search("[0-9]{1,3}", number)) else ""


def _class_heading(entry: _Entry, names: dict[str, str]) -> str:
    number = entry.class_number
    if not number:
        return _("Unclassified").upper()
    name = names.get(number) or names.get(f"{number[:2]}0") or _MAIN_CLASSES[int(number[0])]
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
