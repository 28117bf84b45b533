_person:
  name: Persona | Person
  text: {name: "Apellido, Nombre | Surname, Forename", heading: name}
  subfields:
    f: {name: Función | Function, codes: functions, open: true}
    d: Años | Dates
    o: Otro nombre o seudónimo | Other name or pseudonym
    v: Forma de la portada | As on the title page
    y: {name: Y otros | And others, codes: others, open: true}
_main_author:
  like: _person
  subfields:
    l: Localidad de la institución | Place of the body
    p: País de la institución | Country of the body
    s: Sigla de la institución | Acronym of the body
"15":
  like: _main_author
  name: Autor principal | Main author
  help: Quien encabeza la ficha según las AACR2. Queda vacío si la obra es anónima o entra por el título. Si es una institución, márquelo en el campo 9. | Who heads the card under AACR2. Leave it empty if the work is anonymous or entered under title. If it is a body, say so in field 9.
  example: González Tuñón, Raúl^d1905-1974^oJuancito Caminador
  section: campo 15
"16":
  like: _person
  name: Otros responsables | Other persons (R)
  help: Coautores, ilustradores, traductores y demás personas, una por línea. Indique la función salvo que sea la de autor. Las instituciones van en el campo 17. | Joint authors, illustrators, translators and other persons, one to a line. Give the function unless it is author. Bodies go in field 17.
  example: Bioy Casares, Adolfo^fcomp^d1914-
  section: campo 16
"17":
  name: Autor institucional | Corporate author (R)
  help: Instituciones con responsabilidad secundaria, en su forma normalizada y con las dependencias separadas por punto. Agregue la localidad o el país si hay varias sedes. | Bodies with secondary responsibility, in their standard form, with a full stop before each subordinate unit. Add the place or country if the body has several seats.
  example: Biblioteca Nacional^lBuenos Aires^pAR
  section: campo 17
  text: {name: Institución | Body, heading: name}
  subfields:
    f: {name: Función | Function, codes: functions, open: true}
    l: Localidad | Place
    o: Otro nombre | Other name
    p: {name: País | Country, help: "Código ISO de dos letras: AR, UY, ES. | Two-letter ISO code: AR, UY, ES."}
    s: Sigla | Acronym
"29":
  name: Editor institucional | Issuing body (R)
  help: Institución que edita la revista, tal como figura en ella. Si su nombre normalizado es otro, agréguelo. | The body that issues the serial, as it appears there. Add its standard name if that differs.
  example: UBA^nUniversidad de Buenos Aires
  section: campo 29
  text: Como figura en la revista | As it appears
  subfields:
    n: {name: Nombre normalizado | Standard name, heading: name}
    l: Localidad | Place
    o: Otro nombre | Other name
    p: País | Country
    s: Sigla | Acronym
"115":
  like: _main_author
  name: Autor principal 2 | Main author 2
  help: En un volumen con dos obras y sin título común, el autor de la segunda. Su título va en el campo 118. | In a volume with two works and no collective title, the author of the second. Its title goes in field 118.
  example: Cortázar, Julio
  section: campo 115
"116":
  like: _person
  name: Otros responsables 2 | Other persons 2 (R)
  help: Los demás responsables de la segunda obra. Si hay nota de contenido (168), los autores incluidos, que se podrán buscar pero no se muestran. | The other persons of the second work. With a contents note (168), the authors included, who can be searched for but are not shown.
  example: Testa, Natalia^fprol
  section: campo 116
