from hypothesis import given
from hypothesis import strategies as st

from worksheets.merging import merge
from worksheets.notation import MARC
from worksheets.record import Field, Record

BASE = "245 00 $aT\n650 #4 $aA\n650 #4 $aB\n500 ## $aN"
fields = st.builds(Field.plain, st.sampled_from(["1", "2", "3"]), st.sampled_from("abcd"))
records = st.lists(fields, max_size=6).map(Record)


def merged(mine, theirs):
    return merge(MARC.read(BASE), MARC.read(BASE.replace(*mine)), MARC.read(BASE.replace(*theirs)))


def test_edits_of_neighbouring_occurrences_are_both_kept():
    assert merged(("$aA", "$aA1"), ("$aB", "$aB2")).record.values("650", "a") == ["A1", "B2"]


def test_occurrences_added_on_both_sides_are_both_kept():
    result = merged(("$aB", "$aB\n650 #4 $aC"), ("$aB", "$aB\n650 #4 $aD"))
    assert result.record.values("650", "a") == ["A", "B", "D", "C"]


def test_removing_what_the_other_edited_is_a_clash():
    assert [clash.tag for clash in merged(("650 #4 $aA\n", ""), ("$aA", "$aA1")).clashes] == ["650"]


@given(records, records)
def test_an_edit_made_on_both_sides_is_made_once(base, edited):
    assert merge(base, edited, edited) == (edited, [])
