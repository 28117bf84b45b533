# One worksheet for each material of sections 5.1 and 5.4. `materials.py` explains the settings.
_any:
  name: Material especial | Special material
  required: ["245", "008", "040"]
  sticky: ["040", "541"]
  sections:
    - name: Título y responsabilidad | Title and responsibility
      lines: ["245 00 $a$b$c", "246 3# $a", "100 1# $a$d$eautor", "700 1# $a$d$e", "710 2# $a$b$eentidad editora"]
    - name: Publicación y descripción | Publication and description
      lines: ["264 31 $a$b$c", "300 ## $a$b$c", "017 ## $a"]
    - name: Materias | Subjects
      lines: ["650 18 $a$z$x$v"]
    - name: Notas | Notes
      lines: ["500 ## $a"]
    - name: Signatura y ejemplares | Shelf mark and copies
      lines: ["084 ## $a", "541 ## $c$a$d$h", "952 ## $p$a{library}$b{library}"]
    - name: Lenguas | Languages
      collapsed: true
      lines: ["041 0# $a$h", "546 ## $a"]
    - name: Datos codificados | Coded data
      collapsed: true
      lines:
        - "LDR 00000nkm#a2200000#i#4500"
        - "007 kn#co#"
        - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########knspa#d"
        - "336 ## $aimagen fija$2rdacontent"
        - "337 ## $asin mediación$2rdamedia"
        - "338 ## $ahoja$2rdacarrier"
        - "040 ## $apelibn$bspa$erda$cpelibn"

# Material gráfico no proyectable

_graphic:
  like: _any
  group: Material gráfico no proyectable | Non-projected graphics
  settings: {types: k, categories: k, entry: graphic}

_ephemera:
  like: _graphic
  settings: {types: ka, categories: kt, entry: ephemera}

hoja-suelta:
  like: _ephemera
  name: Hoja suelta o lámina | Loose sheet or plate
  about: Una lámina escolar, una ficha didáctica o un poema en una hoja. | A school plate, teaching sheet or poem on one leaf.
  lines: ["300 ## $a1 hoja suelta$b$c", "084 ## $aME-TeH", "650 18 $a$z$x$vLáminas"]
  settings: {prefixes: [ME-TeH], extents: [hoja, lamina], model: "$a1 hoja suelta :$bdos caras, ilustraciones en color ;$c30 x 20 cm"}

volante:
  like: _ephemera
  name: Volante | Flyer
  about: Una hoja de publicidad, información o propaganda que se reparte en la calle. | A sheet of advertising, information or propaganda handed out in public.
  lines: ["300 ## $a1 volante$b$c", "084 ## $aME-TeV", "650 18 $a$z$x$vVolantes"]
  settings: {prefixes: [ME-TeV], extents: [volante, hoja], model: "$a1 volante :$bdos caras, ilustraciones en color ;$c21 x 15 cm"}

cartel:
  like: _ephemera
  name: Cartel | Poster
  about: Un afiche o póster que anuncia, informa o enseña con imagen y texto. | A sheet of image and text put up to advertise, inform or teach.
  lines: ["007 kk#co#", "300 ## $a1 cartel$b$c", "084 ## $aME-C", "650 18 $a$z$x$vCarteles"]
  settings: {prefixes: [ME-C], extents: [cartel, afiche, poster], model: "$a1 cartel :$bcartulina, ilustraciones en color ;$c86 x 62 cm"}

pliego:
  like: _ephemera
  name: Pliego | Folded sheet
  about: Un impreso informativo doblado en más de tres partes. | An informative sheet folded into more than three panels.
  lines: ["300 ## $a1 pliego plegado$b$c", "084 ## $aME-TeP", "650 18 $a$z$x$vPliegos"]
  settings: {prefixes: [ME-TeP], extents: [pliego], model: "$a1 pliego plegado (12 páginas) :$bilustraciones en color ;$c24 x 16 cm"}

diptico:
  like: _ephemera
  name: Díptico | Two-panel leaflet
  about: Una hoja doblada en dos, con cuatro caras. | A sheet folded in two, with four faces.
  lines: ["300 ## $a1 pliego plegado (4 páginas)$b$c", "084 ## $aME-TeD", "650 18 $a$z$x$vDípticos"]
  settings: {prefixes: [ME-TeD], extents: [diptico, pliego], model: "$a1 pliego plegado (4 páginas) :$bilustraciones en color ;$c21 x 14 cm"}

