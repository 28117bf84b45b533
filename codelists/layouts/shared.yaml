# Codes that several positions have. A position names them under `also`.
audience:
  '#': No especificado | Not stated
  a: Preescolar | Preschool
  b: Primaria | Primary
  c: Preadolescente | Pre-adolescent
  d: Adolescente | Adolescent
  e: Adulto | Adult
  f: Especializado | Specialized
  g: General
  j: Infantil y juvenil | Juvenile
form:
  '#': Ninguna de estas | None of these
  a: Microfilme | Microfilm
  b: Microficha | Microfiche
  c: Microopaco | Microopaque
  d: Letra grande | Large print
  f: Braille
  o: En línea | Online
  q: Electrónico en soporte | Electronic, on a carrier
  r: Reproducción impresa | Printed reproduction
  s: Electrónico | Electronic
government:
  '#': No es oficial | Not official
  a: De una región autónoma | Of an autonomous region
  c: De varios municipios | Of several localities
  f: Nacional o federal | National or federal
  i: Intergubernamental | Intergovernmental
  l: Municipal | Local
  m: De varias provincias | Of several states
  o: Oficial, de nivel no determinado | Official, level undetermined
  s: Provincial o regional | State or provincial
  u: Se desconoce | Unknown
  z: Otra | Other
yes-no:
  '0': 'No'
  '1': Sí | Yes
contents:
  '#': No se especifica | Not stated
  a: Resúmenes | Abstracts
  b: Bibliografías | Bibliographies
  c: Catálogos | Catalogues
  d: Diccionarios | Dictionaries
  e: Enciclopedias | Encyclopedias
  f: Manuales | Handbooks
  g: Artículos jurídicos | Legal articles
  i: Índices | Indexes
  k: Discografías | Discographies
  l: Legislación | Legislation
  m: Tesis | Theses
  n: Estados de la cuestión | Literature surveys
  o: Reseñas | Reviews
  p: Textos programados | Programmed texts
  q: Filmografías | Filmographies
  r: Directorios | Directories
  s: Estadísticas | Statistics
  t: Informes técnicos | Technical reports
  u: Normas | Standards
  v: Casos judiciales | Legal cases
  w: Jurisprudencia | Law reports
  y: Anuarios | Yearbooks
  z: Tratados | Treaties
  '5': Calendarios | Calendars
  '6': Historietas | Comics
unknown-other:
  u: Se desconoce | Unknown
  z: Otro | Other
not-applicable:
  n: No corresponde | Not applicable
  u: Se desconoce | Unknown
  z: Otro | Other
unspecified:
  u: Sin especificar | Unspecified
  z: Otro | Other
sound-place:
  '#': Sin sonido | Silent
  a: En el mismo soporte | On the carrier
  b: En soporte aparte | On a separate carrier
  u: Se desconoce | Unknown
sound-medium:
  '#': Sin sonido | Silent
  a: Banda óptica en la película | Optical track on film
  b: Banda magnética en la película | Magnetic track on film
  c: Cinta en cartucho | Tape cartridge
  d: Disco sonoro | Sound disc
  e: Cinta en carrete | Tape reel
  f: Casete | Tape cassette
  g: Bandas óptica y magnética | Optical and magnetic tracks
  h: Cinta de video | Videotape
  i: Videodisco | Videodisc
  u: Se desconoce | Unknown
  z: Otro | Other
channels:
  k: Mixto | Mixed
  m: Mono
  n: No corresponde | Not applicable
  q: Multicanal o envolvente | Multichannel or surround
  s: Estéreo | Stereo
  u: Se desconoce | Unknown
  z: Otro | Other
film-base:
  a: De seguridad, sin determinar | Safety, undetermined
  c: Acetato sin determinar | Acetate, undetermined
  d: Diacetato | Diacetate
  i: Nitrato | Nitrate
  m: Nitrato y de seguridad | Nitrate and safety
  n: No corresponde | Not applicable
  p: Poliéster | Polyester
  r: De seguridad, mixta | Safety, mixed
  t: Triacetato | Triacetate
  u: Se desconoce | Unknown
  z: Otra | Other
film-width:
  a: 8 mm
  b: Súper 8 | Super 8
  c: 9,5 mm | 9.5 mm
  d: 16 mm
  e: 28 mm
  f: 35 mm
  g: 70 mm
  z: Otra | Other
support:
  a: Lienzo | Canvas
  b: Cartulina | Bristol board
  c: Cartón | Cardboard
  d: Vidrio | Glass
  e: Sintético | Synthetic
  f: Piel | Skin
  g: Tela | Textile
  h: Metal
  i: Plástico | Plastic
  l: Vinilo | Vinyl
  m: Varios | Mixed
  n: Vitela | Vellum
  o: Papel | Paper
  p: Yeso | Plaster
  q: Madera prensada | Hardboard
  r: Porcelana | Porcelain
  s: Piedra | Stone
  t: Madera | Wood
  u: Se desconoce | Unknown
  v: Cuero | Leather
  w: Pergamino | Parchment
  z: Otro | Other
map-medium:
  a: Papel | Paper
  b: Madera | Wood
  c: Piedra | Stone
  d: Metal
  e: Sintético | Synthetic
  f: Piel | Skin
  g: Tela | Textile
  i: Plástico | Plastic
  l: Vinilo | Vinyl
  n: Vitela | Vellum
  p: Yeso | Plaster
  u: Se desconoce | Unknown
  v: Cuero | Leather
  w: Pergamino | Parchment
  z: Otro | Other
colour:
  b: Blanco y negro | Black and white
  c: En color | Coloured
  m: Mixto | Mixed
  u: Se desconoce | Unknown
  z: Otro | Other
