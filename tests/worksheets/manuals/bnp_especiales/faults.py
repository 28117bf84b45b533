"""Changes to the guide's poster: the rule that each breaks, and the lines that its fix writes."""

VIDEO = """LDR 00000ngm#a2200000#i#4500
007 vd#cvaizu
008 210519s2013####pe#025#g##########vlspa#d
336 ## $aimagen (en movimiento; bidimensional)$2rdacontent
337 ## $avideo$2rdamedia
338 ## $avideodisco$2rdacarrier
650 18 $aSalud pública$vDVD
"""
DVD = f"{VIDEO}084 ## $aDVD 942\n300 ## $a1 videodisco (DVD)\n"
MAP = """LDR 00000nem#a2200000#i#4500
007 aj#canzn
008 210520s2013####pe########a#####0###spa#d
336 ## $aImagen cartográfica$2rdacontent
300 ## $a1 plano ;$c90 x 55 cm
"""
SCORE = """LDR 00000ncm#a2200000#i#4500
007 qu
008 210520s2013####pe#uul#g#######n####zxx#d
336 ## $aMúsica (notada; visual)$2rdacontent
"""
MANUSCRIPT = """LDR 00000ntm#a2200000#i#4500
007 ta
008 210520s1879####pe############000#0#spa#d
264 #0 $aLima,$c1879
300 ## $a30 hojas ;$c30 cm
336 ## $atexto$2rdacontent
"""
UNDATED = "008 210519nuuuuuuuupe#nnn#g#####a####knspa##\n"
NINETIES = "008 210519q19901999pe#nnn#g#####a####knspa##\n"
BY = "245 00 $aSalud /$c"
FIVE = "Luis Palomino, Alejandro Ochoa, Duany Dávila, Bertha Sotelo, Adiel Álvarez"

