import pytest

from tests.worksheets.manuals.bibes.records import (
    ARTICLE,
    BIBES,
    BOOK,
    CHILD,
    MOTHER,
    PART,
    SERIAL,
    findings,
    record,
)
from worksheets.checks import structure
from worksheets.edits import apply

IMPRINTS = "39 Buenos Aires\n38 Humanitas\n43 1992\n139 Lima\n138 CELATS\n"
LINKED = {1: MOTHER, 2: SERIAL, 3: CHILD, 4: BOOK}

# The rule, a record that it accepts, what breaks it, and what its fix leaves (None where there is no fix).
CASES = [
    ("first-subfield-missing", BOOK + "25 Piragua^n94", "25 ^n94", None),
    ("libro-field", BOOK + "25 Piragua", "21 94", "25 Piragua^n94"),
    ("libro-field", BOOK, "83 SELVA", "76 SELVA\n80 CUENTOS%SELVA"),
    ("inventory-form", BOOK, "2 152", "2 00152"),
    ("inventory-form", BOOK, "2 541s^bvol 2", "2 00541S^bvol 2"),
    ("inventory-form", BOOK, "2 A-12", None),
    ("inventory-form", BOOK, "2 123456", None),
    ("inventory-repeated", BOOK, "2 00152%00152", "2 00152"),
    ("inventory-repeated", BOOK, "2 00152%00152D", None),
    ("inventory-not-held", BOOK + "92 00152-19960909-extravío", "92 02782-19960909-extravío", None),
    ("withdrawal-form", BOOK + "92 00153-19960803- deterioro", "92 00153-19961309-extravío", None),
    ("withdrawal-form", BOOK, "92 153-1996-09-09-extravío", "92 00153-19960909-extravío"),
    ("withdrawal-form", BOOK, "92 00153-extravío", None),
    ("withdrawal-form", BOOK, "92 00153-19960909", None),
    ("withdrawal-form", BOOK, "92 se perdió", None),
    ("book-mark-missing", BOOK, "3 82", None),
    ("entry-date-form", BOOK, "97 1995-10-03", "97 19951003"),
    ("entry-date-form", BOOK, "97 19950230", None),
    ("holdings-form", SERIAL + "34 1992, vol 4 (1,3-5)%1990 (1-2,4,6)%1988, año 2 (1-3)", "34 desde 1990", None),
    ("holdings-form", SERIAL, "34 1991 (5-2)", None),
    ("missing-at-level", BOOK, "3", None),
    ("missing-at-level", ARTICLE, "130", None),
    ("wrong-level", BOOK, "33 mensual", None),
    ("wrong-level", SERIAL, "6", "6 s"),
    ("companion-missing", BOOK + IMPRINTS, "139", None),
    ("companion-missing", BOOK + IMPRINTS + "143 c1990", "43", None),
    ("companion-missing", BOOK, "9 IN", None),
    ("companion-missing", BOOK + "115 Cortázar, Julio\n118 <El> perseguidor", "118", None),
    ("companion-missing", CHILD, "66", None),
    ("link-not-number", PART, "66 el de Quiroga", None),
    ("two-hosts", ARTICLE, "66 2", "66 2\n130"),
    ("two-hosts", ARTICLE, "66 256", None),
    ("wrong-mother", PART, "66 2", None),
    ("wrong-mother", CHILD, "66 3", None),
    ("edition-tag", CHILD, "101 Martín Fierro", None),
    ("edition-tag", CHILD, "66 4\n100 Cuentos", "66 4\n100\n101 Cuentos"),
    ("second-date-same", BOOK + IMPRINTS + "143 c1990", "143 1992", "143"),
    ("contents-not-indexed", BOOK + "168 Amanecer / Borges\n116 Borges\n118 Amanecer", "116", None),
    ("body-as-person", BOOK + "9 IN\n15 Universidad de Buenos Aires", "9", "9 IN"),
    ("body-as-person", BOOK + "16 Escuela, Juan", "16 Fundación Leer^fpatroc", "16\n17 Fundación Leer^fpatroc"),
    ("body-as-person", BOOK, "15 FLACSO^lBuenos Aires", None),
    ("name-not-inverted", BOOK + "15 Quino", "15 Horacio Quiroga", None),
    ("initial-without-stop", BOOK + "15 O'Donnell, J. L.", "15 Borges, J L", "15 Borges, J. L."),
    ("function-form", BOOK + "16 Soldi, Raúl^fil", "16 Soldi, Raúl^fautor", "16 Soldi, Raúl"),
    ("function-form", BOOK + "16 Soldi, Raúl^fgrab", "16 Soldi, Raúl^filustrador", "16 Soldi, Raúl^fil"),
    ("life-dates-form", BOOK + "15 Marechal, Leopoldo^d1900-1970", "15 Marechal, Leopoldo^d(1900)", None),
    ("country-not-iso", BOOK + "17 FLACSO^pAR", "17 FLACSO^pArgentina", "17 FLACSO^pAR"),
    ("main-author-again", BOOK + "15 Quino\n16 Quino^fil", "16 Quino", "16"),
    ("too-many-subjects", BOOK + "80 A%B", "80 A%B%C%D", None),
    ("no-subject", BOOK, "80", None),
    ("subject-not-capitals", BOOK, "80 Psicología del niño", "80 PSICOLOGÍA DEL NIÑO"),
    ("topic-in-title", BOOK + "76 animales", "76 selva", None),
    ("unpaired-bracket", BOOK + "68 Si a < b y b > c", '118 <"El Puchero Misterioso"', None),
    ("article-not-marked", BOOK + "18 A la deriva", "18 El sueño de los héroes", "18 <El> sueño de los héroes"),
    ("article-not-marked", BOOK, "18 ¿Quién habla?", "18 <¿>Quién habla?"),
    ("article-not-marked", BOOK, "18 The cat\n64 en", "18 <The> cat\n64 en"),
    ("article-not-marked", BOOK, "18 Los Ángeles de noche", None),
    ("numeral-not-spelled", BOOK, "18 20 poemas de amor", "18 <20=veinte> poemas de amor"),
    ("responsibility-in-title", BOOK, "18 Cuentos / por Quiroga", "18 Cuentos^rpor Quiroga"),
    ("carrier-too-long", BOOK + "4 CD-ROM", "4 diapositivas", None),
    ("absent-datum", BOOK + "38 Losada", "38 [s.n.]", "38"),
    *[("year-form", BOOK + f"43 {year}", "43 85", None) for year in ("1990-", "c1970", "1993, c1985", "[198-?]")],
    ("year-form", BOOK + "43 1984-1987", "43 1987-1984", None),
    ("further-place", BOOK + "39 Barcelona%Buenos Aires", "39 Bogotá%Caracas", None),
    ("issue-date-form", ARTICLE + "31 Año IV, nº 2 (mar/abr 1990)", "31 Nº 128, julio de 1987", None),
    ("isbn-check-digit", BOOK + "47 84-283-1957-X%84-7635-144-5 (Arco)", "47 950-04-0891-1", None),
    ("issn-check-digit", SERIAL + "35 0162-4105", "35 0162-4106", None),
    ("issn-form", SERIAL, "35 01624105", "35 0162-4105"),
    ("needless-full-stop", BOOK + "15 Wells, H. G.", "68 Versión preliminar.", "68 Versión preliminar"),
    ("abbreviation-stop", BOOK + "41 3a ed", "41 3a. ed.", "41 3a ed"),
    ("lower-case-start", BOOK + "38 eDiciones", "68 versión preliminar", "68 Versión preliminar"),
    ("comma-without-space", BOOK + "18 Pi es 3,14", "15 Quiroga,Horacio", "15 Quiroga, Horacio"),
]


