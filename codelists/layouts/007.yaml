# Field 007, by the category in position 00.
a:
  name: Mapa | Map
  length: 8
  positions:
    '01':
      name: Material específico | Specific material
      default: j
      codes:
        j: Mapa | Map
        d: Atlas
        g: Diagrama | Diagram
        k: Perfil | Profile
        q: Maqueta | Model
        r: Imagen de teledetección | Remote-sensing image
        s: Corte | Section
        y: Vista | View
      also:
      - unspecified
      obsolete: a b c e f h i m n o p t v w x
    '03':
      name: Color | Colour
      default: c
      codes:
        a: Un color | One colour
        c: En color | Coloured
      obsolete: b
    '04':
      name: Soporte | Physical medium
      default: a
      codes:
        j: Vidrio | Glass
        q: Fotográfico flexible, positivo | Flexible photographic, positive
        r: Fotográfico flexible, negativo | Flexible photographic, negative
        s: Fotográfico rígido, positivo | Rigid photographic, positive
        t: Fotográfico rígido, negativo | Rigid photographic, negative
        x: No corresponde | Not applicable
        y: Otro fotográfico | Other photographic
      also:
      - map-medium
    '05':
      name: Tipo de reproducción | Type of reproduction
      default: n
      codes:
        f: Facsímil | Facsimile
      also:
      - not-applicable
    '06':
      name: Técnica de reproducción | Reproduction technique
      default: z
      codes:
        a: Copia heliográfica | Blueline print
        b: Fotocopia | Photocopy
        c: Preproducción fotográfica | Photographic pre-production
        d: Película | Film
      also:
      - unknown-other
    '07':
      name: Positivo o negativo | Positive or negative
      default: n
      codes:
        a: Positivo | Positive
        b: Negativo | Negative
        m: Mixto | Mixed
        n: No corresponde | Not applicable
      obsolete: u
c:
  name: Recurso electrónico | Electronic resource
  length: 14
  positions:
    '01':
      name: Material específico | Specific material
      default: u
      codes:
        r: En línea | Remote
        o: Disco óptico | Optical disc
        a: Cartucho de cinta | Tape cartridge
        b: Cartucho de chip | Chip cartridge
        c: Cartucho de disco óptico | Optical disc cartridge
        d: Disco sin especificar | Disc, unspecified
        e: Cartucho de disco sin especificar | Disc cartridge, unspecified
        f: Casete | Tape cassette
        h: Carrete de cinta | Tape reel
        j: Disco magnético | Magnetic disk
        k: Tarjeta | Card
        m: Disco magnetoóptico | Magneto-optical disc
        s: Dispositivo autónomo | Standalone device
      also:
      - unspecified
    '03':
      name: Color | Colour
      default: u
      codes:
        a: Un color | One colour
        g: Escala de grises | Grey scale
        n: No corresponde | Not applicable
      also:
      - colour
      obsolete: h
    '04':
      name: Dimensiones | Dimensions
      default: u
      codes:
        a: 3½ plg. | 3½ in.
        e: 12 plg. | 12 in.
        g: 4¾ plg. (12 cm) | 4¾ in. (12 cm)
        i: 1⅛ × 2⅜ plg. | 1⅛ × 2⅜ in.
        j: 3⅞ × 2½ plg. | 3⅞ × 2½ in.
        o: 5¼ plg. | 5¼ in.
        v: 8 plg. | 8 in.
      also:
      - not-applicable
    '05':
      name: Sonido | Sound
      default: u
      codes:
        '#': Sin sonido | Silent
        a: Con sonido | With sound
        u: Se desconoce | Unknown
    06-08:
      name: Profundidad de bits | Bit depth
      default: '|||'
      pattern: \d{3}
      codes:
        mmm: Varias | Several
        nnn: No corresponde | Not applicable
        '---': Se desconoce | Unknown
    09:
      name: Formatos de archivo | File formats
      default: '|'
      codes:
        a: Uno | One
        m: Varios | Several
        u: Se desconoce | Unknown
    '10':
      name: Cartas de control de calidad | Quality targets
      default: '|'
      codes:
        a: Ausentes | Absent
        p: Presentes | Present
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
    '11':
      name: Origen de la copia | Source of the copy
      default: '|'
      codes:
        a: El original | The original
        b: Una microforma | A microform
        c: Otro recurso electrónico | Another electronic resource
        d: Otra copia intermedia | Another intermediate
        m: Mixto | Mixed
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
    '12':
      name: Compresión | Compression
      default: '|'
      codes:
        a: Sin comprimir | None
        b: Sin pérdida | Lossless
        d: Con pérdida | Lossy
        m: Mixta | Mixed
        u: Se desconoce | Unknown
    '13':
      name: Propósito de la copia | Purpose of the copy
      default: '|'
      codes:
        a: Consulta | Access
        p: Preservación | Preservation
        r: Sustitución | Replacement
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
d:
  name: Globo | Globe
  length: 6
  positions:
    '01':
      name: Material específico | Specific material
      default: c
      codes:
        c: Terrestre | Terrestrial
        a: Celeste | Celestial
        b: De un planeta o satélite | Of a planet or moon
        e: De la Luna | Of the Moon
      also:
      - unspecified
      obsolete: d
    '03':
      name: Color | Colour
      default: c
      codes:
        a: Un color | One colour
        c: En color | Coloured
      obsolete: b
    '04':
      name: Soporte | Physical medium
      default: u
      also:
      - map-medium
    '05':
      name: Tipo de reproducción | Type of reproduction
      default: n
      codes:
        f: Facsímil | Facsimile
      also:
      - not-applicable