triptico:
  like: _ephemera
  name: Tríptico | Three-panel leaflet
  about: Una hoja doblada en tres, con seis caras. | A sheet folded in three, with six faces.
  lines: ["300 ## $a1 pliego plegado (6 páginas)$b$c", "084 ## $aME-TeT", "650 18 $a$z$x$vTrípticos"]
  settings: {prefixes: [ME-TeT], extents: [triptico, pliego], model: "$a1 pliego plegado (6 páginas) :$bilustraciones en color ;$c21 x 10 cm"}

diagrama:
  like: _graphic
  name: Diagrama | Diagram
  about: Un organigrama, cuadro sinóptico u otro esquema de ideas o procesos. | An organisation chart, flow chart or other outline of ideas or processes.
  lines:
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########nnspa#d"
    - "300 ## $a1 diagrama$b$c"
    - "084 ## $aME-D"
    - "650 18 $a$z$x$vGráficos, diagramas, etc."
  settings: {prefixes: [ME-D], extents: [diagrama, organigrama], model: "$a1 diagrama :$bcolor ;$c60 x 42 cm"}

dibujo-tecnico:
  like: _graphic
  name: Dibujo técnico | Technical drawing
  about: Un croquis, patrón o plano de arquitectura o ingeniería, hecho para construir algo. | A sketch, pattern or architect's or engineer's plan, drawn to build from.
  lines:
    - "007 kl#bo#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########lnspa#d"
    - "300 ## $a1 dibujo técnico$b$c"
    - "084 ## $aME-DT"
    - "650 18 $a$z$x$vDiseños y planos"
  settings: {prefixes: [ME-DT], extents: [dibujo tecnico, plano, croquis, patron], model: "$a1 dibujo técnico :$bblanco y negro ;$c84 x 59 cm"}

estampa:
  like: _graphic
  name: Estampa | Small print
  about: Un sello de correo, cromo, estampita, etiqueta, sticker o calendario. | A postage stamp, trading card, holy card, label, sticker or calendar.
  lines:
    - "007 ki#co#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########inspa#d"
    - "300 ## $a1 estampa$b$c"
    - "084 ## $aME-E"
    - "650 18 $a$z$x$vIlustraciones"
  settings: {prefixes: [ME-E], extents: [estampa, estampita, sello, cromo, etiqueta, calendario], model: "$a1 estampa :$bcolor ;$c10 x 7 cm"}

fotografia:
  like: _graphic
  name: Fotografía | Photograph
  about: Una foto, álbum, tarjeta de visita, daguerrotipo, ferrotipo, ambrotipo o placa de vidrio. | A photo, album, carte de visite, daguerreotype, tintype, ambrotype or glass plate.
  lines:
    - "007 kv#uu#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########inzxx#d"
    - "100 1# $a$d$efotógrafo"
    - "264 #0 $a$b$c"
    - "-017"
    - "300 ## $a1 fotografía$b$c"
    - "084 ## $aF"
    - "650 18 $a$z$x$vFotografías"
    - "600 18 $a$d$vRetratos"
    - "651 #8 $a$x$vFotografías"
    - "500 ## $a"
    - "520 3# $a"
    - "562 ## $a"
  settings: {prefixes: [F, Ff], extents: [fotografia, album, tarjeta de visita, negativo], model: "$a1 fotografía :$bpapel albúmina, blanco y negro ;$c6 x 9 cm"}

grabado:
  like: _graphic
  name: Grabado | Print
  about: Una xilografía, aguafuerte, litografía u otra imagen estampada desde una matriz. | A woodcut, etching, lithograph or other image pulled from a plate.
  lines:
    - "007 kj#bo#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########anspa#d"
    - "100 1# $a$d$egrabador"
    - "300 ## $a1 grabado$b$c"
    - "084 ## $aME-G"
    - "650 18 $a$z$x$vGrabados"
  settings: {prefixes: [ME-G], extents: [grabado, litografia, xilografia, aguafuerte], model: "$a1 grabado :$bxilografía, blanco y negro ;$c32 x 24 cm"}

