'700':
  name: Otros autores | Other persons (R)
  help: 'Coautores, editores, traductores, ilustradores: una persona por campo. | Co-authors, editors, translators, illustrators: one person a field.'
  example: 1# $aSoldi, Raúl,$eilustrador.
  ind1:
    name: Empieza por | Starts with
    codes:
      '1': Apellido | Surname
      '0': Nombre de pila | Forename
      '3': Nombre de familia | Family name
      '2': Apellido compuesto | Multiple surname (obsolete)
  ind2:
    name: Obra contenida | Contained work
    codes:
      '#': 'No'
      '2': Sí | Yes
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
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    i: Relación | Relationship (R)
    m: Medio de interpretación | Medium of performance (R)
    o: Arreglo | Arrangement
    r: Tonalidad | Key
    s: Versión | Version (R)
    x: ISSN
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'710':
  name: Otras entidades | Other bodies (R)
  help: Una institución que patrocina, edita o colabora. | A body that sponsors, issues or contributes.
  example: 2# $aInstituto de Estudios Peruanos,$eentidad editora.
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  ind2:
    name: Obra contenida | Contained work
    codes:
      '#': 'No'
      '2': Sí | Yes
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
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    i: Relación | Relationship (R)
    m: Medio de interpretación | Medium of performance (R)
    o: Arreglo | Arrangement
    r: Tonalidad | Key
    s: Versión | Version (R)
    x: ISSN
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'711':
  name: Otros congresos | Other meetings (R)
  help: Una reunión relacionada que no es el asiento principal.
  example: 2# $aFeria del Libro$n(24 :$d2019 :$cLima)
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  ind2:
    name: Obra contenida | Contained work
    codes:
      '#': 'No'
      '2': Sí | Yes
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
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    i: Relación | Relationship (R)
    s: Versión | Version (R)
    x: ISSN
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'720':
  name: Nombre no controlado | Uncontrolled name (R)
  help: Un nombre tal como vino, sin normalizar.
  example: 1# $aAna Quispe
  ind1:
    name: Tipo | Type
    codes:
      '#': Sin indicar | Not stated
      '1': Persona | Person
      '2': Otro | Other
  subfields:
    a: Nombre | Name
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'730':
  name: Otro título uniforme | Other uniform title (R)
  help: Una obra anónima contenida o relacionada.
  example: 02 $aOllantay.
  ind1:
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
  ind2:
    name: Obra contenida | Contained work
    codes:
      '#': 'No'
      '2': Sí | Yes
  subfields:
    a:
      name: Título uniforme | Uniform title
      required: true
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    d: Fecha del tratado | Date of the treaty (R)
    g: Otros datos | Other data (R)
    h: Medio | Medium
    i: Relación | Relationship (R)
    m: Medio de interpretación | Medium of performance (R)
    o: Arreglo | Arrangement
    r: Tonalidad | Key
    s: Versión | Version (R)
    x: ISSN
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'740':
  name: Título contenido o relacionado | Contained or related title (R)
  help: El título de una obra contenida o relacionada, tal como figura.
  example: 32 $aLa tortuga gigante.
  ind1:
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
      '#': En desuso | Former value (obsolete)
  ind2:
    name: Obra contenida | Contained work
    codes:
      '#': 'No'
      '2': Sí | Yes
      '0': En desuso | Former value (obsolete)
      '1': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
  subfields:
    a:
      name: Título | Title
      required: true
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    h: Medio | Medium
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'751':
  name: Lugar relacionado | Related place (R)
  help: Un lugar ligado a la obra, como el de su publicación.
  example: '## $aArequipa'
  subfields:
    a: Lugar | Place
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    g: Otros datos | Other data (R)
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
'752':
  name: Lugar jerárquico | Hierarchical place (R)
  help: El lugar de impresión, del país a la ciudad.
  example: '## $aPerú$dLima.'
  subfields:
    a: País | Country (R)
    b: Provincia o estado | State or province
    c: División intermedia | Intermediate division (R)
    d: Ciudad | City
    f: Barrio | District (R)
    g: Otra región o accidente | Other region or feature (R)
    h: Zona extraterrestre | Extraterrestrial area (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'753':
  name: Sistema informático | Computer system (R)
  help: La máquina o el sistema para el que se hizo un archivo.
  example: '## $cLinux'
  subfields:
    a: Máquina | Machine
    b: Lenguaje de programación | Programming language
    c: Sistema operativo | Operating system
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'754':
  name: Taxonomía | Taxonomy (R)
  help: El nombre científico de un espécimen.
  example: '## $cespecie$aChenopodium quinoa$2local'
  subfields:
    a: Nombre científico | Scientific name (R)
    c: Categoría | Category (R)
    d: Nombre común | Common name (R)
    x: Nota interna | Internal note (R)
    z: Nota pública | Public note (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'758':
  name: Identificador de un recurso | Resource identifier (R)
  help: El identificador de la obra o de un recurso relacionado.
  example: '## $iObra:$aCuentos de la selva'
  subfields:
    a: Nombre | Label
    i: Relación | Relationship (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'760':
  name: Serie principal | Main series (R)
  help: La serie de la que esta es subserie.
  example: 0# $tDocumentos de trabajo
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Serie principal | Main series
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    s: Título uniforme | Uniform title
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'762':
  name: Subserie | Subseries (R)
  help: Una subserie de esta serie.
  example: 0# $tSerie Antropología
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Subserie | Subseries
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    s: Título uniforme | Uniform title
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'765':
  name: Original de la traducción | Original of the translation (R)
  help: La publicación de la que esta es traducción.
  example: 0# $tCEPAL review
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Traducción de | Translation of
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'767':
  name: Traducción | Translation (R)
  help: Una traducción de esta publicación.
  example: 0# $tJungle tales
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Traducido como | Translated as
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'770':
  name: Suplemento | Supplement (R)
  help: Un suplemento o número especial con registro propio.
  example: 0# $tAnexo estadístico
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Suplemento | Supplement
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'772':
  name: Publicación del suplemento | Parent of the supplement (R)
  help: La publicación de la que esta es suplemento.
  example: 0# $tRevista andina
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Suplemento de | Supplement to
      '0': Publicación principal | Parent
      '8': Ninguno | None
      '1': En desuso | Former value (obsolete)
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'773':
  name: Documento fuente | Host item (R)
  help: La revista o el libro donde está el artículo o el capítulo, con sus páginas. | The journal or book that holds the article or chapter, with its pages.
  example: 0# $tRevista andina.$gN.º 4 (1984), páginas 39-44
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': En | In
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    p: Título abreviado | Abbreviated title
    q: Numeración y primera página | Numbering and first page
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'774':
  name: Unidad componente | Constituent unit (R)
  help: Una pieza de este conjunto.
  example: 0# $tLámina 1
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Contiene | Contains
      '8': Ninguno | None
      '0': En desuso | Former value (obsolete)
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'775':
  name: Otra edición | Other edition (R)
  help: Otra edición disponible de la obra.
  example: 0# $tCuentos de la selva.$bEdición escolar
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Otra edición | Other edition
      '8': Ninguno | None
      '0': En desuso | Former value (obsolete)
      '1': En desuso | Former value (obsolete)
      '2': En desuso | Former value (obsolete)
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    e: Lengua | Language
    f: País | Country
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'776':
  name: Otro formato | Other format (R)
  help: La misma obra en otro soporte.
  example: 08 $iVersión en línea:$tRevista andina
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': En otro formato | In another format
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'777':
  name: Publicado con | Issued with (R)
  help: Otra publicación que sale junto con esta.
  example: 0# $tBoletín bibliográfico
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Publicado con | Issued with
      '8': Ninguno | None
      '0': En desuso | Former value (obsolete)
      '1': En desuso | Former value (obsolete)
      '2': En desuso | Former value (obsolete)
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'780':
  name: Título precedente | Preceding title (R)
  help: La publicación que esta continúa.
  example: 00 $tBoletín de la biblioteca
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Relación | Relationship
    codes:
      '0': Continúa | Continues
      '1': Continúa en parte | Continues in part
      '2': Sustituye a | Supersedes
      '3': Sustituye en parte a | Supersedes in part
      '4': Fusión de | Formed by the union of
      '5': Absorbió a | Absorbed
      '6': Absorbió en parte a | Absorbed in part
      '7': Separada de | Separated from
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'785':
  name: Título posterior | Succeeding title (R)
  help: La publicación que continúa a esta.
  example: 00 $tRevista de la biblioteca
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Relación | Relationship
    codes:
      '0': Continuada por | Continued by
      '1': Continuada en parte por | Continued in part by
      '2': Sustituida por | Superseded by
      '3': Sustituida en parte por | Superseded in part by
      '4': Absorbida por | Absorbed by
      '5': Absorbida en parte por | Absorbed in part by
      '6': Dividida en | Split into
      '7': Fusionada con | Merged with
      '8': Vuelve a llamarse | Changed back to
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'786':
  name: Fuente de los datos | Data source (R)
  help: La obra de la que proceden los datos.
  example: 0# $tCenso nacional 2017
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Fuente de los datos | Data source
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    j: Período del contenido | Period of the content
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    p: Título abreviado | Abbreviated title
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    v: Aporte de la fuente | Source's contribution
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'787':
  name: Otra relación | Other relationship (R)
  help: Una obra relacionada de otro modo.
  example: 08 $iReseña de:$tLa vorágine
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Obra relacionada | Related item
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    g: Volumen, número y páginas | Volume, number and pages (R)
    b: Edición | Edition
    c: Aclaración | Qualifier
    h: Descripción física | Physical description
    i: Relación | Relationship (R)
    k: Serie | Series (R)
    l: Procedencia de los datos | Data provenance (R)
    m: Datos del material | Material details
    n: Nota | Note (R)
    o: Otro identificador | Other identifier (R)
    r: N.º de informe | Report number (R)
    s: Título uniforme | Uniform title
    u: N.º de informe técnico | Technical report number
    w: N.º de control | Control number (R)
    x: ISSN
    y: CODEN
    z: ISBN (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Subcampo de control | Control subfield
    '8': Enlace entre campos | Field link (R)
'788':
  name: Descripción en otra lengua | Description in another language (R)
  help: El registro del mismo recurso hecho en otra lengua.
  example: 1# $tInforme anual$eeng
  ind1:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  ind2:
    name: Texto que precede | Introductory text
    codes:
      '#': Descripción paralela | Parallel description
      '8': Ninguno | None
  subfields:
    a: Autor | Main entry
    t: Título | Title
    d: Lugar, editor y fecha | Place, publisher and date
    b: Edición | Edition
    e: Lengua | Language
    i: Relación | Relationship (R)
    l: Procedencia de los datos | Data provenance (R)
    n: Nota | Note (R)
    s: Título uniforme | Uniform title
    w: N.º de control | Control number (R)
    x: ISSN
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