FAULTS = [
    ("missing-field", "040", ["040 ## $apelibn$bspa$erda$cpelibn"]),
    ("expected-field", "084", []),
    ("expected-field", "007", []),
    ("expected-field", f"{MAP}084 ## $aP 86.1", []),
    (
        "latin-abbreviation",
        f"{UNDATED}264 31 $a[S.l.] :$b[s.n.],$c[s.a.]",
        [
            "264 31 $a[Lugar de publicación no identificado] :$b[editor no identificado],"
            "$c[fecha de publicación no identificada]"
        ],
    ),
    ("latin-abbreviation", "264 33 $aLima :$bs.n.", ["264 33 $aLima :$b[fabricante no identificado]"]),
    ("latin-abbreviation", f"{BY}Ana Paz ... [et al.]", [f"{BY}Ana Paz [y otros]"]),
    ("latin-abbreviation", f"{BY}Ana Paz et al.", []),
    ("latin-abbreviation", "245 00 $aSalúd [sic] para todos", []),
    ("latin-abbreviation", "300 ## $a8 [i.e. 7] carteles", ["300 ## $a8 [esto es, 7] carteles"]),
    ("latin-abbreviation", "600 18 $aPaz, Ana,$dca. 1451-1506", ["600 18 $aPaz, Ana,$daproximadamente 1451-1506"]),
    ("date-abbreviation", "600 18 $aPaz, Ana,$dfl. 1780", ["600 18 $aPaz, Ana,$dfloreció 1780"]),
    (
        "abbreviation",
        "300 ## $a1 cartel (1 h., 12 p.) :$bil. byn ;$c42 x 30 cm.",
        ["300 ## $a1 cartel (1 hoja, 12 páginas) :$bilustraciones blanco y negro ;$c42 x 30 cm."],
    ),
    ("abbreviation", "504 ## $aBibliografía: p. 21-22.", ["504 ## $aBibliografía: páginas 21-22."]),
    ("unit-symbol", "300 ## $a1 cartel ;$c42 x 30 cms.", ["300 ## $a1 cartel ;$c42 x 30 cm"]),
    ("carrier-mismatch", f"{VIDEO}084 ## $aV 3\n300 ## $a1 videocasete (VHS)", []),
    ("physical-form", "300 ## $a1 cartel ;$c42x30", ["300 ## $a1 cartel ;$c42 x 30 cm"]),
    ("physical-form", "300 ## $a1 cartel ; 42 x 30 cm", ["300 ## $a1 cartel ;$c42 x 30 cm"]),
    ("physical-form", "300 ## $a1 cartel ;$c42", []),
    ("physical-form", "300 ## $c42 x 30 cm", []),
    ("scale-form", f"{MAP}084 ## $aP 86.1\n255 ## $a1:10 000", ["255 ## $aEscala 1:10 000"]),
    ("deposit-number", "017 ## $aD.L. N° 2013 - 04842", ["017 ## $a2013-04842"]),
    ("deposit-number", "017 ## $a04842", []),
    ("deposit-unrecorded", "017", []),
    ("cataloguing-source", "040 ## $aPELIBN$bspa$erda$cpelibn", ["040 ## $apelibn$bspa$erda$cpelibn"]),
    ("cataloguing-source", "040 ## $apelibn$beng$erda$cpelibn", []),
    (
        "acquisition-form",
        "541 ## $cdonacion ;$aMINSA ;$d21/12/2018 ;$h30",
        ["541 ## $cDonación ;$aMINSA ;$d20181221 ;$hS/ 30.00"],
    ),
    ("acquisition-form", "541 ## $cCompra ;$d20180231", []),
    ("acquisition-form", "541 ## $cRegalo", []),
    ("language-codes", "041 0# $aspa$hque", ["041 1# $aspa$hque"]),
    ("language-note", "041 0# $aspa$aque$aeng", ["546 ## $aTexto en español, quechua e inglés."]),
    ("language-note", "041 1# $aspa$jeng", []),
    ("language-note", "546 ## $aTexto en inglés, francés y español.", []),
    ("shelf-prefix", "084 ## $aME-TeV 7809", []),
    ("shelf-prefix", "084 ## $aME-TeV", ["084 ## $aME-C"]),
    ("shelf-prefix", "084 ## $aME-Z 3", []),
    ("shelf-prefix", "084 ## $a659.13", []),
    ("shelf-mark-form", "084 ## $ame - c7809", ["084 ## $aME-C 7809"]),
    ("shelf-mark-form", "084 ## $aME-C 78.09", []),
    ("class-number", f"{MAP}084 ## $aP\n255 ## $aVarias escalas", []),
    ("shelf-prefix-choice", f"{MAP}084 ## $aXM 86.1\n255 ## $aVarias escalas", []),
    ("shelf-prefix-choice", f"{VIDEO}084 ## $aDVD\n300 ## $a1 videodisco (Blu-ray)", ["084 ## $aB-R"]),
    ("shelf-prefix-choice", f"{SCORE}084 ## $acMu 786.2\n300 ## $a1 partitura (126 páginas)", []),
    ("shelf-prefix-choice", f"{MANUSCRIPT}084 ## $aE 120", []),
    ("supplied-title", "245 00 $a[Campaña de vacunación]", []),
    ("supplied-title", "245 03 $aLa campaña.\n500 ## $aTítulo facticio.", ["245 04 $a[La campaña]."]),
    ("variant-title", "245 00 $aSalud =$bHealth for all /$cMINSA", ["246 31 $aHealth for all"]),
    ("variant-title", "245 00 $aFlora, o, Historia de las plantas", ["246 33 $aHistoria de las plantas"]),
    ("title-signs", "245 00 $a100 láminas para colorear", []),
    ("medium-designation", "245 00 $aSalud$h[cartel] :$bpara todos", ["245 00 $aSalud :$bpara todos."]),
    ("omitted-names", f"{BY}Miron Burgin [y otros 16]", [f"{BY}Miron Burgin [y otros dieciséis]"]),
    ("omitted-names", f"{BY}Miron Burgin y otros 31.", [f"{BY}Miron Burgin [y otros treinta y uno]."]),
    ("omitted-names", f"{BY}Miron Burgin [y otros]", []),
    ("names-given", f"{BY}{FIVE} y Rosa Serna", []),
    ("names-given", f"{BY}Ana Paz, Rosa Serna [y otros tres]", []),
    ("imprint-field", "264\n260 ## $aLima :$bMINSA,$c2013", ["264 #1 $aLima :$bMINSA,$c2013"]),
    ("imprint-elements", "264 31 $aLima,$c2013", []),
    ("imprint-elements", "264 31 $aLima ;$aCusco ;$aPiura ;$aTacna :$bMINSA,$c2013", []),
    ("imprint-form", f"{NINETIES}264 31 $aLima :$bMINSA,$c[199-?]", ["264 31 $aLima :$bMINSA,$c[entre 1990 y 1999?]"]),
    (
        "imprint-form",
        "264 31 $aLima? :$bsin editor,$c2013?",
        ["264 31 $a[Lima?] :$b[editor no identificado],$c[2013?]"],
    ),
    ("imprint-form", "264 #0 $b[editor no identificado]", ["264 #0 $b[productor no identificado]"]),
    ("imprint-form", "264 #4 $cc2013", ["264 #4 $c©2013"]),
    ("imprint-form", "264 31 $aLima :$bMINSA,$c©2013", []),
    ("imprint-form", "264 31 $aLima :$bMINSA,$c[entre 2013 y 1990]", []),
    ("imprint-form", "264 31 $aLima :$bMINSA,$c13", []),
    ("country-mismatch", "264 31 $aBogotá :$bMinsalud,$c2013", []),
    (
        "main-entry",
        f"{DVD}100 1# $aLombardi, Francisco,$edirector\n245 10 $aMaruja",
        ["245 00 $aMaruja", "700 1# $aLombardi, Francisco,$edirector"],
    ),
    (
        "main-entry",
        "710\n110 2# $aEsSalud,$eentidad editora\n245 10 $aSalud",
        ["245 00 $aSalud", "710 2# $aEsSalud,$eentidad editora"],
    ),
    ("main-entry", "111 2# $aCongreso de Salud\n245 10 $aSalud", []),
    ("main-entry", "100 1# $aPaz, Ana,$eilustrador\n245 10 $aSalud", []),
    ("missing-designator", "700 1# $aPaz, Ana", []),
    ("designator-form", "700 1# $aPaz, Ana,$eil.,$eFotografo.", ["700 1# $aPaz, Ana,$eilustrador,$efotógrafo."]),
    ("designator-form", "700 1# $aPaz, Ana,$ecomp.", []),
    ("designator-form", "700 1# $aPaz, Ana,$etitiritero", []),
    ("series-untraced", "490 1# $aArmables", []),
    ("series-unstated", "490 0# $aArmables\n830 #0 $aArmables", ["490 1# $aArmables"]),
    ("series-unstated", "830 #0 $aArmables", []),
    ("missing-subject", "650", []),
    ("subject-thesaurus", "650 #0 $aPublic health", []),
    ("subject-dashes", "600 18 $aPaz, Ana,$d1877-1958 -$v-Retratos", ["600 18 $aPaz, Ana,$d1877-1958$vRetratos"]),
    ("form-subdivision", "650 18 $aSalud pública$vVolantes", []),
]

