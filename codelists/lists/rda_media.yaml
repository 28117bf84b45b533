# RDA media types, for 337.
n:
  name: sin mediación | unmediated
  synonyms:
  - no mediado
  - sin medio
c:
  name: computadora | computer
  synonyms:
  - computador
  - ordenador
  - informático
s: audio
v: video
g: proyectado | projected
h:
  name: microforma | microform
  synonyms:
  - microformas
p: microscópico | microscopic
e: estereográfico | stereographic
x: otro | other
z: no especificado | unspecified
