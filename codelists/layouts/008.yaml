# Field 008: what `all` materials have, then positions 18-34 of each kind, which are also 006/01-17.
all:
  name: Todos los materiales | All materials
  length: 40
  positions:
    00-05:
      name: Fecha de ingreso (aammdd) | Date entered (yymmdd)
      default: '000000'
      pattern: \d{6}
    '06':
      name: Tipo de fecha | Type of date
      default: s
      codes:
        s: Una fecha | Single date
        t: Publicación y copyright | Publication and copyright
        m: Varias fechas | Several dates
        q: Fecha dudosa | Questionable date
        r: Reimpresión y original | Reprint and original
        n: Fechas desconocidas | Dates unknown
        e: Fecha con mes y día | Date with month and day
        c: Seriada en curso | Serial, current
        d: Seriada cerrada | Serial, ceased
        u: Seriada de estado desconocido | Serial, status unknown
        i: Fechas extremas de una colección | Inclusive dates of a collection
        k: Fechas predominantes de una colección | Bulk dates of a collection
        p: Distribución y producción | Distribution and production
        b: Antes de Cristo | Before the Common Era
    07-10:
      name: Fecha 1 | Date 1
      default: '####'
      pattern: '[0-9u]{4}| {4}|\|{4}'
    11-14:
      name: Fecha 2 | Date 2
      default: '####'
      pattern: '[0-9u]{4}|[0-9u]{2} {2}| {4}|\|{4}'
    15-17:
      name: País de publicación | Country of publication
      default: xx#
      list: countries
    35-37:
      name: Lengua | Language
      default: und
      list: languages
    '38':
      name: Registro modificado | Modified record
      default: '#'
      codes:
        '#': Sin modificar | Not modified
        d: Sin las adiciones tras raya | Dashed-on data left out
        o: Romanizado, también en las fichas | Romanized, cards too
        r: Romanizado, fichas en su escritura | Romanized, cards in script
        s: Acortado | Shortened
        x: Faltan caracteres | Characters missing
      obsolete: u
    '39':
      name: Fuente de la catalogación | Cataloguing source
      default: d
      codes:
        '#': Agencia bibliográfica nacional | National bibliographic agency
        c: Programa cooperativo | Cooperative programme
        d: Otra | Other
        u: Se desconoce | Unknown
      obsolete: a b l o n r
books:
  name: Libros | Books
  positions:
    18-21:
      name: Ilustraciones | Illustrations
      default: '####'
      several: true
      codes:
        '#': Sin ilustraciones | None
        a: Ilustraciones | Illustrations
        b: Mapas | Maps
        c: Retratos | Portraits
        d: Gráficos | Charts
        e: Planos | Plans
        f: Láminas | Plates
        g: Música | Music
        h: Facsímiles | Facsimiles
        i: Escudos | Coats of arms
        j: Tablas genealógicas | Genealogical tables
        k: Formularios | Forms
        l: Muestras | Samples
        m: Disco sonoro | Sound disc
        o: Fotografías | Photographs
        p: Miniaturas | Illuminations
    '22':
      name: Público | Audience
      default: '#'
      also:
      - audience
      obsolete: u v
    '23':
      name: Forma del ejemplar | Form of item
      default: '#'
      also:
      - form
      obsolete: g h i z
    24-27:
      name: Tipo de contenido | Nature of contents
      default: '####'
      several: true
      codes:
        j: Patente | Patent
        '2': Separatas | Offprints
      also:
      - contents
      obsolete: h x 3 4
    '28':
      name: Publicación oficial | Government publication
      default: '#'
      also:
      - government
      obsolete: n
    '29':
      name: Es de un congreso | Conference publication
      default: '0'
      also:
      - yes-no
    '30':
      name: Es un homenaje | Festschrift
      default: '0'
      also:
      - yes-no
    '31':
      name: Tiene índice | Has an index
      default: '0'
      also:
      - yes-no
    '33':
      name: Forma literaria | Literary form
      default: '0'
      codes:
        '0': No es ficción | Not fiction
        '1': Ficción | Fiction
        d: Teatro | Drama
        e: Ensayo | Essays
        f: Novela | Novel
        h: Humor | Humour
        i: Cartas | Letters
        j: Cuentos | Short stories
        m: Formas mixtas | Mixed forms
        p: Poesía | Poetry
        s: Discursos | Speeches
        u: Se desconoce | Unknown
      obsolete: '# c'
    '34':
      name: Biografía | Biography
      default: '#'
      codes:
        '#': No es biográfico | Not biographical
        a: Autobiografía | Autobiography
        b: De una persona | Of one person
        c: Colectiva | Collective
        d: Contiene datos biográficos | Has biographical data
