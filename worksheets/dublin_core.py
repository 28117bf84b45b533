"""A record in unqualified Dublin Core."""

from worksheets.checks.numbers import normal_isbn
from worksheets.display.description import Description
from worksheets.display.joining import without_closing
from worksheets.indexing.facets import language_of
from worksheets.record import Record
from worksheets.web_links import web_links

# From the leader's type of record to the DCMI Type Vocabulary.
_TYPES = {
    **dict.fromkeys("acdt", "Text"),
    **dict.fromkeys("efk", "StillImage"),
    **dict.fromkeys("ij", "Sound"),
    **dict.fromkeys("op", "Collection"),
    "g": "MovingImage",
    "m": "Software",
    "r": "PhysicalObject",
}
_RIGHTS = ("506", "540")


def dublin_core(marc: Record, description: Description) -> list[tuple[str, str]]:
    """(element, value) in the usual order, without repeats."""
    own = description
    imprints = [field for field in marc.all("260", "264") if field.tag == "260" or field.indicators[1:] in " 01"]
    elements = {
        "title": [full_title(own), own.uniform_title, *(title.text for title in own.other_titles)],
        "creator": [own.main_entry.text] if own.main_entry and own.main_entry_kind != "title" else [],
        "subject": [subject.text for subject in (*own.subjects, *own.topics)] + marc.values("653", "a"),
        "description": [own.edition, *(note.text for note in own.notes if note.tag not in _RIGHTS)],
        "publisher": [without_closing(name).rstrip(" ,:;") for field in imprints for name in field.values("b")],
        "contributor": [name.text for name in (*own.persons, *own.bodies)],
        "date": [own.year],
        "type": [_TYPES.get(marc.leader[6:7], "")],
        "format": [own.physical],
        "identifier": [
            *(f"urn:isbn:{isbn}" for text in marc.values("020", "a") if (isbn := normal_isbn(text))),
            *(f"urn:issn:{text.split()[0]}" for text in marc.values("022", "a") if text.strip()),
            *(link.url for link in web_links(marc)),
        ],
        "language": [language_of(marc)],
        "relation": [*own.series, own.host],
        "rights": [note.text for note in own.notes if note.tag in _RIGHTS],
    }
    return [(name, value) for name, values in elements.items() for value in dict.fromkeys(values) if value]


def full_title(description: Description) -> str:
    """With its subtitle, and without the statement of responsibility."""
    title = description.title.text
    if not description.title_area.startswith(title):
        return title
    return title + description.title_area[len(title) :].partition(" / ")[0]
