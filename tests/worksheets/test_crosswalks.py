"""What every manual can carry survives the way from any one to any other, and back."""

from dataclasses import dataclass
from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from codelists.text import fold
from worksheets import manuals
from worksheets.checks.numbers import ean_check_digit, normal_isbn
from worksheets.crosswalk import convert
from worksheets.manuals.marc21.holdings import read_copies
from worksheets.manuals.marc21.punctuation import bare
from worksheets.manuals.marc21.reading import imprint
from worksheets.notation import MARC

PLACES = {"Lima": "pe ", "Bogotá": "ck ", "Buenos Aires": "ag ", "Madrid": "sp ", "Berlín": "gw "}
WORDS = st.sampled_from(["río", "señal", "agua", "crónica", "niñez", "mar", "pueblo", "economía", "ayllu", "200"])
PHRASES = st.lists(WORDS, min_size=1, max_size=4).map(" ".join)
NAMES = st.builds(
    "{}, {}".format,
    st.sampled_from(["Núñez", "Caro Mendoza", "O'Higgins", "Díaz-Plaja", "Quispe"]),
    st.sampled_from(["Ana", "José María", "Marisol de la", "Raúl A."]),
)
ISBNS = st.integers(0, 999_999).map(lambda n: f"978958{n:06}").map(lambda digits: digits + ean_check_digit(digits))


@dataclass
class Book:
    title: str
    subtitle: str
    names: list
    place: str
    publisher: str
    year: str
    language: str
    isbn: str
    subjects: list
    copies: list


BOOKS = st.builds(
    Book,
    title=st.builds("{}{}".format, st.sampled_from(["El ", "Las ", "Sobre ", "¿Qué "]), PHRASES),
    subtitle=st.just("") | PHRASES,
    names=st.lists(NAMES, max_size=3, unique=True),
    place=st.sampled_from(list(PLACES)),
    publisher=st.sampled_from(["Losada", "Tercer Mundo", "Instituto de Estudios Peruanos"]),
    year=st.integers(1850, 2026).map(str),
    language=st.sampled_from(["spa", "eng", "fre", "ger", "que", "epo", "grn"]),
    isbn=st.just("") | ISBNS,
    subjects=st.lists(
        st.sampled_from([("educacion",), ("arte", "historia"), ("novelas", "peru", "siglo xx")]),
        max_size=2,
        unique=True,
    ).map(sorted),
    copies=st.lists(st.tuples(st.just("UB"), st.integers(10_000, 99_999).map(str)), max_size=3, unique=True),
)


def as_marc(book):
    lines = [
        "LDR 00000nam#a2200000#i#4500",
        f"008 210520s{book.year}####{PLACES[book.place]}###########000#0#{book.language}#d",
        *([f"020 ## $a{book.isbn}"] if book.isbn else []),
        *(f"100 1# $a{name}" for name in book.names[:1]),
        f"245 {int(bool(book.names))}0 $a{book.title}" + (f" :$b{book.subtitle}." if book.subtitle else "."),
        f"264 #1 $a{book.place} :$b{book.publisher},$c{book.year}.",
        "300 ## $a143 páginas ;$c24 cm",
        *(f"650 #4 $a{'$x'.join(part.capitalize().replace('xx', 'XX') for part in parts)}." for parts in book.subjects),
        *(f"700 1# $a{name}" for name in book.names[1:]),
        *(f"952 ## $a{library}$b{library}$p{number}" for library, number in book.copies),
    ]
    return MARC.read("\n".join(lines))


def as_book(marc):
    """Some manuals write subjects in capitals."""
    return Book(
        title=bare(marc.value("245", "a")),
        subtitle=bare(marc.value("245", "b")),
        names=[bare(field.get("a")) for field in marc.all("100", "700")],
        place=bare(imprint(marc).get("a")),
        publisher=bare(imprint(marc).get("b")),
        year=marc.value("008")[7:11],
        language=marc.value("008")[35:38],
        isbn=normal_isbn(marc.value("020", "a")),
        subjects=sorted(tuple(fold(bare(part)) for part in field.values("axyz")) for field in marc.all("650")),
        copies=[(copy.library, copy.inventory) for copy in read_copies(marc)],
    )


@pytest.mark.parametrize(("home", "abroad"), list(permutations(manuals.every(), 2)), ids=lambda manual: manual.id)
@settings(max_examples=15)
@given(book=BOOKS)
def test_a_book_survives_the_round_trip(home, abroad, book):
    record = home.from_marc21(as_marc(book)).record
    there = convert(record, home.context(record), abroad).record
    back = convert(there, abroad.context(there), home).record
    assert as_book(abroad.to_marc21(there, abroad.context(there)).record) == book
    assert as_book(home.to_marc21(back, home.context(back)).record) == book
