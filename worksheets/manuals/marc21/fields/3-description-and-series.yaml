'300':
  name: Descripción física | Physical description (R)
  help: Cuántas páginas o unidades tiene, qué ilustraciones trae y cuánto mide. | How many pages or units it has, its illustrations and its size.
  example: '## $a126 páginas :$bilustraciones ;$c20 cm'
  subfields:
    a: Extensión | Extent (R)
    b: Ilustraciones y otros detalles | Illustrations and other details
    c: Dimensiones | Dimensions (R)
    e: Material anejo | Accompanying material
    f: Tipo de unidad | Type of unit (R)
    g: Tamaño de la unidad | Size of unit (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    d: En desuso | Former subfield (obsolete)
    m: En desuso | Former subfield (obsolete)
    n: En desuso | Former subfield (obsolete)
'306':
  name: Duración | Playing time
  help: Horas, minutos y segundos, en seis cifras.
  example: '## $a013000'
  subfields:
    a: Duración (hhmmss) | Playing time (hhmmss) (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'307':
  name: Horario | Hours (R)
  help: Cuándo está disponible un servicio.
  example: '## $aDe lunes a viernes, de 9 a 18.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Horario | Hours
      '8': Ninguno | None
  subfields:
    a: Horario | Hours
    b: Otros datos | Other data
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'310':
  name: Frecuencia | Frequency (R)
  help: Cada cuánto aparece hoy la publicación. | How often the serial now appears.
  example: '## $aTrimestral'
  subfields:
    a: Frecuencia | Frequency
    b: Desde | Since
    '0': N.º de autoridad | Authority number
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'321':
  name: Frecuencia anterior | Former frequency (R)
  help: Cada cuánto aparecía antes, y en qué años.
  example: '## $aMensual,$b1980-1995'
  subfields:
    a: Frecuencia | Frequency
    b: Fechas | Dates
    '0': N.º de autoridad | Authority number
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'334':
  name: Modo de emisión | Mode of issuance (R)
  help: Si se publica en una unidad o en varias.
  example: '## $aunidad única$2rdami'
  subfields:
    a: Término | Term
    b: Código | Code
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'335':
  name: Plan de extensión | Extension plan (R)
  help: Si el contenido está completo o sigue creciendo.
  example: '## $aplan estático$2rdaep'
  subfields:
    a: Término | Term
    b: Código | Code
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'336':
  name: Tipo de contenido | Content type (R)
  help: 'La forma en que se expresa la obra: texto, imagen, música. | How the work is expressed: text, image, music.'
  example: '## $atexto$btxt$2rdacontent'
  subfields:
    a:
      name: Término | Term (R)
      codes: rda_content_terms
      open: true
    b:
      name: Código | Code (R)
      codes: rda_content
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'337':
  name: Tipo de medio | Media type (R)
  help: El aparato que hace falta para usarla, o ninguno. | The device needed to use it, or none.
  example: '## $asin mediación$bn$2rdamedia'
  subfields:
    a:
      name: Término | Term (R)
      codes: rda_media_terms
      open: true
    b:
      name: Código | Code (R)
      codes: rda_media
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'338':
  name: Tipo de soporte | Carrier type (R)
  help: 'El objeto que la contiene: volumen, hoja, disco. | The object that holds it: volume, sheet, disc.'
  example: '## $avolumen$bnc$2rdacarrier'
  subfields:
    a:
      name: Término | Term (R)
      codes: rda_carrier_terms
      open: true
    b:
      name: Código | Code (R)
      codes: rda_carrier
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'340':
  name: Medio físico | Physical medium (R)
  help: Los materiales y la técnica con que está hecho.
  example: '## $apapel$cacuarela'
  subfields:
    a: Material de base | Base material (R)
    b: Dimensiones | Dimensions (R)
    c: Material aplicado | Applied material (R)
    d: Técnica | Technique (R)
    e: Montura | Mount (R)
    f: Escala de reducción | Reduction ratio (R)
    g: Color | Colour (R)
    h: Ubicación en el soporte | Location on the medium (R)
    i: Especificaciones técnicas | Technical specifications (R)
    j: Generación | Generation (R)
    k: Disposición | Layout (R)
    l: Encuadernación | Binding (R)
    m: Formato del libro | Book format (R)
    n: Tamaño de letra | Type size (R)
    o: Polaridad | Polarity (R)
    p: Ilustraciones | Illustrations (R)
    q: Grado de reducción | Reduction range (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'341':
  name: Contenido accesible | Accessibility content (R)
  help: Las ayudas que ofrece a quien no puede ver u oír.
  example: 0# $aauditivo$bsubtítulos
  ind1:
    name: Se aplica a | Applies to
    codes:
      '#': Sin indicar | Not stated
      '0': El contenido principal | The main content
      '1': El contenido secundario | The secondary content
  subfields:
    a: Modo de acceso | Access mode
    b: Ayudas textuales | Textual aids (R)
    c: Ayudas visuales | Visual aids (R)
    d: Ayudas auditivas | Auditory aids (R)
    e: Ayudas táctiles | Tactile aids (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'342':
  name: Referencia geoespacial | Geospatial reference (R)
  help: El sistema de coordenadas de unos datos geográficos.
  example: 05 $aWGS 84
  ind1:
    name: Dimensión | Dimension
    codes:
      '0': Horizontal
      '1': Vertical
  ind2:
    name: Método | Method
    codes:
      '0': Geográfico | Geographic
      '1': Proyección | Projection
      '2': Cuadrícula | Grid
      '3': Plano local | Local planar
      '4': Local
      '5': Modelo geodésico | Geodetic model
      '6': Altitud | Altitude
      '7': Se indica en $2 | Given in $2
      '8': Profundidad | Depth
  subfields:
    a: Nombre | Name
    b: Unidades | Units
    c: Resolución de latitud | Latitude resolution
    d: Resolución de longitud | Longitude resolution
    e: Paralelo estándar | Standard parallel (R)
    f: Longitud de la línea oblicua | Oblique line's longitude (R)
    g: Meridiano central | Central meridian
    h: Latitud del centro | Latitude of the centre
    i: Falso este | False easting
    j: Falso norte | False northing
    k: Factor de escala | Scale factor
    l: Altura del punto de vista | Height of the viewpoint
    m: Ángulo acimutal | Azimuthal angle
    n: Longitud del punto de acimut | Longitude of the azimuth point
    o: N.º de Landsat y de órbita | Landsat and path number
    p: Zona | Zone
    q: Elipsoide | Ellipsoid
    r: Semieje mayor | Semi-major axis
    s: Denominador del achatamiento | Flattening denominator
    t: Resolución vertical | Vertical resolution
    u: Codificación vertical | Vertical encoding
    v: Descripción del sistema local | Description of the local system
    w: Georreferencia local | Local georeference
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'343':
  name: Coordenadas planas | Planar coordinates (R)
  help: Cómo se miden las posiciones sobre el plano.
  example: '## $aPar de coordenadas;$bmetros.'
  subfields:
    a: Codificación | Encoding
    b: Unidades de distancia | Distance units
    c: Resolución de la abscisa | Abscissa resolution
    d: Resolución de la ordenada | Ordinate resolution
    e: Resolución de la distancia | Distance resolution
    f: Resolución del rumbo | Bearing resolution
    g: Unidades del rumbo | Bearing units
    h: Dirección de referencia | Reference direction
    i: Meridiano de referencia | Reference meridian
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'344':
  name: Características del sonido | Sound characteristics (R)
  help: Cómo está grabado el sonido.
  example: '## $adigital$gestéreo'
  subfields:
    a: Tipo de grabación | Type of recording (R)
    b: Medio de grabación | Recording medium (R)
    c: Velocidad | Speed (R)
    d: Surco | Groove (R)
    e: Pista | Track (R)
    f: Configuración de la cinta | Tape configuration (R)
    g: Canales | Channels (R)
    h: Reproducción especial | Special playback (R)
    i: Con o sin sonido | Sound or silent (R)
    j: Captura y almacenamiento | Capture and storage (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'345':
  name: Características de la imagen en movimiento | Moving image characteristics (R)
  help: Cómo se proyecta una película.
  example: '## $b24 fps'
  subfields:
    a: Formato de proyección | Presentation format (R)
    b: Velocidad | Speed (R)
    c: Relación de aspecto | Aspect ratio (R)
    d: Tipo de pantalla | Aspect designator (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'346':
  name: Características del video | Video characteristics (R)
  help: El formato y la norma de un video.
  example: '## $aVHS$bNTSC'
  subfields:
    a: Formato | Format (R)
    b: Norma de emisión | Broadcast standard (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'347':
  name: Características del archivo digital | Digital file characteristics (R)
  help: El tipo, el formato y el tamaño de un archivo. | A file's type, format and size.
  example: '## $aarchivo de texto$bPDF'
  subfields:
    a: Tipo de archivo | File type (R)
    b: Formato | Format (R)
    c: Tamaño | Size (R)
    d: Resolución | Resolution (R)
    e: Región | Region (R)
    f: Tasa de bits | Bit rate (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'348':
  name: Características de la música notada | Notated music characteristics (R)
  help: El formato y la notación de una partitura.
  example: '## $apartitura vocal'
  subfields:
    a: Formato | Format (R)
    b: Código del formato | Format code (R)
    c: Notación | Notation (R)
    d: Código de la notación | Notation code (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'351':
  name: Organización de los materiales | Arrangement of the materials (R)
  help: Cómo está ordenada una colección.
  example: '## $bOrden cronológico.'
  subfields:
    a: Organización | Organization (R)
    b: Ordenación | Arrangement (R)
    c: Nivel | Level
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'352':
  name: Representación gráfica digital | Digital graphic representation (R)
  help: Cómo se guardan los datos de un mapa digital.
  example: '## $aVector.'
  subfields:
    a: Método | Method
    b: Tipo de objeto | Object type (R)
    c: N.º de objetos | Objects (R)
    d: Filas | Rows
    e: Columnas | Columns
    f: Capas | Vertical count
    g: Nivel de topología | Topology level
    i: Referencia indirecta | Indirect reference
    q: Formato de la imagen | Image format
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'353':
  name: Contenido complementario | Supplementary content (R)
  help: Índices, bibliografías y otros complementos, con términos de una lista.
  example: '## $aíndice'
  subfields:
    a: Término | Term (R)
    b: Código | Code (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'355':
  name: Clasificación de seguridad | Security classification (R)
  help: El grado de reserva de un documento.
  example: 0# $aReservado
  ind1:
    name: Se aplica a | Applies to
    codes:
      '0': El documento | The document
      '1': El título | The title
      '2': El resumen | The abstract
      '3': La nota de contenido | The contents note
      '4': El autor | The author
      '5': El registro | The record
      '8': Otro elemento | Something else
  subfields:
    a: Clasificación | Classification
    b: Instrucciones de manejo | Handling (R)
    c: Difusión externa | Outside dissemination (R)
    d: Hecho que la levanta | Declassifying event
    e: Sistema | System
    f: País de origen | Country of origin
    g: Fecha de rebaja | Date of downgrading
    h: Fecha de desclasificación | Date of declassification
    j: Autorización | Authorization (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'357':
  name: Control de la difusión | Dissemination control
  help: Los límites que su autor pone a la difusión.
  example: '## $aDifusión restringida$bMinisterio de Salud'
  subfields:
    a: Término de control | Control term
    b: Entidad de origen | Originating agency (R)
    c: Destinatarios | Recipients (R)
    g: Otras restricciones | Other restrictions (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'361':
  name: Procedencia estructurada | Structured provenance (R)
  help: Un antiguo propietario de un ejemplar y la prueba de ello.
  example: 1# $oAntiguo propietario$aPalma, Ricardo$fExlibris
  unique: true
  ind1:
    name: Privacidad | Privacy
    codes:
      '#': Sin indicar | Not stated
      '0': Privada | Private
      '1': Pública | Public
  subfields:
    a: Nombre | Name
    f: Prueba | Evidence (R)
    k: Fecha normalizada | Formatted date
    l: Fecha | Date
    o: Tipo de procedencia | Type of provenance (R)
    s: Signatura del ejemplar | Copy's shelf mark
    y: Identificador del ejemplar | Copy's identifier
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    u: Dirección web | Web address (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'362':
  name: Numeración y fechas | Numbering and dates (R)
  help: El primer número de una publicación seriada y, si cesó, el último. | A serial's first issue and, if it has ceased, its last.
  example: '1# $aComenzó con: año 1, n.º 1 (marzo 1983).'
  ind1:
    name: Forma | Form
    codes:
      '1': Nota libre | Free note
      '0': Normalizada | Formatted
  subfields:
    a: Numeración y fechas | Numbering and dates
    z: Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'363':
  name: Numeración normalizada | Normalized numbering (R)
  help: La numeración del 362, nivel por nivel.
  example: 01 $a1$b1$i1983
  ind1:
    name: Extremo | End
    codes:
      '#': Sin indicar | Not stated
      '0': Inicio | First
      '1': Fin | Last
  ind2:
    name: Estado | State
    codes:
      '#': Sin indicar | Not stated
      '0': Cerrada | Closed
      '1': Abierta | Open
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
    u: Designación textual | Textual designation
    v: Año de publicación | Year of issue
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'365':
  name: Precio comercial | Trade price (R)
  help: El precio de venta y su moneda.
  example: '## $b45.00$cPEN'
  subfields:
    a: Tipo de precio | Type of price
    b: Importe | Amount
    c: Moneda | Currency
    d: Unidad | Unit
    e: Nota | Note
    f: Vigente desde | From
    g: Vigente hasta | Until
    h: Impuesto 1 | Tax 1
    i: Impuesto 2 | Tax 2
    j: País (ISO) | Country (ISO)
    k: País (MARC) | Country (MARC)
    m: Quién lo fija | Set by
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'366':
  name: Disponibilidad comercial | Trade availability (R)
  help: Si la obra está a la venta.
  example: '## $eAgotado'
  subfields:
    a: Identificador del editor | Publisher's identifier
    b: Fecha de publicación | Date of publication
    c: Código de disponibilidad | Availability code
    d: Próxima disponibilidad | Next available
    e: Nota | Note
    f: Categoría de descuento | Discount category
    g: Agotado desde | Out of print since
    j: País (ISO) | Country (ISO)
    k: País (MARC) | Country (MARC)
    m: Agencia | Agency
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'370':
  name: Lugar asociado | Associated place (R)
  help: El lugar donde nació la obra u otro ligado a ella.
  example: '## $gMisiones (Argentina)'
  subfields:
    c: País | Country (R)
    f: Otro lugar | Other place (R)
    g: Lugar de origen | Place of origin (R)
    i: Relación | Relationship (R)
    s: Desde | From
    t: Hasta | Until
    v: Fuente | Source (R)
    u: Dirección web | Web address (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'377':
  name: Lengua asociada | Associated language (R)
  help: La lengua de la obra o de la expresión.
  example: '## $aque'
  ind2:
    name: Lista de códigos | Code list
    codes:
      '#': MARC
      '7': Se indica en $2 | Given in $2
  subfields:
    a:
      name: Lengua | Language (R)
      codes: languages
    l: Nombre de la lengua | Name of the language (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'380':
  name: Forma de la obra | Form of work (R)
  help: La clase de obra que es.
  example: '## $aNovela'
  subfields:
    a: Forma de la obra | Form of work (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'381':
  name: Otra característica distintiva | Other distinguishing trait (R)
  help: Lo que distingue la obra de otra del mismo título.
  example: '## $aVersión del director'
  subfields:
    a: Característica | Trait (R)
    v: Fuente | Source (R)
    u: Dirección web | Web address (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'382':
  name: Medio de interpretación | Medium of performance (R)
  help: Los instrumentos y las voces para los que está escrita.
  example: 01 $aguitarra$n2$s2
  ind1:
    name: Alcance | Scope
    codes:
      '#': Sin indicar | Not stated
      '0': Completo | Complete
      '1': Parcial | Partial
      '2': Completo, de la expresión representativa | Complete, of the representative expression
      '3': Parcial, de la expresión representativa | Partial, of the representative expression
  ind2:
    name: Sirve de acceso | For access
    codes:
      '#': Sin indicar | Not stated
      '0': 'No'
      '1': Sí | Yes
  subfields:
    a: Instrumento o voz | Instrument or voice (R)
    b: Solista | Soloist (R)
    d: Instrumento que dobla | Doubling instrument (R)
    e: N.º de conjuntos iguales | Ensembles of one kind (R)
    n: N.º de intérpretes | Performers (R)
    p: Alternativa | Alternative (R)
    r: Total de solistas | Total of soloists
    s: Total de intérpretes | Total of performers
    t: Total de conjuntos | Total of ensembles
    v: Nota | Note (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'383':
  name: Número de la obra musical | Number of a musical work (R)
  help: El número de serie, de opus o de catálogo.
  example: '## $bop. 27'
  ind1:
    name: Se refiere a | Refers to
    codes:
      '#': Sin indicar | Not stated
      '0': La obra | The work
      '1': La expresión | The expression
  subfields:
    a: N.º de serie | Serial number (R)
    b: N.º de opus | Opus number (R)
    c: N.º de catálogo | Thematic index number (R)
    d: Catálogo | Thematic index
    e: Editor del opus | Publisher of the opus
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'384':
  name: Tonalidad | Key (R)
  help: La tonalidad de una obra musical.
  example: 0# $aLa menor
  ind1:
    name: Tipo | Type
    codes:
      '#': Sin indicar | Not stated
      '0': Original
      '1': Transportada | Transposed
      '2': De la expresión representativa | Of the representative expression
  subfields:
    a: Tonalidad | Key
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'385':
  name: Características del público | Audience characteristics (R)
  help: El grupo al que se dirige, con términos de una lista.
  example: '## $aNiños'
  subfields:
    a: Término | Term (R)
    b: Código | Code (R)
    m: Categoría | Category
    n: Código de la categoría | Category code
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'386':
  name: Características del creador | Creator characteristics (R)
  help: El grupo al que pertenecen sus autores.
  example: '## $aPeruanos'
  subfields:
    a: Término | Term (R)
    b: Código | Code (R)
    i: Relación | Relationship (R)
    m: Categoría | Category
    n: Código de la categoría | Category code
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'387':
  name: Expresión representativa | Representative expression (R)
  help: Los rasgos de la versión que mejor representa la obra.
  example: '## $hque'
  subfields:
    a: Relación de aspecto | Aspect ratio (R)
    b: Color | Colour (R)
    c: Tipo de contenido | Content type (R)
    d: Fecha de captura | Date of capture (R)
    e: Fecha | Date (R)
    f: Duración | Duration (R)
    g: Público | Audience (R)
    h: Lengua | Language (R)
    i: Lugar de captura | Place of capture (R)
    j: Proyección | Projection (R)
    k: Escala | Scale (R)
    l: Escritura | Script (R)
    m: Sonido | Sound (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'388':
  name: Época de creación | Period of creation (R)
  help: Cuándo se creó la obra, en palabras.
  example: 1# $aSiglo XVII
  ind1:
    name: Se refiere a | Refers to
    codes:
      '#': Sin indicar | Not stated
      '1': La obra | The work
      '2': La recopilación | The compilation
  subfields:
    a: Época | Period (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'400':
  name: Serie bajo un nombre personal | Series under a person (R) (obsolete)
  ind1:
    name: Empieza por | Starts with
    codes:
      '1': Apellido | Surname
      '0': Nombre de pila | Forename
      '3': Nombre de familia | Family name
      '2': Apellido compuesto | Multiple surname (obsolete)
  ind2:
    name: Pronombre | Pronoun
    codes:
      '0': 'No'
      '1': Sí | Yes
  subfields:
    a: Apellido, nombre | Surname, forename
    d: Fechas | Dates
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    b: Numeración | Numeration
    c: Títulos | Titles (R)
    u: Afiliación | Affiliation
    v: Número en la serie | Number in the series
    x: ISSN
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'410':
  name: Serie bajo una entidad | Series under a body (R) (obsolete)
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  ind2:
    name: Pronombre | Pronoun
    codes:
      '0': 'No'
      '1': Sí | Yes
  subfields:
    a: Entidad o jurisdicción | Body or jurisdiction
    b: Dependencia | Subordinate unit (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    c: Lugar de la reunión | Place of the meeting
    d: Fecha de la reunión o del tratado | Date of the meeting or treaty (R)
    n: Número | Number (R)
    u: Afiliación | Affiliation
    v: Número en la serie | Number in the series
    x: ISSN
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'411':
  name: Serie bajo un congreso | Series under a meeting (R) (obsolete)
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  ind2:
    name: Pronombre | Pronoun
    codes:
      '0': 'No'
      '1': Sí | Yes
  subfields:
    a: Nombre de la reunión | Name of the meeting
    n: Número | Number (R)
    d: Fecha | Date
    c: Lugar | Place
    e: Dependencia | Subordinate unit (R)
    q: Reunión tras la jurisdicción | Meeting after the jurisdiction
    u: Afiliación | Affiliation
    v: Número en la serie | Number in the series
    x: ISSN
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'440':
  name: Serie con asiento | Series, traced (R) (obsolete)
  ind2:
    name: Caracteres que no ordenan | Non-filing characters
    codes:
      '0': '0'
      '1': '1'
      '2': '2'
      '3': '3'
      '4': '4'
      '5': '5'
      '6': '6'
      '7': '7'
      '8': '8'
      '9': '9'
  subfields:
    a:
      name: Título de la serie | Title of the series
      required: true
      heading: series
    v: Número en la serie | Number in the series
    w: N.º de control | Control number (R)
    x: ISSN
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    h: Medio | Medium (obsolete)
    '0': N.º de autoridad | Authority number (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'490':
  name: Serie | Series (R)
  help: La colección y el número, como figuran en el ejemplar. | The series and its number, as the item has them.
  example: 0# $aBiblioteca clásica y contemporánea ;$v228
  ind1:
    name: Asiento de serie | Series added entry
    codes:
      '0': 'No'
      '1': Sí, en un 8XX | Yes, in an 8XX
  subfields:
    a:
      name: Título de la serie | Title of the series (R)
      heading: series
    v: Número | Number (R)
    x: ISSN (R)
    l: Signatura de la LC | LC call number
    y: ISSN erróneo | Wrong ISSN (R)
    z: ISSN anulado | Cancelled ISSN (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
