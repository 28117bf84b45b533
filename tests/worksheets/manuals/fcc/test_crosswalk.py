import pytest

from tests.worksheets.manuals.fcc.examples import ARTICLE, FCC, PART, SERIAL
from tests.worksheets.manuals.typed import lost, marc_faults
from worksheets.manuals.common.hub import today

TODAY = today()
CARRIED = [
    ("", [f"008 {TODAY}s1984####ck#|||||#|||||||||||spa#d", "100 1# $aCaro Mendoza, Alvaro,$cMD."]),
    ("040 @AEsp@AGua", ["041 0# $aepo$agrn"]),
    ("011 @ACII0020@BDB-COLCI/DD", ["035 ## $a(DB-COLCI/DD)CII0020"]),
    ("050 @A11@A26\n060 @A24@101", ["340 ## $aImpreso en papel", "340 ## $aMicroficha", "380 ## $aDiccionarios"]),
    ("NIB @1AV\n050 @A22\n060 @A88@107", ["LDR 00000ngm#a2200000#a#4500"]),
    ("100 @A958-11-0033-4@CObra completa", ["020 ## $a9581100334$qObra completa"]),
    ("200 @AEl barrio : estación@Bpor Juan@Bed. Ana", ["245 13 $aEl barrio :$bestación /$cpor Juan ; ed. Ana."]),
    ("200 @ARomeo y Julieta@ARey Lear", ["245 10 $aRomeo y Julieta ;$bRey Lear.", "740 02 $aRey Lear"]),
    ("200 @ABarrio\n210 @ANeighborhood", ["245 10 $aBarrio =$bNeighborhood.", "246 31 $aNeighborhood"]),
    ("200 @2Pintura colombiana", ["245 10 $a[Pintura colombiana]."]),
    ("300\n240 @ABiblia@CLucas@EEspañol", ["130 0# $aBiblia.$pLucas.$lEspañol."]),
    ("300 @APoussot@BBernard@D1940-@E220", ["700 1# $aPoussot, Bernard,$d1940-$ecompilador.$4com"]),
    ("300 @AGil@BAna@E640", ["700 1# $aGil, Ana,$edirector del proyecto.$4pdr"]),
    (
        "300\n310 @AUniversidad de los Andes@BEconomía@EBogotá",
        ["110 2# $aUniversidad de los Andes.$bEconomía (Bogotá)"],
    ),
    ("300\n320 @AConferencia@GNueva York@H19800000@J5", ["111 2# $aConferencia$n(5 :$d1980 :$cNueva York)"]),
    ("400 @ABogotá@BOveja\n400 @AMadrid@BBruguera", ["260 ## $aBogotá :$bOveja ;$aMadrid :$bBruguera,$c1984."]),
    ("400 @ACali@BNorma\n440 @119840315@219820000", ["260 ## $aCali :$bNorma,$c15 de marzo de 1984, c1982."]),
    ("440 @3195?0000", [f"008 {TODAY}s195u####ck#|||||#|||||||||||spa#d"]),
    ("480 @ASólidos@BICFES@Cvol. 10@D0262-7264", ["490 0# $aSólidos / ICFES,$x0262-7264 ;$vvol. 10"]),
    ("500 @2Para el profesor.\n600 @AResume.", ["520 ## $aResume.", "521 ## $aPara el profesor."]),
    ("620 @ANeiva@AEducación", ["651 #4 $aNeiva.", "650 #4 $aEducación."]),
    ("610 @A681.327.54'11@BCDU", ["080 ## $a681.327.54'11"]),
    ("620 @AFrancia--Descripción y viajes@BLCSH", ["651 #0 $aFrancia$xDescripción y viajes."]),
]


@pytest.mark.parametrize(("changes", "lines"), CARRIED)
def test_a_datum_becomes_right_marc_21_and_comes_back(changes, lines):
    record = FCC.varied(changes)
    there = FCC.to_marc(record)
    assert FCC.marc_lines(record, *(line[:3] for line in lines)) == lines
    assert (marc_faults(there.record), there.losses) == ([], ())
    back = FCC.manual.from_marc21(there.record)
    assert (FCC.lines(back.record), lost(back)) == (FCC.lines(record), [("008", f"00-05: {TODAY}")])


@pytest.mark.parametrize(
    ("text", "line", "losses"),
    [
        (
            PART,
            "773 0# $7c2am$aDepartamento Administrativo Nacional de Estadística (Bogotá)"
            "$tMonografía del Municipio de Neiva$dBogotá : DANE ; Neiva : Cámara de Comercio, 1984$gp. 39-44",
            [("AAB", "@1Cámara de Comercio@4Neiva")],
        ),
        (
            ARTICLE,
            "773 0# $7nnas$tRevista Española de Documentación Científica$dMadrid : Asociación Española de "
            "Documentación$gVol. 6, No. 3 (1981), p. 225-246$x0210-0614",
            [("020", "@BBiblioteca Nacional")],
        ),
    ],
)
def test_the_host_of_an_analytic_is_its_773_and_comes_back(text, line, losses):
    record = FCC.read(text)
    there = FCC.to_marc(record)
    assert (FCC.marc_lines(record, "773"), lost(there), marc_faults(there.record)) == ([line], losses, [])
    back = FCC.manual.from_marc21(there.record).record
    for tag in ("NIB", "101", "201", "450", "AAB", "AAD", "AAE", "AAF"):
        assert back.first(tag) == record.first(tag)


def test_a_serial_takes_its_title_and_dates_from_201_and_450():
    record = FCC.read(SERIAL)
    assert FCC.marc_lines(record, "008", "022", "245", "310", "362") == [
        f"008 {TODAY}c19409999ck#|||p|#|||||||||||spa#d",
        "022 ## $y120-5528",
        "245 00 $aNeurocirugía.",
        "310 ## $atrimestral",
        "362 0# $a1940-",
    ]
    assert marc_faults(FCC.to_marc(record).record) == []


def test_a_role_that_the_fcc_lacks_is_reported_and_so_is_the_author_that_it_makes():
    conversion = FCC.from_marc("245 00 $aCantos.\n700 1# $aGil, Ana,$efotógrafa.\n856 40 $uhttps://example.org")
    assert conversion.record.value("300", "A") == "Gil"
    assert lost(conversion) == [("856", "40 $uhttps://example.org"), ("700", "fotógrafa (Gil, Ana)"), ("245", "Gil")]
