"""A description in ISBD's paragraphs."""

from worksheets.display.description import Description, HouseStyle
from worksheets.display.joining import areas, closed


def body(description: Description) -> str:
    own = description
    return closed(areas([own.title_area, own.edition, own.material_details, own.publication]))


def collation(description: Description) -> str:
    series = " ".join(f"({one})" for one in description.series)
    return areas([description.physical, series]) if series else closed(description.physical)


def notes(description: Description, style: HouseStyle) -> list[str]:
    """The host, the notes in the manual's order, and the standard numbers: a paragraph each."""
    order = style.note_order
    ordered = sorted(description.notes, key=lambda note: order.index(note.tag) if note.tag in order else len(order))
    host = [closed(f"En: {description.host}")] if description.host else []
    numbers = [areas(description.standard_numbers)] if description.standard_numbers else []
    return [*host, *(closed(note.text) for note in ordered), *numbers]


def isbd(description: Description, style: HouseStyle) -> str:
    return "\n".join(filter(None, [body(description), collation(description), *notes(description, style)]))


def brief(description: Description) -> str:
    """One paragraph without notes, for a listing."""
    own = description
    return " ".join(filter(None, [areas([body(own), collation(own)]), closed(own.host and f"En: {own.host}")]))


def run_on(description: Description, style: HouseStyle) -> str:
    """All of it in one paragraph, as a bibliography prints it."""
    return areas([body(description), collation(description), *notes(description, style)])
