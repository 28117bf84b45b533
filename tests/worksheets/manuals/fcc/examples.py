"""The complete examples of section 3, with their mistakes."""

from tests.worksheets.manuals.typed import Typed

MONOGRAPH = """\
NIB @1M
001 6725-85
020 @ADB-UNC/M@BUniversidad Nacional de Colombia. Medellín
040 @ASpa
050 @A11
060 @A02@101
100 @A0-7099-1913
200 @ACirugía del páncreas
300 @ACaro Mendoza@BAlvaro@CMD
400 @ABogotá@BFundación OFA para el Avance de las Ciencias Biomédicas
440 @119840000
460 @A260 p.@Bil.@C22 cm
610 @A617.5571/C376@BCDD
620 @AEnfermedades del páncreas@ACirugía del páncreas@ATomografía axial"""

SERIAL = """\
NIB @1S
020 @ADB-ICFES
040 @ASpa@AEng
050 @A11
060 @A10@101
101 @A120-5528
201 @ANeurocirugía
400 @ABogotá@BSociedad Colombiana de Neurocirugía
450 @A1940-
500 @AArtículos en español e inglés con resúmenes en inglés
520 @Atrimestral"""

PART = """\
NIB @1AM
001 472-85
020 @ADB-ICFES
040 @ASpa
050 @A11
060 @A02@101
200 @AEducación en el Municipio de Neiva
460 @A80 p.@Bil. (col.), 4 mapas@C28 cm
480 @AMonografía Municipal
490 @B39-44
610 @A307.8615421/D24@BCDD
620 @ANeiva@AEducación preescolar
AAB @1Departamento Administrativo Nacional de Estadística@4Bogotá
AAB @1Cámara de Comercio@4Neiva
AAD @1Monografía del Municipio de Neiva
AAE @1Bogotá@2DANE
AAE @1Neiva@2Cámara de Comercio
AAF @119840000"""

ARTICLE = """\
NIB @1AS
001 3745-85
020 @ADB-BN@BBiblioteca Nacional
040 @ASpa
050 @A11
060 @A10@101
101 @A0210-0614
200 @ALas bases de datos de prensa
201 @ARevista Española de Documentación Científica
300 @ASebastián@BMercedes Caridad
450 @A1981
490 @AVol. 6, No. 3@B225-246
620 @ADocumentación - bases de datos
AAE @1Madrid@2Asociación Española de Documentación"""

FCC = Typed(
    "fcc", MONOGRAPH.replace("100 @A0-7099-1913\n", "").replace("@BUniversidad Nacional de Colombia. Medellín", "")
)
