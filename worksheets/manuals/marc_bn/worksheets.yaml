monografia:
  name: Hoja de ingreso | Entry sheet
  about: Libros, folletos y tesis para la Bibliografía Peruana | Books, pamphlets and theses for the Peruvian national bibliography
  required: [fa, fb, fn, "245", "260", "300"]
  sticky: ["082"]
  settings: {expected: [fc, fe, fo, "910"]}
  sections:
    - name: Asientos principales | Main entries
      lines: ["100 ^a^d", "110 ^a", "111 ^a^n^d^c", "130 ^a"]
    - name: Asientos de título | Titles
      lines: ["240 ^a", "245 ^a^b^c"]
    - name: Información descriptiva | Description
      lines: ["250 ^a", "260 ^a^b^c", "300 ^a^b^c", "440 ^a^p^v"]
    - name: Análisis del contenido | Notes
      lines: ["500 ^a", "501 ^a", "502 ^a", "504 ^a", "505 ^a", "520 ^a"]
    - name: Asientos secundarios (epígrafes) | Subject headings
      lines: ["600 ^a", "610 ^a", "650 ^a", "651 ^a"]
    - name: Asientos adicionales (índices) | Added entries
      lines: ["700 ^a^e", "710 ^a^e", "711 ^a", "740 ^a"]
    - name: Clasificación y números | Classification and numbers
      lines: ["082 ^a^b", "092 ^a", "020 ^a", "041 ^a^h", "043 ^a", "015 ^a", "017 ^a"]
    - name: Campos fijos | Fixed fields
      lines: ["fa {yymmdd}", fb s, fc, fd, fe pe, ff, fg, fh, fi, fj 0, fk 0, fl 0, fm, fn es, fo d]
    - name: Responsabilidad sobre el registro | Responsibility for the record
      lines: ["910 ^a{initials}"]
