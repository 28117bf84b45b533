"""The ten complete examples of section 5.6, mistakes included.

The guide prints no leaders, and its 007 and 008 lose their blanks: those are restored.
"""

from tests.worksheets.manuals.typed import Typed

SOURCE = "040 ## $apelibn$bspa$erda$cpelibn"
SHEET = """336 ## $aImagen (fija ; bidimensional ; visual)$2rdacontent
337 ## $asin mediación$2rdamedia
338 ## $ahoja$2rdacarrier"""

EXAMPLES = {
    "5.6.1": f"""
LDR 00000nkm#a2200000#i#4500
007 zz
008 210520s2020####pe#---#g#####u####kuspa##
017 ## $a2020-08728
{SOURCE}
084 ## $aME-TeV 1622
245 00 $aNo ingreses a aguas estancadas :$bpueden estar contaminadas con orinas de roedores y contagiarte de \
leptospirosis.
264 31 $aLima :$bMINSA,$c2020.
300 ## $a1 hoja suelta :$bdos caras, ilustraciones en color ;$c21 x 15 cm
{SHEET}
500 ## $aAntes del título: Cuidado.
500 ## $a"El Perú primero".
500 ## $a"La salud depende de todos".
500 ## $a"Temporada de lluvias".
505 2# $a¿Qué es la leptospirosis? ¿Cómo prevenimos la leptospirosis?
541 ## $cDepósito Legal$aMINSA ;$d20201228.
541 ## $cDepósito Legal$aMINSA ;$d20201228.
650 18 $aLeptospirosis$zPerú$xPrevención$vVolantes.
650 28 $aPromoción de la salud$zPerú$vVolantes.
650 28 $aEnfermedades parasitarias$zPerú$xPrevención$vVolantes.
710 1# $aPerú.$bMinisterio de Salud,$eentidad editora.
""",
    "5.6.2": f"""
LDR 00000nkm#a2200000#i#4500
007 kn#co#
008 210519s2013####pe#nnn#g#####a####knspa##
017 ## $a2013-04842
{SOURCE}
084 ## $aME-C 7809
245 00 $aVivamos el cambio :$breforma de la salud
264 31 $aLima :$bMinisterio de Salud,$c2013
300 ## $a1 cartel :$bilustraciones en color ;$c42 x 30 cm
{SHEET}
500 ## $a"La reforma está en marcha, hagamos juntos que se haga realidad. ¡A mí me toca!"
500 ## $a"Perú, progreso para todos"
541 ## $cDepósito Legal$aMINSA ;$d20181221 ;$hS/.1.00
541 ## $cDepósito Legal$aMINSA ;$d20181221 ;$hS/.1.00
541 ## $cDepósito Legal$aMINSA ;$d20181221 ;$hS/.1.00.
650 18 $aSalud pública$zPerú$xReforma$vCarteles.
710 1# $aPerú.$bMinisterio de Salud,$eentidad editora.
""",
    "5.6.3": f"""
LDR 00000nkm#a2200000#i#4500
007 kn#co#
008 210519s20192019pe#nnn#g#####a####knspa##
017 ## $a2020-09508
{SOURCE}
084 ## $aME-TeP 3292
245 00 $aIndicadores básicos 2019 :$bsituación de salud del Perú.
264 31 $aLima :$bMinisterio de Salud,$c2020.
300 ## $a1 pliego plegado (12 páginas) :$bilustraciones en color ;$c24 x 16 cm
{SHEET}
500 ## $a"El Perú primero".
500 ## $aIncluye glosario en la última página.
541 ## $cDepósito Legal$aMINSA ;$d20210125;$hS/.1.00.
650 18 $aIndicadores de salud$z-Perú$vEstadística$vPliegos.
710 1# $aPerú.$bMinisterio de Salud,$eentidad editora.
""",
    "5.6.4": f"""
LDR 00000njm#a2200000#i#4500
007 sz#uungnnuuned
008 250731s2019####pe#zzzng############spa#d
017 ## $a2017-15479
{SOURCE}
084 ## $aME-G 2192
100 1# $aPardo Otiniano, Manuel E,$eautor.
245 10 $aHimno a Pampas de Hospital /$cautor, letra y música, Manuel E. Pardo Otiniano
264 30 $aTumbes :$bEditorial Ciencia y Tecnología,$c2019
300 ## $a1 disco sonoro CD-DA (2 minutos, 56 segundos) :$bdigital, estéreo ;$c4 3/4 plg.
336 ## $amúsica ejecutada$2rdacontent
336 ## $aaudio$2rdacontent
337 ## $acomputadora$2rdamedia
338 ## $adisco sonoro$2rdacarrier
347 ## $aarchivo sonoro$bMP3
500 ## $aTítulo tomado del marbete.
541 ## $cDepósito Legal$aSan Marcos ;$d20200127 ;$hS/.10.00
650 18 $aHimnos$z-Perú$zPampas de Hospital (Tumbes)$vDiscos compactos.
651 #8 $aPampas de Hospital (Tumbes)$x-Himnos.
""",
    "5.6.5": f"""
LDR 00000ntm#a2200000#i#4500
007 ta
008 250626s1952####it#####f######000#0#spa##
{SOURCE}
084 ## $aXJS-ME 0153
100 1# $aSabogal Wiesse, José R,$d1923-1983,$eautor.
245 10 $aImpresiones de Europa /$c[José R. Sabogal Wiesse]
264 21 $aFirenze,$c1952 octubre
300 ## $a196 páginas sin numerar :$bilustración ;$c20 cm
336 ## $aTexto$2rdacontent
337 ## $asin mediación$2rdamedia
338 ## $avolumen$2rdacarrier
500 ## $aManuscrito
500 ## $aTítulo y fecha tomada de la carátula
500 ## $aCuaderno de notas e impresiones de su viaje a Europa, en especial menciona varias ciudades de Italia
500 ## $aAnillado
500 ## $aManuscrito a tinta azul
500 ## $aCon correcciones y tachaduras manuscritas
541 ## $cDonación$aMálaga Sabogal, Alhelí ;$d20240118
562 ## $aCB 0003399664: Oxidación del papel, oxidación del anillado, manchas de humedad, manchas de suciedad, \
rasgaduras, dobleces. Cuaderno a rayas
600 18 $aSabogal Wiesse, José R,$d1923-1983$xViajes$zEuropa.
600 18 $aSabogal Wiesse, José R,$d1923-1983$xCuadernos, libros de apuntes, etc.
650 28 $aArchivos personales
651 #8 $aFlorencia (Italia)$xDescripciones y viajes
651 #8 $aVenecia (Italia)$xDescripciones y viajes
651 #8 $aItalia$xVida y costumbres sociales
651 #8 $aEuropa$vEnsayos, conferencias, etc.
""",
    "5.6.6": f"""
LDR 00000ngm#a2200000#i#4500
007 sz#uungnnuuned
008 250801e2019####pe#001#g#####s####vuspa##
017 ## $a2019-08204
{SOURCE}
084 ## $aDVD 942
100 1# $aAbraham Mendoza, Galo Martín,$d1969-,$eautor.
245 14 $aLas doncellas del Curaca /$cautores, Galo Martín Abrahan Mendoza, Gabriel Cokran Suyón Campaña
250 ## $aPrimera edición.
264 30 $aTumbes :$bCEPAT,$c2019.
300 ## $a1 videodisco (DVD) (4 minutos, 22 segundos) :$bdigital, estéreo ;$c4 3/4 plg.
336 ## $amúsica interpretada$2rdacontent
336 ## $aimagen (en movimiento ; bidimensional)
337 ## $acomputadora$2rdamedia
338 ## $avideodisco$2rdacarrier
500 ## $aTítulo tomado de la pantalla de presentación
511 1# $aIntérpretes, Galo Martín Abrahan Mendoza, Gabriel Cokran Suyón Campaña, Miguel Ángel Chávez Rujel.
541 ## $cDepósito Legal$aCEPAT ;$d20200127
541 ## $cDepósito Legal$aCEPAT ;$d20200127
541 ## $cDepósito Legal$aCEPAT ;$d20200127
650 18 $aMúsica folclórica$zPerú$zTumbes$vDVD
700 1# $aChávez, Miguel Ángel,$eintérprete
700 1# $aSuyón Campaña, Gabriel Cokran,$eautor,$eintérprete
710 2# $aCentro Eco - Paleonto Arqueológico Tumbes,$eentidad editora
""",
    "5.6.7": """
LDR 00000nem#a2200000#i#4500
007 aj#aauun
008 230417s1962####ck########a#####0###spa#d
084 ## $aP 86.1
110 2# $aMedellín.$bMunicipalidad
245 10 $aPlano de la ciudad de Medellín :$bplan regulador /$cMunicipio de Medellín ; dibujos, Alonso Valencia, \
Jorge Ocampo A.
255 ## $aEscala 1:10 000
264 31 $aMedellín :$bMunicipalidad de Medellín,$c1962
300 ## $a1 plano ; 90 x 55 cm plegado a 22 x 14 cm
336 ## $aImagen (cartográfica ; fija ; bidimensional ; visual )$2rdacontent
337 ## $asin mediación$2rdamedia
338 ## $ahoja$2rdacarrier
500 ## $aFirmas del Alcalde Mayor y el Jefe de Planeación Municipal, R. Fajardo
651 #8 $aMedellín (Colombia)$x-Planos
700 1# $aValencia, Alonso,$edibujante
700 1# $aOcampo, Jorge,$edibujante
""",
    "5.6.8": f"""
LDR 00000nkm#a2200000#i#4500
007 kn#boo
008 230710s1948####pe#nnn#g#####u####kzspa#d
{SOURCE}
084 ## $aME-TA 336
245 00 $aChrismas greeting and all good wishes for the new year
264 #0 $aLa Haya,$c1948
300 ## $a1 tarjeta de saludo :$bilustración en blanco y negro ;$c12 x 15 cm
{SHEET}
500 ## $aTítulo tomado del mensaje de la tarjeta
500 ## $aAnotación manuscrita: "Con cariñoso saludos y cordial abrazo. [ininteligible]. La Haya. Dbre, 1948"
500 ## $aConsta de 2 hojas plegadas de cartulina y papel, unidos por un cordón delgado
500 ## $aTiene adherido en la carátula una reproducción fotográfica de la pintura: "El Cazador", por Adriaen \
Beeldemaker, 1653 (pintura holandesa, óleo sobre lienzo) : gelatina de plata, blanco y negro ; 8 x 11 cm
541 ## $cCompra ;$aFondo antiguo ;$d00000000
650 18 $aTarjetas de Navidad
650 28 $aAño nuevo$vTarjetas
""",
    "5.6.9": """
LDR 00000nmm#a2200000#i#4500
007 cr#|g|||||||||
008 250730s20112015pe#####fq##c########spa##
017 ## $a2011-06039
020 ## $a978-612-45223-9-0
040 ## $aBNP$bspa$cCBN
084 ## $aME-A 3063
100 1# $aCavanagh, Jonathan,$d1946-,$eautor.
245 10 $aPeru: the top 10,000 companies = Las 10,000 principales empresas del Perú /$cJonathan Cavanagh
246 31 $aLas 10,000 principales empresas del Perú
246 31 $aLas diez mil principales empresas del Perú
250 ## $aPrimera edición
264 31 $aLima :$bPerú Top Publications,$c2011
264 33 $aLima :$bLaser Disc Perú
300 ## $a1 disco óptico de computadora :$bcolor ;$c4 3/4 plg.
336 ## $aTexto (visual)$2rdacontent
337 ## $acomputadora$2rdamedia
338 ## $adisco de computadora$2rdacarrier
500 ## $aTítulo tomado del marbete
500 ## $a"Edición especial 25 años"
508 ## $aTraducción, Carolyn Braddock Lipscomb, Doreeh Watt de Fisher
538 ## $aRequerimientos del sistema: Windows 98, XP, Vista, Windows 7, 512MB RAM; 100MB available in Hard Disc, \
Internet Explorer, Chrome
541 ## $cDepósito Legal$aPerú Top Publications ;$d20150616 ;$hS/. 25.00
650 18 $aCorporaciones$xRatings and rankings$vDiscos compactos
650 28 $aEmpresas$xAspectos financieros$zPerú$vDiscos compactos
650 #8 $aEmpresas$zPerú$vDirectorios$vDiscos compactos
650 #8 $aIndustrias$zPerú$vDirectorios$vDiscos compactos
650 28 $aEmpresas$zPerú$vBases de datos$vDiscos compactos
650 28 $aMarketing industrial$vDiscos compactos
""",
    "5.6.10": """
LDR 00000nmm#a2200000#i#4500
007 vz#cvazzu
008 250804s2019####pe#####gq##c########spa##
017 ## $a2019-07691
040 ## $aapelibn$bspa$erda$cpelibn
084 ## $aME-A 3064
245 00 $aLista del personal de las compañías del regimiento de caballería de Luya y Chillaos :$b1783 - 1802 \
/$ceditor, Jorge Ramiro Goicochea Gallardo ; prólogo Gonzalo Zabarburú Saavedra
250 ## $a1ra edición
264 31 $aChachapoyas :$bGobierno Regional de Amazonas :$bArchivo Regional del Amazonas,$c2019
300 ## $a1 disco óptico de computadora (426 páginas) :$bsonido, ilustraciones (principalmente en color), mapas, \
retratos ;$c4 3/4 plg. ; en estuche de 17 x 13 cm
336 ## $aTexto (visual)$2rdacontent
337 ## $acomputadora$2rdamedia
338 ## $adisco de computadora$2rdacarrier
347 ## $aarchivo de texto$bFlip Builder
500 ## $aTítulo tomado de la pantalla de presentación
500 ## $aLibro electrónico en texto completo
505 0# $aIntroducción. Prólogo, Agradecimiento. Transcripción paleográfica del libro: "Lista del personal de las \
compañías del regimiento de caballería de Luya y Chillaos", de los años 1783-1802. Miembros del Consejo Regional de \
Amazonas, periodo 2019-2022
508 ## $aPresentación: Oscar Ramiro Altamirano Quispe, Gobernador Regional de Amazonas ; diagramación y diseño, \
Henry Michel Zelada Romero
520 ## $aEl objeto de este libro es dar a conocer cómo se fueron formando las Compañías del Regimiento de Caballería \
de Luya y Chillaos desde el año 1783 hasta el año 1802
541 ## $cDepósito Legal$aArchivo Regional de Amazonas ;$d20190705 ;$hS/ 10.00
610 18 $aPerú. Ejército$xCaballería$xOrganización$vDiscos compactos
610 28 $aArchivo Regional de Amazonas$xOrganización$vDiscos compactos
610 28 $aArchivo Regional de Amazonas$xColecciones de fotografías$vDiscos compactos
650 28 $aMilitares$zPerú$zAmazonas$y1783-1802$vDiscos compactos
650 28 $aArchivos militares$zPerú$zChachapoyas (Amazonas)$vDiscos compactos
650 28 $aMilitares$zPerú$zLuya (Amazonas)$ySiglos XVIII-XIX$vDiscos compactos
650 #8 $aMilitares$zPerú$zChillaos (Amazonas)$ySiglos XVIII-XIX$vDiscos compactos
651 #8 $aAmazonas (Perú : Departamento)$x-Historia
651 #8 $aPerú$xHistoria militar$vDocumentos$vDiscos compactos
655 #4 $aLibros electrónicos
700 1# $aGoicochea Gallardo, Jorge Ramiro,$d1970-,$eeditor
700 1# $aZabarburú Saavedra, Gonzalo,$d1965-,$eprologuista
710 1# $aAmazonas.$bGobierno Regional,$eentidad editora
710 1# $aArchivo Regional de Amazonas,$eentidad editora
""",
}

POSTER = Typed("bnp-especiales", EXAMPLES["5.6.2"])
MANUAL = POSTER.manual
