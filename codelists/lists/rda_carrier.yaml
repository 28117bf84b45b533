# RDA carrier types, for 338.
nc: volumen | volume
nb: hoja | sheet
'no': tarjeta | card
nn: rotafolio | flipchart
na: rollo | roll
nr: objeto | object
nz: otro soporte sin mediación | other unmediated carrier
cr:
  name: recurso en línea | online resource
  synonyms:
  - recursos en línea
cd:
  name: disco de computadora | computer disc
  synonyms:
  - disco de ordenador
  - disco de computador
ck:
  name: tarjeta de computadora | computer card
  synonyms:
  - tarjeta de computador
cb:
  name: cartucho de chip de computadora | computer chip cartridge
  synonyms:
  - cartucho de chip para computadora
  - cartucho de chip para computador
ce:
  name: cartucho de disco de computadora | computer disc cartridge
  synonyms:
  - cartucho de discos de computadora
  - cartucho de disco para computador
ca:
  name: cartucho de cinta de computadora | computer tape cartridge
  synonyms:
  - cartucho de cinta para computador
cf:
  name: casete de cinta de computadora | computer tape cassette
  synonyms:
  - casete de cinta para computador
ch: carrete de cinta de computadora | computer tape reel
cz: otro soporte de computadora | other computer carrier
sd:
  name: disco de audio | audio disc
  synonyms:
  - disco sonoro
ss:
  name: casete de audio | audiocassette
  synonyms:
  - audiocasete
  - casete sonoro
st:
  name: carrete de cinta de audio | audiotape reel
  synonyms:
  - carrete de audio
sg: cartucho de audio | audio cartridge
sb:
  name: banda de audio | audio belt
  synonyms:
  - cinturón de audio
se: cilindro de audio | audio cylinder
sq: rollo de audio | audio roll
sw: carrete de alambre sonoro | audio wire reel
si:
  name: carrete de banda sonora | sound-track reel
  synonyms:
  - sound track reel
  - carrete de pista de sonido
sz: otro soporte de audio | other audio carrier
vd: videodisco | videodisc
vf:
  name: videocasete | videocassette
  synonyms:
  - casete de video
vc: cartucho de video | video cartridge
vr:
  name: carrete de videocinta | videotape reel
  synonyms:
  - carrete de cinta de video
vz: otro soporte de video | other video carrier
mr: carrete de película | film reel
mo: rollo de película | film roll
mc: cartucho de película | film cartridge
mf:
  name: casete de película | film cassette
  synonyms:
  - casete de cinta
gs:
  name: diapositiva | slide
  synonyms:
  - portaobjetos
gt:
  name: transparencia | overhead transparency
  synonyms:
  - transparencia de retroproyector
  - transparencias
gd: filmina | filmslip
gf:
  name: tira de película | filmstrip
  synonyms:
  - metraje
gc:
  name: cartucho de tira de película | filmstrip cartridge
  synonyms:
  - cartucho de metraje
mz: otro soporte proyectado | other projected carrier
he: microficha | microfiche
hf: casete de microficha | microfiche cassette
hd: carrete de microfilme | microfilm reel
hj:
  name: rollo de microfilme | microfilm roll
  synonyms:
  - rollo de microfilm
hb: cartucho de microfilme | microfilm cartridge
hc: casete de microfilme | microfilm cassette
hh:
  name: tira de microfilme | microfilm slip
  synonyms:
  - ficha de microfilme
hg:
  name: microopaco | microopaque
  synonyms:
  - micro-opaco
ha:
  name: tarjeta de ventana | aperture card
  synonyms:
  - tarjeta de apertura
hz: otro soporte de microforma | other microform carrier
pp:
  name: preparación microscópica | microscope slide
  synonyms:
  - lámina de microscopio
  - portaobjetos del microscopio
pz: otro soporte microscópico | other microscopic carrier
eh: tarjeta estereográfica | stereograph card
es: disco estereográfico | stereograph disc
ez: otro soporte estereográfico | other stereographic carrier
zu:
  name: no especificado | unspecified
  synonyms:
  - sin especificar
