"""Records typed as their manuals write them, and described."""

from tests.factories import read
from worksheets import manuals
from worksheets.display.describing import describe
from worksheets.manual import Context

MODEL_OF_MARC_BN = """\
082 ^a301.3^bCOMUNIDADES CAMPESINAS, NATIVAS
092 ^aC301.3/DA/1
100 ^aCadena, Marisol de la
245 ^aCooperación y mercado en la organización comunal andina^cMarisol de la Cadena
260 ^aLima^bInstituto de Estudios Peruanos^c1985
300 ^a1 h., 53 p.^c27 cm.
440 ^aDocumentos de trabajo^pSerie Antropología^v1
500 ^aTexto mimeografiado con cubierta impresa.
504 ^aBibliografía: p. [52].
520 ^aExpone la realidad de las comunidades.
650 ^aCOMUNIDADES CAMPESINAS - PERU
710 ^aInstituto de Estudios Peruanos (Lima)
"""
ANTHOLOGY = """\
020 ## $a9500300001$qrúst.
082 04 $a863$bQUI
100 1# $aQuiroga, Horacio,$d1878-1937,$eautor.
245 14 $aLos desterrados /$cHoracio Quiroga.
246 3# $aTipos de ambiente
250 ## $a2a ed.
264 #1 $aBuenos Aires :$bLosada,$c1985.
300 ## $a126 p. :$bil. ;$c20 cm.
490 1# $aContemporánea ;$v3
500 ## $aIncluye glosario.
650 #4 $aCuentos uruguayos.
651 #4 $aMisiones$vFicción.
700 1# $aSoldi, Raúl,$eilustrador.
700 12 $aQuiroga, Horacio,$d1878-1937.$tAnaconda.
830 #0 $aContemporánea ;$v3.
"""


def described(text, manual="marc21"):
    own, record = manuals.get(manual), read(text, manual)
    return describe(record, Context(own, own.choose_worksheet(record)))