f:
  name: Material táctil | Tactile material
  length: 10
  positions:
    '01':
      name: Material específico | Specific material
      default: b
      codes:
        b: Braille
        a: Moon
        c: Combinación | Combination
        d: Táctil, sin escritura | Tactile, without writing
      also:
      - unspecified
    03-04:
      name: Clase de braille | Class of braille
      default: '##'
      several: true
      codes:
        '#': Sin especificar | Not stated
        a: Literario | Literary
        b: Con códigos de formato | Format code
        c: Matemático y científico | Mathematical and scientific
        d: Informático | Computer
        e: Musical | Music
        m: Varias | Several
      also:
      - not-applicable
    '05':
      name: Estenografía | Contraction
      default: u
      codes:
        a: Integral | Uncontracted
        b: Abreviado | Contracted
        m: Combinación | Combination
      also:
      - not-applicable
    06-08:
      name: Formato de braille musical | Braille music format
      default: n##
      several: true
      codes:
        '#': Sin especificar | Not stated
        a: Compás sobre compás | Bar over bar
        b: Compás por compás | Bar by bar
        c: Línea sobre línea | Line over line
        d: Párrafo | Paragraph
        e: Línea única | Single line
        f: Sección por sección | Section by section
        g: Línea por línea | Line by line
        h: Partitura abierta | Open score
        i: Abreviada de Spanner | Spanner short form
        j: Abreviada | Short form
        k: Esquema | Outline
        l: Partitura vertical | Vertical score
      also:
      - not-applicable
    09:
      name: Características especiales | Special characteristics
      default: n
      codes:
        a: Tinta y braille | Print and braille
        b: Braille ampliado | Enlarged braille
      also:
      - not-applicable
