"""Placing a call number or a barcode on one label."""

from itertools import pairwise
from typing import Any

from catalog.printing import fonts
from catalog.printing.drawing import MM, Bar, Page, Run
from catalog.printing.wrapping import abridged, visible
from worksheets.display.call_numbers import spine_lines

_PADDING = 1.5 * MM
_LEADING = 1.17
_SMALLEST_LEGIBLE = 7
_QUIET_ZONE = 10  # modules on each side, as Code 128 requires
# Whole dots of a 300 or 600 dpi printer keep the bars even. Hand scanners miss narrower ones than the last.
_MODULES = [dots * 72 / 600 for dots in (8, 6, 5, 4.5)]


def spine_label(call_number: str, width: float, height: float, largest: float) -> Page:
    """Flush left, in a block at the centre. The type shrinks, and then lines are joined, until all of it fits."""
    lines = spine_lines(visible(call_number)) or [""]
    size = _size(lines, width, height, largest)
    while size < min(_SMALLEST_LEGIBLE, largest) and len(lines) > 1:
        at = min(enumerate(pairwise(lines)), key=lambda pair: len(pair[1][0] + pair[1][1]))[0]
        shorter = [*lines[:at], f"{lines[at]} {lines[at + 1]}", *lines[at + 2 :]]
        if (larger := _size(shorter, width, height, largest)) <= size:
            break
        lines, size = shorter, larger
    x = (width - max(fonts.width(line, size, bold=True) for line in lines)) / 2
    top = (height - len(lines) * size * _LEADING) / 2 + size * fonts.ASCENT
    return Page(width, height, [Run(x, top + n * size * _LEADING, line, size, True) for n, line in enumerate(lines)])


def _size(lines: list[str], width: float, height: float, largest: float) -> float:
    widest = max(fonts.width(line, 1, bold=True) for line in lines) or 1
    return min(largest, (width - 2 * _PADDING) / widest, (height - 2 * _PADDING) / (len(lines) * _LEADING))


def inventory_label(inventory: str, caption: str, width: float, height: float) -> Page:
    """It has no bars if Code 128 lacks one of the number's characters, or if they would be too fine to scan."""
    room, size = width - 2 * _PADDING, min(9.0, height / 5.5)
    top, baseline = _PADDING, height - _PADDING - size * fonts.DESCENT
    page = Page(width, height, [Run(0, baseline, visible(inventory), size, True).shrunk_to(room).centred_on(width / 2)])
    if caption and height >= 18 * MM:
        small = size * 0.7
        page.runs.append(
            Run(0, top + small * fonts.ASCENT, abridged(caption, small, room), small).centred_on(width / 2)
        )
        top += small * 1.4
    stripes = _stripes(inventory)
    modules = sum(stripes)
    module = next((own for own in _MODULES if own * (modules + 2 * _QUIET_ZONE) <= width), None)
    if module:
        x = (width - modules * module) / 2
        for n, stripe in enumerate(stripes):
            if n % 2 == 0:
                page.bars.append(Bar(x, top, stripe * module, baseline - size - top))
            x += stripe * module
    return page


def _stripes(text: str) -> list[int]:
    """The widths of bar, space, bar..., in modules."""
    from reportlab.graphics.barcode.code128 import Code128  # slow to load

    if not (text.isascii() and text.isprintable()):
        return []
    symbol: Any = Code128(text)  # its methods have no annotations
    symbol.validate()
    symbol.encode()
    return [ord(letter) - ord("a") + 1 for letter in symbol.decompose().lower()]
