import pytest

from tests.worksheets.manuals.marc_bn.examples import BN

FAULTS = [
    ("245", "245", "missing-field", "error", []),
    ("fe", "fe", "expected-field", "warning", []),
    ("fa 901315", "fa", "entry-date", "error", []),
    ("fa 19900315", "fa", "entry-date", "error", ["fa 900315"]),
    ("fd 87", "fd", "year-form", "error", []),
    ("fc 1984", "fc", "date-mismatch", "warning", []),
    ("fb q", "260", "date-type-mismatch", "warning", []),
    ("260 ^aLima^bAlfa^c[1985?]", "fb", "date-type-mismatch", "warning", ["fb q"]),
    ("fb m\nfd 1980", "fd", "date-type-mismatch", "warning", []),
    ("fb r\nfd 1990", "fd", "date-type-mismatch", "warning", []),
    ("fe cl", "fe", "country-mismatch", "hint", []),
    ("fn ES", "fn", "unknown-code", "error", ["fn es"]),
    ("041 ^aenes", "fn", "language-mismatch", "warning", []),
    ("041 ^aes", "041", "single-language", "hint", []),
    ("043 ^acl-bo-ec-ar", "043", "too-many-codes", "error", []),
    ("043 ^acl-bo-cl", "043", "repeated-code", "warning", ["043 ^acl-bo"]),
    ("ff abcde", "ff", "too-many-codes", "error", []),
    ("fh sb", "fh", "code-order", "warning", ["fh bs"]),
    ("300 ^a53 p.^bil., mapas", "300", "illustrations-uncoded", "hint", ["ff ab"]),
    ("100\n111 ^aCongreso Peruano^d1985", "111", "conference-uncoded", "warning", ["fj 1"]),
    ("017 ^a34586", "017", "copyright-number-form", "hint", []),
    ("020 ^a958-06-0001-4 (Rústica)", "020", "isbn-check-digit", "error", []),
    ("082 ^a30.13", "082", "dewey-form", "warning", []),
    ("082 ^aT610", "082", "thesis-class", "warning", []),
    ("082 ^a610\n502 ^aTesis (Dr.)--UNMSM, 1985", "082", "thesis-class", "warning", ["082 ^aT610"]),
    ("092 ^a301.3", "092", "call-number-form", "hint", []),
    ("110 ^aPerú. Ministerio de Educación", "110", "several-main-entries", "error", []),
    ("100 ^aJorge Basadre", "100", "name-not-inverted", "hint", []),
    ("700 ^aSoto, Ana, 1925-^ecomp.", "700", "name-dates", "warning", ["700 ^aSoto, Ana^d1925-^ecomp."]),
    ("240 ^aPerú. Constitución", "240", "conventional-title-form", "warning", []),
    ("245 ^aPerú :^bproblema /^cJ. B.", "245", "typed-punctuation", "warning", ["245 ^aPerú^bproblema^cJ. B."]),
    ("501 ^aSemblanza", "501", "with-note-form", "hint", []),
    ("082\n502 ^aDoctorado", "502", "thesis-note-form", "warning", []),
    ("650 ^aEducación - Perú", "650", "subject-capitals", "warning", ["650 ^aEDUCACIÓN - PERÚ"]),
    ("651 ^aPERU--HISTORIA -1879-1884", "651", "subject-separator", "warning", ["651 ^aPERU - HISTORIA - 1879-1884"]),
    ("910 ^aHAM", "910", "initials-case", "hint", ["910 ^aham"]),
    ("910 ^aham y cec", "910", "initials-form", "hint", []),
    ("740 ^aMercado\n740 ^aMercado", "740", "duplicate-field", "warning", []),
]


@pytest.mark.parametrize(("changes", "tag", "rule", "severity", "fixed"), FAULTS)
def test_a_fault_gets_its_finding_and_no_other(changes, tag, rule, severity, fixed):
    record = BN.varied(changes)
    assert BN.findings(record) == [(tag, rule, severity)]
    assert BN.fixed(record, rule) == fixed


@pytest.mark.parametrize(
    "changes",
    [
        "",
        "fd 1983",
        "fb q\n260 ^aLima^bAlfa^c[1985?]",
        "fb r\nfd 1931",
        "fe su\n260 ^a[S.l.]^bProgreso^c1985",
        "041 ^aesen^bqu^hfr\n043 ^ayu-dd-zr",
        "ff abo\nfh bs\nfg w\nfi f\nfj 0\nfk 1\nfl 1\nfm b",
        "020 ^a958-06-0000-7 (Lujo)\n020 ^a958-06-0001-5 (Rústica)",
        "100 ^aAlexander^bI^cEmperador de Rusia",
        "600 ^aALEGRIA, CIRO, 1909-1967 - ESTUDIO\n600 ^aVARGAS LLOSA, MARIO, 1936- - CARTAS",
        "925 ^xlo que la biblioteca quiera",
    ],
)
def test_a_right_record_has_no_finding(changes):
    assert BN.findings(BN.varied(changes)) == []


@pytest.mark.parametrize(
    ("changes", "supplied"),
    [
        ("260 ^aMadrid^bAlfa^c1988, c1986", ["fc 1988", "fd 1986", "fe es"]),
        ("260 ^aLima^bAlfa^c1968-", ["fb m", "fc 1968"]),
        ("260 ^aLima^bAlfa^c[198-?]", ["fb q", "fc 1980"]),
        ("fb r\nfd 1931\n260 ^aLima^bAlfa^c1988", ["fc 1988"]),
        ("041 ^aenes", ["fn en"]),
        ("ff p\n300 ^a90 p.^bil., retrs., fots., mapas", ["ff abcp"]),
        ("650 ^aNovelas peruanas--Siglo XX", ["650 ^aNOVELAS PERUANAS - SIGLO XX"]),
        ("245 ^aPerú\n700 ^aSoto, Ana^etrad.", ["245 ^aPerú^cMarisol de la Cadena ; trad., Ana Soto"]),
    ],
)
def test_the_assists_supply_what_follows_from_the_description(changes, supplied):
    record = BN.varied(changes)
    assert BN.new_lines(record, BN.assisted(record)) == supplied
