# `settings`: `expected` fields are due at the level, though not errors; `forbidden_subfields` are the matrix's dashes.
m:
  name: Monografía | Monograph
  about: Libro, folleto, informe o tesis, en uno o varios volúmenes | Book, pamphlet, report or thesis, in one or more volumes
  required: [NIB, "001", "020", "040", "060", "200", "400", "460", "620"]
  forbidden: ["101", "201", "450", "520", AAA, AAB, AAC, AAD, AAE, AAF]
  sticky: ["020", "040", "050"]
  settings: {expected: ["440"]}
  sections:
    - &authors {name: Autoría | Authorship, lines: ["300 @A@B@E", "310 @A@B@E", "320 @A@J@H@G"]}
    - {name: Título | Title, lines: ["200 @A@B"]}
    - {name: Publicación | Publication, lines: ["260 @A", "400 @A@B", "440 @1", "460 @A@B@C", "480 @A@C", "100 @A@C"]}
    - &subjects {name: Materias y clasificación | Subjects and classification, lines: ["620 @A@B", "610 @A@B"]}
    - &notes {name: Notas y resumen | Notes and abstract, lines: ["500 @A@1", "530 @A", "600 @A"]}
    - name: Otros datos | Other data
      collapsed: true
      lines: ["210 @A", "240 @A@E", "465 @A@B@C", "510 @A"]
    - &codes
      name: Códigos | Codes
      lines: ["040 @ASpa", "050 @A11", "060 @A02@101", "020 @A{library}@B{library_name}", "001", "NIB @1M"]
s:
  like: m
  name: Publicación seriada | Serial
  about: Revista, periódico o anuario, descrito como un todo | Journal, newspaper or yearbook, described as a whole
  required: [NIB, "001", "020", "040", "060", "201/200", "400", "460", "620"]
  forbidden: ["100", "440", "490", AAA, AAB, AAC, AAD, AAE, AAF]
  settings: {expected: ["201", "450"]}
  sections:
    - {name: Título | Title, lines: ["201 @A@B", "101 @A", "200 @A@B", "310 @A@B@E"]}
    - {name: Publicación | Publication, lines: ["400 @A@B", "450 @A", "520 @A@B", "460 @A@B@C"]}
    - *subjects
    - {name: Notas y resumen | Notes and abstract, lines: ["500 @A", "510 @A", "600 @A"]}
    - *codes
  lines: ["060 @A10@101", "NIB @1S"]
av:
  like: m
  name: Audiovisual
  about: Película, video, grabación sonora o diapositivas | Film, video, sound recording or slides
  forbidden: [AAA, AAB, AAC, AAD, AAE, AAF]
  lines: ["200 @A@B@2", "460 @A@B@C@D", "500 @A@2@3", "050 @A22", "060 @A88@107", "NIB @1AV"]
am:
  name: Analítica de monografía | Part of a monograph
  about: Capítulo, ponencia o volumen de una obra mayor | Chapter, paper or volume of a larger work
  required: [NIB, "001", "020", "040", "060", "200", AAD, AAE/400, "620"]
  forbidden: ["101", "201", "450", "520"]
  sticky: ["020", "040", "050", "060", "100", "610", AAA, AAB, AAC, AAD, AAE, AAF]
  settings: {expected: ["490", AAF/440], forbidden_subfields: {"480": D}}
  sections:
    - &part {name: La parte | The part, lines: ["300 @A@B@E", "310 @A@B@E", "200 @A@B", "490 @A@B"]}
    - name: El documento que la contiene | The host
      lines: ["AAD @1@2", "AAA @1@2@5", "AAB @1@2@4", "AAC @1@6@4@3", "AAE @1@2", "AAF @1", "100 @A"]
    - *subjects
    - &abstract {name: Notas y resumen | Notes and abstract, lines: ["500 @A", "600 @A"]}
    - *codes
  lines: ["NIB @1AM"]
as:
  name: Analítica de seriada | Article in a serial
  about: Artículo de una revista o un periódico | Article in a journal or newspaper
  required: [NIB, "001", "020", "040", "060", "200", AAE, "620"]
  forbidden: ["100", "260", "400", "440"]
  sticky: ["020", "040", "050", "060", "101", "201", "450", "610", AAE]
  settings: {expected: ["201/AAD", "450/AAF", "490"], forbidden_subfields: {"480": D, AAF: "25"}}
  sections:
    - *part
    - {name: La revista | The serial, lines: ["201 @A", "101 @A", "450 @A", "AAE @1@2"]}
    - {name: Entrega con título propio | Issue with a title of its own, collapsed: true, lines: ["AAD @1@2"]}
    - *subjects
    - *abstract
    - *codes
  lines: ["060 @A10@101", "NIB @1AS"]
aav:
  like: am
  name: Analítica de audiovisual | Part of an audiovisual
  about: Pista, episodio o secuencia | Track, episode or sequence
  forbidden: []
  settings: {forbidden_subfields: {}}
  lines: ["490 @A@C", "-100", "050 @A22", "060 @A88@107", "NIB @1AAV"]
a:
  like: am
  name: Analítica sin precisar | Part, unspecified
  about: Solo si no se sabe de qué clase es el documento que la contiene | Only when the kind of host is not known
  required: [NIB, "001", "020", "040", "060", "200", AAE/400, "620"]
  forbidden: []
  settings: {expected: [AAD/201, "490"]}
  lines: ["NIB @1A"]
