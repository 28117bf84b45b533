'800':
  name: 'Asiento de serie: persona | Series entry: person (R)'
  help: La serie de las obras de un autor.
  example: 1# $aArguedas, José María.$tObras completas ;$v3.
  ind1:
    name: Empieza por | Starts with
    codes:
      '1': Apellido | Surname
      '0': Nombre de pila | Forename
      '3': Nombre de familia | Family name
      '2': Apellido compuesto | Multiple surname (obsolete)
  subfields:
    a:
      name: Apellido, nombre | Surname, forename
      required: true
      heading: name
    d: Fechas | Dates
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    b: Numeración | Numeration
    c: Títulos | Titles (R)
    q: Nombre completo | Fuller name
    j: Atribución | Attribution (R)
    u: Afiliación | Affiliation
    v: Número en la serie | Number in the series
    w: N.º de control | Control number (R)
    x: ISSN
    y: Procedencia de los datos | Data provenance (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    m: Medio de interpretación | Medium of performance (R)
    o: Arreglo | Arrangement
    r: Tonalidad | Key
    s: Versión | Version (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'810':
  name: 'Asiento de serie: entidad | Series entry: body (R)'
  help: Una serie que se asienta bajo una institución.
  example: 2# $aInstituto de Estudios Peruanos.$tDocumentos de trabajo ;$v1.
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  subfields:
    a:
      name: Entidad o jurisdicción | Body or jurisdiction
      required: true
      heading: name
    b: Dependencia | Subordinate unit (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    c: Lugar de la reunión | Place of the meeting (R)
    d: Fecha de la reunión o del tratado | Date of the meeting or treaty (R)
    n: Número | Number (R)
    u: Afiliación | Affiliation
    v: Número en la serie | Number in the series
    w: N.º de control | Control number (R)
    x: ISSN
    y: Procedencia de los datos | Data provenance (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    m: Medio de interpretación | Medium of performance (R)
    o: Arreglo | Arrangement
    r: Tonalidad | Key
    s: Versión | Version (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'811':
  name: 'Asiento de serie: congreso | Series entry: meeting (R)'
  help: Una serie que se asienta bajo una reunión.
  example: 2# $aCongreso de Americanistas$n(39 :$d1970 :$cLima).$tActas ;$v2.
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  subfields:
    a:
      name: Nombre de la reunión | Name of the meeting
      required: true
      heading: name
    n: Número | Number (R)
    d: Fecha | Date
    c: Lugar | Place (R)
    e: Dependencia | Subordinate unit (R)
    j:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    q: Reunión tras la jurisdicción | Meeting after the jurisdiction
    u: Afiliación | Affiliation
    v: Número en la serie | Number in the series
    w: N.º de control | Control number (R)
    x: ISSN
    y: Procedencia de los datos | Data provenance (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    s: Versión | Version (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'830':
  name: Asiento de serie | Series entry (R)
  help: La forma normalizada de la serie del 490. | The catalogue's form of the series in 490.
  example: '#0 $aBiblioteca clásica y contemporánea ;$v228.'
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
    y: Procedencia de los datos | Data provenance (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    d: Fecha del tratado | Date of the treaty (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    m: Medio de interpretación | Medium of performance (R)
    o: Arreglo | Arrangement
    r: Tonalidad | Key
    s: Versión | Version (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'841':
  name: Datos codificados de existencias | Coded holdings data
  help: La cabecera y el 008 de unas existencias incluidas en el registro.
  example: '## $ay$e3'
  subfields:
    a: Tipo de registro | Type of record
    b: Datos de longitud fija | Fixed-length data
    e: Nivel de codificación | Encoding level
'850':
  name: Institución que lo posee | Holding institution (R)
  help: El código de una biblioteca que tiene la obra.
  example: '## $aBC'
  unique: true
  subfields:
    a: Institución | Institution (R)
    '8': Enlace entre campos | Field link (R)
    b: En desuso | Former subfield (obsolete)
    d: En desuso | Former subfield (obsolete)
    e: En desuso | Former subfield (obsolete)
'852':
  name: Ubicación | Location (R)
  help: La biblioteca, la sección y el estante donde está.
  example: 1# $aBC$bSala infantil$h863$iQUI
  unique: true
  ind1:
    name: Ordenación | Shelving scheme
    codes:
      '#': Sin indicar | Not stated
      '0': Library of Congress
      '1': Dewey
      '2': NLM
      '3': Documentos oficiales de EE. UU. | US government documents
      '4': Número correlativo | Running number
      '5': Título | Title
      '6': Aparte | Shelved apart
      '7': Se indica en $2 | Given in $2
      '8': Otra | Other
  ind2:
    name: Orden de los números | Shelving order
    codes:
      '#': Sin indicar | Not stated
      '0': No por numeración | Not by numbering
      '1': Numeración principal | Main numbering
      '2': Numeración alternativa | Alternative numbering
  subfields:
    a: Biblioteca | Library
    b: Sección | Sublocation (R)
    c: Estante | Shelving location (R)
    d: Ubicación anterior | Former location (R)
    e: Dirección | Address (R)
    f: Precisión codificada | Coded qualifier (R)
    g: Precisión | Qualifier (R)
    h: Clasificación | Class number
    i: Clave del libro | Item number (R)
    j: Número correlativo | Running number
    k: Prefijo | Prefix (R)
    l: Título en el estante | Shelving title
    m: Sufijo | Suffix (R)
    n: País | Country
    p: Código de barras | Bar code
    q: Estado físico | Condition
    s: Código de tasa por copia | Article-fee code (R)
    t: N.º de ejemplar | Copy number
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    u: Dirección web | Web address (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'856':
  name: Dirección electrónica | Electronic address (R)
  help: El enlace al texto completo o a un recurso relacionado. | The link to the full text or to a related resource.
  example: 40 $uhttps://example.org/cuentos.pdf$yTexto completo
  ind1:
    name: Acceso | Access
    codes:
      '4': Web
      '#': Sin indicar | Not stated
      '0': Correo | Email
      '1': FTP
      '2': Telnet
      '3': Línea telefónica | Dial-up
      '7': Se indica en $2 | Given in $2
  ind2:
    name: Lleva a | Leads to
    codes:
      '#': Sin indicar | Not stated
      '0': El recurso | The resource
      '1': Una versión | A version
      '2': Un recurso relacionado | A related resource
      '3': Una parte | A part
      '4': Una versión de una parte | A version of a part
      '8': Ninguno | None
  subfields:
    a: Servidor | Host (R)
    u: Dirección | Address (R)
    y: Texto del enlace | Link text (R)
    z: Nota pública | Public note (R)
    x: Nota interna | Internal note (R)
    e: Procedencia de los datos | Data provenance (R)
    g: Identificador persistente | Persistent identifier (R)
    h: Dirección que ya no funciona | Address that no longer works (R)
    l: Acceso normalizado | Standardized access terms (R)
    m: Contacto | Contact (R)
    n: Condiciones de acceso | Terms of access (R)
    q: Formato | Format (R)
    r: Uso normalizado | Standardized terms of use (R)
    s: Tamaño | Size (R)
    t: Condiciones de uso | Terms of use (R)
    '7': Estado del acceso | Access status
    c: Compresión | Compression (R)
    d: Ruta | Path (R)
    f: Nombre del archivo | File name (R)
    o: Sistema operativo | Operating system
    p: Puerto | Port
    v: Horario | Hours (R)
    w: N.º de control | Control number (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    b: En desuso | Former subfield (obsolete)
    i: En desuso | Former subfield (obsolete)
    j: En desuso | Former subfield (obsolete)
    k: En desuso | Former subfield (obsolete)
'857':
  name: Dirección en un archivo digital | Address in a digital archive (R)
  help: El enlace a una copia conservada en un archivo web.
  example: 40 $uhttps://example.org/archivo/2020/cuentos
  ind1:
    name: Acceso | Access
    codes:
      '4': Web
      '#': Sin indicar | Not stated
      '1': FTP
      '7': Se indica en $2 | Given in $2
  ind2:
    name: Lleva a | Leads to
    codes:
      '#': Sin indicar | Not stated
      '0': El recurso | The resource
      '1': Una versión | A version
      '2': Un recurso relacionado | A related resource
      '3': Una parte | A part
      '4': Una versión de una parte | A version of a part
      '8': Ninguno | None
  subfields:
    u: Dirección | Address (R)
    y: Texto del enlace | Link text (R)
    z: Nota pública | Public note (R)
    x: Nota interna | Internal note (R)
    e: Procedencia de los datos | Data provenance (R)
    g: Identificador persistente | Persistent identifier (R)
    h: Dirección que ya no funciona | Address that no longer works (R)
    l: Acceso normalizado | Standardized access terms (R)
    m: Contacto | Contact (R)
    n: Condiciones de acceso | Terms of access (R)
    q: Formato | Format (R)
    r: Uso normalizado | Standardized terms of use (R)
    s: Tamaño | Size (R)
    t: Condiciones de uso | Terms of use (R)
    '7': Estado del acceso | Access status
    b: Entidad que archiva | Archiving agency
    c: Archivo | Archive
    d: Fechas archivadas | Dates archived
    f: Integridad | Completeness
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'866':
  name: Existencias | Holdings (R)
  help: Los volúmenes y números que tiene la biblioteca. | The volumes and issues that the library has.
  example: '#0 $av.1(1983)-v.12(1994)'
  unique: true
  ind1:
    name: Nivel | Level
    codes:
      '#': Sin indicar | Not stated
      '3': Resumido | Summary
      '4': Detallado | Detailed
      '5': Detallado, con piezas | Detailed, with pieces
  ind2:
    name: Notación | Notation
    codes:
      '0': No normalizada | Non-standard
      '1': ISO 10324
      '2': ANSI Z39.42
      '7': Se indica en $2 | Given in $2
  subfields:
    a:
      name: Existencias | Holdings
      long: true
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'880':
  name: Campo en otra escritura | Field in another script (R)
  help: Otro campo del registro en su alfabeto original; $6 dice cuál.
  example: 10 $6245-01$aВойна и мир
  subfields:
    '6': Enlace con el 880 | Link to the 880
    a: Como en el campo de origen | As in the original field (R)
    b: Como en el campo de origen | As in the original field (R)
    c: Como en el campo de origen | As in the original field (R)
    d: Como en el campo de origen | As in the original field (R)
    e: Como en el campo de origen | As in the original field (R)
    f: Como en el campo de origen | As in the original field (R)
    g: Como en el campo de origen | As in the original field (R)
    h: Como en el campo de origen | As in the original field (R)
    i: Como en el campo de origen | As in the original field (R)
    j: Como en el campo de origen | As in the original field (R)
    k: Como en el campo de origen | As in the original field (R)
    l: Como en el campo de origen | As in the original field (R)
    m: Como en el campo de origen | As in the original field (R)
    n: Como en el campo de origen | As in the original field (R)
    o: Como en el campo de origen | As in the original field (R)
    p: Como en el campo de origen | As in the original field (R)
    q: Como en el campo de origen | As in the original field (R)
    r: Como en el campo de origen | As in the original field (R)
    s: Como en el campo de origen | As in the original field (R)
    t: Como en el campo de origen | As in the original field (R)
    u: Como en el campo de origen | As in the original field (R)
    v: Como en el campo de origen | As in the original field (R)
    w: Como en el campo de origen | As in the original field (R)
    x: Como en el campo de origen | As in the original field (R)
    y: Como en el campo de origen | As in the original field (R)
    z: Como en el campo de origen | As in the original field (R)
    '0': Como en el campo de origen | As in the original field (R)
    '1': Como en el campo de origen | As in the original field (R)
    '2': Como en el campo de origen | As in the original field (R)
    '3': Como en el campo de origen | As in the original field (R)
    '4': Como en el campo de origen | As in the original field (R)
    '5': Como en el campo de origen | As in the original field (R)
    '7': Como en el campo de origen | As in the original field (R)
    '8': Como en el campo de origen | As in the original field (R)
    '9': Como en el campo de origen | As in the original field (R)
'881':
  name: Menciones de la manifestación | Manifestation statements (R)
  help: Lo que dice el ejemplar, transcrito sin retoques.
  example: '## $cCUENTOS DE LA SELVA HORACIO QUIROGA'
  subfields:
    a: Mención general | General statement (R)
    b: Identificador | Identifier (R)
    c: Título y responsabilidad | Title and responsibility (R)
    d: Edición | Edition (R)
    e: Producción | Production (R)
    f: Publicación | Publication (R)
    g: Distribución | Distribution (R)
    h: Fabricación | Manufacture (R)
    i: Copyright (R)
    j: Frecuencia | Frequency (R)
    k: Numeración | Numbering (R)
    l: Serie | Series (R)
    m: Tesis | Thesis (R)
    n: Región | Regional encoding (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'882':
  name: Registro que lo sustituye | Replacement record
  help: El registro que reemplaza a uno suprimido.
  example: '## $aCuentos de la selva$w(BC)152'
  subfields:
    a: Título | Title (R)
    i: Explicación | Explanation (R)
    w: N.º de control | Control number (R)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'883':
  name: Procedencia de los metadatos | Metadata provenance (R)
  help: Qué proceso generó un campo, y con qué confianza.
  example: 0# $aclasificador automático$c0.8
  ind1:
    name: Generado por máquina | Machine-generated
    codes:
      '#': Sin indicar | Not stated
      '0': Del todo | Wholly
      '1': En parte | Partly
      '2': 'No'
  subfields:
    a: Proceso | Process
    c: Confianza | Confidence
    d: Fecha | Date
    q: Agencia | Agency
    x: Válido hasta | Valid until
    w: N.º de control | Control number (R)
    u: Dirección web | Web address
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '8': Enlace entre campos | Field link (R)
'884':
  name: Conversión del registro | Conversion of the record (R)
  help: De qué formato y con qué programa se convirtió.
  example: '## $aCEPAL a MARC 21$g20210520'
  subfields:
    a: Proceso | Process
    g: Fecha | Date
    k: Identificador de origen | Source identifier
    q: Agencia | Agency
    u: Dirección web | Web address (R)
'885':
  name: Resultado de un cotejo | Matching result (R)
  help: El resultado de comparar el registro con otros.
  example: '## $acotejo de duplicados$bposible'
  subfields:
    a: Proceso | Process
    b: Estado | Status
    c: Confianza | Confidence
    d: Fecha | Date
    w: N.º de control | Control number (R)
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '5': Institución | Institution
'886':
  name: Campo de otro formato MARC | Field of another MARC format (R)
  help: Un dato de otro formato MARC que no tiene equivalente.
  example: 2# $2ibermarc$a019$b00$aM 1234-1985
  ind1:
    name: Tipo de campo | Type of field
    codes:
      '2': De datos | Data
      '0': Cabecera | Leader
      '1': De control | Control
  subfields:
    a: Etiqueta de origen | Original tag (R)
    b: Contenido de origen | Original content (R)
    '2': Como en el campo de origen | As in the original field (R)
    c: Como en el campo de origen | As in the original field (R)
    d: Como en el campo de origen | As in the original field (R)
    e: Como en el campo de origen | As in the original field (R)
    f: Como en el campo de origen | As in the original field (R)
    g: Como en el campo de origen | As in the original field (R)
    h: Como en el campo de origen | As in the original field (R)
    i: Como en el campo de origen | As in the original field (R)
    j: Como en el campo de origen | As in the original field (R)
    k: Como en el campo de origen | As in the original field (R)
    l: Como en el campo de origen | As in the original field (R)
    m: Como en el campo de origen | As in the original field (R)
    n: Como en el campo de origen | As in the original field (R)
    o: Como en el campo de origen | As in the original field (R)
    p: Como en el campo de origen | As in the original field (R)
    q: Como en el campo de origen | As in the original field (R)
    r: Como en el campo de origen | As in the original field (R)
    s: Como en el campo de origen | As in the original field (R)
    t: Como en el campo de origen | As in the original field (R)
    u: Como en el campo de origen | As in the original field (R)
    v: Como en el campo de origen | As in the original field (R)
    w: Como en el campo de origen | As in the original field (R)
    x: Como en el campo de origen | As in the original field (R)
    y: Como en el campo de origen | As in the original field (R)
    z: Como en el campo de origen | As in the original field (R)
    '0': Como en el campo de origen | As in the original field (R)
    '1': Como en el campo de origen | As in the original field (R)
    '3': Como en el campo de origen | As in the original field (R)
    '4': Como en el campo de origen | As in the original field (R)
    '5': Como en el campo de origen | As in the original field (R)
    '6': Enlace con el 880 | Link to the 880 (R)
    '7': Como en el campo de origen | As in the original field (R)
    '8': Como en el campo de origen | As in the original field (R)
    '9': Como en el campo de origen | As in the original field (R)
'887':
  name: Dato ajeno a MARC | Non-MARC data (R)
  help: Un dato de otro esquema que no tiene equivalente.
  example: '## $a<audience>docentes</audience>$2dc'
  subfields:
    a: Contenido | Content
    '2': Fuente | Source
'867':
  like: '866'
  name: Existencias de suplementos | Holdings of supplements (R)
  help: Los suplementos que tiene la biblioteca.
  example: '#0 $aAnexo 1-4'
'868':
  like: '866'
  name: Existencias de índices | Holdings of indexes (R)
  help: Los índices que tiene la biblioteca.
  example: '#0 $av.1-10'