reproduccion-de-arte:
  like: _graphic
  name: Reproducción de arte | Art reproduction
  about: Una copia comercial de una pintura, un dibujo o una escultura. | A commercial copy of a painting, drawing or sculpture.
  lines:
    - "007 kf#co#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########cnspa#d"
    - "100 1# $a$d$eartista"
    - "300 ## $a1 reproducción de arte$b$c"
    - "084 ## $aME-RA"
    - "650 18 $a$z$x$vObras de arte"
    - "500 ## $a"
    - "534 ## $p$t$c"
  settings: {types: kr, prefixes: [ME-RA], extents: [reproduccion], model: "$a1 reproducción de arte :$bcolor ;$c21 x 31 cm"}

rotafolio:
  like: _graphic
  name: Rotafolio | Flip chart
  about: Hojas anilladas por arriba que se muestran una a una. | Sheets bound at the top and shown one at a time.
  lines:
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########nnspa#d"
    - "338 ## $arotafolio$2rdacarrier"
    - "300 ## $a1 rotafolio$b$c"
    - "084 ## $aME-Ro"
    - "650 18 $a$z$x$vRotafolios"
    - "500 ## $a"
    - "521 3# $a"
  settings: {types: ka, prefixes: [ME-Ro], extents: [rotafolio, calendario], model: "$a1 rotafolio (10 hojas) :$bdos caras, ilustraciones en color ;$c21 x 30 cm"}

tarjeta-de-actividades:
  like: _graphic
  name: Tarjeta de actividades | Occasion card
  about: Una tarjeta de invitación, saludo, Navidad, bautizo o recuerdo. | An invitation, greeting, Christmas, christening or keepsake card.
  lines: ["007 ka#co#", "300 ## $a1 tarjeta$b$c", "084 ## $aME-TA", "650 18 $a$z$x$vTarjetas"]
  settings: {prefixes: [ME-TA], extents: [tarjeta], model: "$a1 tarjeta de saludo :$bilustración en blanco y negro ;$c12 x 15 cm"}

tarjeta-nemotecnica:
  like: _graphic
  name: Tarjeta nemotécnica | Flash card
  about: "Tarjetas para memorizar: abecedarios, cuentos, juegos de memoria. | Cards for memorising: alphabets, stories, memory games."
  lines:
    - "007 ko#cc#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########onspa#d"
    - "300 ## $a1 tarjeta nemotécnica$b$c"
    - "084 ## $aME-TN"
    - "650 18 $a$z$x$vTarjetas"
    - "500 ## $a"
    - "521 3# $a"
  settings: {prefixes: [ME-TN], extents: [tarjeta nemotecnica, tarjeta], model: "$a24 tarjetas nemotécnicas :$bcolor ;$c12 x 8 cm"}

tarjeta-postal:
  like: _graphic
  name: Tarjeta postal | Postcard
  about: Una tarjeta con una imagen, que se envía sin sobre. | A picture card that is mailed without an envelope.
  lines:
    - "007 kp#cc#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########inspa#d"
    - "300 ## $a1 tarjeta postal$b$c"
    - "084 ## $aME-TP"
    - "650 18 $a$z$x$vTarjetas postales"
    - "651 #8 $a$x$vTarjetas postales"
  settings: {prefixes: [ME-TP], extents: [tarjeta postal, postal, tarjeta], model: "$a1 tarjeta postal :$bcolor ;$c9 x 14 cm"}

# Material gráfico proyectable

diapositiva:
  like: _any
  name: Diapositiva | Slide
  about: Una fotografía positiva y transparente, montada para proyectarla. | A transparent positive photograph, mounted for projection.
  group: Material gráfico proyectable | Projected graphics
  lines:
    - "LDR 00000ngm#a2200000#i#4500"
    - "007 gs#cj##ju"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########snspa#d"
    - "337 ## $aproyectado$2rdamedia"
    - "338 ## $adiapositiva$2rdacarrier"
    - "300 ## $a1 diapositiva$b$c"
    - "084 ## $aME-Di"
    - "650 18 $a$z$x$vDiapositivas"
  settings: {types: g, categories: g, entry: graphic, prefixes: [ME-Di], extents: [diapositiva], model: "$a4 diapositivas :$bblanco y negro ;$c5 x 5 cm"}

