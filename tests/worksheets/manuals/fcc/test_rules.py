import pytest

from tests.worksheets.manuals.fcc.examples import ARTICLE, FCC, MONOGRAPH, PART, SERIAL
from worksheets.checks.running import check

NO_SERIAL_FIELDS = [(tag, "missing-field", "error") for tag in ("001", "460", "620")]


@pytest.mark.parametrize(
    ("text", "findings"),
    [
        (MONOGRAPH, [("100", "isbn-check-digit", "error")]),
        (SERIAL, sorted([("101", "issn-check-digit", "error"), *NO_SERIAL_FIELDS])),
        (PART, []),
        (ARTICLE, []),
        (ARTICLE.replace("0210-0614", "0120-5985"), [("101", "issn-check-digit", "error")]),
        (ARTICLE + "\nAAF @219810000", [("AAF", "forbidden-subfield", "error")]),
        (ARTICLE + "\n400 @AMadrid@BCSIC", [("400", "forbidden-field", "error")]),
        (PART.replace("AAD", "911"), [("AAD", "missing-field", "error")]),
        (PART.replace("@1AM", "@1A"), [("NIB", "level-mismatch", "hint")]),
    ],
)
def test_the_complete_examples_get_the_findings_that_they_deserve(text, findings):
    assert FCC.findings(FCC.read(text)) == findings


@pytest.mark.parametrize(
    ("changes", "tag", "rule", "severity", "fixed"),
    [
        ("NIB", "NIB", "missing-field", "error", []),
        ("440", "440", "expected-field", "warning", []),
        ("450 @A1940-", "450", "forbidden-field", "error", []),
        ("400 @ABogotá", "400", "expected-subfield", "warning", []),
        ("320 @ASeminario@GLima", "320", "expected-subfield", "warning", []),
        ("490 @B39-44", "490", "pages-in-monograph", "warning", []),
        ("040 @AEsp", "040", "esperanto", "hint", []),
        ("040 @Aspa", "040", "unknown-code", "error", ["040 @ASpa"]),
        ("060 @A89@101", "060", "presentation-mismatch", "warning", []),
        ("060 @A03@101", "500", "thesis-mismatch", "warning", []),
        ("500 @1Tesis (Ingeniero)", "060", "thesis-mismatch", "warning", ["060 @A02@A03@101"]),
        ("100 @A9581100334", "100", "number-hyphens", "hint", ["100 @A958-11-0033-4"]),
        ("480 @ASerie@D0120-5985", "480", "related-issn", "warning", []),
        ("200 @Bpor Juan Martínez", "200", "missing-title", "error", []),
        ("200 @APintura@2Cuadros", "200", "needless-supplied-title", "warning", []),
        ("300 @ACaro, Alvaro@E220", "300", "forenames-in-surname", "warning", ["300 @ACaro@BAlvaro@E220"]),
        ("440 @11984", "440", "date-form", "error", ["440 @119840000"]),
        ("440 @119840230", "440", "date-form", "error", []),
        ("440 @4marzo de 1984", "440", "date-form", "hint", ["440 @119840300"]),
        ("100 @A958-11-0033-4\n465 @A$1000", "465", "needless-price", "hint", []),
        ("400 @ABogotá :@BTercer Mundo", "400", "typed-punctuation", "warning", ["400 @ABogotá@BTercer Mundo"]),
        ("500 @1Comedia en dos actos", "500", "thesis-note-form", "warning", []),
        ("530 @AAsistencia técnica", "530", "contents-note-form", "warning", []),
        ("510 @AEd. previa\n510 @AEd. previa", "510", "duplicate-field", "warning", []),
    ],
)
def test_a_fault_gets_its_finding_and_no_other(changes, tag, rule, severity, fixed):
    record = FCC.varied(changes)
    assert FCC.findings(record) == [(tag, rule, severity)]
    assert FCC.fixed(record, rule) == fixed


@pytest.mark.parametrize(
    "changes",
    [
        "",
        "040 @AJpn@AGua",
        "200 @2Pintura colombiana",
        "440 @3195?0000",
        "440 @5Verano de 1978",
        "490 @AVol. 3",
        "915 x",
    ],
)
def test_a_right_record_has_no_finding(changes):
    assert FCC.findings(FCC.varied(changes)) == []


def test_the_level_must_be_that_of_the_worksheet():
    record = FCC.varied()
    found = check(record, FCC.manual.context(record, FCC.manual.worksheets["av"]))
    assert [(finding.rule, finding.section) for finding in found] == [("level-mismatch", "2.2 NIB")]
