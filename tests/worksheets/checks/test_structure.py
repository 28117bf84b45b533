"""The structural rules in a manual that is not MARC 21."""

import pytest

from worksheets.checks import structure
from worksheets.checks.running import check, fix_all
from worksheets.manual import Manual
from worksheets.notation import Notation


class Small(Manual):
    notation = Notation("^")
    rules = structure.RULES
    _own_field_data = {
        "15": {"name": "Autor | Author", "text": {"required": "true"}, "subfields": {"d": "Fechas | Dates"}},
        "18": {"name": "Título | Title"},
        "30": {"name": "Revista | Journal"},
        "43": {
            "name": "Países | Countries",
            "text": {"codes": {"pe": "Perú", "cl": "Chile"}, "several": "2", "separator": "-"},
        },
        "64": {"name": "Idiomas | Languages", "text": {"codes": {"es": "Español", "fr": "Francés"}, "several": "3"}},
        "92": {"name": "Baja | Withdrawal"},
    }
    worksheet_data = {"book": {"name": "Libro | Book", "sections": [], "required": ["18/30"], "forbidden": ["92"]}}


MANUAL = Small()


def found(text):
    record = MANUAL.notation.read(text)
    return [(finding.rule, finding.message.en) for finding in check(record, MANUAL.context(record))]


@pytest.mark.parametrize(
    ("text", "rule", "message"),
    [
        ("15 Paz", "missing-field", "Field 18 (Title) or 30 (Journal) is missing."),
        ("30 Sur\n92 1", "forbidden-field", "Field 92 is not used in the worksheet “Book”."),
        ("30 Sur\n15 ^d1914", "missing-subfield", "Field 15 lacks its first part (Author)."),
        ("30 Sur\n15 Paz^9x", "unknown-subfield", "Field 15 has no subfield ^9."),
        ("30 Sur\n43 pe-cl-pe", "too-many-codes", "43 (Countries) takes up to 2 codes, and has 3."),
        ("30 Sur\n64 esxx", "unknown-code", "“xx” is not in the list for 64 (Languages). Values: es, fr."),
    ],
)
def test_findings_follow_from_the_definitions(text, rule, message):
    assert found(text) == [(rule, message)]


def test_packed_codes_are_accepted():
    assert found("18 Sur\n43 pe-cl\n64 esfr") == []


def test_a_name_typed_for_a_code_becomes_the_code():
    record = MANUAL.notation.read("18 Sur\n43 Peru-CL\n64 francés")
    result = fix_all(record, MANUAL.context(record), {"unknown-code"})
    assert MANUAL.notation.write(result) == "18 Sur\n43 pe-cl\n64 fr"


def test_a_rule_called_alone_reports_only_its_own_problems():
    record = MANUAL.notation.read("92 1\n77 x")
    [rule] = [rule for rule in structure.RULES if rule.id == "unknown-field"]
    assert [problem.field.tag for problem in rule.record(record, MANUAL.context(record))] == ["77"]