# Mostly the guide's own examples of single fields.
SOUND = [
    DVD,
    f"{DVD}110 2# $aLos Dávalos (Grupo musical),$eintérprete\n245 10 $aEn concierto",
    f"{MANUSCRIPT}084 ## $aD 120",
    f"{SCORE}084 ## $aXBA 12\n300 ## $a1 partitura (30 páginas) ;$c20 cm +$e16 partes ;$c32 cm",
    f"{SCORE}084 ## $aMu 786.2\n300 ## $a1 partitura (50 páginas)",
    f"{MAP}084 ## $aP$b86.1\n255 ## $aEscala 1:21,000,000$c(E 72°--E 148°/N 13°--N 18°)",
    "084 ## $aXJS-ME 0153",
    "084 ## $aME-C 7809\n084 ## $aI18$2jelc",
    "020 ## $a978-612-45223-9-0$qvolumen 3",
    "041 1# $aspa$hrus",
    "041 0# $asgn$aspa\n546 ## $aLengua de señas, con texto en español.",
    "546 ## $aTexto en quechua.",
    "110 1# $aPerú.$bMinisterio de Educación,$eautor\n245 10 $aSalud",
    "245 00 $a[Cuaderno de apuntes]\n500 ## $aTítulo facticio.",
    "245 01 $a[Cuaderno de apuntes]\n500 ## $aTítulo tomado del catálogo del editor.",
    "245 03 $a[El viaje]\n500 ## $aTítulo facticio.",
    "245 04 $a[El viaje]\n500 ## $aTítulo facticio.",
    "245 04 $aEl [tachado] liderazgo transformacional",
    "245 00 $aYo [amo] a mi planeta",
    "245 00 $a[Amo] a mi [planeta]",
    "245 00 $a...y todos los océanos",
    "245 03 $aEl violinista en el tejado = Fiddler on the roof\n246 31 $aFiddler on the Roof",
    "245 00 $a2 + 2 = 4\n246 3# $aDos más dos",
    "245 00 $aAgua = vida",
    "245 00 $aLima ca. 1900",
    f"{BY}autores de contenido, {FIVE} [y otros dieciséis]",
    f"{BY}por Miron Burgin [y otros seis]",
    f"{BY}Ana Paz y otros autores",
    "246 1# $iTítulo corregido:$aVivamos el cambio",
    "250 ## $a2a. edición /$brevisada por Miguel Durand",
    "264 31 $aLima :$bEditorial Navarrete S.A.,$c2013\n264 33 $aLima :$bGráficas S.L.\n264 #4 $c©2013",
    "264 #1 $a[Lima?] :$b[editor no identificado],$c[2013?].",
    f"{UNDATED}264 #0 $a[Lugar de publicación no identificado] :$b[productor no identificado]",
    f"{NINETIES}264 31 $aLima ;$aTrujillo :$bCarpio,$c[entre 1990 y 1999?]",
    "300 ## $a1 cartel :$bcartón, dos caras, ilustraciones en color ;$c42 x 30 cm plegado a 15 x 10 cm",
    "300 ## $a1 cartel ;$c4 3/4 plg. +$e1 folleto (10 páginas ; 10 x 23 cm)",
    "490 1# $aClásicos musicales ;$v1\n830 #0 $aClásicos musicales (Deutsche Gramophon) ;$v1",
    "541 ## $cCanje ;$aBiblioteca Nacional de Chile ;$d19720324.",
    "600 18 $aWust, Walter H.,$d1967-$vRetratos",
    "700 1# $aShakespeare, William,$d1564-1616.$tHamlet",
    "700 1# $aCharles, R. H.$q(Robert Henry),$d1855-1931,$etraductor",
    "711 2# $aJuegos Olímpicos$n(21° :$d1976 :$cMontreal, Quebec)",
]
