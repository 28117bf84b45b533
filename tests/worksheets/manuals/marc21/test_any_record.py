"""Properties that hold however odd the record is."""

from collections import Counter

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worksheets.manuals.marc21.faults import FAULTS
from tests.worksheets.manuals.marc21.records import BOOK, assisted, book, findings
from worksheets.edits import apply
from worksheets.manuals.marc21.manual import MANUAL
from worksheets.record import Field, Record

WORDS = ["El ", "La Paz", "Lima", "Soldi, Raúl", "1990", "199-", "spa", "texto", "il.", "843760494X", "880-01", "Ã³"]
TEXT = st.lists(st.sampled_from([*WORDS, *" .,:;/=+-()[]?\n"]), max_size=4).map("".join)
TAGS = "020 022 024 041 043 100 110 111 130 245 250 255 260 264 300 336 338 440 490 500 650 700 830 880 952"
DATA_FIELDS = st.builds(
    Field,
    st.sampled_from(TAGS.split()),
    st.text(" 01247x²", max_size=2),
    st.lists(st.tuples(st.sampled_from([*"aaabbccdehnpqvx26A", ""]), TEXT), max_size=4).map(tuple),
)
CONTROL_FIELDS = st.builds(
    Field.plain, st.sampled_from(["LDR", "005", "006", "007", "008"]), st.text(" |#acmsu19", max_size=44)
)


@st.composite
def records(draw):
    faults = draw(st.lists(st.sampled_from(FAULTS), max_size=3))
    odd = draw(st.lists(DATA_FIELDS | DATA_FIELDS | CONTROL_FIELDS, max_size=4))
    record = book(*(line for _, lines, _ in faults for line in lines))
    return Record([*record.without(*(field.tag for field in odd)), *odd])


@settings(max_examples=300)
@given(records())
def test_each_fix_removes_its_finding(record):
    found = findings(record)
    before = Counter((finding.rule, finding.tag, finding.code, finding.message) for finding in found)
    for finding in found:
        if finding.fix:
            key = (finding.rule, finding.tag, finding.code, finding.message)
            after = Counter((own.rule, own.tag, own.code, own.message) for own in findings(apply(record, finding.fix)))
            assert after[key] < before[key]


@settings(max_examples=300)
@given(records())
def test_an_assist_finds_nothing_to_do_on_its_own_result(record):
    for assist in MANUAL.assists:
        result = assisted(record, assist.id)
        assert assist.propose(result, MANUAL.context(result)) == ()


@given(records())
def test_the_manual_takes_any_record(record):
    assert MANUAL.with_copies(record, MANUAL.copies(record)) == record
    assert [field.tag for field in MANUAL.host_fields(record)] == ["773"]
    assert len(MANUAL.from_marc21(record).record.fields) == len(record.fields)


def test_assists_leave_a_finished_record_alone():
    assert assisted(BOOK) == BOOK
