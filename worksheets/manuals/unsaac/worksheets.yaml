libro:
  name: Libro | Book
  about: Un libro o folleto, con su signatura Dewey. | A book or pamphlet, with its Dewey call number.
  required: ["008", "040", "245", "264/260", "300"]
  forbidden: ["084", "502", "520"]
  sticky: ["040"]
  settings:
    expected: ["336", "337", "338", "082/050"]
    advised: ["650/600/610/611/648/651", "942"]
  sections:
    - name: Autoría y título | Authorship and title
      lines: ["100 1# $a$d$e", "245 00 $a$b$c", "700 1# $a$d$e", "710 2# $a$b$e"]
    - name: Publicación y descripción | Publication and description
      lines: ["250 ## $a", "264 #1 $a$b$c", "300 ## $a$b$c$e", "440 #0 $a$v", "020 ## $a$c"]
    - name: Notas | Notes
      lines: ["500 ## $a", "504 ## $a", "505 0# $a"]
    - name: Materias y clasificación | Subjects and classification
      lines: ["650 #4 $a$x$z$y$v", "082 04 $a$b$2"]
    - name: Biblioteca y ejemplares | Library and copies
      lines: ["040 ## $aUNSAAC$bspa$c{library}$erda", "952 ## $p$o$a{library}$b{library}"]
    - name: Datos codificados | Coded data
      lines: ["008 {yymmdd}quuuuuuuuxx#####g######000#0#spa#d", "041 0# $a$h"]
    - name: Otros puntos de acceso | Other access points
      collapsed: true
      lines:
        - "110 2# $a$b$u"
        - "111 2# $a$c$d"
        - "246 31 $a$b"
        - "600 14 $a$d"
        - "610 24 $a$b"
        - "611 24 $a$d$c"
        - "648 #4 $a$x$z"
        - "651 #4 $a$x$y"
        - "050 04 $a$b$d"
    - name: Acceso y adquisición | Access and acquisition
      collapsed: true
      lines: ["506 ## $a$b$c", "521 ## $a", "541 ## $a$c$d", "856 40 $u$y"]
    - name: Tipo de recurso y control | Type of resource and control
      collapsed: true
      lines:
        - "LDR 00000nam#a2200000#i#4500"
        - "336 ## $atexto$2rdacontent"
        - "337 ## $asin mediación$2rdamedia"
        - "338 ## $avolumen$2rdacarrier"
        - "942 ## $2ddc$cLibros y folletos"
        - "945 ## $a$d"

tesis:
  like: libro
  name: Tesis | Thesis
  about: Una tesis, tesina o trabajo de investigación, con su número correlativo. | A thesis or research paper, with its running number.
  required: ["008", "040", "245", "264/260", "300", "502"]
  forbidden: ["082"]
  settings:
    thesis: true
    expected: ["336", "337", "338", "084", "100"]
    advised: ["650/600/610/611/648/651", "520", "942"]
  lines:
    - "264 #1 $a$c"
    - "500 ## $a"
    - "502 ## $a$b$cUniversidad Nacional de San Antonio Abad del Cusco$g$d"
    - "504 ## $a"
    - "520 3# $a"
    - "650 #4 $a$x$z$y$v"
    - "084 0# $a$b"
    - "008 {yymmdd}quuuuuuuuper####f#m####000#0#spa#d"
    - "942 ## $cTesis"
    - "-082"
    - "-050"
    - "-250"
    - "-440"
    - "-020"
    - "-110"
    - "-111"
    - "-505"
