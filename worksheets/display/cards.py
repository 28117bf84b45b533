"""What a catalogue card says, before it is laid out."""

from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from worksheets.display import isbd
from worksheets.display.description import Description, HouseStyle
from worksheets.display.joining import areas, closed

_NUMERALS = [(1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL")]
_NUMERALS += [(10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")]
NO_BREAK = "\N{NO-BREAK SPACE}"
# A card is in the language of the catalogue, whoever prints it.
CONTINUED, CARD_NUMBER = "(Continúa en la ficha {})", "(Ficha {})"


class Indent(Enum):
    ADDED_HEADING = auto()  # second indention, running over at the third
    HEADING = auto()  # first indention, running over at the third
    HANGING = auto()  # first indention, running over at the second: entry under title
    PARAGRAPH = auto()  # second indention, running over at the first
    FLUSH = auto()  # all at the first


class Paragraph(NamedTuple):
    text: str
    indent: Indent = Indent.PARAGRAPH
    bold: bool = False
    space_before: bool = False


@dataclass(frozen=True, slots=True)
class Card:
    call_number: tuple[str, ...]
    paragraphs: tuple[Paragraph, ...]
    running_head: str = ""  # what a continuation card repeats
    added_heading: str = ""  # also repeated, so that a continuation files with its first card
    cornered: bool = True  # or else the manual has the call number among the paragraphs


def main_card(description: Description, style: HouseStyle, traced: bool = True) -> Card:
    """Without its tracings it is the unit that the other cards of the set repeat."""
    entry, body, collation = description.main_entry, isbd.body(description), isbd.collation(description)
    if style.collation_runs_on:
        body, collation = areas([body, collation]), ""
    paragraphs = [Paragraph(closed(entry.text), Indent.HEADING, bold=True)] if entry else []
    if description.uniform_title:
        paragraphs.append(Paragraph(f"[{description.uniform_title}]"))
    paragraphs += [Paragraph(body, Indent.PARAGRAPH if entry else Indent.HANGING), Paragraph(collation)]
    paragraphs += [Paragraph(note, space_before=not n) for n, note in enumerate(isbd.notes(description, style))]
    if style.call_number_after_notes:
        paragraphs.append(Paragraph(" ".join(description.call_number), Indent.FLUSH, bold=True, space_before=True))
    if traced:
        paragraphs.append(Paragraph(tracings(description, style), space_before=not style.call_number_after_notes))
    return Card(
        description.call_number,
        tuple(paragraph for paragraph in paragraphs if paragraph.text),
        " ".join(filter(None, [closed(entry.text) if entry else "", description.title.text])),
        cornered=not style.call_number_after_notes,
    )


def tracings(description: Description, style: HouseStyle) -> str:
    """Subjects 1., 2., then I., II. for the other entries."""
    subjects = [subject.text for subject in description.subjects]
    if style.subjects_between_slashes:
        parts = [f"/ {' / '.join(subjects)} /"] if subjects else []
    else:
        parts = [f"{n}.{NO_BREAK}{closed(text)}" for n, text in enumerate(subjects, start=1)]
    if style.added_entries_traced:
        parts += [f"{roman(n)}.{NO_BREAK}{closed(text)}" for n, text in enumerate(_added_entries(description), start=1)]
    return " ".join(parts)


def _added_entries(description: Description) -> list[str]:
    entries = [heading.text for heading in (*description.persons, *description.bodies)]
    if description.title_traced and description.main_entry and description.title.text:
        entries.append("Título")
    entries += [f"Título: {heading.text}" for heading in description.other_titles]
    return entries + [
        "Serie" if heading.text in description.series else f"Serie: {heading.text}"
        for heading in description.series_entries
    ]


def roman(number: int) -> str:
    letters = ""
    for value, numeral in _NUMERALS:
        count, number = divmod(number, value)
        letters += numeral * count
    return letters


def card_text(card: Card) -> str:
    lines = [" ".join(card.call_number)] if card.call_number and card.cornered else []
    for paragraph in card.paragraphs:
        indention = "    " if paragraph.indent in (Indent.PARAGRAPH, Indent.ADDED_HEADING) else ""
        lines += [""] * paragraph.space_before + [indention + paragraph.text.replace(NO_BREAK, " ")]
    return "\n".join(lines)
