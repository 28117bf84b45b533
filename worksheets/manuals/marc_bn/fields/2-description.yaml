"015":
  name: Número en la Bibliografía Nacional | National bibliography number
  help: El número del asiento en la bibliografía impresa. Se anota al numerarla.
  example: "^a1245"
  section: "015"
  unique: true
  subfields:
    a: {name: Número | Number, required: true}
"017":
  name: Registro de derechos de autor | Copyright registration
  help: El número de la inscripción, una barra y el año.
  example: "^a345/86"
  section: "017"
  unique: true
  subfields:
    a: {name: Número y año | Number and year, required: true}
"020":
  name: ISBN (R)
  help: Un campo por ISBN, con la encuadernación entre paréntesis.
  example: "^a958-06-0001-5 (Rústica)"
  section: "020"
  subfields:
    a: {name: ISBN y empaste | ISBN and binding, required: true}
"041":
  name: Idiomas del texto | Languages of the text
  help: Solo para traducciones y obras en varios idiomas. El primero es el mismo de fn.
  example: "^aes^hfr"
  section: "041"
  subfields:
    a: {name: Del texto | Of the text, required: true, codes: languages, several: 12}
    b: {name: De los resúmenes | Of summaries, codes: languages, several: 12}
    h: {name: Del original | Of the original, codes: languages, several: 12}
"043":
  name: Área geográfica | Geographic area
  help: Los países de los que trata la obra, tres como máximo.
  example: "^acl-bo-ec"
  section: "043"
  subfields:
    a: {name: Países | Countries, required: true, codes: countries, several: 3, separator: "-"}
"082":
  name: Clase en la Bibliografía | Class in the bibliography
  help: El número general de Dewey y el tema bajo los que sale la obra en la bibliografía impresa. Las tesis llevan T delante.
  example: "^aT610^bCIENCIAS MEDICAS"
  section: "082"
  subfields:
    a: {name: Número de Dewey | Dewey number, required: true}
    b: Tema | Topic
"092":
  name: Signatura topográfica | Call number
  help: El número de Dewey y la notación interna, separados por barras. Sale así en la ficha.
  example: "^a345.5/M57"
  section: "092"
  subfields:
    a: {name: Signatura | Call number, required: true}
"100":
  name: Autor personal | Personal author
  help: Apellidos, coma y nombres. Los coautores y demás colaboradores van en 700.
  example: "^aCarrillo Espejo, Francisco^d1925-"
  section: "100"
  subfields:
    a: {name: "Apellidos, nombres | Surname, forenames", required: true, heading: name}
    b: Numeración romana | Roman numeral
    c: Títulos | Titles (R)
    d: Fechas | Dates
"110":
  name: Autor corporativo | Corporate author
  help: La entidad o el país y, separadas por punto, sus dependencias de mayor a menor.
  example: "^aPerú. Ministerio de Educación. Oficina de Planificación"
  section: "110"
  subfields:
    a: {name: Entidad y dependencias | Body and its units, required: true, heading: name}
"111":
  name: Congreso o conferencia | Meeting
  help: Cada dato en su casilla; los paréntesis y los dos puntos los pone el programa.
  example: "^aCongreso Internacional de Arquitectos^n15o^d1984^cWashington D.C."
  section: "111"
  subfields:
    a: {name: Nombre | Name, required: true, heading: name}
    n: Número | Number
    d: Fecha | Date
    c: Lugar | Place
"130":
  name: Título uniforme | Uniform title
  help: El asiento principal de una obra sin autor que circula con varios títulos, como los clásicos anónimos o la Biblia.
  example: "^aCanción de Rolando"
  section: "130"
  subfields:
    a: {name: Título uniforme | Uniform title, required: true}
"240":
  name: Título convencional | Conventional title
  help: Agrupa leyes, tratados y constituciones. Primero el país, y después el título entre corchetes.
  example: "^aPerú. [Tratados, etc.]"
  section: "240"
  subfields:
    a: {name: País y título | Country and title, required: true}
"245":
  name: Título | Title
  help: Como está en la portada, sin puntuación entre las casillas. Lo que usted añada para aclararlo va entre corchetes.
  example: "^aPerú^bproblema y posibilidad^cJorge Basadre ; presentación: Jorge Puccinelli"
  section: "245"
  subfields:
    a: {name: Título | Title, required: true}
    b: Subtítulo | Subtitle
    c: Mención de responsabilidad | Statement of responsibility
"250":
  name: Edición | Edition
  help: Con número y abreviaturas. Quien revisó solo esta edición va en la responsabilidad.
  example: "^a5a ed.^brevisada por J. Sánchez"
  section: "250"
  subfields:
    a: {name: Edición | Edition, required: true}
    b: Responsabilidad de la edición | Responsibility for the edition
"260":
  name: Pie de imprenta | Imprint
  help: Lugar, editorial y año. Un año probable lleva interrogación, como [1988?].
  example: "^aLima^bEd. Alfa^c1988^eLima^fImpr. Desa"
  section: "260"
  subfields:
    a: Lugar | Place (R)
    b: {name: Editorial | Publisher (R), heading: publisher}
    c: Año | Year
    e: Lugar de impresión | Place of printing
    f: Impresor | Printer
"300":
  name: Descripción física | Physical description
  help: Páginas, hojas o volúmenes; ilustraciones; alto en centímetros; y lo que acompaña a la obra.
  example: "^a272 p.^bil.^c21 cm.^eguía"
  section: "300"
  subfields:
    a: {name: Extensión | Extent, required: true}
    b: Ilustraciones | Illustrations
    c: Tamaño | Size
    e: Material complementario | Accompanying material
"440":
  name: Serie | Series (R)
  help: La colección, sin paréntesis, y el número que la obra tiene en ella.
  example: "^aColección Documental del Perú^pEnciclopedia Nacional Básica^vXIII"
  section: "440"
  subfields:
    a: {name: Serie | Series, required: true, heading: series}
    p: Subserie | Subseries (R)
    v: Volumen o número | Volume or number
