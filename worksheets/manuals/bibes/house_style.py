"""What the manual prints in its own way, or what MARC 21 could not carry to the description."""

from dataclasses import replace

from codelists.text import fold
from worksheets.display.description import Analytic, Description, Heading, Note
from worksheets.manual import Context
from worksheets.manuals.bibes import family, holdings, markup, wording
from worksheets.manuals.bibes.dictionary import significant_words
from worksheets.manuals.bibes.markup import heading, shown
from worksheets.manuals.bibes.wording import joined, texts
from worksheets.record import Field, Record


def restyle(description: Description, original: Record, context: Context) -> Description:
    mother = family.mother(original, context)
    record = family.completed(original, mother)
    is_part = family.level(record) in (family.ARTICLE, family.PART)
    title = wording.title_proper(record.value("18") or record.value("30"))
    shelved = mother if mother and is_part and "3" not in record else record
    return replace(
        description,
        title=heading(title) if markup.is_marked(title) else replace(description.title, text=shown(title)),
        title_area=wording.title_area(record),
        main_entry=_main_entry(description.main_entry, record),
        edition=shown(record.value("41")),
        publication=wording.imprint(record),
        physical=shown(record.value("20")),
        series=tuple(filter(None, map(wording.series, record.all("25")))),
        host=_host(record, mother) if is_part else "",
        notes=_notes(record, context),
        standard_numbers=(
            *(f"ISBN {own}" for own in texts(record, "47")),
            *(f"ISSN {own}" for own in texts(record, "35")),
        ),
        call_number=holdings.call_number_lines(shelved) or description.call_number,
        subjects=_headings(record, "80"),
        topics=_headings(record, "76"),
        persons=_persons(record),
        other_titles=tuple(heading(own.text) for own in (record.all("18") or record.all("30"))[1:] if own.text),
        analytics=_analytics(record),
    )


def _headings(record: Record, tag: str) -> tuple[Heading, ...]:
    return tuple(heading(text) for text in record.values(tag) if shown(text))


def _main_entry(entry: Heading | None, record: Record) -> Heading | None:
    name = record.value("15")
    return replace(entry, filing=markup.filed(name)) if entry and markup.is_marked(name) else entry


def _name(field: Field) -> Heading:
    return heading(joined(field.text, ", ", field.get("d")))


def _persons(record: Record) -> tuple[Heading, ...]:
    """The authors of an anthology's contents are searched for, and not traced."""
    tags = ("16",) if "168" in record else ("16", "116")
    return tuple(dict.fromkeys(_name(field) for field in record.all(*tags) if field.text))


def _analytics(record: Record) -> tuple[Analytic, ...]:
    responsible = {fold(title): who for title, who in wording.contained_works(record)}
    names = [name for name in record.all("115", "116", "15", "16") if name.text]
    analytics = []
    for title in record.all("118"):
        who = responsible.get(fold(shown(title.text))) or title.get("r")
        if "168" not in record:
            author = record.first("115") or (None if "116" in record else record.first("15"))
        elif who:
            author = next((name for name in names if _is_named(name, who)), None)
        else:
            author = record.first("15")
        if title.text:
            analytics.append(Analytic(_name(author) if author and author.text else None, heading(title.text)))
    return tuple(analytics)


def _is_named(name: Field, statement: str) -> bool:
    """The surname is there, and so is the first forename or its initial."""
    surname, _, forenames = fold(shown(name.text)).partition(",")
    words = significant_words(fold(statement))
    others = [word for word in words if word not in surname.split()]
    initial = forenames.strip()[:1]
    return set(significant_words(surname)) <= set(words) and (not others or any(w.startswith(initial) for w in others))


def _host(record: Record, mother: Record | None) -> str:
    issue = shown(record.value("31"))
    if mother is None:
        return joined(" ; ".join(texts(record, "130")), ". -- ", issue)
    mother = family.completed(mother)
    if family.level(mother) == family.SERIAL:
        return joined(shown(mother.value("30")), ". -- ", issue)
    title = joined(shown(mother.value("15")), ". ", shown(mother.value("18")))
    return _areas(title, shown(mother.value("41")), wording.imprint(mother), issue)


def _areas(*areas: str) -> str:
    text = ""
    for area in areas:
        text = joined(text, ". -- ", area)
    return text


def _notes(record: Record, context: Context) -> tuple[Note, ...]:
    notes = [
        Note("310", _labelled("Periodicidad: ", ", ", texts(record, "33"))),
        Note("550", _labelled("Editada por ", " ; ", texts(record, "29"))),
        *(Note("500", text) for text in texts(record, "68")),
        Note("505", _labelled("Contiene: ", " -- ", texts(record, "168"))),
        Note("866", _labelled("Existencia: ", " ; ", texts(record, "34"))),
    ]
    editions = [_edition(child) for _, child in family.other_editions(record, context)]
    notes += [Note("775", text if at else f"Otras ediciones: {text}") for at, text in enumerate(editions)]
    return tuple(note for note in notes if note.text)


def _labelled(label: str, separator: str, parts: list[str]) -> str:
    return label + separator.join(parts) if parts else ""


def _edition(child: Record) -> str:
    note = family.edition_note(child) or Field("100")
    series = [f"({wording.series(field)})" for field in child.all("25")]
    shelf = " ".join(holdings.call_number_lines(child))
    return joined(_areas(shown(note.text), shown(note.get("p")), *series), " ", f"[{shelf}]" if shelf else "")
