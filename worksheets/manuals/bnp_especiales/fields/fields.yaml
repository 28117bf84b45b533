# The fields of section 5.3, as changes to MARC 21's.
"007": {section: 5.3.1}
"008": {section: 5.3.2}
"017":
  section: 5.3.3
  help: El número de Depósito Legal, con el año, un guion y el número. | The legal deposit number, as year, hyphen and number.
  example: "## $a2025-18212"
"020": {section: 5.3.4, example: "## $a978-612-45223-9-0$qvolumen 3"}
"028": {section: 5.3.5, example: "20 $a1384$bLa Rosa Hermanos"}
"040": {section: 5.3.6, example: "## $apelibn$bspa$erda$cpelibn"}
"041":
  section: 5.3.7
  help: Solo para varias lenguas, traducciones, subtítulos o lengua de señas. Con varias lenguas, añada un 546. | Only for several languages, translations, subtitles or sign language. With several languages, add a 546.
  example: "1# $aeng$jfre$jger"
"084":
  name: Signatura topográfica | Shelf mark (R)
  section: "5.4"
  unique: true
  help: Deje la presignatura sola y el número correlativo se añade al guardar. En mapas, música y manuscritos, escriba tras ella el número de clasificación. | Leave the prefix alone and the running number is added on saving. For maps, music and manuscripts, type the class number after it.
  example: "## $aME-TeV 1622"
  subfields:
    a: {name: Presignatura y número | Prefix and number, codes: prefixes, open: true}
"100":
  section: 5.3.9
  help: Solo si el recurso nombra a su autor. Los videos entran por el título, salvo los musicales, que entran por el intérprete. | Only if the item names its author. Videos are entered under title, except music videos, which go under the performer.
  example: "1# $aAlzedo, José Bernardo,$d1788-1878,$ecompositor"
  subfields: &designated
    e: {codes: designators, open: true}
"110":
  section: 5.3.10
  help: En carteles, pliegos, volantes y hojas sueltas, solo si la entidad figura como autora. Si no, va en 710. | On posters, leaflets, flyers and loose sheets, only if the body is named as author. Otherwise it goes in 710.
  example: "1# $aPerú.$bMinisterio de Educación,$eautor"
  subfields: *designated
"130": {section: 5.3.11, example: "0# $aTitanic (Película cinematográfica)"}
"240": {section: 5.3.12, example: "10 $aFantasías,$mpiano,$nop. 17,$rdo mayor"}
"245":
  section: 5.3.13
  help: Como aparece en la fuente. Sin título, redacte uno entre corchetes y añada la nota «Título facticio». Nombre hasta cinco autores de una obra peruana, y solo el primero de una extranjera con más de tres. | As on the source. If there is no title, devise one in brackets and add the note “Título facticio”. Name up to five authors of a Peruvian work, and only the first of a foreign one with more than three.
  example: "00 $aVivamos el cambio :$breforma de la salud"
"246":
  section: 5.3.14
  help: Títulos paralelos o alternativos, erratas corregidas, y cifras o símbolos escritos con letras. | Parallel and alternative titles, corrected misprints, and numbers or symbols spelled out.
  example: "3# $aCien láminas para colorear"
"250": {section: 5.3.15, example: "## $aEdición especial"}
"255":
  section: 5.3.16
  help: La escala va siempre; si no consta, «Escala no especificada». | The scale is always given; if the item has none, “Escala no especificada”.
  example: "## $aEscala 1:10 000"
  subfields:
    a: {codes: scales, open: true}
"264":
  section: 5.3.17
  help: "Lo que no figura en el recurso va entre corchetes: [Lima?], [2011], [entre 1902 y 1905]. La imprenta y el copyright llevan su propio 264. | What is not on the item goes in brackets: [Lima?], [2011], [entre 1902 y 1905]. The printer and the copyright date each take another 264."
  example: "31 $aLima :$bMinisterio de Salud,$c2020"
  subfields:
    a: {codes: unknown_places, open: true}
    b: {codes: unknown_agents, open: true}
    c: {codes: unknown_dates, open: true}
"300":
  section: 5.3.18
  help: Sin abreviaturas, salvo las unidades (cm, mm, plg, rpm). | No abbreviations, except for units (cm, mm, plg, rpm).
  example: "## $a1 cartel :$bilustraciones en color ;$c86 x 62 cm"
  subfields:
    b: {codes: physical_details, open: true}
