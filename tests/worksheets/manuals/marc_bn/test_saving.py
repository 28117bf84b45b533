import pytest

from tests.worksheets.manuals.marc_bn.examples import BN
from tests.worksheets.manuals.typed import DESK
from worksheets.display.describing import describe
from worksheets.templates import made_from


@pytest.mark.parametrize(
    ("typed", "new", "saved"),
    [
        ("910", True, "cec"),
        ("910 ^aCEC", True, "cec"),
        ("910 ^aham", True, "ham/cec"),
        ("910 ^aham/abc", True, "ham/abc"),
        ("910 ^aham", False, "ham"),
    ],
)
def test_whoever_enters_a_record_signs_it(typed, new, saved):
    assert BN.manual.stamp(BN.varied(typed), DESK, 7, new).values("910", "a") == [saved]


def test_a_record_made_from_another_has_its_own_date_and_initials_and_no_bibliography_number():
    original = BN.manual.with_bibliography_number(BN.varied(), "1245")
    made = made_from(original, BN.manual.context(original), DESK)
    assert (original.value("015", "a"), "015" in made) == ("1245", False)
    assert BN.new_lines(original, made) == ["fa 260309", "910 ^aCEC"]


def test_an_isis_base_has_numbers_for_the_fixed_fields():
    stored = BN.manual.to_isis(BN.varied())
    assert [field.tag for field in stored][:8] == ["801", "802", "803", "805", "814", "815", "82", "92"]
    assert BN.manual.from_isis(stored) == BN.varied()


def test_the_bibliography_groups_a_thesis_by_its_082():
    record = BN.varied("082 ^aT610^bCIENCIAS MEDICAS")
    description = describe(record, BN.manual.context(record))
    assert (description.class_number, description.class_name, description.thesis) == ("610", "CIENCIAS MEDICAS", True)
    assert description.call_number == ("C301.3/DA/1",)
