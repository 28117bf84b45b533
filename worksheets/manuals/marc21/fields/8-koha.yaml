"942":
  name: Datos de Koha | Koha's data
  help: El tipo de ítem y el sistema de clasificación con que Koha trata el registro.
  example: "## $2ddc$cBK"
  subfields:
    c: Tipo de ítem | Item type
    "2": Sistema de clasificación | Classification scheme
    a: Institución | Institution
    e: Edición | Edition
    h: Clasificación | Class number
    i: Clave del libro | Item number
    k: Prefijo | Prefix
    m: Sufijo | Suffix
    n: Oculto en el catálogo público | Hidden from the public catalogue
    s: Es una publicación seriada | Is a serial
    "0": Préstamos | Loans
    "6": Clave de ordenación | Sort key
"952":
  name: Ejemplar | Copy (R)
  internal: true
  help: Un ejemplar por campo, como los guarda Koha. | One copy a field, as Koha keeps them.
  example: "## $p00152$o863 QUI$aBC$bBC"
  subfields:
    p: Inventario | Inventory number
    o: Signatura | Call number
    a: Biblioteca | Library
    b: Está en | Now at
    h: Volumen | Volume
    e: {name: Procedencia | Source, codes: copy_sources, open: true}
    d: Fecha de ingreso | Date acquired
    c: Estante | Shelving location
    f: Precisión de la ubicación | Location qualifier
    g: Precio | Price
    i: Otro n.º de inventario | Other inventory number
    j: Número correlativo | Running number
    k: Fecha de ubicación | Date shelved
    l: Préstamos | Loans
    m: Renovaciones | Renewals
    n: Reservas | Holds
    q: Vencimiento del préstamo | Due date
    r: Visto por última vez | Last seen
    s: Último préstamo | Last loan
    t: N.º de ejemplar | Copy number
    u: Dirección web | Web address (R)
    v: Precio de reposición | Replacement price
    w: Fecha del precio | Date of the price
    x: Nota interna | Internal note (R)
    y: Tipo de ítem | Item type
    z: Nota pública | Public note (R)
    "0": Dado de baja | Withdrawn
    "1": Perdido | Lost
    "2": Sistema de clasificación | Classification scheme
    "3": Material que incluye | Materials specified
    "4": Dañado | Damaged
    "5": Uso restringido | Restricted
    "6": Clave de ordenación | Sort key
    "7": No se presta | Not for loan
    "8": Colección | Collection
    "9": N.º de ítem en Koha | Koha's item number
"999":
  name: Números de Koha | Koha's numbers
  internal: true
  unique: true
  help: Los números que Koha dio al registro.
  example: "## $c152$d152"
  subfields:
    c: N.º del registro | Record number
    d: N.º de la descripción | Description number