def found(own, worksheet="total"):
    return findings(own, worksheet=worksheet, linked=LINKED)


@pytest.mark.parametrize(("rule", "good", "change", "mended"), CASES)
def test_a_rule_fires_only_on_the_fault_and_offers_only_a_certain_fix(rule, good, change, mended):
    assert found(record(good)) == []
    bad = record(change, good)
    finding = next(own for own in found(bad) if own.rule == rule)
    assert finding.section
    if mended is None:
        assert finding.fix == ()
    else:
        assert apply(bad, finding.fix).by_tag == record(mended, good).by_tag


def test_a_level_that_is_not_the_worksheets_is_flagged():
    assert found(record(PART), "anam") == []
    assert [own.rule for own in found(record(PART), "anase")] == ["level-not-worksheet"]


def test_every_rule_of_the_manual_is_tried():
    own = {rule.id for rule in BIBES.rules} - {rule.id for rule in structure.RULES}
    assert own == {case[0] for case in CASES} | {"level-not-worksheet"}


def test_a_missing_field_is_reported_once():
    assert [(own.rule, own.tag) for own in found(record("3", BOOK), "bibes")] == [("missing-field", "3")]


def test_tags_300_to_599_belong_to_the_library():
    own = record("299 a\n300 b^zc\n599 d\n600 e", BOOK)
    assert [(own.rule, own.tag) for own in found(own)] == [("unknown-field", "299"), ("unknown-field", "600")]
