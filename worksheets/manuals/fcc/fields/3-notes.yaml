"500":
  name: Notas generales | General notes (R)
  help: Lo que conviene saber y no tiene campo propio. La nota de tesis empieza por «Tesis» y da el grado, la institución y el año.
  example: "@1Tesis (Ingeniero)-Universidad de los Andes. Facultad de Ingeniería, 1978"
  section: "2.2 500"
  subfields:
    A: {name: Nota | Note (R), long: true}
    "1": Nota de tesis | Thesis note
    "2": Público al que se dirige | Audience
    "3": Restricciones de uso o acceso | Restrictions on use or access
    "4": Nota local | Local note (R)
"510":
  name: Nota de relación bibliográfica | Note on bibliographic relationship (R)
  help: Ediciones anteriores, cambios de título, o la obra de la que esta es reimpresión.
  example: "@AEd. previa: 1978"
  section: "2.2 510"
  subfields:
    A: {name: Nota | Note (R), long: true}
"520":
  name: Frecuencia | Frequency (R)
  help: Cada cuánto aparece la seriada. Si cambió, un campo por época, de la más antigua a la actual.
  example: "@AMensual@B1940-1983"
  section: "2.2 520"
  subfields:
    A: {name: Frecuencia | Frequency, required: true, codes: frequencies, open: true}
    B: Fechas | Dates
"530":
  name: Nota de contenido | Contents note (R)
  help: Las partes del documento, tras la palabra «Contenido» o «Contenido parcial».
  example: "@AContenido : Asistencia técnica; análisis estadístico"
  section: "2.2 530"
  subfields:
    A: {name: Contenido | Contents, required: true, long: true}
"600":
  name: Resumen | Abstract (R)
  help: De qué trata el documento, en pocas líneas.
  example: "@AOfrece información sobre morfología y fisiología del páncreas."
  section: "2.2 600"
  subfields:
    A: {name: Resumen | Abstract, required: true, long: true}
"610":
  name: Signatura topográfica | Call number (R)
  help: El número de clasificación, una barra y la clave de autor; aparte, de qué esquema es.
  example: "@A617.5571/C376@BCDD"
  section: "2.2 610"
  subfields:
    A: {name: Notación | Notation (R), required: true}
    B: {name: Esquema | Scheme, codes: schemes, open: true}
"620":
  name: Descriptores o epígrafes | Subject descriptors (R)
  help: Un descriptor por tema, también para personas y entidades. Las subdivisiones van tras «--». Use otro campo para otro tesauro.
  example: "@AFrancia--Descripción y viajes@BLCSH"
  section: "2.2 620"
  subfields:
    A: {name: Descriptor | Descriptor (R), required: true, heading: subject}
    B: Lista o tesauro | List or thesaurus
"952":
  name: Ejemplar | Copy (R)
  help: El FCC no prevé ejemplares. Tejuelo guarda aquí uno por campo, con los códigos del 952 de Koha.
  example: "@ADB-ICFES@BDB-ICFES@P004512@O617.5571/C376"
  internal: true
  subfields:
    A: Biblioteca | Library
    B: Biblioteca donde está | Holding library
    P: Inventario | Inventory number
    O: Signatura | Call number
    H: Volumen | Volume
    E: {name: Procedencia | Source, codes: copy_sources, open: true}
    D: Fecha de ingreso | Date acquired
    "0": {name: Baja | Withdrawn, codes: {"0": En la colección | In the collection, "1": Dado de baja | Withdrawn}}
    X: Nota interna | Internal note (R)
