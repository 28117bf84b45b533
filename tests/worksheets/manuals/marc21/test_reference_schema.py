"""The field definitions against an Avram schema of MARC 21. docs/manuals/marc21.md explains the differences."""

import pytest

from tests.codelists.schema import current, schema
from tests.worksheets.manuals.marc21.records import book, findings
from worksheets.manuals.marc21.manual import MANUAL

HOLDINGS = {"842", "843", "844", "845", "853", "854", "855", "863", "864", "865", "867", "868", "876", "877", "878"}


def pairs():
    return [(MANUAL.fields[tag], theirs) for tag, theirs in schema()["fields"].items()]


def test_the_current_fields_are_the_schemas_with_holdings_and_kohas():
    own, theirs = {tag for tag, field in MANUAL.fields.items() if not field.obsolete}, set(schema()["fields"])
    assert own - theirs == HOLDINGS | {"942", "952", "999"}
    assert theirs - own == {"400", "410", "411", "440"}


def test_fields_repeat_as_in_the_schema():
    assert {own.tag for own, theirs in pairs() if own.repeatable != theirs["repeatable"]} == {"036", "046", "066"}


def test_indicators_have_the_schemas_values():
    differences = {}
    for own, theirs in pairs():
        for number, indicator in enumerate(own.indicators, start=1):
            codes = (theirs.get(f"indicator{number}") or {}).get("codes", {})
            offered = {code.code for code in indicator.codes} if indicator else set()
            unknown = {code for code in codes if not indicator or code not in indicator.codes}
            if different := (offered ^ current(codes)) | unknown:
                differences[own.tag, number] = "".join(sorted(different))
    assert differences == {
        ("050", 2): "0",
        ("060", 2): "0",
        ("082", 2): " ",
        ("086", 1): "01",
        ("222", 2): "0123",
        ("365", 1): " 01",
        ("365", 2): " 01",
        ("411", 2): "19",
    }


def test_subfields_are_the_schemas_and_repeat_as_there():
    differences = set()
    for own, theirs in pairs():
        listed = theirs.get("subfields", {})
        assert listed.keys() <= own.subfields.keys()
        offered = {(code, sub.repeatable) for code, sub in own.subfields.items() if code and not sub.obsolete}
        different = offered ^ {(code, listed[code]["repeatable"]) for code in current(listed)}
        differences |= {own.tag + code for code, _ in different}
    assert differences == {"082b", "650b", "856g", "856h", "856l", "856n", "856t", "886c", "886d"}


@pytest.mark.parametrize("tag", sorted(HOLDINGS))
def test_embedded_holdings_raise_no_alarm(tag):
    assert findings(book(f"{tag} {MANUAL.fields[tag].example}")) == []


def test_an_obsolete_field_is_reported_once_and_its_subfields_are_not_judged():
    tags = [tag for tag, field in MANUAL.fields.items() if field.obsolete]
    found = findings(book(*(f"{tag} 10 $aUno$bDos" for tag in tags)))
    assert sorted((own.tag, own.rule) for own in found) == [(tag, "obsolete-field") for tag in sorted(tags)]
