# Fields of MARC 21 for holdings that a bibliographic record may embed.
"842":
  name: Forma física de las existencias | Physical form of the holdings
  help: El soporte de lo que tiene la biblioteca, en palabras.
  example: "## $aMicroficha"
  unique: true
  subfields:
    a: Forma física | Physical form
    "6": Enlace con un 880 | Link to an 880
    "8": Enlace entre campos | Field link (R)
"843":
  like: "533"
  name: Reproducción que se posee | Reproduction held (R)
  help: Los datos de la copia que tiene la biblioteca, cuando no es el original.
  example: "## $aMicrofilme.$bLima :$cBiblioteca Nacional del Perú,$d1985."
  unique: true
"844":
  like: "842"
  name: Nombre de la unidad | Name of the unit
  help: El nombre propio de la parte a la que se refieren las existencias.
  example: "## $aSuplemento dominical"
  subfields:
    a: Nombre | Name
"845":
  like: "540"
  name: Uso de las existencias | Use of the holdings (R)
  help: Las condiciones para usar o copiar lo que tiene la biblioteca.
  example: "## $aNo se fotocopia."
  unique: true
_levels:
  name: Niveles | Levels
  unique: true
  subfields:
    a: Numeración, nivel 1 | Numbering, level 1
    b: Numeración, nivel 2 | Numbering, level 2
    c: Numeración, nivel 3 | Numbering, level 3
    d: Numeración, nivel 4 | Numbering, level 4
    e: Numeración, nivel 5 | Numbering, level 5
    f: Numeración, nivel 6 | Numbering, level 6
    g: Otra numeración, nivel 1 | Other numbering, level 1
    h: Otra numeración, nivel 2 | Other numbering, level 2
    i: Cronología, nivel 1 | Chronology, level 1
    j: Cronología, nivel 2 | Chronology, level 2
    k: Cronología, nivel 3 | Chronology, level 3
    l: Cronología, nivel 4 | Chronology, level 4
    m: Otra cronología | Other chronology
    o: Tipo o título de la unidad | Type or title of the unit (R)
    t: Ejemplar | Copy
    "6": Enlace con un 880 | Link to an 880
    "8": Enlace entre campos | Field link (R)
"853":
  like: "855"
  name: Patrón de numeración | Numbering pattern (R)
  help: Cómo se llaman los volúmenes y números de una seriada, y cada cuánto salen.
  example: "20 $81$av.$bn.º$u12$vr$i(year)$j(month)$wm"
  ind1:
    name: Resumir y detallar | Compressing and expanding
    codes:
      "0": No se puede | Neither is possible
      "1": Solo resumir | Compressing only
      "2": Ambas cosas | Both
      "3": Se desconoce | Unknown
  ind2:
    name: Revisión de los nombres | Checking of the captions
    codes:
      "0": Verificados, todos los niveles | Verified, every level
      "1": Verificados, quizá falten niveles | Verified, levels may be missing
      "2": Sin verificar, todos los niveles | Unverified, every level
      "3": Sin verificar, quizá falten niveles | Unverified, levels may be missing
"854":
  like: "853"
  name: Patrón de los suplementos | Pattern of the supplements (R)
  help: Cómo se numeran los suplementos.
  example: "00 $81$aanexo$i(year)"
"855":
  like: _levels
  name: Patrón de los índices | Pattern of the indexes (R)
  help: Cómo se numeran los índices.
  example: "## $81$av.$i(year)"
  subfields:
    n: Nota sobre el patrón | Note on the pattern
    p: Piezas por entrega | Pieces an issue
    u: Unidades por nivel superior | Units in the next higher level (R)
    v: Continuidad de la numeración | Continuity of the numbering (R)
    w: Frecuencia | Frequency
    x: Cambio de calendario | Calendar change
    y: Regularidad | Regularity (R)
    z: Sistema de numeración | Numbering scheme (R)
    "2": Fuente de las abreviaturas | Source of the abbreviations (R)
    "3": Parte a que se refiere | Materials specified
"863":
  like: _levels
  name: Números que se poseen | Issues held (R)
  help: Los volúmenes y números que hay, según el patrón del 853 con el mismo $8.
  example: "40 $81.1$a1-12$i1983-1994"
  ind1:
    name: Nivel | Level
    codes:
      "#": Sin indicar | Not stated
      "3": Resumido | Summary
      "4": Detallado | Detailed
      "5": Detallado, con piezas | Detailed, with pieces
  ind2:
    name: Forma | Form
    codes:
      "#": Sin indicar | Not stated
      "0": Por tramos | Compressed
      "1": Uno por uno | Uncompressed
      "2": Por tramos, se muestra el texto | Compressed, shown as text
      "3": Uno por uno, se muestra el texto | Uncompressed, shown as text
      "4": No se publicó | Not published
  subfields:
    n: Año gregoriano | Gregorian year
    p: Identificación de la pieza | Piece designation
    q: Estado de la pieza | Condition of the piece
    s: Código de derechos | Copyright fee code (R)
    v: Fecha de emisión | Date of issue (R)
    w: Interrupción | Break
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
"864":
  like: "863"
  name: Suplementos que se poseen | Supplements held (R)
  help: Los suplementos que hay, según el patrón del 854.
  example: "41 $81.1$a2$i1990"
"865":
  like: "863"
  name: Índices que se poseen | Indexes held (R)
  help: Los índices que hay, según el patrón del 855.
  example: "41 $81.1$a1/10$i1983/1992"
"876":
  name: Datos de una pieza | Data of an item (R)
  help: El número, el costo y el estado de un ejemplar, en el formato de existencias.
  example: "## $a00152$p39001000152"
  unique: true
  subfields:
    a: Número interno | Internal number
    b: Número anulado | Cancelled number (R)
    c: Costo | Cost (R)
    d: Fecha de adquisición | Date acquired (R)
    e: Procedencia | Source (R)
    h: Restricciones de uso | Restrictions on use (R)
    j: Situación | Status (R)
    l: Ubicación temporal | Temporary location (R)
    p: Identificación de la pieza | Piece designation (R)
    r: Identificación anulada | Cancelled designation (R)
    t: N.º de ejemplar | Copy number
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    "3": Parte a que se refiere | Materials specified
    "6": Enlace con un 880 | Link to an 880
    "8": Enlace entre campos | Field link (R)
"877":
  like: "876"
  name: Datos de un suplemento | Data of a supplement (R)
  help: Lo mismo que el 876, para un suplemento.
  example: "## $a00153"
"878":
  like: "876"
  name: Datos de un índice | Data of an index (R)
  help: Lo mismo que el 876, para un índice.
  example: "## $a00154"
