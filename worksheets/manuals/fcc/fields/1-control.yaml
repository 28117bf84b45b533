NIB:
  name: Nivel bibliográfico | Bibliographic level
  help: Dice qué se describe, un documento entero o una parte de otro. Lo fija la hoja elegida, y de él depende qué campos van.
  example: "@1M"
  section: "2.2 NIB"
  subfields:
    "1": {name: Nivel | Level, required: true, codes: levels}
"001":
  name: Identificación del registro | Record identifier
  help: El número del registro en su base; no es el inventario ni la signatura. Si lo deja vacío, se asigna al guardar.
  example: "6725-85"
  section: "2.2 001"
  unique: true
"011":
  name: Número de control alterno | Alternative control number (R)
  help: El número que el registro tenía en la unidad de información que lo envió, con la sigla de esa unidad.
  example: "@ACII0020@BDB-COLCI/DD"
  section: "2.2 011"
  unique: true
  subfields:
    A: {name: Número | Number, required: true}
    B: {name: Sigla de la unidad que lo envió | Code of the sending unit, required: true}
"020":
  name: Fuente del registro | Source of the record
  help: Quién preparó el registro. La sigla es la de la lista nacional de unidades de información.
  example: "@ADB-PR@BColombia. Presidencia. Biblioteca"
  section: "2.2 020"
  unique: true
  subfields:
    A: {name: Sigla de la unidad | Code of the unit, required: true}
    B: Nombre de la unidad | Name of the unit
"030":
  name: Conjuntos de caracteres | Character sets
  help: Los alfabetos que usa el registro, por su número en el registro ISO. Solo hace falta si quien lo recibe lo pide.
  example: "@B2@C37"
  section: "2.2 030"
  subfields:
    B: {name: Conjunto por defecto (G0) | Default set (G0), codes: character_sets, open: true}
    C: {name: Segundo conjunto (G1) | Second set (G1), codes: character_sets, open: true}
    D: {name: Tercer conjunto (G2) | Third set (G2), codes: character_sets, open: true}
    E: {name: Cuarto conjunto (G3) | Fourth set (G3), codes: character_sets, open: true}
    F: {name: Conjunto de control adicional | Additional control set (R), codes: character_sets, open: true}
    G: {name: Conjunto gráfico adicional | Additional graphic set (R), codes: character_sets, open: true}
"040":
  name: Idioma del documento | Language of the item
  help: Un código por cada idioma del texto, el principal primero. El español es Spa; Esp es el esperanto.
  example: "@AEng@AFre"
  section: "2.2 040"
  subfields:
    A: {name: Idioma | Language (R), required: true, codes: languages}
"050":
  name: Medio físico | Physical medium
  help: El soporte del documento. Si viene en más de uno, anote todos.
  example: "@A11@A26"
  section: "2.2 050"
  subfields:
    A: {name: Medio | Medium (R), required: true, codes: media}
"060":
  name: Tipo de material | Type of material
  help: Qué clase de obra es (puede ser de varias) y cómo se presenta (de una sola forma).
  example: "@A12@A40@101"
  section: "2.2 060"
  subfields:
    A: {name: Contenido | Content (R), required: true, codes: contents}
    "1": {name: Forma de presentación | Form of presentation, required: true, codes: presentations}
"100":
  name: ISBN (R)
  help: Un campo por ISBN, con sus guiones. Si hay varios, el calificativo los distingue. En una analítica es el del libro que la contiene.
  example: "@A958-11-0033-4@CObra completa"
  section: "2.2 100"
  subfields:
    A: {name: ISBN, required: true}
    C: Calificativo | Qualification (R)
"101":
  name: ISSN
  help: Ocho cifras en dos grupos de cuatro. En un artículo es el de la revista.
  example: "@A0262-7264"
  section: "2.2 101"
  subfields:
    A: {name: ISSN, required: true}
