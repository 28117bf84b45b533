from datetime import datetime

import pytest

from tests.worksheets.manuals.marc21.records import BOOK, book, lines
from worksheets.manual import Desk
from worksheets.manuals.marc21.manual import MANUAL
from worksheets.notation import Notation

DESK = Desk(datetime(2026, 3, 9, 10, 42, 7))
ISIS = Notation("^")


@pytest.mark.parametrize(
    ("kind", "worksheet"),
    [
        ("am", "book"),
        ("as", "serial"),
        ("ab", "article"),
        ("em", "map"),
        ("jm", "sound"),
        ("tm", "manuscript"),
        ("??", "book"),
    ],
)
def test_the_leader_chooses_the_worksheet(kind, worksheet):
    assert MANUAL.choose_worksheet(book(f"LDR 00000n{kind}#a2200000#i#4500")).id == worksheet


def test_a_dissertation_note_makes_a_thesis():
    assert MANUAL.choose_worksheet(book("502 ## $aTesis.")).id == "thesis"


def test_saving_a_new_record_writes_its_number_and_the_time():
    assert MANUAL.stamp(BOOK, DESK, 12, new=True) == book("001 12", "005 20260309104207.0")


def test_saving_an_old_record_changes_only_the_time():
    assert MANUAL.stamp(book("005 19990101000000.0"), DESK, 12, new=False) == book("005 20260309104207.0")


def test_a_record_made_from_another_is_new_today():
    record = MANUAL.renew(book("LDR 00000cam#a2200000#i#4500"), DESK)
    assert (record.leader, record.value("008")) == (BOOK.leader, "260309" + BOOK.value("008")[6:])


def test_converting_to_marc21_supplies_the_rda_codes():
    assert MANUAL.from_marc21(book("336 ## $atexto$2rdacontent")).record == BOOK


def test_a_bibliography_number_replaces_ours_and_spares_another_countrys():
    record = MANUAL.with_bibliography_number(book("015 ## $aB1$2bnb"), "7")
    assert lines(MANUAL.with_bibliography_number(record, "8"), "015") == ["015 ## $aB1$2bnb", "015 ## $a8"]


def test_a_part_describes_its_host():
    [field] = MANUAL.host_fields(book("001 12", "020 ## $a843760494X (rústica)"))
    assert MANUAL.notation.write_content(field) == (
        "0# $aQuiroga, Horacio$tCuentos de la selva$dLima : Peisa, 2010$z843760494X$w12"
    )


def test_a_record_goes_through_isis_unchanged():
    record = book("001 a#1", "905 ## $alocal")
    assert MANUAL.from_isis(MANUAL.to_isis(record)) == record


@pytest.mark.parametrize("leader", ["906 e\n907 m\n918 a", "3006 e\n3007 m\n3018 a"])
def test_isis_bases_keep_the_leader_in_fields_of_their_own(leader):
    record = MANUAL.from_isis(ISIS.read(f"245 10^aPlano\n20 ^a843760494X\n8 ##s\n{leader}"))
    assert MANUAL.notation.write(record).splitlines() == [
        "LDR 00000nem#a2200000#a#4500",
        "008 ##s",
        "245 10 $aPlano",
        "020 ## $a843760494X",
    ]