g:
  name: Gráfico proyectable | Projected graphic
  length: 9
  positions:
    '01':
      name: Material específico | Specific material
      default: s
      codes:
        s: Diapositiva | Slide
        t: Transparencia | Transparency
        c: Filmina en cartucho | Filmstrip cartridge
        d: Tira de filmina | Filmslip
        f: Filmina sin especificar | Filmstrip, unspecified
        o: Filmina en rollo | Filmstrip roll
      also:
      - unspecified
      obsolete: '# n'
    '03':
      name: Color | Colour
      default: u
      codes:
        a: Un color | One colour
        h: Coloreado a mano | Hand coloured
        n: No corresponde | Not applicable
      also:
      - colour
    '04':
      name: Base de la emulsión | Base of the emulsion
      default: u
      codes:
        d: Vidrio | Glass
        e: Sintética | Synthetic
        j: Película de seguridad | Safety film
        k: Otra película | Other film
        m: Varias | Mixed
        o: Papel | Paper
      also:
      - unknown-other
      obsolete: '# n'
    '05':
      name: Ubicación del sonido | Where the sound is
      default: '#'
      also:
      - sound-place
    '06':
      name: Soporte del sonido | Medium for sound
      default: '#'
      also:
      - sound-medium
    '07':
      name: Dimensiones | Dimensions
      default: u
      codes:
        j: 5 × 5 cm
        k: 6 × 6 cm
        s: 10 × 13 cm
        t: 13 × 18 cm
        y: 18 × 18 cm
        v: 21 × 26 cm
        w: 23 × 23 cm
        x: 26 × 26 cm
        u: Se desconoce | Unknown
      also:
      - film-width
    08:
      name: Montura | Mount
      default: '#'
      codes:
        '#': Sin montura | None
        c: Cartón | Cardboard
        d: Vidrio | Glass
        e: Sintética | Synthetic
        h: Metal
        j: Metal y vidrio | Metal and glass
        k: Sintética y vidrio | Synthetic and glass
        m: Varias | Mixed
      also:
      - unknown-other
h:
  name: Microforma | Microform
  length: 13
  positions:
    '01':
      name: Material específico | Specific material
      default: u
      codes:
        a: Tarjeta de ventana | Aperture card
        b: Microfilme en cartucho | Microfilm cartridge
        c: Microfilme en casete | Microfilm cassette
        d: Microfilme en carrete | Microfilm reel
        e: Microficha | Microfiche
        f: Microfichas en casete | Microfiche cassette
        g: Microopaco | Microopaque
        h: Tira de microfilme | Microfilm slip
        j: Microfilme en rollo | Microfilm roll
      also:
      - unspecified
    '03':
      name: Positivo o negativo | Positive or negative
      default: u
      codes:
        a: Positivo | Positive
        b: Negativo | Negative
        m: Mixto | Mixed
        u: Se desconoce | Unknown
    '04':
      name: Dimensiones | Dimensions
      default: u
      codes:
        a: 8 mm
        d: 16 mm
        f: 35 mm
        g: 70 mm
        h: 105 mm
        l: 8 × 13 cm
        m: 11 × 15 cm
        o: 16 × 23 cm
        p: 9 × 19 cm
      also:
      - unknown-other
    '05':
      name: Grado de reducción | Range of reduction
      default: u
      codes:
        a: Bajo | Low
        b: Normal
        c: Alto | High
        d: Muy alto | Very high
        e: Ultra alto | Ultra high
        v: Variable | Varies
        u: Se desconoce | Unknown
    06-08:
      name: Escala de reducción | Reduction ratio
      default: '---'
      pattern: '[0-9-]{3}|\|{3}'
    09:
      name: Color | Colour
      default: u
      also:
      - colour
    '10':
      name: Emulsión | Emulsion
      default: u
      codes:
        a: Haluro de plata | Silver halide
        b: Diazo
        c: Vesicular
        m: Mixta | Mixed
      also:
      - not-applicable
    '11':
      name: Generación | Generation
      default: u
      codes:
        a: Matriz | Master
        b: Matriz de copiado | Printing master
        c: Copia de consulta | Service copy
        m: Mixta | Mixed
        u: Se desconoce | Unknown
    '12':
      name: Base de la película | Base of the film
      default: u
      also:
      - film-base
      obsolete: b
k:
  name: Gráfico no proyectable | Non-projected graphic
  length: 6
  positions:
    '01':
      name: Material específico | Specific material
      default: u
      codes:
        a: Tarjeta de actividades | Activity card
        c: Collage
        d: Dibujo | Drawing
        e: Pintura | Painting
        f: Reproducción fotomecánica | Photomechanical print
        g: Negativo fotográfico | Photographic negative
        h: Copia fotográfica | Photographic print
        i: Imagen | Picture
        j: Grabado | Print
        k: Cartel | Poster
        l: Dibujo técnico | Technical drawing
        n: Diagrama | Chart
        o: Tarjeta didáctica | Flash card
        p: Postal | Postcard
        q: Icono | Icon
        r: Radiografía | Radiograph
        s: Lámina didáctica | Study print
        v: Fotografía sin especificar | Photograph, unspecified
      also:
      - unspecified
    '03':
      name: Color | Colour
      default: u
      codes:
        a: Un color | One colour
        h: Coloreado a mano | Hand coloured
      also:
      - colour
    '04':
      name: Soporte | Primary support
      default: o
      also:
      - support
    '05':
      name: Montura | Secondary support
      default: '#'
      codes:
        '#': Sin montura | None
      also:
      - support
