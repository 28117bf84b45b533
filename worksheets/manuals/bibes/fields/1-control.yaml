"1":
  name: Nombre de archivo | File name
  help: Código de la biblioteca dueña del registro. En una escuela, su número y el del distrito unidos por un guion. | The code of the library that owns the record. For a school, its number and its district's, joined by a hyphen.
  example: 9-3^nGab
  section: campo 1
  text: Biblioteca | Library
  subfields:
    n: Operador | Operator
"2":
  name: Número de inventario | Inventory number (R)
  help: Una línea por unidad física. Cinco dígitos y, si lo desea, la letra de procedencia (D donación, P patrimonio, S Plan Social u otra que su biblioteca haya fijado). | One line for each physical unit. Five digits and, optionally, a letter for its source (D gift, P school property, S Plan Social, or one your library has settled on).
  example: 00541S^bvol 2, ej 2
  section: campo 2
  unique: true
  text: Inventario y procedencia | Number and source letter
  subfields:
    b: Volumen o ejemplar | Volume or copy
"3":
  name: Signatura topográfica | Call number
  help: Lugar del documento en el estante. La clase y la librística (por lo común, tres letras del encabezamiento) se imprimen en dos renglones. | Where the item is shelved. The class and the book mark (usually three letters of the heading) print on two lines.
  example: 372.4^lDRO
  section: campo 3
  text: Clase | Class
  subfields:
    l: Librística | Book mark
"4":
  name: Soporte | Carrier
  help: Solo para lo que no es un impreso. Elija una designación o escriba otra de hasta diez caracteres. | Only for what is not printed text. Choose a term, or type another of up to ten characters.
  example: video
  section: campo 4
  text: {codes: carriers, open: true}
"6":
  name: Nivel de registro | Record level
  help: Indica si describe una revista, un artículo o una parte de un libro. Para un libro entero queda vacío. | Says whether this is a serial, an article or a part of a book. Leave it empty for a whole book.
  example: as
  section: campo 6
  text: {codes: levels}
"9":
  name: Indicador de encabezamiento | Kind of heading
  help: Márquelo solo si el campo 15 lleva una institución. Las instituciones del campo 17 no lo necesitan. | Set it only when field 15 holds a body. Bodies in field 17 do not need it.
  example: IN
  section: campo 9
  text: {codes: heading_kinds}
"66":
  name: Registro madre | Mother record
  help: El libro o la revista que contiene esta parte, o la obra de la que esta es otra edición. Sus datos se toman de allí y no hace falta copiarlos. | The book or serial that holds this part, or the work of which this is another edition. Its data are taken from there, so you need not copy them.
  example: "256"
  section: campo 66
  link: {role: parent, inverse: "67"}
"67":
  name: Registro hijo | Child record (R)
  help: Los registros que dependen de este. Las otras ediciones se muestran, resumidas, al pie de su ficha. | The records that depend on this one. Other editions are summarised at the foot of its card.
  example: 287%288
  section: campo 67
  unique: true
  link: {role: child, inverse: "66"}
"92":
  name: Baja del documento | Withdrawal (R)
  help: Un ejemplar que ya no está disponible. Inventario, fecha (AAAAMMDD) y motivo, unidos por guiones. El número sigue figurando en el campo 2. | A copy that is no longer available. Inventory number, date (YYYYMMDD) and reason, joined by hyphens. The number stays in field 2.
  example: 02782-19960909-extravío
  section: campo 92
  unique: true
"97":
  name: Fecha de alta del registro | Date entered
  help: Día en que se creó el registro, en ocho dígitos (AAAAMMDD). | The day the record was made, in eight digits (YYYYMMDD).
  example: "19951003"
  section: campo 97
"99":
  name: Observaciones | Internal remarks (R)
  help: Texto libre para el personal. Nunca aparece en fichas, listados ni en el catálogo público. | Free text for the staff. It never appears on cards, in listings or in the public catalogue.
  example: Edición de baja calidad en relación con el precio
  section: campo 99
  internal: true
  unique: true
  text: {long: true}

# Tejuelo's own, among the tags that the manual keeps for the system: what 2, 3 and 92 cannot say of a copy.
"102":
  name: Más datos de un ejemplar | More about a copy (R)
  help: Campo de Tejuelo que completa un inventario del campo 2. Se escribe solo al editar los ejemplares. Una signatura «-» indica que el ejemplar no tiene ninguna. | A field of Tejuelo's that completes an inventory number of field 2. Editing the copies writes it. The call number “-” means that the copy has none.
  example: 00153^sR 82 BOR^pcanje^f2024-03-11
  unique: true
  text: Inventario | Inventory number
  subfields:
    s: Signatura propia | Its own call number
    p: Procedencia | Source
    f: Fecha de ingreso | Date acquired
"202":
  name: Otro ejemplar | Another copy (R)
  help: Campo de Tejuelo para un ejemplar de otra biblioteca, o cuyo inventario no es un número. Se escribe solo al editar los ejemplares. Una baja «-» es una baja sin fecha. | A field of Tejuelo's for a copy of another library, or one whose inventory mark is not a number. Editing the copies writes it. A withdrawal of “-” has no date.
  example: 9-3^i00071^s863 QUI^pD
  unique: true
  text: Biblioteca | Library
  subfields:
    i: Inventario | Inventory number
    s: Signatura | Call number
    b: Volumen o ejemplar | Volume or copy
    p: {name: Procedencia | Source, codes: copy_sources, open: true}
    f: Fecha de ingreso | Date acquired
    x: Fecha de baja | Date withdrawn
    m: Motivo de la baja | Reason for withdrawal
