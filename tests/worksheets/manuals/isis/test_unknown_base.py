from worksheets import manuals
from worksheets.checks.running import check
from worksheets.crosswalk import convert
from worksheets.display.cards import card_text, main_card
from worksheets.display.describing import describe
from worksheets.notation import MARC
from worksheets.record import Field

ISIS, MARC21 = manuals.get("isis"), manuals.get("marc21")
RECORD = ISIS.notation.read("70 Rojas, A.\n70 Paz, L.\n24 <El> agua\n26 ^aQuito^c1990\n69 <riego><pozos>\n3100 x{^}2")


def test_any_numeric_tag_with_any_subfields_is_no_finding():
    assert check(RECORD, ISIS.context(RECORD)) == []


def test_a_tag_that_isis_cannot_hold_is_found():
    record = RECORD.added(Field.plain("AAD", "x"))
    assert [finding.tag for finding in check(record, ISIS.context(record))] == ["AAD"]


def test_the_card_has_the_likely_title_and_every_other_field_under_its_tag():
    card = " ".join(card_text(main_card(describe(RECORD, ISIS.context(RECORD)), ISIS.style)).split())
    assert card == "El agua. [26] Quito, 1990. [69] riego; pozos. [70] Rojas, A.; Paz, L. [3100] x^2."


def test_a_record_goes_to_marc_21_and_back_whole():
    there = convert(RECORD, ISIS.context(RECORD), MARC21)
    assert there.losses == ()
    assert convert(there.record, MARC21.context(there.record), ISIS) == (RECORD, ())


def test_a_field_added_in_marc_21_is_reported_on_the_way_back():
    there = convert(RECORD, ISIS.context(RECORD), MARC21).record.added(Field.of("650", " 4", ("a", "Agua")))
    assert [(loss.tag, loss.value) for loss in ISIS.from_marc21(there).losses] == [("650", "$aAgua")]


def test_a_marc_21_record_from_elsewhere_is_kept_tag_for_tag():
    record = ISIS.from_marc21(MARC.read("245 10 $aEl agua")).record
    assert ISIS.notation.write(record) == "245 10^aEl agua"
