"""A sound book and a sound thesis, which the tests vary."""

from tests.worksheets.manuals.typed import Typed

BOOK = Typed(
    "unsaac",
    """LDR 00000nam#a2200000#i#4500
008 210520s2010####pera###g######000#0#spa#d
020 ## $a9786124662492
040 ## $aUNSAAC$bspa$cUB$erda
082 04 $a720.47/$bH43
100 1# $aBonet, Alberto
245 13 $aEl orden social moderno /$cAlberto Bonet.
264 #1 $aLima:$bPlaneta,$c2010.
300 ## $a143 páginas:$bilustraciones;$c24 cm.
336 ## $atexto$2rdacontent
337 ## $asin mediación$2rdamedia
338 ## $avolumen$2rdacarrier
440 #0 $aLibros universitarios$v5
650 #4 $aSociología$zPerú.
942 ## $2ddc$cLibros y folletos
945 ## $agmb$d2020-10-12""",
)
THESIS = Typed(
    "unsaac",
    """LDR 00000nam#a2200000#i#4500
008 210520s2019####pera###f#m####000#0#spa#d
040 ## $aUNSAAC$bspa$cBE-AR$erda
084 0# $aTAR-T/$b0150
100 1# $aQuispe, Ana
245 10 $aMercado gastronómico /$cAna Quispe.
264 #1 $aCusco,$c2019.
300 ## $a70 hojas:$bilustraciones a colores;$c26 cm. +$e2 CD-ROM$e2 planos
336 ## $atexto$2rdacontent
337 ## $asin mediación$2rdamedia
338 ## $avolumen$2rdacarrier
502 ## $aTesis$b(Arquitecto).$cUniversidad Nacional de Ingeniería.$gEscuela de Arquitectura,$d2019.
520 3# $aProyectar un mercado gastronómico.
650 #4 $aMercados$zCusco.
710 2# $aUniversidad Nacional de Ingeniería$bEscuela de Arquitectura
942 ## $cTesis""",
)


def coded(typed, start, codes):
    """The model's 008 line with these codes from `start` on."""
    value = typed.varied().value("008").replace(" ", "#")
    return f"008 {value[:start]}{codes}{value[start + len(codes) :]}"