fotobanda:
  like: diapositiva
  name: Fotobanda | Filmstrip
  about: Una tira de película con imágenes fijas, que se proyecta cuadro por cuadro. | A strip of film with still images, projected frame by frame.
  lines:
    - "007 gf#cj##f#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########fnspa#d"
    - "338 ## $atira de película$2rdacarrier"
    - "300 ## $a1 fotobanda$b$c"
    - "084 ## $aME-Fo"
    - "650 18 $a$z$x$v"
  settings: {prefixes: [ME-Fo], extents: [fotobanda], model: "$a1 fotobanda (8 fotogramas) :$bcolor ;$c35 mm"}

transparencia:
  like: diapositiva
  name: Transparencia | Transparency
  about: Una lámina transparente para retroproyector. | A transparent sheet for an overhead projector.
  lines:
    - "007 gt#ce##u#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########tnspa#d"
    - "338 ## $atransparencia$2rdacarrier"
    - "300 ## $a1 transparencia$b$c"
    - "084 ## $aME-Tr"
    - "650 18 $a$z$x$v"
  settings: {prefixes: [ME-Tr], extents: [transparencia], model: "$a2 transparencias :$bcolor ;$c20 x 24 cm"}

# Material cartográfico

mapa:
  like: _any
  name: Mapa o plano | Map or plan
  about: Un mapa, plano de ciudad, carta, atlas o fotografía aérea. | A map, city plan, chart, atlas or aerial photograph.
  group: Material cartográfico | Cartographic material
  lines:
    - "LDR 00000nem#a2200000#i#4500"
    - "007 aj#canzn"
    - "008 {yymmdd}nuuuuuuuuxx########a#####0###spa#d"
    - "336 ## $aimagen cartográfica$2rdacontent"
    - "100 1# $a$d$ecartógrafo"
    - "110 2# $a$b$e"
    - "264 31 $a$b$c"
    - "255 ## $a$b$c"
    - "250 ## $a"
    - "300 ## $a1 mapa$b$c"
    - "084 ## $aM"
    - "650 18 $a$z$x$vMapas"
    - "651 #8 $a$x$vMapas"
  settings: {types: ef, categories: ar, prefixes: [M, P, XM, XP], extents: [mapa, plano, atlas, carta, fotografia aerea], model: "$a4 mapas en 2 hojas :$bcolor ;$c51 x 86 cm o menores"}

globo:
  like: mapa
  name: Globo | Globe
  about: Un globo terráqueo u otro modelo esférico a escala. | A terrestrial globe or another sphere made to scale.
  lines:
    - "007 dc#cun"
    - "008 {yymmdd}nuuuuuuuuxx########d#####0###spa#d"
    - "336 ## $aforma cartográfica tridimensional$2rdacontent"
    - "338 ## $aobjeto$2rdacarrier"
    - "300 ## $a1 globo terráqueo$b$c"
    - "084 ## $aME-Gl"
  settings: {categories: d, prefixes: [ME-Gl], extents: [globo], model: "$a1 globo terráqueo :$bcolor, madera, sobre soporte metálico ;$c12 cm de diámetro"}

# Sonido, imagen en movimiento y archivos

grabacion-sonora:
  like: _any
  name: Grabación sonora | Sound recording
  about: Un CD de audio, disco de vinilo o de carbón, casete o rollo de pianola. | An audio CD, vinyl or shellac disc, cassette or piano roll.
  group: Sonido, video y recursos electrónicos | Sound, video and electronic resources
  lines:
    - "LDR 00000njm#a2200000#i#4500"
    - "007 sd#fungnnmmned"
    - "008 {yymmdd}nuuuuuuuuxx#uunng##########n#spa#d"
    - "336 ## $amúsica interpretada$2rdacontent"
    - "337 ## $aaudio$2rdamedia"
    - "338 ## $adisco sonoro$2rdacarrier"
    - "100 1# $a$d$eintérprete"
    - "110 2# $a$b$eintérprete"
    - "300 ## $a1 disco sonoro$b$c$e"
    - "347 ## $a$b"
    - "028 02 $a$b"
    - "490 0# $a$v"
    - "084 ## $aME-G"
    - "650 18 $a$z$x$vDiscos compactos"
    - "500 ## $a"
    - "511 0# $a"
    - "505 0# $a"
    - "041 0# $d$e"
  settings: {types: ji, categories: sc, prefixes: [ME-G], extents: [disco sonoro, disco, casete, rollo de pianola], model: "$a1 disco sonoro CD-DA (56 minutos) :$bdigital, estéreo ;$c4 3/4 plg"}

