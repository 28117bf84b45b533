"""Listings of records by author, by title and by subject."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import groupby

from django.utils.translation import gettext as _

from catalog.printing.listings.blocks import Block, Group, Item, Part
from catalog.printing.listings.indexes import Index
from catalog.printing.run import Run
from catalog.printing.sorting import LAST, Sorter
from worksheets.display import isbd
from worksheets.display.description import Description, HouseStyle
from worksheets.display.filing import entry_key, heading_key, initial, main_key
from worksheets.display.joining import closed


def described(run: Run) -> Iterator[tuple[int, Description, HouseStyle]]:
    """The records that have an entry of their own."""
    for entry, analysis in run.records():
        if entry.manual.stands_alone(analysis.record):
            yield entry.number, analysis.description, entry.manual.style


def main_item(record: int, description: Description, wording: Callable[[Description], str] = isbd.brief) -> Item:
    """Under its author, or else under its title."""
    if description.main_entry:
        return Item(record, closed(description.main_entry.text), wording(description), _shelf(description))
    return _title_item(record, description, wording)


def _title_item(record: int, description: Description, wording: Callable[[Description], str] = isbd.brief) -> Item:
    title, _stroke, responsibility = description.title_area.partition(" / ")
    who = description.main_entry.text if description.main_entry else responsibility[:1].upper() + responsibility[1:]
    return Item(record, closed(title), wording(replace(description, title_area=who)), _shelf(description))


def _shelf(description: Description) -> str:
    return " ".join(description.call_number)


def by_author(run: Run) -> Iterator[Block]:
    items: Sorter[tuple[str, Item]] = Sorter()
    for record, description, _style in described(run):
        key = main_key(description)
        items.add((*key, description.year), (initial(key[0]), main_item(record, description)))
    return _lettered(run, items)


def by_title(run: Run) -> Iterator[Block]:
    items: Sorter[tuple[str, Item]] = Sorter()
    for record, description, _style in described(run):
        author, key = description.main_entry, heading_key(description.title)
        item = _title_item(record, description)
        items.add((key, entry_key(author) if author else "", description.year), (initial(key), item))
    return _lettered(run, items)


def _lettered(run: Run, items: Sorter[tuple[str, Item]]) -> Iterator[Block]:
    yield Part()
    for letter, group in groupby(run.filed(items), lambda pair: pair[0]):
        yield Group(letter)
        yield from (item for _letter, item in group)


def by_subject(run: Run) -> Iterator[Block]:
    """A record is listed under each of its subjects. The index of topics cites its first entry."""
    items: Sorter[tuple[str, str, Item, list[tuple[str, str]]]] = Sorter()
    for record, description, _style in described(run):
        subjects = {entry_key(own): own.text.upper() for own in description.subjects}
        topics = [(entry_key(own), own.text) for own in description.topics]
        item, within = main_item(record, description), (*main_key(description), description.year)
        for key, text in sorted(subjects.items()) or [(LAST, _("Without a subject heading"))]:
            items.add((key, *within), (key, text, item, topics))
            topics = []
    index, last_key = Index(_("Index of topics")), None
    yield Part()
    for number, (key, text, item, topics) in enumerate(run.filed(items), start=1):
        if key != last_key:
            last_key = key
            yield Group(text)
        index.cite(str(number), topics)
        yield item._replace(number=str(number))
    yield from index.blocks()