computer:
  name: Archivos de computadora | Computer files
  positions:
    '22':
      name: Público | Audience
      default: '#'
      also:
      - audience
    '23':
      name: Forma del ejemplar | Form of item
      default: '#'
      codes:
        '#': No se especifica | Not stated
        o: En línea | Online
        q: Electrónico en soporte | Electronic, on a carrier
    '26':
      name: Tipo de archivo | Type of file
      default: u
      codes:
        a: Datos numéricos | Numeric data
        b: Programa | Program
        c: Imágenes | Representational
        d: Documento | Document
        e: Datos bibliográficos | Bibliographic data
        f: Tipografía | Font
        g: Juego | Game
        h: Sonido | Sound
        i: Multimedia interactivo | Interactive multimedia
        j: Servicio en línea | Online service
        m: Combinación | Combination
      also:
      - unknown-other
    '28':
      name: Publicación oficial | Government publication
      default: '#'
      also:
      - government
continuing:
  name: Recursos continuos | Continuing resources
  positions:
    '18':
      name: Frecuencia | Frequency
      default: u
      codes:
        '#': Irregular
        d: Diaria | Daily
        i: Tres veces por semana | Three times a week
        c: Dos veces por semana | Twice a week
        w: Semanal | Weekly
        j: Tres veces al mes | Three times a month
        e: Cada dos semanas | Every two weeks
        s: Quincenal | Twice a month
        m: Mensual | Monthly
        b: Bimestral | Every two months
        q: Trimestral | Quarterly
        t: Cuatrimestral | Three times a year
        f: Semestral | Twice a year
        a: Anual | Annual
        g: Bienal | Biennial
        h: Trienal | Triennial
        k: Actualización continua | Continuously updated
      also:
      - unknown-other
    '19':
      name: Regularidad | Regularity
      default: u
      codes:
        r: Regular
        n: Irregular previsible | Predictably irregular
        x: Del todo irregular | Wholly irregular
        u: Se desconoce | Unknown
    '21':
      name: Tipo de recurso continuo | Type of continuing resource
      default: '#'
      codes:
        '#': Ninguno de estos | None of these
        p: Publicación periódica | Periodical
        n: Diario | Newspaper
        m: Serie monográfica | Monographic series
        g: Revista de divulgación | Magazine
        j: Revista académica | Journal
        s: Boletín | Newsletter
        h: Blog
        d: Base de datos | Database
        l: Hojas sustituibles | Loose-leaf
        r: Repositorio | Repository
        t: Directorio | Directory
        w: Sitio web | Web site
    '22':
      name: Forma del original | Form of the original
      default: '#'
      codes:
        '#': Ninguna de estas | None of these
        a: Microfilme | Microfilm
        b: Microficha | Microfiche
        c: Microopaco | Microopaque
        d: Letra grande | Large print
        e: Formato de diario | Newspaper format
        f: Braille
        o: En línea | Online
        q: Electrónico en soporte | Electronic, on a carrier
        s: Electrónico | Electronic
    '23':
      name: Forma del ejemplar | Form of item
      default: '#'
      also:
      - form
      obsolete: g h i z
    '24':
      name: Naturaleza de la obra | Nature of the whole work
      default: '#'
      codes:
        h: Biografía | Biography
      also:
      - contents
      obsolete: 3 4
    25-27:
      name: Tipo de contenido | Nature of contents
      default: '###'
      several: true
      codes:
        h: Biografía | Biography
      also:
      - contents
      obsolete: 3 4
    '28':
      name: Publicación oficial | Government publication
      default: '#'
      also:
      - government
      obsolete: n
    '29':
      name: Es de un congreso | Conference publication
      default: '0'
      also:
      - yes-no
    '33':
      name: Escritura del título | Script of the title
      default: '#'
      codes:
        '#': No se indica | Not given
        a: Latina básica | Basic Latin
        b: Latina extendida | Extended Latin
        c: Cirílica | Cyrillic
        d: Japonesa | Japanese
        e: China | Chinese
        f: Árabe | Arabic
        g: Griega | Greek
        h: Hebrea | Hebrew
        i: Tailandesa | Thai
        j: Devanagari
        k: Coreana | Korean
        l: Tamil
      also:
      - unknown-other
    '34':
      name: Criterio de asiento | Entry convention
      default: '0'
      codes:
        '0': Un registro por título | A record for each title
        '1': Por el último título | Under the latest title
        '2': Integrado | Integrated
