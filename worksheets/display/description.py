"""A record as readers meet it, whatever its manual."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    filing: str = ""  # what it files under, where that is not `text`


@dataclass(frozen=True, slots=True)
class Note:
    tag: str  # of the MARC 21 field that it comes from
    text: str


@dataclass(frozen=True, slots=True)
class Analytic:
    """A work contained in the item."""

    author: Heading | None
    title: Heading


@dataclass(frozen=True, slots=True)
class Description:
    """Each ISBD area has its inner punctuation, and none to join it to the next."""

    title: Heading  # the title proper
    title_area: str
    main_entry: Heading | None = None
    main_entry_kind: str = "person"  # or body, or title
    uniform_title: str = ""
    edition: str = ""
    material_details: str = ""  # scale, numbering, musical presentation
    publication: str = ""
    physical: str = ""
    series: tuple[str, ...] = ()  # without their parentheses
    host: str = ""  # what an article or part is in
    notes: tuple[Note, ...] = ()
    standard_numbers: tuple[str, ...] = ()
    call_number: tuple[str, ...] = ()  # line by line
    subjects: tuple[Heading, ...] = ()
    persons: tuple[Heading, ...] = ()  # added entries
    bodies: tuple[Heading, ...] = ()  # added entries, meetings among them
    other_titles: tuple[Heading, ...] = ()
    series_entries: tuple[Heading, ...] = ()
    analytics: tuple[Analytic, ...] = ()
    title_traced: bool = True
    class_number: str = ""  # Dewey or else UDC, which groups a bibliography
    dewey: bool = True
    class_name: str = ""
    topics: tuple[Heading, ...] = ()  # finer subjects, which a listing by subject indexes
    year: str = ""
    thesis: bool = False


@dataclass(frozen=True, slots=True)
class HouseStyle:
    """How a manual wants its cards."""

    note_order: tuple[str, ...] = ()  # these tags first, the others as entered
    collation_runs_on: bool = False  # in the paragraph of the title, not in one of its own
    call_number_after_notes: bool = False
    subjects_between_slashes: bool = False
    added_entries_traced: bool = True