videograbacion:
  like: _any
  name: Videograbación | Video recording
  about: Un DVD, VCD, Blu-ray o videocasete (VHS, Betamax). | A DVD, VCD, Blu-ray or videocassette (VHS, Betamax).
  group: Sonido, video y recursos electrónicos | Sound, video and electronic resources
  lines:
    - "LDR 00000ngm#a2200000#i#4500"
    - "007 vd#cvaizu"
    - "008 {yymmdd}nuuuuuuuuxx#---#g##########vuspa#d"
    - "336 ## $aimagen en movimiento bidimensional$2rdacontent"
    - "337 ## $avideo$2rdamedia"
    - "338 ## $avideodisco$2rdacarrier"
    - "-100"
    - "264 31 $a$b$c"
    - "250 ## $a"
    - "300 ## $a1 videodisco (DVD)$b$c$e"
    - "028 42 $a$b"
    - "084 ## $aDVD"
    - "650 18 $a$z$x$vDVD"
    - "500 ## $a"
    - "508 ## $a"
    - "511 0# $a"
    - "520 3# $a"
    - "521 1# $a"
    - "538 ## $a"
    - "041 0# $a$j$h"
  settings: {types: g, categories: vc, entry: title, prefixes: [DVD, V, V-BNP, VCD, B-R], extents: [videodisco, videocasete], model: "$a1 videodisco (DVD) (25 minutos) :$bsonido, color ;$c4 3/4 plg"}

pelicula:
  like: videograbacion
  name: Película | Film
  about: Cine en rollos, para proyector. | Motion picture film on reels, for a projector.
  lines:
    - "007 mr#uuuuuunuuuuu|u------"
    - "008 {yymmdd}nuuuuuuuuxx#---#g##########muspa#d"
    - "337 ## $aproyectado$2rdamedia"
    - "338 ## $arollo de película$2rdacarrier"
    - "300 ## $a1 rollo de película$b$c"
    - "-028"
    - "-538"
    - "084 ## $aME-P"
    - "650 18 $a$z$x$v"
  settings: {categories: m, prefixes: [ME-P], extents: [rollo de pelicula, carrete de pelicula, pelicula], model: "$a1 rollo de película (12 minutos) :$bblanco y negro ;$c35 mm"}

pelicula-de-nitrato:
  like: pelicula
  name: Película de nitrato | Nitrate film
  about: Película antigua con base de nitrato de celulosa. | Early film on a cellulose nitrate base.
  lines: ["007 mr#buuufunuuiuu|u------", "500 ## $a", "562 ## $a"]

recurso-electronico:
  like: _any
  name: Recurso electrónico | Electronic resource
  about: Un CD-ROM, memoria USB u otro soporte que se lee con computadora. | A CD-ROM, USB drive or other carrier that a computer reads.
  group: Sonido, video y recursos electrónicos | Sound, video and electronic resources
  lines:
    - "LDR 00000nmm#a2200000#i#4500"
    - "007 co#cgu||||||||"
    - "008 {yymmdd}nuuuuuuuuxx#####gq##u########spa#d"
    - "336 ## $atexto$2rdacontent"
    - "337 ## $acomputadora$2rdamedia"
    - "338 ## $adisco de computadora$2rdacarrier"
    - "264 31 $a$b$c"
    - "250 ## $a"
    - "300 ## $a1 disco óptico de computadora$b$c$e"
    - "347 ## $a$b"
    - "020 ## $a$q"
    - "856 40 $u"
    - "084 ## $aME-A"
    - "650 18 $a$z$x$vDiscos compactos"
    - "500 ## $a"
    - "538 ## $a"
    - "505 0# $a"
    - "520 3# $a"
  settings: {types: macegijkt, categories: c, prefixes: [ME-A], extents: [disco optico, disco de computadora, disquete, memoria, tarjeta de memoria, disco duro, recurso en linea], model: "$a1 disco óptico de computadora (185 imágenes) :$bcolor ;$c4 3/4 plg"}

# Textos y música

_text:
  like: _any
  group: Manuscritos, música y otros textos | Manuscripts, music and other texts
  lines: ["LDR 00000nam#a2200000#i#4500", "336 ## $atexto$2rdacontent", "338 ## $avolumen$2rdacarrier"]

