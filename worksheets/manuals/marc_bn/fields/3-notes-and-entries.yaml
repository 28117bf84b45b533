_note:
  name: Nota | Note
  subfields:
    a: {name: Nota | Note, required: true, long: true}
_subject:
  name: Epígrafe | Heading
  subfields:
    a: {name: Epígrafe | Heading, required: true, heading: subject}
"500":
  like: _note
  name: Nota general | General note (R)
  help: Lo que no tiene nota propia, como el título original o quién auspició la obra. Un campo por nota.
  example: "^aTexto mimeografiado con cubierta impresa."
  section: "500"
"501":
  like: _note
  name: Nota «Con» | “With” note (R)
  help: Las otras obras publicadas en el mismo volumen. Empieza por «Con:» o «Incluye:».
  example: "^aCon: Semblanza de Diego Thomson / Diego Córdova Tomás"
  section: "501"
"502":
  like: _note
  name: Nota de tesis | Thesis note (R)
  help: La palabra Tesis, el grado entre paréntesis, dos guiones, la universidad y el año.
  example: "^aTesis (Dr.)--Universidad Federico Villarreal, 1988"
  section: "502"
"504":
  like: _note
  name: Nota de bibliografía | Bibliography note (R)
  help: Si la obra trae bibliografía o referencias, y dónde.
  example: "^aBibliografía al final de los capítulos."
  section: "504"
"505":
  like: _note
  name: Nota de contenido | Contents note (R)
  help: Las obras o volúmenes que contiene, todos o los principales, separados por « -- ».
  example: "^aContenido: El trompo / J. Diez Canseco -- Los moribundos / Julio Ramón Ribeyro."
  section: "505"
"520":
  like: _note
  name: Nota de extracto | Summary (R)
  help: De qué trata la obra, en una o dos frases.
  example: "^aExpone la realidad heterogénea que representan las comunidades campesinas en el Perú."
  section: "520"
"600":
  like: _subject
  name: Persona como materia | Person as subject (R)
  help: La persona de quien trata la obra, con sus fechas. En mayúsculas, y cada subdivisión tras « - ».
  example: "^aALEGRIA, CIRO, 1909-1967 - ESTUDIO"
  section: "600"
"610":
  like: _subject
  name: Entidad como materia | Body as subject (R)
  help: La institución de la que trata la obra. En mayúsculas, y cada subdivisión tras « - ».
  example: "^aMINISTERIO DE EDUCACION - HISTORIA"
  section: "610"
"611":
  like: _subject
  name: Congreso como materia | Meeting as subject (R)
  help: La reunión de la que trata la obra; si es su autora, va en 111.
  example: "^aCONGRESO DE PANAMA (1826) - HISTORIA"
  section: "600"
"630":
  like: _subject
  name: Título como materia | Title as subject (R)
  help: La obra anónima de la que trata esta.
  example: "^aOLLANTAY - ESTUDIO"
  section: "600"
"650":
  like: _subject
  name: Tema | Topic (R)
  help: Un campo por tema. Escriba cada subdivisión tras « - »; las mayúsculas las pone el programa.
  example: "^aNOVELAS PERUANAS - SIGLO XX"
  section: "650"
"651":
  like: _subject
  name: Lugar como materia | Place as subject (R)
  help: El país, la región o la ciudad de que trata la obra, y sus subdivisiones tras « - ».
  example: "^aCUSCO - DESCRIPCIONES Y VIAJES - TURISMO"
  section: "651"
"700":
  like: "100"
  name: Otra persona | Other person (R)
  help: Coautores, compiladores, traductores y editores que deben salir en el índice onomástico.
  example: "^aDelgado, Juan^ecomp."
  section: "700"
  subfields:
    e: {name: Función | Role (R), codes: roles, open: true}
"710":
  like: "110"
  name: Otra entidad | Other body (R)
  help: Las instituciones que deben salir en el índice, con su sede entre paréntesis.
  example: "^aUniversidad del Pacífico. Centro de Investigación (Lima)^eed."
  section: "710"
  subfields:
    e: {name: Función | Role (R), codes: roles, open: true}
"711":
  name: Otro congreso | Other meeting (R)
  help: Todo en una casilla. Tras el nombre, entre paréntesis, el número, el año y el lugar.
  example: "^aCongreso Nacional de Investigadores Asociados del Perú (2a : 1974 : Lima)"
  section: "711"
  subfields:
    a: {name: "Nombre (número : año : lugar) | Name (number : year : place)", required: true, heading: name}
"730":
  like: "130"
  name: Otro título uniforme | Other uniform title (R)
  help: El título uniforme de una obra anónima incluida en esta o relacionada con ella.
  example: "^aOllantay"
  section: "700"
"740":
  name: Título diferente | Other title (R)
  help: Otro título por el que se buscará la obra, como el de la segunda obra del volumen.
  example: "^aTodas las sangres"
  section: "740"
  subfields:
    a: {name: Título | Title, required: true}
"910":
  name: Catalogador y digitador | Cataloguer and typist
  help: Sus iniciales en minúsculas, separadas por una barra. Vienen las de su cuenta; si digita la hoja de otra persona, anteponga las de ella.
  example: "^aham/cec"
  section: "910"
  internal: true
  unique: true
  subfields:
    a: {name: Iniciales | Initials, required: true}
"952":
  name: Ejemplar | Copy (R)
  help: El formato no prevé ejemplares. Tejuelo guarda aquí uno por campo, con los códigos del 952 de Koha.
  example: "^aBNP^bBNP^p004512^o345.5/M57"
  internal: true
  subfields:
    a: Biblioteca | Library
    b: Biblioteca donde está | Holding library
    p: Inventario | Inventory number
    o: Signatura | Call number
    h: Volumen | Volume
    e: {name: Procedencia | Source, codes: copy_sources, open: true}
    d: Fecha de ingreso | Date acquired
    "0": {name: Baja | Withdrawn, codes: {"0": En la colección | In the collection, "1": Dado de baja | Withdrawn}}
    x: Nota interna | Internal note (R)