"336": {section: 5.3.19, example: "## $aimagen fija$2rdacontent"}
"337": {section: 5.3.20, example: "## $asin mediación$2rdamedia"}
"338": {section: 5.3.21, example: "## $ahoja$2rdacarrier"}
"347":
  section: 5.3.22
  example: "## $aarchivo de texto$bPDF"
  subfields:
    a: {codes: file_types, open: true}
"490": {section: 5.3.23, example: "0# $aSerie audiovisual ;$vCD-02"}
"500":
  section: 5.3.24
  example: "## $aTítulo tomado del marbete"
  subfields:
    a: {codes: general_notes, open: true}
"504":
  section: 5.3.25
  example: "## $aDiscografía: páginas 105-111."
  subfields:
    a: {codes: bibliography_notes, open: true}
"505": {section: 5.3.26}
"508": {section: 5.3.27, example: "## $aMúsica, Miguel Heredia ; cámara, Jorge Valdivia."}
"511": {section: 5.3.28, example: "0# $aLuis Heredia, violín ; Roberto Núñez, clavecín."}
"520": {section: 5.3.29}
"521":
  section: 5.3.30
  example: "3# $aPara escolares de educación primaria."
  subfields:
    a: {codes: audience_notes, open: true}
"534": {section: 5.3.31, example: "## $pPublicado originalmente:$cNueva York : Harper & Row, 1972."}
"538":
  section: 5.3.32
  example: "## $aSistema PAL."
  subfields:
    a: {codes: system_notes, open: true}
"541":
  section: 5.3.33
  help: Uno por ejemplar. La fecha se guarda como aaaammdd, y 00000000 si no se conoce. | One for each copy. The date is kept as yyyymmdd, and 00000000 if unknown.
  example: "## $cDepósito Legal ;$aMinisterio de Salud ;$d20230216 ;$hS/ 30.00"
  subfields:
    c: {codes: acquisition_methods, open: true}
"546": {section: 5.3.34, example: "## $aTexto en inglés, francés y español."}
"562": {section: 5.6.5}
"600":
  section: 5.3.35
  example: "18 $aCáceres, Zoila Aurora,$d1877-1958$vArchivos"
  ind2: &thesaurus
    name: Lista de materias | Thesaurus
    codes:
      "8": Biblioteca Nacional del Perú
      "4": Sin especificar | Not stated
      "7": Se indica en $2 | Given in $2
      "0": Library of Congress
      "1": LC para niños | LC for children
      "2": MeSH
      "3": NAL
      "5": Canadá | Canada
      "6": Répertoire de vedettes-matière
  subfields: &subdivided
    v: &form {codes: form_subdivisions, open: true}
    x: &topic {codes: topical_subdivisions, open: true}
"610": {section: 5.3.36, example: "28 $aMuseo del Prado$vCatálogos", ind2: *thesaurus, subfields: *subdivided}
"611": {ind2: *thesaurus, subfields: *subdivided}
"630": {ind2: *thesaurus, subfields: *subdivided}
"650":
  section: 5.3.37
  example: "18 $aDengue$zPerú$xPrevención$vDípticos"
  ind2: *thesaurus
  subfields:
    a: {codes: headings, open: true}
    v: *form
    x: *topic
"651": {section: 5.3.38, example: "#8 $aLima (Perú)$vFotografías", ind2: *thesaurus, subfields: *subdivided}
"655": {section: 5.6.10, example: "#4 $aLibros electrónicos", ind2: *thesaurus}
"700": {section: 5.3.39, example: "1# $aWust, Walter H.,$d1967-$efotógrafo", subfields: *designated}
"710": {section: 5.3.40, example: "1# $aPerú.$bMinisterio de Salud,$eentidad editora", subfields: *designated}
"711": {section: 5.3.41, example: "2# $aJuegos Olímpicos$n(21° :$d1976 :$cMontreal, Quebec)"}
"830": {section: 5.3.23, example: "#0 $aEstudios históricos (Instituto de Estudios Peruanos)"}
"856": {section: 5.3.42, example: "40 $uhttp://hdl.handle.net/20.500.11967/1140"}