maps:
  name: Mapas | Maps
  positions:
    18-21:
      name: Relieve | Relief
      default: '####'
      several: true
      codes:
        '#': Sin relieve | None shown
        a: Curvas de nivel | Contours
        b: Sombreado | Shading
        c: Tintas hipsométricas | Gradient tints
        d: Normales | Hachures
        e: Sondas | Soundings
        f: Curvas de configuración | Form lines
        g: Cotas | Spot heights
        i: Dibujado | Pictorial
        j: Formas del terreno | Land forms
        k: Isobatas | Depth isolines
        m: Roquedos | Rock drawings
        z: Otro | Other
      obsolete: h
    22-23:
      name: Proyección | Projection
      default: '##'
      codes:
        '##': Sin especificar | Not stated
        aa: Aitoff
        ab: Gnomónica | Gnomonic
        ac: Acimutal equivalente de Lambert | Lambert azimuthal equal-area
        ad: Ortográfica | Orthographic
        ae: Acimutal equidistante | Azimuthal equidistant
        af: Estereográfica | Stereographic
        ag: Perspectiva vertical | Vertical near-sided
        am: Estereográfica para Alaska | Stereographic for Alaska
        an: Trimétrica de Chamberlin | Chamberlin trimetric
        ap: Estereográfica polar | Polar stereographic
        au: Acimutal de tipo desconocido | Azimuthal, type unknown
        az: Otra acimutal | Other azimuthal
        ba: Gall
        bb: Homolográfica de Goode | Goode homolographic
        bc: Cilíndrica equivalente de Lambert | Lambert cylindrical equal-area
        bd: Mercator
        be: Miller
        bf: Mollweide
        bg: Sinusoidal
        bh: Transversa de Mercator | Transverse Mercator
        bi: Gauss-Krüger
        bj: Equirrectangular | Equirectangular
        bk: Křovák
        bl: Cassini-Soldner
        bo: Oblicua de Mercator | Oblique Mercator
        br: Robinson
        bs: Oblicua espacial de Mercator | Space oblique Mercator
        bu: Cilíndrica de tipo desconocido | Cylindrical, type unknown
        bz: Otra cilíndrica | Other cylindrical
        ca: Equivalente de Albers | Albers equal-area
        cb: Bonne
        cc: Cónica conforme de Lambert | Lambert conformal conic
        ce: Cónica equidistante | Equidistant conic
        cp: Policónica | Polyconic
        cu: Cónica de tipo desconocido | Conic, type unknown
        cz: Otra cónica | Other conic
        da: Armadillo
        db: Mariposa | Butterfly
        dc: Eckert
        dd: Homolosena de Goode | Goode homolosine
        de: Bipolar oblicua de Miller | Miller bipolar oblique
        df: Van der Grinten
        dg: Dymaxion
        dh: Cordiforme | Cordiform
        dl: Conforme de Lambert | Lambert conformal
        zz: Otra | Other
    '25':
      name: Tipo de material cartográfico | Type of cartographic material
      default: a
      codes:
        a: Mapa suelto | Single map
        b: Serie de mapas | Map series
        c: Mapa seriado | Map serial
        d: Globo | Globe
        e: Atlas
        f: Suplemento de otra obra | Supplement to another work
        g: Encuadernado en otra obra | Bound in another work
      also:
      - unknown-other
    '28':
      name: Publicación oficial | Government publication
      default: '#'
      also:
      - government
    '29':
      name: Forma del ejemplar | Form of item
      default: '#'
      also:
      - form
    '31':
      name: Tiene índice | Has an index
      default: '0'
      also:
      - yes-no
    33-34:
      name: Formato especial | Special format
      default: '##'
      several: true
      codes:
        '#': Ninguno | None
        e: Manuscrito | Manuscript
        j: Postal | Postcard
        k: Calendario | Calendar
        l: Rompecabezas | Puzzle
        n: Juego | Game
        o: Mapa mural | Wall map
        p: Naipes | Playing cards
        r: Hojas sueltas | Loose-leaf
        z: Otro | Other
      obsolete: a b c d f g h m q
