import pytest

from tests.worksheets.manuals.typed import lost, marc_faults
from tests.worksheets.manuals.unsaac.examples import BOOK, THESIS, coded

LEADER = "LDR 00000nam#a2200000#i#4500\n"


@pytest.mark.parametrize("typed", [BOOK, THESIS])
def test_a_sound_record_is_sound_marc_21(typed):
    conversion = typed.to_marc(typed.varied())
    assert (marc_faults(conversion.record), lost(conversion)) == ([], [])


@pytest.mark.parametrize(
    ("changes", "lines"),
    [
        (coded(BOOK, 15, "deu"), [coded(BOOK, 15, "gw#")]),
        (coded(BOOK, 15, "perbk##0"), [coded(BOOK, 15, "pe#ab###")]),
        (coded(BOOK, 15, "pera###g#bn###000#0"), [coded(BOOK, 15, "pe#a###g#b####000#e")]),
        (coded(BOOK, 15, "pera###g######000#c"), [coded(BOOK, 15, "pe#a###g#6####000#u")]),
        (coded(BOOK, 6, "q2010####per"), [coded(BOOK, 6, "s2010####pe#")]),
        (coded(BOOK, 6, "quuuuuuuuxx#"), [coded(BOOK, 6, "nuuuuuuuuxx#")]),
        ("050 04 $aJK609/$bM32$d2010", ["050 04 $aJK609$bM32 2010"]),
        ("082 04 $a711.1/$bT45$22010", ["082 04 $a711.1$bT45 2010"]),
        ("084 1# $aTAR-T/$b0150", ["084 ## $aTAR-T$b0150"]),
        ("110 1# $aPerú$aMinisterio de Trabajo", ["110 1# $aPerú.$bMinisterio de Trabajo."]),
        ("245 15 $a1000 problemas:$bálgebra", ["245 10 $a1000 problemas :$bálgebra."]),
        ("245 16 $aLos 7 hábitos", ["245 14 $aLos 7 hábitos."]),
        (
            "300 ## $a9 hojas;$bmapas$bfotos;$c26 cm. +$e1 CD$e2 planos",
            ["300 ## $a9 hojas :$bmapas, fotos ;$c26 cm. +$e1 CD + 2 planos"],
        ),
        ("336 ## $amúsica transcrita$2rdacontent", ["336 ## $amúsica transcrita$bntm$2rdacontent"]),
        ("600 24 $aPardo", ["600 34 $aPardo."]),
        ("942 ## $2Dewey Decimal Classification.$cTesis", ["942 ## $2ddc$cTesis"]),
    ],
)
def test_each_departure_from_marc_21_is_undone(changes, lines):
    assert BOOK.marc_lines(BOOK.varied(changes), changes[:3]) == lines


def test_a_series_becomes_a_statement_and_an_entry():
    assert BOOK.marc_lines(BOOK.varied(), "440", "490", "830") == [
        "490 1# $aLibros universitarios ;$v5",
        "830 #0 $aLibros universitarios ;$v5.",
    ]


def test_an_essay_code_with_no_place_in_marc_21_is_reported():
    assert lost(BOOK.to_marc(BOOK.varied(coded(BOOK, 24, "n####000#f")))) == [("008", "n")]


@pytest.mark.parametrize("typed", [BOOK, THESIS])
def test_a_record_comes_back_from_marc_21_sound(typed):
    back = typed.manual.from_marc21(typed.to_marc(typed.varied()).record)
    assert (typed.findings(back.record), lost(back)) == ([], [])
    assert [typed.lines(back.record.without("100", "300", "710"))] == [typed.lines(typed.varied("100\n300\n710"))]


def test_another_librarys_record_takes_the_manuals_forms():
    conversion = BOOK.from_marc(
        LEADER
        + """008 990101n########deuk#####n6###000#1#eng#d
040 ## $aDLC$cDLC
082 00 $a741.5$bS64 1999$221
245 00 $a100 comics :$ba guide.
260 ## $aDover :$bAcme,$c1999.
336 ## $atext$btxt$2rdacontent
490 1# $aGuides ;$v2
520 ## $aA guide.
600 30 $aPardo family.
830 #0 $aGuides ;$v2."""
    )
    assert BOOK.lines(conversion.record)[1:] == [
        "008 990101q########usa####0######000#c#eng#d",
        "040 ## $aDLC",
        "082 00 $a741.5/$bS64$21999",
        "245 04 $a100 comics:$ba guide.",
        "264 #1 $aDover:$bAcme,$c1999.",
        "336 ## $atexto$2rdacontent",
        "440 #0 $aGuides$v2",
        "500 ## $aResumen: A guide.",
        "600 20 $aPardo family.",
    ]
    assert lost(conversion) == [("008", "deu"), ("008", "1"), ("008", "k"), ("008", "n"), ("040", "DLC"), ("082", "21")]


def test_a_thesis_loses_its_publisher_and_dewey_number_with_notice():
    conversion = BOOK.from_marc(LEADER + "082 04 $a720\n264 #1 $aCusco :$bUNSAAC,$c2019.\n502 ## $aTesis.")
    assert BOOK.lines(conversion.record)[1:] == ["264 #1 $aCusco,$c2019.", "502 ## $aTesis."]
    assert lost(conversion) == [("082", "720"), ("264", "UNSAAC")]