m:
  name: Película | Motion picture
  length: 23
  positions:
    '01':
      name: Material específico | Specific material
      default: r
      codes:
        r: Carrete | Reel
        c: Cartucho | Cartridge
        f: Casete | Cassette
        o: Rollo | Roll
      also:
      - unspecified
    '03':
      name: Color | Colour
      default: u
      codes:
        h: Coloreada a mano | Hand coloured
        n: No corresponde | Not applicable
      also:
      - colour
    '04':
      name: Formato de proyección | Presentation format
      default: u
      codes:
        a: Ventanilla sonora normal | Standard sound aperture
        b: Panorámico no anamórfico | Non-anamorphic wide screen
        c: 3D
        d: Anamórfico | Anamorphic
        e: Otro panorámico | Other wide screen
        f: Ventanilla muda normal | Standard silent aperture
      also:
      - unknown-other
      obsolete: n
    '05':
      name: Ubicación del sonido | Where the sound is
      default: u
      also:
      - sound-place
    '06':
      name: Soporte del sonido | Medium for sound
      default: u
      also:
      - sound-medium
    '07':
      name: Ancho | Width
      default: u
      codes:
        u: Se desconoce | Unknown
      also:
      - film-width
    08:
      name: Canales | Channels
      default: u
      also:
      - channels
    09:
      name: Elementos de producción | Production elements
      default: n
      codes:
        a: Copión | Workprint
        b: Recortes | Trims
        c: Descartes | Outtakes
        d: Tomas diarias | Rushes
        e: Pistas de mezcla | Mixing tracks
        f: Rótulos | Title rolls
        g: Rollos de producción | Production rolls
        n: No corresponde | Not applicable
        z: Otro | Other
      obsolete: h
    '10':
      name: Positivo o negativo | Positive or negative
      default: u
      codes:
        a: Positivo | Positive
        b: Negativo | Negative
      also:
      - not-applicable
    '11':
      name: Generación | Generation
      default: u
      codes:
        d: Duplicado | Duplicate
        e: Matriz | Master
        o: Original
        r: Copia de consulta | Viewing copy
      also:
      - unknown-other
    '12':
      name: Base de la película | Base of the film
      default: u
      also:
      - film-base
    '13':
      name: Sistema de color | Colour system
      default: u
      codes:
        a: Tres capas | Three layers
        b: Dos colores, una tira | Two colours, one strip
        c: Dos colores sin determinar | Two colours, undetermined
        d: Tres colores sin determinar | Three colours, undetermined
        e: Tres tiras | Three strips
        f: Dos tiras | Two strips
        g: Tira roja | Red strip
        h: Tira azul o verde | Blue or green strip
        i: Tira cian | Cyan strip
        j: Tira magenta | Magenta strip
        k: Tira amarilla | Yellow strip
        l: SEN 2
        m: SEN 3
        p: Virado sepia | Sepia tone
        q: Otro virado | Other tone
        r: Teñido | Tinted
        s: Teñido y virado | Tinted and toned
        t: Estarcido | Stencilled
        v: Coloreada a mano | Hand coloured
      also:
      - not-applicable
    '14':
      name: Tipo de copia en color | Kind of colour stock
      default: u
      codes:
        a: Por imbibición | Dye transfer
        b: Tres capas | Three layers
        c: Tres capas, color estable | Three layers, low fade
        d: Doble emulsión | Duplitized
      also:
      - not-applicable
    '15':
      name: Deterioro | Deterioration
      default: a
      codes:
        a: No se aprecia | None apparent
        b: 'Nitrato: olor sospechoso | Nitrate: suspicious smell'
        c: 'Nitrato: olor acre | Nitrate: pungent smell'
        d: 'Nitrato: decolorada | Nitrate: discoloured'
        e: 'Nitrato: pegajosa | Nitrate: sticky'
        f: 'Nitrato: con burbujas | Nitrate: blistered'
        g: 'Nitrato: solidificada | Nitrate: congealed'
        h: 'Nitrato: en polvo | Nitrate: powder'
        k: 'Otra base: apreciable | Other base: detectable'
        l: 'Otra base: avanzado | Other base: advanced'
        m: 'Otra base: irrecuperable | Other base: ruined'
    '16':
      name: Integridad | Completeness
      default: u
      codes:
        c: Completa | Complete
        i: Incompleta | Incomplete
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
    17-22:
      name: Fecha de inspección (aaaamm) | Date inspected (yyyymm)
      default: '------'
      pattern: '[0-9-]{6}|\|{6}'
