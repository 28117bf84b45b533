book:
  name: Libro | Book
  about: Una obra impresa, completa en uno o varios volúmenes. | A printed work, complete in one or more volumes.
  group: Textos | Texts
  required: ["245"]
  sticky: ["040"]
  sections:
    - name: Autoría y título | Authorship and title
      lines: ["100 1# $a$d$e", "245 00 $a$b$c", "700 1# $a$d$e", "710 2# $a$b$e"]
    - name: Publicación y descripción | Publication and description
      lines: ["250 ## $a", "264 #1 $a$b$c", "300 ## $a$b$c", "490 0# $a$v", "020 ## $a$q"]
    - name: Notas | Notes
      lines: ["500 ## $a", "504 ## $a", "520 ## $a"]
    - name: Materias y clasificación | Subjects and classification
      lines: ["650 #4 $a$x$z", "082 04 $a$b$223"]
    - name: Ejemplares | Copies
      lines: ["952 ## $p$o$a{library}$b{library}"]
    - name: Datos codificados | Coded data
      lines:
        - "LDR 00000nam#a2200000#i#4500"
        - "008 {yymmdd}nuuuuuuuuxx############000#0#spa#d"
        - "041 0# $a$h"
    - name: Tipo de recurso y fuente | Type of resource and source
      collapsed: true
      lines:
        - "336 ## $atexto$btxt$2rdacontent"
        - "337 ## $asin mediación$bn$2rdamedia"
        - "338 ## $avolumen$bnc$2rdacarrier"
        - "040 ## $a{library}$bspa$erda$c{library}"

thesis:
  like: book
  name: Tesis | Thesis
  about: Un trabajo presentado para obtener un grado. | A work submitted for a degree.
  lines:
    - "-250"
    - "-490"
    - "-020"
    - "264 #0 $a$c"
    - "500 ## $a"
    - "502 ## $b$c$d"
    - "LDR 00000ntm#a2200000#i#4500"
    - "008 {yymmdd}nuuuuuuuuxx#######m####000#0#spa#d"

serial:
  like: book
  name: Publicación seriada | Serial
  about: Una revista, un diario o un anuario. | A journal, newspaper or yearbook.
  lines:
    - "-100"
    - "-250"
    - "-020"
    - "-504"
    - "245 00 $a$b$c"
    - "246 13 $a"
    - "300 ## $a$b$c"
    - "310 ## $a"
    - "362 1# $a"
    - "022 ## $a"
    - "LDR 00000nas#a2200000#i#4500"
    - "008 {yymmdd}cuuuu9999xx#uu#p#######0####0spa#d"

article:
  like: book
  name: Artículo o capítulo | Article or chapter
  about: Una parte de una revista o de un libro. | A part of a journal or a book.
  required: ["245", "773"]
  sticky: ["040", "773"]
  lines:
    - "264 #1 $c"
    - "773 0# $t$d$g$x"
    - "-250"
    - "-300"
    - "-490"
    - "-020"
    - "-952"
    - "LDR 00000naa#a2200000#i#4500"

manuscript:
  like: book
  name: Manuscrito | Manuscript
  about: Un texto inédito, escrito a mano o a máquina. | An unpublished text, handwritten or typed.
  lines: ["-250", "-490", "-020", "-504", "264 #0 $a$c", "500 ## $a", "561 ## $a", "LDR 00000ntm#a2200000#i#4500"]

electronic:
  like: book
  name: Recurso electrónico | Electronic resource
  about: Un libro o documento que se lee en línea. | A book or document that is read online.
  lines:
    - "300 ## $a1 recurso en línea$b"
    - "856 40 $u$y"
    - "347 ## $a$b"
    - "-952"
    - "LDR 00000nam#a2200000#i#4500"
    - "006 m#####o##d########"
    - "007 cr#unu||||||||"
    - "008 {yymmdd}nuuuuuuuuxx######o#####000#0#spa#d"
    - "337 ## $acomputadora$bc$2rdamedia"
    - "338 ## $arecurso en línea$bcr$2rdacarrier"

