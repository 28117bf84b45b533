"""Placing a card's words on as many cards as they need."""

from typing import NamedTuple

from catalog.printing import fonts
from catalog.printing.card_format import STANDARD, CardFormat
from catalog.printing.drawing import MM, Page, Run
from catalog.printing.wrapping import abridged, wrap
from worksheets.display.call_numbers import spine_lines
from worksheets.display.cards import CARD_NUMBER, CONTINUED, Card, Indent, Paragraph

LEADING = 1.22
HOLE_RADIUS, HOLE_RISE = 3 * MM, 6 * MM  # its centre stands this far above the middle of the lower edge
_FOOT = 11 * MM
_GUTTER = 2.5 * MM
_FIRST_INDENTION = 14 * MM  # from the margin
# Where a paragraph starts and where it runs over, in steps from the first indention.
_STEPS = {
    Indent.ADDED_HEADING: (1, 2),
    Indent.HEADING: (0, 2),
    Indent.HANGING: (0, 1),
    Indent.PARAGRAPH: (1, 0),
    Indent.FLUSH: (0, 0),
}


class _Frame(NamedTuple):
    """What the cards of one entry share."""

    corner: list[Run]
    left: float
    right: float
    top: float  # the first baseline
    bottom: float  # the lowest baseline allowed
    size: float


def lay_out(card: Card, card_format: CardFormat = STANDARD) -> list[Page]:
    frame = _frame(card, card_format)
    paragraphs = card.paragraphs
    if card.call_number and card.cornered and not frame.corner:
        paragraphs = (Paragraph(" ".join(card.call_number), Indent.FLUSH, bold=True), *paragraphs)
    pages = [Page(card_format.width * MM, card_format.height * MM, list(frame.corner))]
    leading, step, y = frame.size * LEADING, frame.size * 1.3, frame.top
    for paragraph in paragraphs:
        first, others = (frame.left + step * steps for steps in _STEPS[paragraph.indent])
        y += leading * 0.45 * paragraph.space_before
        lines = wrap(paragraph.text, frame.size, frame.right - first, frame.right - others, paragraph.bold)
        for n, text in enumerate(lines):
            if y > frame.bottom:
                y = _continue(pages, card, frame, card_format)
            pages[-1].runs.append(Run(others if n else first, y, text, frame.size, paragraph.bold))
            y += leading
    return pages


def _frame(card: Card, card_format: CardFormat) -> _Frame:
    size, margin, width = card_format.type_size, card_format.side_margin * MM, card_format.width * MM
    top = card_format.top_margin * MM + size * fonts.ASCENT
    bottom = card_format.height * MM - _FOOT - size * fonts.DESCENT
    lines = _corner_lines(card.call_number, size, width / 4.5) if card.cornered else []
    if top + (len(lines) - 1) * size * LEADING > bottom:
        lines = []  # too long for a corner: it opens the text instead
    column = max((fonts.width(line, size, bold=True) + _GUTTER for line in lines), default=0)
    if card_format.corner == "left":
        x, left, right = margin, margin + max(column, _FIRST_INDENTION), width - margin
    else:
        x, left, right = width - margin - column + _GUTTER, margin, width - margin - column
    corner = [Run(x, top + n * size * LEADING, line, size, bold=True) for n, line in enumerate(lines)]
    return _Frame(corner, left, right, top, bottom, size)


def _corner_lines(call_number: tuple[str, ...], size: float, room: float) -> list[str]:
    """A line that would push the text far to the right is broken as on the spine."""
    lines = []
    for whole in call_number:
        parts = spine_lines(whole) if fonts.width(whole, size, bold=True) > _FIRST_INDENTION + _GUTTER else [whole]
        lines += [line for part in parts for line in wrap(part, size, room, room, bold=True)]
    return lines


def _continue(pages: list[Page], card: Card, frame: _Frame, card_format: CardFormat) -> float:
    """Close the last card and head the next; return its first free baseline."""
    last, size, edge = pages[-1], frame.size, pages[-1].width - card_format.side_margin * MM
    notice = Run(0, last.height - HOLE_RISE, CONTINUED.format(len(pages) + 1), size * 0.85)
    last.runs.append(notice.shrunk_to(edge - last.width / 2 - 2 * HOLE_RADIUS).ending_at(edge))
    page, y, room = Page(last.width, last.height, list(frame.corner)), frame.top, frame.right - frame.left
    for repeated in filter(None, [card.added_heading, "" if frame.corner else " ".join(card.call_number)]):
        page.runs.append(Run(frame.left, y, abridged(repeated, size, room, bold=True), size, bold=True))
        y += size * LEADING
    number = Run(0, y, CARD_NUMBER.format(len(pages) + 1), size * 0.85).ending_at(frame.right)
    head = abridged(card.running_head, size, number.x - frame.left - size, bold=True)
    page.runs += [Run(frame.left, y, head, size, bold=True), number]
    pages.append(page)
    return y + size * LEADING * 1.45
