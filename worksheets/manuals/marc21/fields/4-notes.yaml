'500':
  name: Nota general | General note (R)
  help: Lo que convenga decir y no tenga un campo propio. Una nota por campo. | Whatever is worth saying and has no field of its own. One note a field.
  example: '## $aTítulo tomado de la cubierta.'
  subfields:
    a:
      name: Nota general | General note
      required: true
      long: true
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    l: En desuso | Former subfield (obsolete)
    x: En desuso | Former subfield (obsolete)
    z: En desuso | Former subfield (obsolete)
'501':
  name: Nota «Con» | “With” note (R)
  help: Otras obras publicadas o encuadernadas con esta.
  example: '## $aCon: Anaconda / Horacio Quiroga.'
  subfields:
    a:
      name: Nota «Con» | “With” note
      required: true
      long: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'502':
  name: Nota de tesis | Thesis note (R)
  help: El grado, la universidad y el año. | The degree, the university and the year.
  example: '## $bLicenciatura$cUniversidad de Buenos Aires$d2019.'
  subfields:
    a: Nota completa | Whole note
    b: Grado | Degree
    c: Institución | Institution
    d: Año | Year
    g: Otros datos | Other data (R)
    o: Identificador | Identifier (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'504':
  name: Nota de bibliografía | Bibliography note (R)
  help: Si trae bibliografía, y en qué páginas. | Whether it has a bibliography, and on which pages.
  example: '## $aBibliografía: páginas 120-126.'
  subfields:
    a:
      name: Nota de bibliografía | Bibliography note
      required: true
      long: true
    b: N.º de referencias | Number of references
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'505':
  name: Nota de contenido | Contents note (R)
  help: Las obras o partes que contiene, separadas por dos guiones. | The works or parts in it, separated by two hyphens.
  example: 0# $aLa tortuga gigante -- Las medias de los flamencos.
  ind1:
    name: Alcance | Scope
    codes:
      '0': Contenido | Contents
      '1': Contenido incompleto | Incomplete contents
      '2': Contenido parcial | Partial contents
      '8': Ninguno | None
  ind2:
    name: Forma | Form
    codes:
      '#': Texto corrido | Running text
      '0': En subcampos | In subfields
  subfields:
    a:
      name: Contenido | Contents
      long: true
    t: Título | Title (R)
    r: Responsabilidad | Responsibility (R)
    g: Otros datos | Other data (R)
    u: Dirección web | Web address (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'506':
  name: Restricciones de acceso | Restrictions on access (R)
  help: Quién puede consultarlo y en qué condiciones.
  example: 1# $aSolo para consulta en sala.
  ind1:
    name: Hay restricciones | Restricted
    codes:
      '#': Sin indicar | Not stated
      '0': 'No'
      '1': Sí | Yes
  subfields:
    a: Condiciones | Terms
    b: Jurisdicción | Jurisdiction (R)
    c: Acceso físico | Physical access (R)
    d: Usuarios autorizados | Authorized users (R)
    e: Autorización | Authorization (R)
    f: Término normalizado | Standard term (R)
    g: Disponible desde | Available from (R)
    q: Entidad que informa | Supplying agency
    u: Dirección web | Web address (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'507':
  name: Escala de un material visual | Scale of a visual material (R)
  help: La escala de una maqueta o de un dibujo técnico.
  example: '## $aEscala 1:50.'
  subfields:
    a: Escala | Scale
    b: Resto de la nota | Rest of the note
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'508':
  name: Créditos | Credits (R)
  help: Quienes hicieron una película o una grabación, sin el reparto. | Those who made a film or a recording, apart from the cast.
  example: '## $aFotografía, Ana Quispe ; música, Luis Rojas.'
  subfields:
    a:
      name: Créditos | Credits
      long: true
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'510':
  name: Citado en | Cited in (R)
  help: El repertorio que describe o indiza la obra.
  example: 4# $aMedina. La imprenta en Lima,$c412
  ind1:
    name: Cobertura | Coverage
    codes:
      '0': Se desconoce | Unknown
      '1': Completa | Complete
      '2': Selectiva | Selective
      '3': Cita sin localización | Citation without a location
      '4': Cita con localización | Citation with a location
  subfields:
    a: Repertorio | Source
    b: Cobertura | Coverage
    c: Localización | Location
    x: ISSN
    u: Dirección web | Web address (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'511':
  name: Intérpretes | Performers (R)
  help: Quienes actúan, tocan, cantan o narran. | Those who act, play, sing or narrate.
  example: 0# $aAna Quispe, voz ; Luis Rojas, guitarra.
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '0': Ninguno | None
      '1': Reparto | Cast
      '2': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
  subfields:
    a:
      name: Intérpretes | Performers
      long: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'513':
  name: Tipo de informe y período | Type of report and period (R)
  help: La clase de informe y el tiempo que cubre.
  example: '## $aInforme final ;$b2018-2020.'
  subfields:
    a: Tipo de informe | Type of report
    b: Período | Period
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'514':
  name: Calidad de los datos | Data quality (R)
  help: La exactitud y la integridad de un conjunto de datos.
  example: '## $eFaltan dos distritos.'
  subfields:
    a: Exactitud de los atributos | Attribute accuracy
    b: Valor de esa exactitud | Its value (R)
    c: Explicación de esa exactitud | Its explanation (R)
    d: Coherencia lógica | Logical consistency
    e: Integridad | Completeness
    f: Exactitud horizontal | Horizontal accuracy
    g: Valor horizontal | Horizontal value (R)
    h: Explicación horizontal | Horizontal explanation (R)
    i: Exactitud vertical | Vertical accuracy
    j: Valor vertical | Vertical value (R)
    k: Explicación vertical | Vertical explanation (R)
    m: Nubosidad | Cloud cover
    z: Nota pública | Public note (R)
    u: Dirección web | Web address (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'515':
  name: Peculiaridades de la numeración | Numbering peculiarities (R)
  help: Saltos, números dobles o suspensiones.
  example: '## $aNo se publicó en 1991.'
  subfields:
    a:
      name: Peculiaridades de la numeración | Numbering peculiarities
      long: true
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'516':
  name: Tipo de archivo o de datos | Type of file or data (R)
  help: La naturaleza de un archivo, en palabras.
  example: '## $aDatos numéricos.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Tipo de archivo | Type of file
      '8': Ninguno | None
  subfields:
    a: Tipo de archivo o de datos | Type of file or data
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'518':
  name: Fecha y lugar de la grabación | Date and place of an event (R)
  help: Cuándo y dónde se grabó o se halló.
  example: '## $aGrabado en Cusco el 24 de junio de 2019.'
  subfields:
    a:
      name: Nota | Note
      long: true
    d: Fecha | Date (R)
    o: Otros datos | Other data (R)
    p: Lugar | Place (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'520':
  name: Resumen | Summary (R)
  help: De qué trata, en pocas líneas y sin opinar. | What it is about, in a few lines and without opinion.
  example: '## $aOcho cuentos sobre los animales de la selva misionera.'
  ind1:
    name: Tipo | Type
    codes:
      '#': Resumen | Summary
      '0': Asunto | Subject
      '1': Reseña | Review
      '2': Alcance y contenido | Scope and content
      '3': Resumen analítico | Abstract
      '4': Advertencia | Content advice
      '8': Ninguno | None
  subfields:
    a:
      name: Resumen | Summary
      long: true
    b: Ampliación | Expansion
    c: Fuente | Source
    u: Dirección web | Web address (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'521':
  name: Público destinatario | Intended audience (R)
  help: La edad, el curso o el grupo al que se dirige. | The age, grade or group that it is meant for.
  example: '## $aA partir de 9 años.'
  ind1:
    name: Tipo | Type
    codes:
      '#': Público | Audience
      '0': Nivel de lectura | Reading level
      '1': Edad | Age
      '2': Curso | Grade
      '3': Características especiales | Special characteristics
      '4': Motivación | Motivation
      '8': Ninguno | None
  subfields:
    a:
      name: Público destinatario | Intended audience (R)
      long: true
    b: Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'522':
  name: Cobertura geográfica | Geographic coverage (R)
  help: El territorio que abarcan los datos.
  example: '## $aProvincias de la sierra sur.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Cobertura geográfica | Geographic coverage
      '8': Ninguno | None
  subfields:
    a: Cobertura geográfica | Geographic coverage
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'524':
  name: Forma de citar | Preferred citation (R)
  help: Cómo debe citarse el material.
  example: '## $aArchivo histórico de la universidad, legajo 12.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Cítese como | Cite as
      '8': Ninguno | None
  subfields:
    a: Forma de citar | Preferred citation
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'525':
  name: Suplementos | Supplements (R)
  help: Los suplementos que no tienen registro propio.
  example: '## $aCon un suplemento anual.'
  subfields:
    a:
      name: Suplementos | Supplements
      long: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'526':
  name: Programa de estudio | Study programme (R)
  help: El plan de lectura o de estudio que usa la obra.
  example: 0# $aPlan lector$bQuinto grado
  ind1:
    name: Tipo | Type
    codes:
      '0': Programa de lectura | Reading programme
      '8': Ninguno | None
  subfields:
    a: Programa | Programme
    b: Nivel de interés | Interest level
    c: Nivel de lectura | Reading level
    d: Puntos | Points
    i: Texto que precede | Introductory text
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'530':
  name: Otro formato disponible | Other format available (R)
  help: Si existe también en otro soporte.
  example: '## $aDisponible también en línea.'
  subfields:
    a: Nota | Note
    b: Dónde | Where
    c: Condiciones | Conditions
    d: N.º de pedido | Order number
    u: Dirección web | Web address (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'532':
  name: Nota de accesibilidad | Accessibility note (R)
  help: Las ayudas o las barreras que presenta.
  example: 1# $aCon subtítulos para sordos.
  ind1:
    name: Tipo | Type
    codes:
      '0': Detalles técnicos | Technical details
      '1': Ayudas | Features
      '2': Carencias | Deficiencies
      '8': Ninguno | None
  subfields:
    a: Nota de accesibilidad | Accessibility note
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'533':
  name: Nota de reproducción | Reproduction note (R)
  help: Los datos de la copia, cuando el registro describe el original.
  example: '## $aFotocopia.$bLima :$cBiblioteca Nacional,$d1995.'
  subfields:
    a: Tipo de reproducción | Type of reproduction
    b: Lugar | Place (R)
    c: Responsable | Agency (R)
    d: Fecha | Date
    e: Descripción física | Physical description
    f: Serie | Series (R)
    m: Números reproducidos | Issues reproduced (R)
    n: Nota | Note (R)
    y: Procedencia de los datos | Data provenance (R)
    '7': Datos codificados | Coded data
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'534':
  name: Versión original | Original version (R)
  help: Los datos del original, cuando el registro describe la copia.
  example: '## $pFacsímil de:$cLisboa, 1609.'
  subfields:
    a: Autor | Main entry
    p: Texto que precede | Introductory text
    t: Título | Title
    b: Edición | Edition
    c: Publicación | Publication
    e: Descripción física | Physical description
    f: Serie | Series (R)
    k: Título clave | Key title (R)
    l: Ubicación | Location
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    x: ISSN (R)
    z: ISBN (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'535':
  name: Ubicación de originales o copias | Location of originals or copies (R)
  help: Quién guarda el original o un duplicado.
  example: 1# $aArchivo General de la Nación
  ind1:
    name: Guarda | Holds
    codes:
      '1': Los originales | The originals
      '2': Duplicados | Duplicates
      '0': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
  subfields:
    a: Depositario | Custodian
    b: Dirección | Address (R)
    c: País | Country (R)
    d: Teléfono o correo | Telephone or email (R)
    g: Código del depósito | Repository code
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'536':
  name: Financiación | Funding (R)
  help: Quién financió el trabajo, y con qué contrato o subvención.
  example: '## $aFinanciado por el Fondo de Investigación$c045-2019'
  subfields:
    a: Nota | Note
    b: N.º de contrato | Contract number (R)
    c: N.º de subvención | Grant number (R)
    d: Otro número | Other number (R)
    e: N.º de programa | Programme number (R)
    f: N.º de proyecto | Project number (R)
    g: N.º de tarea | Task number (R)
    h: N.º de unidad de trabajo | Work unit number (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'538':
  name: Requisitos del sistema | System details (R)
  help: El equipo o el programa que hace falta. | The equipment or software that it needs.
  example: '## $aDVD, región 4, NTSC.'
  subfields:
    a:
      name: Requisitos del sistema | System details
      long: true
    i: Texto que precede | Introductory text
    u: Dirección web | Web address (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'540':
  name: Condiciones de uso | Terms of use (R)
  help: La licencia o los límites para copiarlo.
  example: '## $aCreative Commons Atribución 4.0.'
  subfields:
    a: Condiciones | Terms
    b: Jurisdicción | Jurisdiction
    c: Autorización | Authorization
    d: Usuarios autorizados | Authorized users
    f: Término normalizado | Standard term (R)
    g: Disponible desde | Available from (R)
    q: Entidad que informa | Supplying agency
    u: Dirección web | Web address (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'541':
  name: Fuente de adquisición | Source of acquisition (R)
  help: De quién, cómo y cuándo se recibió.
  example: '## $cDonación$aFamilia del autor$d2021.'
  unique: true
  ind1:
    name: Privacidad | Privacy
    codes:
      '#': Sin indicar | Not stated
      '0': Privada | Private
      '1': Pública | Public
  subfields:
    a: Procedencia | Source
    b: Dirección | Address
    c: Modo de adquisición | Method
    d: Fecha | Date
    e: N.º de ingreso | Accession number
    f: Propietario | Owner
    h: Precio | Price
    n: Cantidad | Extent (R)
    o: Tipo de unidad | Type of unit (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'542':
  name: Derechos de autor | Copyright status (R)
  help: Lo que se sabe de los derechos sobre la obra.
  example: 1# $lDominio público
  ind1:
    name: Privacidad | Privacy
    codes:
      '#': Sin indicar | Not stated
      '0': Privada | Private
      '1': Pública | Public
  subfields:
    a: Autor personal | Personal creator
    b: Fecha de su muerte | Date of death
    c: Autor institucional | Corporate creator
    d: Titular | Holder (R)
    e: Contacto del titular | Holder's contact (R)
    f: Mención de copyright | Copyright statement (R)
    g: Fecha del copyright | Copyright date
    h: Fecha de renovación | Renewal date (R)
    i: Fecha de publicación | Date of publication
    j: Fecha de creación | Date of creation
    k: Editor | Publisher (R)
    l: Situación de los derechos | Copyright status
    m: Si está publicada | Publication status
    n: Nota | Note (R)
    o: Fecha de la averiguación | Date of research
    p: País | Country (R)
    q: Entidad que informa | Supplying agency
    r: Jurisdicción | Jurisdiction
    s: Fuente | Source
    u: Dirección web | Web address (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'544':
  name: Otros materiales de archivo | Other archival materials (R)
  help: Dónde hay documentos del mismo origen o tema.
  example: 1# $dCorrespondencia$aArchivo Regional del Cusco
  ind1:
    name: Relación | Relationship
    codes:
      '#': Sin indicar | Not stated
      '0': Del mismo origen | Of the same provenance
      '1': Relacionados | Related
  subfields:
    a: Depositario | Custodian (R)
    b: Dirección | Address (R)
    c: País | Country (R)
    d: Título | Title (R)
    e: Procedencia | Provenance (R)
    n: Nota | Note (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'545':
  name: Datos biográficos o históricos | Biography or history (R)
  help: Quién fue el autor o qué fue la entidad.
  example: 0# $aNarrador uruguayo que vivió en Misiones.
  ind1:
    name: Tipo | Type
    codes:
      '#': Sin indicar | Not stated
      '0': Biografía | Biography
      '1': Historia de la entidad | Administrative history
  subfields:
    a:
      name: Nota | Note
      long: true
    b: Ampliación | Expansion
    u: Dirección web | Web address (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'546':
  name: Nota de lengua | Language note (R)
  help: Las lenguas del contenido, en palabras. | The languages of the content, in words.
  example: '## $aTexto en español y quechua.'
  subfields:
    a:
      name: Nota de lengua | Language note
      long: true
    b: Alfabeto o notación | Script or notation (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'547':
  name: Nota sobre títulos anteriores | Note on former titles (R)
  help: Los cambios de título que el 247 no alcanza a explicar.
  example: '## $aEl título varía.'
  subfields:
    a: Nota sobre títulos anteriores | Note on former titles
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'550':
  name: Entidad editora | Issuing body (R)
  help: La entidad de la que es órgano una publicación.
  example: '## $aÓrgano del Colegio de Bibliotecólogos.'
  subfields:
    a: Entidad editora | Issuing body
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'552':
  name: Entidades y atributos de los datos | Data entities and attributes (R)
  help: Las variables de un conjunto de datos geográficos.
  example: '## $aRío$cCaudal'
  subfields:
    a: Entidad | Entity
    b: Definición de la entidad | Definition of the entity
    c: Atributo | Attribute
    d: Definición del atributo | Definition of the attribute
    e: Valor enumerado | Enumerated value (R)
    f: Definición del valor | Definition of the value (R)
    g: Mínimo y máximo | Minimum and maximum
    h: Conjunto de códigos | Code set
    i: Dominio no representable | Unrepresentable domain
    j: Unidades y resolución | Units and resolution
    k: Fechas de los valores | Dates of the values
    l: Exactitud | Accuracy
    m: Explicación de la exactitud | Explanation of the accuracy
    n: Frecuencia de medición | Frequency of measurement
    o: Panorama | Overview (R)
    p: Cita del detalle | Citation of the detail (R)
    z: Nota pública | Public note (R)
    u: Dirección web | Web address (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'555':
  name: Índices e instrumentos de descripción | Indexes and finding aids (R)
  help: Los índices acumulativos o los inventarios que existen.
  example: '## $aVol. 1-10 en el vol. 10.'
  ind1:
    name: Tipo | Type
    codes:
      '#': Índices | Indexes
      '0': Instrumentos de descripción | Finding aids
      '8': Ninguno | None
  subfields:
    a: Nota | Note
    b: Dónde | Where (R)
    c: Grado de detalle | Degree of control
    d: Referencia | Reference
    u: Dirección web | Web address (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'556':
  name: Documentación | Documentation (R)
  help: Los manuales que explican un archivo de datos.
  example: '## $aManual del usuario, 2020.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Documentación | Documentation
      '8': Ninguno | None
  subfields:
    a: Documentación | Documentation
    z: ISBN (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'561':
  name: Historia de la propiedad | Ownership history (R)
  help: A quiénes perteneció el ejemplar.
  example: 1# $aPerteneció a Ricardo Palma.
  unique: true
  ind1:
    name: Privacidad | Privacy
    codes:
      '#': Sin indicar | Not stated
      '0': Privada | Private
      '1': Pública | Public
  subfields:
    a:
      name: Historia de la propiedad | Ownership history
      long: true
    u: Dirección web | Web address (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    b: En desuso | Former subfield (obsolete)
'562':
  name: Identificación del ejemplar | Identification of the copy (R)
  help: Las marcas que distinguen este ejemplar o esta versión.
  example: '## $aCon dedicatoria autógrafa.'
  unique: true
  subfields:
    a: Marcas | Markings (R)
    b: Ejemplar | Copy (R)
    c: Versión | Version (R)
    d: Formato de presentación | Presentation format (R)
    e: N.º de ejemplares | Number of copies (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'563':
  name: Encuadernación | Binding (R)
  help: La encuadernación de un libro antiguo o singular.
  example: '## $aPergamino con correíllas.'
  unique: true
  subfields:
    a: Encuadernación | Binding
    u: Dirección web | Web address (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'565':
  name: Características de los expedientes | Case file characteristics (R)
  help: Cuántos casos y qué variables tiene un archivo.
  example: '## $a1200$bedad'
  ind1:
    name: Tipo | Type
    codes:
      '#': Tamaño del archivo | File size
      '0': Características | Characteristics
      '8': Ninguno | None
  subfields:
    a: N.º de casos | Number of cases
    b: Variable (R)
    c: Unidad de análisis | Unit of analysis (R)
    d: Universo | Universe (R)
    e: Ordenación | Filing scheme (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'567':
  name: Metodología | Methodology (R)
  help: El método con que se obtuvieron los datos.
  example: '## $aMuestra aleatoria de hogares.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Metodología | Methodology
      '8': Ninguno | None
  subfields:
    a: Metodología | Methodology
    b: Término controlado | Controlled term (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'580':
  name: Nota sobre relaciones | Note on relationships (R)
  help: Una relación con otras obras que los campos 76X-78X no alcanzan a explicar.
  example: '## $aResulta de la fusión de dos boletines.'
  subfields:
    a:
      name: Nota sobre relaciones | Note on relationships
      long: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    z: En desuso | Former subfield (obsolete)
'581':
  name: Publicaciones sobre el material | Publications about the material (R)
  help: Los estudios que se basan en este material.
  example: '## $aReproducido en: Revista andina, n.º 4.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Publicaciones | Publications
      '8': Ninguno | None
  subfields:
    a: Publicaciones sobre el material | Publications about the material
    z: ISBN (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'583':
  name: Nota de acción | Action note (R)
  help: 'Lo que se hizo o se hará con el material: restaurarlo, digitalizarlo.'
  example: 1# $aDigitalizado$c2021
  unique: true
  ind1:
    name: Privacidad | Privacy
    codes:
      '#': Sin indicar | Not stated
      '0': Privada | Private
      '1': Pública | Public
  subfields:
    a: Acción | Action
    b: Identificador | Identifier (R)
    c: Fecha | Date (R)
    d: Intervalo | Interval (R)
    e: Condición | Contingency (R)
    f: Autorización | Authorization (R)
    h: Jurisdicción | Jurisdiction (R)
    i: Método | Method (R)
    j: Lugar | Site (R)
    k: Agente | Agent (R)
    l: Estado | Status (R)
    n: Cantidad | Extent (R)
    o: Tipo de unidad | Type of unit (R)
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    u: Dirección web | Web address (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'584':
  name: Crecimiento y uso | Accumulation and use (R)
  help: Cuánto crece y cuánto se consulta un fondo.
  example: '## $aDos cajas al año.'
  subfields:
    a: Crecimiento | Accumulation (R)
    b: Frecuencia de uso | Frequency of use (R)
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'585':
  name: Exposiciones | Exhibitions (R)
  help: Dónde se ha expuesto.
  example: '## $aExpuesto en la Feria del Libro, 2019.'
  subfields:
    a: Exposiciones | Exhibitions
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'586':
  name: Premios | Awards (R)
  help: Los premios que recibió la obra.
  example: '## $aPremio Nacional de Literatura, 2018.'
  ind1:
    name: Texto que precede | Introductory text
    codes:
      '#': Premios | Awards
      '8': Ninguno | None
  subfields:
    a:
      name: Premios | Awards
      long: true
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'588':
  name: Fuente de la descripción | Source of the description (R)
  help: El número o la pantalla en que se basa el registro.
  example: 0# $aAño 2, n.º 3 (1984).
  ind1:
    name: Tipo | Type
    codes:
      '#': Sin indicar | Not stated
      '0': Descripción basada en | Description based on
      '1': Último número consultado | Latest issue consulted
  subfields:
    a: Fuente de la descripción | Source of the description
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
