import pytest

from tests.worksheets.manuals.marc_bn.examples import BN
from tests.worksheets.manuals.typed import lost, marc_faults

CARRIED = [
    ("fd 1983", ["008 900315t19851983pe############|||#|#spa#d"]),
    ("fb m", ["008 900315m19859999pe############|||#|#spa#d"]),
    ("fb r\nfd 1931", ["008 900315r19851931pe############|||#|#spa#d"]),
    ("fb q\n260 ^aLima^bAlfa^c[1985?]", ["008 900315q19851985pe############|||#|#spa#d"]),
    ("fe es\nff abo\nfg b\nfh bs\nfi f\nfj 1\nfk 0\nfl 1\nfm b", ["008 900315s1985####sp#abo##bbs##f101#|bspa#d"]),
    ("fg w\n500", ["500 ## $aForma de reproducción: mimeografiado."]),
    ("041 ^aesen^hfr", ["041 1# $aspa$aeng$hfre"]),
    ("043 ^acl-ar-co", ["043 ## $as-cl---$as-ag---$as-ck---"]),
    ("020 ^a9580600015 (Rústica)", ["020 ## $a9580600015$qRústica"]),
    ("100\n110 ^aPerú. Ministerio de Educación", ["110 1# $aPerú.$bMinisterio de Educación."]),
    ("100\n111 ^aCongreso Peruano^n6o^d1985^cLima", ["111 2# $aCongreso Peruano$n(6o :$d1985 :$cLima)"]),
    ("711 ^aColoquio (2a : 1974 : Lima)", ["711 2# $aColoquio$n(2a :$d1974 :$cLima)"]),
    ("100\n240 ^aPerú. [Constitución]", ["110 1# $aPerú.", "240 10 $aConstitución"]),
    ("260 ^aLima^bAlfa^c1985^eLima^fDesa", ["260 ## $aLima :$bAlfa,$c1985$e(Lima :$fDesa)"]),
    ("300 ^a272 p.^bil.^c21 cm.^eguía", ["300 ## $a272 p. :$bil. ;$c21 cm. +$eguía"]),
    ("505 ^aContenido: El trompo -- Los moribundos.", ["505 0# $aEl trompo -- Los moribundos."]),
    ("600 ^aALEGRIA, CIRO, 1909-1967 - ESTUDIO", ["600 14 $aALEGRIA, CIRO,$d1909-1967$xESTUDIO."]),
    ("650 ^aARTE - PERU - SIGLO XX", ["650 #4 $aARTE$zPERU$ySIGLO XX."]),
    ("700 ^aDelgado, Juan^ecomp.", ["700 1# $aDelgado, Juan,$ecomp."]),
    ("740 ^aLos ríos profundos", ["740 4# $aLos ríos profundos"]),
]


@pytest.mark.parametrize(("changes", "lines"), CARRIED)
def test_a_datum_becomes_right_marc_21_and_comes_back(changes, lines):
    record = BN.varied(changes)
    there = BN.to_marc(record)
    assert BN.marc_lines(record, *(line[:3] for line in lines)) == lines
    assert (marc_faults(there.record), there.losses) == ([], ())
    back = BN.manual.from_marc21(there.record)
    assert (BN.lines(back.record), lost(back)) == (BN.lines(record), [])


def test_what_marc_21_cannot_carry_is_reported():
    record = BN.varied("ff k\nfe zz\n245 ^aPerú^zextra\n925 ^alocal")
    assert lost(BN.to_marc(record)) == [("245", "^zextra"), ("925", "^alocal"), ("fe", "zz"), ("ff", "k")]
    assert BN.to_marc(record).record.value("008")[15:22] == "xx a   "


def test_an_rda_record_becomes_an_entry_sheet():
    conversion = BN.from_marc(
        """LDR 00000nam#a2200000#i#4500
        001 4711
        008 210520t20102009ag#a###g######000#1#spa#d
        100 1# $aQuiroga, Horacio,$d1878-1937,$eautor.
        245 10 $aCuentos =$bTales : antología /$cHoracio Quiroga.
        264 #1 $aBuenos Aires :$bLosada,$c2010.
        264 #4 $c©2009
        300 ## $a143 páginas :$bilustraciones ;$c24 cm
        650 #7 $aCuentos uruguayos$ySiglo XX$2embne
        700 1# $aSoldi, Raúl,$4ill"""
    )
    assert BN.lines(conversion.record) == [
        *("fa 210520", "fb s", "fc 2010", "fd 2009", "fe ar", "ff a", "fj 0", "fk 0", "fl 0", "fn es", "fo d"),
        "100 ^aQuiroga, Horacio^d1878-1937",
        "245 ^aCuentos = Tales^bantología^cHoracio Quiroga",
        "260 ^aBuenos Aires^bLosada^c2010, c2009",
        "300 ^a143 páginas^bilustraciones^c24 cm",
        "650 ^aCUENTOS URUGUAYOS - SIGLO XX",
        "700 ^aSoldi, Raúl^eil.",
    ]
    assert lost(conversion) == [("001", "4711"), ("650", "#7 $2embne"), ("008", "22: g"), ("008", "33: 1")]
