'600':
  name: 'Materia: persona | Subject: person (R)'
  help: La persona de la que trata la obra. | The person that the work is about.
  example: 14 $aBolívar, Simón,$d1783-1830$vBiografía.
  ind1:
    name: Empieza por | Starts with
    codes:
      '1': Apellido | Surname
      '0': Nombre de pila | Forename
      '3': Nombre de familia | Family name
      '2': En desuso | Former value (obsolete)
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Apellido, nombre | Surname, forename
      required: true
      heading: subject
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
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    g: Otros datos | Other data (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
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
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'610':
  name: 'Materia: entidad | Subject: body (R)'
  help: La institución de la que trata la obra. | The body that the work is about.
  example: 24 $aUniversidad de Buenos Aires$xHistoria.
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Entidad o jurisdicción | Body or jurisdiction
      required: true
      heading: subject
    b: Dependencia | Subordinate unit (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    c: Lugar de la reunión | Place of the meeting (R)
    d: Fecha de la reunión o del tratado | Date of the meeting or treaty (R)
    n: Número | Number (R)
    u: Afiliación | Affiliation
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    g: Otros datos | Other data (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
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
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'611':
  name: 'Materia: congreso | Subject: meeting (R)'
  help: La reunión de la que trata la obra.
  example: 24 $aCongreso de Tucumán$d(1816)
  ind1:
    name: Tipo de nombre | Type of name
    codes:
      '2': En orden directo | In direct order
      '1': Jurisdicción | Jurisdiction
      '0': Invertido | Inverted
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Nombre de la reunión | Name of the meeting
      required: true
      heading: subject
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
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    g: Otros datos | Other data (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    p: Nombre de parte | Name of part (R)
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
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'630':
  name: 'Materia: obra | Subject: work (R)'
  help: La obra anónima de la que trata esta.
  example: 04 $aBiblia$xCrítica e interpretación.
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
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Título uniforme | Uniform title
      required: true
      heading: subject
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    g: Otros datos | Other data (R)
    t: Título de la obra | Title of the work
    l: Lengua | Language
    f: Fecha de la obra | Date of the work
    k: Forma | Form (R)
    n: N.º de parte | Number of part (R)
    p: Nombre de parte | Name of part (R)
    d: Fecha del tratado | Date of the treaty (R)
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
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'647':
  name: 'Materia: acontecimiento | Subject: event (R)'
  help: El hecho con nombre propio del que trata la obra.
  example: '#4 $aBatalla de Ayacucho$d(1824)'
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Acontecimiento | Event
      heading: subject
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    g: Otros datos | Other data (R)
    c: Lugar | Place (R)
    d: Fecha | Date
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'648':
  name: 'Materia: época | Subject: period (R)'
  help: La época de la que trata la obra.
  example: '#4 $a1800-1899'
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Época | Period
      heading: subject
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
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
'650':
  name: Materia | Subject (R)
  help: El tema de la obra, lo más específico posible. Un tema por campo. | What the work is about, as specifically as possible. One topic a field.
  example: '#4 $aAgricultura$zPerú$xHistoria.'
  ind1:
    name: Nivel | Level
    codes:
      '#': Sin indicar | Not stated
      '0': Sin especificar | Unspecified
      '1': Principal | Primary
      '2': Secundario | Secondary
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Tema | Topic
      required: true
      heading: subject
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    g: Otros datos | Other data (R)
    b: Tema tras un lugar | Topic after a place
    c: Lugar del hecho | Place of the event
    d: Fechas | Dates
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
'651':
  name: 'Materia: lugar | Subject: place (R)'
  help: El lugar del que trata la obra. | The place that the work is about.
  example: '#4 $aCusco (Perú)$xDescripción y viajes.'
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Lugar | Place
      required: true
      heading: subject
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    g: Otros datos | Other data (R)
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
    b: En desuso | Former subfield (obsolete)
'653':
  name: Palabras clave | Keywords (R)
  help: Términos libres, que no vienen de ninguna lista. | Free terms that come from no list.
  example: '## $aquinua'
  ind1:
    name: Nivel | Level
    codes:
      '#': Sin indicar | Not stated
      '0': Sin especificar | Unspecified
      '1': Principal | Primary
      '2': Secundario | Secondary
  ind2:
    name: Tipo | Type
    codes:
      '#': Sin indicar | Not stated
      '0': Tema | Topic
      '1': Persona | Person
      '2': Entidad | Body
      '3': Congreso | Meeting
      '4': Época | Period
      '5': Lugar | Place
      '6': Género o forma | Genre or form
  subfields:
    a:
      name: Término | Term (R)
      heading: subject
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'654':
  name: Materia por facetas | Faceted subject (R)
  help: Un tema compuesto con un vocabulario por facetas.
  example: '## $cm$apiedra$2aat'
  ind1:
    name: Nivel | Level
    codes:
      '#': Sin indicar | Not stated
      '0': Sin especificar | Unspecified
      '1': Principal | Primary
      '2': Secundario | Secondary
  subfields:
    a: Término principal | Focus term (R)
    b: Término secundario | Other term (R)
    c: Faceta | Facet (R)
    e:
      name: Función | Role (R)
      codes: relator_terms
      open: true
    v: Subdivisión de forma | Form subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '4':
      name: Código de función | Role code (R)
      codes: relators
      open: true
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'655':
  name: Género o forma | Genre or form (R)
  help: Lo que la obra es, y no aquello de lo que trata. | What the work is, rather than what it is about.
  example: '#4 $aCuentos infantiles.'
  ind1:
    name: Tipo | Type
    codes:
      '#': Simple | Basic
      '0': Por facetas | Faceted
  ind2:
    name: Lista de materias | Thesaurus
    codes:
      '4': Sin especificar | Not stated
      '7': Se indica en $2 | Given in $2
      '0': Library of Congress
      '1': LC para niños | LC for children
      '2': MeSH
      '3': NAL
      '5': Canadá | Canada
      '6': Répertoire de vedettes-matière
  subfields:
    a:
      name: Género o forma | Genre or form
      heading: subject
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    b: Término secundario | Other term (R)
    c: Faceta | Facet (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '5': Institución | Institution
    '6': Enlace con el 880 | Link to the 880
    '7': Procedencia de los datos | Data provenance (R)
    '8': Enlace entre campos | Field link (R)
'656':
  name: Ocupación | Occupation (R)
  help: El oficio de las personas que documenta un fondo.
  example: '#7 $aMaestros$2local'
  ind2:
    name: Lista | List
    codes:
      '7': Se indica en $2 | Given in $2
  subfields:
    a: Ocupación | Occupation
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    k: Forma | Form
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'657':
  name: Función | Function (R)
  help: La actividad que produjo unos documentos.
  example: '#7 $aRecaudación de impuestos$2local'
  ind2:
    name: Lista | List
    codes:
      '7': Se indica en $2 | Given in $2
  subfields:
    a: Función | Function
    x: Subdivisión general | General subdivision (R)
    z: Subdivisión geográfica | Geographic subdivision (R)
    y: Subdivisión cronológica | Chronological subdivision (R)
    v: Subdivisión de forma | Form subdivision (R)
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '3': Parte a la que se aplica | Materials specified
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'658':
  name: Objetivo curricular | Curriculum objective (R)
  help: El objetivo del plan de estudios al que sirve.
  example: '## $aComprensión lectora'
  subfields:
    a: Objetivo | Objective
    b: Objetivo subordinado | Subordinate objective (R)
    c: Código | Code
    d: Correlación | Correlation
    '0': N.º de autoridad | Authority number (R)
    '1': URI de la entidad | Entity URI (R)
    '2': Fuente | Source
    '6': Enlace con el 880 | Link to the 880
    '8': Enlace entre campos | Field link (R)
'662':
  name: 'Materia: lugar jerárquico | Subject: hierarchical place (R)'
  help: Un lugar, del país al barrio.
  example: '## $aPerú$bCusco$dUrubamba.'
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
'688':
  name: Materia sin tipo | Subject of no stated type (R)
  help: Un nombre o un término de clase no determinada.
  example: '## $aPachamama'
  ind2:
    name: Lista | List
    codes:
      '#': Sin indicar | Not stated
      '7': Se indica en $2 | Given in $2
  subfields:
    a: Nombre o término | Name or term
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
    '8': Enlace entre campos | Field link (R)
