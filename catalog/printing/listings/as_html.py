"""A listing as a web page that stands alone, to be opened from a disk or put on a site."""

from collections.abc import Iterator
from html import escape

from django.template.loader import render_to_string

from catalog.printing.listings.blocks import Block, Group, IndexLine, Item, Listing, Part, Row
from catalog.printing.wrapping import visible


def lines(listing: Listing) -> Iterator[str]:
    """A template would hold every block at once, so it gives only the frame."""
    opening, ending = render_to_string("printing/listing.html", {"listing": listing}).split("<!-- blocks -->")
    yield opening
    closing, level = "", 2
    for block in listing.blocks:
        if isinstance(block, Part):
            yield closing + _part(block)
            closing, level = "</tbody></table>" * bool(block.columns) + "</section>", 3 if block.title else 2
        else:
            yield _block(block, level)
    yield closing + ending


def _text(text: str) -> str:
    return escape(visible(text))


def _part(part: Part) -> str:
    html = '<section class="index">' if part.is_index else "<section>"
    html += f"<h2>{_text(part.title)}</h2>" if part.title else ""
    if part.columns:
        heads = "".join(f'<th scope="col">{_text(column.name)}</th>' for column in part.columns)
        html += f"<table><thead><tr>{heads}</tr></thead><tbody>"
    return html


def _block(block: Block, level: int) -> str:
    match block:
        case Group(text):
            return f"<h{level}>{_text(text)}</h{level}>"
        case Item(_, head, text, call_number, number):
            anchor, cited = (f' id="n{_text(number)}"', f"<span>{_text(number)}</span>") if number else ("", "")
            heading = f"<strong>{_text(head)}</strong> " if head else ""
            return f"<article{anchor}>{cited}<p>{heading}{_text(text)}</p><small>{_text(call_number)}</small></article>"
        case IndexLine(_, numbers):
            links = ", ".join(f'<a href="#n{_text(number)}">{_text(number)}</a>' for number in numbers)
            return f"<p>{_text(block.lead)}{links}</p>"
        case Row(cells):
            return f"<tr>{''.join(f'<td>{_text(cell)}</td>' for cell in cells)}</tr>"
    raise TypeError(block)