manuscrito:
  like: _text
  name: Manuscrito | Manuscript
  about: Un texto inédito, escrito a mano o a máquina. | An unpublished text, handwritten or typed.
  lines:
    - "LDR 00000ntm#a2200000#i#4500"
    - "007 ta"
    - "008 {yymmdd}nuuuuuuuuxx############000#0#spa#d"
    - "710 2# $a$b$e"
    - "264 #0 $a$c"
    - "-017"
    - "650 18 $a$z$x$v"
    - "600 18 $a$d$x"
    - "651 #8 $a$x"
    - "500 ## $aManuscrito"
    - "520 3# $a"
    - "562 ## $a"
  settings: {types: tp, categories: t, prefixes: [A, B, C, D, E, F, Z], extents: [pagina, hoja, volumen], model: "$a30 hojas, 3 hojas sin numerar :$bpergamino ;$c30 cm"}

musica:
  like: _text
  name: Música (partitura) | Music (score)
  about: Una partitura impresa o manuscrita, o un libro hecho sobre todo de partituras. | A printed or manuscript score, or a book that is mainly scores.
  lines:
    - "LDR 00000ncm#a2200000#i#4500"
    - "007 qu"
    - "008 {yymmdd}nuuuuuuuuxx#uul#g#######n####zxx#d"
    - "336 ## $amúsica notada$2rdacontent"
    - "100 1# $a$d$ecompositor"
    - "240 10 $a$m$n$r"
    - "300 ## $a1 partitura$b$c$e"
    - "028 22 $a$b"
    - "490 0# $a$v"
    - "084 ## $acMu"
    - "650 18 $a$z$x$vPartituras"
    - "500 ## $a"
    - "505 0# $a"
  settings: {types: cd, categories: q, prefixes: [cMu, Mu, XMu, MsMu, XBA, XRA-ME, XRH], extents: [partitura, parte], model: "$a1 partitura (20 páginas) ;$c27 cm +$e1 parte (3 páginas)"}

braille:
  like: _text
  name: Braille | Braille
  about: Un abecedario, juego o material didáctico escrito con puntos en relieve. | An alphabet, game or teaching aid written in raised dots.
  lines:
    - "007 fb#a#un##u"
    - "008 {yymmdd}nuuuuuuuuxx######f#####000#0#spa#d"
    - "336 ## $atexto táctil$2rdacontent"
    - "300 ## $a1 volumen en braille$b$c"
    - "084 ## $aME-B"
    - "500 ## $a"
    - "521 3# $aDirigido a personas con discapacidad visual"
  settings: {types: acekort, categories: f, prefixes: [ME-B], extents: [volumen en braille], model: "$a1 volumen en braille (24 hojas) ;$c30 cm"}

microforma:
  like: _text
  name: Microforma | Microform
  about: Un microfilme, microficha o microopaco, que se lee con un aparato. | A microfilm, microfiche or micro-opaque, read with a viewer.
  lines:
    - "007 hj#ufu---buuu"
    - "008 {yymmdd}nuuuuuuuuxx######a#####000#0#spa#d"
    - "337 ## $amicroforma$2rdamedia"
    - "338 ## $arollo de microfilme$2rdacarrier"
    - "300 ## $a1 rollo de microfilm$b$c"
    - "084 ## $aME-M"
    - "650 18 $a$z$x$vMicroformas"
    - "500 ## $a"
    - "534 ## $p$t$c"
  settings: {types: acdefkt, categories: h, prefixes: [ME-M], extents: [rollo de microfilm, microficha, microopaco], model: "$a6 rollos de microfilm :$bnegativo ;$c35 mm"}

# Artefactos tridimensionales y realia

realia:
  like: _any
  name: Realia | Realia
  about: "Un objeto que no cabe en otro tipo: medalla, moneda, polo, títere, muñeco. | An object that fits no other type: medal, coin, T-shirt, puppet, doll."
  group: Objetos y conjuntos | Objects and kits
  lines:
    - "LDR 00000nrm#a2200000#i#4500"
    - "007 zu"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########rnzxx#d"
    - "336 ## $aforma tridimensional$2rdacontent"
    - "338 ## $aobjeto$2rdacarrier"
    - "300 ## $a1 objeto$b$c"
    - "084 ## $aME-R"
  settings: {types: r, categories: zk, prefixes: [ME-R], extents: [objeto, medalla, moneda, titere, muneco], model: "$a1 títere de mano :$brojo y azul ;$c20 cm"}

