'010':
  name: N.º de control de la Library of Congress | Library of Congress control number
  help: El número que la Library of Congress dio a su registro.
  example: '## $a2001012345'
  unique: true
  subfields:
    a: Número | Number
    b: Número del NUCMC | NUCMC number (R)
    z: Número anulado | Cancelled number (R)
    '8': Enlace entre campos | Field link (R)
'013':
  name: Datos de la patente | Patent data (R)
  help: El número y los trámites de una patente.
  example: '## $a2185479$bsp$cA1'
  subfields:
    a: Número | Number
    b: País | Country
    c: Tipo de número | Type of number
    d: Fecha | Date (R)
    e: Estado | Status (R)
    f: Parte interesada | Party (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'015':
  name: N.º de bibliografía nacional | National bibliography number (R)
  help: El número del asiento en una bibliografía nacional.
  example: '## $a90-0412'
  unique: true
  subfields:
    a: Número | Number (R)
    q: Aclaración | Qualifier (R)
    z: Número anulado | Cancelled number (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'016':
  name: N.º de control de una agencia nacional | National agency control number (R)
  help: El número del registro en otra biblioteca nacional.
  example: 7# $abimo0001234567$2SpMaBN
  unique: true
  ind1:
    name: Agencia | Agency
    codes:
      '#': Biblioteca y Archivos de Canadá | Library and Archives Canada
      '7': Se indica en $2 | Given in $2
  subfields:
    a: Número | Number
    z: Número anulado | Cancelled number (R)
    '2': Fuente | Source
    '8': Enlace entre campos | Field link (R)
'017':
  name: Depósito legal o copyright | Legal deposit or copyright number (R)
  help: El número de depósito legal o de registro de la propiedad intelectual, y quién lo asignó.
  example: '## $a2020-08728$bBiblioteca Nacional del Perú'
  unique: true
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Depósito legal o copyright | Legal deposit or copyright
      '8': Ninguno | None
  subfields:
    a: Número | Number (R)
    b: Entidad que lo asigna | Assigned by
    d: Fecha | Date
    i: Texto que precede | Introductory text
    z: Número anulado | Cancelled number (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
018:
  name: Código de tasa por copia | Article-fee code
  help: El código de derechos de reproducción impreso en un artículo.
  example: '## $a0844021842/78/010032-08{$}01.25/1'
  subfields:
    a: Código | Code
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'020':
  name: ISBN (R)
  help: Uno por campo, sin guiones. El volumen o la encuadernación van en la aclaración; un ISBN mal impreso, en $z. | One a field, without hyphens. Volume or binding go in the qualifier; a misprinted ISBN in $z.
  example: '## $a9789500301428$qrústica'
  unique: true
  subfields:
    a: ISBN
    q: Aclaración | Qualifier (R)
    c: Precio | Price
    z: ISBN erróneo o anulado | Wrong or cancelled ISBN (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    b: En desuso | Former subfield (obsolete)
'022':
  name: ISSN (R)
  help: El ISSN de la publicación, con su guion. | The serial's ISSN, with its hyphen.
  example: '## $a0325-0024'
  unique: true
  ind1:
    name: Interés internacional | International interest
    codes:
      '#': Sin indicar | Not stated
      '0': Sí | Yes
      '1': 'No'
  subfields:
    a: ISSN
    y: ISSN erróneo | Wrong ISSN (R)
    z: ISSN anulado | Cancelled ISSN (R)
    '0': N.º de autoridad | Authority number
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    b: En desuso | Former subfield (obsolete)
    c: En desuso | Former subfield (obsolete)
    l: En desuso | Former subfield (obsolete)
    m: En desuso | Former subfield (obsolete)
'023':
  name: ISSN de grupo | Cluster ISSN (R)
  help: El ISSN que reúne los soportes o los títulos sucesivos de una publicación.
  example: 0# $a0325-0024
  unique: true
  ind1:
    name: Tipo | Type
    codes:
      '0': ISSN-L
      '1': ISSN-H
  subfields:
    a: ISSN de grupo | Cluster ISSN
    y: ISSN erróneo | Wrong ISSN (R)
    z: ISSN anulado | Cancelled ISSN (R)
    '0': N.º de autoridad | Authority number
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'024':
  name: Otro identificador | Other identifier (R)
  help: Un DOI, ISMN, código de barras u otro número normalizado.
  example: 7# $a10.1000/182$2doi
  unique: true
  ind1:
    name: Tipo | Type
    codes:
      '8': Sin especificar | Unspecified
      '0': ISRC
      '1': UPC
      '2': ISMN
      '3': EAN
      '4': SICI
      '7': Se indica en $2 | Given in $2
  ind2:
    name: Difiere del código de barras | Differs from the bar code
    codes:
      '#': Sin indicar | Not stated
      '0': 'No'
      '1': Sí | Yes
  subfields:
    a: Número | Number
    c: Precio | Price
    d: Código adicional | Added code
    q: Aclaración | Qualifier (R)
    z: Número anulado | Cancelled number (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    b: En desuso | Former subfield (obsolete)
'025':
  name: N.º de adquisición en el extranjero | Overseas acquisition number (R)
  help: El número de un programa de adquisiciones de la Library of Congress.
  example: '## $aLACAP67-3676'
  unique: true
  subfields:
    a: Número | Number (R)
    '8': Enlace entre campos | Field link (R)
'026':
  name: Huella tipográfica | Fingerprint (R)
  help: Los grupos de caracteres que identifican una impresión antigua.
  example: '## $edete nkck vess lodo 3$2fei'
  subfields:
    a: Grupos primero y segundo | First two groups
    b: Grupos tercero y cuarto | Last two groups
    c: Fecha | Date
    d: Volumen | Volume (R)
    e: Huella sin dividir | Whole fingerprint
    '2': Fuente | Source
    '5': Institución | Institution (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'027':
  name: N.º normalizado de informe técnico | Standard technical report number (R)
  help: El ISRN o STRN de un informe.
  example: '## $aCIEMAT--1043'
  subfields:
    a: Número | Number
    q: Aclaración | Qualifier (R)
    z: Número anulado | Cancelled number (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
028:
  name: N.º de editor | Publisher's number (R)
  help: El número de catálogo, matriz o plancha de un disco, un video o una partitura, y su sello.
  example: 02 $aCD-1042$bDiscos del Sur
  ind1:
    name: Tipo | Type
    codes:
      '0': N.º de edición del disco | Issue number
      '1': N.º de matriz | Matrix number
      '2': N.º de plancha | Plate number
      '3': Otro n.º de música | Other music number
      '4': N.º de video | Video number
      '5': Otro n.º de editor | Other publisher's number
      '6': N.º de distribuidor | Distributor's number
  ind2:
    name: Nota y asiento | Note and added entry
    codes:
      '0': Ninguno | Neither
      '1': Ambos | Both
      '2': Solo nota | Note only
      '3': Solo asiento | Added entry only
  subfields:
    a: Número | Number
    b: Sello o editor | Label or publisher
    q: Aclaración | Qualifier (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'030':
  name: CODEN (R)
  help: El código de seis caracteres de una revista científica.
  example: '## $aJACSAT'
  subfields:
    a: CODEN
    z: CODEN anulado | Cancelled CODEN (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'031':
  name: Íncipit musical | Musical incipit (R)
  help: El comienzo de una pieza, en notación codificada.
  example: '## $a01$b01$c01$gG-2$oc$p''4CDEF/$2pe'
  subfields:
    a: N.º de obra | Work number
    b: N.º de movimiento | Movement number
    c: N.º de fragmento | Excerpt number
    d: Encabezado | Caption (R)
    e: Papel | Role
    g: Clave | Clef
    m: Voz o instrumento | Voice or instrument
    n: Armadura | Key signature
    o: Compás | Time signature
    p: Notación | Notation
    q: Nota | Note (R)
    r: Tonalidad o modo | Key or mode
    s: Validez | Validity (R)
    t: Comienzo del texto | Opening words (R)
    y: Texto del enlace | Link text (R)
    z: Nota pública | Public note (R)
    u: Dirección web | Web address (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'032':
  name: N.º de registro postal | Postal registration number (R)
  help: El número con que el correo autoriza una publicación periódica.
  example: '## $a686310$bUSPS'
  subfields:
    a: Número | Number
    b: Entidad que lo asigna | Assigned by
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'033':
  name: Fecha y lugar de un acontecimiento | Date and place of an event (R)
  help: Cuándo y dónde se grabó, emitió o halló el material, en forma codificada.
  example: 00 $a20190728$pLima
  ind1:
    name: Tipo de fecha | Type of date
    codes:
      '#': Sin indicar | Not stated
      '0': Una | One
      '1': Varias | Several
      '2': Un período | A range
  ind2:
    name: Acontecimiento | Event
    codes:
      '#': Sin indicar | Not stated
      '0': Grabación | Capture
      '1': Emisión | Broadcast
      '2': Hallazgo | Finding
  subfields:
    a: Fecha y hora | Date and time (R)
    b: Código del área | Area code (R)
    c: Código de la subárea | Subarea code (R)
    p: Lugar | Place (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'034':
  name: Datos cartográficos codificados | Coded cartographic data (R)
  help: La escala y las coordenadas del campo 255, en forma codificada.
  example: 1# $aa$b100000
  ind1:
    name: Escala | Scale
    codes:
      '1': Una | One
      '0': Indeterminada | Undetermined
      '3': Un intervalo | A range
      '2': En desuso | Former value (obsolete)
  ind2:
    name: Anillo | Ring
    codes:
      '#': No corresponde | Not applicable
      '0': Exterior | Outer
      '1': De exclusión | Exclusion
  subfields:
    a: Clase de escala | Kind of scale
    b: Escala horizontal | Horizontal scale (R)
    c: Escala vertical | Vertical scale (R)
    d: Longitud oeste | Western longitude
    e: Longitud este | Eastern longitude
    f: Latitud norte | Northern latitude
    g: Latitud sur | Southern latitude
    h: Escala angular | Angular scale (R)
    j: Declinación norte | Northern declination
    k: Declinación sur | Southern declination
    m: Ascensión recta este | Eastern right ascension
    n: Ascensión recta oeste | Western right ascension
    p: Equinoccio | Equinox
    r: Distancia a la Tierra | Distance from Earth
    s: Latitud del anillo | Ring latitude (R)
    t: Longitud del anillo | Ring longitude (R)
    x: Fecha inicial | First date
    y: Fecha final | Last date
    z: Cuerpo celeste | Celestial body
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'035':
  name: N.º de control en otro sistema | Number in another system (R)
  help: El número del registro en el sistema del que procede, con su código entre paréntesis.
  example: '## $a(OCoLC)1234567'
  unique: true
  subfields:
    a: Número | Number
    z: Número anulado | Cancelled number (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'036':
  name: N.º del estudio original | Original study number
  help: El número que su productor dio a un archivo de datos.
  example: '## $aCIS 2735$bCentro de Investigaciones Sociológicas'
  subfields:
    a: Número | Number
    b: Entidad que lo asigna | Assigned by
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'037':
  name: Dónde se consigue | Source of acquisition (R)
  help: El proveedor al que puede pedirse y su número de pedido.
  example: '## $aE-204$bLibrería universitaria'
  ind1:
    name: Secuencia | Sequence
    codes:
      '#': Única o primera | Only or first
      '2': Intermedia | Intervening
      '3': Actual | Current
  subfields:
    a: N.º de pedido | Stock number
    b: Proveedor | Supplier
    c: Precio | Price (R)
    f: Forma de la edición | Form of issue (R)
    g: Otras características | Other characteristics (R)
    n: Nota | Note (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
038:
  name: Licenciante del registro | Record licensor
  help: El código de quien licencia el contenido del registro.
  example: '## $aUk'
  subfields:
    a: Licenciante | Licensor
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'040':
  name: Fuente de la catalogación | Cataloguing source
  help: Quién hizo el registro, en qué lengua y con qué reglas. | Who made the record, in what language and by which rules.
  example: '## $aBC$bspa$erda$cBC'
  subfields:
    a: Centro catalogador | Cataloguing agency
    b:
      name: Lengua del registro | Language of the record
      codes: languages
    c: Centro que transcribe | Transcribing agency
    d: Centro que modifica | Modifying agency (R)
    e: Reglas | Rules (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'041':
  name: Lenguas | Languages (R)
  help: Úselo si hay más de una lengua o es una traducción. La primera pasa al 008. | Use it for several languages or a translation. The first goes to the 008.
  example: 1# $aspa$hfre
  ind1:
    name: Es traducción | Is a translation
    codes:
      '#': Sin indicar | Not stated
      '0': 'No'
      '1': Sí | Yes
  ind2:
    name: Lista de códigos | Code list
    codes:
      '#': MARC
      '7': Se indica en $2 | Given in $2
  subfields:
    a:
      name: Lengua del texto | Language of the text (R)
      codes: languages
    h:
      name: Lengua original | Original language (R)
      codes: languages
    b:
      name: Del resumen | Of the summary (R)
      codes: languages
    d:
      name: De lo cantado o hablado | Of what is sung or spoken (R)
      codes: languages
    e:
      name: Del libreto | Of the libretto (R)
      codes: languages
    f:
      name: Del sumario | Of the table of contents (R)
      codes: languages
    g:
      name: Del material anejo | Of accompanying material (R)
      codes: languages
    i:
      name: De los intertítulos | Of intertitles (R)
      codes: languages
    j:
      name: De los subtítulos | Of subtitles (R)
      codes: languages
    k:
      name: De la traducción intermedia | Of an intermediate translation (R)
      codes: languages
    m:
      name: Original del material anejo | Original of accompanying material (R)
      codes: languages
    n:
      name: Original del libreto | Original of the libretto (R)
      codes: languages
    p:
      name: De los subtítulos para sordos | Of captions (R)
      codes: languages
    q:
      name: Del audio accesible | Of accessible audio (R)
      codes: languages
    r:
      name: De señas | Of sign language (R)
      codes: languages
    t:
      name: De la transcripción | Of the transcript (R)
      codes: languages
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    c: En desuso | Former subfield (obsolete)
'042':
  name: Código de autenticación | Authentication code
  help: El programa cooperativo que revisó el registro.
  example: '## $apcc'
  subfields:
    a: Código | Code (R)
'043':
  name: Área geográfica | Geographic area (R)
  help: Las regiones de las que trata la obra. | The regions that the work is about.
  example: '## $as-pe---'
  subfields:
    a:
      name: Área | Area (R)
      codes: areas
    b: Código local | Local code (R)
    c: Código ISO | ISO code (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'044':
  name: Países de publicación | Countries of publication
  help: Todos los países, cuando son varios; el primero es el del 008.
  example: '## $aag$asp'
  subfields:
    a:
      name: País | Country (R)
      codes: countries
    b: Código local | Local code (R)
    c: Código ISO | ISO code (R)
    '2': Fuente | Source (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'045':
  name: Período del contenido | Period of the content
  help: La época de la que trata la obra, en forma codificada.
  example: 2# $bd1879$bd1884
  ind1:
    name: Tipo de período | Type of period
    codes:
      '#': Solo el código | Code only
      '0': Una fecha | One date
      '1': Varias fechas | Several dates
      '2': Un intervalo | A range
  subfields:
    a: Código del período | Period code (R)
    b: Fecha desde 9999 a. C. | Date from 9999 BCE on (R)
    c: Fecha anterior a 9999 a. C. | Date before 9999 BCE (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'046':
  name: Fechas especiales | Special dates (R)
  help: Fechas que no caben en el 008, como la de creación de la obra.
  example: '## $k1609'
  ind1:
    name: Se refiere a | Refers to
    codes:
      '#': Sin indicar | Not stated
      '1': La obra | The work
      '2': La expresión | The expression
      '3': La manifestación | The manifestation
  subfields:
    a: Tipo de fecha | Type of date
    b: Fecha 1, a. C. | Date 1, BCE
    c: Fecha 1, d. C. | Date 1, CE
    d: Fecha 2, a. C. | Date 2, BCE
    e: Fecha 2, d. C. | Date 2, CE
    j: Modificación | Modified
    k: Inicio de la creación | Creation began
    l: Fin de la creación | Creation ended
    m: Inicio de la vigencia | Valid from
    n: Fin de la vigencia | Valid until
    o: Inicio del contenido reunido | Aggregated content from
    p: Fin del contenido reunido | Aggregated content until
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'047':
  name: Formas de composición | Forms of composition (R)
  help: Los códigos de las formas musicales, cuando son varias.
  example: '## $awz$amr'
  ind2:
    name: Lista de códigos | Code list
    codes:
      '#': MARC
      '7': Se indica en $2 | Given in $2
  subfields:
    a: Código | Code (R)
    '2': Fuente | Source
    '8': Enlace entre campos | Field link (R)
048:
  name: Instrumentos o voces | Instruments or voices (R)
  help: El código y el número de los intérpretes.
  example: '## $aka01$bsa01'
  ind2:
    name: Lista de códigos | Code list
    codes:
      '#': MARC
      '7': Se indica en $2 | Given in $2
  subfields:
    a: Intérprete o conjunto | Performer or ensemble (R)
    b: Solista | Soloist (R)
    '2': Fuente | Source
    '8': Enlace entre campos | Field link (R)
'050':
  name: Signatura de la Library of Congress | Library of Congress call number (R)
  help: La signatura según la clasificación de la Library of Congress.
  example: '#4 $aPQ8519.Q5$bC8 1985'
  ind1:
    name: Está en la LC | Held by LC
    codes:
      '#': Sin indicar | Not stated
      '0': Sí | Yes
      '1': 'No'
  ind2:
    name: Asignada por | Assigned by
    codes:
      '4': Otro centro | Another agency
      '0': La LC | LC
      '#': En desuso | Former value (obsolete)
      '1': En desuso | Former value (obsolete)
      '2': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
  subfields:
    a: Clasificación | Class number (R)
    b: Clave del libro | Item number
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    d: En desuso | Former subfield (obsolete)
'051':
  name: Ejemplar de la Library of Congress | Library of Congress copy (R)
  help: Un ejemplar o tirada adicional de la Library of Congress.
  example: '## $aPQ8519.Q5$bC8$cCopy 2.'
  subfields:
    a: Clasificación | Class number
    b: Clave del libro | Item number
    c: Datos del ejemplar | Copy data
    '8': Enlace entre campos | Field link (R)
'052':
  name: Clasificación geográfica | Geographic classification (R)
  help: El código del área que representa un mapa.
  example: '## $a5310'
  ind1:
    name: Sistema | Scheme
    codes:
      '#': Library of Congress
      '1': Departamento de Defensa de EE. UU. | US Department of Defense
      '7': Se indica en $2 | Given in $2
      '0': En desuso | Former value (obsolete)
  subfields:
    a: Código del área | Area code
    b: Código de la subárea | Subarea code (R)
    d: Localidad | Populated place (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    c: En desuso | Former subfield (obsolete)
'055':
  name: Clasificación asignada en Canadá | Class number assigned in Canada (R)
  help: La signatura que dio una biblioteca canadiense.
  example: 00 $aF3429$bP47
  ind1:
    name: Está en la LAC | Held by LAC
    codes:
      '#': Sin indicar | Not stated
      '0': Sí | Yes
      '1': 'No'
  ind2:
    name: Tipo y origen | Type and source
    codes:
      '0': Signatura LC, de la LAC | LC call number, by LAC
      '1': Clase LC completa, de la LAC | Full LC class, by LAC
      '2': Clase LC incompleta, de la LAC | Partial LC class, by LAC
      '3': Signatura LC, de otra biblioteca | LC call number, by another library
      '4': Clase LC completa, de otra biblioteca | Full LC class, by another library
      '5': Clase LC incompleta, de otra biblioteca | Partial LC class, by another library
      '6': Otra signatura, de la LAC | Other call number, by LAC
      '7': Otra clase, de la LAC | Other class, by LAC
      '8': Otra signatura, de otra biblioteca | Other call number, by another library
      '9': Otra clase, de otra biblioteca | Other class, by another library
  subfields:
    a: Clasificación | Class number
    b: Clave del libro | Item number
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'060':
  name: Signatura de la National Library of Medicine | National Library of Medicine call number (R)
  help: La signatura según la clasificación de medicina de la NLM.
  example: '#4 $aWC 528$bD39'
  ind1:
    name: Está en la NLM | Held by NLM
    codes:
      '#': Sin indicar | Not stated
      '0': Sí | Yes
      '1': 'No'
  ind2:
    name: Asignada por | Assigned by
    codes:
      '4': Otro centro | Another agency
      '0': La NLM | NLM
      '1': En desuso | Former value (obsolete)
      '2': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
      '#': En desuso | Former value (obsolete)
  subfields:
    a: Clasificación | Class number (R)
    b: Clave del libro | Item number
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '8': Enlace entre campos | Field link (R)
'061':
  name: Ejemplar de la National Library of Medicine | National Library of Medicine copy (R)
  help: Un ejemplar adicional de la NLM.
  example: '## $aWC 528$bD39$cCopy 2.'
  subfields:
    a: Clasificación | Class number (R)
    b: Clave del libro | Item number
    c: Datos del ejemplar | Copy data
    '8': Enlace entre campos | Field link (R)
'066':
  name: Juegos de caracteres | Character sets
  help: Los alfabetos no latinos de un registro en MARC-8; en Unicode no se usa.
  example: '## $c(N'
  subfields:
    a: Juego G0 | G0 set
    b: Juego G1 | G1 set
    c: Juego alternativo | Alternate set (R)
'070':
  name: Signatura de la National Agricultural Library | National Agricultural Library call number (R)
  help: La signatura que dio la NAL.
  example: 0# $aSB211.P8$bP37
  ind1:
    name: Está en la NAL | Held by NAL
    codes:
      '#': Sin indicar | Not stated
      '0': Sí | Yes
      '1': 'No'
  subfields:
    a: Clasificación | Class number (R)
    b: Clave del libro | Item number
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '8': Enlace entre campos | Field link (R)
'071':
  name: Ejemplar de la National Agricultural Library | National Agricultural Library copy (R)
  help: Un ejemplar adicional de la NAL.
  example: '## $aSB211.P8$bP37$cCopy 2'
  subfields:
    a: Clasificación | Class number (R)
    b: Clave del libro | Item number
    c: Datos del ejemplar | Copy data (R)
    '8': Enlace entre campos | Field link (R)
'072':
  name: Categoría temática | Subject category (R)
  help: El código de una categoría amplia de un tesauro.
  example: '#7 $aHIS$x033000$2bisacsh'
  ind2:
    name: Lista de códigos | Code list
    codes:
      '7': Se indica en $2 | Given in $2
      '0': NAL
      '#': En desuso | Former value (obsolete)
  subfields:
    a: Código | Code
    x: Subdivisión | Subdivision (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'074':
  name: N.º de la GPO | GPO item number (R)
  help: El número de distribución de una publicación oficial de Estados Unidos.
  example: '## $a1002-A'
  subfields:
    a: Número | Number
    z: Número anulado | Cancelled number (R)
    '8': Enlace entre campos | Field link (R)
080:
  name: Clasificación Decimal Universal | Universal Decimal Classification (R)
  help: La notación de la CDU. | The UDC number.
  example: '## $a821.134.2(899)-34'
  ind1:
    name: Edición | Edition
    codes:
      '#': Sin indicar | Not stated
      '0': Completa | Full
      '1': Abreviada | Abridged
  subfields:
    a: Notación | Number
    b: Clave del libro | Item number
    x: Auxiliar común | Common auxiliary (R)
    '2': Edición | Edition
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
082:
  name: Clasificación Dewey | Dewey classification (R)
  help: El número de Dewey y la clave del autor, que forman la signatura. | The Dewey number and the author mark, which make the call number.
  example: 04 $a863$bQUI$223
  ind1:
    name: Edición | Edition
    codes:
      '0': Completa | Full
      '1': Abreviada | Abridged
      '7': Otra | Other
      '#': En desuso | Former value (obsolete)
      '2': En desuso | Former value (obsolete)
  ind2:
    name: Asignada por | Assigned by
    codes:
      '4': Otro centro | Another agency
      '0': La LC | LC
      '#': Sin indicar | Not stated
  subfields:
    a: Clasificación | Class number (R)
    b: Clave del libro | Item number
    m: Normal u opcional | Standard or optional
    q: Asignada por | Assigned by
    '2': Edición | Edition
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
083:
  name: Clasificación Dewey adicional | Additional Dewey number (R)
  help: Otro número de Dewey por el que conviene encontrar la obra.
  example: 0# $a398.2$223
  ind1:
    name: Edición | Edition
    codes:
      '0': Completa | Full
      '1': Abreviada | Abridged
      '7': Otra | Other
  subfields:
    a: Clasificación | Class number (R)
    c: Fin del intervalo | End of the span (R)
    m: Normal u opcional | Standard or optional
    q: Asignada por | Assigned by
    y: N.º de la tabla interna | Internal table number (R)
    z: Tabla | Table (R)
    '2': Edición | Edition
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
084:
  name: Otra clasificación | Other classification (R)
  help: La notación de un sistema que no tiene campo propio. | A number of a scheme that has no field of its own.
  example: '## $aI21$2jelc'
  subfields:
    a: Clasificación | Class number (R)
    b: Clave del libro | Item number
    q: Asignada por | Assigned by
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
085:
  name: Componentes de un número sintetizado | Parts of a built number (R)
  help: Cómo se construyó un número de Dewey.
  example: '## $b551.48$z2$s85'
  subfields:
    a: Número con las instrucciones | Number with the instructions (R)
    b: Número base | Base number (R)
    c: Fin del intervalo | End of the span (R)
    f: Indicador de faceta | Facet indicator (R)
    r: Raíz | Root (R)
    s: Cifras tomadas del esquema | Digits from the schedule (R)
    t: Cifras tomadas de una tabla interna | Digits from an internal table (R)
    u: Número analizado | Number analysed (R)
    v: Número en la tabla interna | Number in the internal table (R)
    w: Tabla interna | Internal table (R)
    y: N.º de la tabla interna | Internal table number (R)
    z: Tabla | Table (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
086:
  name: Clasificación de documentos oficiales | Government document number (R)
  help: La notación de un sistema de publicaciones oficiales.
  example: '0# $aA 1.1:'
  ind1:
    name: Sistema | Scheme
    codes:
      '#': Se indica en $2 | Given in $2
      '0': Estados Unidos | United States
      '1': Canadá | Canada
      '2': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
      '4': En desuso | Former value (obsolete)
      '5': En desuso | Former value (obsolete)
      '6': En desuso | Former value (obsolete)
      '7': En desuso | Former value (obsolete)
      '8': En desuso | Former value (obsolete)
      '9': En desuso | Former value (obsolete)
  subfields:
    a: Clasificación | Class number
    z: Número anulado | Cancelled number (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
088:
  name: N.º de informe | Report number (R)
  help: El número de un informe, si no es normalizado.
  example: '## $aLC/L.3412'
  subfields:
    a: Número | Number
    z: Número anulado | Cancelled number (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
