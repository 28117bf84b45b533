# Each entry changes MARC 21's field of the same tag.
"008":
  section: "8.1"
  help: Fechas, país (ISO 3166, tres letras), público y contenido. Las fechas, el país, el idioma y las ilustraciones se deducen de lo ya escrito.
  example: "210520s2010####pera###g######000#0#spa#d"
"020":
  section: "8.2"
  help: El ISBN, sin guiones. El precio va en $c, y un número equivocado, en $z.
  example: "## $a9786124662492"
"040":
  section: "8.2"
  help: La UNSAAC cataloga en español y con RDA. Elija la biblioteca que transcribe el registro.
  example: "## $aUNSAAC$bspa$cBE-AR$erda"
  subfields:
    c: {name: Biblioteca | Branch, codes: branches, required: true}
"041":
  section: "8.2"
  help: El idioma del texto y, si es una traducción, el del original.
  example: "1# $aspa$hfre"
"050":
  section: "8.2"
  help: La signatura, en las bibliotecas que clasifican con LC o NLM. La barra tras la clase se pone sola.
  example: "04 $aJK609/$bM32$d2010"
  subfields:
    d: {name: Año | Year, obsolete: false, repeatable: false}
"082":
  section: "8.2"
  help: La signatura de un libro, con su clase, su notación interna y el año. Una obra de referencia lleva R delante.
  example: "04 $a711.1/$bT45$22010"
  subfields:
    b: Notación interna | Item number
    "2": Año de publicación | Year of publication
"084":
  name: Signatura de tesis | Thesis shelf mark
  section: "8.2"
  help: T, las letras de la especialidad, un guion y el grado (B bachiller, T título, M maestría, D doctorado). Deje el número en blanco y recibirá el siguiente al guardar.
  example: "0# $aTAR-T/$b0150"
  ind1:
    name: Universidad | University
    codes: {"0": Peruana | Peruvian, "1": Extranjera | Foreign}
  subfields:
    a: {name: Prefijo | Prefix, codes: thesis_prefixes, open: true, required: true}
    b: Número correlativo | Running number
"100":
  section: "8.3"
  help: El primer autor, por sus apellidos. Un registro lleva solo uno de los campos 100, 110 y 111.
  example: "1# $aVallejo, César$d1892-1938"
"110":
  section: "8.3"
  help: La entidad que creó la obra, seguida de sus dependencias.
  example: "2# $aUniversidad Nacional Mayor de San Marcos$bFacultad de Letras y Ciencias Humanas"
  subfields:
    a: {repeatable: true}
    u: {repeatable: true}
"111":
  section: "8.3"
  help: El congreso, la feria o la reunión de donde sale la obra, con su lugar y su año.
  example: "2# $aConferencia Internacional del Trabajo$cGinebra$d2001"
"245":
  section: "8.3"
  help: Copie el título como aparece, erratas incluidas, y empiece el subtítulo con minúscula. Los artículos, números y signos iniciales no ordenan.
  example: "10 $aGestión del talento humano:$bel nuevo papel de los recursos humanos /$cIdalberto Chiavenato; Germán Villamizar, traductor."
"246":
  section: "8.3"
  help: Otro título que lleve la obra, o el original. Si el primer indicador es 0 o 1, explique en un 500 dónde figura.
  example: "10 $aLa doble vida de Gwendolynne"
"250":
  section: "8.3"
  help: La edición, con las palabras y abreviaturas del libro. Cada edición tiene su propio registro.
  example: "## $a4ta edición corregida."
"264":
  section: "8.4"
  help: Lugar, editor y año; una tesis no lleva editor. Lo que se deje en blanco consta como no identificado, y lo tomado de otra fuente va entre corchetes.
  example: "#1 $aBogotá:$bPlaneta,$c2010"
"300":
  section: "8.5"
  help: Páginas, ilustraciones y alto en centímetros enteros. Solo se abrevian las medidas.
  example: "## $a70 hojas:$bilustraciones a colores;$c26 cm. +$e2 planos"
  subfields:
    b: {repeatable: true}
    e: {repeatable: true}
"336":
  section: "8.5"
  example: "## $atexto$2rdacontent"
"337":
  section: "8.5"
  example: "## $asin mediación$2rdamedia"
"338":
  section: "8.5"
  example: "## $avolumen$2rdacarrier"
"440":
  name: Serie | Series
  obsolete: false
  section: "8.6"
  help: El título de la colección como aparece en el libro, y su número.
  example: "#0 $aLibros universitarios$pmetodología$v5"
