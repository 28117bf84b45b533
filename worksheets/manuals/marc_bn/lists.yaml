date_types:
  s: Fecha única, con o sin copyright | Single date, with or without copyright
  m: Fechas múltiples | Multiple dates
  r: Reimpresión o nueva edición | Reprint or new edition
  q: Fecha probable | Probable date
illustrations:
  a: Ilustraciones generales | General illustrations
  b: Mapas | Maps
  c: Retratos | Portraits
  d: Cartas marítimas o geográficas | Charts
  e: Planos | Plans
  f: Láminas | Plates
  g: Música | Music
  h: Facsímiles | Facsimiles
  i: Escudos | Coats of arms
  j: Tablas | Tables
  k: Grabados o litografías | Engravings or lithographs
  l: Muestras | Samples
  m: Grabaciones o discos | Recordings
  o: Fotografías | Photographs
  p: Iluminaciones | Illuminations
reproductions:
  a: Microfilm
  b: Microficha | Microfiche
  d: Letras grandes | Large print
  f: Braille
  i: De múltiples medios | Multimedia
  w: Mimeografiado | Mimeographed
  x: Mecanografiado | Typewritten
  y: Fotocopiado | Photocopied
  z: Otra forma de reproducción | Other form of reproduction
contents:  # in the order that fh must keep
  b: Bibliografías | Bibliographies
  c: Catálogos | Catalogues
  i: Índices | Indexes
  a: Resúmenes analíticos | Abstracts
  d: Diccionarios | Dictionaries
  e: Enciclopedias | Encyclopedias
  r: Directorios | Directories
  s: Estadísticas | Statistics
  f: Manuales | Handbooks
  p: Textos programados | Programmed texts
  l: Legislación | Legislation
  w: Informes y compendios legales | Law reports and digests
  g: Estudios legales | Legal articles
  o: Reseñas de libros | Book reviews
  v: Comentarios sobre casos legales | Legal cases and notes
governments:
  i: Organismo internacional | International body
  f: Organismo nacional | National body
  s: Región, municipio o universidad | Region, municipality or university
  z: Otro nivel | Other level
yes_no:
  "0": "No"
  "1": Sí | Yes
biographies:
  a: Autobiografía | Autobiography
  b: Biografía individual | Individual biography
  c: Biografía colectiva | Collective biography
  d: Contiene información biográfica | Contains biographical information
sources:
  d: Bibliografía Nacional (DIGBINE) | National bibliography (DIGBINE)
roles:
  comp.: {name: Compilador | Compiler, synonyms: [com, comp, compiladora]}
  ed.: {name: Editor, synonyms: [edt, ed, editora]}
  trad.: {name: Traductor | Translator, synonyms: [trl, tr, trad, traductora]}
  il.: {name: Ilustrador | Illustrator, synonyms: [ill, il, illus, ilustradora]}
  colab.: {name: Colaborador | Contributor, synonyms: [ctb, colab, colaboradora]}
  coord.: {name: Coordinador | Coordinator, synonyms: [coord, coordinadora]}
  dir.: {name: Director, synonyms: [drt, dir, directora]}
  pról.: {name: Prologuista | Writer of preface, synonyms: [wpr, prol]}
