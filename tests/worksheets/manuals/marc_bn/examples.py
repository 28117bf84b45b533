from tests.worksheets.manuals.typed import Typed

MODEL = """\
fa 900315
fb s
fc 1985
fe pe
fn es
fo d
082 ^a301.3^bCOMUNIDADES CAMPESINAS, NATIVAS
092 ^aC301.3/DA/1
100 ^aCadena, Marisol de la
245 ^aCooperación y mercado en la organización comunal andina^cMarisol de la Cadena
260 ^aLima^bInstituto de Estudios Peruanos^c1985
300 ^a1 h., 53 p.^c27 cm.
440 ^aDocumentos de trabajo^pSerie Antropología^v1
500 ^aTexto mimeografiado con cubierta impresa.
504 ^aBibliografía: p. [52].
520 ^aExpone la realidad heterogénea que representan las comunidades campesinas en el Perú.
650 ^aCOMUNIDADES CAMPESINAS - PERU
710 ^aInstituto de Estudios Peruanos (Lima)
910 ^aham/cec"""

BN = Typed("marc-bn", MODEL)
