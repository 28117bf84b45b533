import pytest

from tests.worksheets.manuals.bnp_especiales.examples import MANUAL, POSTER
from tests.worksheets.manuals.bnp_especiales.faults import MANUSCRIPT
from tests.worksheets.manuals.typed import DESK
from worksheets.templates import made_from


@pytest.mark.parametrize(
    ("typed", "prefix", "numbered"),
    [
        ("ME-TeV", "ME-TeV", "ME-TeV 153"),
        ("me - tev ", "ME-TeV", "ME-TeV 153"),
        ("ME-GI", "ME-Gl", "ME-Gl 153"),
        ("F", "F", "F 153"),
        ("V-BNP", "V-BNP", "V-BNP 153"),
        ("XJS-ME", "XJS-ME", "XJS-ME 0153"),
        ("ME-TeV 7", "", "ME-TeV 7"),
        ("ME-TeV$b7", "", "ME-TeV"),
        ("XMu", "", "XMu"),
        ("P", "", "P"),
        ("ME-Z", "", "ME-Z"),
    ],
)
def test_only_a_bare_prefix_of_a_numbered_series_awaits_a_number(typed, prefix, numbered):
    record = POSTER.varied(f"084 ## $a{typed}")
    assert MANUAL.awaited_prefix(record) == prefix
    assert MANUAL.with_running_number(record, 153).value("084", "a") == numbered


@pytest.mark.parametrize(
    ("typed", "taken"),
    [
        ("ME-D 4", [("ME-D", 4)]),
        ("ME - Di 98", [("ME-Di", 98)]),
        ("ME-C 7809 ej. 2", [("ME-C", 7809)]),
        ("ME-C$b12", [("ME-C", 12)]),
        ("XJS-ME 0153", [("XJS-ME", 153)]),
        ("XBA 784.2", []),
        ("P 86", []),
        ("F 12$2jelc", []),
        ("ME-C " + "9" * 5000, []),
    ],
)
def test_the_numbers_that_a_record_has_taken_are_read_however_they_were_typed(typed, taken):
    assert MANUAL.running_numbers(POSTER.varied(f"084 ## $a{typed}")) == taken


def test_an_undated_manuscript_takes_no_number_from_the_photographs():
    assert MANUAL.awaited_prefix(POSTER.varied(f"{MANUSCRIPT}084 ## $aF")) == ""
    assert MANUAL.running_numbers(POSTER.varied(f"{MANUSCRIPT}084 ## $aF 900")) == []


def test_a_record_made_from_another_awaits_its_own_number():
    original = POSTER.varied()
    assert made_from(original, MANUAL.context(original), DESK).values("084", "a") == ["ME-C"]