map:
  like: book
  name: Mapa | Map
  about: Un mapa, un plano o una carta. | A map, plan or chart.
  group: Otros materiales | Other materials
  lines:
    - "250 ## $a"
    - "255 ## $a$b$c"
    - "-504"
    - "650 #4 $a$x$z"
    - "651 #4 $a$vMapas"
    - "LDR 00000nem#a2200000#i#4500"
    - "007 aj#canzn"
    - "008 {yymmdd}nuuuuuuuuxx########a#####0###spa#d"
    - "336 ## $aimagen cartográfica$bcri$2rdacontent"
    - "338 ## $ahoja$bnb$2rdacarrier"

score:
  like: book
  name: Partitura | Score
  about: Música escrita, impresa o manuscrita. | Written music, printed or in manuscript.
  group: Otros materiales | Other materials
  lines:
    - "245 00 $a$b$c"
    - "240 10 $a$m$n$r"
    - "020 ## $a$q"
    - "028 32 $a$b"
    - "-504"
    - "LDR 00000ncm#a2200000#i#4500"
    - "007 qu"
    - "008 {yymmdd}nuuuuuuuuxx#uul#########n####zxx#d"
    - "336 ## $amúsica notada$bntm$2rdacontent"

sound:
  like: book
  name: Grabación sonora | Sound recording
  about: Música o voz en disco, cinta o archivo. | Music or speech on disc, tape or file.
  group: Otros materiales | Other materials
  lines:
    - "020 ## $a$q"
    - "028 02 $a$b"
    - "500 ## $a"
    - "511 0# $a"
    - "505 0# $a"
    - "-504"
    - "LDR 00000njm#a2200000#i#4500"
    - "007 sd#fsngnnmmned"
    - "008 {yymmdd}nuuuuuuuuxx#uunn###########n#spa#d"
    - "336 ## $amúsica interpretada$bprm$2rdacontent"
    - "337 ## $aaudio$bs$2rdamedia"
    - "338 ## $adisco de audio$bsd$2rdacarrier"

video:
  like: book
  name: Videograbación | Video
  about: Imágenes en movimiento en disco o cinta. | Moving images on disc or tape.
  group: Otros materiales | Other materials
  lines:
    - "-100"
    - "500 ## $a"
    - "508 ## $a"
    - "511 1# $a"
    - "538 ## $a"
    - "-504"
    - "LDR 00000ngm#a2200000#i#4500"
    - "007 vd#cvaizu"
    - "008 {yymmdd}nuuuuuuuuxx#---############vlspa#d"
    - "336 ## $aimagen en movimiento bidimensional$btdi$2rdacontent"
    - "337 ## $avideo$bv$2rdamedia"
    - "338 ## $avideodisco$bvd$2rdacarrier"

graphic:
  like: book
  name: Material gráfico | Graphic
  about: Una fotografía, un cartel, un grabado o una lámina. | A photograph, poster, print or plate.
  group: Otros materiales | Other materials
  lines:
    - "-250"
    - "-020"
    - "-504"
    - "LDR 00000nkm#a2200000#i#4500"
    - "007 ki#uo#"
    - "008 {yymmdd}nuuuuuuuuxx#nnn############inspa#d"
    - "336 ## $aimagen fija$bsti$2rdacontent"
    - "338 ## $ahoja$bnb$2rdacarrier"

object:
  like: book
  name: Objeto | Object
  about: Una maqueta, un juego o un objeto real. | A model, a game or a real object.
  group: Otros materiales | Other materials
  lines:
    - "-250"
    - "-490"
    - "-020"
    - "-504"
    - "LDR 00000nrm#a2200000#i#4500"
    - "008 {yymmdd}nuuuuuuuuxx#nnn############rnzxx#d"
    - "336 ## $aforma tridimensional$btdf$2rdacontent"
    - "338 ## $aobjeto$bnr$2rdacarrier"
