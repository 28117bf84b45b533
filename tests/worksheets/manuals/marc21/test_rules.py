import pytest

from tests.worksheets.manuals.marc21.faults import FAULTS, SOUND
from tests.worksheets.manuals.marc21.records import book, findings, lines, mended
from worksheets.manuals.marc21.rules import RULES


@pytest.mark.parametrize(("rule", "faulty", "right"), FAULTS)
def test_a_fault_has_one_rule_and_a_fix_only_where_it_is_certain(rule, faulty, right):
    record = book(*faulty)
    found = findings(record)
    assert {finding.rule for finding in found} == {rule}
    if right is None:
        assert [finding.fix for finding in found] == [()]
    else:
        result = mended(record, rule)
        assert lines(result, *{line[:3] for line in right}) == right
        assert findings(result) == []


@pytest.mark.parametrize("variation", SOUND)
def test_a_sound_record_has_no_finding(variation):
    assert findings(book(*variation)) == []


def test_every_rule_that_marc21_can_break_has_an_example():
    tested_elsewhere = {"forbidden-field", "too-many-codes", "missing-leader"}
    assert sorted(rule.id for rule in RULES) == sorted({rule for rule, _, _ in FAULTS} | tested_elsewhere)


def test_a_record_without_a_leader_has_one_error_there():
    assert [(finding.tag, finding.severity) for finding in findings(book("-LDR"))] == [("LDR", "error")]


@pytest.mark.parametrize("count", "04")
def test_a_title_that_starts_with_a_place_name_gets_a_hint_only(count):
    found = findings(book(f"245 1{count} $aLos Ángeles de noche."))
    assert [(finding.rule, finding.severity, finding.fix) for finding in found] == [("nonfiling-count", "hint", ())]


def test_a_finding_names_the_very_occurrence_and_speaks_both_languages():
    record = book("650 #4 $aSelva.", "650 #9 $aRíos.")
    [finding] = findings(record)
    assert (record.index(finding.field), finding.code) == (len(record.fields) - 1, "ind2")
    assert finding.message.es.startswith("El segundo indicador de 650")
    assert finding.message.en.startswith("The second indicator of 650")
