from collections import Counter

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.worksheets.manuals.bnp_especiales.examples import EXAMPLES, MANUAL, POSTER
from tests.worksheets.manuals.bnp_especiales.faults import FAULTS, SOUND, VIDEO
from worksheets.checks.running import check
from worksheets.edits import apply
from worksheets.manuals.marc21.rules import RULES as MARC21_RULES
from worksheets.record import Field, Record

DASHES = "subject-dashes"
DESERVED = {
    "5.6.1": ("volante", []),
    "5.6.2": ("cartel", []),
    "5.6.3": ("pliego", [("008", "date-mismatch"), ("008", "date-type-mismatch"), ("650", DASHES)]),
    "5.6.4": ("grabacion-sonora", [("337", "media-mismatch"), ("650", DASHES), ("651", DASHES)]),
    "5.6.5": ("manuscrito", []),
    "5.6.6": ("videograbacion", [("007", "category-mismatch"), ("336", "rda-source"), ("337", "media-mismatch")]),
    "5.6.7": (
        "mapa",
        [("040", "missing-field"), ("110", "missing-designator"), ("300", "physical-form"), ("651", DASHES)],
    ),
    "5.6.8": ("tarjeta-de-actividades", [("008", "country-mismatch")]),
    "5.6.9": ("recurso-electronico", [("008", "date-type-mismatch"), *[("040", "cataloguing-source")] * 3]),
    "5.6.10": ("recurso-electronico", [("007", "category-mismatch"), ("040", "cataloguing-source"), ("651", DASHES)]),
}


@pytest.mark.parametrize("section", EXAMPLES)
def test_each_complete_example_finds_its_worksheet_and_the_findings_that_it_deserves(section):
    record = POSTER.read(EXAMPLES[section])
    found = [(tag, rule) for tag, rule, _ in POSTER.findings(record)]
    assert (MANUAL.choose_worksheet(record).id, found) == DESERVED[section]


@pytest.mark.parametrize(("rule", "changes", "mended"), FAULTS)
def test_a_fault_is_found_by_its_rule_alone_and_fixed_where_that_is_certain(rule, changes, mended):
    record = POSTER.varied(changes)
    assert {own for _, own, _ in POSTER.findings(record)} == {rule}
    assert POSTER.fixed(record, rule) == mended


@pytest.mark.parametrize("changes", SOUND)
def test_what_the_guide_allows_raises_no_alarm(changes):
    assert POSTER.findings(POSTER.varied(changes)) == []


def test_the_guides_videocassette_has_two_abbreviations():
    record = POSTER.varied(f"{VIDEO}300 ## $a1 videocasete (VHS) (ca. 30 min.)")
    assert POSTER.fixed(record, "latin-abbreviation") == ["300 ## $a1 videocasete (VHS) (aproximadamente 30 min.)"]
    assert POSTER.fixed(record, "abbreviation") == ["300 ## $a1 videocasete (VHS) (ca. 30 minutos)"]


def test_a_poster_on_the_worksheet_of_a_sound_recording_is_the_wrong_material():
    record = POSTER.varied()
    found = check(record, MANUAL.context(record, MANUAL.worksheets["grabacion-sonora"]))
    assert sorted((finding.tag, finding.rule, finding.section) for finding in found) == [
        ("007", "category-mismatch", "5.3.1"),
        ("084", "shelf-prefix", "5.4"),
        ("LDR", "material-mismatch", "5.1"),
    ]


def test_equal_acquisition_notes_are_two_copies_and_other_equal_notes_a_fault():
    record = POSTER.varied("500 ## $aFirmado\n500 ## $aFirmado\n541 ## $cCompra\n541 ## $cCompra")
    assert POSTER.findings(record) == [("500", "duplicate-field", "warning")]


def test_every_rule_of_the_guide_is_tried():
    untried = {rule.id for rule in MANUAL.rules} - {rule.id for rule in MARC21_RULES} - {rule for rule, *_ in FAULTS}
    assert untried == {"material-mismatch"}


WORDS = ["ca. ", "[s.n.]", "1990", "199-", "spa", "eng", "il.", "p.", "ME-C", "F", "²", "21x15", " = Sal", "y otros 3"]
TEXT = st.lists(st.sampled_from([*WORDS, *" .,:;/=-()[]?\n"]), max_size=4).map("".join)
ODD_FIELDS = st.builds(
    Field,
    st.sampled_from(["017", "040", "041", "084", "100", "110", "245", "255", "260", "264", "300", "541", "650", "700"]),
    st.text(" 01348²", max_size=2),
    st.lists(st.tuples(st.sampled_from([*"aaabbccdehv2", ""]), TEXT), max_size=4).map(tuple),
) | st.builds(Field.plain, st.sampled_from(["LDR", "007", "008"]), st.text(" |gkmsv19", max_size=42))


@st.composite
def records(draw):
    odd = draw(st.lists(ODD_FIELDS, max_size=4))
    record = POSTER.varied(draw(st.sampled_from(FAULTS))[1])
    return Record([*record.without(*(field.tag for field in odd)), *odd])


def tally(record, context):
    return Counter((finding.rule, finding.tag, finding.code, finding.message) for finding in check(record, context))


@settings(max_examples=200)
@given(records())
def test_each_fix_removes_its_finding(record):
    context = MANUAL.context(record)
    before = tally(record, context)
    for finding in check(record, context):
        if finding.fix:
            key = (finding.rule, finding.tag, finding.code, finding.message)
            assert tally(apply(record, finding.fix), context)[key] < before[key]


@settings(max_examples=200)
@given(records())
def test_an_assist_finds_nothing_to_do_on_its_own_result(record):
    context = MANUAL.context(record)
    for assist in MANUAL.assists:
        assert assist.propose(apply(record, assist.propose(record, context)), context) == ()
