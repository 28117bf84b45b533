from dataclasses import replace

from tests.worksheets.manuals.marc21.records import book, lines
from worksheets.copies import Copy
from worksheets.manuals.marc21.manual import MANUAL

FIRST = "952 ## $00$aCEN$bCEN$d2020-01-31$eCompra$hv. 1$o863 QUI$p0001$yBK$9771"
SECOND = "952 ## $bSUR$i0002$9772"
RECORD = book(FIRST, SECOND, "999 ## $c5")


def test_copies_are_read_from_952():
    assert MANUAL.copies(RECORD) == [
        Copy("CEN", "0001", "863 QUI", "v. 1", "Compra", "2020-01-31"),
        Copy("SUR", "0002"),
    ]


def test_removing_one_copy_and_changing_another_keeps_its_other_subfields():
    second = MANUAL.copies(RECORD)[1]
    record = MANUAL.with_copies(RECORD, [replace(second, call_number="863 Q")])
    assert lines(record, "952") == [f"{SECOND}$o863 Q"]


def test_a_new_copy_follows_the_others_which_stay_as_they_were():
    record = MANUAL.with_copies(RECORD, [*MANUAL.copies(RECORD), Copy("CEN", "0003")])
    assert lines(record, "952", "999") == [FIRST, SECOND, "952 ## $00$aCEN$bCEN$p0003", "999 ## $c5"]


def test_a_withdrawal_keeps_its_date_and_reason_and_can_be_undone():
    first, second = MANUAL.copies(RECORD)
    copies = [replace(first, withdrawn=True, withdrawn_on="2024-03-01", withdrawal_reason="Extravío: 2023"), second]
    record = MANUAL.with_copies(RECORD, copies)
    assert MANUAL.copies(record) == copies
    assert MANUAL.with_copies(record, [first, second]) == RECORD
