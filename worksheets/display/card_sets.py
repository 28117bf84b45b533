"""Every card that a record has in the drawers, and what each files under."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from enum import StrEnum
from typing import NamedTuple

from worksheets.copies import Copy
from worksheets.display import isbd
from worksheets.display.cards import Card, Indent, Paragraph, main_card
from worksheets.display.description import Analytic, Description, Heading, HouseStyle
from worksheets.display.filing import entry_key, filing_key, heading_key, main_key, shelf_key
from worksheets.display.joining import closed, followed


class Kind(StrEnum):
    MAIN = "main"
    ADDED = "added"
    SUBJECT = "subject"
    TITLE = "title"
    SERIES = "series"
    ANALYTIC = "analytic"
    SHELF = "shelf"
    REFERENCE = "reference"


class Drawer(StrEnum):
    AUTHORS = "authors"
    TITLES = "titles"
    SUBJECTS = "subjects"
    SHELF_LIST = "shelf list"


class Filed(NamedTuple):
    drawer: Drawer
    key: tuple[str, ...]  # the heading's first
    card: Card


def card_set(
    description: Description, style: HouseStyle, copies: Sequence[Copy], kinds: Collection[Kind]
) -> Iterator[Filed]:
    title = heading_key(description.title)
    if Kind.MAIN in kinds:
        drawer = Drawer.AUTHORS if description.main_entry else Drawer.TITLES
        yield Filed(drawer, (*main_key(description), description.year), main_card(description, style))
    unit = main_card(description, style, traced=False)
    for kind, drawer, heading in _added_headings(description, Kind.ANALYTIC in kinds):
        if kind in kinds:
            key = heading_key(heading) if drawer == Drawer.TITLES else entry_key(heading)
            # A person's works file by title, whether the person heads them or is added.
            within = (title,) if kind == Kind.ADDED else main_key(description)
            text = heading.text.upper() if kind == Kind.SUBJECT else closed(heading.text)
            yield Filed(drawer, (key, *within, description.year), _headed(unit, text))
    if Kind.ANALYTIC in kinds:
        for analytic in description.analytics:
            yield from _analytic_cards(analytic, description)
    if Kind.SHELF in kinds and (description.call_number or copies):
        key = shelf_key(" ".join(description.call_number))
        yield Filed(Drawer.SHELF_LIST, (key, *main_key(description)), shelf_card(description, copies))


def _added_headings(description: Description, with_analytics: bool) -> Iterator[tuple[Kind, Drawer, Heading]]:
    own = description
    analysed = {filing_key(f"{one.author.text} {one.title.text}") for one in own.analytics if one.author}
    for name in (*own.persons, *own.bodies):
        if not (with_analytics and analysed and filing_key(name.text) in analysed):
            yield Kind.ADDED, Drawer.AUTHORS, name
    for subject in own.subjects:
        yield Kind.SUBJECT, Drawer.SUBJECTS, subject
    if own.main_entry and own.title_traced and own.title.text:
        yield Kind.TITLE, Drawer.TITLES, own.title
    for title in own.other_titles:
        yield Kind.TITLE, Drawer.TITLES, title
    for series in own.series_entries:
        yield Kind.SERIES, Drawer.TITLES, series


def _headed(card: Card, heading: str) -> Card:
    """Only the heading that the card files under is bold."""
    below = (own._replace(bold=False) if own.indent == Indent.HEADING else own for own in card.paragraphs)
    paragraphs = (Paragraph(heading, Indent.ADDED_HEADING, bold=True), *below)
    return replace(card, paragraphs=paragraphs, added_heading=heading)


def _analytic_cards(analytic: Analytic, whole: Description) -> Iterator[Filed]:
    """An "In" card under the part's author, and another under its title."""
    author, title = analytic.author, analytic.title
    host = followed(whole.main_entry.text if whole.main_entry else "", ". ", isbd.body(whole))
    paragraphs = (
        *([Paragraph(closed(author.text), Indent.HEADING, bold=True)] if author else []),
        Paragraph(closed(title.text), Indent.PARAGRAPH if author else Indent.HANGING),
        Paragraph(f"En: {host}", space_before=True),
    )
    card = Card(whole.call_number, paragraphs, followed(author.text if author else "", ". ", title.text))
    if author:
        yield Filed(Drawer.AUTHORS, (entry_key(author), heading_key(title)), card)
        yield Filed(Drawer.TITLES, (heading_key(title), entry_key(author)), _headed(card, closed(title.text)))
    else:
        yield Filed(Drawer.TITLES, (heading_key(title),), card)


def shelf_card(description: Description, copies: Sequence[Copy]) -> Card:
    """The description without its notes, and a line for each copy."""
    card = main_card(replace(description, notes=()), HouseStyle(), traced=False)
    several_libraries = len({copy.library for copy in copies}) > 1
    shelf = shelf_key(" ".join(description.call_number))
    lines = [_copy_line(copy, shelf, several_libraries) for copy in copies]
    held = (Paragraph(line, Indent.HANGING, space_before=not n) for n, line in enumerate(lines))
    return replace(card, paragraphs=(*card.paragraphs, *held))


def _copy_line(copy: Copy, shelf: str, with_library: bool) -> str:
    withdrawal = " ".join(filter(None, ["BAJA", copy.withdrawn_on]))
    parts = [
        f"Inv. {copy.inventory}" if copy.inventory else "Sin inventario",
        copy.library if with_library else "",
        copy.call_number if shelf_key(copy.call_number) != shelf else "",
        copy.volume,
        copy.source,
        copy.acquired,
        followed(withdrawal, ": ", copy.withdrawal_reason) if copy.withdrawn else "",
    ]
    return " · ".join(filter(None, parts))


def reference_card(drawer: Drawer, unused: str, used: str) -> Filed:
    """Sends the reader from a form that the catalogue does not use to the one that it does."""
    key = filing_key(unused) if drawer == Drawer.TITLES else entry_key(Heading(unused))
    if drawer == Drawer.SUBJECTS:
        unused, used = unused.upper(), used.upper()
    paragraphs = (
        Paragraph(unused, Indent.ADDED_HEADING, bold=True),
        Paragraph("véase", Indent.PARAGRAPH, space_before=True),
        Paragraph(used, Indent.HEADING, bold=True, space_before=True),
    )
    return Filed(drawer, (key,), Card((), paragraphs, unused))