mixed:
  name: Materiales mixtos | Mixed materials
  positions:
    '23':
      name: Forma del ejemplar | Form of item
      default: '#'
      also:
      - form
      obsolete: g h i j p t z
music:
  name: Música y grabaciones sonoras | Music and sound recordings
  positions:
    18-19:
      name: Forma de la composición | Form of composition
      default: uu
      codes:
        an: Antífonas | Anthems
        bd: Baladas | Ballads
        bg: Bluegrass
        bl: Blues
        bt: Ballets
        ca: Chaconas | Chaconnes
        cb: Cantos de otras religiones | Chants of other religions
        cc: Canto cristiano | Christian chant
        cg: Concerti grossi
        ch: Corales | Chorales
        cl: Preludios corales | Chorale preludes
        cn: Cánones | Canons
        co: Conciertos | Concertos
        cp: Chansons polifónicas | Polyphonic chansons
        cr: Cantos navideños | Carols
        cs: Música aleatoria | Chance music
        ct: Cantatas
        cy: Country
        cz: Canzonas
        df: Danzas | Dances
        dv: Divertimentos y serenatas | Divertimentos and serenades
        fg: Fugas | Fugues
        fl: Flamenco
        fm: Música folclórica | Folk music
        ft: Fantasías | Fantasias
        gm: Góspel | Gospel
        hy: Himnos | Hymns
        jz: Jazz
        mc: Comedias musicales | Musicals
        md: Madrigales | Madrigals
        mi: Minués | Minuets
        mo: Motetes | Motets
        mp: Música de cine | Film music
        mr: Marchas | Marches
        ms: Misas | Masses
        mu: Varias formas | Several forms
        mz: Mazurcas | Mazurkas
        nc: Nocturnos | Nocturnes
        nn: No corresponde | Not applicable
        op: Óperas | Operas
        or: Oratorios
        ov: Oberturas | Overtures
        pg: Música programática | Programme music
        pm: Pasiones | Passions
        po: Polonesas | Polonaises
        pp: Música popular | Popular music
        pr: Preludios | Preludes
        ps: Pasacalles | Passacaglias
        pt: Canciones a varias voces | Part-songs
        pv: Pavanas | Pavans
        rc: Rock
        rd: Rondós | Rondos
        rg: Ragtime
        ri: Ricercares | Ricercars
        rp: Rapsodias | Rhapsodies
        rq: Réquiems | Requiems
        sd: Cuadrillas | Square dances
        sg: Canciones | Songs
        sn: Sonatas
        sp: Poemas sinfónicos | Symphonic poems
        st: Estudios | Studies
        su: Suites
        sy: Sinfonías | Symphonies
        tc: Tocatas | Toccatas
        tl: Teatro lírico | Teatro lirico
        ts: Sonatas en trío | Trio sonatas
        uu: Se desconoce | Unknown
        vi: Villancicos
        vr: Variaciones | Variations
        wz: Valses | Waltzes
        za: Zarzuelas
        zz: Otra | Other
    '20':
      name: Formato de la música | Format of music
      default: n
      codes:
        a: Partitura completa | Full score
        b: Partitura de estudio | Study score
        c: Acompañamiento reducido para teclado | Accompaniment reduced for keyboard
        d: Voces sin acompañamiento | Voices without accompaniment
        e: Reducida o de piano director | Condensed or piano-conductor score
        g: Partitura cerrada | Close score
        h: Partitura de coro | Chorus score
        i: Partitura reducida | Condensed score
        j: Parte del intérprete director | Performer-conductor part
        k: Partitura vocal | Vocal score
        l: Partitura | Score
        m: Varios formatos | Several formats
        p: Partitura para piano | Piano score
      also:
      - not-applicable
    '21':
      name: Partes | Parts
      default: n
      codes:
        '#': Sin partes | No parts
        d: Instrumentales y vocales | Instrumental and vocal
        e: Instrumentales | Instrumental
        f: Vocales | Vocal
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
      obsolete: a
    '22':
      name: Público | Audience
      default: '#'
      also:
      - audience
      obsolete: u v
    '23':
      name: Forma del ejemplar | Form of item
      default: '#'
      also:
      - form
      obsolete: g h i x z
    24-29:
      name: Material anejo | Accompanying matter
      default: '######'
      several: true
      codes:
        '#': Ninguno | None
        a: Discografía | Discography
        b: Bibliografía | Bibliography
        c: Índice temático | Thematic index
        d: Libreto o texto | Libretto or text
        e: Biografía del compositor | Biography of the composer
        f: Biografía del intérprete | Biography of the performer
        g: Datos de los instrumentos | About the instruments
        h: Datos técnicos de la música | Technical notes on the music
        i: Datos históricos | Historical notes
        k: Datos etnológicos | Ethnological notes
        r: Material didáctico | Teaching material
        s: Música | Music
        z: Otro | Other
      obsolete: n j l
    30-31:
      name: Texto de la grabación | Text of the recording
      default: '##'
      several: true
      codes:
        '#': Es música | It is music
        a: Autobiografía | Autobiography
        b: Biografía | Biography
        c: Actas | Proceedings
        d: Teatro | Drama
        e: Ensayos | Essays
        f: Ficción | Fiction
        g: Reportajes | Reporting
        h: Historia | History
        i: Enseñanza | Instruction
        j: Enseñanza de idiomas | Language teaching
        k: Comedia | Comedy
        l: Conferencias y discursos | Lectures and speeches
        m: Memorias | Memoirs
        n: No corresponde | Not applicable
        o: Cuentos populares | Folktales
        p: Poesía | Poetry
        r: Ensayos musicales | Rehearsals
        s: Sonidos | Sounds
        t: Entrevistas | Interviews
        z: Otro | Other
    '33':
      name: Transposición y arreglo | Transposition and arrangement
      default: n
      codes:
        '#': Ninguno | Neither
        a: Transposición | Transposition
        b: Arreglo | Arrangement
        c: Ambos | Both
        n: No corresponde | Not applicable
        u: Se desconoce | Unknown
