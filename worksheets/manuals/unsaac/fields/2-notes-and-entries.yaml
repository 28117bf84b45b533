"500":
  section: "8.7"
  help: Lo que no cabe en otra nota, como una errata. En una tesis, la calificación y el asesor, sin su grado.
  example: "## $aAsesor: Pablo Cobeñas."
"502":
  section: "8.7"
  help: El grado, la universidad, la facultad y escuela, y el año. La palabra «Tesis», los paréntesis y los puntos se ponen solos.
  example: "## $aTesis$b(Psicólogo).$cUniversidad Nacional de San Antonio Abad del Cusco.$gFacultad de Derecho y Ciencias Sociales. Escuela Profesional de Psicología,$d2018."
  subfields:
    a: Clase de trabajo | Kind of work
    b: {name: Grado o título | Degree, codes: degrees, open: true}
    c: Universidad | University
    g: Facultad y escuela | Faculty and school
    d: Año | Year
"504":
  section: "8.7"
  help: Dónde está la bibliografía y, si se quiere, cuántas referencias tiene.
  example: "## $aIncluye referencias bibliográficas. Páginas: 103-105."
"505":
  section: "8.7"
  help: Los capítulos o volúmenes, separados por dos guiones.
  example: "0# $aEl aprendizaje y sus formas básicas -- El aprendizaje como proceso."
"506":
  section: "8.7"
  help: Quién puede consultar la obra, quién lo dispuso y qué trámite hace falta.
  example: "## $aAcceso restringido solo para investigadores$cSe requiere permiso escrito."
"520":
  section: "8.7"
  help: El resumen de una tesis o, si no lo trae, sus objetivos. Empieza con un verbo.
  example: "3# $aDiseñar un centro empresarial en el distrito de Magdalena del Mar, Lima."
"521":
  section: "8.7"
  help: Los lectores para quienes se escribió la obra.
  example: "## $aTexto para universitarios."
"541": {section: "7.2"}
"600":
  section: "8.8"
  help: La persona o la familia de quien trata la obra. Si vive, sus fechas terminan en guion.
  example: "14 $aVargas Llosa, Mario$d1936-"
  ind1:
    name: Tipo de nombre | Type of name
    codes: {"1": Apellido primero | Surname first, "0": Nombre de pila | Forename, "2": Familia | Family}
"610":
  section: "8.8"
  help: La entidad de la que trata la obra.
  example: "14 $aPerú$bMinisterio de Economía y Finanzas"
"611":
  section: "8.8"
  help: El congreso del que trata la obra, con la fecha como aparece en ella.
  example: "24 $aConferencia Internacional Anticorrupción$d1997$cLima."
"648":
  section: "8.8"
  help: La época que es el tema principal.
  example: "#4 $aRenacimiento$zItalia."
"650":
  section: "8.8"
  example: "#4 $aZoología$zBrasil$vLáminas."
"651":
  section: "8.8"
  example: "#4 $aEstados Unidos$xRelaciones exteriores$zPerú."
"700":
  section: "8.9"
  help: Cada coautor o colaborador, sin límite de tres. La función se escribe completa.
  example: "1# $aIjuma Julca, Roberto$d1995-$eeditor"
"710":
  section: "8.9"
  help: Otra entidad responsable. En una tesis, la universidad, la facultad y la escuela, que se toman del 502.
  example: "2# $aUniversidad Nacional de San Antonio Abad del Cusco$bEscuela de Postgrado."
"856": {section: "7.2"}
"942":
  section: "8.10"
  example: "## $2ddc$cLibros y folletos"
  subfields:
    c: {codes: item_types, open: true}
    "2": {codes: class_schemes, open: true}
"945":
  name: Catalogador | Cataloguer (R)
  section: "8.10"
  internal: true
  unique: true
  help: Quién creó el registro y quién lo modificó después. Se añade solo al guardar.
  example: "## $agmb$d2020-10-12"
  subfields:
    a: {name: Iniciales | Initials, required: true}
    d: Fecha | Date