o:
  name: Kit | Kit
  length: 2
  positions:
    '01':
      name: Material específico | Specific material
      default: u
      codes:
        u: Sin especificar | Unspecified
q:
  name: Música notada | Notated music
  length: 2
  positions:
    '01':
      name: Material específico | Specific material
      default: u
      codes:
        u: Sin especificar | Unspecified
r:
  name: Imagen de teledetección | Remote-sensing image
  length: 11
  positions:
    '01':
      name: Material específico | Specific material
      default: u
      codes:
        u: Sin especificar | Unspecified
      obsolete: '#'
    '03':
      name: Altitud del sensor | Altitude of the sensor
      default: u
      codes:
        a: Superficie | Surface
        b: Aire | Airborne
        c: Espacio | Spaceborne
      also:
      - not-applicable
    '04':
      name: Inclinación del sensor | Attitude of the sensor
      default: u
      codes:
        a: Oblicua baja | Low oblique
        b: Oblicua alta | High oblique
        c: Vertical
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
    '05':
      name: Nubosidad | Cloud cover
      default: u
      codes:
        '0': 0-9 %
        '1': 10-19 %
        '2': 20-29 %
        '3': 30-39 %
        '4': 40-49 %
        '5': 50-59 %
        '6': 60-69 %
        '7': 70-79 %
        '8': 80-89 %
        '9': 90-100 %
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
    '06':
      name: Plataforma | Platform
      default: u
      codes:
        a: Globo | Balloon
        b: Aeronave a baja altura | Aircraft, low
        c: Aeronave a media altura | Aircraft, medium height
        d: Aeronave a gran altura | Aircraft, high
        e: Nave espacial tripulada | Crewed spacecraft
        f: Nave espacial no tripulada | Uncrewed spacecraft
        g: En tierra | On land
        h: Sobre el agua | On water
        i: Sumergible | Submersible
      also:
      - not-applicable
    '07':
      name: Uso de la plataforma | Use of the platform
      default: u
      codes:
        a: Meteorológico | Meteorological
        b: Observación de la superficie | Observing the surface
        c: Observación del espacio | Observing space
        m: Mixto | Mixed
      also:
      - not-applicable
    08:
      name: Tipo de sensor | Type of sensor
      default: u
      codes:
        a: Activo | Active
        b: Pasivo | Passive
      also:
      - unknown-other
    09-10:
      name: Tipo de datos | Type of data
      default: uu
      codes:
        aa: Luz visible | Visible light
        da: Infrarrojo cercano | Near infrared
        db: Infrarrojo medio | Middle infrared
        dc: Infrarrojo lejano | Far infrared
        dd: Infrarrojo térmico | Thermal infrared
        de: Infrarrojo de onda corta | Short-wave infrared
        df: Infrarrojo reflejado | Reflective infrared
        dv: Infrarrojos combinados | Combined infrared
        dz: Otro infrarrojo | Other infrared
        ga: Radar lateral | Side-looking radar
        gb: Radar de apertura sintética (SAR) | Synthetic aperture radar (SAR)
        gc: SAR multifrecuencia | Multi-frequency SAR
        gd: SAR de igual polarización | Like-polarized SAR
        ge: SAR de polarización cruzada | Cross-polarized SAR
        gf: SAR interferométrico | Interferometric SAR
        gg: SAR polarimétrico | Polarimetric SAR
        gu: Microondas pasivas | Passive microwave
        gz: Otras microondas | Other microwave
        ja: Ultravioleta lejano | Far ultraviolet
        jb: Ultravioleta medio | Middle ultraviolet
        jc: Ultravioleta cercano | Near ultraviolet
        jv: Ultravioletas combinados | Combined ultraviolet
        jz: Otro ultravioleta | Other ultraviolet
        ma: Multiespectral | Multispectral
        mb: Multitemporal
        mm: Varios tipos | Several types
        nn: No corresponde | Not applicable
        pa: 'Sonar: profundidad | Sonar: depth'
        pb: Sonar de barrido lateral | Side-scan sonar
        pc: Sonar cerca de la superficie | Near-surface sonar
        pd: Sonar cerca del fondo | Near-bottom sonar
        pe: Sísmica | Seismic
        pz: Otros acústicos | Other acoustic
        ra: Anomalías gravimétricas | Gravity anomalies
        rb: De aire libre | Free-air
        rc: De Bouguer | Bouguer
        rd: Isostáticas | Isostatic
        sa: Campo magnético | Magnetic field
        ta: Radiometría | Radiometric
        uu: Se desconoce | Unknown
        zz: Otro | Other
