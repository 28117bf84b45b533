"""Cards on the screen, from the layout that the PDF has."""

from collections.abc import Iterable
from html import escape

from django.utils.html import format_html
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import gettext as _

from catalog.printing import fonts
from catalog.printing.card_format import STANDARD, CardFormat
from catalog.printing.card_layout import HOLE_RADIUS, HOLE_RISE, lay_out
from catalog.printing.drawing import Page, Run
from worksheets.display.cards import main_card
from worksheets.display.description import Description, HouseStyle

_FAMILY = "Tejuelo Card, DejaVu Serif Condensed, Georgia, serif"
_MOST_CARDS = 12
_MOST_NAMED = 20


def card_preview(description: Description, style: HouseStyle, card_format: CardFormat = STANDARD) -> SafeString:
    """The main card and its continuations."""
    pages = lay_out(main_card(description, style), card_format)
    parts = [card_picture(page) for page in pages[:_MOST_CARDS]]
    if len(pages) > _MOST_CARDS:
        parts.append(format_html('<p class="muted">{}</p>', _("This record fills %d cards.") % len(pages)))
    if lacking := lacking_on(pages):
        parts.append(format_html('<p class="notice warning">{}</p>', missing_characters(lacking)))
    return mark_safe("".join(parts))


def lacking_on(pages: Iterable[Page]) -> set[str]:
    return {own for page in pages for run in page.runs for own in fonts.missing(run.text, run.bold)}


def missing_characters(characters: Iterable[str]) -> str:
    named = [f"{own} (U+{ord(own):04X})" for own in sorted(characters)]
    listed = ", ".join(named[:_MOST_NAMED]) + "…" * (len(named) > _MOST_NAMED)
    return _("The printing font lacks these characters, and prints %(mark)s for them: %(characters)s.") % {
        "mark": fonts.STAND_IN,
        "characters": listed,
    }


def card_picture(page: Page) -> SafeString:
    width, height = page.width, page.height
    return mark_safe(
        f'<svg class="card" viewBox="0 0 {width:.1f} {height:.1f}" lang="es" fill="#1f2426" '
        f'font-family="{_FAMILY}" text-rendering="geometricPrecision">'
        f'<rect x=".5" y=".5" width="{width - 1:.1f}" height="{height - 1:.1f}" rx="3" fill="#fffdf6" '
        'stroke="#c9c3b4" stroke-width=".7"/>'
        f'<circle cx="{width / 2:.1f}" cy="{height - HOLE_RISE:.1f}" r="{HOLE_RADIUS:.1f}" fill="#e9e5da"/>'
        f"{' '.join(_text(run) for run in page.runs if run.text)}</svg>"
    )


def page_picture(page: Page, outlines: Page | None = None) -> SafeString:
    """A sheet of paper. `outlines` shows, in grey, what is on it before it is printed."""
    bars = "".join(f"M{bar.x:.2f} {bar.y:.1f}h{bar.width:.2f}v{bar.height:.1f}h{-bar.width:.2f}z" for bar in page.bars)
    return mark_safe(
        f'<svg class="sheet-picture" viewBox="0 0 {page.width:.1f} {page.height:.1f}" aria-hidden="true" '
        f'font-family="{_FAMILY}" text-rendering="geometricPrecision">'
        f'{_strokes(outlines, "#b9b4a8") if outlines else ""}{_strokes(page, "#1f2426")}<path d="{bars}"/>'
        f"{' '.join(_text(run) for run in page.runs if run.text)}</svg>"
    )


def _strokes(page: Page, colour: str) -> str:
    path = "".join(f"M{line.x:.1f} {line.y:.1f}L{line.to_x:.1f} {line.to_y:.1f}" for line in page.lines)
    return f'<path d="{path}" stroke="{colour}" stroke-width=".5"/>'


def _text(run: Run) -> str:
    """`textLength` holds a line to its printed width in whatever font the browser has."""
    weight = ' font-weight="bold"' if run.bold else ""
    return (
        f'<text x="{run.x:.1f}" y="{run.y:.1f}" font-size="{run.size:.2f}" textLength="{run.right - run.x:.1f}" '
        f'lengthAdjust="spacingAndGlyphs"{weight}>{escape(run.text, quote=False)} </text>'
    )