diorama:
  like: realia
  name: Diorama | Diorama
  about: Una escena en miniatura, como un nacimiento o un paisaje. | A scene in miniature, such as a nativity or a landscape.
  lines: ["008 {yymmdd}nuuuuuuuuxx#nnn#g##########dnzxx#d", "300 ## $a1 diorama$b$c", "084 ## $aME-Dr"]
  settings: {prefixes: [ME-Dr], extents: [diorama], model: "$a1 diorama (varias piezas) :$bplástico y cartón ;$c30 x 42 x 5 cm"}

juego:
  like: realia
  name: Juego | Game
  about: Un rompecabezas, juego de mesa o juego didáctico. | A jigsaw puzzle, board game or educational game.
  lines:
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########gnspa#d"
    - "300 ## $a1 juego$b$c$e"
    - "084 ## $aME-J"
    - "650 18 $a$z$x$vJuegos"
    - "500 ## $a"
    - "521 1# $a"
  settings: {types: rko, prefixes: [ME-J], extents: [juego, rompecabezas], model: "$a1 rompecabezas (550 piezas) :$bcartón, color ;$c40 x 30 cm ; en caja de 10 x 12 cm"}

modelo:
  like: realia
  name: Modelo | Model
  about: Una maqueta, relieve, maniquí de anatomía u objeto a escala. | A maquette, relief, anatomical figure or scale model.
  lines:
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########qnzxx#d"
    - "300 ## $a1 modelo$b$c"
    - "084 ## $aME-Mo"
    - "650 18 $a$z$x$vModelos"
  settings: {prefixes: [ME-Mo], extents: [modelo, maqueta, maniqui], model: "$a1 modelo :$bmadera y papel, blanco y negro ;$c18 x 21 x 14 cm"}

original-de-arte:
  like: realia
  name: Original de arte | Original artwork
  about: Una pintura, un dibujo o una escultura originales. | An original painting, drawing or sculpture.
  lines:
    - "LDR 00000nkm#a2200000#i#4500"
    - "007 ke#cu#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########anzxx#d"
    - "336 ## $aimagen fija$2rdacontent"
    - "338 ## $ahoja$2rdacarrier"
    - "100 1# $a$d$eartista"
    - "264 #0 $a$c"
    - "-017"
    - "300 ## $a1 pintura$b$c"
    - "084 ## $aME-O"
    - "650 18 $a$z$x$vObras de arte"
  settings: {types: kr, categories: kz, prefixes: [ME-O], extents: [pintura, dibujo, escultura], model: "$a1 pintura :$bacuarela sobre papel ;$c58 x 43 cm"}

portaobjeto-de-microscopio:
  like: realia
  name: Portaobjeto de microscopio | Microscope slide
  about: Una lámina de vidrio con una muestra para el microscopio. | A glass slide with a specimen for the microscope.
  lines:
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########pnzxx#d"
    - "337 ## $amicroscópico$2rdamedia"
    - "338 ## $apreparación microscópica$2rdacarrier"
    - "300 ## $a1 portaobjeto de microscopio$b$c"
    - "084 ## $aME-PM"
  settings: {prefixes: [ME-PM], extents: [portaobjeto], model: "$a6 portaobjetos de microscopio ;$c3 x 8 cm"}

conjunto:
  like: _any
  name: Conjunto o multimedia | Kit
  about: Un kit de dos o más clases de material, sin que ninguna predomine. | Two or more kinds of material, none of which prevails.
  group: Objetos y conjuntos | Objects and kits
  lines:
    - "LDR 00000nom#a2200000#i#4500"
    - "007 ou"
    - "008 {yymmdd}nuuuuuuuuxx#nnn#g##########bnspa#d"
    - "336 ## $atexto$2rdacontent"
    - "338 ## $avolumen$2rdacarrier"
    - "300 ## $a$b$c$e"
    - "020 ## $a$q"
    - "500 ## $a"
    - "505 0# $a"
    - "521 3# $a"
  settings: {types: op, extents: [conjunto, kit], model: "$a1 conjunto (6 discos sonoros, 6 volúmenes, 6 videodiscos) ;$cen caja de 30 x 22 x 8 cm"}
