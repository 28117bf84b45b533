"""Properties that hold however odd the record is."""

from collections import Counter

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.shared import corpus
from tests.worksheets.manuals.marc21.records import read
from tests.worksheets.manuals.marc21.test_any_record import CONTROL_FIELDS, WORDS
from tests.worksheets.manuals.unsaac.examples import BOOK
from tests.worksheets.manuals.unsaac.test_rules import FAULTS
from worksheets.checks.running import check
from worksheets.display.describing import describe
from worksheets.edits import apply
from worksheets.record import Field, Record

MANUAL = BOOK.manual
OWN_WORDS = ["TAR-T", "12 p.", "2,5 cm", "s.l.", "Asesor Dr. Paz", "Escuela", "trad", "XX "]
TEXT = st.lists(st.sampled_from([*WORDS, *OWN_WORDS, *" .,:;/=+-()[]?\n"]), max_size=4).map("".join)
TAGS = "020 040 041 050 082 084 100 110 245 246 260 264 300 336 440 490 500 502 520 600 700 830 942 945"
DATA_FIELDS = st.builds(
    Field,
    st.sampled_from(TAGS.split()),
    st.sampled_from(["", " 1", " 1", "10", "  ", "3²"]),
    st.lists(st.tuples(st.sampled_from([*"aaabbccdeghv2", ""]), TEXT), max_size=4).map(tuple),
)


@st.composite
def records(draw):
    typed, changes, _, _ = draw(st.sampled_from(FAULTS))
    odd = draw(st.lists(DATA_FIELDS | DATA_FIELDS | CONTROL_FIELDS, max_size=4))
    return Record([*typed.varied(changes).without(*(field.tag for field in odd)), *odd])


@settings(max_examples=100)
@given(records())
def test_each_fix_removes_its_finding(record):
    context = MANUAL.context(record)
    found = check(record, context)
    before = Counter((own.rule, own.tag, own.code, own.message) for own in found)
    for finding in found:
        if finding.fix:
            key = (finding.rule, finding.tag, finding.code, finding.message)
            again = check(apply(record, finding.fix), context)
            assert Counter((own.rule, own.tag, own.code, own.message) for own in again)[key] < before[key]


@settings(max_examples=100)
@given(records())
def test_an_assist_finds_nothing_to_do_on_its_own_result(record):
    context = MANUAL.context(record)
    for assist in MANUAL.assists:
        assert assist.propose(apply(record, assist.propose(record, context)), context) == ()


@given(records())
def test_any_record_converts_both_ways_and_shows(record):
    assert "440" not in BOOK.to_marc(record).record or not all(field.get("a") for field in record.all("440"))
    assert "260" not in MANUAL.from_marc21(record).record
    assert describe(record, MANUAL.context(record)).thesis == ("502" in record)


def test_converting_another_universitys_theses_leaves_no_fault_of_code_or_punctuation():
    theses = [MANUAL.from_marc21(record).record for record in read(corpus("marc21/koha-theses.mrc"))]
    found = {rule for record in theses for tag, rule, _ in BOOK.findings(record) if tag != "LDR"}
    assert {MANUAL.choose_worksheet(record).id for record in theses} == {"tesis"}
    assert found.isdisjoint({"invalid-position", "isbd-punctuation", "nonfiling-count", "forbidden-field"})
