bibes:
  name: Hoja BIBES | BIBES sheet
  about: Lo habitual en un libro | What most books need
  group: &books Libros | Books
  required: &book_fields ["1", "2/202", "3", "18", "97"]
  sticky: ["1"]
  sections:
    - name: &authors Autoría | Authors
      lines: ["15 ^d", "16 ^f"]
    - name: &title Título | Title
      lines: ["18"]
    - &publication
      name: Edición y publicación | Edition and publication
      lines: ["41", "39", "38", "43"]
    - name: &description Descripción | Description
      lines: ["20", "25", "68"]
    - &subjects
      name: Materias | Subjects
      lines: ["80", "76"]
    - name: &copies Signatura y ejemplares | Call number and copies
      lines: ["3", "2"]
    - &control
      name: Control
      lines: ["1 {library}^n", "97 {yyyymmdd}"]

semi:
  name: Hoja SEMI | SEMI sheet
  about: Todo lo que puede hacer falta en un libro o un material especial | All that a book or other material may need
  group: *books
  required: *book_fields
  sticky: ["1", "4"]
  sections:
    - &all_authors
      name: *authors
      lines: ["15 ^d", "9", "16 ^f", "17 ^f^l^s"]
    - &title_and_carrier
      name: *title
      lines: ["18", "4"]
    - &second_work
      name: Segunda obra y contenido | Second work and contents
      collapsed: true
      lines: ["115 ^d", "116 ^f", "118", "168"]
    - *publication
    - &second_publisher
      name: Segunda editorial | Second publisher
      collapsed: true
      lines: ["139", "138", "143"]
    - &full_description
      name: *description
      lines: ["20", "25", "68", "47", "64"]
    - *subjects
    - &all_copies
      name: *copies
      lines: ["3", "2", "92"]
    - name: Nivel | Level
      collapsed: true
      lines: ["6", "130"]
    - &full_control
      name: Control
      lines: ["99", "1 {library}^n", "97 {yyyymmdd}"]

conte:
  name: Hoja CONTE | CONTE sheet
  about: Antologías y compilaciones, con nota de contenido | Anthologies and collections, with a contents note
  group: *books
  required: *book_fields
  sticky: ["1", "4"]
  sections:
    - *all_authors
    - *title_and_carrier
    - name: Contenido | Contents
      lines: ["168", "116 ^f", "118", "115 ^d"]
    - *publication
    - *second_publisher
    - name: *description
      lines: ["20", "25", "68", "64"]
    - *subjects
    - name: *copies
      lines: ["3", "2"]
    - *full_control

serie:
  name: Hoja SERIE | SERIE sheet
  about: Una revista o un diario, con su existencia | A magazine or newspaper, with its holdings
  group: &serials Revistas y analíticas | Serials and parts
  required: ["1", "6", "30", "97"]
  sticky: ["1"]
  sections:
    - name: *title
      lines: ["30", "29 ^n", "35"]
    - name: Publicación | Publication
      lines: ["39", "38", "43", "33", "64"]
    - name: Existencia y notas | Holdings and notes
      lines: ["34", "68"]
    - *subjects
    - name: Control
      lines: ["6 s", "1 {library}^n", "97 {yyyymmdd}"]

anase:
  name: Hoja ANASE | ANASE sheet
  about: Un artículo de una revista o un diario | An article in a magazine or newspaper
  group: *serials
  required: ["1", "6", "18", "66/130", "97"]
  sticky: ["1", "31", "66", "130"]
  sections:
    - *all_authors
    - name: *title
      lines: ["18"]
    - name: Dónde se publicó | Where it appeared
      lines: ["66", "130", "31", "20"]
    - &part_notes
      name: Notas e idioma | Notes and language
      lines: ["68", "64"]
    - *subjects
    - name: Control
      lines: ["6 as", "1 {library}^n", "97 {yyyymmdd}"]

anam:
  name: Hoja ANAM | ANAM sheet
  about: Un capítulo, un cuento u otra parte de un libro | A chapter, a story or another part of a book
  group: *serials
  required: ["1", "6", "18", "66", "97"]
  sticky: ["1", "66"]
  sections:
    - *all_authors
    - name: *title
      lines: ["18"]
    - name: Obra que lo contiene | The book it is in
      lines: ["66", "20"]
    - *part_notes
    - *subjects
    - name: Control
      lines: ["6 am", "1 {library}^n", "97 {yyyymmdd}"]

hijos:
  name: Hoja HIJOS | HIJOS sheet
  about: Otra edición de una obra que ya está en el catálogo | Another edition of a work already in the catalogue
  group: &editions Varias ediciones de una obra | Several editions of a work
  required: ["1", "2/202", "3", "66", "97", "100/101"]
  sticky: ["1", "66"]
  sections:
    - name: Obra | Work
      lines: ["66"]
    - name: Esta edición | This edition
      lines: ["100", "101", "38", "25", "116 ^f", "68", "64"]
    - *all_copies
    - *full_control

madre:
  like: bibes
  name: Hoja MADRE | MADRE sheet
  about: Una obra que reúne sus otras ediciones | A work that gathers its other editions
  group: *editions
  lines: ["68", "67"]

total:
  name: Hoja TOTAL | TOTAL sheet
  about: Todos los campos de la base | Every field of the base
  group: Otras | Other
  required: ["1", "18/30/100/101", "97"]
  sticky: ["1"]
  sections:
    - *all_authors
    - *title_and_carrier
    - *second_work
    - *publication
    - *second_publisher
    - *full_description
    - name: Publicación seriada | Serial
      lines: ["6", "30", "29 ^n", "33", "34", "35", "130", "31"]
    - name: Madre, hijos y otras ediciones | Mother, children and other editions
      lines: ["66", "67", "100", "101"]
    - *subjects
    - *all_copies
    - name: Más datos de los ejemplares | More about the copies
      collapsed: true
      lines: ["102", "202"]
    - *full_control