s:
  name: Grabación sonora | Sound recording
  length: 14
  positions:
    '01':
      name: Material específico | Specific material
      default: d
      codes:
        d: Disco | Disc
        s: Casete | Cassette
        r: En línea | Remote
        b: Banda | Belt
        e: Cilindro | Cylinder
        g: Cartucho | Cartridge
        i: Banda sonora de película | Sound-track film
        q: Rollo | Roll
        t: Carrete de cinta | Tape reel
        w: Hilo magnético | Wire
      also:
      - unspecified
      obsolete: c f
    '03':
      name: Velocidad | Speed
      default: u
      codes:
        f: 1,4 m por segundo (CD) | 1.4 m a second (CD)
        e: 8 rpm
        a: 16 rpm
        b: 33⅓ rpm
        c: 45 rpm
        d: 78 rpm
        h: 120 rpm
        i: 160 rpm
        k: 2,4 cm por segundo | 2.4 cm a second
        l: 4,75 cm por segundo (casete) | 4.75 cm a second (cassette)
        m: 9,5 cm por segundo | 9.5 cm a second
        o: 19 cm por segundo | 19 cm a second
        p: 38 cm por segundo | 38 cm a second
        r: 76 cm por segundo | 76 cm a second
      also:
      - not-applicable
    '04':
      name: Canales | Channels
      default: u
      codes:
        m: Mono
        s: Estéreo | Stereo
        q: Multicanal o envolvente | Multichannel or surround
      also:
      - unknown-other
      obsolete: a f g j k o
    '05':
      name: Surco | Groove
      default: n
      codes:
        m: Microsurco | Microgroove
        s: Surco ancho | Coarse
      also:
      - not-applicable
    '06':
      name: Dimensiones | Dimensions
      default: u
      codes:
        g: 4¾ plg. (12 cm) | 4¾ in. (12 cm)
        a: 3 plg. | 3 in.
        b: 5 plg. | 5 in.
        c: 7 plg. | 7 in.
        d: 10 plg. | 10 in.
        e: 12 plg. | 12 in.
        f: 16 plg. | 16 in.
        j: 3⅞ × 2½ plg. (casete) | 3⅞ × 2½ in. (cassette)
        o: 5¼ × 3⅞ plg. | 5¼ × 3⅞ in.
        s: 2¾ × 4 plg. | 2¾ × 4 in.
      also:
      - not-applicable
    '07':
      name: Ancho de la cinta | Tape width
      default: n
      codes:
        l: ⅛ plg. | ⅛ in.
        m: ¼ plg. | ¼ in.
        o: ½ plg. | ½ in.
        p: 1 plg. | 1 in.
      also:
      - not-applicable
      obsolete: a b c
    08:
      name: Pistas de la cinta | Tape tracks
      default: n
      codes:
        a: Una | One
        b: Dos | Two
        c: Cuatro | Four
        d: Ocho | Eight
        e: Doce | Twelve
        f: Dieciséis | Sixteen
      also:
      - not-applicable
    09:
      name: Clase de soporte | Kind of carrier
      default: u
      codes:
        m: Producido en serie | Mass-produced
        a: Cinta matriz | Master tape
        b: Matriz de duplicación | Duplication master
        d: Matriz de disco | Disc master
        i: Grabación directa | Instantaneous
        r: Madre | Mother
        s: Estampador | Stamper
        t: Prensado de prueba | Test pressing
      also:
      - not-applicable
    '10':
      name: Material
      default: u
      codes:
        p: Plástico | Plastic
        m: Plástico con metal | Plastic with metal
        a: Laca | Lacquer
        b: Nitrato de celulosa | Cellulose nitrate
        c: Acetato con óxido | Acetate with oxide
        g: Vidrio lacado | Lacquered glass
        i: Aluminio lacado | Lacquered aluminium
        l: Metal
        r: Papel con laca u óxido | Paper with lacquer or oxide
        s: Goma laca | Shellac
        w: Cera | Wax
      also:
      - not-applicable
    '11':
      name: Corte | Cutting
      default: n
      codes:
        h: Vertical
        l: Lateral o combinado | Lateral or combined
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
    '12':
      name: Reproducción especial | Special playback
      default: u
      codes:
        e: Digital
        a: NAB
        b: CCIR
        f: Dolby A
        c: Dolby B
        g: Dolby C
        d: dbx
        h: CX
      also:
      - not-applicable
    '13':
      name: Captura y almacenamiento | Capture and storage
      default: u
      codes:
        a: Acústica, directa | Acoustic, direct
        b: Eléctrica, directa | Electrical, direct
        d: Eléctrica, digital | Electrical, digital
        e: Eléctrica, analógica | Electrical, analogue
      also:
      - unknown-other