visual:
  name: Materiales visuales | Visual materials
  positions:
    18-20:
      name: Duración en minutos | Running time in minutes
      default: nnn
      pattern: \d{3}
      codes:
        '000': Más de 999 | Over 999
        nnn: No corresponde | Not applicable
        '---': Se desconoce | Unknown
    '22':
      name: Público | Audience
      default: '#'
      also:
      - audience
      obsolete: h k m p q r s t
    '28':
      name: Publicación oficial | Government publication
      default: '#'
      also:
      - government
      obsolete: n
    '29':
      name: Forma del ejemplar | Form of item
      default: '#'
      also:
      - form
    '33':
      name: Tipo de material visual | Type of visual material
      default: z
      codes:
        v: Videograbación | Videorecording
        m: Película | Motion picture
        i: Imagen | Picture
        k: Gráfico | Graphic
        a: Obra de arte original | Art original
        c: Reproducción de arte | Art reproduction
        b: Kit
        d: Diorama
        f: Filmina | Filmstrip
        g: Juego | Game
        l: Dibujo técnico | Technical drawing
        n: Diagrama | Chart
        o: Tarjeta didáctica | Flash card
        p: Preparación microscópica | Microscope slide
        q: Maqueta | Model
        r: Objeto real | Realia
        s: Diapositiva | Slide
        t: Transparencia | Transparency
        w: Juguete | Toy
        z: Otro | Other
      obsolete: e
    '34':
      name: Técnica | Technique
      default: n
      codes:
        a: Animación | Animation
        c: Animación e imagen real | Animation and live action
        l: Imagen real | Live action
      also:
      - not-applicable
      obsolete: '#'
