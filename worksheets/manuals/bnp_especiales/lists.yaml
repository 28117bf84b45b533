prefixes:
  ME-A: Recurso electrónico | Electronic resource
  ME-B: Braille
  ME-C: Cartel | Poster
  ME-D: Diagrama | Diagram
  ME-Di: Diapositiva | Slide
  ME-Dr: Diorama
  ME-DT: Dibujo técnico | Technical drawing
  ME-E: Estampa | Small print
  ME-Fo: Fotobanda | Filmstrip
  ME-G: Grabado o grabación sonora | Print or sound recording
  ME-Gl: Globo | Globe
  ME-J: Juego | Game
  ME-M: Microforma | Microform
  ME-Mo: Modelo | Model
  ME-O: Original de arte | Original artwork
  ME-P: Película | Film
  ME-PM: Portaobjeto de microscopio | Microscope slide
  ME-R: Realia
  ME-RA: Reproducción de arte | Art reproduction
  ME-Ro: Rotafolio | Flip chart
  ME-TA: Tarjeta de actividades | Occasion card
  ME-TeD: Díptico | Two-panel leaflet
  ME-TeH: Hoja suelta o lámina | Loose sheet or plate
  ME-TeP: Pliego | Folded sheet
  ME-TeT: Tríptico | Three-panel leaflet
  ME-TeV: Volante | Flyer
  ME-TN: Tarjeta nemotécnica | Flash card
  ME-TP: Tarjeta postal | Postcard
  ME-Tr: Transparencia | Transparency
  F: Fotografía, o manuscrito sin fecha | Photograph, or undated manuscript
  Ff: Fotografía en folios | Photograph in folios
  V: Videocasete | Videocassette
  V-BNP: Video hecho por la BNP | Video made by the BNP
  DVD: Videodisco digital | Digital videodisc
  VCD: Disco compacto de video | Video CD
  B-R: Blu-ray
  M: Mapa | Map
  P: Plano | Plan
  XM: Mapa antiguo | Early map
  XP: Plano antiguo | Early plan
  A: Manuscrito del siglo XVI | Manuscript of the 16th century
  B: Manuscrito del siglo XVII | Manuscript of the 17th century
  C: Manuscrito del siglo XVIII | Manuscript of the 18th century
  D: Manuscrito del siglo XIX | Manuscript of the 19th century
  E: Manuscrito del siglo XX | Manuscript of the 20th century
  Z: Colección Astete Concha | Astete Concha collection
  Mu: Partitura desde 50 páginas | Score of 50 pages or more
  cMu: Partitura hasta 50 páginas | Score of up to 50 pages
  XMu: Música antigua y rara | Early and rare music
  MsMu: Música manuscrita | Manuscript music
  XBA: Colección José Bernardo Alcedo | José Bernardo Alcedo collection
  XRA-ME: Colección Rosa Alarco | Rosa Alarco collection
  XRH: Colección Rodolfo Holzmann | Rodolfo Holzmann collection

# Section 5.3.9, and the last three from the guide's examples.
designators: [
  autor, acusado, apelado, apelante, arquitecto, arreglista, artista, cartógrafo, compilador, compositor, consultor,
  coreógrafo, demandante, destinatario, dibujante, director, director artístico, director de cine, director musical,
  diseñador, editor, entrevistado, entrevistador, fotógrafo, grabador, guionista, homenajeado, ilustrador, impresor,
  intérprete, juez, libretista, litógrafo, locutor, narrador, organizador, presentador, productor, programador,
  restaurador, topógrafo, traductor, entidad editora, institución que otorga el grado, prologuista]

headings: [
  Aguafuertes, Archivos audiovisuales, Cuadros, Escritura para ciegos, Grabado al agua fuerte, Grabado en madera,
  Juegos con música, Juegos de computador, Juegos educativos, Microfilmes, Microformas, Tarjetas de Navidad]

topical_subdivisions: [
  "Cuadernos, libros de apuntes, etc.", Diseño, Juegos, Manuscritos, Medallas, Modelos, Pintura, Programa de actividades]

form_subdivisions: [
  Álbumes, Almanaques, Calendarios, Caricaturas y dibujos humorísticos, Carteles, Casetes, Catálogos, Congresos,
  Correspondencia, Diapositivas, Diarios, Dibujos, Dípticos, Discografía, Discos, Discos compactos, Diseños y planos,
  Disquetes, Documentos, Documentos y correspondencia, DVD, Exposiciones, Formularios, Fotografías, Fotografías aéreas,
  Grabados, "Gráficos, diagramas, etc.", Guías de calles, Guías turísticas, Ilustraciones, Juegos, Láminas, Mapas,
  Mapas de carreteras, Mapas para invidentes, Mapas turísticos, "Mapas, croquis y bases", Maquetas, Microfichas,
  Microformas, Modelos, Música, Obras de arte, Partituras, Pliegos, Programas para computadora, Resúmenes, Retratos,
  Rotafolios, Solo de piano, Tablas, Tarjetas, Tarjetas postales, Teatro, Teatro juvenil,
  "Tiras cómicas, historietas, etc.", Trípticos, VCD, Videocasetes, Videodiscos, Volantes]

general_notes: [
  Título tomado de la cubierta, Título tomado del marbete, Título tomado del estuche, Título tomado del folleto,
  Título tomado de la pantalla del título, Título tomado de la parte inferior de la foto,
  Título y mención de responsabilidad tomados de la pantalla de créditos, Título de partida, Título facticio,
  Subtítulo tomado de la cubierta, "Antes del título:", Datos de la cubierta, Documental, Obra teatral, Manuscrito,
  Manuscrito (copia), Mecanografiado e impreso, "Mecanografiado, firmado (original y copia)", Cuaderno de apuntes,
  Para piano, "Para piano, 4 manos", Para órgano, Para soprano y piano, Para canto con acompañamiento de piano,
  Arreglo para guitarra, Villancico, Auspiciado por, "Acompañado de:", Disquete en bolsillo,
  La biblioteca tiene el tomo, La biblioteca tiene el volumen, La biblioteca tiene el fascículo]

bibliography_notes: [
  "Bibliografía: páginas", "Discografía: páginas", "Filmografía: páginas", Incluye bibliografías,
  Incluye referencias bibliográficas, Incluye referencias hemerográficas]

audience_notes: [
  Para escolares de educación primaria, Para escolares de educación secundaria, Para estudiantes preuniversitarios,
  No recomendado para menores de 12 años, Dirigido a personas con discapacidad visual]

system_notes: [
  "Requerimientos del sistema:", VHS, Sistema PAL, Disco Blu-ray, "Formato de pantalla 16:9", Formato de sonido Dolby Digital 5.1]

physical_details: [
  ilustraciones en color, "dos caras, ilustraciones en color", ilustraciones en blanco y negro, color, blanco y negro,
  "sonido, color", "digital, estéreo", "analógico, estéreo", "analógico, 33 1/3 rpm", positivo, negativo]

scales: [Escala no especificada, Varias escalas, "Escala 1:"]
unknown_places: ["[Lugar de publicación no identificado]"]
unknown_dates: ["[fecha de publicación no identificada]"]
unknown_agents: ["[editor no identificado]", "[productor no identificado]", "[distribuidor no identificado]", "[fabricante no identificado]"]
file_types: [archivo de texto, archivo de imagen, archivo sonoro, archivo de video, archivo de datos, archivo de programa]
acquisition_methods: [Depósito Legal, Compra, Donación, Canje]
