# RDA content types, for 336.
txt:
  name: texto | text
  synonyms:
  - texto (visual)
sti:
  name: imagen fija | still image
  synonyms:
  - imagen (fija ; bidimensional ; visual)
  - imagen (fija ; bidimensional)
tdi:
  name: imagen en movimiento bidimensional | two-dimensional moving image
  synonyms:
  - imagen móvil bidimensional
  - imagen bidimensional en movimiento
  - imagen (en movimiento ; bidimensional)
  - imagen (en movimiento ; bidimensional ; visual)
prm:
  name: música interpretada | performed music
  synonyms:
  - música ejecutada
  - música (interpretada)
ntm:
  name: música notada | notated music
  synonyms:
  - música (notada)
  - música (notada ; visual)
  - música transcrita
spw: palabra hablada | spoken word
cri:
  name: imagen cartográfica | cartographic image
  synonyms:
  - imagen (cartográfica ; fija ; bidimensional ; visual)
tdf:
  name: forma tridimensional | three-dimensional form
  synonyms:
  - objeto (visual)
snd: sonidos | sounds
cod:
  name: conjunto de datos informáticos | computer dataset
  synonyms:
  - conjunto de datos para computadora
  - conjunto de datos
cop:
  name: programa informático | computer program
  synonyms:
  - programa de computadora
  - programa
  - programación informática
crd: conjunto de datos cartográficos | cartographic dataset
crm: imagen cartográfica en movimiento | cartographic moving image
crt: imagen cartográfica táctil | cartographic tactile image
crn:
  name: forma cartográfica táctil tridimensional | cartographic tactile three-dimensional form
  synonyms:
  - forma cartográfica tridimensional táctil
crf: forma cartográfica tridimensional | cartographic three-dimensional form
ntv:
  name: movimiento notado | notated movement
  synonyms:
  - movimiento en notación
tci: imagen táctil | tactile image
tcm:
  name: música notada táctil | tactile notated music
  synonyms:
  - música transcrita táctil
tcn:
  name: movimiento notado táctil | tactile notated movement
  synonyms:
  - movimiento en notación táctil
tct:
  name: texto táctil | tactile text
  synonyms:
  - texto (táctil)
tcf: forma tridimensional táctil | tactile three-dimensional form
tdm:
  name: imagen en movimiento tridimensional | three-dimensional moving image
  synonyms:
  - imagen móvil tridimensional
  - imagen tridimensional en movimiento
xxx:
  name: otro | other
  synonyms:
  - otros
zzz: no especificado | unspecified
