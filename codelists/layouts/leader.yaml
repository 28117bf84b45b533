# The leader. `#` is a blank.
leader:
  name: Cabecera | Leader
  length: 24
  positions:
    00-04:
      name: Longitud del registro | Record length
      default: '00000'
      computed: true
    '05':
      name: Estado | Status
      default: n
      codes:
        n: Nuevo | New
        c: Corregido | Corrected
        a: Completado | Upgraded
        p: Completado tras la publicación | Upgraded from prepublication
        d: Suprimido | Deleted
    '06':
      name: Tipo de material | Type of material
      default: a
      codes:
        a: Texto | Text
        t: Texto manuscrito | Manuscript text
        c: Música notada | Notated music
        d: Música manuscrita | Manuscript music
        e: Mapa | Map
        f: Mapa manuscrito | Manuscript map
        g: Video o material proyectable | Video or projected material
        i: Grabación sonora no musical | Non-musical recording
        j: Grabación musical | Musical recording
        k: Gráfico no proyectable | Non-projected graphic
        m: Archivo de computadora | Computer file
        o: Kit
        p: Material mixto | Mixed materials
        r: Objeto | Object
      obsolete: b h n
    '07':
      name: Nivel bibliográfico | Bibliographic level
      default: m
      codes:
        m: Monografía | Monograph
        s: Publicación seriada | Serial
        a: Parte de una monografía | Part of a monograph
        b: Parte de una seriada | Part of a serial
        c: Colección | Collection
        d: Parte de una colección | Part of a collection
        i: Recurso integrable | Integrating resource
      obsolete: p
    08:
      name: Tipo de control | Type of control
      default: '#'
      codes:
        '#': Ninguno | None
        a: Archivístico | Archival
    09:
      name: Juego de caracteres | Character set
      default: a
      computed: true
      codes:
        '#': MARC-8
        a: Unicode
    '10':
      name: Número de indicadores | Indicator count
      default: '2'
      computed: true
    '11':
      name: Longitud del código de subcampo | Subfield code length
      default: '2'
      computed: true
    12-16:
      name: Dirección de los datos | Base address
      default: '00000'
      computed: true
    '17':
      name: Nivel de codificación | Encoding level
      default: '#'
      codes:
        '#': Completo | Full
        '1': Completo, sin ver el material | Full, item not seen
        '2': Incompleto, sin ver el material | Less than full, item not seen
        '3': Abreviado | Abbreviated
        '4': Básico | Core
        '5': Preliminar | Preliminary
        '7': Mínimo | Minimal
        '8': Antes de publicarse | Prepublication
        u: Se desconoce | Unknown
        z: No corresponde | Not applicable
      obsolete: 0 6
    '18':
      name: Forma de la descripción | Form of description
      default: i
      codes:
        i: Con puntuación ISBD | ISBD punctuation included
        c: ISBD, sin su puntuación | ISBD punctuation omitted
        a: RCAA2 | AACR2
        '#': No ISBD | Not ISBD
        n: No ISBD, sin puntuación | Not ISBD, punctuation omitted
        u: Se desconoce | Unknown
      obsolete: p r
    '19':
      name: Recurso en varias partes | Multipart resource
      default: '#'
      codes:
        '#': No corresponde | Not applicable
        a: El conjunto | The set
        b: Parte con título propio | Part with its own title
        c: Parte con título dependiente | Part with a dependent title
      obsolete: r 2
    '20':
      name: Cifras de la longitud de campo | Digits of a field length
      default: '4'
      computed: true
    '21':
      name: Cifras de la posición de campo | Digits of a field position
      default: '5'
      computed: true
    '22':
      name: Parte propia de la aplicación | Implementation-defined part
      default: '0'
      computed: true
    '23':
      name: Sin definir | Undefined
      default: '0'
      computed: true
