levels:  # 4.1
  M: Monografía | Monograph
  S: Seriada | Serial
  AV: Audiovisual
  AM: Analítica de monografía | Part of a monograph
  AS: Analítica de seriada | Article in a serial
  AAV: Analítica de audiovisual | Part of an audiovisual
  A: Analítica, sin precisar | Part, unspecified
character_sets:  # 4.2
  "1": Funciones de control (ISO 646) | Control functions (ISO 646)
  "2": Latino básico (ISO 646) | Basic Latin (ISO 646)
  "37": Cirílico básico | Basic Cyrillic
  "53": Latino extendido (ISO 5426) | Extended Latin (ISO 5426)
  "54": Cirílico extendido (ISO 5427) | Extended Cyrillic (ISO 5427)
  "55": Griego (ISO 5428) | Greek (ISO 5428)
  "67": Control bibliográfico (ISO 6630) | Bibliographic control (ISO 6630)
printed_languages:  # 4.3 prints these, and refers to the Library of Congress's list for the rest
  Spa: {name: Español | Spanish, synonyms: [castellano]}
  Ger: Alemán | German
  Cat: Catalán | Catalan
  Chb: Chibcha
  Esp: Esperanto
  Fre: Francés | French
  Gre: Griego | Greek
  Gua: Guaraní | Guarani
  Eng: Inglés | English
  Ita: Italiano | Italian
  Lat: Latín | Latin
  Cai: Lenguas indígenas de América Central | Central American Indian languages
  Nai: Lenguas indígenas de América del Norte | North American Indian languages
  Sai: Lenguas indígenas de América del Sur | South American Indian languages
  Myn: Lenguas mayas | Mayan languages
  Mul: Multilingüe | Multiple languages
  Por: Portugués | Portuguese
  Que: Quechua
  Rum: Rumano | Romanian
  Rus: Ruso | Russian
  Swe: Sueco | Swedish
media:  # 4.4
  "11": Impreso en papel | Printed on paper
  "14": Fotocopia | Photocopy
  "21": Película cinematográfica | Motion picture film
  "22": Videocinta | Videotape
  "23": Diapositiva | Slide
  "24": Transparencia | Transparency
  "25": Microfilm
  "26": Microficha | Microfiche
  "31": Cinta magnética | Magnetic tape
  "32": Disco magnético | Magnetic disk
  "33": Disco sonoro | Sound disc
  "34": Cinta sonora | Sound tape
  "41": Disco óptico ranurado | Grooved optical disc
  "42": Disco láser digital | Digital laser disc
  "43": Holograma | Hologram
  "51": Circuito impreso | Printed circuit
  "60": Braille
  "90": Otro medio | Other medium
contents:  # 4.5
  "01": Informes | Reports
  "02": Monografías | Monographs
  "03": Tesis | Theses
  "04": Libros de texto | Textbooks
  "05": Manuscritos | Manuscripts
  "10": Revistas | Journals
  "11": Periódicos | Newspapers
  "12": Seriadas irregulares | Irregular serials
  "13": Series monográficas | Monographic series
  "14": Boletines de noticias | Newsletters
  "20": Bibliografías | Bibliographies
  "21": Anuarios | Yearbooks
  "22": Índices | Indexes
  "23": Manuales | Handbooks
  "24": Diccionarios | Dictionaries
  "25": Enciclopedias | Encyclopedias
  "26": Catálogos | Catalogues
  "27": Tesauros | Thesauri
  "28": Directorios | Directories
  "29": Reseñas | Reviews
  "30": Memorias | Reports of activities
  "31": Resúmenes | Abstracts
  "40": Documentos de reuniones | Conference papers
  "41": Estadísticas | Statistics
  "42": Folletos | Pamphlets
  "43": Leyes y decretos | Laws and decrees
  "44": Módulos de instrucción | Instructional modules
  "45": Hojas sueltas y literatura gris | Loose sheets and grey literature
  "50": Normas | Standards
  "51": Patentes | Patents
  "52": Proyectos | Projects
  "60": Publicaciones oficiales nacionales | National official publications
  "61": Publicaciones oficiales extranjeras | Foreign official publications
  "62": Publicaciones de organismos internacionales | Publications of international bodies
  "68": Música | Music
  "70": Datos legibles por máquina | Machine-readable data
  "71": Programas legibles por máquina | Computer programs
  "80": Fotografías | Photographs
  "81": Ilustraciones | Pictures
  "82": Mapas | Maps
  "83": Planos | Plans
  "84": Fotografías aéreas | Aerial photographs
  "85": Imágenes remotas | Remote-sensing images
  "86": Globos | Globes
  "87": Cartas de navegación | Navigation charts
  "88": Videograbaciones | Videorecordings
  "89": Películas | Films
  "90": Otro contenido | Other content
presentations:  # 4.6
  "01": Textual | Text
  "02": Sonoro | Sound
  "03": Archivo legible por máquina | Machine-readable file
  "04": Gráfico | Graphic
  "05": Cartográfico | Cartographic
  "06": Partitura | Score
  "07": Imágenes con movimiento | Moving images
  "08": Objeto tridimensional | Three-dimensional object
  "09": Espécimen | Specimen
roles:  # 4.7. The first synonym is MARC 21's relator code.
  "010": {name: Adaptador | Adapter, synonyms: [adp, adapt, adaptadora, arr]}
  "080": {name: Autor de la introducción | Writer of the introduction, synonyms: [win, aui, wpr, introd, prol, prologuista]}
  "330": {name: Autor dudoso | Dubious author, synonyms: [dub, att]}
  "220": {name: Compilador | Compiler, synonyms: [com, comp, compiladora]}
  "240": {name: Consultor | Consultant, synonyms: [csl, csp, asesor, asesora]}
  "640": {name: Director del proyecto | Project director, synonyms: [pdr, rth]}
  "310": {name: Distribuidor | Distributor, synonyms: [dst]}
  "600": {name: Dueño de la patente | Patent holder, synonyms: [pth]}
  "340": {name: Editor, synonyms: [edt, ed, edit, editora, editor literario, ed. lit]}
  "460": {name: Entrevistado | Interviewee, synonyms: [ive, entrevistada]}
  "470": {name: Entrevistador | Interviewer, synonyms: [ivr, entrevistadora]}
  "400": {name: Financiador o patrocinador | Funder or sponsor, synonyms: [fnd, spn, patrocinador, financiador, sponsor]}
  "440": {name: Ilustrador | Illustrator, synonyms: [ill, il, ilus, illus, ilustradora]}
  "620": {name: Institución ejecutora del proyecto | Body that carries out the project, synonyms: [res]}
  "590": {name: Inventor de la patente | Inventor, synonyms: [inv]}
  "650": {name: Miembro del equipo de investigación | Research team member, synonyms: [rtm]}
  "260": {name: Propietario de los derechos de autor | Copyright holder, synonyms: [cph]}
  "730": {name: Traductor | Translator, synonyms: [trl, tr, trad, traductora]}
  "580": {name: Usuario de la patente | Patent applicant, synonyms: [pap]}
schemes:
  CDD: Clasificación Decimal de Dewey | Dewey Decimal Classification
  CDU: Clasificación Decimal Universal | Universal Decimal Classification
  LC: Biblioteca del Congreso | Library of Congress
frequencies: [Diaria, Semanal, Quincenal, Mensual, Bimestral, Trimestral, Cuatrimestral, Semestral, Anual, Irregular]
