"200":
  name: Título y mención de responsabilidad | Title and statement of responsibility (R)
  help: >-
    El título como figura en el documento, y tras « : » el subtítulo. Sin título colectivo, repita el título por cada
    obra. Si el documento no tiene ninguno, redacte un título asignado.
  example: "@ARomeo y Julieta@ARey Lear@AMacbeth@Bpor William Shakespeare"
  section: "2.2 200"
  subfields:
    A: Título y subtítulo | Title and subtitle (R)
    B: Mención de responsabilidad | Statement of responsibility (R)
    "1": Título traducido o transliterado | Translated or transliterated title (R)
    "2": Título asignado | Supplied title
"201":
  name: Título clave de la seriada | Key title of the serial
  help: El título que acompaña al ISSN. En un artículo, el de la revista donde aparece.
  example: "@AUniversitas Humanística@BUniv. Hum."
  section: "2.2 201"
  subfields:
    A: {name: Título clave | Key title, required: true}
    B: Título clave abreviado | Abbreviated key title
"210":
  name: Título paralelo | Parallel title (R)
  help: El mismo título en otro idioma o escritura, si el documento lo trae. Un campo por idioma.
  example: "@ANeighborhoods transit stations in the urbanization process"
  section: "2.2 210"
  subfields:
    A: Título paralelo | Parallel title
    B: Mención de responsabilidad paralela | Parallel statement of responsibility (R)
"240":
  name: Título uniforme | Uniform title
  help: Reúne las ediciones de una obra que se publica con títulos distintos.
  example: "@ABiblia@CNuevo Testamento@CLucas@EEspañol@FNácar Colunga"
  section: "2.2 240"
  subfields:
    A: {name: Título uniforme | Uniform title, required: true}
    B: Número de la parte | Number of part (R)
    C: Nombre de la parte | Name of part (R)
    E: Idioma | Language (R)
    F: Versión | Version
"260":
  name: Edición | Edition (R)
  help: Abreviada y en el idioma del documento. Quien revisó solo esta edición va en la responsabilidad.
  example: "@A5a. ed. rev."
  section: "2.2 260"
  subfields:
    A: {name: Mención de edición | Edition statement, required: true}
    B: Responsabilidad de la edición | Responsibility for the edition (R)
"300":
  name: Autor personal | Personal author (R)
  help: Un campo por persona, el autor principal primero. El rol queda vacío para los autores.
  example: "@APoussot@BBernard@D1940-@E220"
  section: "2.2 300"
  subfields:
    A: {name: Apellidos | Surname, required: true, heading: name, heading_with: B}
    B: Nombres | Forenames
    C: Títulos y otras adiciones | Titles and other additions (R)
    D: Fechas | Dates
    E: {name: Rol | Role (R), codes: roles}
"310":
  name: Autor corporativo | Corporate author (R)
  help: La entidad y después, de mayor a menor, sus dependencias. El rol queda vacío si es la autora.
  example: "@AUniversidad de los Andes@BFacultad de Economía@EBogotá"
  section: "2.2 310"
  subfields:
    A: {name: Entidad | Body, required: true, heading: name}
    B: Dependencia | Subordinate unit (R)
    C: Calificador | Qualifier (R)
    E: Lugar o país | Place or country
    F: {name: Rol | Role (R), codes: roles}
"320":
  name: Reunión como autor | Meeting as author (R)
  help: Congreso, seminario, feria o exposición. Escriba la fecha como quiera («5 al 10 de julio de 1985») y quedará normalizada.
  example: "@AConferencia de las Naciones Unidas sobre Derechos del Mar@H19800000@GNueva York@J5"
  section: "2.2 320"
  subfields:
    A: {name: Reunión | Meeting, required: true, heading: name}
    B: Unidad subordinada | Subordinate unit (R)
    G: Lugar | Place
    H: Fecha | Date
    I: Fecha en forma libre | Date in free form
    J: Número | Number
"400":
  name: Lugar y editor | Place and publisher (R)
  help: Un campo por cada editor con su ciudad. Del nombre se omite lo que no lo identifica, como «Editorial».
  example: "@ABogotá@BTercer Mundo"
  section: "2.2 400"
  subfields:
    A: Lugar | Place (R)
    B: {name: "Editor, productor o distribuidor | Publisher, producer or distributor (R)", heading: publisher}
"440":
  name: Fecha de publicación | Date of publication (R)
  help: >-
    Escríbala como quiera («1984», «marzo de 1984», «c1978», «195-?») y quedará como AAAAMMDD en su casilla, con ceros
    por el mes y el día que falten. Lo que no admite esa forma («verano de 1978») pasa a la forma libre.
  example: "@119450000"
  section: "2.2 440"
  subfields:
    "1": Fecha de publicación | Date of publication
    "2": Fecha de copyright | Copyright date
    "3": Fecha aproximada | Approximate date
    "4": Publicación, en forma libre | Publication, in free form
    "5": Copyright, en forma libre | Copyright, in free form
    "6": Aproximada, en forma libre | Approximate, in free form
"450":
  name: Numeración y fechas de la seriada | Numbering and dates of the serial
  help: La primera entrega, un guion y, si ya cesó, la última. En un artículo, la fecha de su entrega.
  example: "@AVol. 16, No. 1, Ene. 1965-Vol. 28, No. 6, Dic. 1977"
  section: "2.2 450"
  subfields:
    A: {name: Numeración y fechas | Numbering and dates, required: true}
"460":
  name: Descripción física | Physical description
  help: Cuántas páginas, volúmenes o piezas tiene, si lleva ilustraciones, cuánto mide y qué lo acompaña.
  example: "@A280 p.@Bil.@C25 cm@D5 transparencias"
  section: "2.2 460"
  subfields:
    A: Extensión | Extent
    B: Otros detalles | Other details (R)
    C: Dimensiones | Dimensions
    D: Material acompañante | Accompanying material (R)
"465":
  name: Precio y encuadernación | Price and binding (R)
  help: El precio con su moneda, la encuadernación a la que corresponde y cuándo regía.
  example: "@A$1000@Brúst.@C1987"
  section: "2.2 465"
  subfields:
    A: Precio | Price (R)
    B: Encuadernación | Binding (R)
    C: Fecha del precio | Date of the price (R)
"480":
  name: Serie | Series (R)
  help: La colección a la que pertenece el documento y su número en ella. Un campo por serie.
  example: "@ASeries internacionales sobre la ciencia del estado sólido@Cvol. 10"
  section: "2.2 480"
  subfields:
    A: {name: Serie | Series, heading: series}
    B: Responsable de la serie | Responsibility for the series (R)
    C: Número en la serie | Number in the series
    D: ISSN de la serie | ISSN of the series
"490":
  name: Mención de la parte | Part statement (R)
  help: Dónde está la parte dentro del todo. En una monografía solo se usa para decir qué volumen es.
  example: "@AVol. 16@Bp. 215-230"
  section: "2.2 490"
  subfields:
    A: Volumen o número | Volume or issue (R)
    B: Páginas | Pages
    C: Otros datos | Other details
