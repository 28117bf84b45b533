from dataclasses import replace

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worksheets.manuals.bibes.records import BIBES, BOOK, DESK, findings, lines, record
from worksheets.copies import Copy
from worksheets.record import Record

FIRST, SECOND = Copy("15-9", "00152", "82 QUI", source="D"), Copy("15-9", "00153", "82 QUI")
COPY_LINES = ("1", "2", "3", "92", "102", "202")


def test_copies_are_read_from_the_manuals_fields():
    own = record("2 00541S^bvol 2, ej 2%00596\n92 00596-19960803- deterioro", BOOK)
    assert BIBES.copies(own) == [
        Copy("15-9", "00541", "82 QUI", "vol 2, ej 2", "S"),
        Copy("15-9", "00596", "82 QUI", withdrawn=True, withdrawn_on="1996-08-03", withdrawal_reason="deterioro"),
    ]


def test_a_withdrawal_is_written_in_92():
    gone = replace(SECOND, withdrawn=True, withdrawn_on="1996-09-09", withdrawal_reason="extravío")
    changed = BIBES.with_copies(record(BOOK), [FIRST, gone])
    assert lines(changed, "2", "92") == ["2 00152D", "2 00153", "92 00153-19960909-extravío"]


def test_what_the_manual_cannot_say_goes_in_fields_of_our_own():
    copies = [FIRST, replace(SECOND, call_number="R 82", acquired="2024-03-11"), Copy("9-3", "00152", "863 Q")]
    changed = BIBES.with_copies(record(BOOK), copies)
    assert lines(changed, "2", "102", "202") == [
        "2 00152D",
        "2 00153",
        "102 00153^sR 82^f2024-03-11",
        "202 9-3^i00152^s863 Q",
    ]
    assert findings(changed) == []


def test_the_call_number_follows_when_every_copy_moves():
    changed = BIBES.with_copies(record(BOOK), [replace(FIRST, call_number="863 QUI")])
    assert lines(changed, *COPY_LINES) == ["1 15-9", "2 00152D", "3 863^lQUI"]


def test_the_fields_of_an_unchanged_copy_stay_as_typed():
    own = record("2 152d^zraro%A-1\n92 152-19960803- deterioro%00999-19960803-robo", BOOK)
    changed = BIBES.with_copies(own, [*BIBES.copies(own), SECOND])
    assert lines(changed, "2", "92") == [*lines(own, "2"), "2 00153", *lines(own, "92")]


def test_a_received_record_changes_hands_and_its_copies_do_not():
    received = BIBES.received(record(BOOK), DESK)
    assert received.value("1") == "9-3"
    assert BIBES.copies(received) == [FIRST, SECOND]


def one_of(*values):
    return st.sampled_from(values)


COPIES = st.builds(
    Copy,
    one_of("15-9", "15-9", "9-3", ""),
    one_of("00152", "00153", "152", "00152D", "P-7", ""),
    one_of("82 QUI", "863 Q 12", "R", "-", ""),
    one_of("", "vol 1"),
    one_of("", "D", "d", "canje"),
    one_of("", "2024-03-11"),
    st.booleans(),
    one_of("", "1996-09-09"),
    one_of("", "extravío", "2020-robo", "- roto"),
).map(lambda copy: copy if copy.withdrawn else replace(copy, withdrawn_on="", withdrawal_reason=""))


@settings(max_examples=400)
@given(
    one_of(BOOK, "", "2 152\n92 00153-19960909-x\n102 00152^pcanje"), st.lists(st.lists(COPIES, max_size=4), max_size=2)
)
def test_any_copies_are_read_back_as_written(text, rounds):
    own = record(text)
    for copies in rounds:
        own = BIBES.with_copies(own, copies)
        assert BIBES.copies(own) == copies
        assert BIBES.copies(Record(BIBES.notation.read(BIBES.notation.write(own)))) == copies
    assert own.without(*COPY_LINES) == record(text).without(*COPY_LINES)
