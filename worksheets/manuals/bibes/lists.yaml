copy_sources:
  D: {name: Donación | Gift, synonyms: [donation, gift, donativo]}
  P: {name: Patrimonio | School property, synonyms: [compra, purchase]}
  S: Plan Social | Plan Social
levels:
  s: Publicación seriada | Serial
  as: Artículo de una publicación seriada | Article in a serial
  am: Parte de una monografía | Part of a monograph
heading_kinds:
  IN: El autor principal es una institución | The main author is a body
carriers:
  casete: casete | cassette
  CD-ROM: CD-ROM
  cinta: cinta | tape
  disco: disco | disc
  disquete: disquete | floppy disk
  mapa: mapa | map
  video: video
  CD: CD de audio | audio CD
  DVD: DVD
  lámina: lámina | picture
  partitura: partitura | score
# The Spanish name of each function is the term that MARC 21 gets.
functions:
  adapt: {name: adaptador | adapter, synonyms: [adaptación, adap, adp]}
  colab: {name: colaborador | contributor, synonyms: [colaboración, ctb]}
  comp: {name: compilador | compiler, synonyms: [compilación, compiladora, com]}
  coord: {name: coordinador | coordinator, synonyms: [coordinación, coordinadora]}
  dir: {name: director | director, synonyms: [dirección, directora, drt]}
  ed: {name: editor | editor, synonyms: [edición, editora, edt]}
  fot: {name: fotógrafo | photographer, synonyms: [fotografía, fotógrafa, pht]}
  il: {name: ilustrador | illustrator, synonyms: [ilustraciones, ilustradora, ilus, ilust, ill]}
  intérp: {name: intérprete | performer, synonyms: [prf]}
  introd: {name: autor de la introducción | writer of introduction, synonyms: [introducción, aui, win]}
  patroc: {name: patrocinador | sponsor, synonyms: [patrocinante, sponsoring body, spn]}
  prol: {name: prologuista | writer of preface, synonyms: [prólogo, pról, wpr]}
  rev: {name: revisor | reviser, synonyms: [revisión, revisora]}
  selec: {name: seleccionador | selector, synonyms: [selección, sel]}
  trad: {name: traductor | translator, synonyms: [traducción, traductora, tr, trl]}
others:
  y otros: y otros | and others
frequencies:
  diaria: diaria | daily
  semanal: semanal | weekly
  quincenal: quincenal | every two weeks
  bimensual: bimensual (dos veces al mes) | twice a month
  mensual: mensual | monthly
  bimestral: bimestral (cada dos meses) | every two months
  trimestral: trimestral | quarterly
  cuatrimestral: cuatrimestral | three times a year
  semestral: semestral | twice a year
  anual: anual | yearly
  bienal: bienal | every two years
  irregular: irregular
