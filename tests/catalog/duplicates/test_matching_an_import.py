import pytest

from catalog.duplicates.matching import Match, duplicates_among
from catalog.models import Status
from catalog.storage import loading, numbers, saving
from tests.factories import BOOK, as_imported, make_entry, read
from worksheets import manuals
from worksheets.crosswalk import convert

MARC = manuals.get("marc21")
ALL_AGREE = "Coincide: título, autor, año, editorial, páginas."
pytestmark = pytest.mark.django_db


def prepared(text):
    record = read(text)
    return as_imported(record)


def matches(*texts):
    return duplicates_among([prepared(text).extract for text in texts])


def test_a_record_that_is_already_stored_is_reported_with_the_reason():
    entry = make_entry()

    assert matches(BOOK, BOOK.replace("Cuentos de la selva", "Anaconda")) == [
        Match(entry.number, None, ALL_AGREE),
        None,
    ]


def test_the_same_record_twice_in_one_file_is_reported():
    assert matches(BOOK, "245 00 $aOtro", BOOK, "245 00 $aOtro") == [
        None,
        None,
        Match(None, 0, ALL_AGREE),
        Match(None, 1, "Coincide: título."),
    ]


def test_records_without_title_or_number_match_nothing():
    assert matches("500 ## $aNota", "500 ## $aNota") == [None, None]


@pytest.mark.parametrize("isbn", ["950-03-0109-1", "9789500301091", "9500301091 (rústica)"])
def test_an_isbn_in_any_form_is_the_same_book(isbn):
    entry = make_entry("020 ## $a978-950-03-0109-1\n245 00 $aCuentos de la selva")

    assert matches(f"020 ## $a{isbn}\n245 00 $aCuentos selva para niños") == [
        Match(entry.number, None, "Coincide: ISBN, título (casi igual).")
    ]


def test_another_edition_is_no_duplicate():
    make_entry()

    assert matches(BOOK.replace("1985", "1994")) == [None]


def test_a_record_in_the_bin_is_no_duplicate():
    saving.move_to_bin(None, make_entry().number)

    assert matches(BOOK) == [None]


@pytest.mark.parametrize("manual_id", [own for own in manuals.ids() if own != "isis"])
def test_a_record_of_any_manual_is_found(manual_id, library):
    manual, record = manuals.get(manual_id), read(BOOK)
    entry = saving.create(None, library, manual, convert(record, MARC.context(record), manual).record)

    assert [match.number for match in matches(BOOK)] == [entry.number]


def test_a_twin_is_found_in_a_few_queries_among_many_that_share_its_keys(library, django_assert_max_num_queries):
    texts = [BOOK.replace("selva /", f"selva :$bserie {n}00 /") for n in range(1, 61)]
    first = numbers.take(*numbers.RECORDS)
    loading.load(None, library, {first + at: prepared(text) for at, text in enumerate(texts)}, Status.APPROVED)
    extracts = [prepared(text).extract for text in texts]

    with django_assert_max_num_queries(9):
        found = duplicates_among(extracts)

    assert [match.number for match in found] == list(range(first, first + 60))