t:
  name: Texto | Text
  length: 2
  positions:
    '01':
      name: Material específico | Specific material
      default: a
      codes:
        a: Letra normal | Regular print
        b: Letra grande | Large print
        c: Braille
        d: Hojas sueltas | Loose-leaf
      also:
      - unspecified
v:
  name: Videograbación | Videorecording
  length: 9
  positions:
    '01':
      name: Material específico | Specific material
      default: d
      codes:
        d: Videodisco | Videodisc
        f: Videocasete | Videocassette
        c: Cartucho | Cartridge
        r: Carrete | Reel
      also:
      - unspecified
      obsolete: '# n'
    '03':
      name: Color | Colour
      default: c
      codes:
        a: Un color | One colour
        n: No corresponde | Not applicable
      also:
      - colour
    '04':
      name: Formato | Format
      default: u
      codes:
        v: DVD
        s: Blu-ray
        b: VHS
        a: Beta
        c: U-matic
        d: EIAJ
        e: Tipo C | Type C
        f: Cuádruplex | Quadruplex
        g: Disco láser | Laserdisc
        h: CED
        i: Betacam
        j: Betacam SP
        k: Súper VHS | Super VHS
        m: M-II
        o: D-2
        p: 8 mm
        q: Hi-8
      also:
      - unknown-other
      obsolete: '# n'
    '05':
      name: Ubicación del sonido | Where the sound is
      default: a
      also:
      - sound-place
    '06':
      name: Soporte del sonido | Medium for sound
      default: u
      also:
      - sound-medium
    '07':
      name: Ancho | Width
      default: u
      codes:
        a: 8 mm
        m: ¼ plg. | ¼ in.
        o: ½ plg. | ½ in.
        r: ¾ plg. | ¾ in.
        p: 1 plg. | 1 in.
        q: 2 plg. | 2 in.
      also:
      - unknown-other
      obsolete: n
    08:
      name: Canales | Channels
      default: u
      also:
      - channels
z:
  name: Sin especificar | Unspecified
  length: 2
  positions:
    '01':
      name: Material específico | Specific material
      default: u
      codes:
        m: Varias formas | Several forms
      also:
      - unspecified
