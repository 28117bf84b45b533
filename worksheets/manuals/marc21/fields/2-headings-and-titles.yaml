'100':
  name: Autor personal | Personal author
  help: La persona con la responsabilidad principal, en la forma que usa el catálogo. Los demás autores van en el 700. | The person chiefly responsible, in the catalogue's form. Other authors go in 700.
  example: 1# $aQuiroga, Horacio,$d1878-1937,$eautor.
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
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'110':
  name: Autor institucional | Corporate author
  help: La entidad, cuando la obra trata de ella misma o expresa su pensamiento colectivo. | The body, when the work is about itself or states its collective thought.
  example: 1# $aPerú.$bMinisterio de Educación.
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
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'111':
  name: Congreso como autor | Meeting as author
  help: La reunión cuyas actas se describen, con su número, fecha y lugar. | The meeting whose proceedings these are, with its number, date and place.
  example: 2# $aCongreso Nacional de Bibliotecarios$n(5 :$d2019 :$cCusco)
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
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
    g: Otros datos | Other data (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'130':
  name: Título uniforme como asiento principal | Uniform title as main entry
  help: El título que reúne las ediciones de una obra anónima o sagrada.
  example: 0# $aPopol Vuh.$lEspañol.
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
    m: Medio de interpretación | Medium of performance (R)
    o: Arreglo | Arrangement
    r: Tonalidad | Key
    s: Versión | Version (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'210':
  name: Título abreviado | Abbreviated title (R)
  help: La abreviatura con que se cita una revista.
  example: 0# $aRev. andin.
  ind1:
    name: Asiento de título | Title added entry
    codes:
      '0': 'No'
      '1': Sí | Yes
  ind2:
    name: Tipo | Type
    codes:
      '#': Del título clave | Of the key title
      '0': Otro | Other
  subfields:
    a: Título abreviado | Abbreviated title
    b: Aclaración | Qualifier
    '2': Fuente | Source (R)
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'222':
  name: Título clave | Key title (R)
  help: El título único que acompaña al ISSN.
  example: '#0 $aRevista andina$b(Cusco)'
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
    a: Título clave | Key title
    b: Aclaración | Qualifier
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'240':
  name: Título uniforme | Uniform title
  help: El título original o convencional de una obra que tiene autor principal. | The original or conventional title of a work entered under its author.
  example: 13 $aLe petit prince.$lEspañol
  ind1:
    name: Se muestra | Shown
    codes:
      '1': Sí | Yes
      '0': 'No'
      '2': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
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
      name: Título uniforme | Uniform title
      required: true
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
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'242':
  name: Traducción del título | Translated title (R)
  help: El título traducido por quien cataloga.
  example: 14 $aLos ríos profundos$yspa
  ind1:
    name: Asiento de título | Title added entry
    codes:
      '0': 'No'
      '1': Sí | Yes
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
    a: Título | Title
    b: Subtítulo | Subtitle
    c: Responsabilidad | Responsibility
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    h: Medio | Medium
    y:
      name: Lengua de la traducción | Language of the translation
      codes: languages
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    d: En desuso | Former subfield (obsolete)
    e: En desuso | Former subfield (obsolete)
'243':
  name: Título uniforme colectivo | Collective uniform title
  help: Un título convencional para las obras reunidas de un autor.
  example: 10 $aObras.$kSelección
  ind1:
    name: Se muestra | Shown
    codes:
      '1': Sí | Yes
      '0': 'No'
      '2': En desuso | Former value (obsolete)
      '3': En desuso | Former value (obsolete)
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
    a: Título uniforme | Uniform title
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
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'245':
  name: Título | Title
  help: Transcriba el título, el subtítulo y la responsabilidad como figuran en la portada. No hace falta escribir la puntuación entre ellos. | Transcribe title, subtitle and responsibility as on the title page. The punctuation between them need not be typed.
  example: 10 $aCuentos de la selva :$bpara los niños /$cHoracio Quiroga.
  ind1:
    name: Asiento de título | Title added entry
    codes:
      '0': 'No'
      '1': Sí | Yes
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
    a: Título | Title
    b: Subtítulo | Subtitle
    c: Responsabilidad | Responsibility
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    h: Medio | Medium
    f: Fechas extremas | Inclusive dates
    g: Fechas predominantes | Bulk dates
    k: Forma | Form (R)
    s: Versión | Version
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    d: En desuso | Former subfield (obsolete)
    e: En desuso | Former subfield (obsolete)
'246':
  name: Variante del título | Variant title (R)
  help: 'Otro título por el que podría buscarse: el paralelo, el de la cubierta o el del lomo. | Another title that someone might look for: parallel, cover or spine.'
  example: 14 $aCuentos de Quiroga
  ind1:
    name: Nota y asiento | Note and added entry
    codes:
      '3': Solo asiento | Added entry only
      '1': Ambos | Both
      '0': Solo nota | Note only
      '2': Ninguno | Neither
  ind2:
    name: Tipo | Type
    codes:
      '#': Sin especificar | Not stated
      '0': Parte del título | Part of the title
      '1': Paralelo | Parallel
      '2': Distintivo | Distinctive
      '3': Otro | Other
      '4': De la cubierta | Cover
      '5': De la portada adicional | Added title page
      '6': De partida | Caption
      '7': De la cabecera de página | Running
      '8': Del lomo | Spine
  subfields:
    a:
      name: Título | Title
      required: true
    b: Subtítulo | Subtitle
    c: Responsabilidad | Responsibility (obsolete)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    h: Medio | Medium
    f: Fecha o numeración | Date or numbering
    g: Otros datos | Other data (R)
    i: Texto que precede | Introductory text
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    d: En desuso | Former subfield (obsolete)
    e: En desuso | Former subfield (obsolete)
'247':
  name: Título anterior | Former title (R)
  help: Un título que tuvo antes un recurso que se actualiza.
  example: 10 $aBoletín de la biblioteca$f1998-2004
  ind1:
    name: Asiento de título | Title added entry
    codes:
      '0': 'No'
      '1': Sí | Yes
  ind2:
    name: Nota | Note
    codes:
      '0': Se muestra | Shown
      '1': No se muestra | Not shown
  subfields:
    a: Título | Title
    b: Subtítulo | Subtitle
    c: Responsabilidad | Responsibility (obsolete)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    h: Medio | Medium
    f: Fecha o numeración | Date or numbering
    g: Otros datos | Other data (R)
    x: ISSN
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    d: En desuso | Former subfield (obsolete)
    e: En desuso | Former subfield (obsolete)
'250':
  name: Edición | Edition (R)
  help: La mención de edición como figura en el ejemplar. | The edition statement as the item has it.
  example: '## $aSegunda edición revisada.'
  subfields:
    a:
      name: Edición | Edition
      required: true
    b: Responsable de la edición | Responsibility for the edition
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'251':
  name: Versión | Version (R)
  help: La etapa de un texto o de un conjunto de datos.
  example: '## $aVersión aceptada'
  subfields:
    a: Versión | Version (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'254':
  name: Presentación musical | Musical presentation
  help: La forma en que se presenta la música.
  example: '## $aPartitura y partes.'
  subfields:
    a: Presentación musical | Musical presentation
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'255':
  name: Escala y coordenadas | Scale and coordinates (R)
  help: La escala de un mapa y, si constan, su proyección y sus coordenadas. | A map's scale and, if given, its projection and coordinates.
  example: '## $aEscala 1:100 000 ;$bproyección transversa de Mercator.'
  subfields:
    a: Escala | Scale
    b: Proyección | Projection
    c: Coordenadas | Coordinates
    d: Zona | Zone
    e: Equinoccio | Equinox
    f: Anillo exterior | Outer ring
    g: Anillo de exclusión | Exclusion ring
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'256':
  name: Características del archivo | File characteristics
  help: El tipo y la extensión de un archivo de computadora.
  example: '## $aDatos (2 archivos).'
  subfields:
    a: Características del archivo | File characteristics
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'257':
  name: País productor | Producing country (R)
  help: El país de la productora de una película.
  example: '## $aPerú'
  subfields:
    a: País productor | Producing country (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'258':
  name: Emisión filatélica | Philatelic issue (R)
  help: Quién emitió un sello y su valor.
  example: '## $aPerú :$b2 soles.'
  subfields:
    a: Emisor | Issuer
    b: Valor | Denomination
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'260':
  name: Publicación (RCAA2) | Publication (AACR2) (R)
  help: El lugar, el editor y la fecha en un registro anterior a RDA. | Place, publisher and date in a record made before RDA.
  example: '## $aBuenos Aires :$bLosada,$c1985.'
  ind1:
    name: Secuencia | Sequence
    codes:
      '#': Única o primera | Only or first
      '2': Intermedia | Intervening
      '3': Actual | Current
      '0': En desuso | Former value (obsolete)
      '1': En desuso | Former value (obsolete)
  subfields:
    a: Lugar | Place (R)
    b:
      name: Editor | Publisher (R)
      heading: publisher
    c: Fecha | Date (R)
    e: Lugar de impresión | Place of printing (R)
    f: Impresor | Printer (R)
    g: Fecha de impresión | Date of printing (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
    d: En desuso | Former subfield (obsolete)
    k: En desuso | Former subfield (obsolete)
    l: En desuso | Former subfield (obsolete)
'263':
  name: Fecha prevista de publicación | Expected date of publication
  help: El año y el mes en que saldrá la obra.
  example: '## $a202703'
  subfields:
    a: Fecha (aaaamm) | Date (yyyymm)
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'264':
  name: Publicación | Publication (R)
  help: El lugar, el editor y la fecha. Lo que no conste en el ejemplar va entre corchetes. Repita el campo para el impresor o el copyright. | Place, publisher and date. What the item does not say goes in brackets. Repeat the field for the printer or the copyright.
  example: '#1 $aLima :$bInstituto de Estudios Peruanos,$c2020.'
  ind1:
    name: Secuencia | Sequence
    codes:
      '#': Única o primera | Only or first
      '2': Intermedia | Intervening
      '3': Actual | Current
  ind2:
    name: Función | Function
    codes:
      '1': Publicación | Publication
      '0': Producción (inédito) | Production (unpublished)
      '2': Distribución | Distribution
      '3': Impresión | Manufacture
      '4': Copyright
  subfields:
    a: Lugar | Place (R)
    b:
      name: Editor | Publisher (R)
      heading: publisher
    c: Fecha | Date (R)
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'270':
  name: Dirección | Address (R)
  help: Una dirección de contacto relacionada con el recurso.
  example: '## $aAv. de la Cultura 733$bCusco$dPerú'
  ind1:
    name: Nivel | Level
    codes:
      '#': Sin indicar | Not stated
      '1': Principal | Primary
      '2': Secundaria | Secondary
  ind2:
    name: Tipo | Type
    codes:
      '#': Sin indicar | Not stated
      '0': Postal
      '7': Se indica en $i | Given in $i
  subfields:
    a: Calle | Street (R)
    b: Ciudad | City
    c: Provincia | State or province
    d: País | Country
    e: Código postal | Postal code
    f: Tratamiento | Form of address
    g: A la atención de | Attention of
    h: Cargo | Position
    i: Tipo de dirección | Type of address
    j: Teléfono especial | Special telephone (R)
    k: Teléfono | Telephone (R)
    l: Fax (R)
    m: Correo electrónico | Email (R)
    n: Teléfono de texto | Text telephone (R)
    p: Contacto | Contact (R)
    q: Cargo del contacto | Contact's position (R)
    r: Horario | Hours (R)
    z: Nota pública | Public note (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
